//! Rows of the listing and of SYMTAB, and how many there are.

use super::origin::comes_from;
use macrolab::assemble::{Listing, ListingRow, RowKind, Symbol, SymbolKind};
use macrolab::object::hexadecimal;
use serde::Serialize;
use std::ops::Range;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AssemblySummary {
    pub listed: u32,
    pub records: u32,
    pub symbols: u32,
    pub sections: u32,
    /// Of memory, in all sections.
    pub bytes: u32,
    /// Whether either stage had an error, so that the object program has gaps.
    pub failed: bool,
    /// The first listed row that has code.
    pub first_code: Option<u32>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ListedRows {
    pub rows: Vec<ListedRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ListedRow {
    pub kind: ListedKind,
    pub location: String,
    /// Cut short if it is long.
    pub code: String,
    pub label: String,
    pub operation: String,
    pub operand: String,
    /// All of a comment line, too.
    pub remark: String,
    pub failed: bool,
    pub related: bool,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ListedKind {
    Instruction,
    Directive,
    Literal,
    Comment,
    /// In a branch that was not taken.
    Skipped,
}

#[derive(Debug, Serialize, Tsify)]
pub struct SymbolRows {
    pub rows: Vec<SymbolRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct SymbolRow {
    pub name: String,
    /// Empty unless the assembler knows it.
    pub value: String,
    pub kind: String,
    pub section: String,
    /// Where it is defined.
    pub listed: u32,
}

const BYTES_SHOWN: usize = 6;

impl ListedRow {
    pub(super) fn new(listing: Listing, index: usize, source_line: Option<u32>) -> Self {
        let ListingRow { line, row, location, code, fields } = listing.row(index);
        let expansion = listing.expansion;
        let output = &expansion.output[line];
        let [label, operation, operand, remark] = fields.map(str::to_owned);
        Self {
            kind: row.map_or(ListedKind::Comment, |row| match row.kind {
                RowKind::Instruction(..) => ListedKind::Instruction,
                RowKind::Literal(_) => ListedKind::Literal,
                _ => ListedKind::Directive,
            }),
            location: location.map(|value| format!("{value:04X}")).unwrap_or_default(),
            code: match code.len() {
                0..=BYTES_SHOWN => hexadecimal(code),
                _ => hexadecimal(&code[..BYTES_SHOWN - 1]) + "…",
            },
            label,
            operation,
            operand,
            remark,
            failed: row.is_some_and(|row| listing.assembly.has_failed(row)),
            related: source_line
                .is_some_and(|line| comes_from(expansion, output.at, output.frame, line)),
        }
    }
}

impl SymbolRow {
    pub(super) fn new(listing: Listing, symbol: &Symbol) -> Self {
        let value = format!("{:04X}", symbol.value & 0xFF_FFFF);
        let (value, kind) = match symbol.kind {
            SymbolKind::Absolute => (value, "absolute"),
            SymbolKind::Relative => (value, "relative"),
            SymbolKind::External => (String::new(), "external"),
            SymbolKind::Unknown => (String::new(), "unknown"),
        };
        Self {
            name: symbol.name.clone(),
            value,
            kind: kind.to_owned(),
            section: listing.assembly.object.sections[symbol.section as usize].name.clone(),
            listed: listing.index_of_line(symbol.line) as u32,
        }
    }
}

/// The rows in view, cut to those that there are.
pub(super) fn window(first: u32, count: u32, total: usize) -> Range<usize> {
    total.min(first as usize)..total.min(first.saturating_add(count) as usize)
}
