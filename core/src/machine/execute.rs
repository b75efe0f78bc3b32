//! What each instruction does. Running and single-stepping both come through this one loop.

use super::code::{DIRECT, IMMEDIATE, Slot, op::*};
use super::devices::Access;
use super::floating::{fix, floated, floating};
use super::registers::{WORD, signed};
use super::{Call, Calls, Devices, End, Fault, Machine, Memory, Registers, Stop};
use crate::isa::{Register, float};
use std::cell::Cell;
use std::cmp::Ordering;

pub enum Exit {
    /// The steps are used up, or the program has ended.
    Done,
    /// The slot at PC is empty.
    NotDecoded,
    Stop(Stop),
}

/// A trait, so that the loop is compiled once with counting and once without.
pub trait Observer {
    #[inline(always)]
    fn executed(&mut self, _address: u32) {}
}

impl Observer for () {}

impl Observer for Vec<u64> {
    #[inline(always)]
    fn executed(&mut self, address: u32) {
        if address as usize >= self.len() {
            self.resize(address as usize + 1, 0);
        }
        self[address as usize] += 1;
    }
}

/// Executes decoded instructions until the count of steps reaches `until`.
pub fn run(machine: &mut Machine, until: u64, observe: &mut impl Observer) -> Exit {
    let Machine { progress, memory, code, devices, calls } = machine;
    let (mut pc, mut previous) = (progress.registers.pc, progress.previous);
    let mut left = (until - progress.steps) as u32;
    let (registers, code) = (&mut progress.registers, code.slots());
    let mut processor =
        Processor { registers, memory, code, devices, calls, slot: Slot::EMPTY, pc, next: pc };
    let interruption = loop {
        if left == 0 {
            break None;
        }
        let Some(slot) = code.get(pc as usize) else {
            break Some(Interruption::NotDecoded);
        };
        processor.slot = slot.get();
        processor.pc = pc;
        processor.next = pc + u32::from(processor.slot.length);
        if let Err(interruption) = processor.execute(|| until - u64::from(left)) {
            break Some(interruption);
        }
        observe.executed(pc);
        (previous, pc) = (pc, processor.next);
        left -= 1;
    };
    progress.registers.pc = pc;
    progress.previous = previous;
    progress.steps = until - u64::from(left);
    match interruption {
        None => Exit::Done,
        Some(Interruption::NotDecoded) => Exit::NotDecoded,
        Some(Interruption::Watched) => Exit::Stop(Stop::Breakpoint),
        Some(Interruption::Fault(fault)) => Exit::Stop(Stop::Fault(fault)),
        Some(Interruption::NeedsInput(device)) => Exit::Stop(Stop::NeedsInput(device)),
        Some(Interruption::JumpedToItself) => {
            observe.executed(pc);
            progress.steps += 1;
            progress.previous = pc;
            progress.end = Some(End::JumpedToItself);
            Exit::Done
        }
    }
}

/// Every method is inlined, so that these fields live in the host's registers.
struct Processor<'a> {
    registers: &'a mut Registers,
    memory: &'a mut Memory,
    code: &'a [Cell<Slot>],
    devices: &'a mut Devices,
    calls: &'a mut Calls,
    slot: Slot,
    pc: u32,
    next: u32,
}

enum Interruption {
    NotDecoded,
    JumpedToItself,
    Watched,
    NeedsInput(u8),
    Fault(Fault),
}

impl From<Fault> for Interruption {
    #[inline(always)]
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

type Outcome<T = ()> = Result<T, Interruption>;

const A: u8 = Register::A as u8;
const X: u8 = Register::X as u8;
const L: u8 = Register::L as u8;
const B: u8 = Register::B as u8;
const S: u8 = Register::S as u8;
const T: u8 = Register::T as u8;
const F: u8 = Register::F as u8;
const PC: u8 = Register::PC as u8;
const SW: u8 = Register::SW as u8;

impl Processor<'_> {
    #[inline(always)]
    fn execute(&mut self, now: impl Fn() -> u64) -> Outcome {
        let Slot { op, first: r1, second: r2, .. } = self.slot;
        match op {
            LDA => self.set(A, self.word()?),
            LDX => self.set(X, self.word()?),
            LDL => self.set(L, self.word()?),
            LDB => self.set(B, self.word()?),
            LDS => self.set(S, self.word()?),
            LDT => self.set(T, self.word()?),
            LDCH => self.set_low_byte(self.byte()?),
            STA => self.store_word(A),
            STX => self.store_word(X),
            STL => self.store_word(L),
            STB => self.store_word(B),
            STS => self.store_word(S),
            STT => self.store_word(T),
            STSW => self.store_word(SW),
            STCH => self.store([self.get(A)? as u8]),

            ADD => self.set(A, self.word()? + self.get(A)?),
            SUB => self.set(A, self.word()?.wrapping_neg().wrapping_add(self.get(A)?)),
            MUL => self.set(A, self.word()?.wrapping_mul(self.get(A)?)),
            DIV => self.set(A, divide(self.get(A)?, self.word()?)?),
            AND => self.set(A, self.word()? & self.get(A)?),
            OR => self.set(A, self.word()? | self.get(A)?),
            COMP => self.compare(self.get(A)?, self.word()?),
            TIX => {
                let limit = self.word()?;
                self.set(X, self.get(X)? + 1)?;
                self.compare(self.get(X)?, limit)
            }

            J => self.jump_to_target(),
            JEQ => self.jump_if(Ordering::Equal),
            JGT => self.jump_if(Ordering::Greater),
            JLT => self.jump_if(Ordering::Less),
            JSUB => {
                let target = self.target()?;
                self.set(L, self.next)?;
                self.calls.enter(Call { from: self.pc, to: target, returns_to: self.next });
                self.jump(target)
            }
            RSUB => self.jump_back(self.get(L)?, true),

            CLEAR => self.set(r1, 0),
            RMO => self.set(r2, self.get(r1)?),
            ADDR => self.set(r2, self.get(r2)? + self.get(r1)?),
            SUBR => self.set(r2, self.get(r2)?.wrapping_sub(self.get(r1)?)),
            MULR => self.set(r2, self.get(r2)?.wrapping_mul(self.get(r1)?)),
            DIVR => self.set(r2, divide(self.get(r2)?, self.get(r1)?)?),
            COMPR => self.compare(self.get(r1)?, self.get(r2)?),
            SHIFTL => {
                let word = self.get(r1)?;
                self.set(r1, word << r2 | word >> (24 - r2))
            }
            SHIFTR => self.set(r1, (signed(self.get(r1)?) >> r2) as u32),
            TIXR => {
                // Read first, so that a fault changes nothing; TIXR X then compares X with itself.
                self.get(r1)?;
                self.set(X, self.get(X)? + 1)?;
                self.compare(self.get(X)?, self.get(r1)?)
            }

            LDF | ADDF | SUBF | MULF | DIVF | COMPF => {
                Ok(floating(op, self.float()?, self.registers)?)
            }
            STF => self.store(float::to_bytes(self.registers.float)),
            FLOAT => self.set(F, self.get(A)?),
            FIX => self.set(A, self.get(F)?),
            NORM => Ok(floating(op, 0, self.registers)?),

            TD => {
                let ready = self.devices.test(self.access(now())?);
                self.compare(0, ready.into())
            }
            RD => {
                let access = self.access(now())?;
                let byte = self.devices.read(access);
                self.set_low_byte(byte.ok_or(Interruption::NeedsInput(access.device))?)
            }
            WD => {
                self.devices.write(self.access(now())?, self.get(A)? as u8);
                Ok(())
            }
            _ => Err(Interruption::NotDecoded),
        }
    }

