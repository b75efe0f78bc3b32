//! The handle through which the page reads a SIC/XE assembly.

use super::Linked;
use super::detail::ListedDetail;
use super::origin::{first_output_of, source_line_at};
use super::records::{RecordIndex, RecordRows};
use super::rows::{AssemblySummary, ListedRow, ListedRows, SymbolRow, SymbolRows, window};
use super::tables::AssemblyTables;
use crate::offsets::Offsets;
use macrolab::assemble::{Assembly, Listing};
use macrolab::debug::Program;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The assembly of a linked program. It outlives that handle; `free` it too.
#[wasm_bindgen]
pub struct Assembled {
    program: Rc<Program>,
    offsets: Rc<Offsets>,
    records: RecordIndex,
}

#[wasm_bindgen]
impl Assembled {
    #[wasm_bindgen(constructor)]
    pub fn new(linked: &Linked) -> Self {
        let records = RecordIndex::new(&linked.program().assembly);
        Self { program: linked.program().clone(), offsets: linked.offsets().clone(), records }
    }

    pub fn summary(&self) -> Result<Ts<AssemblySummary>, JsError> {
        Ok(self.sizes().into_ts()?)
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
        Ok(self.listed_in_view(first, count, source_line).into_ts()?)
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
        Ok(self.detail_of(listed).map(|detail| detail.into_ts()).transpose()?)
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
}

impl Assembled {
    pub(super) fn sizes(&self) -> AssemblySummary {
        let Assembly { rows, symbols, object, diagnostics, .. } = &*self.program.assembly;
        let first_code = rows.iter().find(|row| !row.code.is_empty());
        AssemblySummary {
            listed: self.listing().count() as u32,
            records: self.records.count() as u32,
            symbols: symbols.len() as u32,
            sections: object.sections.len() as u32,
            bytes: object.sections.iter().fold(0, |sum, each| each.length.saturating_add(sum)),
            failed: diagnostics.has_errors()
                || self.program.expansion.diagnostics.has_errors()
                || self.program.expansion.cut_short,
            first_code: first_code.map(|row| self.listing().index_of_row(row) as u32),
        }
    }

    pub(super) fn listed_in_view(
        &self,
        first: u32,
        count: u32,
        source_line: Option<u32>,
    ) -> ListedRows {
        let listing = self.listing();
        let rows = window(first, count, listing.count());
        let rows = rows.map(|index| ListedRow::new(listing, index, source_line)).collect();
        ListedRows { rows }
    }

    pub(super) fn detail_of(&self, listed: u32) -> Option<ListedDetail> {
        let (listing, listed) = (self.listing(), listed as usize);
        (listed < listing.count())
            .then(|| ListedDetail::new(&self.program, &self.records, &listing.row(listed)))
    }

    fn listing(&self) -> Listing<'_> {
        Listing { expansion: &self.program.expansion, assembly: &self.program.assembly }
    }
}
