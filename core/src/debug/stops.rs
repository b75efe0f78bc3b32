//! Breakpoints and watchpoints, and which of them a moment sets off.

use super::{Condition, Program};
use crate::machine::{Effect, Machine};
use std::ops::Range;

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

/// Stops after an instruction that stores into its bytes.
#[derive(Clone, Debug)]
pub struct Watchpoint {
    pub bytes: Range<u32>,
    pub condition: Option<Condition>,
}

impl Stops {
    /// Makes the machine stop wherever one of these might apply, and at `also`.
    pub(super) fn arm(&self, machine: &mut Machine, also: &[u32]) {
        let addresses = self.breakpoints.iter().flat_map(|each| &each.addresses);
        machine.set_breakpoints(addresses.chain(also).copied());
        machine.set_watched(self.watchpoints.iter().map(|each| each.bytes.clone()).collect());
    }

    pub(super) fn breakpoint(&self, program: &Program, machine: &Machine) -> Option<usize> {
        self.breakpoints.iter().position(|each| {
            each.addresses.binary_search(&machine.pc()).is_ok()
                && holds(&each.condition, program, machine)
        })
    }

    pub(super) fn watchpoint(
        &self,
        effect: &Effect,
        program: &Program,
        machine: &Machine,
    ) -> Option<usize> {
        self.watchpoints.iter().position(|each| {
            effect.stores_into(&each.bytes) && holds(&each.condition, program, machine)
        })
    }
}

fn holds(condition: &Option<Condition>, program: &Program, machine: &Machine) -> bool {
    condition.as_ref().is_none_or(|condition| condition.holds(program, machine))
}
