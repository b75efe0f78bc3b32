//! Tables, in one shape for every table style.

use super::link::Target;
use macrolab::explain::expand as engine;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A table at one step, without its rows.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Table {
    /// Names it in a `RowQuery`.
    pub id: String,
    pub role: Role,
    pub heading: String,
    /// Tables of one role that have this label are views of the same thing: show one at a time.
    pub variant: Option<String>,
    pub columns: Vec<String>,
    pub row_count: u32,
    /// For a short table, the rows to leave room for. It is the same at every step.
    pub room: Option<u32>,
    /// The row to scroll into view, since the step works on it.
    pub current_row: Option<u32>,
    /// Values to show beside the heading, such as LEVEL and SP.
    pub facts: Vec<Fact>,
    /// What to say in place of rows while there are none.
    pub placeholder: String,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Fact {
    pub name: String,
    pub value: String,
}

mirror!(
    /// The pane that a table belongs in.
    Role = engine::Role { Names, Definitions, Arguments, Variables, Stack, Declarations, Attributes, Counter, Switch, Memory, Output, Intermediate, Symbols }
);

mirror!(
    /// The textbook that the tables follow.
    Book = engine::Book { Beck, Donovan, Dhamdhere, Jones }
);

/// The rows in view. A window that reaches past the end is cut.
#[derive(Debug, Deserialize, Tsify)]
pub struct RowQuery {
    pub step: u32,
    pub table: String,
    pub first: u32,
    pub count: u32,
    /// What the user points at. It decides what is `related`.
    #[tsify(optional)]
    pub focus: Option<Target>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Rows {
    pub rows: Vec<Row>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Row {
    /// Counted from 0.
    pub index: u32,
    /// One cell for each column. Blanks and tabs in them are significant.
    pub cells: Vec<Vec<Segment>>,
    pub target: Option<Target>,
    /// The step works on this row.
    pub current: bool,
    /// The step made or changed this row.
    pub new: bool,
    /// Out of force, so dim it: a branch not taken, or a macro that was defined again.
    pub skipped: bool,
    /// A relative of the focus.
    pub related: bool,
    /// A few words to show after the row, such as a condition's value.
    pub note: Option<String>,
    pub pointers: Option<Pointers>,
    /// How many calls deep the row belongs, in the output and the stack. Otherwise 0.
    pub depth: u32,
}

/// The rows of the table of definitions that a row points at, counted from 0.
#[derive(Debug, Serialize, Tsify)]
pub struct Pointers {
    pub first: u32,
    /// Absent until the definition is complete, and in a style that keeps no such pointer.
    pub last: Option<u32>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Segment {
    /// Empty for an argument that is empty.
    pub text: String,
    pub tone: Tone,
    /// Which argument it is, from 0. Take it modulo the number of argument colours.
    pub slot: Option<u16>,
    /// Where absent, pointing at the segment is pointing at its row.
    pub target: Option<Target>,
    pub related: bool,
}

mirror!(
    /// `unique` is a generated label. `muted` is a row number, or a word that stands for nothing.
    Tone = engine::Tone {
        Plain, Label, Instruction, Directive, Macro, Comment, Argument, Variable, Unique, Literal,
        Muted,
    }
);

impl Table {
    pub(crate) fn new(table: &dyn engine::Table, moment: &engine::Moment) -> Self {
        let header = table.header();
        let facts = moment.facts(table).into_iter();
        Self {
            id: header.id.into(),
            role: header.role.into(),
            heading: header.heading.into(),
            variant: header.variant.map(String::from),
            columns: header.columns.iter().map(|&column| column.into()).collect(),
            row_count: table.row_count(moment) as u32,
            room: table.room(moment).map(|rows| rows as u32),
            current_row: table.current_row(moment).map(|row| row as u32),
            facts: facts.map(|(name, value)| Fact { name: name.into(), value }).collect(),
            placeholder: header.placeholder.into(),
        }
    }
}

impl Row {
    pub(crate) fn new(
        row: engine::Row,
        index: u32,
        related: impl Fn(engine::Target) -> bool,
    ) -> Self {
        let segment = |segment| Segment::new(segment, &related);
        let cells = row.cells.into_iter().map(|cell| cell.into_iter().map(segment).collect());
        Self {
            index,
            cells: cells.collect(),
            target: row.target.map(Target::from),
            current: row.current,
            new: row.new,
            skipped: row.skipped,
            related: row.target.is_some_and(&related),
            note: row.note,
            pointers: row.pointers.map(|engine::Pointers { first, last }| Pointers { first, last }),
            depth: row.depth,
        }
    }
}

impl Segment {
    pub fn new(segment: engine::Segment, related: impl Fn(engine::Target) -> bool) -> Self {
        Self {
            text: segment.text,
            tone: segment.tone.into(),
            slot: segment.slot,
            target: segment.target.map(Target::from),
            related: segment.target.is_some_and(related),
        }
    }
}
