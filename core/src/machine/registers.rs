//! The registers' values.

use crate::isa::Register;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Registers {
    /// By register number, 24 bits each. Sixteen, so that four bits index it without a check.
    pub(super) words: [u32; 16],
    pub(super) float: u64,
    pub(super) pc: u32,
}

/// L holds this at the start, and reaching it ends the run.
pub const RETURN_ADDRESS: u32 = 0xF_FFFF;

pub(super) const WORD: u32 = 0xFF_FFFF;

/// CC is bits 6 and 7 of SW, counted from the left.
const CC: u32 = LESS | GREATER;
const LESS: u32 = 0x01_0000;
const GREATER: u32 = 0x02_0000;
const SW: usize = Register::SW as usize;

impl Registers {
    /// The register's bits: 48 for F, and 24 for the others.
    pub fn get(&self, register: Register) -> u64 {
        match register {
            Register::F => self.float,
            Register::PC => self.pc.into(),
            _ => self.words[register as usize].into(),
        }
    }

    pub fn condition(&self) -> Ordering {
        match self.words[SW] & CC {
            0 => Ordering::Equal,
            LESS => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    pub(super) fn set(&mut self, register: Register, bits: u64) {
        match register {
            Register::F => self.float = bits & 0xFFFF_FFFF_FFFF,
            Register::PC => self.pc = bits as u32 & WORD,
            _ => self.words[register as usize] = bits as u32 & WORD,
        }
    }

    pub(super) fn new(entry: u32) -> Self {
        let mut words = [0; 16];
        words[Register::L as usize] = RETURN_ADDRESS;
        Self { words, float: 0, pc: entry }
    }

    pub(super) fn compare<T: PartialOrd>(&mut self, left: T, right: T) {
        let bits = (u32::from(left < right) * LESS) | (u32::from(left > right) * GREATER);
        self.words[SW] = self.words[SW] & !CC | bits;
    }
}

/// A word's value in two's complement.
pub fn signed(word: u32) -> i32 {
    (word as i32) << 8 >> 8
}
