//! The registers, as the page shows them.

use super::data::number;
use macrolab::isa::{Register, float};
use macrolab::machine::Registers;
use serde::Serialize;
use std::cmp::Ordering;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct RegisterValue {
    pub name: String,
    pub hex: String,
    /// In decimal, or for SW its condition code. Empty for PC.
    pub meaning: String,
    pub changed: bool,
}

pub(super) fn register_values(now: &Registers, before: &Registers) -> Vec<RegisterValue> {
    let values = Register::ALL.into_iter().map(|register| {
        let bits = now.get(register);
        let width = if register == Register::F { 6 } else { 3 };
        RegisterValue {
            name: register.name().into(),
            hex: format!("{bits:0digits$X}", digits = width * 2),
            meaning: match register {
                Register::PC => String::new(),
                Register::SW => format!("CC {}", condition(now)),
                _ => number(&float::to_bytes(bits)[6 - width..]),
            },
            changed: bits != before.get(register),
        }
    });
    values.collect()
}

pub(super) fn condition(registers: &Registers) -> char {
    match registers.condition() {
        Ordering::Less => '<',
        Ordering::Equal => '=',
        Ordering::Greater => '>',
    }
}
