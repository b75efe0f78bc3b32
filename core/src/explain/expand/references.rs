//! What a style stores in place of a name, such as `?1`, and which of those a piece of a
//! substituted line was made from.

use super::Moment;
use super::declared::is_inner;
use super::pieces::{Piece, definition_pieces};
use crate::expand::{At, DefinitionId, Origin};
use std::ops::Range;

impl Moment<'_> {
    /// What stands for a name in a stored row, if the style numbers such names: `(E,1)`, `(S,2)`.
    pub(super) fn symbol_marker(
        &self,
        row: DefinitionId,
        origin: Origin,
        name: &str,
    ) -> Option<String> {
        if !self.conventions().numbers_symbols || is_inner(self.record, row) {
            return None;
        }
        let declared = &self.declared()[self.record.definitions[row].owner];
        let (letter, known) = match origin {
            Origin::Variable => ('E', &declared.variables),
            Origin::Sequence => ('S', &declared.sequences),
            _ => return None,
        };
        Some(format!("({letter},{})", self.style.number(known.find(name)?)))
    }

    /// What stands for a piece of a stored row, if the style does not keep it as it was written.
    pub(super) fn marker(&self, row: DefinitionId, piece: &Piece) -> Option<String> {
        let stored = &self.record.definitions[row];
        let name = &self.record.text(stored.line.text)[piece.range.clone()];
        match piece.slot() {
            Some(slot) => Some(self.style.parameter(&self.record.macros[stored.owner], slot)),
            None => self.symbol_marker(row, piece.origin, name),
        }
    }

    /// For each of `pieces`, what it was made from, as the style shows it: `?1`, `?2[&I]`, `(E,1)`.
    pub(super) fn stored_forms(&self, at: At, pieces: &[Piece]) -> Option<Vec<String>> {
        let At::Definition(row) = at else { return None };
        let written = definition_pieces(self.record, row);
        let ranges = self.made_from(at, pieces)?.into_iter();
        ranges.map(|range| self.with_markers(row, range, &written)).collect()
    }

    /// A part of a stored row, with the style's markers for those of its pieces that lie there.
    pub(super) fn with_markers(
        &self,
        row: DefinitionId,
        mut part: Range<usize>,
        pieces: &[Piece],
    ) -> Option<String> {
        let text = self.record.text(self.record.definitions[row].line.text);
        let mut shown = String::new();
        let first = pieces.partition_point(|piece| piece.range.start < part.start);
        for piece in pieces[first..].iter().take_while(|piece| piece.range.start < part.end) {
            if let Some(marker) = self.marker(row, piece) {
                shown += text.get(part.start..piece.range.start)?;
                shown += &marker;
                part.start = piece.range.end;
            }
        }
        Some(shown + text.get(part)?)
    }

    /// For each of `pieces`, the part of the stored line that it was made from.
    /// `None` outside a body, and wherever the two lines cannot be paired for certain.
    pub(super) fn made_from(&self, at: At, pieces: &[Piece]) -> Option<Vec<Range<usize>>> {
        let At::Definition(row) = at else { return None };
        let record = self.record;
        let text = record.text(record.definitions[row].line.text);
        let subscript = record.notation.profile().subscript;
        let mut written = definition_pieces(record, row);
        written.retain(|piece| piece.origin != Origin::Sequence);
        let mut rest = written.as_slice();
        let mut done = 0;
        let mut found = Vec::new();
        for piece in pieces {
            if let Origin::CallLabel(_) = piece.origin {
                found.push(0..0);
                continue;
            }
            let Piece { range, origin } = whole(text, done, rest.first()?, subscript)?;
            if origin != piece.origin {
                return None;
            }
            let within = rest.partition_point(|inner| inner.range.start < range.end);
            done = range.end;
            rest = &rest[within..];
            found.push(range);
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
