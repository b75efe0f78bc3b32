//! The handle through which the page reads one expansion.

use super::link::{Relatives, SourceMarks, Target};
use super::moment::{Algorithm, Breakpoints, Moment, Motion, Progress, Timeline};
use super::outline::KeptOutline;
use super::table::{Row, RowQuery, Rows};
use super::tokens::SourceTokens;
use crate::clock;
use crate::diagnostic::Diagnostics;
use crate::offsets::Offsets;
use macrolab::expand::{Expander, Expansion};
use macrolab::explain::expand as explain;
use std::cell::RefCell;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The expansion of one source text. Call `advance` until it is done, and `free` after an edit.
/// Every question can be asked meanwhile, and a step past the end means the last.
#[wasm_bindgen]
pub struct Session {
    running: Option<Expander>,
    /// The size of record at which the run is to stop, short of the engine's limit.
    pause: Option<usize>,
    is_paused: bool,
    /// Empty while the expander runs.
    finished: Rc<Expansion>,
    offsets: Rc<Offsets>,
    /// None to follow the notation.
    book: Option<explain::Book>,
    from_zero: bool,
    moments: explain::Moments,
    /// Every pane asks about the same focus, so the last answer is kept.
    pointed: RefCell<Option<Pointed>>,
    pub(crate) outline: RefCell<Option<KeptOutline>>,
}

/// A step, remembered in a way that survives edits. It outlives its session; `free` it too.
#[wasm_bindgen]
pub struct Bookmark(explain::Bookmark);

struct Pointed {
    step: u32,
    target: Target,
    relatives: Rc<explain::Relatives>,
}

/// Few enough that even the longest lines do not overrun a slice by much.
const LINES_BETWEEN_CLOCK_READS: u32 = 128;

#[wasm_bindgen]
impl Session {
    /// The notation and the algorithm go by their ids in `choices()`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str, notation: Option<String>, algorithm: Option<String>) -> Self {
        let options = super::choices::traced(notation.as_deref(), algorithm.as_deref());
        Self {
            running: Some(macrolab::pipeline::start(source, options)),
            pause: None,
            is_paused: false,
            finished: Rc::default(),
            offsets: Rc::new(Offsets::new(source)),
            book: None,
            from_zero: false,
            moments: explain::Moments::default(),
            pointed: RefCell::default(),
            outline: RefCell::default(),
        }
    }

    /// Stops the run once its steps fill this much memory, and reports it as `paused`.
    #[wasm_bindgen(js_name = pauseAt)]
    pub fn pause_at(&mut self, bytes: usize) {
        self.pause = Some(bytes);
        self.running.iter_mut().for_each(|expander| expander.expect_at_most(bytes));
    }

    /// Expands for about this long.
    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<Progress>, JsError> {
        self.pointed.take();
        let (pause, mut is_full) = (self.pause.unwrap_or(usize::MAX), false);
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

    /// Ends the run where it is. The steps so far can still be walked.
    pub fn stop(&mut self) -> Result<Ts<Progress>, JsError> {
        if let Some(expander) = self.running.take() {
            self.finish(expander, true);
        }
        self.progress()
    }

    /// The id of the notation in use, chosen or detected.
    pub fn notation(&self) -> String {
        self.record().notation.profile().id.into()
    }

    pub fn diagnostics(&self) -> Result<Ts<Diagnostics>, JsError> {
        Ok(Diagnostics::new(&self.record().diagnostics, &self.offsets).into_ts()?)
    }

    /// The step at which this entry of `diagnostics().list` made the processor give up a line.
    #[wasm_bindgen(js_name = stepOfDiagnostic)]
    pub fn step_of_diagnostic(&self, index: u32) -> Option<u32> {
        explain::step_of_diagnostic(self.record(), index)
    }

    /// The whole expanded program.
    #[wasm_bindgen(js_name = outputText)]
    pub fn output_text(&self, comments: bool) -> String {
        self.record().print(comments)
    }

    /// The pseudo-code, which is the same at every step.
    pub fn algorithm(&self) -> Result<Ts<Algorithm>, JsError> {
        Ok(Algorithm::new(&self.at(0)).into_ts()?)
    }

    /// Chooses the tables and words of all later answers. With no book they follow the notation.
    #[wasm_bindgen(js_name = setStyle)]
    pub fn set_style(&mut self, book: Option<String>, from_zero: bool) {
        self.pointed.take();
        (self.book, self.from_zero) = (book.as_deref().and_then(explain::Book::named), from_zero);
    }

    pub fn moment(&self, step: u32) -> Result<Ts<Moment>, JsError> {
        Ok(Moment::new(self.record(), self.at(step)).into_ts()?)
    }

    pub fn rows(&self, query: Ts<RowQuery>) -> Result<Ts<Rows>, JsError> {
        let RowQuery { step, table, first, count, focus } = query.to_rust()?;
        let record = self.record();
        let relatives = focus.map(|focus| self.related(step, focus));
        let related =
            |target| relatives.as_ref().is_some_and(|found| found.includes(record, target));
        let window = first as usize..first.saturating_add(count) as usize;
        let moment = self.at(step);
        let rows = moment.table(&table).map(|table| table.rows(&moment, window));
        let rows = rows.into_iter().flatten().zip(first..=u32::MAX);
        Ok(Rows { rows: rows.map(|(row, index)| Row::new(row, index, related)).collect() }
            .into_ts()?)
    }

    /// For the lines from `first` to `last`, counted from 1.
    #[wasm_bindgen(js_name = sourceMarks)]
    pub fn source_marks(
        &self,
        step: u32,
        first: u32,
        last: u32,
    ) -> Result<Ts<SourceMarks>, JsError> {
        let lines = first.saturating_sub(1)..last;
        let arguments = explain::source_arguments(self.record(), lines.clone());
        Ok(SourceMarks::new(arguments, self.at(step).line_marks(lines), &self.offsets).into_ts()?)
    }

    /// The colours of the lines from `first` to `last`, counted from 1.
    #[wasm_bindgen(js_name = sourceTokens)]
    pub fn source_tokens(&self, first: u32, last: u32) -> Result<Ts<SourceTokens>, JsError> {
        let lines = first.saturating_sub(1)..last;
        Ok(SourceTokens::new(self.record(), lines, &self.offsets).into_ts()?)
    }

    pub fn relatives(&self, step: u32, target: Ts<Target>) -> Result<Ts<Relatives>, JsError> {
        let found = self.related(step, target.to_rust()?);
        Ok(Relatives::new(&found, &self.at(step), &self.offsets).into_ts()?)
    }

    /// The step that a motion leads to.
    pub fn go(&self, step: u32, motion: Ts<Motion>, backward: bool) -> Result<u32, JsError> {
        Ok(explain::go(self.record(), step, motion.to_rust()?.into(), backward))
    }

    /// The nearest step after this one, or before it, that stands on a breakpoint.
    #[wasm_bindgen(js_name = nextBreakpoint)]
    pub fn next_breakpoint(
        &self,
        step: u32,
        breakpoints: Ts<Breakpoints>,
        backward: bool,
    ) -> Result<Option<u32>, JsError> {
        Ok(explain::next_breakpoint(self.record(), step, &breakpoints.to_rust()?.into(), backward))
    }

    /// A step at which there is something to see in every pane.
    #[wasm_bindgen(js_name = openingStep)]
    pub fn opening_step(&self) -> u32 {
        explain::opening_step(self.record())
    }

    /// Take one when the user moves, and keep it through a run of edits.
    pub fn bookmark(&self, step: u32) -> Bookmark {
        Bookmark(explain::Bookmark::new(self.record(), step))
    }

    /// The step most like the one that was marked in an earlier version of the text.
    #[wasm_bindgen(js_name = stepOf)]
    pub fn step_of(&self, bookmark: &Bookmark) -> u32 {
        bookmark.0.step_in(self.record())
    }

    /// The calls, fitted to a width in pixels.
    pub fn timeline(&self, width: u32) -> Result<Ts<Timeline>, JsError> {
        Ok(Timeline::new(self.record(), width).into_ts()?)
    }
}

