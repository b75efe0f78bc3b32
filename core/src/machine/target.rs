//! Target address calculation.

use super::memory::Memory;
use super::registers::{Registers, WORD};
use super::slot::{BASED, IMMEDIATE, INDEXED, INDIRECT, Operand};
use super::stop::Fault;
use crate::isa::Register;

impl Operand {
    /// The address that the instruction uses, after any indirection, or its immediate value.
    // As a call, it makes programs take up to 30% longer in Chromium.
    #[inline(always)]
    pub fn target(self, registers: &Registers, memory: &Memory) -> Result<u32, Fault> {
        if self.mode <= IMMEDIATE {
            return Ok(self.address);
        }
        let part = |flag, register: Register| {
            if self.mode & flag == 0 { 0 } else { registers.words[register as usize] }
        };
        let address = (self.address + part(BASED, Register::B) + part(INDEXED, Register::X)) & WORD;
        if self.mode & INDIRECT == 0 { Ok(address) } else { memory.word(address) }
    }
}
