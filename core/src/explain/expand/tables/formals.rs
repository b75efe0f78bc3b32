//! The first pass's own list of arguments: the dummy ones of the macro being defined.

use super::simple::room_for_largest;
use super::{Header, Role, TableView};
use crate::expand::{Event, Macro, MacroId};
use crate::explain::expand::style::in_order;
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Fact, Row, Segment, Tone, cell};
use std::ops::Range;

pub struct Formals;

impl TableView for Formals {
    fn header(&self) -> Header {
        Header {
            id: "formals",
            role: Role::Arguments,
            heading: "Pass 1 ALA",
            variant: None,
            columns: &["Position", "Parameter"],
            placeholder: "Only pass 1 keeps parameters here.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        newest(moment).map_or(0, |defined| defined.parameters.len())
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        room_for_largest(moment.record, |owner| owner.parameters.len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let Some(defined) = newest(moment) else { return Vec::new() };
        let target = Item::Macro { row: MacroId::new(moment.sizes.macros - 1) }.target();
        let row = |slot: usize| Row {
            cells: vec![
                vec![Segment::argument(moment.style.parameter(defined, slot), slot as u16, target)],
                cell(moment.record.text(defined.parameters[slot].name), Tone::Plain),
            ],
            target: Some(target),
            new: matches!(moment.event, Event::Define(_)),
            ..Row::default()
        };
        in_order(defined).take(window.end).skip(window.start).map(row).collect()
    }

    fn current_row(&self, _: &Moment) -> Option<usize> {
        None
    }

    fn related_row(&self, _: &Moment, _: &FoundRelatives) -> Option<usize> {
        None
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        newest(moment).map(|defined| ("Macro", moment.quote(defined.name))).into_iter().collect()
    }
}

/// Each definition overwrites the list, and the second pass has no use for it.
fn newest<'a>(moment: &Moment<'a>) -> Option<&'a Macro> {
    moment.record.macros.prefix(moment.sizes.macros).last().filter(|_| !moment.is_in_second_pass())
}
