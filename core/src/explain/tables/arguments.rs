//! ARGTAB of the innermost call.

use super::{Header, ROOM_SAMPLE, Role, Table};
use crate::expand::{Event, Expansion, Origin, Passed};
use crate::explain::moment::name_of;
use crate::explain::references::position;
use crate::explain::row::cell;
use crate::explain::{Moment, Relatives, Row, Segment, Target, Tone};
use std::ops::Range;

pub struct Arguments;

impl Table for Arguments {
    fn header(&self) -> Header {
        Header {
            id: "argtab",
            role: Role::Arguments,
            heading: "ARGTAB",
            variant: None,
            columns: &["Position", "Parameter", "Argument"],
            placeholder: "A call's arguments are kept here.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.top().map_or(0, |frame| moment.record.arguments(frame).len())
    }

    fn room(&self, record: &Expansion) -> Option<usize> {
        let counts = record.macros.iter().take(ROOM_SAMPLE).map(|each| each.parameters.len());
        Some(counts.max().unwrap_or(0))
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let Some(frame) = moment.top() else { return Vec::new() };
        let in_use: Vec<usize> = slots_in_use(moment).collect();
        let row = |slot: usize| {
            let argument = record.arguments(frame)[slot];
            let target = Target::argument(frame, slot as u16);
            let coloured = |text: &str| vec![Segment::argument(text, slot as u16, target)];
            let note = match argument.passed {
                Passed::ByPosition => argument.value.is_empty().then_some("empty"),
                Passed::ByKeyword => Some("by keyword"),
                Passed::ByDefault => Some("default"),
                Passed::AsLabel => Some("label"),
                Passed::Generated => Some("made up"),
                Passed::Omitted => Some("omitted"),
            };
            Row {
                cells: vec![
                    coloured(&position(slot)),
                    cell(record.text(record.macro_of(frame).parameters[slot].name), Tone::Plain),
                    coloured(record.text(argument.value)),
                ],
                target: Some(target),
                current: in_use.contains(&slot),
                new: moment.event == Event::Expand(frame),
                note: note.map(String::from),
                ..Row::default()
            }
        };
        window.map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        slots_in_use(moment).next()
    }

    fn related_row(&self, moment: &Moment, relatives: &Relatives) -> Option<usize> {
        let frame = moment.top()?;
        (0..self.row_count(moment))
            .find(|&slot| relatives.includes(moment.record, Target::argument(frame, slot as u16)))
    }

    fn facts(&self, moment: &Moment) -> Vec<(&'static str, String)> {
        moment.top().map(|frame| ("Macro", name_of(moment.record, frame))).into_iter().collect()
    }
}

/// The arguments that went into the line being worked on.
fn slots_in_use<'a>(moment: &Moment<'a>) -> impl Iterator<Item = usize> + 'a {
    let read = moment.read().filter(|read| read.frame == moment.top());
    let marks = read.map_or(&[][..], |read| moment.record.marks(read.marks));
    marks.iter().filter_map(|mark| match mark.origin {
        Origin::Argument(slot) => Some(slot.into()),
        _ => None,
    })
}
