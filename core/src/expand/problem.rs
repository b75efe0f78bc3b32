//! A diagnostic that does not yet know its place.

use super::Field;

/// Boxed, so that the many results that may carry one stay small.
pub type Outcome<T> = Result<T, Box<Problem>>;

#[derive(Debug)]
pub struct Problem {
    pub message: String,
    pub hint: Option<String>,
    /// The field to point at, or none for the whole statement.
    pub field: Option<Field>,
    /// Text in its line, and what should stand in its place.
    pub mend: Option<(String, String)>,
    /// A limit was passed, so the run cannot go on.
    pub fatal: bool,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Box<Self> {
        Box::new(Self {
            message: message.into(),
            hint: None,
            field: None,
            mend: None,
            fatal: false,
        })
    }

    pub fn hint(mut self: Box<Self>, hint: impl Into<String>) -> Box<Self> {
        self.hint = Some(hint.into());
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

    pub fn fatal(mut self: Box<Self>) -> Box<Self> {
        self.fatal = true;
        self
    }
}
