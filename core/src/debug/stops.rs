//! Breakpoints and watchpoints, and which of them a moment sets off.

use super::{Condition, Pause, Place, Program};
use crate::machine::{Effect, Machine};

#[derive(Clone, Debug, Default)]
pub struct Stops {
    pub breakpoints: Vec<Breakpoint>,
    pub watchpoints: Vec<Watchpoint>,
}

/// Stops before an instruction at any of its addresses.
#[derive(Clone, Debug)]
pub struct Breakpoint {
    /// Ascending.
    pub addresses: Vec<u32>,
    pub condition: Option<Condition>,
}

/// Stops after an instruction that writes its place.
#[derive(Clone, Debug)]
pub struct Watchpoint {
    pub place: Place,
    pub condition: Option<Condition>,
}

impl Stops {
    /// Makes the machine stop wherever one of these might apply, and at `also`.
    pub(super) fn arm(&self, machine: &mut Machine, also: &[u32]) {
        let addresses = self.breakpoints.iter().flat_map(|each| &each.addresses);
        machine.set_breakpoints(addresses.chain(also).copied());
        let (mut bytes, mut registers) = (Vec::new(), Vec::new());
        for each in &self.watchpoints {
            match &each.place {
                Place::Memory(own, _) => bytes.push(own.clone()),
                Place::Register(register) => registers.push(*register),
            }
        }
        machine.set_watched(bytes);
        machine.set_watched_registers(registers);
    }

    pub(super) fn breakpoint(&self, program: &Program, machine: &Machine) -> Option<usize> {
        self.breakpoints.iter().position(|each| {
            each.addresses.binary_search(&machine.pc()).is_ok()
                && each.condition.as_ref().is_none_or(|condition| {
                    condition.holds(program, machine, program.section_at(machine.pc()))
                })
        })
    }

    pub(super) fn watchpoint(
        &self,
        effect: &Effect,
        program: &Program,
        machine: &Machine,
    ) -> Option<usize> {
        self.watchpoints.iter().position(|each| {
            each.place.is_written_by(effect)
                && each.condition.as_ref().is_none_or(|condition| {
                    let own = each.place.address().and_then(|address| program.section_at(address));
                    condition.holds(program, machine, own.or(program.section_at(effect.address)))
                })
        })
    }

    /// Whether the reason for a pause surely still holds after a change by hand. A breakpoint with
    /// `A = 5` does not, once A is set to 6.
    pub(super) fn still_explain(&self, pause: Pause, program: &Program, machine: &Machine) -> bool {
        let plain =
            |index| self.watchpoints.get(index).filter(|it: &&Watchpoint| it.condition.is_none());
        match pause {
            Pause::Breakpoint(index) => self.breakpoint(program, machine) == Some(index),
            Pause::Watchpoint(index) => plain(index).is_some(),
            Pause::BeforeWatchpoint(index) => plain(index)
                .zip(machine.next_effect().ok())
                .is_some_and(|(watchpoint, next)| watchpoint.place.is_written_by(&next)),
            Pause::Done | Pause::Machine(_) => false,
        }
    }
}
