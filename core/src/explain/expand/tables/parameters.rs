//! The parameters that a prototype declares.

use super::simple::{coloured, first_related, room_for_largest};
use super::{Header, TableView, arguments};
use crate::expand::{Event, Expansion, MacroId};
use crate::explain::expand::declared::bare;
use crate::explain::expand::pieces::{Piece, definition_pieces, is_prototype};
use crate::explain::expand::style::{in_order, position_of};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Fact, Row, Target};
use std::ops::Range;

/// One macro's parameters by number. Those of the line just stored are current.
pub struct Parameters {
    pub header: Header,
    /// Whose they are, as a row of the record's `macros`.
    pub subject: fn(&Moment) -> Option<MacroId>,
}

impl TableView for Parameters {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        (self.subject)(moment).map_or(0, |id| moment.record.macros[id].parameters.len())
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        room_for_largest(moment.record, |owner| owner.parameters.len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let Some(id) = (self.subject)(moment) else { return Vec::new() };
        let (record, owner) = (moment.record, &moment.record.macros[id]);
        let (targets, stored) = (declarations(record, id), just_stored(moment));
        let row = |slot: usize| {
            let name = record.text(owner.parameters[slot].name);
            let name = if moment.conventions().lists_bare_names { bare(name) } else { name };
            Row {
                cells: vec![
                    coloured(arguments::index_of(moment.style, owner, slot), slot, targets[slot]),
                    coloured(name, slot, targets[slot]),
                ],
                target: Some(targets[slot]),
                current: stored.contains(&slot),
                new: owner.step == moment.step,
                ..Row::default()
            }
        };
        in_order(owner).take(window.end).skip(window.start).map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        let owner = &moment.record.macros[(self.subject)(moment)?];
        if owner.step == moment.step {
            return (!owner.parameters.is_empty()).then_some(0);
        }
        just_stored(moment).into_iter().map(|slot| position_of(owner, slot)).min()
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        first_related(self, moment, relatives)
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        let name = |id: MacroId| ("Macro", moment.quote(moment.record.macros[id].name));
        (self.subject)(moment).map(name).into_iter().collect()
    }
}

/// For each parameter of a macro, the place in its prototype that declares it.
pub fn declarations(record: &Expansion, id: MacroId) -> Vec<Target> {
    let owner = &record.macros[id];
    let mut targets = vec![Item::Macro { row: id }.target(); owner.parameters.len()];
    let row = owner.lines.start;
    if !owner.lines.is_empty() {
        for (found, piece) in definition_pieces(record, row).iter().zip(0..) {
            if let Some(target) = found.slot().and_then(|slot| targets.get_mut(usize::from(slot))) {
                *target = Item::DefinitionPiece { row, piece }.target();
            }
        }
    }
    targets
}

fn just_stored(moment: &Moment) -> Vec<usize> {
    match moment.event {
        Event::Store(row) if !is_prototype(moment.record, row) => {
            let pieces = definition_pieces(moment.record, row);
            pieces.iter().filter_map(Piece::slot).map(usize::from).collect()
        }
        _ => Vec::new(),
    }
}
