//! A loaded program: its memory, and the way from an address back to a line.

use crate::diagnostic::{Diagnostics, Place};
use crate::expand::OutputId;
use crate::text::Span;

#[derive(Debug, Default)]
pub struct Image {
    /// Memory from address 0 to the last byte loaded. Whatever was not loaded is 0.
    pub memory: Vec<u8>,
    /// The addresses that text records filled, ascending and apart.
    pub loaded: Vec<Span>,
    pub entry: u32,
    /// Whose entry that is.
    pub entry_module: u32,
    /// The load map.
    pub sections: Vec<LoadedSection>,
    /// Every statement that takes memory, by ascending address.
    pub extents: Vec<Extent>,
    /// The text records of object files, which have no statements, in order of loading.
    pub records: Vec<LoadedRecord>,
    pub symbols: Vec<LoadedSymbol>,
    /// One list for each module, since a place is a place in that module's file.
    pub diagnostics: Vec<Diagnostics>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadedSection {
    pub name: String,
    pub module: u32,
    pub address: u32,
    pub length: u32,
    /// Where its module declares it.
    pub place: Place,
    /// The symbols that it shares, with their addresses.
    pub definitions: Vec<(String, u32)>,
}

/// The memory that one statement or literal takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub address: u32,
    pub size: u32,
    pub module: u32,
    /// An index into the module's expanded output. For a literal, the line that first uses it.
    pub line: OutputId,
    /// An index into the rows of the module's assembly.
    pub row: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoadedRecord {
    pub addresses: Span,
    pub module: u32,
    /// Bytes of the module's file.
    pub line: Span,
}

/// A name for an address.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadedSymbol {
    pub name: String,
    pub module: u32,
    /// An index into the load map.
    pub section: u32,
    pub address: u32,
    /// How many bytes the statement that it labels takes, or 0.
    pub size: u32,
}

impl Image {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostics::has_errors)
    }

    /// Each run of loaded bytes with its address, lowest first.
    pub fn segments(&self) -> impl Iterator<Item = (u32, &[u8])> {
        self.loaded.iter().map(|span| (span.start, &self.memory[span.range()]))
    }

    /// The statement whose memory holds the address.
    pub fn extent_at(&self, address: u32) -> Option<&Extent> {
        let after = self.extents.partition_point(|extent| extent.address <= address);
        self.extents[..after].last().filter(|extent| address - extent.address < extent.size)
    }

    /// The last record of an object file that loaded the address.
    pub fn record_at(&self, address: u32) -> Option<&LoadedRecord> {
        self.records.iter().rfind(|record| record.addresses.range().contains(&(address as usize)))
    }

    /// The first symbol spelt exactly so, or else the first spelt so in any letter case.
    pub fn symbol(&self, name: &str) -> Option<&LoadedSymbol> {
        let exact = self.symbols.iter().find(|symbol| symbol.name == name);
        exact.or_else(|| self.symbols.iter().find(|symbol| symbol.name.eq_ignore_ascii_case(name)))
    }
}
