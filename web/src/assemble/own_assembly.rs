//! The Assemble view of a notation that has its own assembler. It answers as `Assembled` does.

use super::detail::ListedDetail;
use super::origin::{calling_lines, comes_from, first_output_of, source_line_at};
use super::records::{RecordFieldKind, RecordPiece, RecordRow, RecordRows};
use super::rows::{
    AssemblySummary, ListedKind, ListedRow, ListedRows, SymbolRow, SymbolRows, window,
};
use crate::expand::Session;
use crate::offsets::Offsets;
use macrolab::assemble::{Entry, OwnAssembly, StoredByte, pairs};
use macrolab::expand::{Expansion, Field, FrameId, SymbolValue};
use std::ops::Range;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// It outlives the session; `free` it too.
#[wasm_bindgen]
pub struct OwnAssembled {
    expansion: Rc<Expansion>,
    offsets: Rc<Offsets>,
    result: OwnAssembly,
    /// Which of the stored bytes each row of the dump shows.
    dump: Vec<Range<usize>>,
}

const BYTES_IN_A_ROW: u32 = 16;
const BYTES_LISTED: usize = 4;

#[wasm_bindgen]
impl OwnAssembled {
    #[wasm_bindgen(constructor)]
    pub fn new(session: &Session) -> Result<Self, JsError> {
        let expansion = session.expansion().ok_or_else(|| JsError::new("still expanding"))?;
        let result = OwnAssembly::new(&expansion);
        let rows = result.memory.chunk_by(|one, next| {
            next.address == one.address + 1 && !next.address.is_multiple_of(BYTES_IN_A_ROW)
        });
        let dump = rows.scan(0, |end, row| {
            *end += row.len();
            Some(*end - row.len()..*end)
        });
        Ok(Self { dump: dump.collect(), expansion, offsets: session.offsets(), result })
    }

    pub fn summary(&self) -> Result<Ts<AssemblySummary>, JsError> {
        let Self { expansion, result, dump, .. } = self;
        let first_code = result.memory.iter().map(|byte| byte.line).min();
        let summary = AssemblySummary {
            listed: result.count() as u32,
            records: dump.len() as u32,
            symbols: result.symbols.len() as u32,
            sections: 1,
            bytes: result.memory.len() as u32,
            failed: expansion.diagnostics.has_errors() || expansion.cut_short,
            first_code: first_code.map(|line| result.index_of_line(line)),
        };
        Ok(summary.into_ts()?)
    }

    /// As `macrolab asm --listing` prints it.
    #[wasm_bindgen(js_name = listingText)]
    pub fn listing_text(&self) -> Result<String, JsError> {
        let mut bytes = Vec::new();
        self.result.write_listing(&self.expansion, &mut bytes)?;
        Ok(String::from_utf8(bytes)?)
    }

    /// Each field keeps the blanks before it.
    #[wasm_bindgen(js_name = listedRows)]
    pub fn listed_rows(
        &self,
        first: u32,
        count: u32,
        source_line: Option<u32>,
    ) -> Result<Ts<ListedRows>, JsError> {
        let rows = window(first, count, self.result.count());
        let rows = rows.map(|index| self.listed_row(index, source_line)).collect();
        Ok(ListedRows { rows }.into_ts()?)
    }

    /// Memory, a run of addresses to a row.
    #[wasm_bindgen(js_name = recordRows)]
    pub fn record_rows(&self, first: u32, count: u32) -> Result<Ts<RecordRows>, JsError> {
        let rows = self.dump[window(first, count, self.dump.len())].iter();
        let rows = rows.map(|bytes| self.dump_row(&self.result.memory[bytes.clone()])).collect();
        Ok(RecordRows { rows }.into_ts()?)
    }

    #[wasm_bindgen(js_name = symbolRows)]
    pub fn symbol_rows(&self, first: u32, count: u32) -> Result<Ts<SymbolRows>, JsError> {
        let symbols = &self.result.symbols;
        let rows = symbols[window(first, count, symbols.len())].iter();
        Ok(SymbolRows { rows: rows.map(|symbol| self.symbol_row(symbol)).collect() }.into_ts()?)
    }

