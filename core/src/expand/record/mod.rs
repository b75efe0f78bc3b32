//! Everything that an expansion leaves behind.
//!
//! Each table only grows and each row knows the step that made it, so the state at any step is
//! found by index, with no snapshot and no replay.

mod assembled;
mod blame;
mod forget;
mod messages;
mod origin;
mod plain_uses;
mod room;
mod state;
mod step;
mod tables;
mod unread;
mod write;

pub use assembled::*;
pub(super) use forget::Lasting;
pub use state::*;
pub use step::*;
pub use tables::*;
pub use unread::*;

use super::complaint::Causality;
use super::line::{Field, Line, Mark, Site};
use super::notation::Notation;
use super::options::Options;
use super::syntax::{Profile, Syntax};
use crate::diagnostic::{DiagnosticId, Diagnostics};
use crate::expand::ids::{
    ArgumentId, AssignmentId, CopiedId, DecisionId, DefinitionId, FrameId, MacroId, MarkId,
    OutputId, ReadId,
};
use crate::id::{IdRange, IdVec};
use crate::text::Span;

#[derive(Debug, Default)]
pub struct Expansion {
    pub options: Options,
    /// The one chosen, or else the one detected.
    pub notation: Notation,
    pub source_lines: Vec<SourceLine>,
    /// DEFTAB.
    pub definitions: IdVec<DefinitionId, DefinitionLine>,
    /// NAMTAB, with one row for each definition, replaced ones included.
    pub macros: IdVec<MacroId, Macro>,
    /// One for each call, in order of its start.
    pub frames: IdVec<FrameId, Frame>,
    pub output: IdVec<OutputId, OutputLine>,
    /// What the first of two passes copied for the second.
    pub intermediate: IdVec<CopiedId, CopiedLine>,
    /// The step at which the second of two passes began.
    pub second_pass: Option<u32>,
    /// Present where an assembler took each statement as it was written.
    pub assembled: Option<Assembled>,
    pub diagnostics: Diagnostics,
    /// Whether a limit stopped the run, so that the output is only a beginning.
    pub cut_short: bool,
    /// Empty without tracing, like `reads`, `assignments` and `decisions`.
    pub steps: Vec<Step>,
    pub reads: IdVec<ReadId, Read>,
    pub assignments: IdVec<AssignmentId, Assignment>,
    pub decisions: IdVec<DecisionId, Decision>,
    /// The source, followed by all the text that the run made.
    pub(super) text: String,
    pub(super) source_length: usize,
    pub(super) arguments: IdVec<ArgumentId, Argument>,
    pub(super) marks: IdVec<MarkId, Mark>,
    /// For each source line that was cleaned, where each of its bytes was typed.
    pub(super) typed_offsets: rustc_hash::FxHashMap<u32, Box<[u16]>>,
    pub(super) history: History,
    /// Those in `macros`, in upper case.
    pub(super) macro_names: rustc_hash::FxHashSet<String>,
    /// How messages bear on one another.
    pub(super) causalities: Vec<(DiagnosticId, Causality)>,
    /// By the operation's name.
    plain_uses: Vec<Option<Lasting<Site>>>,
    forgetting: forget::Forgetting,
}

impl Expansion {
    /// A record of no run yet. `text` starts with `source_length` bytes of source.
    pub(super) fn of_source(options: Options, text: String, source_length: usize) -> Self {
        Self { options, text, source_length, ..Self::default() }
    }

    pub(super) fn syntax(&self) -> &'static dyn Syntax {
        self.notation.syntax()
    }

    pub(super) fn profile(&self) -> &'static Profile {
        self.notation.profile()
    }

    pub fn source(&self) -> &str {
        &self.text[..self.source_length]
    }

    pub fn text(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// A line of the source, as it is read.
    pub(super) fn source_text(&self, index: u32) -> &str {
        self.text(self.source_lines[index as usize].line.text)
    }

    pub(super) fn source_field(&self, index: u32, field: Field) -> &str {
        self.field(&self.source_lines[index as usize].line, field)
    }

    /// Where an offset in a source line, as it is read, lies in that line as it was typed.
    pub fn typed_offset(&self, source_line: u32, offset: usize) -> usize {
        let offsets = self.typed_offsets.get(&source_line);
        offsets
            .and_then(|all| all.get(offset).or(all.last()))
            .map_or(offset, |typed| usize::from(*typed))
    }

    pub fn field(&self, line: &Line, field: Field) -> &str {
        self.text(line.span(field))
    }

    /// The substituted parts of a line, left to right. Empty without tracing.
    pub fn marks(&self, marks: IdRange<MarkId>) -> &[Mark] {
        &self.marks[marks]
    }

    pub fn frame(&self, frame: FrameId) -> &Frame {
        &self.frames[frame]
    }

    pub fn macro_of(&self, frame: FrameId) -> &Macro {
        &self.macros[self.frame(frame).called]
    }

    /// The line that made a call. None without tracing.
    pub fn read_of(&self, frame: FrameId) -> Option<&Read> {
        self.reads.get(self.frame(frame).read?)
    }

    /// The output that a call has written so far, echo first.
    pub fn output_of(&self, frame: FrameId) -> IdRange<OutputId> {
        let IdRange { start, end } = self.frame(frame).output;
        IdRange::new(start, end.min(self.output.next_id()))
    }

    /// The name of the macro that a frame calls.
    pub(super) fn name_of(&self, frame: FrameId) -> &str {
        self.text(self.macro_of(frame).name)
    }

    /// Whether any row of NAMTAB has this name, in any letter case.
    pub fn has_macro(&self, name: &str) -> bool {
        self.macro_names.contains(&name.to_ascii_uppercase())
    }

    /// The frame's ARGTAB: one argument for each of the macro's parameters.
    pub fn arguments(&self, frame: FrameId) -> &[Argument] {
        &self.arguments[self.frame(frame).arguments]
    }

    pub(super) fn argument(&self, frame: FrameId, index: u16) -> &Argument {
        &self.arguments[self.frame(frame).arguments.start + u32::from(index)]
    }

    /// The frame and the ones that called it, innermost first.
    pub fn chain(&self, frame: Option<FrameId>) -> impl Iterator<Item = FrameId> {
        std::iter::successors(frame, |frame| self.frame(*frame).parent)
    }

    /// The expanded program as text.
    pub fn print(&self, with_comments: bool) -> String {
        let lines = || self.output.iter().filter(|line| with_comments || line.is_statement());
        let mut text = String::with_capacity(lines().map(|line| line.line.text.len() + 1).sum());
        for line in lines() {
            text.push_str(self.text(line.line.text));
            text.push('\n');
        }
        text
    }
}
