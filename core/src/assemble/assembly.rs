//! Everything that the assembler leaves behind. Addresses are as assembled, before any loading.

use crate::diagnostic::Diagnostics;
use crate::expand::OutputId;
use crate::isa::Instruction;
use crate::object::ObjectProgram;
use crate::text::Span;

#[derive(Debug, Default)]
pub struct Assembly {
    /// One for each statement and each pooled literal, in source order.
    pub rows: Vec<Row>,
    /// SYMTAB, in order of definition.
    pub symbols: Vec<Symbol>,
    /// LITTAB, in order of first use.
    pub literals: Vec<Literal>,
    pub blocks: Vec<Block>,
    pub object: ObjectProgram,
    pub diagnostics: Diagnostics,
    /// The output lines with an error, ascending.
    pub(super) failed_lines: Vec<OutputId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// An index into the expansion's output. For a literal, the line that its pool follows.
    pub line: OutputId,
    /// An index into the object program's sections.
    pub section: u32,
    pub block: u32,
    pub address: u32,
    /// How many bytes of memory it takes.
    pub size: u32,
    /// Read it with [`Assembly::code`]. Empty for a reservation and after an error.
    pub code: Span,
    pub kind: RowKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    /// The addressing is there for formats 3 and 4 and for SIC's form, unless it had an error.
    Instruction(&'static Instruction, Option<Addressing>),
    Data,
    Reservation,
    /// This row of `literals`.
    Literal(u32),
    /// `EQU`, with the value that it gave.
    Equate(i32),
    /// `START`, `CSECT`, `USE`, `ORG` or a label alone: it has an address, but takes no room.
    Position,
    /// Any other directive, or a statement that could not be read.
    Directive,
}

/// How an instruction reaches its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Addressing {
    /// n i x b p e, with e as the lowest bit. In SIC's form b, p and e are 0.
    pub flags: u8,
    /// The displacement or address field, signed if it is PC-relative.
    pub displacement: i32,
    /// What `BASE` had promised, if anything.
    pub base: Option<u32>,
    /// The operand's value, before indexing and linking.
    pub target: i32,
    pub mode: Mode,
}

/// The mode that was chosen, which also tells why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    NoOperand,
    /// The value is absolute and fits in 12 bits.
    Direct,
    PcRelative,
    /// PC-relative did not reach.
    BaseRelative,
    /// Neither PC-relative nor base-relative reached, so SIC's 15-bit form was used.
    SicFallback,
    /// The program is for plain SIC.
    Sic,
    /// `+` asked for format 4.
    Extended,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub name: String,
    pub value: i32,
    pub kind: SymbolKind,
    pub section: u32,
    pub block: u32,
    /// How many bytes the statement that it labels takes; 0 for `EQU`.
    pub size: u32,
    /// The output line that defines it.
    pub line: OutputId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Absolute,
    Relative,
    /// Named by `EXTREF`, or equated to such a name. Only the loader knows its value.
    External,
    /// Its definition has an error.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    /// As first written, with its `=`.
    pub text: String,
    /// The output line that first uses it.
    pub line: OutputId,
    /// An index into `rows`.
    pub row: u32,
}

/// A program block. Each section has at least its unnamed one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub name: String,
    pub section: u32,
    pub address: u32,
    pub length: u32,
}

impl Assembly {
    pub fn code(&self, row: &Row) -> &[u8] {
        &self.object.sections[row.section as usize].code[row.code.range()]
    }

    /// Whether the row has an error, or lacks its code because of one elsewhere.
    pub fn has_failed(&self, row: &Row) -> bool {
        match row.kind {
            RowKind::Instruction(..) | RowKind::Data | RowKind::Literal(_) => row.code.is_empty(),
            _ => self.failed_lines.binary_search(&row.line).is_ok(),
        }
    }

    /// The row of the statement on this output line.
    pub fn row_of_line(&self, line: OutputId) -> Option<&Row> {
        let first = self.rows.partition_point(|row| row.line < line);
        let mut rows = self.rows[first..].iter().take_while(|row| row.line == line);
        rows.find(|row| !matches!(row.kind, RowKind::Literal(_)))
    }
}
