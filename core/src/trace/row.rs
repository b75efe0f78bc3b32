//! A row of any table, in one shape for every stage and table style.

use super::Target;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub cells: Vec<Vec<Segment>>,
    pub target: Option<Target>,
    /// The step works on it.
    pub current: bool,
    /// The step made or changed it.
    pub new: bool,
    /// It is out of force, as is a branch not taken, or a macro that was defined again.
    pub skipped: bool,
    /// A word or two after the row, such as a condition's value.
    pub note: Option<String>,
    pub pointers: Option<Pointers>,
    /// How many calls deep it belongs.
    pub depth: u32,
}

/// The rows of another table that a row points at, as a macro's name does at its definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointers {
    pub first: u32,
    /// Absent while they are still being added to.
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
        self.cells.iter().map(|cell| text_of(cell)).collect()
    }
}

impl Segment {
    pub fn new(text: impl ToString, tone: Tone) -> Self {
        Self { text: text.to_string(), tone, slot: None, target: None }
    }

    pub fn argument(text: impl ToString, slot: u16, target: Target) -> Self {
        Self { slot: Some(slot), target: Some(target), ..Self::new(text, Tone::Argument) }
    }
}

/// A cell of one segment.
pub fn cell(text: impl ToString, tone: Tone) -> Vec<Segment> {
    vec![Segment::new(text, tone)]
}

pub fn text_of(cell: &[Segment]) -> String {
    cell.iter().map(|part| part.text.as_str()).collect()
}
