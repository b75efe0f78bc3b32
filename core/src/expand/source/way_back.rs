//! From a cleaned line back to what was typed, for messages and for remarks.

use super::cleanup::Cleaned;
use crate::expand::limits;
use crate::expand::line::{Field, Fields, Line};
use crate::expand::record::Expansion;
use crate::text::Span;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct WayBack {
    /// The lines that were cleaned and have not been split yet.
    unsplit: FxHashMap<u32, Cleaned>,
    look_alikes: Option<LookAlikes>,
}

/// Letters such as the Cyrillic `А`, which statements have in the place of Latin ones.
#[derive(Clone, Copy)]
pub struct LookAlikes {
    pub first: char,
    /// Where the first was typed.
    pub span: Span,
    pub count: usize,
}

impl WayBack {
    pub fn remember(&mut self, index: u32, cleaned: Cleaned) {
        self.unsplit.insert(index, cleaned);
    }

    /// In the lines that have been split so far.
    pub fn look_alikes(&self) -> Option<LookAlikes> {
        self.look_alikes
    }

    /// Where the fields of a cleaned line lie in the line as typed. The first time that it is
    /// split, its remark goes back to how it was typed.
    pub fn retrace(&mut self, record: &mut Expansion, index: u32, line: &mut Line) -> Fields {
        if let Some(cleaned) = self.unsplit.remove(&index) {
            self.count_look_alikes(record.source_lines[index as usize].typed, line, &cleaned);
            restore_remark(record, index, line, cleaned);
        }
        let typed = |offset| record.typed_offset(index, offset);
        let ranges = Field::ALL.map(|field| line.fields.get(field));
        Fields::new(ranges.map(|range| typed(range.start)..typed(range.end)))
    }

    fn count_look_alikes(&mut self, typed: Span, line: &Line, cleaned: &Cleaned) {
        let in_code = cleaned.look_alikes.iter().filter(|(at, _)| *at < line.fields.code_end());
        for &(offset, first) in in_code {
            let start = usize::from(cleaned.typed_offsets[offset]);
            let span = typed.part(start..start + first.len_utf8());
            self.look_alikes.get_or_insert(LookAlikes { first, span, count: 0 }).count += 1;
        }
    }
}

fn restore_remark(record: &mut Expansion, index: u32, line: &mut Line, mut cleaned: Cleaned) {
    let typed = record.text(record.source_lines[index as usize].typed);
    let remark = line.fields.get(Field::Remark);
    // A comment mark is kept as it was read: a typed `•` stays a full stop.
    let has_mark = cleaned.text[remark.clone()].starts_with(['.', ';', '*', '/']);
    let start = remark.start + usize::from(has_mark);
    let as_typed =
        usize::from(cleaned.typed_offsets[start])..usize::from(cleaned.typed_offsets[remark.end]);
    let is_changed = typed[as_typed.clone()] != cleaned.text[start..remark.end];
    if is_changed && start + as_typed.len() <= limits::LINE_BYTES {
        cleaned.text.truncate(start);
        cleaned.typed_offsets.truncate(start);
        cleaned.keep(typed, as_typed.clone());
        cleaned.typed_offsets.push(as_typed.end as u16);
        line.fields.set(Field::Remark, remark.start..cleaned.text.len());
        line.text = record.keep_text(&cleaned.text);
    }
    record.typed_offsets.insert(index, cleaned.typed_offsets.into());
}
