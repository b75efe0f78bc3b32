//! The things in an expansion's record that the user can point at.

use crate::expand::{
    Assignment, AssignmentId, DefinitionId, Expansion, FrameId, MacroId, OutputId,
};
use crate::trace::{ItemId, Target};

/// Indices count from 0. A piece is a part of a line that stands for something, as `?1` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Output { line: OutputId },
    OutputPiece { line: OutputId, piece: u32 },
    Definition { row: DefinitionId },
    DefinitionPiece { row: DefinitionId, piece: u32 },
    Macro { row: MacroId },
    Frame { frame: FrameId },
    Argument { frame: FrameId, slot: u16 },
    Assignment { row: AssignmentId },
}

impl Item {
    pub fn target(self) -> Target {
        let (kind, index, part) = match self {
            Self::Output { line } => (0, line.into(), 0),
            Self::OutputPiece { line, piece } => (1, line.into(), piece),
            Self::Definition { row } => (2, row.into(), 0),
            Self::DefinitionPiece { row, piece } => (3, row.into(), piece),
            Self::Macro { row } => (4, row.into(), 0),
            Self::Frame { frame } => (5, frame.into(), 0),
            Self::Argument { frame, slot } => (6, frame.into(), slot.into()),
            Self::Assignment { row } => (7, row.into(), 0),
        };
        Target::Item(ItemId { kind, index, part })
    }

    /// The reverse of `target`.
    pub(super) fn of(target: Target) -> Option<Self> {
        let Target::Item(ItemId { kind, index, part }) = target else { return None };
        Some(match kind {
            0 => Self::Output { line: index.into() },
            1 => Self::OutputPiece { line: index.into(), piece: part },
            2 => Self::Definition { row: index.into() },
            3 => Self::DefinitionPiece { row: index.into(), piece: part },
            4 => Self::Macro { row: index.into() },
            5 => Self::Frame { frame: index.into() },
            6 => Self::Argument { frame: index.into(), slot: part.try_into().ok()? },
            7 => Self::Assignment { row: index.into() },
            _ => return None,
        })
    }

    pub(super) fn assignment(record: &Expansion, set: &Assignment) -> Self {
        Self::Assignment { row: assignment_row(record, set) }
    }

    /// The page may still hold an item of the text as it was before an edit.
    pub(super) fn is_in(self, record: &Expansion) -> bool {
        match self {
            Self::Output { line } | Self::OutputPiece { line, .. } => {
                record.output.get(line).is_some()
            }
            Self::Definition { row } | Self::DefinitionPiece { row, .. } => {
                record.definitions.get(row).is_some()
            }
            Self::Macro { row } => record.macros.get(row).is_some(),
            Self::Frame { frame } => record.frames.get(frame).is_some(),
            Self::Argument { frame, slot } => record
                .frames
                .get(frame)
                .is_some_and(|call| usize::from(slot) < call.arguments.len()),
            Self::Assignment { row } => record.assignments.get(row).is_some(),
        }
    }
}

pub(super) fn assignment_row(record: &Expansion, set: &Assignment) -> AssignmentId {
    record.assignments.partition_id(|row| row.step < set.step)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_item_comes_back_from_its_target() {
        let read = |kind| Item::of(Target::Item(ItemId { kind, index: 9, part: 4 }));
        let items: Vec<Item> = (0..=u8::MAX).filter_map(read).collect();
        assert_eq!(items.len(), 8);
        assert!(items.into_iter().all(|item| Item::of(item.target()) == Some(item)));
    }
}
