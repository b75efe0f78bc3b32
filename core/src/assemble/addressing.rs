//! Choosing the addressing mode of a format 3 or 4 instruction, and packing its bits.

use super::assembly::{Addressing, Mode};
use super::flaw::{Checked, Flaw, OutOfReach, Remedy, flaw};
use super::instruction::xe_only;
use super::operand::Memory;
use super::options::{Options, SIC_MEMORY_SIZE};
use super::token::Bytes;
use super::value::Value;
use crate::isa::Instruction;
use crate::object::MEMORY_SIZE;
use crate::text::clipped;

const N: u8 = 0b100000;
const I: u8 = 0b010000;
const X: u8 = 0b001000;
const B: u8 = 0b000100;
const P: u8 = 0b000010;
const E: u8 = 0b000001;

/// What `BASE` has promised about register B.
#[derive(Clone, Debug, Default)]
pub(super) enum DeclaredBase {
    #[default]
    Nothing,
    Holds(Value),
    /// The `BASE` line had an error, so a target out of reach is not reported as well.
    Unknown,
}

/// An instruction with a memory operand, and all that its mode depends on.
pub(super) struct MemoryInstruction<'a> {
    pub instruction: &'static Instruction,
    pub extended: bool,
    pub operand: Memory<'a>,
    pub target: Value,
    /// The address of the next instruction.
    pub pc: u32,
    pub base: &'a DeclaredBase,
    pub options: Options,
}

impl Addressing {
    pub fn is_immediate(&self) -> bool {
        self.flags & (N | I) == I
    }

    pub fn is_indirect(&self) -> bool {
        self.flags & (N | I) == N
    }

    pub fn is_indexed(&self) -> bool {
        self.flags & X != 0
    }

    /// Whether a register or a word of memory decides the operand as the program runs.
    pub fn is_computed(&self) -> bool {
        self.is_indirect() || self.is_indexed()
    }

    pub(super) fn without_operand(extended: bool, options: Options) -> Self {
        let flags = if options.plain_sic { 0 } else { N | I | u8::from(extended) };
        Self { flags, displacement: 0, base: None, target: 0, mode: Mode::NoOperand }
    }

    pub(super) fn pack(&self, opcode: u8) -> Bytes {
        let head = u32::from(opcode) << 24 | u32::from(self.flags) << 20;
        let field = self.displacement as u32;
        let (bits, size) = match self.mode {
            _ if self.flags & E != 0 => (field & 0xFFFFF, 4),
            Mode::Sic | Mode::SicFallback => ((field & 0x7FFF) << 8, 3),
            _ => ((field & 0xFFF) << 8, 3),
        };
        Bytes::from_slice(&(head | bits).to_be_bytes()[..size])
    }
}

impl MemoryInstruction<'_> {
    pub fn choose(&self) -> Checked<Addressing> {
        let (target, external) = (self.target.number, self.target.is_external());
        let indexed = if self.operand.indexed { X } else { 0 };
        let flags = indexed
            | match self.operand.prefix {
                Some('#') => I,
                Some(_) => N,
                None => N | I,
            };
        let base = if let DeclaredBase::Holds(base) = self.base { Some(base) } else { None };
        let chosen = |mode, flags, displacement: i64| {
            let (base, target) = (base.map(|base| base.number as u32), target as i32);
            Ok(Addressing { flags, displacement: displacement as i32, base, target, mode })
        };
        if let Some(prefix) = self.operand.prefix.filter(|_| self.options.plain_sic) {
            return Err(xe_only(&format!("Addressing with {prefix}")));
        }
        let from_pc = target - i64::from(self.pc);
        let is_near = !external && !self.target.is_absolute() && (-2048..2048).contains(&from_pc);
        if is_near && !self.extended && !self.options.plain_sic {
            return chosen(Mode::PcRelative, flags | P, from_pc);
        }
        if !external && !(0..i64::from(self.options.memory_size())).contains(&target) {
            return Err(self.outside_memory());
        }
        if self.options.plain_sic {
            return chosen(Mode::Sic, indexed, target);
        }
        if self.extended {
            return chosen(Mode::Extended, flags | E, target);
        }
        if external {
            let message = format!("{} is external, so it needs format 4.", self.shown());
            return Err(
                Remedy::Extend.of(message, format!("Write +{}.", self.instruction.mnemonic))
            );
        }
        if self.target.is_absolute() && target < 4096 {
            return chosen(Mode::Direct, flags, target);
        }
        let from_base = self.comparable_base().map(|base| target - base);
        match from_base.filter(|distance| (0..4096).contains(distance)) {
            Some(distance) => chosen(Mode::BaseRelative, flags | B, distance),
            None if self.operand.prefix.is_none() && target < SIC_MEMORY_SIZE.into() => {
                chosen(Mode::SicFallback, indexed, target)
            }
            None if matches!(self.base, DeclaredBase::Unknown) => Err(Flaw::AlreadyReported),
            None => {
                Err(Remedy::Extend.of(format!("{}.", self.out_of_reach()), self.ways_to_reach()))
            }
        }
    }

    /// The warning that goes with [`Mode::SicFallback`].
    pub fn fallback_warning(&self) -> Flaw {
        let message = format!("{}, so SIC's 15-bit address form is used.", self.out_of_reach());
        Flaw::SicFallback(self.what_is_out_of_reach(), Box::new((message, self.ways_to_reach())))
    }

    fn what_is_out_of_reach(&self) -> OutOfReach {
        if self.target.is_absolute() {
            OutOfReach::Number
        } else if self.operand.address.starts_with('=') {
            OutOfReach::Literal
        } else {
            OutOfReach::Label
        }
    }

    /// The base, if it moves with the target when the program is relocated.
    fn comparable_base(&self) -> Option<i64> {
        match self.base {
            DeclaredBase::Holds(base) if base.terms == self.target.terms => Some(base.number),
            _ => None,
        }
    }

    fn shown(&self) -> String {
        clipped(self.operand.address)
    }

    fn out_of_reach(&self) -> String {
        if self.target.is_absolute() {
            return format!("{} does not fit in the 12 bits of format 3", self.target.number);
        }
        let modes = match self.comparable_base() {
            Some(_) => "both PC-relative and base-relative addressing",
            None => "PC-relative addressing, and no BASE covers it",
        };
        format!("{} is too far away for {modes}", self.shown())
    }

    fn ways_to_reach(&self) -> String {
        let extend = format!("+{} for format 4", self.instruction.mnemonic);
        match self.what_is_out_of_reach() {
            OutOfReach::Number => format!("Write {extend}."),
            OutOfReach::Literal => format!(
                "Put LTORG after a nearby J or RSUB, cover the pool with BASE, or write {extend}."
            ),
            OutOfReach::Label => {
                format!("Write {extend}, or load register B and declare it with BASE.")
            }
        }
    }

    fn outside_memory(&self) -> Flaw {
        let number = self.target.number;
        if self.operand.prefix == Some('#') && self.target.is_absolute() {
            let message = if number < 0 {
                format!("An immediate operand cannot be negative, and this one is {number}.")
            } else {
                format!(
                    "{number} is too large for an immediate operand, which ends at {}.",
                    MEMORY_SIZE - 1
                )
            };
            return Remedy::Literal
                .of(message, format!("Write ={number}, a literal that takes a whole word."));
        }
        let last = self.options.memory_size() - 1;
        let message = format!("The address {} lies outside memory.", self.shown());
        flaw(message, format!("It comes to {number}, and addresses run from 0 to {last}."))
    }
}
