//! The boundary of the Assemble view. A `listed` number is a row of the listing, from 0.

mod assembling;
mod detail;
mod in_step;
mod linked;
mod origin;
mod records;
mod rows;
mod tables;

pub use linked::{FileProblem, Linked};

use crate::offsets::Offsets;
use detail::ListedDetail;
use macrolab::assemble::{Assembly, Listing};
use macrolab::debug::Program;
use origin::{first_output_of, source_line_at};
use records::{RecordIndex, RecordRows};
use rows::{ListedRow, ListedRows, SymbolRow, SymbolRows};
use serde::Serialize;
use std::ops::Range;
use std::rc::Rc;
use tables::AssemblyTables;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The assembly of a linked program. It outlives that handle; `free` it too.
#[wasm_bindgen]
pub struct Assembled {
    program: Rc<Program>,
    offsets: Rc<Offsets>,
    records: RecordIndex,
}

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

#[wasm_bindgen]
impl Assembled {
    #[wasm_bindgen(constructor)]
    pub fn new(linked: &Linked) -> Self {
        let records = RecordIndex::new(&linked.program.assembly);
        Self { program: linked.program.clone(), offsets: linked.offsets.clone(), records }
    }

    pub fn summary(&self) -> Result<Ts<AssemblySummary>, JsError> {
        let Assembly { rows, symbols, object, diagnostics, .. } = &*self.program.assembly;
        let first_code = rows.iter().find(|row| !row.code.is_empty());
        let summary = AssemblySummary {
            listed: self.listing().count() as u32,
            records: self.records.count() as u32,
            symbols: symbols.len() as u32,
            sections: object.sections.len() as u32,
            bytes: object.sections.iter().fold(0, |sum, each| each.length.saturating_add(sum)),
            failed: diagnostics.has_errors()
                || self.program.expansion.diagnostics.has_errors()
                || self.program.expansion.cut_short,
            first_code: first_code.map(|row| self.listing().index_of_row(row) as u32),
        };
        Ok(summary.into_ts()?)
    }

    pub fn tables(&self) -> Result<Ts<AssemblyTables>, JsError> {
        Ok(AssemblyTables::new(self.listing(), &self.program.image).into_ts()?)
    }

    /// As `macrolab asm --listing` prints it.
    #[wasm_bindgen(js_name = listingText)]
    pub fn listing_text(&self) -> String {
        self.listing().to_string()
    }

    /// As `macrolab asm` prints it. It has gaps if the summary says `failed`.
    #[wasm_bindgen(js_name = objectText)]
    pub fn object_text(&self) -> String {
        self.program.assembly.object.to_string()
    }

    /// Rows that come from `source_line`, counted from 1, are marked as related.
    #[wasm_bindgen(js_name = listedRows)]
    pub fn listed_rows(
        &self,
        first: u32,
        count: u32,
        source_line: Option<u32>,
    ) -> Result<Ts<ListedRows>, JsError> {
        let listing = self.listing();
        let rows = window(first, count, listing.count());
        let rows = rows.map(|index| ListedRow::new(listing, index, source_line)).collect();
        Ok(ListedRows { rows }.into_ts()?)
    }

    #[wasm_bindgen(js_name = recordRows)]
    pub fn record_rows(&self, first: u32, count: u32) -> Result<Ts<RecordRows>, JsError> {
        let rows = window(first, count, self.records.count());
        let rows = rows.map(|index| self.records.row(self.listing(), index)).collect();
        Ok(RecordRows { rows }.into_ts()?)
    }

    #[wasm_bindgen(js_name = symbolRows)]
    pub fn symbol_rows(&self, first: u32, count: u32) -> Result<Ts<SymbolRows>, JsError> {
        let symbols = &self.program.assembly.symbols;
        let rows = symbols[window(first, count, symbols.len())].iter();
        let rows = rows.map(|symbol| SymbolRow::new(self.listing(), symbol)).collect();
        Ok(SymbolRows { rows }.into_ts()?)
    }

    /// Absent past the end of the listing.
    pub fn detail(&self, listed: u32) -> Result<Option<Ts<ListedDetail>>, JsError> {
        if listed as usize >= self.listing().count() {
            return Ok(None);
        }
        let row = self.listing().row(listed as usize);
        Ok(Some(ListedDetail::new(self, &row).into_ts()?))
    }

    /// The first listed row that comes from the line of source with this character.
    #[wasm_bindgen(js_name = listedAt)]
    pub fn listed_at(&self, offset: u32) -> Option<u32> {
        let written = first_output_of(&self.program.expansion, self.source_line_at(offset) - 1)?;
        Some(self.listing().index_of_line(written) as u32)
    }

    /// Counted from 1.
    #[wasm_bindgen(js_name = sourceLineAt)]
    pub fn source_line_at(&self, offset: u32) -> u32 {
        source_line_at(&self.program.expansion, &self.offsets, offset)
    }

    fn listing(&self) -> Listing<'_> {
        Listing { expansion: &self.program.expansion, assembly: &self.program.assembly }
    }
}

fn window(first: u32, count: u32, total: usize) -> Range<usize> {
    total.min(first as usize)..total.min(first.saturating_add(count) as usize)
}
