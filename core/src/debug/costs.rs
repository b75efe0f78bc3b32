//! What each macro, call and subroutine costs, in bytes and in instructions executed.

use super::{History, Program};
use crate::assemble::RowKind;
use crate::load::Extent;
use crate::sort;
use std::ops::{AddAssign, Range};

/// Counts executions by replaying the run on a copy, so that the run itself pays nothing.
pub struct Counter {
    replay: History,
    /// By address.
    counts: Vec<u64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    pub bytes: u32,
    pub executed: u64,
}

#[derive(Debug, Default)]
pub struct Costs {
    pub whole: Cost,
    /// One for each frame of the expansion, its inner calls included.
    pub calls: Vec<Cost>,
    /// One for each row of NAMTAB, with how many calls it has. Recursion is counted once.
    pub macros: Vec<(Cost, u32)>,
    pub subroutines: Vec<Subroutine>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subroutine {
    /// From its entry to the first return that no earlier jump of its own goes beyond.
    pub addresses: Range<u32>,
    pub body: Cost,
    /// The `JSUB` instructions that name it, and how many they are.
    pub linkage: Cost,
    pub callers: u32,
}

impl Counter {
    pub fn new(history: &History) -> Self {
        let mut replay = history.fork();
        replay.rewind(0);
        Self { replay, counts: Vec::new() }
    }

    /// Replays about `budget` instructions, and says whether it has caught up with the run.
    pub fn work(&mut self, history: &History, budget: u32) -> bool {
        if self.replay.version() != history.version() || self.replay.now() > history.now() {
            *self = Self::new(history);
        }
        self.replay.devices_mut().take_input_from(history.machine().devices());
        let until = history.now().min(self.replay.now() + u64::from(budget));
        let stop = self
            .replay
            .run_with(until, |machine, budget| machine.run_counting(budget, &mut self.counts));
        stop.is_some() || self.replay.now() == history.now()
    }

    pub fn executions(&self, address: u32) -> u64 {
        self.counts.get(address as usize).copied().unwrap_or(0)
    }

    pub fn costs(&self, program: &Program) -> Costs {
        let expansion = &program.expansion;
        let mut costs = Costs {
            calls: vec![Cost::default(); expansion.frames.len()],
            macros: vec![Default::default(); expansion.macros.len()],
            subroutines: self.subroutines(program),
            ..Costs::default()
        };
        for extent in program.image.extents.iter().filter(|extent| extent.module == 0) {
            costs.whole += self.cost_of(extent);
            // A literal is shared by all who use it, so it is no one call's.
            let is_own = !matches!(program.kind(extent), RowKind::Literal(_));
            if let Some(frame) = expansion.output[extent.line].frame.filter(|_| is_own) {
                costs.calls[frame.index()] += self.cost_of(extent);
            }
        }
        // A call comes after its caller, so going backwards each is complete when it is reached.
        for (index, frame) in expansion.frames.iter().enumerate().rev() {
            let (cost, total) = (costs.calls[index], &mut costs.macros[frame.called.index()]);
            total.1 += 1;
            if expansion
                .chain(frame.parent)
                .all(|above| expansion.frame(above).called != frame.called)
            {
                total.0 += cost;
            }
            if let Some(parent) = frame.parent {
                costs.calls[parent.index()] += cost;
            }
        }
        costs
    }

    fn cost_of(&self, extent: &Extent) -> Cost {
        Cost { bytes: extent.size, executed: self.executions(extent.address) }
    }

    fn subroutines(&self, program: &Program) -> Vec<Subroutine> {
        let calls = program.instructions().filter_map(|extent| match transfer(program, extent) {
            ("JSUB", Some(entry)) => Some((entry, self.cost_of(extent))),
            _ => None,
        });
        let mut calls: Vec<_> = calls.collect();
        sort::by_number(&mut calls, |call| call.0);
        let is_entry = |address| calls.binary_search_by_key(&address, |call| call.0).is_ok();
        let described = calls.chunk_by(|one, next| one.0 == next.0).map(|alike| {
            let (entry, callers, mut linkage) = (alike[0].0, alike.len() as u32, Cost::default());
            alike.iter().for_each(|call| linkage += call.1);
            let (mut end, mut reach, mut body) = (entry, entry, Cost::default());
            while let Some(extent) =
                program.extent_at(end).filter(|_| end == entry || !is_entry(end))
            {
                body += self.cost_of(extent);
                end = extent.address + extent.size;
                match transfer(program, extent) {
                    ("RSUB", _) | ("J", None) if reach < end => break,
                    ("J" | "JEQ" | "JGT" | "JLT", Some(target)) => reach = reach.max(target),
                    _ => {}
                }
            }
            Subroutine { addresses: entry..end, body, linkage, callers }
        });
        described.collect()
    }
}

/// An instruction's mnemonic, and where it is loaded to point unless that is decided as it runs.
fn transfer(program: &Program, extent: &Extent) -> (&'static str, Option<u32>) {
    let row = &program.assembly.rows[extent.row as usize];
    let RowKind::Instruction(instruction, addressing) = row.kind else { return ("", None) };
    let fixed = addressing.filter(|each| !each.is_computed());
    let target = fixed.map(|each| {
        let extended = &program.image.memory[extent.address as usize..][..extent.size as usize];
        match *extended {
            // The loader has relocated and linked this field.
            [_, high, middle, low] => u32::from_be_bytes([0, high & 0xF, middle, low]),
            _ => (each.target as u32).wrapping_add(extent.address.wrapping_sub(row.address)),
        }
    });
    (instruction.mnemonic, target)
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        self.bytes += other.bytes;
        self.executed += other.executed;
    }
}
