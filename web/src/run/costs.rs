//! The bytes and the executed instructions of each macro, call and subroutine.

use super::Runner;
use super::chain::{CallArgument, SourcePlace, arguments, macro_name};
use super::runner::INSTRUCTIONS_BETWEEN_CLOCK_READS;
use crate::clock;
use macrolab::debug::{Cost, Costs, Counter};
use macrolab::expand::FrameId;
use macrolab::text::clipped;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Follows a runner's run on a copy of its machine. `free` it.
#[wasm_bindgen]
pub struct Tally {
    counter: Counter,
    costs: Costs,
}

#[derive(Debug, Serialize, Tsify)]
pub struct CostRows {
    pub rows: Vec<CostRow>,
}

#[derive(Debug, Default, Serialize, Tsify)]
pub struct CostRow {
    pub name: String,
    /// "macro" or "subroutine", in the totals.
    pub kind: String,
    /// How many calls are written, in the totals.
    pub calls: Option<u32>,
    /// For one call: its arguments, and how many calls it is within.
    pub arguments: Vec<CallArgument>,
    pub depth: u32,
    pub bytes: u32,
    pub executed: f64,
    pub source: Option<SourcePlace>,
}

#[wasm_bindgen]
impl Tally {
    #[wasm_bindgen(constructor)]
    pub fn new(runner: &Runner) -> Self {
        Self { counter: Counter::new(runner.debugger().history()), costs: Costs::default() }
    }

    /// Counts for about this long, and says whether it has caught up with the run.
    pub fn work(&mut self, runner: &Runner, milliseconds: f64) -> bool {
        let history = runner.debugger().history();
        let is_done = clock::work_for(milliseconds, || {
            self.counter.work(history, INSTRUCTIONS_BETWEEN_CLOCK_READS)
        });
        if is_done {
            self.costs = self.counter.costs(runner.program());
        }
        is_done
    }

    /// The macros that are called, then the subroutines with their `JSUB`s, then the whole.
    pub fn totals(&self, runner: &Runner) -> Result<Ts<CostRows>, JsError> {
        let program = runner.program();
        let expansion = &program.expansion;
        let called = self.costs.macros.iter().zip(&expansion.macros).filter(|(it, _)| it.1 > 0);
        let macros = called.map(|(&(cost, calls), defined)| CostRow {
            kind: "macro".into(),
            calls: Some(calls),
            source: (expansion.definitions.get(defined.lines.start))
                .map(|prototype| runner.source_place(prototype.source_line)),
            ..row(clipped(expansion.text(defined.name)), cost)
        });
        let subroutines = self.costs.subroutines.iter().map(|subroutine| {
            let (entry, mut cost) = (subroutine.addresses.start, subroutine.body);
            cost += subroutine.linkage;
            CostRow {
                kind: "subroutine".into(),
                calls: Some(subroutine.callers),
                source: runner.source_place_at(entry),
                ..row(program.name_of(entry), cost)
            }
        });
        let whole = row("Whole program".into(), self.costs.whole);
        Ok(CostRows { rows: macros.chain(subroutines).chain([whole]).collect() }.into_ts()?)
    }

    #[wasm_bindgen(js_name = callCount)]
    pub fn call_count(&self) -> usize {
        self.costs.calls.len()
    }

    pub fn calls(
        &self,
        runner: &Runner,
        first: usize,
        count: usize,
    ) -> Result<Ts<CostRows>, JsError> {
        let expansion = &runner.program().expansion;
        let window = self.costs.calls.iter().enumerate().skip(first).take(count);
        let rows = window.map(|(index, cost)| {
            let id = FrameId::new(index);
            let frame = expansion.frame(id);
            CostRow {
                arguments: arguments(expansion, id),
                depth: frame.depth - 1,
                source: Some(runner.source_place(expansion.source_line_of(frame.at))),
                ..row(macro_name(expansion, id), *cost)
            }
        });
        Ok(CostRows { rows: rows.collect() }.into_ts()?)
    }
}

fn row(name: String, cost: Cost) -> CostRow {
    CostRow { name, bytes: cost.bytes, executed: cost.executed as f64, ..CostRow::default() }
}
