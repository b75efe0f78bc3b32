//! A loaded program, and the ways between its addresses, its lines and its names.

use crate::assemble::{Assembly, RowKind};
use crate::expand::{At, Expansion, Field, FrameId, OutputId};
use crate::load::{Extent, Image, LoadedSymbol};
use crate::text::{did_you_mean, nearest};
use rustc_hash::FxHashSet;
use std::ops::Range;
use std::rc::Rc;

/// The expansion and the assembly are those of the image's first module.
pub struct Program {
    pub expansion: Rc<Expansion>,
    pub assembly: Rc<Assembly>,
    pub image: Image,
}

/// A line, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Source(u32),
    Output(OutputId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub bytes: Range<u32>,
    pub kind: VariableKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableKind {
    Bytes,
    Words,
    Floats,
}

impl VariableKind {
    /// The bytes in each element.
    pub fn size(self) -> usize {
        match self {
            Self::Bytes => 1,
            Self::Words => 3,
            Self::Floats => 6,
        }
    }
}

/// An instruction named by source lines alone, so that it can be found again after an edit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Whereabouts {
    /// Its own line, then those of the calls above it.
    pub lines: Vec<u32>,
    /// How many earlier instructions have the same lines, as a macro-time loop makes them.
    pub twins: usize,
}

/// One line of the source as the program runs it: a whole call, or a plain statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SourceLine {
    Call(FrameId),
    Instruction(u32),
}

impl Program {
    /// The statement at an address, if its source is here.
    pub fn extent_at(&self, address: u32) -> Option<&Extent> {
        self.image.extent_at(address).filter(|extent| extent.module == 0)
    }

    /// Where a line of the output was loaded, if it takes any memory.
    pub fn address_of_line(&self, line: OutputId) -> Option<u32> {
        let row = self.assembly.row_of_line(line).filter(|row| row.size > 0)?;
        let loaded = self.image.sections.get(row.section as usize)?;
        let start = self.assembly.object.sections[row.section as usize].start;
        Some(row.address - start + loaded.address)
    }

    pub fn kind(&self, extent: &Extent) -> RowKind {
        self.assembly.rows[extent.row as usize].kind
    }

    pub fn instructions(&self) -> impl Iterator<Item = &Extent> {
        let own = self.image.extents.iter().filter(|extent| extent.module == 0);
        own.filter(|extent| matches!(self.kind(extent), RowKind::Instruction(..)))
    }

    /// Where a breakpoint on a line stops: at each instruction made from the line, in every
    /// expansion, and at the first instruction of each call on it or of the macro that it opens.
    pub fn addresses_of(&self, location: Location) -> Vec<u32> {
        let expansion = &self.expansion;
        let is_line = |at: At| location == Location::Source(expansion.source_line_of(at));
        let prototype = match location {
            Location::Source(line) => Some(expansion.prototype_after(line).unwrap_or(line)),
            Location::Output(_) => None,
        };
        let is_call = |id: &FrameId| {
            let frame = expansion.frame(*id);
            let first_row = At::Definition(expansion.macro_of(*id).lines.start);
            is_line(frame.at)
                || location == Location::Output(frame.output.start)
                || prototype == Some(expansion.source_line_of(first_row))
        };
        let mut entered = FxHashSet::default();
        let found = self.instructions().filter(|extent| {
            let line = &expansion.output[extent.line];
            let opened = expansion.chain(line.frame).take_while(|frame| entered.insert(*frame));
            opened.filter(is_call).count() > 0
                || is_line(line.at)
                || location == Location::Output(extent.line)
        });
        found.map(|extent| extent.address).collect()
    }

    pub fn whereabouts(&self, address: u32) -> Option<Whereabouts> {
        let lines: Vec<u32> = self.lines_of(self.extent_at(address)?).collect();
        let twins = self.made_by(&lines).take_while(|twin| *twin < address).count();
        Some(Whereabouts { lines, twins })
    }

    /// The same instruction, or the last of its twins if there are fewer now.
    pub fn address_at(&self, whereabouts: &Whereabouts) -> Option<u32> {
        self.made_by(&whereabouts.lines).take(whereabouts.twins.saturating_add(1)).last()
    }

    /// What a label names. One that takes no room, such as `EQU *`, names a word.
    pub fn variable(&self, symbol: &LoadedSymbol) -> Variable {
        let extent = self.extent_at(symbol.address).filter(|_| symbol.size > 0);
        let kind = extent.map_or(VariableKind::Words, |extent| self.declared_as(extent));
        let size = if symbol.size == 0 { 3 } else { symbol.size };
        Variable { bytes: symbol.address..symbol.address + size, kind }
    }

    /// An instruction counts as words.
    pub fn declared_as(&self, extent: &Extent) -> VariableKind {
        let line = &self.expansion.output[extent.line].line;
        match self.expansion.field(line, Field::Operation).to_ascii_uppercase().as_str() {
            "BYTE" | "RESB" => VariableKind::Bytes,
            "FLOT" | "RESF" => VariableKind::Floats,
            _ => VariableKind::Words,
        }
    }

    /// An address as a student would say it: `BUFFER+3`, or else in hexadecimal.
    pub fn name_of(&self, address: u32) -> String {
        let mut symbols = self.image.symbols.iter();
        let holder =
            symbols.find(|it| (it.address..it.address + it.size.max(1)).contains(&address));
        match holder {
            Some(symbol) if symbol.address == address => symbol.name.clone(),
            Some(symbol) => format!("{}+{}", symbol.name, address - symbol.address),
            None => format!("{address:05X}"),
        }
    }

    pub fn frame_at(&self, address: u32) -> Option<FrameId> {
        self.expansion.output[self.extent_at(address)?.line].frame
    }

    /// A hint that names the label which this word may misspell.
    pub(super) fn suggestion(&self, word: &str) -> Option<String> {
        let labels = self.image.symbols.iter().map(|symbol| symbol.name.as_str());
        nearest(word, labels).map(|name| did_you_mean(&[name]))
    }

    pub(super) fn source_line_at(&self, address: u32) -> SourceLine {
        let outermost = self.expansion.chain(self.frame_at(address)).last();
        outermost.map_or(SourceLine::Instruction(address), SourceLine::Call)
    }

    fn lines_of(&self, extent: &Extent) -> impl Iterator<Item = u32> {
        let (expansion, line) = (&self.expansion, &self.expansion.output[extent.line]);
        let calls = expansion.chain(line.frame).map(|frame| expansion.frame(frame).at);
        std::iter::once(line.at).chain(calls).map(|at| expansion.source_line_of(at))
    }

    fn made_by(&self, lines: &[u32]) -> impl Iterator<Item = u32> {
        let alike =
            self.instructions().filter(|extent| self.lines_of(extent).eq(lines.iter().copied()));
        alike.map(|extent| extent.address)
    }
}
