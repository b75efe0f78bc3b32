//! The tables of names and values that each macro has for itself.

use crate::expand::{Assignment, Event, MacroId};
use crate::explain::expand::declared::{Declared, Symbol, Symbols, bare};
use crate::explain::expand::tables::parameters::Parameters;
use crate::explain::expand::tables::simple::{EMPTY, SimpleTable, first_related, no_facts, number};
use crate::explain::expand::tables::{Header, ROOM_SAMPLE, Role, TableView, names, variables};
use crate::explain::expand::{FoundRelatives, Moment};
use crate::trace::{Row, Tone, cell};
use std::ops::Range;

pub static PNTAB: Parameters = Parameters {
    header: Header::new("pntab", Role::Declarations, "PNTAB", &["#", "Name"], EMPTY),
    subject,
};

pub static EVNTAB: Mentioned = Mentioned {
    header: Header::new("evntab", Role::Declarations, "EVNTAB", &["#", "Name"], EMPTY),
    kind: |declared| &declared.variables,
    tone: Tone::Variable,
};

pub static SSNTAB: Mentioned = Mentioned {
    header: Header::new("ssntab", Role::Declarations, "SSNTAB", &["#", "Name"], EMPTY),
    kind: |declared| &declared.sequences,
    tone: Tone::Label,
};

pub static EVTAB: SimpleTable = SimpleTable {
    header: Header::new("evtab", Role::Variables, "EVTAB", &["#", "Value"], EMPTY),
    count: |moment| values(moment).len(),
    rows: value_rows,
    current: |moment| {
        let Event::Set(_) = moment.event else { return None };
        values(moment).iter().position(|set| set.is_some_and(|set| set.step == moment.step))
    },
    room: |moment| EVNTAB.room(moment),
    facts: no_facts,
};

/// The macro whose name tables are shown: the one at work, or else the last one defined.
fn subject(moment: &Moment) -> Option<MacroId> {
    names::at_work(moment).or(moment.newest_macro())
}

/// The names of one kind that the macro's lines have mentioned so far.
pub struct Mentioned {
    header: Header,
    kind: fn(&Declared) -> &Symbols,
    tone: Tone,
}

impl Mentioned {
    fn so_far<'m>(&self, moment: &'m Moment) -> &'m [Symbol] {
        subject(moment).map_or(&[], |index| (self.kind)(&moment.declared()[index]).at(moment.step))
    }
}

impl TableView for Mentioned {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        self.so_far(moment).len()
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        let sample = moment.declared().iter().take(ROOM_SAMPLE);
        Some(sample.map(|declared| (self.kind)(declared).list.len()).max().unwrap_or(0))
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let row = |(symbol, index): (&Symbol, usize)| Row {
            cells: vec![
                number(moment, index),
                cell(bare(moment.record.text(symbol.name)), self.tone),
            ],
            target: Some(symbol.target),
            new: symbol.step == moment.step,
            ..Row::default()
        };
        self.so_far(moment)[window.clone()].iter().zip(window).map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        (self.kind)(&moment.declared()[subject(moment)?]).new_at(moment.step)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        first_related(self, moment, relatives)
    }
}

/// The innermost call's variables, in the order of its macro's EVNTAB. None for one not yet set.
fn values<'m>(moment: &'m Moment) -> &'m [Option<Assignment>] {
    moment.evtab.get_or_init(|| {
        let Some(frame) = moment.top() else { return Vec::new() };
        let names = &moment.declared()[moment.record.frame(frame).called].variables;
        let mut values = vec![None; names.list.len()];
        // The local variables come first, and hide shared ones.
        for &set in variables::in_sight(moment) {
            if let Some(index) = names.find(moment.record.text(set.name)) {
                values[index].get_or_insert(set);
            }
        }
        values
    })
}

fn value_rows(moment: &Moment, window: Range<usize>) -> Vec<Row> {
    let row = |index: usize| {
        let unset = || Row { cells: vec![Vec::new(); 2], ..Row::default() };
        let mut row = values(moment)[index].map_or_else(unset, |set| variables::row(moment, &set));
        row.cells[0] = number(moment, index);
        row
    };
    window.map(row).collect()
}
