//! The machine as it was before the last command, to tell what that changed.

use macrolab::machine::{Machine, Registers};

pub(super) struct Before {
    steps: u64,
    registers: Registers,
    memory: Vec<u8>,
}

impl Before {
    pub fn new(machine: &Machine) -> Self {
        let memory = machine.memory().bytes().to_vec();
        Self { steps: machine.steps(), registers: *machine.registers(), memory }
    }

    /// It keeps its megabyte of memory, since this is done at every single step.
    pub fn update(&mut self, machine: &Machine) {
        (self.steps, self.registers) = (machine.steps(), *machine.registers());
        self.memory.copy_from_slice(machine.memory().bytes());
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn registers(&self) -> &Registers {
        &self.registers
    }

    pub fn memory(&self) -> &[u8] {
        &self.memory
    }
}
