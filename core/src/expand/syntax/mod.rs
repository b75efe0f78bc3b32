//! What the engine asks of a notation, and the parts that notations share.

pub mod columns;
pub mod operand;
mod piece;
pub mod scan;

pub use piece::*;

use super::Fields;
use super::names::Names;

/// A notation turns lines into statements. It never expands anything.
pub trait Syntax: Sync {
    /// Enters the directives and the instructions.
    fn teach(&self, names: &mut Names);

    /// Notes the macro or variable that a line declares, before the run starts.
    fn survey(&self, line: &str, names: &mut Names);

    /// What starts a comment line.
    fn comment_mark(&self) -> char;

    fn split(&self, line: &str, column: Column, names: &Names) -> Fields;

    /// Splits a line again, now that substitution has decided its operation.
    fn split_again(&self, line: &str, fields: Fields, names: &Names) -> Fields;

    /// Finds what substitution will replace in a line.
    fn find_pieces(&self, finder: &mut PieceFinder);

    /// What follows a label that has no statement to go on.
    fn label_filler(&self) -> (&'static str, &'static str);

    /// Appends the text that makes a label unique to the call with this index.
    fn write_unique(&self, call: usize, text: &mut String);
}

/// A statement that the macro processor carries out itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Macro,
    EndMacro,
    Exit,
    Set,
    If,
    Else,
    EndIf,
    While,
    EndLoop,
}

/// What follows an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Nothing,
    Operand,
    OptionalOperand,
    /// An operand, on a line that nearly always has a label.
    Data,
    Arguments,
    Parameters,
    /// An expression, in which words such as `EQ` are operators.
    Expression,
}

/// What a line's indentation says about its first word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Label,
    Operation,
    /// The file does not indent in a way that tells.
    Unknown,
}