    /// Absent past the end of the listing.
    pub fn detail(&self, listed: u32) -> Result<Option<Ts<ListedDetail>>, JsError> {
        let Self { expansion, result, dump, .. } = self;
        if listed as usize >= result.count() {
            return Ok(None);
        }
        let row = result.row(expansion, listed as usize);
        let is_here = |line| row.entry == Entry::Output(line);
        let byte = result.memory.iter().position(|byte| is_here(byte.line));
        let detail = ListedDetail {
            line: expansion.source_line_of(row.at) + 1,
            calls: calling_lines(expansion, self.frame_of(row.entry)).collect(),
            record: byte.map(|byte| dump.partition_point(|bytes| bytes.end <= byte) as u32),
            symbol: result.symbols.iter().position(|it| is_here(it.line)).map(|at| at as u32),
            bits: Vec::new(),
            sum: None,
            sentences: Vec::new(),
        };
        Ok(Some(detail.into_ts()?))
    }

    /// The first listed row that comes from the line of source with this character.
    #[wasm_bindgen(js_name = listedAt)]
    pub fn listed_at(&self, offset: u32) -> Option<u32> {
        let line = self.source_line_at(offset) - 1;
        if let Some(written) = first_output_of(&self.expansion, line) {
            return Some(self.result.index_of_line(written));
        }
        let unassembled = &self.expansion.assembled.as_ref()?.unassembled;
        let index =
            unassembled.iter().position(|it| self.expansion.source_line_of(it.at) == line)?;
        Some(u32::from(unassembled[index].before) + index as u32)
    }

    /// Counted from 1.
    #[wasm_bindgen(js_name = sourceLineAt)]
    pub fn source_line_at(&self, offset: u32) -> u32 {
        source_line_at(&self.expansion, &self.offsets, offset)
    }
}

impl OwnAssembled {
    fn listed_row(&self, index: usize, source_line: Option<u32>) -> ListedRow {
        let row = self.result.row(&self.expansion, index);
        let whole = row.text.len();
        let (kind, ends) = match row.entry {
            Entry::Unassembled(_) if row.is_skipped => (ListedKind::Skipped, [0; 3]),
            Entry::Unassembled(_) => (ListedKind::Directive, [0, whole, whole]),
            Entry::Output(line) => match &self.expansion.output[line] {
                written if written.is_statement() => {
                    let fields = written.line.fields;
                    let end = |field| fields.get(field).end;
                    let ends = [end(Field::Label), end(Field::Operation), fields.code_end()];
                    (ListedKind::Instruction, ends)
                }
                _ => (ListedKind::Comment, [0; 3]),
            },
        };
        let mut start = 0;
        let [label, operation, operand, remark] = [ends[0], ends[1], ends[2], whole].map(|end| {
            let part = &row.text[start..end.clamp(start, whole)];
            start += part.len();
            part.to_owned()
        });
        let frame = self.frame_of(row.entry);
        ListedRow {
            kind,
            location: row.location.map(|value| format!("{value:04X}")).unwrap_or_default(),
            code: match row.code.len() {
                0..=BYTES_LISTED => pairs(row.code),
                _ => pairs(&row.code[..BYTES_LISTED - 1]) + " …",
            },
            label,
            operation,
            operand,
            remark,
            failed: false,
            related: source_line
                .is_some_and(|line| comes_from(&self.expansion, row.at, frame, line)),
        }
    }

    fn frame_of(&self, entry: Entry) -> Option<FrameId> {
        match entry {
            Entry::Output(line) => self.expansion.output[line].frame,
            Entry::Unassembled(_) => None,
        }
    }

    fn dump_row(&self, bytes: &[StoredByte]) -> RecordRow {
        let address = RecordPiece {
            text: format!("{:04X} ", bytes[0].address),
            field: RecordFieldKind::Address,
            title: "Address".into(),
            listed: None,
        };
        let stored = bytes.iter().map(|byte| RecordPiece {
            text: pairs(&[byte.value]),
            field: RecordFieldKind::Code,
            title: format!("{} at {:04X}", byte.value, byte.address),
            listed: Some(self.result.index_of_line(byte.line)),
        });
        RecordRow { pieces: [address].into_iter().chain(stored).collect() }
    }

    fn symbol_row(&self, symbol: &SymbolValue) -> SymbolRow {
        let written = &self.expansion.output[symbol.line].line;
        let is_label = self.expansion.field(written, Field::Label).ends_with(':');
        let (value, kind) = match symbol.value {
            Some(value) if is_label => (format!("{value:04X}"), "address"),
            Some(value) => (value.to_string(), "decimal"),
            None => (String::new(), "unknown"),
        };
        SymbolRow {
            name: self.expansion.text(symbol.name).into(),
            value,
            kind: kind.into(),
            section: String::new(),
            listed: self.result.index_of_line(symbol.line),
        }
    }
}
