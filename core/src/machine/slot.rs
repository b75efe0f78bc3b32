//! An instruction in the form quickest to execute. Each address has a slot for one, which is filled
//! when the run first comes there and emptied when its bytes are overwritten.

use super::registers::WORD;
use super::stop::Fault;
use crate::isa::{Access, Decoded, Operands, Relative};
use std::cell::Cell;

#[derive(Clone)]
pub struct Slot {
    /// Its shape and operation. A cell, so that a store can empty it while the processor runs.
    key: Cell<u8>,
    pub length: u8,
    /// In format 2, `r1`. In formats 3 and 4, the operand's mode.
    pub first: u8,
    /// In format 2, `r2` or the count.
    pub second: u8,
    pub address: u32,
}

/// The usual kinds of format 3, for which the processor has code of their own.
#[derive(Clone, Copy)]
pub enum Shape {
    Other,
    Direct,
    Immediate,
    Indexed,
}

/// Of format 3 or 4.
#[derive(Clone, Copy, Default)]
pub struct Operand {
    /// One of the modes below, or a sum of them.
    pub mode: u8,
    /// With PC already added, if it is PC-relative.
    pub address: u32,
}

/// The target is `address` itself.
pub const DIRECT: u8 = 0;
pub const IMMEDIATE: u8 = 1;
pub const INDIRECT: u8 = 2;
pub const INDEXED: u8 = 4;
pub const BASED: u8 = 8;

/// In a key, the shape lies above the six bits of the operation.
const SHAPE: u8 = 64;
/// No instruction has this operation.
const EMPTY: u8 = SHAPE - 1;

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

impl Shape {
    pub const fn key(self, op: u8) -> u8 {
        self as u8 * SHAPE + op
    }
}

impl Slot {
    pub fn empty() -> Self {
        Self { key: Cell::new(EMPTY), length: 0, first: 0, second: 0, address: 0 }
    }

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
        let shape = match (decoded.length, first) {
            (3, DIRECT) => Shape::Direct,
            (3, IMMEDIATE) => Shape::Immediate,
            (3, INDEXED) => Shape::Indexed,
            _ => Shape::Other,
        };
        let key = Cell::new(shape.key(opcode / 4));
        Ok(Self { key, length: decoded.length as u8, first, second, address })
    }

    pub fn key(&self) -> u8 {
        self.key.get()
    }

    /// One of the constants in [`op`].
    pub fn op(&self) -> u8 {
        self.key() % SHAPE
    }

    pub fn forget(&self) {
        self.key.set(EMPTY);
    }

    pub fn operand(&self) -> Operand {
        Operand { mode: self.first, address: self.address }
    }

    pub fn bytes_stored(&self) -> Option<u32> {
        use op::*;
        match self.op() {
            STCH => Some(1),
            STA | STB | STL | STS | STSW | STT | STX => Some(3),
            STF => Some(6),
            _ => None,
        }
    }
}

impl Operand {
    pub fn is_immediate(self) -> bool {
        self.mode & IMMEDIATE != 0
    }

    /// Whether registers or memory decide the target, as they do for a return.
    pub fn is_computed(self) -> bool {
        self.mode & (INDIRECT | INDEXED) != 0
    }
}
