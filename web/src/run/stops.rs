//! Breakpoints, watchpoints and the place where a run stood, in terms that outlast an edit.

use super::Runner;
use super::command::ProgramLine;
use super::runner::INSTRUCTIONS_BETWEEN_CLOCK_READS;
use super::stop_names::StopNames;
use super::values::worded;
use crate::clock;
use macrolab::debug::{self, Breakpoint, Command, Condition, Counter, Stops, Watchpoint};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// One instruction of the expanded program.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Whereabouts {
    /// Its source line, then those of the calls above it, counted from 1.
    pub lines: Vec<u32>,
    /// How many earlier instructions have the same lines.
    pub twins: usize,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct WantedStops {
    pub list: Vec<WantedStop>,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct WantedStop {
    pub at: StopPlace,
    /// Blank for none.
    pub condition: String,
}

#[derive(Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum StopPlace {
    /// Of the source, counted from 1.
    Line(u32),
    Instruction(Whereabouts),
    /// A label or an address, as typed.
    Data(String),
    Register(String),
}

#[derive(Debug, Serialize, Tsify)]
pub struct StopReports {
    /// One for each that was wanted.
    pub list: Vec<StopReport>,
}

#[derive(Debug, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StopReport {
    /// How many instructions a breakpoint is on, and the first one's line in the output.
    pub instructions: usize,
    pub output_line: Option<u32>,
    /// The memory that a watchpoint is on, spelt so that it cannot be taken for another place.
    pub watched: Option<String>,
    /// It never stops.
    pub target_problem: Option<String>,
    /// It stops as if it had no condition.
    pub condition_problem: Option<String>,
}

/// Counts how often the instruction where a runner stands has been executed.
#[wasm_bindgen]
pub struct Visits(Counter);

#[wasm_bindgen]
impl Visits {
    #[wasm_bindgen(constructor)]
    pub fn new(runner: &Runner) -> Self {
        Self(Counter::new(runner.debugger().history()))
    }

    /// Works for about this long, and gives the count once it is known.
    pub fn count(&mut self, runner: &Runner, milliseconds: f64) -> Option<f64> {
        let history = runner.debugger().history();
        clock::work_for(milliseconds, || self.0.work(history, INSTRUCTIONS_BETWEEN_CLOCK_READS))
            .then(|| self.0.executions(history.machine().pc()) as f64)
    }
}

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(js_name = setStops)]
    pub fn set_stops(&mut self, wanted: Ts<WantedStops>) -> Result<Ts<StopReports>, JsError> {
        Ok(self.stop_at(wanted.to_rust()?).into_ts()?)
    }

    /// Of the first instruction made from a line, or without a line of the one at PC.
    pub fn whereabouts(
        &self,
        line: Option<Ts<ProgramLine>>,
    ) -> Result<Option<Ts<Whereabouts>>, JsError> {
        let address = match line {
            Some(line) => line.to_rust()?.addresses(self.program()).first().copied(),
            None => Some(self.machine().pc()),
        };
        let found = address.and_then(|address| self.program().whereabouts(address));
        let counted_from_1 = found.map(|debug::Whereabouts { lines, twins }| Whereabouts {
            lines: lines.iter().map(|line| line + 1).collect(),
            twins,
        });
        Ok(counted_from_1.map(|place| place.into_ts()).transpose()?)
    }

    #[wasm_bindgen(js_name = addressAt)]
    pub fn address_at(&self, place: Ts<Whereabouts>) -> Result<Option<u32>, JsError> {
        Ok(self.find(place.to_rust()?))
    }

    /// Starts a run, past every breakpoint, to an instruction that has been executed so often.
    #[wasm_bindgen(js_name = startVisit)]
    pub fn start_visit(&mut self, address: u32, earlier_visits: f64) {
        self.begin_command()
            .start(Command::RunToVisit { address, earlier_visits: earlier_visits as u64 });
    }
}

impl Runner {
    pub(super) fn stop_at(&mut self, wanted: WantedStops) -> StopReports {
        let (mut stops, mut names, mut list) = (Stops::default(), StopNames::default(), Vec::new());
        for (index, WantedStop { at, condition: text }) in wanted.list.into_iter().enumerate() {
            let (mut report, text) = (StopReport::default(), text.trim());
            let checked =
                (!text.is_empty()).then(|| Condition::new(text, self.program(), self.machine()));
            let condition = checked.transpose().unwrap_or_else(|problem| {
                report.condition_problem = Some(worded(&problem));
                None
            });
            let since = if condition.is_some() { format!(", where {text}") } else { String::new() };
            let is_register = matches!(at, StopPlace::Register(_));
            let addresses = match at {
                StopPlace::Line(line) => ProgramLine::Source(line).addresses(self.program()),
                StopPlace::Instruction(place) => self.find(place).into_iter().collect(),
                StopPlace::Data(name) | StopPlace::Register(name) => {
                    match self.place(&name, is_register) {
                        Ok(place) => {
                            let spelt_out = |address| self.program().spelt_out(&name, address);
                            report.watched = place.address().map(spelt_out);
                            let write = match &report.watched {
                                Some(memory) => format!("a store into {memory}{since}"),
                                None => format!("a write to register {name}{since}"),
                            };
                            stops.watchpoints.push(Watchpoint { place, condition });
                            names.add_watchpoint(index, write);
                        }
                        Err(problem) => report.target_problem = Some(worded(&problem)),
                    }
                    list.push(report);
                    continue;
                }
            };
            let first = addresses.first().and_then(|first| self.program().extent_at(*first));
            report.output_line = first.map(|extent| extent.line.into());
            report.instructions = addresses.len();
            report.target_problem = first
                .is_none()
                .then(|| "No instruction comes from here, so it never stops.".into());
            stops.breakpoints.push(Breakpoint { addresses, condition });
            names.add_breakpoint(index, format!("a breakpoint{since}"));
            list.push(report);
        }
        self.replace_stops(stops, names);
        StopReports { list }
    }

    fn find(&self, Whereabouts { lines, twins }: Whereabouts) -> Option<u32> {
        let lines = lines.iter().map(|line| line.wrapping_sub(1)).collect();
        self.program().address_at(&debug::Whereabouts { lines, twins })
    }
}
