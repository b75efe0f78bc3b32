//! Tables, in one shape for every table style.

use super::Target;
use macrolab::explain as engine;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A table at one step, without its rows.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Table {
    /// Names it in a `RowQuery`: `namtab`, `deftab`, `argtab`, `variables`, `stack`, `array`, `output`.
    pub id: String,
    pub role: Role,
    pub heading: String,
    /// Tables of one role that have this label are views of the same thing: show one at a time.
    pub variant: Option<String>,
    pub columns: Vec<String>,
    pub row_count: u32,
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
    Role = engine::Role { Names, Definitions, Arguments, Variables, Stack, Output }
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
    /// Counted from 0. In a table of definitions, it is what a breakpoint names.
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
    /// A few words to show after the row, such as `F1 EQ '' is false`.
    pub note: Option<String>,
    pub pointers: Option<Pointers>,
    /// How many calls deep the row belongs, in the output and the stack. Otherwise 0.
    pub depth: u32,
}

/// The rows of the table of definitions that a row points at, counted from 0.
#[derive(Debug, Serialize, Tsify)]
pub struct Pointers {
    pub first: u32,
    /// Absent until the definition is complete.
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
        Plain, Label, Instruction, Directive, Macro, Comment, Argument, Variable, Unique, Muted,
    }
);
