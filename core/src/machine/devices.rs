//! The 256 character devices. Their time is the count of instructions executed.

/// Output beyond this many bytes is counted but not kept, unless it is drained first.
pub const KEPT_OUTPUT: usize = 1 << 20;

pub struct Devices {
    devices: Vec<Device>,
    output: Vec<Written>,
    hasty: Vec<Hasty>,
}

#[derive(Clone, Default)]
pub struct Device {
    input: Vec<u8>,
    ended: bool,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Written {
    pub device: u8,
    pub byte: u8,
}

/// An instruction that read or wrote a device while it was busy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hasty {
    pub address: u32,
    pub device: u8,
}

#[derive(Clone)]
pub(super) struct Saved {
    /// Only of the devices in use.
    states: Vec<(usize, State)>,
    output: usize,
    hasty: usize,
}

/// The part of a device that going back restores. Input is not: it only grows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct State {
    position: usize,
    reads: u64,
    writes: u64,
    latency: u32,
    ready_at: u64,
}

const KEPT_HASTY: usize = 20;

impl Device {
    /// All the input given so far.
    pub fn input(&self) -> &[u8] {
        &self.input
    }

    /// How much of the input has been read.
    pub fn position(&self) -> usize {
        self.state.position
    }

    pub fn is_ended(&self) -> bool {
        self.ended
    }

    pub fn reads(&self) -> u64 {
        self.state.reads
    }

    pub fn writes(&self) -> u64 {
        self.state.writes
    }

    pub fn latency(&self) -> u32 {
        self.state.latency
    }

    /// Adds to the input, unless it has been ended.
    pub fn feed(&mut self, bytes: &[u8]) {
        if !self.ended {
            self.input.extend_from_slice(bytes);
        }
    }

    /// After the input given so far, every read gives 0.
    pub fn end_input(&mut self) {
        self.ended = true;
    }

    /// For how many instructions the device is busy after each read or write.
    pub fn set_latency(&mut self, instructions: u32) {
        self.state.latency = instructions;
    }
}

impl Devices {
    pub fn get(&self, number: u8) -> &Device {
        &self.devices[usize::from(number)]
    }

    pub fn get_mut(&mut self, number: u8) -> &mut Device {
        &mut self.devices[usize::from(number)]
    }

    /// What all the devices were sent, in order.
    pub fn output(&self) -> &[Written] {
        &self.output
    }

    /// For a caller that passes the output on and never goes back to a checkpoint.
    pub fn drain_output(&mut self) -> impl Iterator<Item = Written> {
        self.output.drain(..)
    }

    /// Each instruction is listed once.
    pub fn hasty(&self) -> &[Hasty] {
        &self.hasty
    }

    /// Catches up with the input given to the machine that this one was forked from.
    pub(crate) fn take_input_from(&mut self, other: &Devices) {
        for (device, other) in self.devices.iter_mut().zip(&other.devices) {
            device
                .input
                .extend_from_slice(other.input.get(device.input.len()..).unwrap_or_default());
            device.ended = other.ended;
        }
    }

    pub(super) fn new() -> Self {
        Self { devices: vec![Device::default(); 256], output: Vec::new(), hasty: Vec::new() }
    }

    pub(super) fn is_ready(&self, number: u8, now: u64) -> bool {
        now >= self.get(number).state.ready_at
    }

    /// `None` if the input has run out and has not been ended.
    #[inline(never)]
    pub(super) fn read(&mut self, number: u8, address: u32, now: u64) -> Option<u8> {
        let device = self.get_mut(number);
        let next = device.input.get(device.state.position).copied();
        let byte = next.or(device.ended.then_some(0))?;
        device.state.position += usize::from(next.is_some());
        device.state.reads += 1;
        self.occupy(number, address, now);
        Some(byte)
    }

    #[inline(never)]
    pub(super) fn write(&mut self, number: u8, byte: u8, address: u32, now: u64) {
        if self.output.len() < KEPT_OUTPUT {
            self.output.push(Written { device: number, byte });
        }
        self.get_mut(number).state.writes += 1;
        self.occupy(number, address, now);
    }

    pub(super) fn save(&self) -> Saved {
        let states = self.devices.iter().map(|device| device.state).enumerate();
        let states = states.filter(|(_, state)| *state != State::default()).collect();
        Saved { states, output: self.output.len(), hasty: self.hasty.len() }
    }

    pub(super) fn restore(&mut self, saved: &Saved) {
        self.devices.iter_mut().for_each(|device| device.state = State::default());
        for &(number, state) in &saved.states {
            self.devices[number].state = state;
        }
        self.output.truncate(saved.output);
        self.hasty.truncate(saved.hasty);
    }

    fn occupy(&mut self, number: u8, address: u32, now: u64) {
        let hasty = Hasty { address, device: number };
        if !self.is_ready(number, now)
            && self.hasty.len() < KEPT_HASTY
            && !self.hasty.contains(&hasty)
        {
            self.hasty.push(hasty);
        }
        let state = &mut self.get_mut(number).state;
        state.ready_at = now + 1 + u64::from(state.latency);
    }
}
