//! What a student is asked, and the marking of an answer. Each answer is read from the record of
//! the student's own program, so there is no key.

mod blank;
mod marking;
mod word;

pub use blank::{Blank, Form};

/// A kind of question, which the student can switch on and off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Topic {
    pub id: &'static str,
    pub title: &'static str,
}

/// It is asked at the step before `step`, while no pane shows the answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub step: u32,
    pub prompt: String,
    /// The line that it is about.
    pub line: String,
    /// Each with its caption.
    pub blanks: Vec<(String, Blank)>,
}

/// A table that Fill in sets, as it stands after a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExamTable {
    pub id: &'static str,
    pub step: u32,
    /// It follows the heading: "at the end".
    pub caption: String,
}
