//! An object program as text: the H, D, R, T, M and E records.

use super::{ObjectProgram, Section};
use std::fmt;
use std::ops::Range;

/// One line of a section. The numbers are indices into the section's tables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Record {
    Header,
    Define(Range<usize>),
    Refer(Range<usize>),
    Text(usize),
    Modification(usize),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Type,
    Name,
    Address,
    Length,
    Code,
    Sign,
}

#[derive(Clone, Copy, Debug)]
pub enum RecordField<'a> {
    Mark(FieldKind, char),
    Name(&'a str),
    /// A number, and how many hexadecimal digits it takes.
    Number(FieldKind, u32, usize),
    Code(&'a [u8]),
}

/// Two digits for each byte.
pub fn hexadecimal(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(2 * bytes.len());
    RecordField::Code(bytes).append_to(&mut text);
    text
}

fn digit(number: u32) -> char {
    char::from(b"0123456789ABCDEF"[number as usize & 15])
}

const NAME_COLUMNS: usize = 6;
const DEFINITIONS_IN_A_RECORD: usize = 6;
const REFERENCES_IN_A_RECORD: usize = 12;

impl Section {
    pub fn records(&self) -> impl Iterator<Item = Record> {
        let groups = |count: usize, size: usize| {
            (0..count).step_by(size).map(move |first| first..count.min(first + size))
        };
        std::iter::once(Record::Header)
            .chain(groups(self.definitions.len(), DEFINITIONS_IN_A_RECORD).map(Record::Define))
            .chain(groups(self.references.len(), REFERENCES_IN_A_RECORD).map(Record::Refer))
            .chain((0..self.texts.len()).map(Record::Text))
            .chain((0..self.modifications.len()).map(Record::Modification))
            .chain([Record::End])
    }

    pub fn fields(&self, record: &Record) -> Vec<RecordField<'_>> {
        use RecordField::{Code, Mark, Name, Number};
        let kind = |letter| Mark(FieldKind::Type, letter);
        let address = |value| Number(FieldKind::Address, value, 6);
        let length = |value, digits| Number(FieldKind::Length, value, digits);
        match record {
            Record::Header => {
                vec![kind('H'), Name(&self.name), address(self.start), length(self.length, 6)]
            }
            Record::Define(rows) => {
                let pairs = self.definitions[rows.clone()].iter();
                let pairs = pairs.flat_map(|row| [Name(&row.name), address(row.address)]);
                std::iter::once(kind('D')).chain(pairs).collect()
            }
            Record::Refer(rows) => {
                let names = self.references[rows.clone()].iter().map(|row| Name(&row.name));
                std::iter::once(kind('R')).chain(names).collect()
            }
            Record::Text(row) => {
                let text = self.texts[*row];
                let code = &self.code[text.code.range()];
                vec![kind('T'), address(text.address), length(code.len() as u32, 2), Code(code)]
            }
            Record::Modification(row) => {
                let change = self.modifications[*row];
                let mut fields =
                    vec![kind('M'), address(change.offset), length(change.half_bytes.into(), 2)];
                let external = change.reference.map(|row| &self.references[row as usize].name);
                if let Some(name) = external.or(change.subtract.then_some(&self.name)) {
                    let sign = if change.subtract { '-' } else { '+' };
                    fields.extend([Mark(FieldKind::Sign, sign), Name(name)]);
                }
                fields
            }
            Record::End => std::iter::once(kind('E')).chain(self.entry.map(address)).collect(),
        }
    }
}

impl RecordField<'_> {
    pub fn kind(&self) -> FieldKind {
        match *self {
            Self::Mark(kind, _) | Self::Number(kind, ..) => kind,
            Self::Name(_) => FieldKind::Name,
            Self::Code(_) => FieldKind::Code,
        }
    }

    pub fn append_to(&self, text: &mut String) {
        match *self {
            Self::Mark(_, mark) => text.push(mark),
            Self::Name(name) => *text += &format!("{name:NAME_COLUMNS$}"),
            Self::Number(_, value, digits) => {
                let needed = value.checked_ilog2().map_or(0, |bit| bit as usize / 4 + 1);
                text.extend((0..digits.max(needed)).rev().map(|place| digit(value >> (4 * place))));
            }
            Self::Code(bytes) => {
                for &byte in bytes {
                    text.push(digit(u32::from(byte) >> 4));
                    text.push(digit(byte.into()));
                }
            }
        }
    }

    fn overflows(&self) -> bool {
        matches!(self, Self::Name(name) if name.len() > NAME_COLUMNS)
    }
}

impl fmt::Display for ObjectProgram {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut line = String::new();
        for section in &self.sections {
            for record in section.records() {
                let fields = section.fields(&record);
                // A long name breaks the columns, so its record marks where each field ends.
                let separated = fields.iter().any(RecordField::overflows);
                line.clear();
                for (index, field) in fields.iter().enumerate() {
                    if separated && index > 0 && fields[index - 1].kind() != FieldKind::Sign {
                        line.push('^');
                    }
                    field.append_to(&mut line);
                }
                writeln!(out, "{}", line.trim_end())?;
            }
        }
        Ok(())
    }
}
