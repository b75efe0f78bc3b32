//! The assembler, as far as it steers expansion.

use super::complaint::{Complaint, Outcome};
use super::ids::OutputId;
use super::line::Field;
use crate::text::clipped;

/// A line of output that an assembler should read, split into its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Statement<'a> {
    pub line: OutputId,
    /// Without a closing colon. Any field may be empty.
    pub label: &'a str,
    /// With its `+`, if it has one.
    pub operation: &'a str,
    /// It may hold blanks beside commas and operators, but never a remark.
    pub operand: &'a str,
}

/// Takes each statement as it is written, so that conditions can read its symbols.
pub trait Host {
    /// Adds the statement's bytes to `code`, if it makes any at this stage.
    fn read(&mut self, statement: Statement, code: &mut Vec<u8>) -> Outcome<()>;

    /// The location counter, if it is known.
    fn location(&self) -> Option<u32>;

    /// The value of a symbol, if the statements so far settle it.
    fn value_of(&mut self, name: &str) -> Option<i64>;

    fn is_defined(&mut self, name: &str) -> bool {
        self.value_of(name).is_some()
    }

    /// Works out an expression in the assembler's own language.
    fn evaluate(&mut self, expression: &str) -> Outcome<i64> {
        self.value_of(expression).ok_or_else(|| {
            Complaint::new(format!("{} has no value yet.", clipped(expression))).at(Field::Operand)
        })
    }

    /// Starts again from the top, keeping what forward references need.
    fn start_second_pass(&mut self) {}
}
