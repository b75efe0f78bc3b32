//! What went wrong in a run, told at the source line and the macro calls that it came from, or
//! at the record of an object file.

use super::devices::{Disk, Misuse, MisuseKind};
use super::{End, Fault, Machine};
use crate::diagnostic::{Diagnostic, Place, Severity};
use crate::expand::Expansion;
use crate::isa::{INSTRUCTIONS, Malformed};
use crate::load::Image;
use crate::text::grouped;

pub struct Reporter<'a> {
    pub machine: &'a Machine,
    pub image: &'a Image,
    /// One for each of the image's modules, up to the last that was assembled.
    pub expansions: &'a [&'a Expansion],
}

pub struct Finding {
    /// Whose file the diagnostic's place is in.
    pub module: u32,
    /// The instruction that it is about.
    pub address: u32,
    pub diagnostic: Diagnostic,
}

const END_HINT: &str = "End the program with RSUB or J *, and keep data out of the way of code.";
const ENTRY_HINT: &str = "Name the first instruction after END, or in the E record.";
const HAND_HINT: &str = "Set it to an instruction's address, or undo it under Changes.";
const JUMP_HINT: &str = "Check the jump's target. For RSUB that is L, which every JSUB overwrites.";

impl Reporter<'_> {
    pub fn fault(&self, fault: Fault) -> Finding {
        let pc = self.machine.pc();
        let (message, hint) = match fault {
            _ if self.is_misled_by_hand() => return self.no_instruction_at_pc(fault),
            Fault::JumpOutside | Fault::NoInstruction => return self.no_instruction_at_pc(fault),
            Fault::DivisionByZero => {
                ("This instruction divides by zero.".into(), "Test the divisor before dividing.")
            }
            Fault::FloatOverflow => (
                "The result is too large for a floating-point number.".into(),
                "Keep values below 2 to the power of 1023.",
            ),
            Fault::FixOverflow => (
                "F holds a number that does not fit in a word.".into(),
                "A word holds -8,388,608 to 8,388,607. Test F with COMPF first.",
            ),
            Fault::Address(address) => (
                format!(
                    "The operand at {address:06X} does not fit in memory, which ends at FFFFF."
                ),
                "Check the index in X, the base in B, or the pointer that @ goes through.",
            ),
            Fault::CutOff => (
                format!("The bytes at {pc:05X} are only the beginning of an instruction."),
                END_HINT,
            ),
            Fault::Malformed(malformed) => {
                let flaw = match malformed {
                    Malformed::Opcode(byte) => format!("{byte:02X} is not an opcode"),
                    Malformed::Register(number) => format!("there is no register {number}"),
                    Malformed::Flags(bits) => format!("nixbpe = {bits:06b} is no addressing mode"),
                };
                (format!("The bytes at {pc:05X} are not an instruction: {flaw}."), END_HINT)
            }
            Fault::Supervisor(opcode) => {
                let known = INSTRUCTIONS.iter().find(|known| known.opcode == opcode);
                let name = known.map_or("This", |known| known.mnemonic);
                (
                    format!("{name} is a supervisor instruction, which this machine does not run."),
                    "Use TD, RD and WD for devices, and RSUB or J * to end the program.",
                )
            }
        };
        // Bytes that no line holds are blamed on the instruction that led to them.
        let previous = self.machine.previous().filter(|_| self.line_at(pc).is_none());
        let Some(previous) = previous.filter(|previous| self.line_at(*previous).is_some()) else {
            return self.finding(Severity::Error, pc, message, hint);
        };
        let message = match fault {
            Fault::CutOff | Fault::Malformed(_) => message,
            _ => format!(
                "This led to code at {pc:05X}, which no line holds. {}",
                message.replacen("This instruction", "That code", 1)
            ),
        };
        self.finding(Severity::Error, previous, message, hint)
    }

    /// Whether PC was set by hand to where no instruction is, for which no line is to blame.
    pub fn is_misled_by_hand(&self) -> bool {
        self.machine.is_pc_set_by_hand() && self.machine.instruction_at(self.machine.pc()).is_err()
    }

    pub fn step_limit(&self) -> Finding {
        let steps = grouped(self.machine.steps());
        let message = format!("The program had not ended after {steps} instructions.");
        let hint = "Look for a loop that never ends, or raise --max-steps.";
        self.finding(Severity::Error, self.machine.pc(), message, hint)
    }

    /// What the program has done so far that is allowed but probably wrong.
    pub fn warnings(&self) -> Vec<Finding> {
        let misuses = self.machine.devices().misuses().iter().map(|misuse| {
            let (message, hint) = misuse.describe();
            self.finding(Severity::Warning, misuse.address, message, &hint)
        });
        let pc = self.machine.pc();
        let is_rsub = |address| {
            self.machine.instruction_at(address).is_ok_and(|at| at.instruction.mnemonic == "RSUB")
        };
        let stuck = (self.machine.end() == Some(End::JumpedToItself) && is_rsub(pc)).then(|| {
            let message = "This RSUB returned to itself, because a JSUB overwrote L.".into();
            let hint = "Save L with STL before the JSUB, and restore it with LDL before the RSUB.";
            self.finding(Severity::Warning, pc, message, hint)
        });
        misuses.chain(stuck).collect()
    }

    /// There is no instruction at PC, so the blame lies with whatever led there.
    fn no_instruction_at_pc(&self, fault: Fault) -> Finding {
        let pc = self.machine.pc();
        let there = match fault {
            Fault::JumpOutside => format!("{pc:06X}, beyond the end of memory"),
            Fault::NoInstruction => format!("{pc:05X}, where nothing was ever loaded or written"),
            _ => format!("{pc:05X}, where the bytes are not an instruction"),
        };
        if self.machine.is_pc_set_by_hand() {
            let (module, place) = self.section_near(pc).unwrap_or_default();
            let diagnostic = Diagnostic::error(place, format!("PC was set by hand to {there}."));
            return Finding { module, address: pc, diagnostic: diagnostic.hint(HAND_HINT) };
        }
        let Some(previous) = self.machine.previous() else {
            return self.no_instruction_at_entry(format!("The run starts at {there}."));
        };
        let ran_on =
            self.machine.instruction_at(previous).is_ok_and(|at| previous + at.length == pc);
        let this = if self.image.extent_at(previous).is_some() { "line" } else { "instruction" };
        let (message, hint) = if ran_on {
            (format!("After this {this} the program ran on to {there}."), END_HINT)
        } else {
            (format!("This {this} jumped to {there}."), JUMP_HINT)
        };
        self.finding(Severity::Error, previous, message, hint)
    }

    fn no_instruction_at_entry(&self, message: String) -> Finding {
        let (address, module) = (self.machine.pc(), self.image.entry_module);
        if self.image.extent_at(address).is_some() {
            return self.finding(Severity::Error, address, message, ENTRY_HINT);
        }
        let first = self.image.sections.iter().find(|section| section.module == module);
        let place = first.map(|section| section.place.clone()).unwrap_or_default();
        let diagnostic = Diagnostic::error(place, message).hint(ENTRY_HINT);
        Finding { module, address, diagnostic }
    }

    fn finding(&self, severity: Severity, address: u32, message: String, hint: &str) -> Finding {
        // A record holds many instructions, so only a statement's line says which one is meant.
        let is_statement = self.image.extent_at(address).is_some();
        let message = if is_statement { message } else { format!("At {address:05X}: {message}") };
        let (module, place) =
            self.line_at(address).or_else(|| self.section_near(address)).unwrap_or_default();
        Finding {
            module,
            address,
            diagnostic: Diagnostic::new(severity, place, message).hint(hint),
        }
    }

    /// The module and the line, of a source or of an object file, that gave the address its bytes.
    fn line_at(&self, address: u32) -> Option<(u32, Place)> {
        let Some(extent) = self.image.extent_at(address) else {
            let record = self.image.record_at(address)?;
            return Some((record.module, Place { span: record.line, calls: Vec::new() }));
        };
        let expansion = self.expansions[extent.module as usize];
        Some((extent.module, expansion.place_of_output(extent.line, None)))
    }

    /// The section that holds the address, or else the one that is nearest below it.
    fn section_near(&self, address: u32) -> Option<(u32, Place)> {
        let filled = || self.image.sections.iter().filter(|section| section.length > 0);
        let section = filled().rfind(|section| section.address <= address).or(filled().next())?;
        Some((section.module, section.place.clone()))
    }
}

impl Misuse {
    /// A message and a hint.
    pub fn describe(&self) -> (String, String) {
        let (what, hint) = match self.kind {
            MisuseKind::Busy => (
                "was used while it was busy",
                "Wait first: test the device with TD, and JEQ back to the TD.".into(),
            ),
            MisuseKind::NoSuchCommand => (
                "is a disk, and was sent a byte that is no command",
                "Send C'R' or C'W', then a track, then a sector.".into(),
            ),
            MisuseKind::NoSuchBlock => (
                "is a disk, and has no such track and sector",
                format!(
                    "Tracks go from 0 to {}, and sectors from 0 to {}.",
                    Disk::TRACKS - 1,
                    Disk::SECTORS - 1
                ),
            ),
            MisuseKind::NothingToRead => (
                "is a disk, and was read when it had no block to give",
                format!("Send C'R', a track and a sector, then read {} bytes.", Disk::BLOCK_SIZE),
            ),
            MisuseKind::BlockLeftUnread => (
                "is a disk, and was written in the middle of a read",
                format!("Read all {} bytes before the next command.", Disk::BLOCK_SIZE),
            ),
        };
        (format!("Device {:02X} {what}.", self.device), hint)
    }
}
