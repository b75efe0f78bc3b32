//! A session's trace in the style last set, for the parts of the page that hold no `Trace`.

use super::Session;
use super::outline::{Folding, OutlineRows};
use crate::trace::*;
use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"export type Role = string;
export type Topic = "line" | "arguments" | "branch" | "label" | "pointer" | "variable";"#;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Breakpoints {
    pub source_lines: Vec<u32>,
    #[allow(dead_code)]
    pub definition_rows: Vec<u32>,
}

impl Session {
    fn styled(&self) -> Result<&Trace, JsError> {
        let fresh = self.trace(self.chosen.0.clone(), self.chosen.1)?;
        Ok(self.styled.get_or_init(|| fresh))
    }
}

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(js_name = setStyle)]
    pub fn set_style(&mut self, book: Option<String>, from_zero: bool) {
        self.chosen = (book, from_zero);
        self.styled.take();
    }

    #[wasm_bindgen(js_name = moment)]
    pub fn moment(&self, step: u32) -> Result<Ts<Moment>, JsError> {
        let book = Some(self.chosen_book(self.chosen.0.clone()));
        Ok(Moment { book, ..self.styled()?.old_moment(step) }.into_ts()?)
    }

    #[wasm_bindgen(js_name = rows)]
    pub fn rows(&self, query: Ts<RowQuery>) -> Result<Ts<Rows>, JsError> {
        self.styled()?.rows(query)
    }

    #[wasm_bindgen(js_name = relatives)]
    pub fn relatives(&self, step: u32, target: Ts<Target>) -> Result<Ts<Relatives>, JsError> {
        self.styled()?.relatives(step, target)
    }

    #[wasm_bindgen(js_name = sourceMarks)]
    pub fn source_marks(
        &self,
        step: u32,
        first: u32,
        last: u32,
    ) -> Result<Ts<SourceMarks>, JsError> {
        self.styled()?.source_marks(step, first, last)
    }

    #[wasm_bindgen(js_name = algorithm)]
    pub fn algorithm(&self) -> Result<Ts<Algorithm>, JsError> {
        self.styled()?.algorithm()
    }

    #[wasm_bindgen(js_name = timeline)]
    pub fn timeline(&self, width: u32) -> Result<Ts<Timeline>, JsError> {
        self.styled()?.timeline(width)
    }

    #[wasm_bindgen(js_name = go)]
    pub fn go(&self, step: u32, motion: Ts<Motion>, backward: bool) -> Result<u32, JsError> {
        self.styled()?.go(step, motion, backward)
    }

    #[wasm_bindgen(js_name = nextBreakpoint)]
    pub fn next_breakpoint(
        &self,
        step: u32,
        breakpoints: Ts<Breakpoints>,
        backward: bool,
    ) -> Result<Option<u32>, JsError> {
        let lines = serde_wasm_bindgen::to_value(&breakpoints.to_rust()?.source_lines)?;
        self.styled()?.next_breakpoint(step, Ts::<SourceLines>::new_unchecked(lines), backward)
    }

    #[wasm_bindgen(js_name = openingStep)]
    pub fn opening_step(&self) -> Result<u32, JsError> {
        Ok(self.styled()?.opening_step())
    }

    #[wasm_bindgen(js_name = bookmark)]
    pub fn bookmark(&self, step: u32) -> Result<Bookmark, JsError> {
        Ok(self.styled()?.bookmark(step))
    }

    #[wasm_bindgen(js_name = stepOf)]
    pub fn step_of(&self, bookmark: &Bookmark) -> Result<u32, JsError> {
        Ok(self.styled()?.step_of(bookmark))
    }

    #[wasm_bindgen(js_name = stepOfDiagnostic)]
    pub fn step_of_diagnostic(&self, index: u32) -> Result<Option<u32>, JsError> {
        Ok(self.styled()?.step_of_diagnostic(index))
    }

    #[wasm_bindgen(js_name = outlineRows)]
    pub fn outline_rows(
        &self,
        query: Ts<RowQuery>,
        folding: Ts<Folding>,
    ) -> Result<Ts<OutlineRows>, JsError> {
        self.output_rows(self.styled()?, query, folding)
    }
}

#[wasm_bindgen(js_name = exportTables)]
pub fn export_tables(session: &Session, query: Ts<ExportQuery>) -> Result<String, JsError> {
    session.styled()?.export_tables(query)
}

#[wasm_bindgen(js_name = nextQuestion)]
pub fn next_question(
    session: &Session,
    after: u32,
    until: u32,
    topics: Vec<String>,
) -> Result<Option<Ts<Question>>, JsError> {
    session.styled()?.next_question(after, until, topics)
}

#[wasm_bindgen(js_name = exam)]
pub fn exam(session: &Session) -> Result<Ts<Exam>, JsError> {
    session.styled()?.exam()
}

#[wasm_bindgen(js_name = markAnswer)]
pub fn mark_answer(
    session: &Session,
    blank: Ts<Blank>,
    given: &str,
) -> Result<Ts<Marking>, JsError> {
    session.styled()?.mark_answer(blank, given)
}

#[wasm_bindgen(js_name = stepNamed)]
pub fn step_named(session: &Session, address: &str) -> Result<Option<u32>, JsError> {
    Ok(session.styled()?.step_named(address))
}
