//! From the text of an object file, ours or another tool's, to an object program.

mod counting;
mod fields;
mod lines;
mod text;

use super::{Definition, Modification, ObjectProgram, Reference, Section, Text};
use crate::character::describe;
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::text::Span;
use fields::{Fields, Header};
use lines::{Line, records};
use rustc_hash::FxHashMap;
use text::Warning;

/// Whether the text opens with an H record, and so is no source program.
pub fn is_object_file(text: &str) -> bool {
    let mut lines = records(text);
    let first = lines.next().filter(|line| line.letter == 'H');
    let Some(header) = first.as_ref().and_then(|line| Fields::new(&line.rest).header()) else {
        return false;
    };
    let is_text = |line: Line| line.letter == 'T' && text::read(Fields::new(&line.rest)).is_ok();
    header.is_unmistakable || lines.find(|line| !"DR".contains(line.letter)).is_some_and(is_text)
}

/// A record with an error is left out. Places are in `text`.
pub fn read(text: &str) -> (ObjectProgram, Diagnostics) {
    let (mut readers, mut diagnostics) = (Vec::<Reader>::new(), Diagnostics::default());
    let mut has_look_alikes = false;
    for Line { span, letter, rest, look_alike } in records(text) {
        let place = Place { span, calls: Vec::new() };
        if let Some(letter) = look_alike.filter(|_| !has_look_alikes) {
            has_look_alikes = true;
            diagnostics.push(look_alike_warning(place.clone(), letter));
        }
        let fields = Fields::new(&rest);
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
        diagnostics.push(match outcome {
            Ok(None) => continue,
            Ok(Some(Warning { message, hint })) => Diagnostic::warning(place, message).hint(hint),
            Err(message) => Diagnostic::error(place, message).hint(layout(letter)),
        });
    }
    if readers.is_empty() && diagnostics.is_empty() {
        let error = Diagnostic::error(Place::default(), "This object file has no records.");
        diagnostics.push(error.hint(layout('H')));
    }
    (ObjectProgram { sections: readers.into_iter().map(Reader::finish).collect() }, diagnostics)
}

fn look_alike_warning(place: Place, letter: char) -> Diagnostic {
    let message = format!(
        "This record holds {}. Such letters are read as the Latin ones that they look like.",
        describe(letter)
    );
    Diagnostic::warning(place, message).hint("Type them again with a Latin keyboard.")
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
    /// The words that relocation bits mark: a row of the section's texts, and a word of it.
    relocated: Vec<(usize, usize)>,
}

impl Reader {
    fn new(Header { name, start, length, .. }: Header, place: Place) -> Self {
        let section = Section { name: name.to_owned(), start, length, place, ..Section::default() };
        let (named, numbered) = Default::default();
        Self { section, named, numbered, relocated: Vec::new() }
    }

    fn record(
        &mut self,
        letter: char,
        mut fields: Fields,
        place: &Place,
    ) -> Result<Option<Warning>, String> {
        let record = Some(place.span);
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
                let text::TextRecord { address, code, relocated, warning } = text::read(fields)?;
                let Section { texts, code: all, .. } = &mut self.section;
                self.relocated.extend(relocated.into_iter().map(|word| (texts.len(), word)));
                texts.push(Text {
                    address,
                    code: Span::new(all.len(), all.len() + code.len()),
                    record,
                });
                all.extend(code);
                return Ok(warning);
            }
            'M' => {
                let offset = fields.number(6).ok_or_else(unreadable)?;
                let size = fields.number(2).filter(|size| (1..=6).contains(size));
                let half_bytes = size.ok_or_else(unreadable)? as u8;
                let (subtract, name) = fields.term();
                let reference = self.term(name, place)?;
                let change = Modification { offset, half_bytes, subtract, reference, record };
                self.section.modifications.push(change);
            }
            'E' if fields.is_empty() => {}
            'E' => {
                let entry = fields.number(6).filter(|_| fields.is_empty());
                self.section.entry = Some(entry.ok_or_else(unreadable)?);
                self.section.names_entry = true;
            }
            _ => return Err("This line is not a record.".to_owned()),
        }
        Ok(None)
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

    fn finish(self) -> Section {
        let mut section = self.section;
        counting::settle(&mut section);
        for (row, word) in self.relocated {
            let Text { address, record, .. } = section.texts[row];
            let offset = address - section.start + 3 * word as u32 + 1;
            let change =
                Modification { offset, half_bytes: 4, subtract: false, reference: None, record };
            section.modifications.push(change);
        }
        section.absolute = section.start > 0 && section.modifications.is_empty();
        section
    }
}
