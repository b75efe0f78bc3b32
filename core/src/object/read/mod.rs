//! From the text of an object file, ours or another tool's, to an object program.

mod fields;

use super::{Definition, Modification, ObjectProgram, Reference, Section, Text};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::text::{Span, counted};
use fields::Fields;
use rustc_hash::FxHashMap;

/// Whether the text opens with an H record, and so is no source program.
pub fn is_object_file(text: &str) -> bool {
    let header = records(text).next().and_then(|(_, record)| record.strip_prefix(['H', 'h']));
    header.is_some_and(|rest| Fields::new(rest).header().is_some())
}

/// A record with an error is left out. Places are in `text`.
pub fn read(text: &str) -> (ObjectProgram, Diagnostics) {
    let (mut readers, mut diagnostics) = (Vec::<Reader>::new(), Diagnostics::default());
    for (span, record) in records(text) {
        let place = Place { span, calls: Vec::new() };
        let mut characters = record.chars();
        let letter = characters.next().unwrap_or_default().to_ascii_uppercase();
        let fields = Fields::new(characters.as_str());
        let outcome = match readers.last_mut().filter(|_| letter != 'H') {
            Some(reader) => reader.record(letter, fields, &place),
            None => match fields.header().filter(|_| letter == 'H') {
                Some(header) => {
                    readers.push(Reader::new(header, place));
                    continue;
                }
                None => {
                    let message = "An H record must open each section, and this line is not one.";
                    diagnostics.push(Diagnostic::error(place, message).hint(layout('H')));
                    break;
                }
            },
        };
        if let Err(message) = outcome {
            diagnostics.push(Diagnostic::error(place, message).hint(layout(letter)));
        }
    }
    if readers.is_empty() && diagnostics.is_empty() {
        let problem = Diagnostic::error(Place::default(), "This object file has no records.");
        diagnostics.push(problem.hint(layout('H')));
    }
    (ObjectProgram { sections: readers.into_iter().map(Reader::finish).collect() }, diagnostics)
}

/// Every line but the blank ones and the comments.
fn records(text: &str) -> impl Iterator<Item = (Span, &str)> {
    let lines = text.split_inclusive(['\n', '\r']).scan(0, |end, line| {
        *end += line.len();
        let line = line.trim_start_matches(|each: char| each.is_whitespace() || each == '\u{feff}');
        let (start, record) = (*end - line.len(), line.trim_end());
        Some((Span::new(start, start + record.len()), record))
    });
    lines.filter(|(_, record)| !record.is_empty() && !record.starts_with('.'))
}

fn layout(letter: char) -> &'static str {
    match letter {
        'H' => "It gives a name, a start and a length, as in H^SUM^000000^00002A.",
        'D' => "It gives names, each with its address, as in D^TABLE^00001E.",
        'T' => "It gives an address, a length and that many bytes, as in T^000000^03^4F0000.",
        'M' => "It gives a place, 1 to 6 half-bytes and perhaps a name, as in M^000001^05^+TABLE.",
        'E' => "It gives the address at which to start, or nothing, as in E^000000.",
        _ => "A record starts with H, D, R, T, M or E, and a comment with a full stop.",
    }
}

/// One section, as far as it has been read.
struct Reader {
    section: Section,
    /// Rows of the section's references, by name and by reference number.
    named: FxHashMap<String, u32>,
    numbered: FxHashMap<u32, u32>,
}

/// The digits of the relocation bits that may follow a T record's length.
const MASK_DIGITS: usize = 3;

impl Reader {
    fn new((name, start, length): (&str, u32, u32), place: Place) -> Self {
        let section = Section { name: name.to_owned(), start, length, place, ..Section::default() };
        Self { section, named: FxHashMap::default(), numbered: FxHashMap::default() }
    }

