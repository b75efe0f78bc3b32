//! The location counters: one for each block of each section.

use super::assembly::Block;
use super::flaw::{Checked, Flaw, flaw};
use super::value::{Base, Value};
use crate::expand::OutputId;
use crate::text::grouped;
use rustc_hash::FxHashMap;

#[derive(Debug)]
pub(super) struct Layout {
    pub sections: Vec<SectionLayout>,
    pub current: u32,
    by_name: FxHashMap<String, u32>,
    memory_size: u32,
}

#[derive(Debug, Default)]
pub(super) struct SectionLayout {
    pub name: String,
    pub start: u32,
    pub length: u32,
    /// The line that opens it.
    pub line: Option<OutputId>,
    /// Each `EXTREF` name, with its line.
    pub references: Vec<(String, OutputId)>,
    counters: Vec<Counter>,
    current: u32,
    by_name: FxHashMap<String, u32>,
}

/// The unnamed block counts from the section's start, the others from 0.
#[derive(Debug, Default)]
struct Counter {
    name: String,
    location: u32,
    end: u32,
    /// Where a bare `ORG` returns to.
    saved: Option<u32>,
    /// What turns a location into an address, once the blocks are placed.
    shift: u32,
}

impl Layout {
    pub fn new(memory_size: u32) -> Self {
        let sections = vec![SectionLayout::new()];
        Self { sections, current: 0, by_name: FxHashMap::default(), memory_size }
    }

    pub fn section(&mut self) -> &mut SectionLayout {
        &mut self.sections[self.current as usize]
    }

    pub fn block(&self) -> u32 {
        self.sections[self.current as usize].current
    }

    pub fn location(&self) -> u32 {
        self.sections[self.current as usize].counters[self.block() as usize].location
    }

    pub fn here(&self) -> Value {
        Value::based(Base::Block(self.block()), self.location())
    }

    /// Whether the first section can still be given a name and a start.
    pub fn is_fresh(&self) -> bool {
        matches!(&self.sections[..], [only] if only.line.is_none() && only.length == 0)
    }

    /// Opens a section, or takes up an earlier one again.
    pub fn enter_section(&mut self, name: &str, start: u32, line: OutputId) {
        if let Some(known) = self.by_name.get(name) {
            self.current = *known;
            return;
        }
        if !self.is_fresh() {
            self.current = self.sections.len() as u32;
            self.sections.push(SectionLayout::new());
        }
        self.by_name.insert(name.to_owned(), self.current);
        let section = self.section();
        (section.name, section.start, section.line) = (name.to_owned(), start, Some(line));
        (section.counters[0].location, section.counters[0].end) = (start, start);
    }

    pub fn enter_block(&mut self, name: &str) {
        let SectionLayout { counters, by_name, current, .. } = self.section();
        *current = *by_name.entry(name.to_ascii_uppercase()).or_insert_with(|| {
            counters.push(Counter { name: name.to_owned(), ..Counter::default() });
            counters.len() as u32 - 1
        });
    }

    pub fn advance(&mut self, size: i64) -> Checked<()> {
        self.move_to(i64::from(self.location()) + size)
    }

    /// `ORG` with an operand.
    pub fn set_origin(&mut self, value: &Value) -> Checked<()> {
        let (block, start) = (self.block(), self.section().start);
        let is_here = value.terms[..] == [(Base::Block(block), 1)];
        if !(is_here || value.is_absolute() && block == 0) {
            let hint = "Give it a label of this block, or switch blocks with USE first.";
            return Err(flaw("ORG can only move within the current block.", hint));
        }
        if value.number < i64::from(if block == 0 { start } else { 0 }) {
            let hint =
                "A number after ORG is decimal, unlike START's. Write 0x before hexadecimal.";
            return Err(flaw("ORG cannot move to before the start of the block.", hint));
        }
        let Counter { location, end, saved, .. } = *self.counter();
        self.move_to(value.number)?;
        // After `ORG TABLE` and then `ORG TABLE+3`, a bare `ORG` still returns to after the table.
        self.counter().saved = saved.filter(|_| location < end).or(Some(location));
        Ok(())
    }

    /// `ORG` alone.
    pub fn restore_origin(&mut self) {
        let counter = self.counter();
        counter.location = counter.saved.take().unwrap_or(counter.end);
    }

    /// Moves past everything in the block, so that what follows overwrites nothing.
    pub fn move_to_end(&mut self) {
        let counter = self.counter();
        counter.location = counter.end;
    }

    /// Puts each section's blocks one after another, and returns the block table.
    pub fn place_blocks(&mut self) -> Vec<Block> {
        let mut table = Vec::new();
        for (layout, section) in self.sections.iter_mut().zip(0..) {
            let mut address = layout.start;
            for (index, counter) in layout.counters.iter_mut().enumerate() {
                counter.shift = if index == 0 { 0 } else { address };
                let length = counter.shift + counter.end - address;
                table.push(Block { name: counter.name.clone(), section, address, length });
                address += length;
            }
        }
        table
    }

    pub fn shift(&self, section: u32, block: u32) -> u32 {
        self.sections[section as usize].counters[block as usize].shift
    }

    pub fn too_large(&self) -> Flaw {
        let size = grouped(self.memory_size.into());
        let message =
            format!("This would take the program past the end of memory, at {size} bytes.");
        flaw(message, "Reserve less space, or start at a lower address.")
    }

    fn counter(&mut self) -> &mut Counter {
        let section = self.section();
        &mut section.counters[section.current as usize]
    }

    fn move_to(&mut self, location: i64) -> Checked<()> {
        let growth = (location - i64::from(self.counter().end)).max(0);
        let SectionLayout { start, length, .. } = *self.section();
        if i64::from(start + length) + growth > i64::from(self.memory_size) {
            return Err(self.too_large());
        }
        self.section().length += growth as u32;
        let counter = self.counter();
        counter.location = location as u32;
        counter.end += growth as u32;
        Ok(())
    }
}

impl SectionLayout {
    fn new() -> Self {
        let by_name = FxHashMap::from_iter([(String::new(), 0)]);
        Self { counters: vec![Counter::default()], by_name, ..Self::default() }
    }
}
