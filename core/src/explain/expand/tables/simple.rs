//! A table that is given by plain functions, and the parts that many tables share.

use super::{Header, ROOM_SAMPLE, TableView};
use crate::expand::{Expansion, Macro};
use crate::explain::expand::{FoundRelatives, Moment};
use crate::trace::{Fact, Row, Segment, Target, Tone, cell};
use std::ops::Range;

pub struct SimpleTable {
    pub header: Header,
    pub count: fn(&Moment) -> usize,
    pub rows: fn(&Moment, Range<usize>) -> Vec<Row>,
    pub current: fn(&Moment) -> Option<usize>,
    pub room: fn(&Moment) -> Option<usize>,
    pub facts: fn(&Moment) -> Vec<Fact>,
}

impl TableView for SimpleTable {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        (self.count)(moment)
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        (self.room)(moment)
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        (self.rows)(moment, window)
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        (self.current)(moment)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        first_related(self, moment, relatives)
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        (self.facts)(moment)
    }
}

pub fn first_related(
    table: &dyn TableView,
    moment: &Moment,
    relatives: &FoundRelatives,
) -> Option<usize> {
    let is_related = |target| relatives.includes(moment.record, target);
    let rows = table.build(moment, 0..table.row_count(moment));
    rows.iter().position(|row| row.target.is_some_and(is_related))
}

pub fn no_facts(_: &Moment) -> Vec<Fact> {
    Vec::new()
}

/// The room for a table that holds one macro's entries at a time.
pub fn room_for_largest(record: &Expansion, count: impl Fn(&Macro) -> usize) -> Option<usize> {
    Some(record.macros.iter().take(ROOM_SAMPLE).map(count).max().unwrap_or(0))
}

/// A cell in a parameter's colour.
pub fn coloured(text: impl ToString, slot: usize, target: Target) -> Vec<Segment> {
    vec![Segment::argument(text, slot as u16, target)]
}

/// The placeholder of a table whose pane is too narrow for a sentence.
pub const EMPTY: &str = "Empty";

/// The cell that numbers a row.
pub fn number(moment: &Moment, index: usize) -> Vec<Segment> {
    cell(moment.style.number(index), Tone::Muted)
}
