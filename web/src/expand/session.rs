//! The handle through which the page expands one text.

use super::choices::{self, Book};
use super::tokens::SourceTokens;
use crate::clock;
use crate::diagnostic::Diagnostics;
use crate::latest::Latest;
use crate::offsets::Offsets;
use crate::trace::Trace;
use macrolab::expand::{Expander, Expansion};
use macrolab::explain::expand::{self as explain, ExpansionTrace, Folding, Outline, Style};
use serde::Serialize;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The expansion of one source text. Call `advance` until it is done, then ask for its `trace`.
/// `free` it after an edit.
#[wasm_bindgen]
pub struct Session {
    running: Option<Expander>,
    /// The size of record at which the run is to stop, short of the engine's limit.
    pause: usize,
    is_paused: bool,
    /// Empty while the expander runs.
    finished: Finished,
    offsets: Rc<Offsets>,
}

struct Finished {
    record: Rc<Expansion>,
    /// Every trace that is given out is this one in some style, so they share their look-ups.
    trace: ExpansionTrace,
    outline: Latest<Folding, Outline>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Progress {
    pub done: bool,
    /// Steps are numbered from 0 to this.
    pub last_step: u32,
    pub output_lines: u32,
    /// A limit or the user stopped the run, so the output is only a beginning.
    pub cut_short: bool,
    /// It was cut short at the size given to `pauseAt`, and a run without that would go further.
    pub paused: bool,
}

/// Few enough that even the longest lines do not overrun a slice by much.
const LINES_BETWEEN_CLOCK_READS: u32 = 128;

#[wasm_bindgen]
impl Session {
    /// The notation and the algorithm go by their ids in `choices()`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str, notation: Option<String>, algorithm: Option<String>) -> Self {
        let options = choices::traced(notation.as_deref(), algorithm.as_deref());
        Self {
            running: Some(macrolab::pipeline::start(source, options)),
            pause: usize::MAX,
            is_paused: false,
            finished: Finished::new(Expansion::default()),
            offsets: Rc::new(Offsets::new(source)),
        }
    }

    /// Stops the run once its steps fill this much memory, and reports it as `paused`.
    #[wasm_bindgen(js_name = pauseAt)]
    pub fn pause_at(&mut self, bytes: usize) {
        self.pause = bytes;
        self.running.iter_mut().for_each(|expander| expander.expect_at_most(bytes));
    }

    /// Expands for about this long.
    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<Progress>, JsError> {
        Ok(self.expand_for(milliseconds).into_ts()?)
    }

    /// Ends the run where it is. The steps so far can still be walked.
    pub fn stop(&mut self) -> Result<Ts<Progress>, JsError> {
        if let Some(expander) = self.running.take() {
            self.finish(expander, true);
        }
        Ok(self.progress().into_ts()?)
    }

    /// The steps of a run that is done, in a book's tables and words. It is cheap to make.
    pub fn trace(&self, book: Option<String>, from_zero: bool) -> Result<Trace, JsError> {
        if self.running.is_some() {
            return Err(JsError::new("The expansion must be done."));
        }
        let style = Style { book: self.chosen_book(book).into(), from_zero };
        Ok(Trace::new(self.finished.trace.styled(style), self.offsets()))
    }

    /// The book that `trace` follows: the chosen one, or else the notation's.
    pub fn book(&self, chosen: Option<String>) -> Result<Ts<Book>, JsError> {
        Ok(self.chosen_book(chosen).into_ts()?)
    }

    /// The id of the notation in use, chosen or detected.
    pub fn notation(&self) -> String {
        self.record().notation.profile().id.into()
    }

    pub fn diagnostics(&self) -> Result<Ts<Diagnostics>, JsError> {
        Ok(Diagnostics::new(&self.record().diagnostics, &self.offsets).into_ts()?)
    }

    /// The whole expanded program.
    #[wasm_bindgen(js_name = outputText)]
    pub fn output_text(&self, comments: bool) -> String {
        self.record().print(comments)
    }

