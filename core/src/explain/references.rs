//! Pairs each substituted piece of a line with what its body line has in that place.

use super::pieces::{Piece, definition_pieces};
use crate::expand::{At, Expansion, Origin};
use std::ops::Range;

/// For each of `pieces`, what it was made from, as DEFTAB shows it: `?1`, `?2[&I]`, `%NITEMS(?2)`.
/// `None` outside a body, and wherever the two lines cannot be paired for certain.
pub(super) fn made_from(record: &Expansion, at: At, pieces: &[Piece]) -> Option<Vec<String>> {
    let At::Definition(row) = at else { return None };
    let text = record.text(record.definitions[row as usize].line.text);
    let written = definition_pieces(record, row);
    let mut rest = written.as_slice();
    let mut done = 0;
    let mut found = Vec::new();
    for piece in pieces {
        if let Origin::CallLabel(_) = piece.origin {
            found.push(String::new());
            continue;
        }
        let Piece { range, origin } = whole(text, done, rest.first()?)?;
        if origin != piece.origin {
            return None;
        }
        let within = rest.partition_point(|inner| inner.range.start < range.end);
        done = range.end;
        found.push(by_position(text, range, rest.split_off(..within)?)?);
    }
    rest.is_empty().then_some(found)
}

/// How a parameter is shown.
pub(super) fn position(slot: impl Into<usize>) -> String {
    format!("?{}", slot.into() + 1)
}

/// A reference with its subscript, or with the count that is taken of it.
fn whole(text: &str, done: usize, piece: &Piece) -> Option<Piece> {
    const COUNT: &str = "%NITEMS";
    let Range { start, end } = piece.range;
    let before = text.get(done..start)?;
    let counting = before.rfind('%').filter(|&percent| {
        before[percent..].get(..COUNT.len()).is_some_and(|word| word.eq_ignore_ascii_case(COUNT))
    });
    Some(match counting.map(|percent| done + percent) {
        Some(start) => {
            Piece { range: start..closed(text, start, '(', ')')?, origin: Origin::Variable }
        }
        None if text[end..].starts_with('[') => {
            Piece { range: start..closed(text, end, '[', ']')?, origin: piece.origin }
        }
        None => piece.clone(),
    })
}

/// The end of the first bracket at or after `from`.
fn closed(text: &str, from: usize, open: char, close: char) -> Option<usize> {
    let mut depth = 0;
    text[from..].match_indices([open, close]).find_map(|(offset, bracket)| {
        depth += if bracket.starts_with(open) { 1 } else { -1 };
        (depth == 0).then_some(from + offset + 1)
    })
}

fn by_position(text: &str, mut range: Range<usize>, pieces: &[Piece]) -> Option<String> {
    let mut shown = String::new();
    for piece in pieces {
        if let Some(slot) = piece.slot() {
            shown += text.get(range.start..piece.range.start)?;
            shown += &position(slot);
            range.start = piece.range.end;
        }
    }
    Some(shown + text.get(range)?)
}
