//! The parameters that a prototype declares.

use super::listed::coloured;
use super::{Fact, arguments};
use crate::expand::{Event, Expansion};
use crate::explain::pieces::{Piece, definition_pieces, is_prototype};
use crate::explain::{Book, Moment, Row, Target};
use crate::text::clipped;

/// A macro's parameters by number. Those of the line just stored are current.
pub fn rows(moment: &Moment, index: Option<usize>) -> Vec<Row> {
    let Some(index) = index else { return Vec::new() };
    let (record, owner) = (moment.record, &moment.record.macros[index]);
    let (targets, stored) = (declarations(record, index), just_stored(moment));
    let row = |slot: usize| {
        let name = record.text(owner.parameters[slot].name);
        let name = if moment.style.book == Book::Dhamdhere { bare(name) } else { name };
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
    arguments::in_order(owner).map(row).collect()
}

/// Says whose parameters they are.
pub fn subject(moment: &Moment, index: Option<usize>) -> Vec<Fact> {
    let name = |index: usize| clipped(moment.record.text(moment.record.macros[index].name));
    index.map(|index| ("Macro", name(index))).into_iter().collect()
}

/// A name without the sign that says what kind it is.
pub fn bare(name: &str) -> &str {
    name.trim_start_matches(['&', '.'])
}

/// For each parameter of a macro, the place in its prototype that declares it.
pub fn declarations(record: &Expansion, index: usize) -> Vec<Target> {
    let owner = &record.macros[index];
    let mut targets = vec![Target::Macro { row: index as u32 }; owner.parameters.len()];
    let row = owner.lines.start;
    if (row as usize) < record.definitions.len() {
        for (found, piece) in definition_pieces(record, row).iter().zip(0..) {
            if let Some(target) = found.slot().and_then(|slot| targets.get_mut(usize::from(slot))) {
                *target = Target::DefinitionPiece { row, piece };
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
