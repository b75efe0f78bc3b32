//! Following a sequence symbol between the line that it marks and the jumps that name it.

use super::search::Search;
use crate::expand::{At, DefinitionId, Origin};
use crate::explain::expand::item::Item;
use crate::explain::expand::pieces::{definition_pieces, typed_sequences};
use crate::text::{clipped, counted};

impl Search<'_> {
    /// `name` stands in this row of DEFTAB.
    pub(super) fn sequence(&mut self, row: DefinitionId, name: &str) {
        let record = self.record;
        let owner = &record.macros[record.definitions[row].owner];
        let is_it = |text: &str| text.eq_ignore_ascii_case(name);
        let marked = owner.sequences.iter().find(|each| is_it(record.text(each.name)));
        let marked = marked.map(|each| each.row);
        let mut jumps = 0;
        let others = owner.lines.iter().filter(|&row| Some(row) != marked);
        for row in marked.into_iter().chain(others) {
            let text = record.text(record.definitions[row].line.text);
            for (found, piece) in definition_pieces(record, row).into_iter().zip(0..) {
                if found.origin != Origin::Sequence || !is_it(&text[found.range.clone()]) {
                    continue;
                }
                self.found.definitions.add(row);
                self.found.pieces.push(Item::DefinitionPiece { row, piece });
                jumps += usize::from(
                    Some(row) != marked || !text[..found.range.start].trim().is_empty(),
                );
                let typed = typed_sequences(record, row).into_iter();
                typed
                    .filter(|span| is_it(record.text(*span)))
                    .for_each(|span| self.light_span(span));
            }
        }
        let line =
            marked.map_or("no line".to_owned(), |row| self.moment.place(At::Definition(row)));
        self.found.step = self.reading_of(At::Definition(marked.unwrap_or(row)));
        self.found.sentence =
            format!("{} marks {line}, and is named by {}.", clipped(name), counted(jumps, "jump"));
    }
}
