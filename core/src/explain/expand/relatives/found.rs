//! What a search has lit.

use super::lit::LitRows;
use crate::expand::{
    ArgumentId, AssignmentId, DefinitionId, Expansion, FrameId, MacroId, OutputId,
};
use crate::explain::expand::Item;
use crate::explain::expand::pieces::{definition_pieces, output_pieces};
use crate::text::Span;
use crate::trace::Target;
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
    pub(in crate::explain::expand) macros: LitRows<MacroId>,
    pub(in crate::explain::expand) definitions: LitRows<DefinitionId>,
    pub(in crate::explain::expand) frames: LitRows<FrameId>,
    pub(in crate::explain::expand) output: LitRows<OutputId>,
    /// By their index among the arguments of all calls.
    pub(super) arguments: LitRows<ArgumentId>,
    pub(super) assignments: LitRows<AssignmentId>,
    /// Each is a row of NAMTAB and a slot.
    pub(super) parameters: FxHashSet<(MacroId, u16)>,
    /// Pieces that are lit for their own sake, not as an argument.
    pub(super) pieces: Vec<Item>,
}

impl FoundRelatives {
    /// Whether to light the row or segment that has this target.
    pub fn includes(&self, record: &Expansion, target: Target) -> bool {
        let argument = |frame, slot| self.arguments.has(argument_id(record, frame, slot));
        if let Target::Source { offset } = target {
            return self.source.iter().any(|span| span.range().contains(&(offset as usize)));
        }
        let Some(item) = Item::of(target).filter(|item| item.is_in(record)) else { return false };
        match item {
            Item::Output { line } => self.output.has(line),
            Item::Definition { row } => self.definitions.has(row),
            Item::Macro { row } => self.macros.has(row),
            Item::Frame { frame } => self.frames.has(frame),
            Item::Argument { frame, slot } => argument(frame, slot),
            Item::Assignment { row } => self.assignments.has(row),
            _ if self.pieces.contains(&item) => true,
            _ if self.parameters.is_empty() => false,
            Item::OutputPiece { line, piece } => {
                let (pieces, frame) = output_pieces(record, line);
                let slot = pieces.get(piece as usize).and_then(|piece| piece.slot());
                frame.zip(slot).is_some_and(|(frame, slot)| argument(frame, slot))
            }
            Item::DefinitionPiece { row, piece } => {
                let owner = record.definitions[row].owner;
                let slot = definition_pieces(record, row)
                    .get(piece as usize)
                    .and_then(|piece| piece.slot());
                slot.is_some_and(|slot| self.parameters.contains(&(owner, slot)))
            }
        }
    }
}

pub(super) fn argument_id(record: &Expansion, frame: FrameId, slot: u16) -> ArgumentId {
    record.frame(frame).arguments.start + u32::from(slot)
}
