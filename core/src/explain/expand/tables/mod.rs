//! The tables of every style. Each is a view of the record at one step.

mod added;
mod arguments;
pub(super) mod beck;
mod definitions;
pub(super) mod dhamdhere;
pub(super) mod donovan;
mod formals;
mod intermediate;
pub(super) mod jones;
mod listed;
mod names;
mod output;
mod parameters;
mod stack;
mod stored;
mod symbols;
mod variables;

pub(super) use output::output_row;

use super::{FoundRelatives, Moment};
use crate::expand::Expansion;
use crate::trace::{Fact, Row, Table};
use std::ops::Range;

/// `room` is asked for at every step, so it looks at no more entries of the record than this.
const ROOM_SAMPLE: usize = 200;

/// The first index below `end` that passes a test which all later ones pass too, or else `end`.
fn first_where(end: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, end);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if test(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}

impl Moment<'_> {
    /// The tables of the style and of the algorithm, whether or not the program uses them.
    pub fn views(&self) -> impl Iterator<Item = &'static dyn TableView> + use<> {
        let all = self.conventions().tables.iter().chain(added::tables(self)).copied();
        let kept = all.filter(|table| added::keeps(self.record, table.header().role));
        kept.collect::<Vec<_>>().into_iter()
    }

    /// The one of `views` with this id, in any letter case.
    pub fn view(&self, id: &str) -> Option<&'static dyn TableView> {
        self.views().find(|table| table.header().id.eq_ignore_ascii_case(id))
    }

    /// A view's table at this step.
    pub(super) fn table_of(&self, view: &dyn TableView) -> Table {
        let Header { id, role, heading, variant, columns, placeholder } = view.header();
        let (mut facts, mut added) = (view.facts(self), added::facts(self, role));
        added.retain(|(name, _)| facts.iter().all(|(own, _)| own != name));
        facts.append(&mut added);
        Table {
            id,
            role: role.id(),
            heading,
            variant,
            columns,
            placeholder,
            row_count: view.row_count(self),
            room: view.room(self),
            current_row: view.current_row(self),
            follows_end: matches!(role, Role::Output | Role::Symbols),
            facts,
            rows_left_out: view.rows_left_out(self),
            is_unused: !view.is_used(self.record),
            is_result: role == Role::Output,
            takes_breakpoints: role == Role::Definitions,
        }
    }
}

/// One of a book's tables, for any expansion and any step.
pub trait TableView: Sync {
    fn header(&self) -> Header;

    /// Whether the program gives it anything to show, at any step.
    fn is_used(&self, _record: &Expansion) -> bool {
        true
    }

    fn row_count(&self, moment: &Moment) -> usize;

    /// About how many rows a short table comes to, so that its pane can keep one size all along.
    fn room(&self, _moment: &Moment) -> Option<usize> {
        None
    }

    /// How many of its first rows a file or a terminal is spared.
    fn rows_left_out(&self, _moment: &Moment) -> usize {
        0
    }

    /// The rows of a window that lies within the table.
    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row>;

    /// The row that the step works on.
    fn current_row(&self, moment: &Moment) -> Option<usize>;

    /// The row to bring into view, to show these relatives.
    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize>;

    /// Named values that belong with the table, such as LEVEL.
    fn facts(&self, _moment: &Moment) -> Vec<Fact> {
        Vec::new()
    }

    /// The rows of any window, cut to fit.
    fn rows(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let end = window.end.min(self.row_count(moment));
        let window = window.start.min(end)..end;
        let mut rows = self.build(moment, window.clone());
        if let Some(current) = self.current_row(moment).filter(|row| window.contains(row)) {
            rows[current - window.start].current = true;
        }
        rows
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub id: &'static str,
    pub role: Role,
    pub heading: &'static str,
    /// Tells apart the tables of one role that show the same thing.
    pub variant: Option<&'static str>,
    pub columns: &'static [&'static str],
    /// What to say while there are no rows.
    pub placeholder: &'static str,
}

impl Header {
    const fn new(
        id: &'static str,
        role: Role,
        heading: &'static str,
        columns: &'static [&'static str],
        placeholder: &'static str,
    ) -> Self {
        Self { id, role, heading, variant: None, columns, placeholder }
    }
}

/// What a table is for, whatever a textbook calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Names,
    Definitions,
    Arguments,
    Variables,
    Stack,
    /// The names that one definition declares.
    Declarations,
    /// What the table of names points at, other than definitions.
    Attributes,
    /// The skip counter.
    Counter,
    /// The input switch: its three contacts, then its stack of settings.
    Switch,
    /// The blocks of an array that two structures share.
    Memory,
    Output,
    /// What one pass leaves for the next.
    Intermediate,
    /// The assembler's.
    Symbols,
}

impl Role {
    /// The page lays tables out by it, and stores the user's choice of variant under it.
    fn id(self) -> &'static str {
        match self {
            Self::Names => "names",
            Self::Definitions => "definitions",
            Self::Arguments => "arguments",
            Self::Variables => "variables",
            Self::Stack => "stack",
            Self::Declarations => "declarations",
            Self::Attributes => "attributes",
            Self::Counter => "counter",
            Self::Switch => "switch",
            Self::Memory => "memory",
            Self::Output => "output",
            Self::Intermediate => "intermediate",
            Self::Symbols => "symbols",
        }
    }
}
