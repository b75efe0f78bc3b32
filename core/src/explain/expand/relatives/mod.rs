//! What to light in every pane when the user points at something in one.

mod argument;
mod line;
mod lit;
mod sequence;
mod variable;

use super::Moment;
use super::pieces::{definition_pieces, output_pieces};
use crate::expand::{Assignment, At, Expansion, FrameId, Origin};
use crate::text::Span;
use lit::Lit;
use rustc_hash::FxHashSet;

/// Something to point at. Indices count from 0, and one that is out of range has no relatives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A byte of the source.
    Source {
        offset: u32,
    },
    Output {
        line: u32,
    },
    OutputPiece {
        line: u32,
        piece: u32,
    },
    Definition {
        row: u32,
    },
    DefinitionPiece {
        row: u32,
        piece: u32,
    },
    Macro {
        row: u32,
    },
    Frame {
        frame: u32,
    },
    Argument {
        frame: u32,
        slot: u16,
    },
    Assignment {
        row: u32,
    },
}

#[derive(Debug, Default)]
pub struct Relatives {
    /// Where the thing came from. Empty if there is nothing to say.
    pub sentence: String,
    /// The step that shows it.
    pub step: Option<u32>,
    /// Most telling first.
    pub source: Vec<Span>,
    pub(super) macros: Lit,
    pub(super) definitions: Lit,
    pub(super) frames: Lit,
    pub(super) output: Lit,
    /// By their index among the arguments of all calls.
    arguments: Lit,
    assignments: Lit,
    /// Each is a row of NAMTAB and a slot.
    parameters: FxHashSet<(u32, u16)>,
    /// Pieces that are lit for their own sake, not as an argument.
    pieces: Vec<Target>,
}

impl Moment<'_> {
    pub fn relatives(&self, target: Target) -> Relatives {
        let mut search = Search { moment: self, record: self.record, found: Relatives::default() };
        if target.exists(self.record) {
            search.follow(target);
        }
        search.found
    }
}

impl Relatives {
    /// Whether to light the row or segment that has this target.
    pub fn includes(&self, record: &Expansion, target: Target) -> bool {
        let argument = |frame, slot| self.arguments.has(argument_index(record, frame, slot));
        match target {
            _ if !target.exists(record) => false,
            Target::Source { offset } => {
                self.source.iter().any(|span| span.range().contains(&(offset as usize)))
            }
            Target::Output { line } => self.output.has(line as usize),
            Target::Definition { row } => self.definitions.has(row as usize),
            Target::Macro { row } => self.macros.has(row as usize),
            Target::Frame { frame } => self.frames.has(frame as usize),
            Target::Argument { frame, slot } => argument(FrameId::new(frame as usize), slot),
            Target::Assignment { row } => self.assignments.has(row as usize),
            _ if self.pieces.contains(&target) => true,
            _ if self.parameters.is_empty() => false,
            Target::OutputPiece { line, piece } => {
                let (pieces, frame) = output_pieces(record, line);
                let slot = pieces.get(piece as usize).and_then(|piece| piece.slot());
                frame.zip(slot).is_some_and(|(frame, slot)| argument(frame, slot))
            }
            Target::DefinitionPiece { row, piece } => {
                let owner = record.definitions[row as usize].owner;
                let slot = definition_pieces(record, row)
                    .get(piece as usize)
                    .and_then(|piece| piece.slot());
                slot.is_some_and(|slot| self.parameters.contains(&(owner, slot)))
            }
        }
    }
}

impl Target {
    pub(super) fn frame(frame: FrameId) -> Self {
        Self::Frame { frame: frame.index() as u32 }
    }

    pub(super) fn argument(frame: FrameId, slot: u16) -> Self {
        Self::Argument { frame: frame.index() as u32, slot }
    }

    pub(super) fn assignment(record: &Expansion, set: &Assignment) -> Self {
        Self::Assignment { row: assignment_row(record, set) as u32 }
    }

    fn exists(self, record: &Expansion) -> bool {
        let (index, count) = match self {
            Self::Source { offset } => (offset, record.source().len() + 1),
            Self::Output { line } | Self::OutputPiece { line, .. } => (line, record.output.len()),
            Self::Definition { row } | Self::DefinitionPiece { row, .. } => {
                (row, record.definitions.len())
            }
            Self::Macro { row } => (row, record.macros.len()),
            Self::Frame { frame } => (frame, record.frames.len()),
            Self::Argument { frame, slot } => {
                let call = record.frames.get(frame as usize);
                (slot.into(), call.map_or(0, |call| call.arguments.len()))
            }
            Self::Assignment { row } => (row, record.assignments.len()),
        };
        (index as usize) < count
    }
}

/// Gathers the relatives of one target.
struct Search<'a> {
    moment: &'a Moment<'a>,
    record: &'a Expansion,
    found: Relatives,
}

/// More than a screen can show.
const MOST_SOURCE_SPANS: usize = 64;

impl Search<'_> {
    fn follow(&mut self, target: Target) {
        match target {
            Target::Source { offset } => self.source(offset),
            Target::Output { line } => self.output_line(line),
            Target::OutputPiece { line, piece } => self.output_piece(line, piece),
            Target::Definition { row } => self.definition(row),
            Target::DefinitionPiece { row, piece } => {
                let pieces = definition_pieces(self.record, row);
                let text = self.record.text(self.record.definitions[row as usize].line.text);
                match pieces.get(piece as usize).map(|piece| (piece.origin, piece.range.clone())) {
                    Some((Origin::Argument(slot), _)) => self.parameter(row, slot),
                    Some((Origin::Sequence, range)) => self.sequence(row, &text[range]),
                    _ => self.definition(row),
                }
            }
            Target::Macro { row } => self.defined(row),
            Target::Frame { frame } => self.call(FrameId::new(frame as usize)),
            Target::Argument { frame, slot } => self.argument(FrameId::new(frame as usize), slot),
            Target::Assignment { row } => self.assignment(row as usize),
        }
    }

    fn has_room_in_source(&self) -> bool {
        self.found.source.len() < MOST_SOURCE_SPANS
    }

    fn light_span(&mut self, span: Span) {
        if self.has_room_in_source() && !span.is_empty() && !self.found.source.contains(&span) {
            self.found.source.push(span);
        }
    }

    /// Lights a line where it is stored and where it was typed.
    fn light_line(&mut self, at: At) {
        if let At::Definition(row) = at {
            self.found.definitions.add(row as usize);
            self.found.macros.add(self.record.definitions[row as usize].owner as usize);
        }
        let line = self.record.source_line_of(at);
        self.light_span(self.record.source_lines[line as usize].span_of(None));
    }

    /// Lights a call and those that led to it.
    fn light_calls(&mut self, innermost: Option<FrameId>) {
        for frame in self.record.chain(innermost) {
            self.found.frames.add(frame.index());
            self.light_line(self.record.frame(frame).at);
        }
    }
}

fn argument_index(record: &Expansion, frame: FrameId, slot: u16) -> usize {
    record.frame(frame).arguments.start as usize + usize::from(slot)
}

fn assignment_row(record: &Expansion, set: &Assignment) -> usize {
    record.assignments.partition_point(|row| row.step < set.step)
}
