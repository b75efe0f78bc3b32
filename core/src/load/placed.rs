//! What the loader is given, and a section of it that has its address.

use super::image::{Image, LoadedRecord, LoadedSection};
use crate::assemble::Assembly;
use crate::diagnostic::{Diagnostic, Place};
use crate::object::{MEMORY_SIZE, ObjectProgram, Section};
use crate::text::Span;

/// One file's share of a program.
#[derive(Clone, Copy, Debug)]
pub enum Module<'a> {
    /// Brings its lines and all its symbols into the image.
    Assembled(&'a Assembly),
    Object(&'a ObjectProgram),
}

impl<'a> Module<'a> {
    pub fn object(self) -> &'a ObjectProgram {
        match self {
            Self::Assembled(assembly) => &assembly.object,
            Self::Object(object) => object,
        }
    }
}

/// A section, and the address that the loader has chosen for it.
pub(super) struct Placed<'a> {
    pub section: &'a Section,
    pub module: usize,
    /// Its row of the load map.
    pub row: u32,
    pub address: u32,
}

impl Placed<'_> {
    /// Where an address of the section, as assembled, lies once it is loaded.
    pub fn moved(&self, assembled: u32) -> u32 {
        assembled.wrapping_sub(self.section.start).wrapping_add(self.address)
    }

    pub fn in_load_map(&self) -> LoadedSection {
        let definitions = self.section.definitions.iter();
        LoadedSection {
            name: self.section.name.clone(),
            module: self.module as u32,
            address: self.address,
            length: self.section.length,
            place: self.section.place.clone(),
            definitions: definitions
                .map(|row| (row.name.clone(), self.moved(row.address)))
                .collect(),
        }
    }

    pub fn copy(&self, image: &mut Image) {
        for text in &self.section.texts {
            let start = self.moved(text.address) as usize;
            let end = start.saturating_add(text.code.len());
            if end > MEMORY_SIZE as usize {
                let message = format!("The code at {:06X} lies outside memory.", text.address);
                self.report(text.record, message, "Load the program at a lower address.", image);
                continue;
            }
            image.memory.resize(image.memory.len().max(end), 0);
            image.memory[start..end].copy_from_slice(&self.section.code[text.code.range()]);
            let (addresses, module) = (Span::new(start, end), self.module as u32);
            image.loaded.push(addresses);
            image.records.extend(text.record.map(|line| LoadedRecord { addresses, module, line }));
        }
    }

    /// Blames the record if it has a line, and else the section.
    pub fn report(&self, record: Option<Span>, message: String, hint: &str, image: &mut Image) {
        let place = record
            .map_or_else(|| self.section.place.clone(), |span| Place { span, calls: Vec::new() });
        let error = Diagnostic::error(place, message).hint(hint);
        image.diagnostics[self.module].push(error);
    }
}
