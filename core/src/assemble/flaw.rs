//! Flaws as the passes find them. `report` gives them their places and costly hints later.

use crate::diagnostic::Severity;
use crate::expand::{Field, OutputId};

pub(super) type Checked<T> = Result<T, Flaw>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Flaw {
    /// A message and a hint.
    Worded(Box<(String, String)>),
    /// The same, where one edit is sure to mend it.
    Fixable(Remedy, Box<(String, String)>),
    /// The warning for SIC's 15-bit form, with a message and a hint.
    SicFallback(OutOfReach, Box<(String, String)>),
    /// A name in this section that had no value when one was needed.
    NoValue(u32, Box<str>),
    UnknownOperation,
    /// The label is already this row of SYMTAB.
    Duplicate(u32),
    /// It follows from a flaw that is reported elsewhere.
    AlreadyReported,
}

/// What format 3 could not reach. Each kind has its own remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum OutOfReach {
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
    pub fn of(self, message: String, hint: String) -> Flaw {
        Flaw::Fixable(self, Box::new((message, hint)))
    }
}

pub(super) fn flaw(message: impl Into<String>, hint: impl Into<String>) -> Flaw {
    Flaw::Worded(Box::new((message.into(), hint.into())))
}

/// A flaw, with the output line that has it.
#[derive(Debug)]
pub(super) struct LineFlaw {
    pub line: OutputId,
    pub field: Field,
    pub severity: Severity,
    pub flaw: Flaw,
}

#[derive(Debug, Default)]
pub(super) struct Flaws {
    pub errors: Vec<LineFlaw>,
    pub warnings: Vec<LineFlaw>,
}

/// Of each severity, so that a runaway macro cannot fill memory with them.
const KEPT: usize = 20_000;

impl Flaws {
    pub fn error(&mut self, line: OutputId, field: Field, flaw: Flaw) {
        if flaw != Flaw::AlreadyReported && self.errors.len() < KEPT {
            self.errors.push(LineFlaw { line, field, severity: Severity::Error, flaw });
        }
    }

    pub fn warning(&mut self, line: OutputId, flaw: impl FnOnce() -> Flaw) {
        if self.warnings.len() < KEPT {
            let (field, severity) = (Field::Operand, Severity::Warning);
            self.warnings.push(LineFlaw { line, field, severity, flaw: flaw() });
        }
    }

    /// The result's value, or nothing once its flaw is recorded against the operand.
    pub fn check<T>(&mut self, line: OutputId, result: Checked<T>) -> Option<T> {
        result.map_err(|flaw| self.error(line, Field::Operand, flaw)).ok()
    }
}
