//! The rows of the macro processor's tables. `step` always names the step that made the row.

use super::{At, Field, Fields, FrameId, Line};
use crate::text::Span;

#[derive(Clone, Debug)]
pub struct SourceLine {
    /// The line as typed, without its line end.
    pub typed: Span,
    /// The line as the processor reads it.
    pub line: Line,
    /// Where each of `line`'s fields lies in `typed`.
    pub typed_fields: Fields,
}

/// A row of DEFTAB.
#[derive(Clone, Debug)]
pub struct DefinitionLine {
    /// The line as the author wrote it (`&DEV`), marked where it refers to something.
    /// A table style shows a marked parameter in its own way, such as `?1`.
    /// A macro's first row is its prototype, without the word `MACRO`.
    pub line: Line,
    pub source_line: u32,
    /// An index into NAMTAB.
    pub owner: u32,
    /// LEVEL once this line is stored.
    pub level: u32,
    pub step: u32,
}

/// A row of NAMTAB.
#[derive(Clone, Debug)]
pub struct Macro {
    pub name: Span,
    pub parameters: Vec<Parameter>,
    /// Its rows of DEFTAB, from the prototype to the closing line.
    pub lines: Span,
    /// The call that generated the definition, if it stood inside another macro.
    pub defined_in: Option<FrameId>,
    pub step: u32,
    /// The step that stored the end pointer.
    pub completed: Option<u32>,
    /// The step at which a later definition took the name.
    pub replaced: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    /// As declared, with its `&`.
    pub name: Span,
    /// Present, though perhaps empty, for a keyword parameter.
    pub default: Option<Span>,
}

/// One call.
#[derive(Clone, Debug)]
pub struct Frame {
    /// An index into NAMTAB.
    pub called: u32,
    pub parent: Option<FrameId>,
    /// 1 for a call in the source.
    pub depth: u32,
    /// Where the call stands.
    pub at: At,
    /// The read that brought the call. The arguments given lie within its text.
    pub read: u32,
    /// The label on the call.
    pub label: Span,
    pub(crate) arguments: Span,
    /// From its `Expand` step to its `Return` step, inclusive. `end` is `u32::MAX` until it returns.
    pub steps: Span,
    /// The output written during the call, echo first. `end` is `u32::MAX` until it returns.
    pub output: Span,
}

/// A row of ARGTAB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Argument {
    pub value: Span,
    pub passed: Passed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passed {
    ByPosition,
    ByKeyword,
    ByDefault,
    Omitted,
}

#[derive(Clone, Debug)]
pub struct OutputLine {
    pub line: Line,
    pub kind: OutputKind,
    /// The line that it was made from.
    pub at: At,
    /// The call in whose body `at` was read. For an echo that is the caller's frame.
    pub frame: Option<FrameId>,
    pub step: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputKind {
    Statement,
    /// A comment line or an empty one.
    Comment,
    /// A call, repeated as a comment.
    Echo,
}

impl OutputLine {
    pub fn is_statement(&self) -> bool {
        self.kind == OutputKind::Statement
    }
}

impl SourceLine {
    /// Bytes of the source that hold the field, or the whole statement if it lacks that field.
    pub fn span_of(&self, field: Option<Field>) -> Span {
        let fields = &self.typed_fields;
        if let Some(field) = field.filter(|field| fields.has(*field)) {
            return self.typed.part(fields.get(field));
        }
        let mut present = Field::ALL[..3].iter().filter(|field| fields.has(**field));
        let Some(first) = present.next() else { return self.typed };
        let last = present.next_back().unwrap_or(first);
        self.typed.part(fields.get(*first).start..fields.get(*last).end)
    }
}
