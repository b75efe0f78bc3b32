//! The handle through which the page runs one program.

use super::data::{self, Declared, MemoryRows, Variables};
use super::devices::Expected;
use super::program::Program;
use super::state::{MachineState, RunStatus, narrate, register_values};
use crate::clock;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::expand::Session;
use macrolab::machine::{Effect, End, Finding, KEPT_OUTPUT, Machine, Registers, Reporter, Stop};
use macrolab::text::grouped;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A machine with a session's program in it. It outlives the session; `free` it too.
#[wasm_bindgen]
pub struct Runner {
    program: Program,
    variables: Vec<Declared>,
    expected: Expected,
    machine: Machine,
    breakpoints: Vec<u32>,
    /// As they were before the last step or run, to tell what it changed.
    registers_before: Registers,
    memory_before: Vec<u8>,
    effect: Option<Effect>,
    stop: Option<Stop>,
}

const INSTRUCTIONS_BETWEEN_CLOCK_READS: u32 = 50_000;

#[wasm_bindgen]
impl Runner {
    /// Takes a session that has finished.
    #[wasm_bindgen(constructor)]
    pub fn new(session: &Session) -> Self {
        let program = Program::new(session.expansion().unwrap_or_default(), session.offsets());
        let machine = Machine::new(program.image.segments(), program.image.entry);
        Self {
            variables: data::declared(&program),
            expected: Expected::new(&program, &machine),
            breakpoints: Vec::new(),
            registers_before: *machine.registers(),
            memory_before: machine.memory().bytes().to_vec(),
            effect: None,
            stop: None,
            program,
            machine,
        }
    }

    /// Loads the program afresh. Breakpoints stay, and the devices forget everything.
    pub fn reset(&mut self) {
        self.machine = Machine::new(self.program.image.segments(), self.program.image.entry);
        self.machine.set_breakpoints(self.breakpoints.iter().copied());
        self.remember();
    }

    /// Executes one instruction. Begin a run with this too, to get past a breakpoint.
    pub fn step(&mut self) {
        if self.program.obstacle().is_none() {
            self.remember();
            match self.machine.step() {
                Ok(effect) => self.effect = Some(effect),
                Err(stop) => self.stop = Some(stop),
            }
        }
    }

    /// Runs for about this long, and says whether the machine stopped by itself.
    pub fn run(&mut self, milliseconds: f64) -> bool {
        self.effect = None;
        self.program.obstacle().is_some()
            || clock::work_for(milliseconds, || {
                self.stop = self.machine.run(INSTRUCTIONS_BETWEEN_CLOCK_READS);
                self.stop.is_some()
            })
    }

    /// Source lines, counted from 1.
    #[wasm_bindgen(js_name = setBreakpoints)]
    pub fn set_breakpoints(&mut self, lines: &[u32]) {
        self.breakpoints = self.program.addresses_of(lines);
        self.machine.set_breakpoints(self.breakpoints.iter().copied());
    }

    pub fn feed(&mut self, device: u8, bytes: &[u8], ended: bool) {
        self.stop.take_if(|stop| *stop == Stop::NeedsInput(device));
        let device = self.machine.devices_mut().get_mut(device);
        device.feed(bytes);
        if ended {
            device.end_input();
        }
    }

    #[wasm_bindgen(js_name = setLatency)]
    pub fn set_latency(&mut self, device: u8, instructions: u32) {
        self.machine.devices_mut().get_mut(device).set_latency(instructions);
    }

    /// The last bytes kept of what the device was sent.
    pub fn output(&self, device: u8, most: usize) -> Vec<u8> {
        let sent = self.machine.devices().output().iter().filter(|sent| sent.device == device);
        let mut bytes: Vec<u8> = sent.rev().take(most).map(|sent| sent.byte).collect();
        bytes.reverse();
        bytes
    }

    /// From expanding, assembling and loading.
    pub fn problems(&self) -> Result<Ts<Diagnostics>, JsError> {
        Ok(self.program.problems().into_ts()?)
    }