    /// The colours of the lines from `first` to `last`, counted from 1.
    #[wasm_bindgen(js_name = sourceTokens)]
    pub fn source_tokens(&self, first: u32, last: u32) -> Result<Ts<SourceTokens>, JsError> {
        let lines = first.saturating_sub(1)..last;
        Ok(SourceTokens::new(self.record(), lines, &self.offsets).into_ts()?)
    }
}

impl Session {
    /// Absent until the run is done.
    pub fn expansion(&self) -> Option<Rc<Expansion>> {
        self.running.is_none().then(|| Rc::clone(&self.finished.record))
    }

    /// As far as the run has come.
    pub fn record(&self) -> &Expansion {
        self.running.as_ref().map_or(&self.finished.record, Expander::expansion)
    }

    pub(crate) fn offsets(&self) -> Rc<Offsets> {
        Rc::clone(&self.offsets)
    }

    /// The finished run's output, folded so. Until the run is done, both are empty.
    pub(super) fn folded(&self, folding: Folding) -> (&Expansion, Rc<Outline>) {
        let Finished { record, outline, .. } = &self.finished;
        (record, outline.get(folding, |folding| Outline::new(record, folding)))
    }

    fn chosen_book(&self, chosen: Option<String>) -> Book {
        let chosen = chosen.as_deref().and_then(explain::Book::named);
        chosen.unwrap_or(explain::Book::of(self.record().notation)).into()
    }

    pub(crate) fn expand_for(&mut self, milliseconds: f64) -> Progress {
        let (pause, mut is_full) = (self.pause, false);
        let done = |expander: &mut Expander| {
            clock::work_for(milliseconds, || {
                let is_over = expander.run(LINES_BETWEEN_CLOCK_READS);
                is_full = !is_over && expander.expansion().bytes() >= pause;
                is_over || is_full
            })
        };
        if let Some(expander) = self.running.take_if(done) {
            self.is_paused = is_full;
            self.finish(expander, is_full);
        }
        self.progress()
    }

    fn finish(&mut self, expander: Expander, is_early: bool) {
        let mut expansion = expander.into_expansion();
        expansion.cut_short |= is_early;
        self.finished = Finished::new(expansion);
    }

    fn progress(&self) -> Progress {
        let record = self.record();
        Progress {
            done: self.running.is_none(),
            last_step: record.steps.len().saturating_sub(1) as u32,
            output_lines: record.output.len() as u32,
            cut_short: record.cut_short,
            paused: self.is_paused,
        }
    }
}

impl Finished {
    fn new(expansion: Expansion) -> Self {
        let record = Rc::new(expansion);
        Self { trace: ExpansionTrace::new(Rc::clone(&record)), record, outline: Latest::default() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RUNAWAY: &str = " WHILE (&I GE 0)\n RSUB\n&I SET &I+1\n ENDW\n";

    #[test]
    fn a_runaway_pauses_at_its_size_and_leaves_a_trace_that_outlives_the_session() {
        let mut session = Session::new(RUNAWAY, None, None);
        session.pause_at(1 << 18);
        assert!(!session.expand_for(0.0).done && session.expansion().is_none());
        let end = std::iter::repeat_with(|| session.expand_for(0.0)).find(|it| it.done).unwrap();
        assert!(end.paused && end.cut_short);
        let trace = session.trace(Some("jones".into()), true).unwrap();
        drop(session);
        assert_eq!(trace.last_step(), end.last_step);
    }

    #[test]
    fn the_book_is_the_notations_unless_a_known_one_is_chosen() {
        let session = Session::new("", Some("jones".into()), None);
        let book = |chosen: Option<&str>| session.chosen_book(chosen.map(String::from));
        assert_eq!([None, Some(""), Some("knuth")].map(book), [Book::Jones; 3]);
        assert_eq!(book(Some("donovan")), Book::Donovan);
    }
}
