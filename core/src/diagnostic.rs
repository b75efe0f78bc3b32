//! The one record in which every stage reports what is wrong.

use crate::id::IdVec;
use crate::text::{Span, clipped, whole_words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Note,
    Warning,
    Error,
}

/// A place in the source, with the macro calls that led to it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// Bytes of the source text.
    pub span: Span,
    /// Innermost first. A long chain keeps its two ends.
    pub calls: Vec<Call>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub name: String,
    pub span: Span,
    /// How many calls between this one and the next are left out.
    pub folded: u32,
}

/// An edit to the source that gives it one reading of what the author meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub span: Span,
    pub replacement: String,
}

/// Marks the messages that other code must recognise, so that their wording is free to change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DiagnosticKind {
    /// A call leaves out an argument that its prototype demands, as `SIZE:REQ` does.
    OmittedArgument,
    /// A statement's operation is no instruction, directive or macro.
    UnknownOperation,
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub kind: DiagnosticKind,
    pub place: Place,
    /// A full sentence that says what is wrong.
    pub message: String,
    /// A full sentence that says what to do.
    pub hint: Option<String>,
    /// The likeliest reading. There is none where the mistake could be mended in many ways.
    pub fix: Option<Fix>,
    /// The less likely ones, in order.
    pub other_fixes: Vec<Fix>,
    /// How many more times the same message arose at the same place.
    pub repeats: u32,
}

impl Fix {
    /// Replaces `old` within a span of the source, if it stands there just once, as a whole word.
    pub fn replacing(source: &str, within: Span, old: &str, new: &str) -> Option<Self> {
        let mut found = whole_words(source.get(within.range())?, old);
        let range = found.next().filter(|_| found.next().is_none())?;
        let title = if new == "\n" {
            "Break the line".to_owned()
        } else {
            format!("Write {}", clipped(new))
        };
        Some(Self { title, span: within.part(range), replacement: new.to_owned() })
    }
}

impl Diagnostic {
    pub fn new(severity: Severity, place: Place, message: impl Into<String>) -> Self {
        let (message, other_fixes) = (message.into(), Vec::new());
        Self {
            severity,
            kind: DiagnosticKind::Other,
            place,
            message,
            hint: None,
            fix: None,
            other_fixes,
            repeats: 0,
        }
    }

    pub fn error(place: Place, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, place, message)
    }

    pub fn warning(place: Place, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, place, message)
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    /// Every fix, the likeliest first.
    pub fn fixes(&self) -> impl Iterator<Item = &Fix> {
        self.fix.iter().chain(&self.other_fixes)
    }
}

crate::id::ids! {
    DiagnosticId,
}

/// A stage's diagnostics, with floods folded so that a runaway program cannot fill memory.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics {
    list: IdVec<DiagnosticId, Diagnostic>,
    dropped: u32,
}

/// Kept of each severity, so that a flood of warnings never hides an error.
const KEPT: usize = 100;

impl Diagnostics {
    /// Returns where the diagnostic, or its earlier twin, is kept.
    pub fn push(&mut self, diagnostic: Diagnostic) -> Option<DiagnosticId> {
        let twin = self.list.find_id(|kept| {
            kept.place.span == diagnostic.place.span && kept.message == diagnostic.message
        });
        if let Some(id) = twin {
            self.list[id].repeats += 1;
            return twin;
        }
        if self.is_full(diagnostic.severity) {
            self.dropped += 1;
            return None;
        }
        Some(self.push_always(diagnostic))
    }

    /// For the message that says why a stage stopped, which must survive any flood.
    pub fn push_always(&mut self, diagnostic: Diagnostic) -> DiagnosticId {
        self.list.push(diagnostic)
    }

    /// The id that a new message will get.
    pub(crate) fn next_id(&self) -> DiagnosticId {
        self.list.next_id()
    }

    pub fn get(&self, id: DiagnosticId) -> Option<&Diagnostic> {
        self.list.get(id)
    }

    /// Of the first message that points at exactly this text.
    pub(crate) fn about(&self, span: Span) -> Option<DiagnosticId> {
        self.list.find_id(|told| told.place.span == span)
    }

    /// Completes a place whose calls were not worth finding until the message proved to be new.
    pub(crate) fn set_calls(&mut self, id: DiagnosticId, calls: Vec<Call>) {
        self.list[id].place.calls = calls;
    }

    /// Gives a message the advice that only a view of the whole program could find.
    pub fn advise(&mut self, id: DiagnosticId, hint: String, fixes: Vec<Fix>) {
        let (advised, mut fixes) = (&mut self.list[id], fixes.into_iter());
        (advised.hint, advised.fix) = (Some(hint), fixes.next());
        advised.other_fixes = fixes.collect();
    }

    /// Takes messages away. Returns the new id of each one that there was.
    pub fn withdraw(
        &mut self,
        is_withdrawn: impl Fn(DiagnosticId) -> bool,
    ) -> IdVec<DiagnosticId, Option<DiagnosticId>> {
        let before = std::mem::take(&mut self.list);
        before
            .with_ids()
            .map(|(id, each)| (!is_withdrawn(id)).then(|| self.push_always(each.clone())))
            .collect()
    }

    /// Whether a new message would only be counted, so that a costly hint can be spared.
    pub fn is_full(&self, severity: Severity) -> bool {
        self.list.iter().filter(|kept| kept.severity == severity).count() >= KEPT
    }

    pub fn has_errors(&self) -> bool {
        self.list.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// How many different messages came after the list was full.
    pub fn dropped(&self) -> u32 {
        self.dropped
    }
}

/// The messages of several stages. A later stage's error replaces a warning about the same text.
pub fn merged<'a>(stages: &[&'a Diagnostics]) -> Vec<&'a Diagnostic> {
    let mut all: Vec<&Diagnostic> = Vec::new();
    for stage in stages {
        let errors = || stage.iter().filter(|each| each.severity == Severity::Error);
        all.retain(|earlier| {
            earlier.severity != Severity::Warning
                || errors().all(|error| error.place.span != earlier.place.span)
        });
        all.extend(stage.iter());
    }
    all
}

impl std::ops::Deref for Diagnostics {
    type Target = [Diagnostic];

    fn deref(&self) -> &[Diagnostic] {
        &self.list
    }
}