    fn record(&mut self, letter: char, mut fields: Fields, place: &Place) -> Result<(), String> {
        let unreadable = || format!("This {letter} record cannot be read.");
        match letter {
            'D' => {
                while !fields.is_empty() {
                    let (name, address) = fields.definition().ok_or_else(unreadable)?;
                    let (name, place) = (name.to_owned(), place.clone());
                    self.section.definitions.push(Definition { name, address, place });
                }
            }
            'R' => {
                while !fields.is_empty() {
                    let (number, name) = fields.reference();
                    let row = self.refer(name, place);
                    self.numbered.extend(number.map(|number| (number, row)));
                }
            }
            'T' => {
                let head = fields.number(6).zip(fields.number(2));
                let ((address, length), digits) =
                    head.zip(fields.digits()).ok_or_else(unreadable)?;
                self.text(address, length as usize, &digits)?;
            }
            'M' => {
                let offset = fields.number(6).ok_or_else(unreadable)?;
                let size = fields.number(2).filter(|size| (1..=6).contains(size));
                let half_bytes = size.ok_or_else(unreadable)? as u8;
                let (subtract, name) = fields.term();
                let reference = self.term(name, place)?;
                let change = Modification { offset, half_bytes, subtract, reference };
                self.section.modifications.push(change);
            }
            'E' if fields.is_empty() => {}
            'E' => {
                let entry = fields.number(6).filter(|_| fields.is_empty());
                self.section.entry = Some(entry.ok_or_else(unreadable)?);
            }
            _ => return Err("This line is not a record.".to_owned()),
        }
        Ok(())
    }

    fn text(&mut self, address: u32, length: usize, digits: &[u8]) -> Result<(), String> {
        let has_mask = digits.len() == 2 * length + MASK_DIGITS;
        let (mask, digits) = digits.split_at(if has_mask { MASK_DIGITS } else { 0 });
        if digits.len() != 2 * length {
            let (said, held) = (counted(length, "byte"), counted(digits.len(), "digit"));
            return Err(format!("This T record's length says {said}, but it holds {held}."));
        }
        let section = &mut self.section;
        let code = Span::new(section.code.len(), section.code.len() + length);
        section.code.extend(digits.chunks(2).map(|pair| pair[0] << 4 | pair[1]));
        section.texts.push(Text { address, code });
        let words = 0..(4 * mask.len()).min(length / 3);
        for word in words.filter(|word| mask[word / 4] & 8 >> (word % 4) != 0) {
            let offset = address.saturating_sub(section.start) + 3 * word as u32 + 1;
            let change = Modification { offset, half_bytes: 4, subtract: false, reference: None };
            section.modifications.push(change);
        }
        Ok(())
    }

    /// What an M record adds: a row of the references, or none for the section itself.
    fn term(&mut self, name: &str, place: &Place) -> Result<Option<u32>, String> {
        if name.starts_with(|first: char| first.is_ascii_digit()) {
            let number = u32::from_str_radix(name, 16).ok();
            return match number.and_then(|number| self.numbered.get(&number)) {
                Some(row) => Ok(Some(*row)),
                None if number == Some(1) => Ok(None),
                None => Err("No R record above gives this reference number.".to_owned()),
            };
        }
        let is_own = name == self.section.name && !self.named.contains_key(name);
        Ok((!name.is_empty() && !is_own).then(|| self.refer(name, place)))
    }

    fn refer(&mut self, name: &str, place: &Place) -> u32 {
        let references = &mut self.section.references;
        *self.named.entry(name.to_owned()).or_insert_with(|| {
            references.push(Reference { name: name.to_owned(), place: place.clone() });
            references.len() as u32 - 1
        })
    }

    /// Tools differ in whether they count from 0 or from the section's start. An address that
    /// would lie outside the section gives the other way away.
    fn finish(self) -> Section {
        let mut section = self.section;
        let (start, length) = (section.start, section.length);
        count_from(start, section.texts.iter_mut().map(|text| &mut text.address));
        count_from(start, section.definitions.iter_mut().map(|row| &mut row.address));
        count_from(start, section.entry.iter_mut());
        let offsets = || section.modifications.iter().map(|change| change.offset);
        if offsets().all(|offset| offset >= start) && offsets().any(|offset| offset >= length) {
            section.modifications.iter_mut().for_each(|change| change.offset -= start);
        }
        let ends = section.texts.iter().map(|text| text.address - start + text.code.len() as u32);
        section.length = ends.fold(length, u32::max);
        section.absolute = start > 0 && section.modifications.is_empty();
        section
    }
}

fn count_from<'a>(start: u32, addresses: impl Iterator<Item = &'a mut u32>) {
    let addresses: Vec<_> = addresses.collect();
    if addresses.iter().any(|address| **address < start) {
        addresses.into_iter().for_each(|address| *address += start);
    }
}
