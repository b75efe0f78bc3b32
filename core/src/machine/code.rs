//! Instructions that have been decoded once, kept by address in the form quickest to execute.

use super::registers::WORD;
use super::{Fault, Memory, Registers, Trap};
use crate::isa::{Access, Decoded, Operands, Register, Relative};
use rustc_hash::FxHashSet;
use std::cell::Cell;

#[derive(Default)]
pub struct Code {
    /// Cells, so that a store can empty a slot while the processor holds the slice.
    slots: Vec<Cell<Slot>>,
    /// Their slots stay empty, so a breakpoint costs nothing until it is reached.
    breakpoints: FxHashSet<u32>,
    trap: Option<Trap>,
}

#[derive(Clone, Copy)]
pub struct Slot {
    /// One of the constants in [`op`].
    pub op: u8,
    pub length: u8,
    /// In format 2, `r1`. In formats 3 and 4, a mode below or a sum of its parts.
    pub first: u8,
    /// In format 2, `r2` or the count.
    pub second: u8,
    /// With PC already added, if it is PC-relative.
    pub address: u32,
}

/// The target is `address` itself.
pub const DIRECT: u8 = 0;
pub const IMMEDIATE: u8 = 1;
const INDIRECT: u8 = 2;
const INDEXED: u8 = 4;
const BASED: u8 = 8;

/// Opcodes divided by four, which makes them dense enough for a jump table.
pub mod op {
    macro_rules! ops {
        ($($name:ident)*) => { $(pub const $name: u8 = named(stringify!($name));)* };
    }

    ops! {
        ADD ADDF ADDR AND CLEAR COMP COMPF COMPR DIV DIVF DIVR FIX FLOAT HIO J JEQ JGT JLT JSUB LDA
        LDB LDCH LDF LDL LDS LDT LDX LPS MUL MULF MULR NORM OR RD RMO RSUB SHIFTL SHIFTR SIO SSK
        STA STB STCH STF STI STL STS STSW STT STX SUB SUBF SUBR SVC TD TIO TIX TIXR WD
    }

    const fn named(mnemonic: &str) -> u8 {
        let mut index = 0;
        while !crate::isa::INSTRUCTIONS[index].mnemonic.eq_ignore_ascii_case(mnemonic) {
            index += 1;
        }
        crate::isa::INSTRUCTIONS[index].opcode / 4
    }
}

impl Code {
    pub fn slots(&self) -> &[Cell<Slot>] {
        &self.slots
    }

    pub fn insert(&mut self, address: u32, slot: Slot) {
        let index = address as usize;
        if index >= self.slots.len() {
            self.slots.resize(index + 1, Cell::new(Slot::EMPTY));
        }
        self.slots[index].set(slot);
    }

    pub fn breaks_at(&self, address: u32) -> bool {
        self.breakpoints.contains(&address)
    }

    pub fn traps(&self, slot: Slot) -> bool {
        self.trap.is_some_and(|trap| trap.catches(slot))
    }

    pub fn set_breakpoints(&mut self, addresses: impl Iterator<Item = u32>) {
        self.breakpoints = addresses.collect();
        self.breakpoints.iter().for_each(|address| self.rearm(*address));
    }

    pub fn set_trap(&mut self, trap: Option<Trap>) {
        if std::mem::replace(&mut self.trap, trap) != trap && trap.is_some() {
            self.slots.clear();
        }
    }

    /// Makes a breakpoint or a trap at this address, if there is one, stop the next run.
    pub fn rearm(&self, address: u32) {
        if let Some(slot) = self.slots.get(address as usize)
            && (self.breaks_at(address) || self.traps(slot.get()))
        {
            slot.set(Slot::EMPTY);
        }
    }
}

impl Slot {
    pub const EMPTY: Self = Self { op: u8::MAX, length: 0, first: 0, second: 0, address: 0 };

    pub fn new(address: u32, decoded: Decoded) -> Result<Self, Fault> {
        use op::*;
        let opcode = decoded.instruction.opcode;
        if matches!(opcode / 4, SVC | LPS | STI | SSK | SIO | HIO | TIO) {
            return Err(Fault::Supervisor(opcode));
        }
        let (first, second, address) = match decoded.operands {
            Operands::None | Operands::Number(_) => (0, 0, 0),
            Operands::Register(only) => (only.number(), 0, 0),
            Operands::TwoRegisters(first, second) => (first.number(), second.number(), 0),
            Operands::Shift(register, count) => (register.number(), count, 0),
            Operands::Memory(operand) => {
                let access = match operand.access {
                    Access::Immediate => IMMEDIATE,
                    Access::Indirect => INDIRECT,
                    Access::Simple | Access::Sic => DIRECT,
                };
                let (base, origin) = match operand.relative {
                    Relative::No => (0, 0),
                    Relative::Pc => (0, address + decoded.length),
                    Relative::Base => (BASED, 0),
                };
                let index = if operand.indexed { INDEXED } else { 0 };
                (access | base | index, 0, origin.wrapping_add_signed(operand.field) & WORD)
            }
        };
        Ok(Self { op: opcode / 4, length: decoded.length as u8, first, second, address })
    }

    #[inline(always)]
    pub fn is_immediate(self) -> bool {
        self.first & IMMEDIATE != 0
    }

    /// Whether registers or memory decide the target, as they do for a return.
    #[inline(always)]
    pub fn is_computed(self) -> bool {
        self.first & (INDIRECT | INDEXED) != 0
    }

    /// The address that the instruction uses, after any indirection, or its immediate value.
    #[inline(always)]
    pub fn target(self, registers: &Registers, memory: &Memory) -> Result<u32, Fault> {
        if self.first <= IMMEDIATE {
            return Ok(self.address);
        }
        let part = |flag, register: Register| {
            if self.first & flag == 0 { 0 } else { registers.words[register as usize] }
        };
        let address = (self.address + part(BASED, Register::B) + part(INDEXED, Register::X)) & WORD;
        if self.first & INDIRECT == 0 { Ok(address) } else { memory.word(address) }
    }

    pub fn bytes_stored(self) -> Option<u32> {
        use op::*;
        match self.op {
            STCH => Some(1),
            STA | STB | STL | STS | STSW | STT | STX => Some(3),
            STF => Some(6),
            _ => None,
        }
    }
}
