//! What each instruction does.

use super::devices::Access;
use super::floating::{fix, floating, to_float};
use super::registers::{WORD, signed};
use super::slot::{DIRECT, IMMEDIATE, INDEXED, Operand, Shape, Slot, op::*};
use super::{Call, Calls, Devices, Fault, Memory, Registers};
use crate::isa::{Register, float};
use std::cell::Cell;
use std::cmp::Ordering;

/// These fields stay in the host's registers only if every method is inlined into the loop.
///
/// The methods marked `inline(always)` are those that the compiler would leave out. Without any one
/// mark the benchmark's loops take at least 15% longer in Chromium, and without them all twice as
/// long. If a change slows the emulator, look for a method of this type in a profile.
pub struct Processor<'a> {
    pub registers: &'a mut Registers,
    pub memory: &'a mut Memory,
    pub code: &'a [Slot],
    pub devices: &'a mut Devices,
    pub calls: &'a mut Calls,
    pub interruption: &'a Cell<Option<Interruption>>,
    pub operand: Operand,
    pub pc: u32,
    pub next: u32,
}

#[derive(Clone, Copy)]
pub enum Interruption {
    NotDecoded,
    JumpedToItself,
    Watched,
    NeedsInput(u8),
    Fault(Fault),
}

/// The reason is left in the processor. Carried in each result, it would slow every instruction.
pub struct Interrupted;

