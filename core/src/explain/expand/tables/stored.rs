//! A line of a definition, with markers in place of its names.

use crate::expand::{DefinitionId, Field, Line};
use crate::explain::expand::pieces::{definition_pieces, is_prototype};
use crate::explain::expand::syntax::{segments, statement_tones};
use crate::explain::expand::{Item, Moment};
use crate::trace::{Segment, Tone};

/// The rows with a marker for each parameter, and all else as written.
pub fn by_position(moment: &Moment, rows: &[DefinitionId]) -> Vec<Vec<Segment>> {
    let statement = |&row: &DefinitionId| {
        let mut parts = as_written(moment, row);
        if !is_prototype(moment.record, row) {
            let line = &moment.record.definitions[row].line;
            replace(&mut parts, line, |part| marker(moment, row, part));
        }
        parts
    };
    rows.iter().map(statement).collect()
}

pub fn as_written(moment: &Moment, row: DefinitionId) -> Vec<Segment> {
    let record = moment.record;
    let line = &record.definitions[row].line;
    let tones = match is_prototype(record, row) {
        true => [Tone::Macro, Tone::Macro, Tone::Plain, Tone::Comment],
        false => statement_tones(record, line),
    };
    let target = |piece| Item::DefinitionPiece { row, piece }.target();
    segments(record, line, tones, &definition_pieces(record, row), target)
}

/// What stands for this part of a row, if it is a parameter.
pub fn marker(moment: &Moment, row: DefinitionId, part: &Segment) -> Option<String> {
    let owner = moment.record.definitions[row].owner;
    Some(moment.style.parameter(&moment.record.macros[owner], part.slot?))
}

/// Replaces parts of a line, and resizes the gaps between its fields so that they keep their columns.
pub fn replace(parts: &mut [Segment], line: &Line, marker: impl Fn(&Segment) -> Option<String>) {
    let code_end = line.fields.code_end();
    let ends = [Field::Label, Field::Operation].map(|field| line.fields.get(field).end);
    let (mut written, mut shown) = (0, 0);
    for part in parts {
        let range = written..written + part.text.len();
        if let Some(marker) = marker(part) {
            part.text = marker;
        } else if let Some(end) = ends.into_iter().chain([code_end]).find(|end| range.contains(end))
        {
            let at = end - range.start;
            let gap = part.text[at..].bytes().take_while(|&byte| byte == b' ').count();
            // One blank only parts two words. It makes no column.
            if gap > 1 || (gap == 1 && end == code_end) {
                let wanted = (gap + written).saturating_sub(shown).max(1);
                part.text.replace_range(at..at + gap, &" ".repeat(wanted));
            }
        }
        (written, shown) = (range.end, shown + part.text.len());
    }
}
