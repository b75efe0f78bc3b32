//! Questions about a session's program, and their marking.

use super::Session;
use macrolab::explain::expand::practice as engine;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

mirror!(Topic = engine::Topic { Line, Arguments, Branch, Label, Pointer, Variable });
mirror!(
    /// A `truth` is answered with Yes or No.
    Form = engine::Form { Statement, Generated, Instruction, Pooled, Value, Name, Truth }
);

#[derive(Debug, Deserialize, Tsify)]
pub struct Topics(Vec<Topic>);

#[derive(Debug, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Blank {
    pub answer: String,
    pub other_answers: Vec<String>,
    pub remark: String,
    pub takes_remark: bool,
    pub form: Form,
    /// The step that shows the answer.
    pub step: u32,
}

/// Ask it at the step before `step`.
#[derive(Debug, Serialize, Tsify)]
pub struct Question {
    pub step: u32,
    pub prompt: String,
    pub line: String,
    /// Each with its caption.
    pub blanks: Vec<(String, Blank)>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Exam {
    pub sheets: Vec<ExamSheet>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ExamSheet {
    pub heading: String,
    pub caption: String,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<ExamCell>>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(untagged)]
pub enum ExamCell {
    Given(String),
    Blank(Blank),
}

#[derive(Debug, Serialize, Tsify)]
pub struct Marking {
    /// Absent for a right answer.
    pub fault: Option<String>,
    pub reason: String,
}

/// The first question that a step after `after`, up to `until`, would give away.
#[wasm_bindgen(js_name = nextQuestion)]
pub fn next_question(
    session: &Session,
    after: u32,
    until: u32,
    topics: Ts<Topics>,
) -> Result<Option<Ts<Question>>, JsError> {
    let topics: Vec<_> = topics.to_rust()?.0.into_iter().map(Into::into).collect();
    let found =
        engine::next_question(session.record(), session.at(0).style, &topics, [after, until]);
    let question = found.map(|engine::Question { step, prompt, line, blanks }| {
        let blanks = blanks.into_iter().map(|(caption, blank)| (caption, blank.into()));
        Question { step, prompt, line, blanks: blanks.collect() }.into_ts()
    });
    Ok(question.transpose()?)
}

#[wasm_bindgen]
pub fn exam(session: &Session) -> Result<Ts<Exam>, JsError> {
    let cell = |cell| match cell {
        engine::Cell::Given(text) => ExamCell::Given(text),
        engine::Cell::Blank(blank) => ExamCell::Blank(blank.into()),
    };
    let sheet = |sheet: engine::Sheet| ExamSheet {
        heading: sheet.heading.into(),
        caption: sheet.caption,
        columns: sheet.columns.iter().map(|&column| column.into()).collect(),
        rows: sheet.rows.into_iter().map(|row| row.into_iter().map(cell).collect()).collect(),
    };
    let sheets = engine::exam(session.record(), session.at(0).style);
    Ok(Exam { sheets: sheets.into_iter().map(sheet).collect() }.into_ts()?)
}

#[wasm_bindgen(js_name = markAnswer)]
pub fn mark_answer(
    session: &Session,
    blank: Ts<Blank>,
    given: &str,
) -> Result<Ts<Marking>, JsError> {
    let Blank { answer, other_answers, remark, takes_remark, form, step } = blank.to_rust()?;
    let blank =
        engine::Blank { answer, other_answers, remark, takes_remark, form: form.into(), step };
    let reason = blank.reason(session.record(), session.at(0).style);
    Ok(Marking { fault: blank.fault(given), reason }.into_ts()?)
}

impl From<engine::Blank> for Blank {
    fn from(blank: engine::Blank) -> Self {
        let engine::Blank { answer, other_answers, remark, takes_remark, form, step } = blank;
        Self { answer, other_answers, remark, takes_remark, form: form.into(), step }
    }
}
