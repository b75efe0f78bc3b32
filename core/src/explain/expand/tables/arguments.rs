//! The arguments of the innermost call, and Beck's form of their table.

use super::simple::{coloured, room_for_largest};
use super::{Header, Role, TableView};
use crate::expand::{Event, Macro, Origin, Passed};
use crate::explain::expand::record::name_of;
use crate::explain::expand::style::{in_order, label_slot};
use crate::explain::expand::{FoundRelatives, Item, Moment, Style};
use crate::trace::{Fact, Row, Tone, cell};
use std::ops::Range;

pub struct Arguments {
    pub header: Header,
    /// Whether `#0` has a row even where no label parameter is declared.
    pub keeps_label: bool,
    pub facts: fn(&Moment) -> Vec<Fact>,
}

pub static ARGTAB: Arguments = Arguments {
    header: header("argtab", "ARGTAB", &["Position", "Parameter", "Argument"]),
    keeps_label: false,
    facts: |moment| {
        moment.top().map(|frame| ("Macro", name_of(moment.record, frame))).into_iter().collect()
    },
};

pub const fn header(
    id: &'static str,
    heading: &'static str,
    columns: &'static [&'static str],
) -> Header {
    Header::new(id, Role::Arguments, heading, columns, "A call's arguments are kept here.")
}

/// What a table's first column shows for a parameter.
pub fn index_of(style: Style, owner: &Macro, slot: usize) -> String {
    match style.book.conventions().heads_rows_by_number {
        true => style.parameter_number(owner, slot).to_string(),
        false => style.parameter(owner, slot),
    }
}

impl Arguments {
    /// What each row holds. None is a label for which there is no parameter.
    fn slots(&self, moment: &Moment) -> Vec<Option<usize>> {
        let Some(frame) = moment.top() else { return Vec::new() };
        let owner = moment.record.macro_of(frame);
        let is_spare = self.keeps_label && !moment.style.from_zero && label_slot(owner).is_none();
        is_spare.then_some(None).into_iter().chain(in_order(owner).map(Some)).collect()
    }
}

impl TableView for Arguments {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        self.slots(moment).len()
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        let spare = |owner: &Macro| usize::from(self.keeps_label && label_slot(owner).is_none());
        room_for_largest(moment.record, |owner| owner.parameters.len() + spare(owner))
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let Some(frame) = moment.top() else { return Vec::new() };
        let (owner, new) = (record.macro_of(frame), moment.event == Event::Expand(frame));
        let in_use: Vec<usize> = slots_in_use(moment).collect();
        let row = |&slot: &Option<usize>| {
            let Some(slot) = slot else {
                let label = record.text(record.frame(frame).label);
                let cells = vec![cell("#0", Tone::Muted), vec![super::stack::label(moment, label)]];
                return Row {
                    cells,
                    target: Some(Item::Frame { frame }.target()),
                    new,
                    ..Row::default()
                };
            };
            let argument = record.arguments(frame)[slot];
            let target = Item::Argument { frame, slot: slot as u16 }.target();
            let note = match argument.passed {
                Passed::ByPosition => argument.value.is_empty().then_some("empty"),
                Passed::ByKeyword => Some("by keyword"),
                Passed::ByDefault => Some("default"),
                Passed::AsLabel => Some("label"),
                Passed::Generated => Some("made up"),
                Passed::Omitted => Some("omitted"),
            };
            let mut cells = vec![coloured(index_of(moment.style, owner, slot), slot, target)];
            if moment.conventions().names_arguments {
                cells.push(cell(record.text(owner.parameters[slot].name), Tone::Plain));
            }
            cells.push(coloured(record.text(argument.value), slot, target));
            Row {
                cells,
                target: Some(target),
                current: in_use.contains(&slot),
                new,
                note: note.map(String::from),
                ..Row::default()
            }
        };
        self.slots(moment)[window].iter().map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        let first = slots_in_use(moment).next()?;
        self.slots(moment).iter().position(|&slot| slot == Some(first))
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        let frame = moment.top()?;
        let is_related = |slot: usize| {
            relatives.includes(moment.record, Item::Argument { frame, slot: slot as u16 }.target())
        };
        self.slots(moment).iter().position(|slot| slot.is_some_and(is_related))
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        (self.facts)(moment)
    }
}

/// The arguments that went into the line being worked on.
pub fn slots_in_use<'a>(moment: &Moment<'a>) -> impl Iterator<Item = usize> + 'a {
    let read = moment.read().filter(|read| read.frame == moment.top());
    let marks = read.map_or(&[][..], |read| moment.record.marks(read.marks));
    marks.iter().filter_map(|mark| match mark.origin {
        Origin::Argument(slot) => Some(slot.into()),
        _ => None,
    })
}
