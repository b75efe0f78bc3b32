//! The diagnostics of every stage, as the page shows them.

use crate::offsets::{Offsets, SourceRange};
use macrolab::diagnostic as engine;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct Diagnostics {
    pub list: Vec<Diagnostic>,
    /// How many more arose after the list was full.
    pub dropped: u32,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Diagnostic {
    pub severity: Severity,
    pub range: SourceRange,
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
    /// The calls above the place, innermost first.
    pub calls: Vec<DiagnosticCall>,
    /// One for each reading of the mistake, the likeliest first.
    pub fixes: Vec<Fix>,
    /// How many more times it arose at the same place.
    pub repeats: u32,
}

#[derive(Debug, Serialize, Tsify)]
pub struct DiagnosticCall {
    pub name: String,
    pub range: SourceRange,
    /// How many calls between this one and the next are left out.
    pub folded: u32,
}

/// An edit that the page can offer to make.
#[derive(Debug, Serialize, Tsify)]
pub struct Fix {
    pub title: String,
    pub range: SourceRange,
    pub replacement: String,
}

mirror!(Severity = engine::Severity { Note, Warning, Error });

impl Diagnostics {
    pub fn new(diagnostics: &engine::Diagnostics, offsets: &Offsets) -> Self {
        let list = diagnostics.iter().map(|found| Diagnostic::new(found, offsets)).collect();
        Self { list, dropped: diagnostics.dropped() }
    }
}

impl Diagnostic {
    pub fn new(diagnostic: &engine::Diagnostic, offsets: &Offsets) -> Self {
        let calls = diagnostic.place.calls.iter().map(|call| DiagnosticCall {
            name: call.name.clone(),
            range: offsets.range(call.span),
            folded: call.folded,
        });
        let fix = |fix: &engine::Fix| Fix {
            title: fix.title.clone(),
            range: offsets.range(fix.span),
            replacement: fix.replacement.clone(),
        };
        Self {
            severity: diagnostic.severity.into(),
            range: offsets.range(diagnostic.place.span),
            message: diagnostic.message.clone(),
            hint: diagnostic.hint.clone(),
            calls: calls.collect(),
            fixes: diagnostic.fixes().map(fix).collect(),
            repeats: diagnostic.repeats,
        }
    }
}
