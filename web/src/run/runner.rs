//! The handle through which the page runs one program.

use super::command::Command;
use super::data::{self, Declared, MemoryRows, Variables};
use super::devices::Expected;
use super::state::{MachineState, register_values};
use super::stops::StopNames;
use crate::assemble::Linked;
use crate::clock;
use crate::offsets::Offsets;
use macrolab::debug::{Change, Debugger, Pause, Program};
use macrolab::machine::{KEPT_OUTPUT, Machine, Registers, Reporter, Stop};
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A machine with a session's program in it. It outlives the session; `free` it too.
#[wasm_bindgen]
pub struct Runner {
    pub(super) linked: Linked,
    pub(super) program: Rc<Program>,
    pub(super) offsets: Rc<Offsets>,
    pub(super) debugger: Debugger,
    pub(super) variables: Vec<Declared>,
    pub(super) expected: Expected,
    pub(super) stop_names: StopNames,
    /// As they were before the last command, to tell what it changed.
    pub(super) steps_before: u64,
    pub(super) registers_before: Registers,
    pub(super) memory_before: Vec<u8>,
}

pub(super) const INSTRUCTIONS_BETWEEN_CLOCK_READS: u32 = 50_000;

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(constructor)]
    pub fn new(linked: &Linked) -> Self {
        let program = linked.program.clone();
        let debugger = Debugger::new(program.clone());
        let machine = debugger.machine();
        Self {
            variables: data::declared(&program),
            expected: Expected::new(&program, machine),
            stop_names: StopNames::default(),
            steps_before: 0,
            registers_before: *machine.registers(),
            memory_before: machine.memory().bytes().to_vec(),
            offsets: linked.offsets.clone(),
            linked: linked.clone(),
            program,
            debugger,
        }
    }

    /// Loads the program afresh, without breakpoints, input or changes by hand.
    pub fn reset(&mut self) {
        self.debugger = Debugger::new(self.program.clone());
        self.remember();
    }

    /// Nothing moves until `work` is called.
    pub fn start(&mut self, command: Ts<Command>) -> Result<(), JsError> {
        if self.linked.obstacle().is_none() {
            self.remember();
            self.debugger.start(command.to_rust()?.resolve(&self.program));
        }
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

    pub fn state(&self) -> Result<Ts<MachineState>, JsError> {
        let (machine, program) = (self.machine(), &self.program);
        let reporter =
            Reporter { machine, image: &program.image, expansions: &[&program.expansion] };
        let (fault, waiting_for) = match self.debugger.pause() {
            Pause::Machine(Stop::Fault(fault)) => (Some(reporter.fault(fault)), None),
            Pause::Machine(Stop::NeedsInput(device)) => (None, Some(device)),
            _ => (None, None),
        };
        let (status, sentence) = self.status(fault.as_ref(), &reporter);
        let stored =
            self.debugger.last_executed().and_then(|last| Some(last.effect.stored.as_ref()?.start));
        let devices = self.expected.states(machine, waiting_for);
        let marked = match (&fault, machine.end()) {
            (Some(fault), _) => Some(fault.address),
            (None, Some(_)) => machine.previous(),
            (None, None) => Some(machine.pc()),
        };
        let blamed = fault.filter(|_| !reporter.is_misled_by_hand());
        let (problems, file_problems) =
            self.linked.place(blamed.into_iter().chain(reporter.warnings()));
        let state = MachineState {
            status,
            sentence,
            stopped_by: self.stopped_by().map(|(index, _)| index),
            steps: machine.steps() as f64,
            searched_back_to: self.debugger.searched_back_to().map(|step| step as f64),
            registers: register_values(machine.registers(), &self.registers_before),
            pc: machine.pc(),
            length: machine.instruction_at(machine.pc()).map_or(0, |next| next.length),
            position: marked.and_then(|address| self.position(address)),
            stored,
            stored_variable: stored
                .and_then(|at| self.variables.iter().position(|it| it.holds(at))),
            output_lost: devices.iter().map(|device| device.written).sum::<f64>()
                > KEPT_OUTPUT as f64,
            devices,
            waiting_for,
            problems,
            file_problems,
            variable_count: self.variables.len(),
            line_count: program.expansion.output.len(),
        };
        Ok(state.into_ts()?)
    }

    /// Rows of `width` bytes each.
    pub fn memory(&self, width: u32, first: u32, count: u32) -> Result<Ts<MemoryRows>, JsError> {
        let rows = first..first.saturating_add(count);
        Ok(data::memory_rows(self.machine().memory(), &self.memory_before, width, rows)
            .into_ts()?)
    }

    pub fn variables(&self, first: usize, count: usize) -> Result<Ts<Variables>, JsError> {
        let window = self.variables.iter().skip(first).take(count);
        let rows =
            window.map(|variable| variable.read(self.machine().memory(), &self.memory_before));
        Ok(Variables { rows: rows.collect() }.into_ts()?)
    }
}

impl Runner {
    pub(super) fn machine(&self) -> &Machine {
        self.debugger.machine()
    }

    pub(super) fn remember(&mut self) {
        self.debugger.settle();
        self.steps_before = self.machine().steps();
        self.registers_before = *self.machine().registers();
        self.memory_before.copy_from_slice(self.debugger.machine().memory().bytes());
    }
}
