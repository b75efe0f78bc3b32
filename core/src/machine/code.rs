//! Instructions that have been decoded once, kept by address, and those that must not be.

use super::slot::Slot;
use super::trap::{Trap, writes};
use crate::isa::Register;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Code {
    slots: Vec<Slot>,
    /// Their slots stay empty, so a breakpoint costs nothing until it is reached.
    breakpoints: FxHashSet<u32>,
    trap: Option<Trap>,
    /// Instructions that can write one of these are trapped too.
    watched: Vec<Register>,
}

impl Code {
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    pub fn insert(&mut self, address: u32, slot: Slot) {
        let index = address as usize;
        if index >= self.slots.len() {
            self.slots.resize(index + 1, Slot::empty());
        }
        self.slots[index] = slot;
    }

    pub fn breaks_at(&self, address: u32) -> bool {
        self.breakpoints.contains(&address)
    }

    pub fn traps(&self, slot: &Slot) -> bool {
        self.trap.is_some_and(|trap| trap.catches(slot))
            || self.watched.iter().any(|register| writes(slot, *register))
    }

    pub fn set_breakpoints(&mut self, addresses: impl Iterator<Item = u32>) {
        self.breakpoints = addresses.collect();
        self.breakpoints.iter().for_each(|address| self.rearm(*address));
    }

    pub fn set_trap(&mut self, trap: Option<Trap>) {
        if std::mem::replace(&mut self.trap, trap) != trap && trap.is_some() {
            self.slots.clear();
        }
    }

    pub fn set_watched(&mut self, registers: Vec<Register>) {
        if registers.iter().any(|register| !self.watched.contains(register)) {
            self.slots.clear();
        }
        self.watched = registers;
    }

    /// Makes a breakpoint or a trap at this address, if there is one, stop the next run.
    pub fn rearm(&self, address: u32) {
        if let Some(slot) = self.slots.get(address as usize)
            && (self.breaks_at(address) || self.traps(slot))
        {
            slot.forget();
        }
    }
}
