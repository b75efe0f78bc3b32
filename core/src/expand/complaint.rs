//! A diagnostic in the making: what is wrong, and then the line that it is about.

use super::ids::MacroId;
use super::limits::Limit;
use super::line::{Field, Site};
use crate::diagnostic::{DiagnosticKind, Severity};

/// Boxed, so that the many results that may carry one stay small.
pub type Outcome<T> = Result<T, Box<Complaint>>;

#[derive(Debug)]
pub struct Complaint {
    pub kind: DiagnosticKind,
    pub message: String,
    pub hint: Option<String>,
    /// The field to point at, or none for the whole statement.
    pub field: Option<Field>,
    /// Text there to point at more closely, if it was typed so.
    pub word: Option<String>,
    /// Text in its line, and what should stand in its place.
    pub mend: Option<(String, String)>,
    /// A name to find readings for. That is costly, so it waits until the message proves new.
    pub(super) unknown: Option<(NameKind, String)>,
    /// A limit was passed, so the run cannot go on.
    pub fatal: bool,
    /// Which limit, while the message is still to say what has passed it.
    pub(super) limit: Option<Limit>,
    pub causality: Causality,
}

/// A complaint about a certain line.
pub struct Finding {
    pub severity: Severity,
    pub site: Site,
    pub complaint: Box<Complaint>,
}

/// What an unknown name stands in the place of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    /// A parameter or a variable.
    Value,
    /// A keyword in a call of this macro.
    Keyword(MacroId),
    Sequence,
}

/// Whether a complaint causes others or follows from one, so that one mistake gives one message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Causality {
    Alone,
    /// It leaves names without their values or blocks without their openings, as a bad `SET` does.
    Cause,
    /// A cause that comes to light only after its symptoms, as a misspelt `SET` does.
    LateCause,
    /// It is withdrawn if there is a cause: `Nothing sets &I`.
    Symptom,
    /// It is told once, however many lines run into it: `No line is marked .DONE`.
    Shared,
}

impl Complaint {
    pub fn new(message: impl Into<String>) -> Box<Self> {
        Box::new(Self {
            kind: DiagnosticKind::Other,
            message: message.into(),
            hint: None,
            field: None,
            word: None,
            mend: None,
            unknown: None,
            fatal: false,
            limit: None,
            causality: Causality::Alone,
        })
    }

    pub fn hint(mut self: Box<Self>, hint: impl Into<String>) -> Box<Self> {
        self.hint = Some(hint.into());
        self
    }

    pub fn kind(mut self: Box<Self>, kind: DiagnosticKind) -> Box<Self> {
        self.kind = kind;
        self
    }

    pub fn at(mut self: Box<Self>, field: Field) -> Box<Self> {
        self.field = Some(field);
        self
    }

    pub fn mend(mut self: Box<Self>, old: impl Into<String>, new: impl Into<String>) -> Box<Self> {
        self.mend = Some((old.into(), new.into()));
        self
    }

    /// `name` has no `&` or dot. The hint stays only if no reading is found.
    pub(super) fn unknown(mut self: Box<Self>, kind: NameKind, name: &str) -> Box<Self> {
        self.unknown = Some((kind, name.to_owned()));
        self
    }

    pub fn at_word(mut self: Box<Self>, word: String) -> Box<Self> {
        self.word = Some(word);
        self
    }

    pub fn causality(mut self: Box<Self>, causality: Causality) -> Box<Self> {
        self.causality = causality;
        self
    }

    pub fn fatal(mut self: Box<Self>) -> Box<Self> {
        self.fatal = true;
        self
    }
}

impl From<Limit> for Box<Complaint> {
    fn from(limit: Limit) -> Self {
        let mut complaint = Complaint::new(format!("The run passes the limit of {limit}.")).fatal();
        complaint.limit = Some(limit);
        complaint
    }
}

impl Finding {
    pub fn error(site: Site, complaint: Box<Complaint>) -> Self {
        Self { severity: Severity::Error, site, complaint }
    }

    pub fn warning(site: Site, complaint: Box<Complaint>) -> Self {
        Self { severity: Severity::Warning, site, complaint }
    }

    pub fn note(site: Site, complaint: Box<Complaint>) -> Self {
        Self { severity: Severity::Note, site, complaint }
    }
}
