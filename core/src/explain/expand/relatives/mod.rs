//! What to light in every pane when the user points at something in one.

mod argument;
mod found;
mod line;
mod lit;
mod search;
mod sequence;
mod variable;

pub use found::FoundRelatives;

use super::pieces::definition_pieces;
use super::{Item, Moment};
use crate::expand::Origin;
use crate::trace::Target;
use search::Search;

impl Moment<'_> {
    pub fn relatives(&self, target: Target) -> FoundRelatives {
        let mut search =
            Search { moment: self, record: self.record, found: FoundRelatives::default() };
        match (target, Item::of(target)) {
            (Target::Source { offset }, _) if offset as usize <= self.record.source().len() => {
                search.source(offset)
            }
            (_, Some(item)) if item.is_in(self.record) => search.follow(item),
            _ => {}
        }
        search.found
    }
}

impl Search<'_> {
    fn follow(&mut self, item: Item) {
        match item {
            Item::Output { line } => self.output_line(line),
            Item::OutputPiece { line, piece } => self.output_piece(line, piece),
            Item::Definition { row } => self.definition(row),
            Item::DefinitionPiece { row, piece } => {
                let pieces = definition_pieces(self.record, row);
                let text = self.record.text(self.record.definitions[row].line.text);
                match pieces.get(piece as usize).map(|piece| (piece.origin, piece.range.clone())) {
                    Some((Origin::Argument(slot), _)) => self.parameter(row, slot),
                    Some((Origin::Sequence, range)) => self.sequence(row, &text[range]),
                    _ => self.definition(row),
                }
            }
            Item::Macro { row } => self.defined(row),
            Item::Frame { frame } => self.call(frame),
            Item::Argument { frame, slot } => self.argument(frame, slot),
            Item::Assignment { row } => self.assignment(row),
        }
    }
}
