//! What the user can point at, and what lights up in answer.

use crate::offsets::SourceRange;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Something to point at. Rows and segments carry their own; indices count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Target {
    Source { offset: u32 },
    Output { line: u32 },
    OutputPiece { line: u32, piece: u32 },
    Definition { row: u32 },
    DefinitionPiece { row: u32, piece: u32 },
    Macro { row: u32 },
    Frame { frame: u32 },
    Argument { frame: u32, slot: u16 },
    Assignment { row: u32 },
}

/// The answer to pointing. Rows and source marks say for themselves whether they are related.
#[derive(Debug, Serialize, Tsify)]
pub struct Relatives {
    /// Where the thing came from, in one sentence. Empty if there is nothing to say.
    pub sentence: String,
    /// The step to go to on a click.
    pub step: Option<u32>,
    /// What to light in the source, most telling first.
    pub source: Vec<SourceRange>,
    /// For each table with a relative, the row to scroll into view.
    pub reveal: Vec<Reveal>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Reveal {
    pub table: String,
    pub row: u32,
}

/// What to draw over the lines of source in view.
#[derive(Debug, Serialize, Tsify)]
pub struct SourceMarks {
    /// Arguments in calls and parameters in definitions, in order and not overlapping.
    pub arguments: Vec<SourceArgument>,
    /// In order. Lines with nothing to show are left out.
    pub lines: Vec<SourceLineMark>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct SourceArgument {
    pub range: SourceRange,
    /// As in `Segment`.
    pub slot: u16,
}

#[derive(Debug, Serialize, Tsify)]
pub struct SourceLineMark {
    /// Counted from 1.
    pub line: u32,
    /// It holds a call that is under way.
    pub calling: bool,
    pub skipped: bool,
    /// A condition's value.
    pub note: Option<String>,
}
