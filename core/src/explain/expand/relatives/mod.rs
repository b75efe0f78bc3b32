//! What to light in every pane when the user points at something in one.

mod argument;
mod line;
mod lit;
mod sequence;
mod variable;

use super::Moment;
use super::item::Item;
use super::pieces::{definition_pieces, output_pieces};
use crate::expand::{At, Expansion, FrameId, Origin};
use crate::text::Span;
use crate::trace::Target;
use lit::Lit;
use rustc_hash::FxHashSet;

/// The relatives of one target, by their places in the record. Each table finds its own among them.
#[derive(Debug, Default)]
pub struct FoundRelatives {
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
    pieces: Vec<Item>,
}

impl Moment<'_> {
    pub fn relatives(&self, target: Target) -> FoundRelatives {
        let mut search =
            Search { moment: self, record: self.record, found: FoundRelatives::default() };
        match (target, Item::of(target)) {
            (Target::Source { offset }, _) if offset as usize <= self.record.source().len() => {
                search.source(offset)
            }
            (_, Some(item)) if item.is_in(self.record) => search.follow(item),
            _ => {}
        }
        search.found
    }
}

impl FoundRelatives {
    /// Whether to light the row or segment that has this target.
    pub fn includes(&self, record: &Expansion, target: Target) -> bool {
        let argument = |frame, slot| self.arguments.has(argument_index(record, frame, slot));
        if let Target::Source { offset } = target {
            return self.source.iter().any(|span| span.range().contains(&(offset as usize)));
        }
        let Some(item) = Item::of(target).filter(|item| item.is_in(record)) else { return false };
        match item {
            Item::Output { line } => self.output.has(line as usize),
            Item::Definition { row } => self.definitions.has(row as usize),
            Item::Macro { row } => self.macros.has(row as usize),
            Item::Frame { frame } => self.frames.has(frame as usize),
            Item::Argument { frame, slot } => argument(FrameId::new(frame as usize), slot),
            Item::Assignment { row } => self.assignments.has(row as usize),
            _ if self.pieces.contains(&item) => true,
            _ if self.parameters.is_empty() => false,
            Item::OutputPiece { line, piece } => {
                let (pieces, frame) = output_pieces(record, line);
                let slot = pieces.get(piece as usize).and_then(|piece| piece.slot());
                frame.zip(slot).is_some_and(|(frame, slot)| argument(frame, slot))
            }
            Item::DefinitionPiece { row, piece } => {
                let owner = record.definitions[row as usize].owner;
                let slot = definition_pieces(record, row)
                    .get(piece as usize)
                    .and_then(|piece| piece.slot());
                slot.is_some_and(|slot| self.parameters.contains(&(owner, slot)))
            }
        }
    }
}

/// Gathers the relatives of one target.
struct Search<'a> {
    moment: &'a Moment<'a>,
    record: &'a Expansion,
    found: FoundRelatives,
}

/// More than a screen can show.
const MOST_SOURCE_SPANS: usize = 64;

impl Search<'_> {
    fn follow(&mut self, item: Item) {
        match item {
            Item::Output { line } => self.output_line(line),
            Item::OutputPiece { line, piece } => self.output_piece(line, piece),
            Item::Definition { row } => self.definition(row),
            Item::DefinitionPiece { row, piece } => {
                let pieces = definition_pieces(self.record, row);
                let text = self.record.text(self.record.definitions[row as usize].line.text);
                match pieces.get(piece as usize).map(|piece| (piece.origin, piece.range.clone())) {
                    Some((Origin::Argument(slot), _)) => self.parameter(row, slot),
                    Some((Origin::Sequence, range)) => self.sequence(row, &text[range]),
                    _ => self.definition(row),
                }
            }
            Item::Macro { row } => self.defined(row),
            Item::Frame { frame } => self.call(FrameId::new(frame as usize)),
            Item::Argument { frame, slot } => self.argument(FrameId::new(frame as usize), slot),
            Item::Assignment { row } => self.assignment(row as usize),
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
