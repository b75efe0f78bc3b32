//! Pairs each substituted piece of a line with what its body line has in that place.

use super::Moment;
use super::pieces::{Piece, definition_pieces};
use crate::expand::{At, Origin};
use std::ops::Range;

impl Moment<'_> {
    /// For each of `pieces`, what it was made from, as the style shows it: `?1`, `?2[&I]`, `N'#2`.
    /// `None` outside a body, and wherever the two lines cannot be paired for certain.
    pub(super) fn made_from(&self, at: At, pieces: &[Piece]) -> Option<Vec<String>> {
        let At::Definition(row) = at else { return None };
        let (record, stored) = (self.record, &self.record.definitions[row as usize]);
        let (text, owner) = (record.text(stored.line.text), &record.macros[stored.owner as usize]);
        let subscript = record.notation.profile().subscript;
        let mut written = definition_pieces(record, row);
        written.retain(|piece| piece.origin != Origin::Sequence);
        let mut rest = written.as_slice();
        let mut done = 0;
        let mut found = Vec::new();
        for piece in pieces {
            if let Origin::CallLabel(_) = piece.origin {
                found.push(String::new());
                continue;
            }
            let Piece { range, origin } = whole(text, done, rest.first()?, subscript)?;
            if origin != piece.origin {
                return None;
            }
            let within = rest.partition_point(|inner| inner.range.start < range.end);
            done = range.end;
            let position = |slot| self.style.parameter(owner, slot);
            found.push(by_position(text, range, rest.split_off(..within)?, position)?);
        }
        rest.is_empty().then_some(found)
    }
}

/// A reference with its subscript, or with the count that is taken of it.
fn whole(text: &str, done: usize, piece: &Piece, subscript: Option<[char; 2]>) -> Option<Piece> {
    const COUNT: &str = "%NITEMS";
    let Range { start, mut end } = piece.range;
    let Some([open, close]) = subscript else { return Some(piece.clone()) };
    let before = text.get(done..start)?;
    let counting = before.rfind('%').filter(|&percent| {
        before[percent..].get(..COUNT.len()).is_some_and(|word| word.eq_ignore_ascii_case(COUNT))
    });
    if let Some(start) = counting.map(|percent| done + percent) {
        return Some(Piece {
            range: start..closed(text, start, '(', ')')?,
            origin: Origin::Variable,
        });
    }
    if piece.origin != Origin::UniqueLabel && text[end..].starts_with(open) {
        end = closed(text, end, open, close)?;
    }
    let attribute =
        before.strip_suffix('\'').and_then(|rest| rest.strip_suffix(['N', 'K', 'n', 'k']));
    Some(match attribute.filter(|rest| !rest.ends_with(char::is_alphanumeric)) {
        Some(_) => Piece { range: start - 2..end, origin: Origin::Variable },
        None => Piece { range: start..end, origin: piece.origin },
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

fn by_position(
    text: &str,
    mut range: Range<usize>,
    pieces: &[Piece],
    position: impl Fn(u16) -> String,
) -> Option<String> {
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
