//! The rows of the macro processor's tables. `step` always names the step that made the row.

use crate::expand::ids::{ArgumentId, DefinitionId, FrameId, MacroId, OutputId, ReadId};
use crate::expand::line::{At, Field, Fields, Line, Site};
use crate::expand::syntax::Mode;
use crate::id::IdRange;
use crate::text::Span;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct SourceLine {
    /// The line as typed, without its line end.
    pub typed: Span,
    /// The line as the processor reads it.
    pub line: Line,
    /// Where each of `line`'s fields lies in `typed`.
    pub typed_fields: Fields,
    /// Whether it follows a `MACRO` that stands alone.
    pub is_prototype: bool,
}

/// A row of DEFTAB.
#[derive(Clone, Debug)]
pub struct DefinitionLine {
    /// The line as the author wrote it (`&DEV`), marked where it refers to something.
    /// A table style shows a marked parameter in its own way, such as `?1`.
    /// A macro's first row is its prototype, without the word `MACRO`.
    pub line: Line,
    pub source_line: u32,
    pub owner: MacroId,
    /// LEVEL once this line is stored.
    pub level: u32,
    pub step: u32,
}

/// A row of NAMTAB.
#[derive(Clone, Debug)]
pub struct Macro {
    pub name: Span,
    /// In the order declared, then the label parameter or the local labels, if there are any.
    pub parameters: Vec<Parameter>,
    /// The lines that its jumps can name.
    pub sequences: Vec<Sequence>,
    /// From the prototype to the closing line.
    pub lines: IdRange<DefinitionId>,
    /// The call that generated the definition, if it stood inside another macro.
    pub defined_in: Option<FrameId>,
    pub step: u32,
    /// The step that stored the end pointer.
    pub completed: Option<u32>,
    /// The step at which a later definition took the name.
    pub replaced: Option<u32>,
    /// The step at which it was taken out of use, with nothing in its place.
    pub purged: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    /// As declared, with its `&`.
    pub name: Span,
    /// Present, though perhaps empty, for a keyword parameter.
    pub default: Option<Span>,
    pub mode: Mode,
}

#[derive(Clone, Copy, Debug)]
pub struct Sequence {
    /// With its dot.
    pub name: Span,
    pub row: DefinitionId,
}

/// A line of the intermediate file.
#[derive(Clone, Copy, Debug)]
pub struct CopiedLine {
    pub source_line: u32,
    pub step: u32,
}

/// One call.
#[derive(Clone, Debug)]
pub struct Frame {
    pub called: MacroId,
    pub parent: Option<FrameId>,
    /// 1 for a call in the source.
    pub depth: u32,
    /// Where the call stands.
    pub at: At,
    /// The read that brought the call. None without tracing.
    pub read: Option<ReadId>,
    /// The label on the call.
    pub label: Span,
    pub(crate) arguments: IdRange<ArgumentId>,
    /// From its `Expand` step to its `Return` step, inclusive. `end` is `u32::MAX` until it returns.
    pub steps: Range<u32>,
    /// The output written during the call, echo first. `end` is `MAX` until it returns.
    pub output: IdRange<OutputId>,
}

/// A row of ARGTAB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Argument {
    pub value: Span,
    /// What was written for it, within the text of the call. Empty if nothing was.
    pub given: Span,
    pub passed: Passed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passed {
    ByPosition,
    ByKeyword,
    ByDefault,
    Omitted,
    /// In the label field.
    AsLabel,
    /// The processor made up a label.
    Generated,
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

impl Macro {
    /// Its lines after the prototype, the closing line included.
    pub fn body(&self) -> IdRange<DefinitionId> {
        IdRange::new(self.lines.start + 1, self.lines.end)
    }

    /// How the books number a parameter: from 1, and 0 for the label parameter.
    pub fn number_of(&self, index: usize) -> usize {
        if self.parameters[index].mode == Mode::Label { 0 } else { index + 1 }
    }

    /// How many parameters a call's operand can give a value.
    pub fn arity(&self) -> usize {
        self.parameters.partition_point(|each| !matches!(each.mode, Mode::Label | Mode::Fresh))
    }
}

impl OutputLine {
    pub(in crate::expand) fn site(&self) -> Site {
        Site { at: self.at, frame: self.frame }
    }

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
