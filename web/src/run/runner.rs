//! The handle through which the page runs one program.

use super::before::Before;
use super::command::Command;
use super::data::{self, Declared, MemoryRows, Variables};
use super::devices::{DeviceState, Expected};
use super::stop_names::StopNames;
use crate::assemble::Linked;
use crate::clock;
use macrolab::debug::{Change, Debugger, Program, Stops};
use macrolab::machine::Machine;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A machine with a session's program in it. It outlives the session; `free` it too.
#[wasm_bindgen]
pub struct Runner {
    linked: Linked,
    debugger: Debugger,
    variables: Vec<Declared>,
    expected: Expected,
    stop_names: StopNames,
    before: Before,
}

pub(super) const INSTRUCTIONS_BETWEEN_CLOCK_READS: u32 = 50_000;

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(constructor)]
    pub fn new(linked: &Linked) -> Self {
        let program = linked.program();
        let debugger = Debugger::new(program.clone());
        Self {
            linked: linked.clone(),
            variables: data::declared(program),
            expected: Expected::new(program, debugger.machine()),
            stop_names: StopNames::default(),
            before: Before::new(debugger.machine()),
            debugger,
        }
    }

    /// Loads the program afresh, without breakpoints, input or changes by hand.
    pub fn reset(&mut self) {
        self.debugger = Debugger::new(self.linked.program().clone());
        self.begin_command();
    }

    /// Nothing moves until `work` is called.
    pub fn start(&mut self, command: Ts<Command>) -> Result<(), JsError> {
        self.obey(command.to_rust()?);
        Ok(())
    }

    /// Works on the command for about this long, and says whether the machine has paused.
    pub fn work(&mut self, milliseconds: f64) -> bool {
        clock::work_for(milliseconds, || self.debugger.work(INSTRUCTIONS_BETWEEN_CLOCK_READS))
    }

    #[wasm_bindgen(js_name = callOff)]
    pub fn call_off(&mut self) {
        self.debugger.call_off();
    }

    pub fn feed(&mut self, device: u8, bytes: &[u8], ended: bool) {
        self.debugger.feed(device, bytes, ended);
    }

    #[wasm_bindgen(js_name = setLatency)]
    pub fn set_latency(&mut self, device: u8, instructions: u32) {
        self.debugger.edit(Change::Latency { device, instructions });
    }

    /// The last bytes kept of what the device was sent.
    pub fn output(&self, device: u8, most: usize) -> Vec<u8> {
        let sent = self.machine().devices().output().iter().filter(|sent| sent.device == device);
        let mut bytes: Vec<u8> = sent.rev().take(most).map(|sent| sent.byte).collect();
        bytes.reverse();
        bytes
    }

    /// Rows of `width` bytes each.
    pub fn memory(&self, width: u32, first: u32, count: u32) -> Result<Ts<MemoryRows>, JsError> {
        let rows = first..first.saturating_add(count);
        Ok(data::memory_rows(self.machine().memory(), self.before.memory(), width, rows)
            .into_ts()?)
    }

    pub fn variables(&self, first: usize, count: usize) -> Result<Ts<Variables>, JsError> {
        let window = self.variables.iter().skip(first).take(count);
        let rows =
            window.map(|variable| variable.read(self.machine().memory(), self.before.memory()));
        Ok(Variables { rows: rows.collect() }.into_ts()?)
    }
}

impl Runner {
    pub(super) fn linked(&self) -> &Linked {
        &self.linked
    }

    pub(super) fn program(&self) -> &Program {
        self.linked.program()
    }

    pub(super) fn debugger(&self) -> &Debugger {
        &self.debugger
    }

    pub(super) fn machine(&self) -> &Machine {
        self.debugger.machine()
    }

    pub(super) fn before(&self) -> &Before {
        &self.before
    }

    pub(super) fn declared(&self) -> &[Declared] {
        &self.variables
    }

    pub(super) fn devices(&self, waiting_for: Option<u8>) -> Vec<DeviceState> {
        self.expected.states(self.machine(), waiting_for)
    }

    /// Which of the wanted stops has paused the machine, and a sentence that says so.
    pub(super) fn stopped_by(&self) -> Option<(usize, String)> {
        self.stop_names.of(self.debugger.pause())
    }

    pub(super) fn replace_stops(&mut self, stops: Stops, names: StopNames) {
        self.debugger.set_stops(stops);
        self.stop_names = names;
    }

    pub(super) fn obey(&mut self, command: Command) {
        if self.linked.obstacle().is_none() {
            let command = command.resolve(self.program());
            self.begin_command().start(command);
        }
    }

    /// The debugger, for something whose effects the page is to show as changed.
    pub(super) fn begin_command(&mut self) -> &mut Debugger {
        self.debugger.settle();
        self.before.update(self.debugger.machine());
        &mut self.debugger
    }

    /// The debugger, for what leaves the last command's changes marked, as a key press does.
    pub(super) fn debugger_mut(&mut self) -> &mut Debugger {
        &mut self.debugger
    }
}