type Outcome<T = ()> = Result<T, Interrupted>;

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
    /// Gives the usual instructions their own copies of `execute`, in which the length and the
    /// mode are constants. The next fetch then need not wait for this one.
    ///
    /// `now` is the count of steps so far, by which devices tell the time.
    #[inline(always)]
    pub fn dispatch(&mut self, slot: &Slot, now: u64) -> Outcome {
        macro_rules! copies {
            ($($shape:ident, $length:expr, $first:expr => $($op:ident)*;)*) => {
                match slot.key() {
                    $($(key if key == const { Shape::$shape.key($op) } => {
                        self.execute($op, $length, $first, slot, now)
                    })*)*
                    _ => self.execute(slot.op(), slot.length, slot.first, slot, now),
                }
            };
        }
        copies! {
            Direct, 3, DIRECT => LDA LDX LDL STA STX STL ADD SUB MUL AND COMP TIX J JEQ JGT JLT JSUB RSUB;
            Immediate, 3, IMMEDIATE => LDA LDX ADD SUB MUL AND COMP TIX;
            Indexed, 3, INDEXED => LDA LDCH STA STCH ADD COMP;
            Other, 2, slot.first => CLEAR RMO ADDR SUBR COMPR TIXR SHIFTL SHIFTR;
        }
    }

    /// A debug build would not trim the copies, so it has only one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn execute(&mut self, op: u8, length: u8, first: u8, slot: &Slot, now: u64) -> Outcome {
        self.next = self.pc + u32::from(length);
        self.operand = Operand { mode: first, address: slot.address };
        let (r1, r2) = (first, slot.second);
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
            DIV => self.set(A, self.divide(self.get(A)?, self.word()?)?),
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
            DIVR => self.set(r2, self.divide(self.get(r2)?, self.get(r1)?)?),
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
                let done = floating(op, self.float()?, self.registers);
                self.check(done)
            }
            STF => self.store(float::to_bytes(self.registers.float)),
            FLOAT => self.set(F, self.get(A)?),
            FIX => self.set(A, self.get(F)?),
            NORM => {
                let done = floating(op, 0, self.registers);
                self.check(done)
            }

            TD => {
                let ready = self.devices.test(self.access(now)?);
                self.compare(0, ready.into())
            }
            RD => {
                let access = self.access(now)?;
                let byte = self.devices.read(access);
                self.set_low_byte(
                    byte.ok_or_else(|| self.interrupt(Interruption::NeedsInput(access.device)))?,
                )
            }
            WD => {
                self.devices.write(self.access(now)?, self.get(A)? as u8);
                Ok(())
            }
            _ => Err(self.interrupt(Interruption::NotDecoded)),
        }
    }

    #[inline(always)]
    fn access(&self, step: u64) -> Outcome<Access> {
        Ok(Access { step, address: self.pc, device: self.byte()? })
    }

    /// F is read and written as its whole part.
    #[inline(always)]
    fn get(&self, register: u8) -> Outcome<u32> {
        match register {
            F => self.check(fix(self.registers.float)),
            PC => Ok(self.next),
            _ => Ok(self.registers.words[usize::from(register & 15)]),
        }
    }

    #[inline(always)]
    fn set(&mut self, register: u8, value: u32) -> Outcome {
        match register {
            F => self.registers.float = to_float(value),
            PC => return self.jump_back(value & WORD, false),
            _ => self.registers.words[usize::from(register & 15)] = value & WORD,
        }
        Ok(())
    }

    fn set_low_byte(&mut self, byte: u8) -> Outcome {
        self.set(A, self.get(A)? & !0xFF | u32::from(byte))
    }

    #[inline(always)]
    fn target(&self) -> Outcome<u32> {
        self.check(self.operand.target(self.registers, self.memory))
    }

    #[inline(always)]
    fn word(&self) -> Outcome<u32> {
        match self.operand.mode {
            DIRECT => self.check(self.memory.word(self.operand.address)),
            IMMEDIATE => Ok(self.operand.address),
            _ if self.operand.is_immediate() => self.target(),
            _ => self.check(self.memory.word(self.target()?)),
        }
    }

    #[inline(always)]
    fn byte(&self) -> Outcome<u8> {
        let target = self.target()?;
        if self.operand.is_immediate() {
            Ok(target as u8)
        } else {
            self.check(self.memory.byte(target))
        }
    }

    /// An immediate operand stands for that whole number.
    #[inline(always)]
    fn float(&self) -> Outcome<u64> {
        let target = self.target()?;
        if self.operand.is_immediate() {
            return Ok(to_float(target));
        }
        self.check(self.memory.read(target)).map(float::from_bytes)
    }

    #[inline(always)]
    fn store<const N: usize>(&mut self, bytes: [u8; N]) -> Outcome {
        let is_stored = self.memory.store(self.target()?, bytes, self.code);
        if self.check(is_stored)? { Ok(()) } else { Err(self.interrupt(Interruption::Watched)) }
    }

    #[inline(always)]
    fn store_word(&mut self, register: u8) -> Outcome {
        let word = self.get(register)?;
        self.store([(word >> 16) as u8, (word >> 8) as u8, word as u8])
    }

    fn compare(&mut self, left: u32, right: u32) -> Outcome {
        self.registers.compare(signed(left), signed(right));
        Ok(())
    }

    fn jump(&mut self, target: u32) -> Outcome {
        self.next = target;
        if target == self.pc { Err(self.interrupt(Interruption::JumpedToItself)) } else { Ok(()) }
    }

    #[inline(always)]
    fn jump_if(&mut self, condition: Ordering) -> Outcome {
        if self.registers.condition() == condition { self.jump_to_target() } else { Ok(()) }
    }

    #[inline(always)]
    fn jump_to_target(&mut self) -> Outcome {
        let target = self.target()?;
        if self.operand.is_computed() { self.jump_back(target, false) } else { self.jump(target) }
    }

    /// A jump that may be a return.
    fn jump_back(&mut self, target: u32, is_rsub: bool) -> Outcome {
        self.calls.leave(target, is_rsub);
        self.jump(target)
    }

    fn divide(&self, dividend: u32, divisor: u32) -> Outcome<u32> {
        let quotient = signed(dividend).checked_div(signed(divisor));
        self.check(quotient.map(|quotient| quotient as u32).ok_or(Fault::DivisionByZero))
    }

    fn check<T>(&self, result: Result<T, Fault>) -> Outcome<T> {
        result.map_err(|fault| self.interrupt(Interruption::Fault(fault)))
    }

    fn interrupt(&self, reason: Interruption) -> Interrupted {
        self.interruption.set(Some(reason));
        Interrupted
    }
}
