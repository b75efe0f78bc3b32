//! What went wrong in a run, told at the source line and the macro calls that it came from.

use super::{End, Fault, Machine};
use crate::diagnostic::{Diagnostic, Place, Severity};
use crate::expand::Expansion;
use crate::isa::{INSTRUCTIONS, Malformed};
use crate::load::Image;
use crate::text::grouped;

pub struct Reporter<'a> {
    pub machine: &'a Machine,
    pub image: &'a Image,
    /// One for each of the image's modules.
    pub expansions: &'a [&'a Expansion],
}

pub struct Finding {
    /// Whose source the diagnostic's place is in.
    pub module: u32,
    /// The instruction that it is about.
    pub address: u32,
    pub diagnostic: Diagnostic,
}

const END_HINT: &str = "End the program with RSUB or J *, and keep data out of the way of code.";
const JUMP_HINT: &str = "Check the jump's target. For RSUB that is L, which every JSUB overwrites.";

impl Reporter<'_> {
    pub fn fault(&self, fault: Fault) -> Finding {
        let pc = self.machine.pc();
        let (message, hint) = match fault {
            Fault::JumpOutside | Fault::NoInstruction => return self.lost(fault),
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
        let has_line = self.image.extent_at(pc).is_some();
        let address = self.machine.previous().filter(|_| !has_line).unwrap_or(pc);
        self.finding(Severity::Error, address, message, hint)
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

    /// There is no instruction at PC, so the blame lies with the one that led there.
    fn lost(&self, fault: Fault) -> Finding {
        let pc = self.machine.pc();
        let there = match fault {
            Fault::JumpOutside => format!("{pc:06X}, beyond the end of memory"),
            _ => format!("{pc:05X}, where nothing was ever loaded or written"),
        };
        let Some(previous) = self.machine.previous() else {
            let hint = "Name the first instruction's label after END.";
            return self.finding(Severity::Error, pc, format!("The run starts at {there}."), hint);
        };
        let ran_on =
            self.machine.instruction_at(previous).is_ok_and(|at| previous + at.length == pc);
        let (message, hint) = if ran_on {
            (format!("After this line the program ran on to {there}."), END_HINT)
        } else {
            (format!("This line jumped to {there}."), JUMP_HINT)
        };
        self.finding(Severity::Error, previous, message, hint)
    }

    fn finding(&self, severity: Severity, address: u32, message: String, hint: &str) -> Finding {
        let extent = self.image.extent_at(address);
        let place = extent.map_or_else(Place::default, |extent| {
            self.expansions[extent.module as usize].place_of_output(extent.line, None)
        });
        let diagnostic = Diagnostic::new(severity, place, message).hint(hint);
        Finding { module: extent.map_or(0, |extent| extent.module), address, diagnostic }
    }
}
