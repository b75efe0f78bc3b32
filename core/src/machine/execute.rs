//! The one loop through which both running and single-stepping go.

use super::processor::{Interruption, Processor};
use super::slot::Operand;
use super::{End, Machine, Stop};
use std::cell::Cell;

pub enum Exit {
    /// The steps are used up, or the program has ended.
    Done,
    /// The slot at PC is empty.
    NotDecoded,
    Stop(Stop),
}

/// A trait, so that the loop is compiled once with counting and once without.
pub trait Observer {
    #[inline(always)]
    fn executed(&mut self, _address: u32) {}
}

impl Observer for () {}

impl Observer for Vec<u64> {
    #[inline(always)]
    fn executed(&mut self, address: u32) {
        if address as usize >= self.len() {
            self.resize(address as usize + 1, 0);
        }
        self[address as usize] += 1;
    }
}

/// Executes decoded instructions until the count of steps reaches `until`.
pub fn run(machine: &mut Machine, until: u64, observe: &mut impl Observer) -> Exit {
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
        if processor.dispatch(slot, move || steps_at(until, left)).is_err() {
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

/// Apart from the loop, which would otherwise keep a second, wider count.
#[inline(never)]
fn steps_at(until: u64, left: u32) -> u64 {
    until - u64::from(left)
}
