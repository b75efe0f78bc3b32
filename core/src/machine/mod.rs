//! The SIC/XE emulator.
//!
//! A run depends only on the program, the devices' input and their latency, so replaying from a
//! [`Checkpoint`] always arrives at the same states.

mod calls;
mod code;
pub mod devices;
mod execute;
mod floating;
mod memory;
mod processor;
mod registers;
mod report;
mod slot;
mod stop;
mod target;
#[cfg(test)]
mod tests;
mod trap;

pub use calls::{Call, Calls};
pub use devices::{Device, Devices, KEPT_OUTPUT, Written};
pub use memory::Memory;
pub use registers::{RETURN_ADDRESS, Registers, signed};
pub use report::{Finding, Reporter};
pub use stop::{End, Fault, Stop};
pub use trap::Trap;

use crate::isa::{self, Decoded, Operands, Register};
use crate::object::MEMORY_SIZE;
use code::Code;
use slot::Slot;
use std::ops::Range;

pub struct Machine {
    progress: Progress,
    memory: Memory,
    code: Code,
    devices: Devices,
    calls: Calls,
}

/// What one instruction did, apart from the values that it left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Effect {
    pub address: u32,
    pub decoded: Decoded,
    /// The address that it used, after any indirection.
    pub target: Option<u32>,
    pub stored: Option<Range<u32>>,
    /// The registers that it wrote, as a bit for each by its number.
    written: u16,
}

/// A moment to go back to. It shares its unchanged pages of memory with the other checkpoints.
#[derive(Clone)]
pub struct Checkpoint {
    progress: Progress,
    pages: memory::Pages,
    devices: devices::Saved,
    calls: Calls,
}

#[derive(Clone, Copy)]
struct Progress {
    registers: Registers,
    steps: u64,
    /// The address of the instruction executed last, once `steps` is above 0.
    previous: u32,
    /// The step at which PC was last set from outside.
    pc_set_at: Option<u64>,
    end: Option<End>,
}

