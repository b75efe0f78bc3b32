//! Which instructions may be written, their sizes, and the operands of format 2.

use super::Options;
use super::expression::{Scope, evaluate};
use super::flaw::{Checked, Flaw, flaw};
use super::operand::items;
use crate::character::foreign;
use crate::isa::{Form, Instruction, Register};
use crate::text::clipped;
use std::ops::RangeInclusive;

pub(super) fn size(instruction: &Instruction, extended: bool) -> u32 {
    match instruction.form {
        Form::Bare => 1,
        Form::Memory | Form::NoAddress => 3 + u32::from(extended),
        _ => 2,
    }
}

pub(super) fn check(instruction: &Instruction, extended: bool, options: Options) -> Checked<()> {
    let (name, size) = (instruction.mnemonic, size(instruction, extended));
    if options.plain_sic && instruction.xe_only {
        Err(xe_only(name))
    } else if options.plain_sic && extended {
        Err(xe_only("Format 4"))
    } else if extended && size < 4 {
        let message = format!("{name} is a format {size} instruction, so it has no format 4.");
        Err(flaw(message, "Leave out the +."))
    } else {
        Ok(())
    }
}

pub(super) fn xe_only(what: &str) -> Flaw {
    let message = format!("{what} exists only on SIC/XE, and this program is for plain SIC.");
    flaw(message, "Do without it, or assemble for SIC/XE.")
}

/// The second byte of a format 2 instruction.
pub(super) fn registers(instruction: &Instruction, text: &str, scope: &impl Scope) -> Checked<u8> {
    let mut parts = items(text);
    let parts = [parts.next(), parts.next(), parts.next()];
    let complete = !parts.contains(&Some(""));
    let (high, low) = match (instruction.form, parts) {
        (Form::Register, [Some(only), None, _]) if complete => (register(only, scope)?, 0),
        (Form::Number, [Some(only), None, _]) if complete => (small(only, 0..=15, scope)?, 0),
        (Form::TwoRegisters, [Some(first), Some(second), None]) if complete => {
            (register(first, scope)?, register(second, scope)?)
        }
        (Form::Shift, [Some(first), Some(count), None]) if complete => {
            (register(first, scope)?, small(count, 1..=16, scope)? - 1)
        }
        _ => return Err(wrong_operands(instruction)),
    };
    Ok(high << 4 | low)
}

fn wrong_operands(instruction: &Instruction) -> Flaw {
    let (wanted, example) = match instruction.form {
        Form::Register => ("one register", "X"),
        Form::TwoRegisters => ("two registers", "S,A"),
        Form::Shift => ("a register and a count", "A,4"),
        _ => ("one number", "1"),
    };
    let name = instruction.mnemonic;
    flaw(format!("{name} takes {wanted}."), format!("Write it like {name} {example}."))
}

/// A register's name, or its number as an absolute expression.
fn register(text: &str, scope: &impl Scope) -> Checked<u8> {
    let numbered = match Register::named(text).ok_or_else(|| evaluate(text, scope)) {
        Ok(register) => Some(register),
        Err(Ok(value)) if value.is_absolute() => {
            u8::try_from(value.number).ok().and_then(Register::numbered)
        }
        Err(Err(Flaw::AlreadyReported)) => return Err(Flaw::AlreadyReported),
        Err(_) => None,
    };
    numbered.map(Register::number).ok_or_else(|| {
        let hint = foreign(text)
            .unwrap_or_else(|| "The registers are A, X, L, B, S, T, F, PC and SW.".to_owned());
        flaw(format!("{} is not a register.", clipped(text)), hint)
    })
}

fn small(text: &str, range: RangeInclusive<u8>, scope: &impl Scope) -> Checked<u8> {
    let value = evaluate(text.strip_prefix('#').unwrap_or(text), scope)?;
    let number = u8::try_from(value.number).ok().filter(|_| value.is_absolute());
    number.filter(|number| range.contains(number)).ok_or_else(|| {
        let (shown, low, high) = (clipped(text), range.start(), range.end());
        let message = format!("{shown} is not a number from {low} to {high}.");
        flaw(message, "The instruction has only four bits for it.")
    })
}
