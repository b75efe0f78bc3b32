//! The object program: what the assembler hands to the loader.

mod read;
mod records;

pub use read::{is_object_file, read};
pub use records::{FieldKind, Record, RecordField, hexadecimal};

use crate::diagnostic::Place;
use crate::text::Span;

/// The first address past the machine's memory.
pub const MEMORY_SIZE: u32 = 1 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ObjectProgram {
    pub sections: Vec<Section>,
}

/// One control section. Its addresses are as assembled, so they begin at `start`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Section {
    pub name: String,
    pub start: u32,
    pub length: u32,
    pub definitions: Vec<Definition>,
    pub references: Vec<Reference>,
    pub texts: Vec<Text>,
    /// The contents of all the text records, one after another.
    pub code: Vec<u8>,
    pub modifications: Vec<Modification>,
    pub entry: Option<u32>,
    /// False where a source has no operand after `END`, and its start stands in for the entry.
    pub names_entry: bool,
    /// It seems made for `start` alone: no M record says which of its fields are addresses.
    pub absolute: bool,
    /// Where the section is declared, for the loader's messages.
    pub place: Place,
}

/// A symbol that other sections may use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    pub name: String,
    pub address: u32,
    pub place: Place,
}

/// A symbol that another section must define.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    pub name: String,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    pub address: u32,
    /// Bytes of the section's `code`.
    pub code: Span,
    /// Its line, if it was read from an object file.
    pub record: Option<Span>,
}

/// A field that the loader completes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modification {
    /// Of the field's first byte, counted from the section's start.
    pub offset: u32,
    /// An odd length begins in the middle of the first byte.
    pub half_bytes: u8,
    pub subtract: bool,
    /// An index into `references`, or none for the distance by which the section was moved.
    pub reference: Option<u32>,
    /// Its line, if it was read from an object file.
    pub record: Option<Span>,
}

const LONGEST_TEXT: u32 = 30;

impl Section {
    /// Puts the newest bytes of `code` into text records, and splits them only if no record could
    /// hold them whole. `may_join` lets them go into the last record.
    pub(crate) fn add_text(&mut self, mut address: u32, mut code: Span, may_join: bool) {
        let last = self.texts.last_mut().filter(|_| may_join);
        if let Some(last) = last.filter(|last| last.address + last.code.len() as u32 == address) {
            let (room, size) = (LONGEST_TEXT - last.code.len() as u32, code.len() as u32);
            let taken = if size <= room || size > LONGEST_TEXT { size.min(room) } else { 0 };
            last.code.end += taken;
            code.start += taken;
            address += taken;
        }
        while !code.is_empty() {
            let end = code.end.min(code.start + LONGEST_TEXT);
            self.texts.push(Text { address, code: Span { start: code.start, end }, record: None });
            address += end - code.start;
            code.start = end;
        }
    }
}
