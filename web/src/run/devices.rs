//! The devices that a program uses, or can be seen to be going to use.

use macrolab::assemble::RowKind;
use macrolab::debug::Program;
use macrolab::machine::Machine;
use macrolab::machine::devices::Disk;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DeviceState {
    pub number: u8,
    pub is_input: bool,
    pub is_output: bool,
    /// How many bytes of its input have been read.
    pub position: usize,
    pub written: f64,
    pub latency: u32,
}

/// The devices named by `RD` and by `WD` instructions, so that they have a place before the run.
pub struct Expected {
    inputs: Vec<u8>,
    outputs: Vec<u8>,
}

impl Expected {
    pub fn new(program: &Program, machine: &Machine) -> Self {
        let named_by = |mnemonic: &str| {
            let devices = program.assembly.rows.iter().filter_map(|row| {
                let RowKind::Instruction(instruction, Some(operand)) = row.kind else {
                    return None;
                };
                let target = (instruction.mnemonic == mnemonic).then_some(operand.target as u32)?;
                if operand.is_immediate() {
                    return Some(target as u8);
                }
                let is_known = !operand.is_computed() && machine.memory().is_defined(target);
                machine.memory().byte(target).ok().filter(|_| is_known)
            });
            let mut devices: Vec<u8> = devices.collect();
            devices.dedup();
            devices
        };
        Self { inputs: named_by("RD"), outputs: named_by("WD") }
    }

    pub fn states(&self, machine: &Machine, waiting: Option<u8>) -> Vec<DeviceState> {
        let disk = machine.devices().disk().map(Disk::device);
        let states = (0..=u8::MAX).filter(|number| Some(*number) != disk).map(|number| {
            let device = machine.devices().get(number);
            DeviceState {
                number,
                is_input: device.reads() > 0
                    || waiting == Some(number)
                    || self.inputs.contains(&number),
                is_output: device.writes() > 0 || self.outputs.contains(&number),
                position: device.position(),
                written: device.writes() as f64,
                latency: device.latency(),
            }
        });
        states.filter(|state| state.is_input || state.is_output).collect()
    }
}
