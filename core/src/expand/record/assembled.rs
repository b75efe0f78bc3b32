//! What an assembler made of the statements, where it took each as it was written.

use super::At;
use crate::text::Span;

#[derive(Debug, Default)]
pub struct Assembled {
    pub statements: Vec<Placement>,
    /// One row for each time that a symbol got a value.
    pub symbols: Vec<SymbolValue>,
    /// Conditional lines, and those that they skipped, while the listing was to show them.
    pub unassembled: Vec<UnassembledLine>,
    /// All the bytes, in the order of their statements. Only an own assembler makes any.
    pub code: Vec<u8>,
}

#[derive(Clone, Copy, Debug)]
pub struct Placement {
    /// An index into the output.
    pub line: u32,
    /// The location counter before and after the statement, where it is known.
    pub before: Option<u32>,
    pub after: Option<u32>,
    /// Its bytes in `code`.
    pub code: Span,
    pub step: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct SymbolValue {
    pub name: Span,
    /// None for a symbol that is defined but has no known number.
    pub value: Option<i64>,
    /// The output line that defines it.
    pub line: u32,
    pub step: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct UnassembledLine {
    /// The output line that it comes before.
    pub before: u32,
    pub text: Span,
    pub at: At,
    /// False for a directive that was carried out.
    pub is_skipped: bool,
}
