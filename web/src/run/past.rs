//! Questions about the past: who wrote a value, and the trace.

use super::Runner;
use super::chain::{SourcePlace, executed_as_written, macro_name};
use super::runner::INSTRUCTIONS_BETWEEN_CLOCK_READS;
use crate::clock;
use macrolab::debug::{Change, Hit, Question, Search};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A search on a copy of the machine. Give it the runner that made it, and `free` it.
#[wasm_bindgen]
pub struct Inquiry {
    search: Search,
    /// What set the value from outside, if no instruction has since.
    outside: Option<OutsideWrite>,
}

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum PastKind {
    Instructions,
    Branches,
    Subroutines,
}

#[derive(Debug, Serialize, Tsify)]
pub struct PastInstructions {
    /// The latest first.
    pub rows: Vec<PastInstruction>,
    pub outside: Option<OutsideWrite>,
}

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OutsideWrite {
    pub step: f64,
    pub is_key: bool,
}

#[derive(Debug, Serialize, Tsify)]
pub struct PastInstruction {
    /// How many instructions came before it.
    pub step: f64,
    pub statement: String,
    pub source: Option<SourcePlace>,
    /// The macro call that generated it, and the line of that call.
    pub call: Option<(String, u32)>,
    /// How many subroutine calls were under way before it.
    pub depth: f64,
    /// Where it jumped, if it did.
    pub destination: Option<String>,
}

#[wasm_bindgen]
impl Inquiry {
    /// Absent if the name stands for nothing.
    #[wasm_bindgen(js_name = lastWriter)]
    pub fn last_writer(runner: &Runner, name: &str, is_register: bool) -> Option<Inquiry> {
        let (place, history) = (runner.place(name, is_register).ok()?, runner.debugger().history());
        let mut edits = history.edits().iter();
        let edit = edits.rfind(|edit| edit.step <= history.now() && place.is_set_by(&edit.change));
        let steps = edit.map_or(0, |edit| edit.step)..history.now();
        let outside = edit.map(|edit| OutsideWrite {
            step: edit.step as f64,
            is_key: matches!(edit.change, Change::Key(..)),
        });
        Some(Self { search: Search::new(history, place.writes(), steps, 1), outside })
    }

    pub fn trace(runner: &Runner, kind: Ts<PastKind>, most: usize) -> Result<Inquiry, JsError> {
        let question = match kind.to_rust()? {
            PastKind::Instructions => Question::Instructions,
            PastKind::Branches => Question::Branches,
            PastKind::Subroutines => Question::Subroutines,
        };
        let search = Search::new(runner.debugger().history(), question, 0..u64::MAX, most);
        Ok(Self { search, outside: None })
    }

    /// Searches for about this long, and says whether the answer is complete.
    pub fn work(&mut self, runner: &Runner, milliseconds: f64) -> bool {
        let program = runner.program();
        clock::work_for(milliseconds, || {
            self.search.work(program, INSTRUCTIONS_BETWEEN_CLOCK_READS)
        })
    }

    pub fn answer(&self, runner: &Runner) -> Result<Ts<PastInstructions>, JsError> {
        let rows = self.search.hits().iter().map(|hit| described(hit, runner)).collect();
        Ok(PastInstructions { rows, outside: self.outside }.into_ts()?)
    }
}

fn described(hit: &Hit, runner: &Runner) -> PastInstruction {
    let (program, address) = (runner.program(), hit.effect.address);
    let (expansion, mnemonic) = (&program.expansion, hit.effect.decoded.instruction.mnemonic);
    let executed = || {
        let target = hit.effect.target.map(|target| format!(" {}", program.name_of(target)));
        format!("{mnemonic}{}", target.unwrap_or_default())
    };
    let call = program.frame_at(address).map(|frame| {
        (macro_name(expansion, frame), expansion.source_line_of(expansion.frame(frame).at) + 1)
    });
    let has_jumped = hit.next != address + hit.effect.decoded.length;
    PastInstruction {
        step: hit.step as f64,
        statement: executed_as_written(program, &hit.effect).unwrap_or_else(executed),
        source: runner.source_place_at(address),
        call,
        depth: hit.depths.0 as f64,
        destination: has_jumped.then(|| match runner.source_place_at(hit.next) {
            Some(place) => format!("line {}", place.line),
            None => program.name_of(hit.next),
        }),
    }
}