impl Machine {
    /// Loads each run of bytes at its address. What lies beyond memory is left out.
    pub fn new<'a>(contents: impl IntoIterator<Item = (u32, &'a [u8])>, entry: u32) -> Self {
        let registers = Registers::new(entry);
        let progress = Progress { registers, steps: 0, previous: 0, pc_set_at: None, end: None };
        let (memory, code, devices) = (Memory::new(), Code::default(), Devices::new());
        let mut machine = Self { progress, memory, code, devices, calls: Calls::default() };
        contents.into_iter().for_each(|(address, bytes)| machine.set_memory(address, bytes));
        machine
    }

    /// An empty machine with the same input, to which this one's checkpoints can be restored.
    pub fn fork(&self) -> Self {
        let mut fork = Self::new([], 0);
        fork.devices.take_input_from(&self.devices);
        fork
    }

    /// What the instruction at PC is about to do.
    pub fn next_effect(&self) -> Result<Effect, Fault> {
        self.decode_next().map(|(decoded, slot)| self.effect_of(decoded, &slot))
    }

    /// Replaces them all, and removes any trap.
    pub fn set_breakpoints(&mut self, addresses: impl IntoIterator<Item = u32>) {
        self.code.set_breakpoints(addresses.into_iter());
        self.code.set_trap(None);
    }

    pub fn set_trap(&mut self, trap: Option<Trap>) {
        self.code.set_trap(trap);
    }

    /// A run stops before any store into these bytes.
    pub fn set_watched(&mut self, bytes: Vec<Range<u32>>) {
        self.memory.set_watched(bytes);
    }

    /// A run stops before any instruction that can write one of these.
    pub fn set_watched_registers(&mut self, registers: Vec<Register>) {
        self.code.set_watched(registers);
    }

    /// Setting PC lets a program that has ended go on.
    pub fn set_register(&mut self, register: Register, bits: u64) {
        self.progress.registers.set(register, bits);
        if register == Register::PC {
            (self.progress.end, self.progress.pc_set_at) = (None, Some(self.progress.steps));
        }
    }

    /// What lies beyond memory is left out.
    pub fn set_memory(&mut self, address: u32, bytes: &[u8]) {
        let room = MEMORY_SIZE.saturating_sub(address) as usize;
        if room > 0 {
            self.memory.write(address, &bytes[..bytes.len().min(room)], self.code.slots());
        }
    }

    /// Costs a copy of the pages written since the last checkpoint.
    pub fn checkpoint(&mut self) -> Checkpoint {
        Checkpoint {
            progress: self.progress,
            pages: self.memory.save(),
            devices: self.devices.save(),
            calls: self.calls.clone(),
        }
    }

    /// Goes back to an earlier moment of this run. Input that was read since is read again.
    pub fn restore(&mut self, checkpoint: &Checkpoint) {
        self.progress = checkpoint.progress;
        self.memory.restore(&checkpoint.pages, self.code.slots());
        self.devices.restore(&checkpoint.devices);
        self.calls.clone_from(&checkpoint.calls);
    }

    pub fn registers(&self) -> &Registers {
        &self.progress.registers
    }

    pub fn pc(&self) -> u32 {
        self.progress.registers.pc
    }

    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    pub fn calls(&self) -> &Calls {
        &self.calls
    }

    pub fn devices(&self) -> &Devices {
        &self.devices
    }

    pub fn devices_mut(&mut self) -> &mut Devices {
        &mut self.devices
    }

    /// How many instructions have been executed.
    pub fn steps(&self) -> u64 {
        self.progress.steps
    }

    /// The address of the instruction that led to PC, if one did.
    pub fn previous(&self) -> Option<u32> {
        (self.steps() > 0 && !self.is_pc_set_by_hand()).then_some(self.progress.previous)
    }

    /// Whether PC was set from outside since the last instruction.
    pub fn is_pc_set_by_hand(&self) -> bool {
        self.progress.pc_set_at == Some(self.progress.steps)
    }

    pub fn end(&self) -> Option<End> {
        self.progress.end.or((self.pc() == RETURN_ADDRESS).then_some(End::Returned))
    }

    /// The instruction that memory holds at an address.
    pub fn instruction_at(&self, address: u32) -> Result<Decoded, Fault> {
        if address >= MEMORY_SIZE {
            return Err(Fault::JumpOutside);
        }
        if !self.memory.is_defined(address) {
            return Err(Fault::NoInstruction);
        }
        let bytes = [0, 1, 2, 3].map(|offset| self.memory.byte(address + offset).unwrap_or(0));
        let decoded = isa::decode(bytes).map_err(Fault::Malformed)?;
        if !(address..address + decoded.length).all(|byte| self.memory.is_defined(byte)) {
            return Err(Fault::CutOff);
        }
        Ok(decoded)
    }

    fn decode_next(&self) -> Result<(Decoded, Slot), Fault> {
        let decoded = self.instruction_at(self.pc())?;
        Ok((decoded, Slot::new(self.pc(), decoded)?))
    }

    fn effect_of(&self, decoded: Decoded, slot: &Slot) -> Effect {
        let target = match decoded.operands {
            Operands::Memory(_) => {
                slot.operand().target(&self.progress.registers, &self.memory).ok()
            }
            _ => None,
        };
        let stored = target.zip(slot.bytes_stored()).map(|(start, length)| start..start + length);
        let written = Register::ALL.into_iter().filter(|register| match register {
            Register::PC => trap::jumps(slot, self.registers().condition()),
            _ => trap::writes(slot, *register),
        });
        let written = written.map(|register| 1 << register.number()).sum();
        Effect { address: self.pc(), decoded, target, stored, written }
    }
}

impl Effect {
    /// Even with the value that it had. Only a jump that is taken writes PC.
    pub fn writes(&self, register: Register) -> bool {
        self.written & 1 << register.number() != 0
    }

    pub fn stores_into(&self, bytes: &Range<u32>) -> bool {
        self.stored
            .as_ref()
            .is_some_and(|stored| stored.start < bytes.end && bytes.start < stored.end)
    }
}
