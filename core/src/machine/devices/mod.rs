//! The 256 devices, of which one may be a disk. Their time is the count of instructions executed.

mod disk;
mod log;
mod misuse;
mod screens;

pub use disk::{Block, Direction, Disk, Phase};
pub use log::{Access, Entry, Event, KEPT_LOG, Log};
pub use misuse::{Misuse, MisuseKind};
pub use screens::{KEYBOARD, Screen, colour};

/// Output beyond this many bytes is counted but not kept, unless it is drained first.
pub const KEPT_OUTPUT: usize = 1 << 20;

pub struct Devices {
    devices: Vec<Device>,
    output: Vec<Written>,
    misuses: Vec<Misuse>,
    log: Log,
    disk: Option<Disk>,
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

#[derive(Clone)]
pub(super) struct Saved {
    /// Only of the devices in use.
    states: Vec<(usize, State)>,
    output: usize,
    misuses: Vec<Misuse>,
    log: Log,
    disk: Option<Disk>,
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

const KEPT_MISUSES: usize = 20;

impl Device {
    /// All the input given so far.
    pub fn input(&self) -> &[u8] {
        &self.input
    }

    /// How much of the input has been read.
    pub fn position(&self) -> usize {
        self.state.position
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

    fn next_byte(&mut self) -> Option<u8> {
        let next = self.input.get(self.state.position).copied();
        self.state.position += usize::from(next.is_some());
        next.or(self.ended.then_some(0))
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

    /// Each is listed once, however often it happens.
    pub fn misuses(&self) -> &[Misuse] {
        &self.misuses
    }

    pub fn log(&self) -> &Log {
        &self.log
    }

    pub fn disk(&self) -> Option<&Disk> {
        self.disk.as_ref()
    }

    /// Makes this device the disk, and a blank one, unless it is the disk already.
    pub fn attach_disk(&mut self, number: u8) {
        if self.disk_at(number).is_none() {
            self.disk = Some(Disk::new(number));
        }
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
        let (devices, log) = (vec![Device::default(); 256], Log::default());
        Self { devices, output: Vec::new(), misuses: Vec::new(), log, disk: None }
    }

    /// Whether the device is ready.
    pub(super) fn test(&mut self, access: Access) -> bool {
        let is_ready = self.is_ready(access);
        if is_ready {
            self.log.record(access, Event::Ready);
        } else {
            self.log.record_busy(access);
        }
        is_ready
    }

    /// `None` if the input has run out and has not been ended.
    pub(super) fn read(&mut self, access: Access) -> Option<u8> {
        let byte = match self.disk_at(access.device).map(Disk::read) {
            Some(Ok(byte)) => byte,
            Some(Err(kind)) => {
                self.flag(access, kind);
                0
            }
            None => self.get_mut(access.device).next_byte()?,
        };
        self.get_mut(access.device).state.reads += 1;
        self.occupy(access, Event::Read(byte));
        Some(byte)
    }

    pub(super) fn write(&mut self, access: Access, byte: u8) {
        match self.disk_at(access.device).map(|disk| disk.write(byte)) {
            Some(Err(kind)) => self.flag(access, kind),
            None if self.output.len() < KEPT_OUTPUT => {
                self.output.push(Written { device: access.device, byte });
            }
            _ => {}
        }
        self.get_mut(access.device).state.writes += 1;
        self.occupy(access, Event::Wrote(byte));
    }

    pub(super) fn save(&self) -> Saved {
        let states = self.devices.iter().map(|device| device.state).enumerate();
        Saved {
            states: states.filter(|(_, state)| *state != State::default()).collect(),
            output: self.output.len(),
            misuses: self.misuses.clone(),
            log: self.log.clone(),
            disk: self.disk.clone(),
        }
    }

    pub(super) fn restore(&mut self, saved: &Saved) {
        self.devices.iter_mut().for_each(|device| device.state = State::default());
        for &(number, state) in &saved.states {
            self.devices[number].state = state;
        }
        self.output.truncate(saved.output);
        self.misuses.clone_from(&saved.misuses);
        self.log.clone_from(&saved.log);
        self.disk.clone_from(&saved.disk);
    }

    fn disk_at(&mut self, number: u8) -> Option<&mut Disk> {
        self.disk.as_mut().filter(|disk| disk.device() == number)
    }

    fn is_ready(&self, access: Access) -> bool {
        access.step >= self.get(access.device).state.ready_at
    }

    /// A character device is slow after each byte, and a disk after each command.
    fn occupy(&mut self, access: Access, event: Event) {
        self.log.record(access, event);
        if !self.is_ready(access) {
            self.flag(access, MisuseKind::Busy);
        }
        if self.disk_at(access.device).is_none_or(|disk| disk.is_seeking()) {
            let state = &mut self.get_mut(access.device).state;
            state.ready_at = access.step + 1 + u64::from(state.latency);
        }
    }

    fn flag(&mut self, Access { address, device, .. }: Access, kind: MisuseKind) {
        let misuse = Misuse { address, device, kind };
        if self.misuses.len() < KEPT_MISUSES && !self.misuses.contains(&misuse) {
            self.misuses.push(misuse);
        }
    }
}
