//! Floating-point arithmetic.

use super::registers::{WORD, signed};
use super::slot::op::*;
use super::{Fault, Registers};
use crate::isa::float::{from_f64, to_f64};

/// Applies `LDF`, `NORM` or an arithmetic instruction to F.
pub fn floating(op: u8, operand: u64, registers: &mut Registers) -> Result<(), Fault> {
    let (left, right) = (to_f64(registers.float), to_f64(operand));
    let fitted = |value| from_f64(value).ok_or(Fault::FloatOverflow);
    match op {
        LDF => registers.float = operand,
        COMPF => registers.compare(left, right),
        ADDF => registers.float = fitted(left + right)?,
        SUBF => registers.float = fitted(left - right)?,
        MULF => registers.float = fitted(left * right)?,
        DIVF if right == 0.0 => return Err(Fault::DivisionByZero),
        DIVF => registers.float = fitted(left / right)?,
        _ => registers.float = fitted(left)?,
    }
    Ok(())
}

/// The whole part of a float, as a word.
pub fn fix(bits: u64) -> Result<u32, Fault> {
    let whole = to_f64(bits) as i32;
    if signed(whole as u32) == whole { Ok(whole as u32 & WORD) } else { Err(Fault::FixOverflow) }
}

/// A word as a float, which is always exact.
pub fn to_float(word: u32) -> u64 {
    from_f64(signed(word).into()).unwrap_or_default()
}
