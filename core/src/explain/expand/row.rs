//! A row of any table, in a shape that no table style changes.

use super::Target;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub cells: Vec<Vec<Segment>>,
    pub target: Option<Target>,
    /// The step works on it.
    pub current: bool,
    /// The step made or changed it.
    pub new: bool,
    /// A branch not taken, or a macro that was defined again.
    pub skipped: bool,
    pub note: Option<String>,
    pub pointers: Option<Pointers>,
    /// How many calls deep it belongs.
    pub depth: u32,
}

/// Rows of the table of definitions, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointers {
    pub first: u32,
    /// Absent until the definition is complete.
    pub last: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    pub text: String,
    pub tone: Tone,
    /// The parameter's position, which picks an argument's colour.
    pub slot: Option<u16>,
    pub target: Option<Target>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Label,
    Instruction,
    Directive,
    Macro,
    Comment,
    Argument,
    Variable,
    Unique,
    Literal,
    Muted,
}

impl Row {
    /// Each cell as plain text.
    pub fn texts(&self) -> Vec<String> {
        let text = |cell: &Vec<Segment>| cell.iter().map(|part| part.text.as_str()).collect();
        self.cells.iter().map(text).collect()
    }
}

impl Segment {
    pub(super) fn new(text: impl ToString, tone: Tone) -> Self {
        Self { text: text.to_string(), tone, slot: None, target: None }
    }

    pub(super) fn argument(text: impl ToString, slot: u16, target: Target) -> Self {
        Self { slot: Some(slot), target: Some(target), ..Self::new(text, Tone::Argument) }
    }
}

/// A cell of one segment.
pub(super) fn cell(text: impl ToString, tone: Tone) -> Vec<Segment> {
    vec![Segment::new(text, tone)]
}
