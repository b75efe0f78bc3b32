//! The trace: small events named after the textbook's procedures.

use crate::diagnostic::DiagnosticId;
use crate::expand::directive::Directive;
use crate::expand::ids::{
    AssignmentId, CopiedId, DecisionId, DefinitionId, FrameId, MacroId, MarkId, OutputId,
    PlacementId, ReadId,
};
use crate::expand::line::At;
use crate::id::IdRange;
use crate::text::Span;

/// Step `n` shows the state after its event has happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub event: Event,
    /// The line being worked on. `Start`, `SecondPass` and `Finish` have none.
    pub(crate) read: Option<ReadId>,
    /// The frame on top of the stack after the event.
    pub frame: Option<FrameId>,
}

// A long run has millions of steps, and the limit on a trace is in bytes.
const _: () = assert!(size_of::<Step>() == 16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// GETLINE read a line from the source, or from DEFTAB with arguments substituted.
    GetLine,
    /// PROCESSLINE found no macro, and wrote the line out.
    Write(OutputId),
    /// A label with no statement to go on got a line of its own.
    WriteLabel(OutputId),
    /// `MACRO` stood alone, so the next statement is a prototype.
    Heading,
    /// DEFINE entered a macro in NAMTAB.
    Define(MacroId),
    /// DEFINE entered a line in DEFTAB, and updated LEVEL.
    Store(DefinitionId),
    /// A comment line was left out of DEFTAB.
    DropComment,
    /// The first of two passes left out a line of a definition within a definition.
    DropInner,
    /// DEFINE completed the pointers of a macro.
    EndDefine(MacroId),
    /// PROCESSLINE found the operation in NAMTAB.
    Found(MacroId),
    /// EXPAND pushed this frame and filled its ARGTAB.
    Expand(FrameId),
    /// EXPAND wrote the call as a comment.
    Echo(OutputId),
    /// The closing line or `MEXIT` popped this frame.
    Return(FrameId),
    /// With one flag and no stack, the inner call that just returned took the place of this
    /// frame, which still had lines to read.
    Abandon(FrameId),
    /// The first of two passes copied a line to the intermediate file.
    Copy(CopiedId),
    /// The second pass begins.
    SecondPass,
    /// The assembler took a statement.
    Assemble(PlacementId),
    Set(AssignmentId),
    Decide(DecisionId),
    /// A line was read and passed over.
    Skip {
        /// The skip counter after it: how many blocks must close before lines count again.
        counter: u32,
    },
    /// `ELSE` ended the branch that was taken, so skipping starts.
    LeaveBranch,
    /// `ELSE`, `ENDIF` or `ENDW` brought the skip counter to 0.
    Resume,
    /// `ENDIF` closed a branch that was taken.
    EndIf,
    /// A loop's closing line sent the reader back to its first line.
    Repeat,
    /// A loop's closing line let the reader go on.
    EndLoop,
    /// A directive that changes no table was carried out, such as `ANOP` or `LOOP`.
    Obey(Directive),
    /// The program asked for a message. None if too many messages came before.
    Report(Option<DiagnosticId>),
    /// The line had an error and was given up. None if too many messages came before.
    Fail(Option<DiagnosticId>),
    Finish,
}

/// One line as GETLINE delivered it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Read {
    pub at: At,
    /// The call in whose body the line was read.
    pub frame: Option<FrameId>,
    /// After substitution. A skipped line is not substituted.
    pub text: Span,
    pub marks: IdRange<MarkId>,
}

/// A macro-time variable receiving a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assignment {
    /// As written, with its `&`.
    pub name: Span,
    pub value: Span,
    /// The call that the variable is local to, or none for a shared one.
    pub owner: Option<FrameId>,
    pub kind: AssignmentKind,
    pub step: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssignmentKind {
    Set,
    /// A declaration gave it its first value.
    Declared,
    /// A loop gave it the next member of a list.
    Member,
}

/// A condition being tested, or `ELSE` ending a branch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    pub kind: DecisionKind,
    pub at: At,
    pub frame: Option<FrameId>,
    /// The condition after substitution.
    pub condition: Span,
    pub value: bool,
    /// How many lines after `at` were skipped as a result, the one that resumes not counted.
    /// The step after this one skips the first, and so on. A forward jump passes all at once.
    pub skipped: u32,
    pub step: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecisionKind {
    If,
    While,
    /// Made by `LeaveBranch`. It has no condition, and its value is false.
    Else,
    /// On a loop's closing line. True ends the loop, and nothing is skipped.
    Until,
    /// A turn of a loop over a count or a list, from 1. False only if there is no turn at all.
    Turn {
        turn: u32,
        of: u32,
    },
    /// `AIF`, or without a condition `AGO`. True takes the jump.
    Jump {
        target: At,
    },
    /// `EXITM` within a loop. It has no condition, and its value is false.
    Break,
}
