//! A machine together with what it takes to bring back any earlier moment of its run.

use crate::isa::Register;
use crate::machine::{Checkpoint, Devices, Effect, Machine, Stop};

pub struct History {
    machine: Machine,
    /// By step. The first is the program as loaded, and none is later than the machine.
    checkpoints: Vec<(u64, Checkpoint)>,
    /// By step, and then in the order made.
    edits: Vec<Edit>,
    /// Changes whenever the past does.
    version: u32,
}

/// Something done to the machine from outside. It is done again whenever the run reaches its step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub step: u64,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    Register(Register, u64),
    Memory(u32, Vec<u8>),
    Latency {
        device: u8,
        instructions: u32,
    },
    /// A key was pressed, and its code stored at this address.
    Key(u32, u8),
    /// This device became the disk.
    Disk(u8),
}

/// A step back replays at most this many instructions, about a millisecond's worth.
pub(super) const INTERVAL: u64 = 1 << 18;
/// Each holds only the pages written since the one before, so this bounds the memory.
const MOST_CHECKPOINTS: usize = 64;

impl History {
    pub fn new(mut machine: Machine) -> Self {
        let checkpoints = vec![(0, machine.checkpoint())];
        Self { machine, checkpoints, edits: Vec::new(), version: 0 }
    }

    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    /// For giving input, which only grows and so never changes the past.
    pub(super) fn devices_mut(&mut self) -> &mut Devices {
        self.machine.devices_mut()
    }

    pub fn now(&self) -> u64 {
        self.machine.steps()
    }

    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    pub fn checkpoint_count(&self) -> usize {
        self.checkpoints.len()
    }

    pub fn edit(&mut self, change: Change) {
        let step = self.now();
        if let Change::Latency { device, .. } = change {
            self.edits
                .retain(|edit| edit.step < step || edit.change.latency_device() != Some(device));
        }
        self.plan(Edit { step, change });
    }

    /// Adds an edit that is due now or later.
    pub(super) fn plan(&mut self, edit: Edit) {
        if edit.step == self.now() {
            edit.change.apply(&mut self.machine);
        }
        if edit.step >= self.now() {
            self.edits.insert(self.edits.partition_point(|other| other.step <= edit.step), edit);
            self.version += 1;
        }
    }

    /// A latency is a setting, which going back does not undo: set at step 90, it also holds from
    /// step 50 once the run is back there.
    pub(super) fn keep_latencies(&mut self) {
        let later = &self.edits[self.edits.partition_point(|edit| edit.step <= self.now())..];
        let changes = later.iter().map(|edit| &edit.change);
        let latencies: Vec<_> =
            changes.filter(|each| each.latency_device().is_some()).cloned().collect();
        latencies.into_iter().for_each(|change| self.edit(change));
    }

    /// Forgets an edit. If it lay in the past, the machine goes back to before it.
    pub(super) fn undo_edit(&mut self, index: usize) {
        if index >= self.edits.len() {
            return;
        }
        let step = self.edits.remove(index).step;
        self.version += 1;
        if step <= self.now() {
            self.rewind(step.saturating_sub(1));
        }
    }

    /// Goes back to the last checkpoint at or before a step.
    pub(super) fn rewind(&mut self, step: u64) {
        self.checkpoints.truncate(self.checkpoints.partition_point(|(at, _)| *at <= step));
        if let Some((_, checkpoint)) = self.checkpoints.last() {
            self.machine.restore(checkpoint);
            self.apply_edits();
        }
    }

    pub(super) fn run(&mut self, until: u64) -> Option<Stop> {
        self.run_with(until, Machine::run)
    }

    /// Runs towards a step, pausing for each edit and each checkpoint that is due.
    pub(super) fn run_with(
        &mut self,
        until: u64,
        mut run: impl FnMut(&mut Machine, u32) -> Option<Stop>,
    ) -> Option<Stop> {
        while self.now() < until {
            let now = self.now();
            let next_edit = self.edits.get(self.edits.partition_point(|edit| edit.step <= now));
            let pause = until.min((now / INTERVAL + 1) * INTERVAL);
            let pause = next_edit.map_or(pause, |edit| edit.step.min(pause));
            let stop = run(&mut self.machine, (pause - now) as u32);
            if self.now() == pause {
                // An edit here may take the program past its end.
                self.arrive();
            } else if stop.is_some() {
                return stop;
            }
        }
        self.machine.end().map(Stop::Ended)
    }

    /// `look` sees what the instruction alone has done, before any edit that is due after it.
    pub(super) fn step<Seen>(
        &mut self,
        look: impl FnOnce(Effect, &Machine) -> Seen,
    ) -> Result<Seen, Stop> {
        let effect = self.machine.step()?;
        let seen = look(effect, &self.machine);
        self.arrive();
        Ok(seen)
    }

    /// For breakpoints and traps, which are no part of the run.
    pub(super) fn machine_mut(&mut self) -> &mut Machine {
        &mut self.machine
    }

    pub fn version(&self) -> u32 {
        self.version
    }

    /// The step of the last checkpoint before a step.
    pub(super) fn checkpoint_before(&self, step: u64) -> u64 {
        self.checkpoints.iter().map(|(at, _)| *at).rfind(|at| *at < step).unwrap_or(0)
    }

    /// A copy that can look at the past while this one stays where it is.
    pub(super) fn fork(&self) -> Self {
        let (checkpoints, edits) = (self.checkpoints.clone(), self.edits.clone());
        Self { machine: self.machine.fork(), checkpoints, edits, version: self.version }
    }

    fn arrive(&mut self) {
        self.apply_edits();
        if self.now().is_multiple_of(INTERVAL) {
            self.checkpoints.push((self.now(), self.machine.checkpoint()));
            self.thin_out();
        }
    }

    /// An edit sets a value, so it does no loss to repeat one that a checkpoint already holds.
    fn apply_edits(&mut self) {
        let now = self.now();
        let due = self.edits[self.edits.partition_point(|edit| edit.step < now)..].iter();
        due.take_while(|edit| edit.step == now)
            .for_each(|edit| edit.change.apply(&mut self.machine));
    }

    /// Keeps checkpoints dense near the present and sparse far from it: the one to go is that which
    /// leaves the smallest gap for its age.
    fn thin_out(&mut self) {
        if self.checkpoints.len() <= MOST_CHECKPOINTS {
            return;
        }
        let step = |index: usize| self.checkpoints[index].0;
        let loss = |index: &usize| {
            (step(index + 1) - step(index - 1)) * 1024 / (self.now() - step(*index))
        };
        if let Some(index) = (1..self.checkpoints.len() - 1).min_by_key(loss) {
            self.checkpoints.remove(index);
        }
    }
}

impl Change {
    /// The device whose latency this sets.
    fn latency_device(&self) -> Option<u8> {
        if let Change::Latency { device, .. } = self { Some(*device) } else { None }
    }

    fn apply(&self, machine: &mut Machine) {
        match self {
            Change::Register(register, bits) => machine.set_register(*register, *bits),
            Change::Memory(address, bytes) => machine.set_memory(*address, bytes),
            Change::Key(address, code) => machine.set_memory(*address, &[*code]),
            Change::Disk(device) => machine.devices_mut().attach_disk(*device),
            Change::Latency { device, instructions } => {
                machine.devices_mut().get_mut(*device).set_latency(*instructions);
            }
        }
    }
}
