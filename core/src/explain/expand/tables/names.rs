//! The table of macro names, and Beck's form of it.

use super::{Header, Role, TableView, simple};
use crate::expand::{DefinitionId, Event, MacroId};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Fact, Pointers, Row, Segment, Tone, cell};
use std::ops::Range;

pub type Cells = Vec<Vec<Segment>>;

pub struct Names {
    pub header: Header,
    /// For each macro of a window.
    pub cells: fn(&Moment, Range<usize>) -> Vec<Cells>,
    pub facts: fn(&Moment) -> Vec<Fact>,
}

pub static NAMTAB: Names = Names {
    header: header("namtab", "NAMTAB", &["Name", "First", "Last"]),
    cells: |moment, window| {
        let cells = |id| {
            let last = last_row(moment, id).map(|last| moment.definition_number(last));
            let last = last.map(|last| cell(last, Tone::Plain)).unwrap_or_default();
            vec![name(moment, id), start(moment, id), last]
        };
        window.map(MacroId::new).map(cells).collect()
    },
    facts: simple::no_facts,
};

pub const fn header(
    id: &'static str,
    heading: &'static str,
    columns: &'static [&'static str],
) -> Header {
    Header::new(id, Role::Names, heading, columns, "No macro is defined yet.")
}

pub fn name(moment: &Moment, id: MacroId) -> Vec<Segment> {
    cell(moment.record.text(moment.record.macros[id].name), Tone::Macro)
}

/// The pointer to where a macro's definition starts.
pub fn start(moment: &Moment, id: MacroId) -> Vec<Segment> {
    cell(moment.definition_number(moment.record.macros[id].lines.start), Tone::Plain)
}

fn last_row(moment: &Moment, id: MacroId) -> Option<DefinitionId> {
    let entry = &moment.record.macros[id];
    entry.completed.filter(|&step| step <= moment.step).map(|_| entry.lines.end - 1)
}

impl TableView for Names {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.sizes.macros
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        Some(moment.record.macros.len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let has_end = moment.conventions().keeps_end_pointer;
        let row = |(cells, id): (Cells, MacroId)| {
            let entry = &moment.record.macros[id];
            let mut ends = [(entry.replaced, "replaced"), (entry.purged, "purged")].into_iter();
            let end = ends.find(|(step, _)| step.is_some_and(|step| step <= moment.step));
            let first = moment.shown_row(entry.lines.start) as u32;
            Row {
                cells,
                target: Some(Item::Macro { row: id }.target()),
                new: entry.step == moment.step || (has_end && entry.completed == Some(moment.step)),
                skipped: end.is_some(),
                note: end.map(|(_, how)| how.to_owned()),
                pointers: Some(Pointers {
                    first,
                    last: last_row(moment, id).filter(|_| has_end).map(u32::from),
                }),
                ..Row::default()
            }
        };
        (self.cells)(moment, window.clone())
            .into_iter()
            .zip(window.map(MacroId::new))
            .map(row)
            .collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        at_work(moment).map(MacroId::index)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        relatives.macros.foremost(moment.sizes.macros)
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        (self.facts)(moment)
    }
}

/// The macro that is being defined, looked up or expanded.
pub fn at_work(moment: &Moment) -> Option<MacroId> {
    match moment.event {
        Event::Define(row) | Event::EndDefine(row) | Event::Found(row) => Some(row),
        _ if moment.record.level_at(moment.step) > 0 => moment.newest_macro(),
        _ => moment.top().map(|frame| moment.record.frame(frame).called),
    }
}