/// For the stages that follow.
impl Session {
    /// Absent until the run is done.
    pub fn expansion(&self) -> Option<Rc<Expansion>> {
        self.running.is_none().then(|| Rc::clone(&self.finished))
    }

    pub fn offsets(&self) -> Rc<Offsets> {
        Rc::clone(&self.offsets)
    }

    pub fn record(&self) -> &Expansion {
        self.running.as_ref().map_or(&self.finished, Expander::expansion)
    }

    pub fn at(&self, step: u32) -> explain::Moment<'_> {
        let book = self.book.unwrap_or(explain::Book::of(self.record().notation));
        self.moments
            .at(self.record(), step)
            .styled(explain::Style { book, from_zero: self.from_zero })
    }

    pub(crate) fn related(&self, step: u32, target: Target) -> Rc<explain::Relatives> {
        let mut pointed = self.pointed.borrow_mut();
        pointed.take_if(|last| (last.step, last.target) != (step, target));
        let pointed = pointed.get_or_insert_with(|| {
            let relatives = Rc::new(self.at(step).relatives(target.in_bytes(&self.offsets)));
            Pointed { step, target, relatives }
        });
        Rc::clone(&pointed.relatives)
    }

    fn finish(&mut self, expander: Expander, is_early: bool) {
        let mut expansion = expander.into_expansion();
        expansion.cut_short |= is_early;
        self.finished = Rc::new(expansion);
    }

    fn progress(&self) -> Result<Ts<Progress>, JsError> {
        let record = self.record();
        let progress = Progress {
            done: self.running.is_none(),
            last_step: record.steps.len().saturating_sub(1) as u32,
            output_lines: record.output.len() as u32,
            cut_short: record.cut_short,
            paused: self.is_paused,
        };
        Ok(progress.into_ts()?)
    }
}
