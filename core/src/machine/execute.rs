//! The one loop through which both running and single-stepping go.

use super::processor::{Interruption, Processor};
use super::slot::{Operand, Slot};
use super::{Effect, End, Machine, Stop};
use crate::isa::Decoded;
use std::cell::Cell;

impl Machine {
    /// Executes up to `budget` instructions, and says why if it could not go on.
    ///
    /// It stops before any breakpoint, even one on its first instruction: [`step`](Self::step)
    /// goes past.
    pub fn run(&mut self, budget: u32) -> Option<Stop> {
        self.run_observed(budget, &mut ())
    }

    /// Also adds 1 to the count at each address executed.
    pub fn run_counting(&mut self, budget: u32, counts: &mut Vec<u64>) -> Option<Stop> {
        self.run_observed(budget, counts)
    }

    fn run_observed(&mut self, budget: u32, observer: &mut impl Observer) -> Option<Stop> {
        let until = self.progress.steps + u64::from(budget);
        loop {
            if let Some(end) = self.end() {
                return Some(Stop::Ended(end));
            }
            if self.progress.steps == until {
                return None;
            }
            match execute(self, until, observer) {
                Exit::Done => {}
                Exit::Stop(stop) => return Some(stop),
                // Nothing is ever decoded at the return address, so that is how a run arrives there.
                Exit::NotDecoded if self.end().is_some() => {}
                Exit::NotDecoded if self.code.breaks_at(self.pc()) => {
                    return Some(Stop::Breakpoint);
                }
                Exit::NotDecoded => match self.decode_next() {
                    Ok((_, slot)) if self.code.traps(&slot) => return Some(Stop::Breakpoint),
                    Ok((decoded, slot)) => self.keep_decoded(decoded, slot),
                    Err(fault) => return Some(Stop::Fault(fault)),
                },
            }
        }
    }

    /// Executes one instruction, with or without a breakpoint on it.
    pub fn step(&mut self) -> Result<Effect, Stop> {
        if let Some(end) = self.end() {
            return Err(Stop::Ended(end));
        }
        let (decoded, slot) = self.decode_next().map_err(Stop::Fault)?;
        let effect = self.effect_of(decoded, &slot);
        self.keep_decoded(decoded, slot);
        self.memory.guards_watched = false;
        let exit = execute(self, self.progress.steps + 1, &mut ());
        self.memory.guards_watched = true;
        self.code.rearm(effect.address);
        if let Exit::Stop(stop) = exit { Err(stop) } else { Ok(effect) }
    }

    fn keep_decoded(&mut self, decoded: Decoded, slot: Slot) {
        let address = self.pc();
        self.memory.mark_as_code(address..address + decoded.length);
        self.code.insert(address, slot);
    }
}

enum Exit {
    /// The steps are used up, or the program has ended.
    Done,
    /// The slot at PC is empty.
    NotDecoded,
    Stop(Stop),
}

/// A trait, so that the loop is compiled once with counting and once without.
trait Observer {
    fn executed(&mut self, _address: u32) {}
}

impl Observer for () {}

impl Observer for Vec<u64> {
    fn executed(&mut self, address: u32) {
        if address as usize >= self.len() {
            self.resize(address as usize + 1, 0);
        }
        self[address as usize] += 1;
    }
}

/// Executes decoded instructions until the count of steps reaches `until`.
fn execute(machine: &mut Machine, until: u64, observe: &mut impl Observer) -> Exit {
    let Machine { progress, memory, code, devices, calls } = machine;
    let (mut pc, mut previous) = (progress.registers.pc, progress.previous);
    let mut left = (until - progress.steps) as u32;
    let (registers, code) = (&mut progress.registers, code.slots());
    let interruption = &Cell::new(None);
    let operand = Operand::default();
    let mut processor =
        Processor { registers, memory, code, devices, calls, interruption, operand, pc, next: pc };
    while left > 0 {
        let Some(slot) = code.get(pc as usize) else {
            interruption.set(Some(Interruption::NotDecoded));
            break;
        };
        processor.pc = pc;
        if processor.dispatch(slot, until - u64::from(left)).is_err() {
            break;
        }
        observe.executed(pc);
        (previous, pc) = (pc, processor.next);
        left -= 1;
    }
    progress.registers.pc = pc;
    progress.previous = previous;
    progress.steps = until - u64::from(left);
    match interruption.get() {
        None => Exit::Done,
        Some(Interruption::NotDecoded) => Exit::NotDecoded,
        Some(Interruption::Watched) => Exit::Stop(Stop::Breakpoint),
        Some(Interruption::Fault(fault)) => Exit::Stop(Stop::Fault(fault)),
        Some(Interruption::NeedsInput(device)) => Exit::Stop(Stop::NeedsInput(device)),
        Some(Interruption::JumpedToItself) => {
            observe.executed(pc);
            progress.steps += 1;
            progress.previous = pc;
            progress.end = Some(End::JumpedToItself);
            Exit::Done
        }
    }
}
