//! The machine at one moment, as the page shows it.

use super::data::number;
use super::devices::DeviceState;
use crate::assemble::FileProblem;
use crate::diagnostic::Diagnostic;
use macrolab::isa::{Register, float};
use macrolab::machine::Registers;
use serde::Serialize;
use std::cmp::Ordering;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MachineState {
    pub status: RunStatus,
    /// What just happened, or why nothing can.
    pub sentence: String,
    /// An index into the stops that were set.
    pub stopped_by: Option<usize>,
    pub steps: f64,
    /// The step that a search of the past has come to.
    pub searched_back_to: Option<f64>,
    pub registers: Vec<RegisterValue>,
    /// The bytes of the instruction at PC.
    pub pc: u32,
    pub length: u32,
    /// The instruction to come, or the one that faulted or ended the run. Absent if it has no line.
    pub position: Option<Position>,
    /// Where the last single step stored, and the variable there.
    pub stored: Option<u32>,
    pub stored_variable: Option<usize>,
    pub devices: Vec<DeviceState>,
    /// The device that has no more input to give.
    pub waiting_for: Option<u8>,
    /// Whether the devices were sent more than is kept.
    pub output_lost: bool,
    /// The fault and the warnings of this run.
    pub problems: Vec<Diagnostic>,
    /// Those that lie in an object file, and what the loader said of the files.
    pub file_problems: Vec<FileProblem>,
    pub variable_count: usize,
    pub line_count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum RunStatus {
    /// The program has errors, or is empty.
    Unrunnable,
    Ready,
    Waiting,
    Ended,
    Faulted,
}

#[derive(Debug, Serialize, Tsify)]
pub struct RegisterValue {
    pub name: String,
    pub hex: String,
    /// In decimal, or for SW its condition code. Empty for PC.
    pub meaning: String,
    pub changed: bool,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Position {
    /// Counted from 0.
    pub output_line: u32,
    /// Counted from 1, like a caller's.
    pub source_line: u32,
    /// Innermost first.
    pub callers: Vec<Caller>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Caller {
    pub name: String,
    pub line: u32,
    /// How many calls between this one and the next are left out.
    pub folded: u32,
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