    #[inline(always)]
    fn access(&self, step: u64) -> Result<Access, Interruption> {
        Ok(Access { step, address: self.pc, device: self.byte()? })
    }

    /// F is read and written as its whole part.
    #[inline(always)]
    fn get(&self, register: u8) -> Outcome<u32> {
        match register {
            F => Ok(fix(self.registers.float)?),
            PC => Ok(self.next),
            _ => Ok(self.registers.words[usize::from(register & 15)]),
        }
    }

    #[inline(always)]
    fn set(&mut self, register: u8, value: u32) -> Outcome {
        match register {
            F => self.registers.float = floated(value),
            PC => return self.jump_back(value & WORD, false),
            _ => self.registers.words[usize::from(register & 15)] = value & WORD,
        }
        Ok(())
    }

    #[inline(always)]
    fn set_low_byte(&mut self, byte: u8) -> Outcome {
        self.set(A, self.get(A)? & !0xFF | u32::from(byte))
    }

    #[inline(always)]
    fn target(&self) -> Result<u32, Fault> {
        self.slot.target(self.registers, self.memory)
    }

    #[inline(always)]
    fn word(&self) -> Result<u32, Fault> {
        match self.slot.first {
            DIRECT => self.memory.word(self.slot.address),
            IMMEDIATE => Ok(self.slot.address),
            _ if self.slot.is_immediate() => self.target(),
            _ => self.memory.word(self.target()?),
        }
    }

    #[inline(always)]
    fn byte(&self) -> Result<u8, Fault> {
        let target = self.target()?;
        if self.slot.is_immediate() { Ok(target as u8) } else { self.memory.byte(target) }
    }

    /// An immediate operand stands for that whole number.
    #[inline(always)]
    fn float(&self) -> Result<u64, Fault> {
        let target = self.target()?;
        if self.slot.is_immediate() {
            return Ok(floated(target));
        }
        self.memory.read(target).map(float::from_bytes)
    }

    #[inline(always)]
    fn store<const N: usize>(&mut self, bytes: [u8; N]) -> Outcome {
        let is_stored = self.memory.store(self.target()?, bytes, self.code)?;
        if is_stored { Ok(()) } else { Err(Interruption::Watched) }
    }

    #[inline(always)]
    fn store_word(&mut self, register: u8) -> Outcome {
        let word = self.get(register)?;
        self.store([(word >> 16) as u8, (word >> 8) as u8, word as u8])
    }

    #[inline(always)]
    fn compare(&mut self, left: u32, right: u32) -> Outcome {
        self.registers.compare(signed(left), signed(right));
        Ok(())
    }

    #[inline(always)]
    fn jump(&mut self, target: u32) -> Outcome {
        self.next = target;
        if target == self.pc { Err(Interruption::JumpedToItself) } else { Ok(()) }
    }

    #[inline(always)]
    fn jump_if(&mut self, condition: Ordering) -> Outcome {
        if self.registers.condition() == condition { self.jump_to_target() } else { Ok(()) }
    }

    #[inline(always)]
    fn jump_to_target(&mut self) -> Outcome {
        let target = self.target()?;
        if self.slot.is_computed() { self.jump_back(target, false) } else { self.jump(target) }
    }

    /// A jump that may be a return.
    #[inline(always)]
    fn jump_back(&mut self, target: u32, is_rsub: bool) -> Outcome {
        self.calls.leave(target, is_rsub);
        self.jump(target)
    }
}

#[inline(always)]
fn divide(dividend: u32, divisor: u32) -> Result<u32, Fault> {
    let quotient = signed(dividend).checked_div(signed(divisor));
    quotient.map(|quotient| quotient as u32).ok_or(Fault::DivisionByZero)
}