    pub fn state(&self) -> Result<Ts<MachineState>, JsError> {
        let Self { machine, program, .. } = self;
        let reporter =
            Reporter { machine, image: &program.image, expansions: &[&program.expansion] };
        let (fault, waiting_for) = match self.stop {
            Some(Stop::Fault(fault)) => (Some(reporter.fault(fault)), None),
            Some(Stop::NeedsInput(device)) => (None, Some(device)),
            _ => (None, None),
        };
        let (status, sentence) = self.status(fault.as_ref());
        let stored = self.effect.as_ref().and_then(|effect| Some(effect.stored.as_ref()?.start));
        let devices = self.expected.states(machine, waiting_for);
        let findings = fault.iter().map(|fault| fault.diagnostic.clone());
        let findings =
            findings.chain(reporter.warnings().into_iter().map(|found| found.diagnostic));
        let marked = match (&fault, machine.end()) {
            (Some(fault), _) => Some(fault.address),
            (None, Some(_)) => machine.previous(),
            (None, None) => Some(machine.pc()),
        };
        let state = MachineState {
            status,
            sentence,
            steps: machine.steps() as f64,
            registers: register_values(machine.registers(), &self.registers_before),
            pc: machine.pc(),
            length: machine.instruction_at(machine.pc()).map_or(0, |next| next.length),
            position: marked.and_then(|address| program.position(address)),
            stored,
            stored_variable: stored
                .and_then(|at| self.variables.iter().position(|it| it.holds(at))),
            output_lost: devices.iter().map(|device| device.written).sum::<f64>()
                > KEPT_OUTPUT as f64,
            devices,
            waiting_for,
            problems: findings.map(|found| Diagnostic::new(&found, &program.offsets)).collect(),
            variable_count: self.variables.len(),
            line_count: program.expansion.output.len(),
        };
        Ok(state.into_ts()?)
    }

    /// Where a line of the expanded output lies, if it takes any memory.
    #[wasm_bindgen(js_name = addressOfLine)]
    pub fn address_of_line(&self, line: u32) -> Option<u32> {
        self.program.address_of(line)
    }

    #[wasm_bindgen(js_name = addressOfLabel)]
    pub fn address_of_label(&self, name: &str) -> Option<u32> {
        self.program.image.symbol(name).map(|symbol| symbol.address)
    }

    /// Rows of `width` bytes each.
    pub fn memory(&self, width: u32, first: u32, count: u32) -> Result<Ts<MemoryRows>, JsError> {
        let rows = first..first.saturating_add(count);
        Ok(data::memory_rows(self.machine.memory(), &self.memory_before, width, rows).into_ts()?)
    }

    pub fn variables(&self, first: usize, count: usize) -> Result<Ts<Variables>, JsError> {
        let window = self.variables.iter().skip(first).take(count);
        let rows = window.map(|variable| variable.read(self.machine.memory(), &self.memory_before));
        Ok(Variables { rows: rows.collect() }.into_ts()?)
    }
}

impl Runner {
    fn remember(&mut self) {
        self.registers_before = *self.machine.registers();
        self.memory_before.copy_from_slice(self.machine.memory().bytes());
        self.effect = None;
        self.stop = None;
    }

    fn status(&self, fault: Option<&Finding>) -> (RunStatus, String) {
        if let Some(obstacle) = self.program.obstacle() {
            return (RunStatus::Unrunnable, obstacle.into());
        }
        if let Some(fault) = fault {
            return (RunStatus::Faulted, format!("Stopped. {}", fault.diagnostic.message));
        }
        if let Some(end) = self.machine.end() {
            let how = match end {
                End::JumpedToItself => "with a jump to itself",
                End::Returned => "by returning to its caller",
            };
            return (RunStatus::Ended, format!("The program has ended, {how}."));
        }
        let sentence = match (self.stop, &self.effect, self.machine.steps()) {
            (Some(Stop::NeedsInput(device)), ..) => {
                let sentence =
                    format!("Device {device:02X} needs input. Type some, or end the input.");
                return (RunStatus::Waiting, sentence);
            }
            (Some(Stop::Breakpoint), ..) => "Paused at a breakpoint.".into(),
            (_, Some(effect), _) => {
                narrate(effect, &self.registers_before, &self.machine, &self.program)
            }
            (.., 0) => {
                "The program is loaded. Step executes the marked line, and Run the rest.".into()
            }
            (.., steps) => format!("Paused before instruction {}.", grouped(steps + 1)),
        };
        (RunStatus::Ready, sentence)
    }
}
