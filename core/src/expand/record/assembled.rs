//! What an assembler made of the statements, where it took each as it was written.

use crate::expand::ids::{OutputId, PlacementId, SymbolValueId};
use crate::expand::line::At;
use crate::id::IdVec;
use crate::text::Span;
use rustc_hash::FxHashMap;

#[derive(Debug, Default)]
pub struct Assembled {
    pub statements: IdVec<PlacementId, Placement>,
    /// One row for each time that a symbol got a value.
    pub symbols: IdVec<SymbolValueId, SymbolValue>,
    /// Conditional lines, and those that they skipped, while the listing was to show them.
    pub unassembled: Vec<UnassembledLine>,
    /// All the bytes, in the order of their statements. Only an own assembler makes any.
    pub code: Vec<u8>,
    /// For each entry of the symbol table, in order of first definition, its values.
    entries: Vec<Vec<SymbolValueId>>,
    entry_by_name: FxHashMap<String, u32>,
}

impl Assembled {
    /// The entry for the symbol that the next row of `symbols` names.
    pub(crate) fn enter(&mut self, name: &str) -> u32 {
        let next = self.entries.len() as u32;
        let entry = *self.entry_by_name.entry(name.to_uppercase()).or_insert(next);
        if entry == next {
            self.entries.push(Vec::new());
        }
        self.entries[entry as usize].push(self.symbols.next_id());
        entry
    }

    pub fn symbol_count_at(&self, step: u32) -> usize {
        self.entries.partition_point(|rows| self.symbols[rows[0]].step <= step)
    }

    /// The latest value of an entry of the symbol table.
    pub fn symbol_at(&self, step: u32, entry: usize) -> Option<&SymbolValue> {
        let rows = self.entries.get(entry)?;
        let given = rows.partition_point(|&row| self.symbols[row].step <= step);
        rows[..given].last().map(|&row| &self.symbols[row])
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub line: OutputId,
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
    /// Its place in the symbol table, which a later value keeps.
    pub entry: u32,
    /// None for a symbol that is defined but has no known number.
    pub value: Option<i64>,
    /// The output line that defines it.
    pub line: OutputId,
    pub step: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct UnassembledLine {
    /// The output line that it comes before.
    pub before: OutputId,
    pub text: Span,
    pub at: At,
    /// False for a directive that was carried out.
    pub is_skipped: bool,
}
