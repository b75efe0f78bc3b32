//! These tests encode their own instructions, so that they do not rest on the assembler.

mod control;
mod instructions;

use super::*;
use crate::isa::Register::{self, *};

const START: u32 = 0x100;

fn opcode(mnemonic: &str) -> u8 {
    isa::instruction(mnemonic).unwrap().opcode
}

/// `flags` are the bits n i x b p e.
fn encode(mnemonic: &str, flags: u32, field: i32) -> Vec<u8> {
    let extended = flags & 1 == 1;
    let field = if extended { field as u32 } else { (field as u32 & 0xFFF) << 8 };
    let bits = u32::from(opcode(mnemonic)) << 24 | flags << 20 | field;
    bits.to_be_bytes()[..3 + usize::from(extended)].to_vec()
}

fn direct(mnemonic: &str, address: u32) -> Vec<u8> {
    encode(mnemonic, 0b110000, address as i32)
}

fn immediate(mnemonic: &str, value: i32) -> Vec<u8> {
    encode(mnemonic, 0b010000, value)
}

fn machine(instructions: &[Vec<u8>]) -> Machine {
    Machine::new([(START, &instructions.concat()[..])], START)
}

impl Machine {
    fn with(mut self, values: &[(Register, u64)]) -> Self {
        let registers = &mut self.progress.registers;
        for &(register, value) in values {
            match register {
                F => registers.float = value,
                PC => registers.pc = value as u32,
                _ => registers.words[register as usize] = value as u32,
            }
        }
        self
    }

    fn holding(mut self, address: u32, bytes: &[u8]) -> Self {
        self.memory.write(address, bytes, self.code.slots());
        self
    }

    fn get(&self, register: Register) -> u64 {
        self.registers().get(register)
    }
}
