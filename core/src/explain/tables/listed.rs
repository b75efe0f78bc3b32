//! A short table, all of whose rows are made at once.

use super::{Fact, Header, ROOM_SAMPLE, Table};
use crate::expand::{Expansion, Macro};
use crate::explain::{Moment, Relatives, Row, Segment, Target};
use std::ops::Range;

pub struct Listed {
    pub header: Header,
    pub rows: fn(&Moment) -> Vec<Row>,
    pub room: fn(&Expansion) -> Option<usize>,
    pub facts: fn(&Moment) -> Vec<Fact>,
}

impl Table for Listed {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        (self.rows)(moment).len()
    }

    fn room(&self, record: &Expansion) -> Option<usize> {
        (self.room)(record)
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        (self.rows)(moment).drain(window).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        (self.rows)(moment).iter().position(|row| row.current || row.new)
    }

    fn related_row(&self, moment: &Moment, relatives: &Relatives) -> Option<usize> {
        let is_related = |target| relatives.includes(moment.record, target);
        (self.rows)(moment).iter().position(|row| row.target.is_some_and(is_related))
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        (self.facts)(moment)
    }
}

pub fn no_facts(_: &Moment) -> Vec<Fact> {
    Vec::new()
}

/// The room for a table that holds one macro's entries at a time.
pub fn most(record: &Expansion, count: impl Fn(&Macro) -> usize) -> Option<usize> {
    Some(record.macros.iter().take(ROOM_SAMPLE).map(count).max().unwrap_or(0))
}

/// The room for a table that holds every macro's entries.
pub fn total(record: &Expansion, count: impl Fn(&Macro) -> usize) -> Option<usize> {
    Some(record.macros.iter().take(ROOM_SAMPLE).map(count).sum())
}

/// A cell in a parameter's colour.
pub fn coloured(text: impl ToString, slot: usize, target: Target) -> Vec<Segment> {
    vec![Segment::argument(text, slot as u16, target)]
}
