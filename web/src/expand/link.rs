//! What the user can point at, and what lights up in answer.

use crate::offsets::{Offsets, SourceRange};
use macrolab::explain::expand as engine;
use macrolab::text::Span;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Something to point at. Rows and segments carry their own; indices count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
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

impl Target {
    pub(crate) fn in_bytes(self, offsets: &Offsets) -> engine::Target {
        match self {
            Self::Source { offset } => engine::Target::Source { offset: offsets.to_bytes(offset) },
            Self::Output { line } => engine::Target::Output { line },
            Self::OutputPiece { line, piece } => engine::Target::OutputPiece { line, piece },
            Self::Definition { row } => engine::Target::Definition { row },
            Self::DefinitionPiece { row, piece } => engine::Target::DefinitionPiece { row, piece },
            Self::Macro { row } => engine::Target::Macro { row },
            Self::Frame { frame } => engine::Target::Frame { frame },
            Self::Argument { frame, slot } => engine::Target::Argument { frame, slot },
            Self::Assignment { row } => engine::Target::Assignment { row },
        }
    }
}

/// For the targets of rows and segments, none of which is in the source.
impl From<engine::Target> for Target {
    fn from(target: engine::Target) -> Self {
        match target {
            engine::Target::Source { offset } => Self::Source { offset },
            engine::Target::Output { line } => Self::Output { line },
            engine::Target::OutputPiece { line, piece } => Self::OutputPiece { line, piece },
            engine::Target::Definition { row } => Self::Definition { row },
            engine::Target::DefinitionPiece { row, piece } => Self::DefinitionPiece { row, piece },
            engine::Target::Macro { row } => Self::Macro { row },
            engine::Target::Frame { frame } => Self::Frame { frame },
            engine::Target::Argument { frame, slot } => Self::Argument { frame, slot },
            engine::Target::Assignment { row } => Self::Assignment { row },
        }
    }
}

impl Relatives {
    pub(crate) fn new(
        found: &engine::Relatives,
        moment: &engine::Moment,
        offsets: &Offsets,
    ) -> Self {
        let reveal = moment.tables().filter_map(|table| {
            let row = table.related_row(moment, found)? as u32;
            Some(Reveal { table: table.header().id.into(), row })
        });
        Self {
            sentence: found.sentence.clone(),
            step: found.step,
            source: found.source.iter().map(|&span| offsets.range(span)).collect(),
            reveal: reveal.collect(),
        }
    }
}

impl SourceMarks {
    pub(crate) fn new(
        arguments: Vec<(Span, u16)>,
        lines: Vec<engine::LineMark>,
        offsets: &Offsets,
    ) -> Self {
        let argument = |(span, slot)| SourceArgument { range: offsets.range(span), slot };
        let line = |engine::LineMark { line, calling, skipped, note }| SourceLineMark {
            line: line + 1,
            calling,
            skipped,
            note,
        };
        Self {
            arguments: arguments.into_iter().map(argument).collect(),
            lines: lines.into_iter().map(line).collect(),
        }
    }
}
