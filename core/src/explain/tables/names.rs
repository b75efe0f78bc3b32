//! NAMTAB.

use super::{Header, Role, Table};
use crate::expand::Event;
use crate::expand::Expansion;
use crate::explain::row::cell;
use crate::explain::{Moment, Pointers, Relatives, Row, Target, Tone};
use std::ops::Range;

pub struct Names;

impl Table for Names {
    fn header(&self) -> Header {
        Header {
            id: "namtab",
            role: Role::Names,
            heading: "NAMTAB",
            variant: None,
            columns: &["Name", "First", "Last"],
            placeholder: "No macro is defined yet.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.sizes.macros
    }

    fn room(&self, record: &Expansion) -> Option<usize> {
        Some(record.macros.len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let past = |step: Option<u32>| step.is_some_and(|step| step <= moment.step);
        let row = |index: usize| {
            let entry = &moment.record.macros[index];
            let last = past(entry.completed).then(|| entry.lines.end - 1);
            Row {
                cells: vec![
                    cell(moment.record.text(entry.name), Tone::Macro),
                    cell(entry.lines.start + 1, Tone::Plain),
                    last.map(|last| cell(last + 1, Tone::Plain)).unwrap_or_default(),
                ],
                target: Some(Target::Macro { row: index as u32 }),
                new: entry.step == moment.step || entry.completed == Some(moment.step),
                skipped: past(entry.replaced),
                note: past(entry.replaced).then(|| "replaced".to_owned()),
                pointers: Some(Pointers { first: entry.lines.start, last }),
                ..Row::default()
            }
        };
        window.map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        match moment.event {
            Event::Define(row) | Event::EndDefine(row) | Event::Found(row) => Some(row as usize),
            _ if moment.record.level_at(moment.step) > 0 => moment.sizes.macros.checked_sub(1),
            _ => moment.top().map(|frame| moment.record.frame(frame).called as usize),
        }
    }

    fn related_row(&self, moment: &Moment, relatives: &Relatives) -> Option<usize> {
        relatives.macros.foremost(moment.sizes.macros)
    }
}
