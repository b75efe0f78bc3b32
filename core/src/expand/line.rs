//! Lines of text, their fields, and the marks that say where their parts came from.

use super::ids::{DefinitionId, FrameId, MarkId};
use crate::id::IdRange;
use crate::text::Span;
use std::ops::Range;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    /// Read it with [`Expansion::text`](super::Expansion::text).
    pub text: Span,
    pub fields: Fields,
    /// Read them with [`Expansion::marks`](super::Expansion::marks).
    pub marks: IdRange<MarkId>,
}

impl Line {
    /// The text of a field.
    pub(super) fn span(&self, field: Field) -> Span {
        self.text.part(self.fields.get(field))
    }

    /// Without what follows this many bytes.
    pub(super) fn cut_at(self, end: usize) -> Self {
        if end >= self.text.len() {
            return self;
        }
        let ranges = Field::ALL.map(|field| self.fields.get(field));
        let fields = Fields::new(ranges.map(|at| at.start.min(end)..at.end.min(end)));
        Self { text: self.text.part(0..end), fields, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Label,
    Operation,
    Operand,
    /// All of a comment line, too.
    Remark,
}

impl Field {
    pub const ALL: [Field; 4] = [Field::Label, Field::Operation, Field::Operand, Field::Remark];
}

/// Where each field lies in its line. The limit on a line's length lets offsets be 16 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fields([(u16, u16); 4]);

impl Fields {
    pub(crate) fn new(ranges: [Range<usize>; 4]) -> Self {
        Self(ranges.map(|range| (range.start as u16, range.end as u16)))
    }

    /// Where the last field before the remark ends.
    pub fn code_end(&self) -> usize {
        let end = |field| if self.has(field) { self.get(field).end } else { 0 };
        end(Field::Label).max(end(Field::Operation)).max(end(Field::Operand))
    }

    pub fn get(&self, field: Field) -> Range<usize> {
        let (start, end) = self.0[field as usize];
        usize::from(start)..usize::from(end)
    }

    pub fn has(&self, field: Field) -> bool {
        !self.get(field).is_empty()
    }

    pub(crate) fn set(&mut self, field: Field, range: Range<usize>) {
        self.0[field as usize] = (range.start as u16, range.end as u16);
    }
}

/// A part of a line that substitution wrote. It may be empty, as for an omitted argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub(crate) start: u16,
    pub(crate) end: u16,
    pub origin: Origin,
}

impl Mark {
    /// Bytes from the start of the line.
    pub fn range(&self) -> Range<usize> {
        usize::from(self.start)..usize::from(self.end)
    }
}

/// In a generated line, what a marked part came from. In DEFTAB, what it stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// An index into the parameters of the line's macro, and so into its frame's ARGTAB.
    Argument(u16),
    Variable,
    UniqueLabel,
    /// Only in DEFTAB: a sequence symbol, in the label field or as the target of a jump.
    Sequence,
    /// The label of this call, moved to the first statement that it generated.
    CallLabel(FrameId),
}

/// A line of the source, counted from 0, or of DEFTAB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum At {
    Source(u32),
    Definition(DefinitionId),
}

/// A line, and the call in whose body it was read.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub at: At,
    pub frame: Option<FrameId>,
}

impl Site {
    /// A line of the source, outside every call.
    pub fn source(line: u32) -> Self {
        Self { at: At::Source(line), frame: None }
    }
}
