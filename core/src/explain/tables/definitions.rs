//! DEFTAB, with each parameter shown by its position.

use super::{Header, Role, Table};
use crate::expand::{At, Event, Macro};
use crate::explain::pieces::{definition_pieces, is_prototype};
use crate::explain::references::position;
use crate::explain::row::cell;
use crate::explain::syntax::{segments, statement_tones};
use crate::explain::{Moment, Relatives, Row, Segment, Target, Tone, branches};
use std::ops::Range;

pub struct Definitions;

impl Table for Definitions {
    fn header(&self) -> Header {
        Header {
            id: "deftab",
            role: Role::Definitions,
            heading: "DEFTAB",
            variant: None,
            columns: &["Line", "Statement"],
            placeholder: "Definitions are stored here as they are read.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.sizes.definitions
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let in_view = |called: &Macro| {
            let lines = called.lines.range();
            lines.start < window.end && window.start < lines.end
        };
        let decisions = moment.decisions_in(in_view);
        let row = |row: u32| {
            let at = At::Definition(row);
            let decided = decisions.iter().find(|decision| decision.at == at);
            Row {
                cells: vec![cell(row + 1, Tone::Muted), statement(moment, row)],
                target: Some(Target::Definition { row }),
                new: record.definitions[row as usize].step == moment.step,
                skipped: decisions.iter().any(|made| branches::skipped_by(made).contains(&at)),
                // The pane is narrow, and the source shows the condition with its values.
                note: decided.copied().and_then(branches::value).map(|value| value.to_string()),
                ..Row::default()
            }
        };
        (window.start as u32..window.end as u32).map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        match moment.event {
            Event::Store(row) => Some(row as usize),
            _ => moment.stack.first().map(|frame| frame.pointer as usize),
        }
    }

    fn related_row(&self, moment: &Moment, relatives: &Relatives) -> Option<usize> {
        relatives.definitions.foremost(moment.sizes.definitions)
    }

    fn facts(&self, moment: &Moment) -> Vec<(&'static str, String)> {
        vec![("LEVEL", moment.record.level_at(moment.step).to_string())]
    }
}

fn statement(moment: &Moment, row: u32) -> Vec<Segment> {
    let record = moment.record;
    let stored = &record.definitions[row as usize];
    let pieces = definition_pieces(record, row);
    let cut = |tones| {
        segments(record, &stored.line, tones, &pieces, |piece| Target::DefinitionPiece {
            row,
            piece,
        })
    };
    if is_prototype(record, row) {
        return cut([Tone::Macro, Tone::Macro, Tone::Plain, Tone::Comment]);
    }
    let mut parts = cut(statement_tones(record, &stored.line));
    // `?1` is shorter than most names, and the remark should stay in its column.
    let mut saved = 0;
    for part in &mut parts {
        if let Some(slot) = part.slot {
            let name = std::mem::replace(&mut part.text, position(slot));
            saved += name.len().saturating_sub(part.text.len());
        } else if part.tone == Tone::Comment {
            part.text.insert_str(0, &" ".repeat(std::mem::take(&mut saved)));
        }
    }
    parts
}
