//! Problems as the passes find them. `report` gives them their places and costly hints later.

use crate::diagnostic::Severity;
use crate::expand::Field;

pub(super) type Checked<T> = Result<T, Fault>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Fault {
    /// A message and a hint.
    Told(Box<(String, String)>),
    /// The same, where one edit is sure to mend it.
    Mendable(Remedy, Box<(String, String)>),
    /// The warning for SIC's 15-bit form, with a message and a hint.
    Fallback(Distant, Box<(String, String)>),
    /// A name in this section that had no value when one was needed.
    NoValue(u32, Box<str>),
    UnknownOperation,
    /// The label is already this row of SYMTAB.
    Duplicate(u32),
    /// It follows from a fault that is reported elsewhere.
    Silent,
}

/// What format 3 could not reach. Each kind has its own remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Distant {
    Number,
    Literal,
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Remedy {
    /// A `+` for format 4.
    Extend,
    /// `=` in place of `#`.
    Literal,
    /// A literal of this one byte in place of a word.
    Byte(u8),
}

impl Remedy {
    pub fn of(self, message: String, hint: String) -> Fault {
        Fault::Mendable(self, Box::new((message, hint)))
    }
}

pub(super) fn fault(message: impl Into<String>, hint: impl Into<String>) -> Fault {
    Fault::Told(Box::new((message.into(), hint.into())))
}

#[derive(Debug)]
pub(super) struct Problem {
    pub line: u32,
    pub field: Field,
    pub severity: Severity,
    pub fault: Fault,
}

#[derive(Debug, Default)]
pub(super) struct Problems {
    pub errors: Vec<Problem>,
    pub warnings: Vec<Problem>,
}

/// Of each severity, so that a runaway macro cannot fill memory with them.
const KEPT: usize = 20_000;

impl Problems {
    pub fn error(&mut self, line: u32, field: Field, fault: Fault) {
        if fault != Fault::Silent && self.errors.len() < KEPT {
            self.errors.push(Problem { line, field, severity: Severity::Error, fault });
        }
    }

    pub fn warning(&mut self, line: u32, fault: impl FnOnce() -> Fault) {
        if self.warnings.len() < KEPT {
            let (field, severity) = (Field::Operand, Severity::Warning);
            self.warnings.push(Problem { line, field, severity, fault: fault() });
        }
    }

    /// The result's value, or nothing once its fault is recorded against the operand.
    pub fn check<T>(&mut self, line: u32, result: Checked<T>) -> Option<T> {
        result.map_err(|fault| self.error(line, Field::Operand, fault)).ok()
    }
}
