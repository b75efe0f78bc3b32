//! The object program, with each field tied to the listed row that it comes from.

use super::tables::{declaration, opening};
use macrolab::assemble::{Assembly, Listing, Row};
use macrolab::object::{FieldKind, Record, RecordField, hexadecimal};
use macrolab::sort;
use macrolab::text::Span;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct RecordRows {
    pub rows: Vec<RecordRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct RecordRow {
    pub pieces: Vec<RecordPiece>,
}

/// A field, or one statement's share of a text record's code.
#[derive(Debug, Serialize, Tsify)]
pub struct RecordPiece {
    pub text: String,
    pub field: RecordFieldKind,
    /// What the field means.
    pub title: String,
    pub listed: Option<u32>,
}

mirror!(RecordFieldKind = FieldKind { Type, Name, Address, Length, Code, Sign });

pub(super) struct RecordIndex {
    /// Each with its section.
    records: Vec<(u32, Record)>,
    /// The rows that have code, by section and then by their place in its code.
    by_code: Vec<u32>,
    /// The same, by section and then by address.
    by_address: Vec<u32>,
}

impl RecordIndex {
    pub(super) fn new(assembly: &Assembly) -> Self {
        let sections = assembly.object.sections.iter().zip(0..);
        let records = sections.flat_map(|(all, index)| all.records().map(move |one| (index, one)));
        let row = |index: &u32| &assembly.rows[*index as usize];
        let mut by_code: Vec<u32> =
            (0..assembly.rows.len() as u32).filter(|index| !row(index).code.is_empty()).collect();
        sort::by_number(&mut by_code, |index| row(index).section);
        let mut by_address = by_code.clone();
        for section in by_address.chunk_by_mut(|one, next| row(one).section == row(next).section) {
            sort::by_number(section, |index| row(index).address);
        }
        Self { records: records.collect(), by_code, by_address }
    }

    pub(super) fn count(&self) -> usize {
        self.records.len()
    }

    pub(super) fn row(&self, listing: Listing, index: usize) -> RecordRow {
        let (number, record) = &self.records[index];
        let section = &listing.assembly.object.sections[*number as usize];
        let address = match record {
            Record::Modification(row) => Some(section.start + section.modifications[*row].offset),
            Record::Text(row) => Some(section.texts[*row].address),
            Record::End => section.entry,
            _ => None,
        };
        let row = address.and_then(|address| self.row_at(listing.assembly, *number, address));
        let mut listed = match record {
            Record::Header => opening(listing, *number),
            _ => row.map(|row| listing.index_of_row(row) as u32),
        };
        let lists_names = matches!(record, Record::Define(_) | Record::Refer(_));
        let fields = section.fields(record);
        let fields = fields.iter().filter(|field| field.kind() != FieldKind::Code);
        let mut pieces: Vec<_> = fields
            .map(|field| {
                if let (RecordField::Name(name), true) = (field, lists_names) {
                    listed = declaration(listing, *number, name);
                }
                let mut text = String::new();
                field.append_to(&mut text);
                RecordPiece {
                    text,
                    field: field.kind().into(),
                    title: title(record, field.kind()).to_owned(),
                    listed,
                }
            })
            .collect();
        if let Record::Text(row) = record {
            pieces.extend(self.code(listing, *number, section.texts[*row].code));
        }
        RecordRow { pieces }
    }

    /// The record in which the row's code begins.
    pub(super) fn record_of(&self, assembly: &Assembly, row: &Row) -> Option<usize> {
        let texts = &assembly.object.sections[row.section as usize].texts;
        let text = Record::Text(texts.partition_point(|text| text.code.end <= row.code.start));
        let first = self.records.partition_point(|(section, _)| *section < row.section);
        let found = self.records[first..].iter().position(|(_, record)| *record == text);
        found.filter(|_| !row.code.is_empty()).map(|index| first + index)
    }

    fn code(&self, listing: Listing, section: u32, code: Span) -> Vec<RecordPiece> {
        let row = |index: &u32| &listing.assembly.rows[*index as usize];
        let bytes = &listing.assembly.object.sections[section as usize].code;
        let is_before =
            |index: &u32| (row(index).section, row(index).code.end) <= (section, code.start);
        let rows = self.by_code[self.by_code.partition_point(is_before)..].iter().map(row);
        rows.take_while(|row| row.section == section && row.code.start < code.end)
            .map(|row| {
                let (start, end) = (row.code.start.max(code.start), row.code.end.min(code.end));
                RecordPiece {
                    text: hexadecimal(&bytes[Span { start, end }.range()]),
                    field: RecordFieldKind::Code,
                    title: format!("Code at {:04X}", row.address + start - row.code.start),
                    listed: Some(listing.index_of_row(row) as u32),
                }
            })
            .collect()
    }

    fn row_at<'a>(&self, assembly: &'a Assembly, section: u32, address: u32) -> Option<&'a Row> {
        let row = |index: &u32| &assembly.rows[*index as usize];
        let is_before =
            |index: &u32| (row(index).section, row(index).address) <= (section, address);
        let last = self.by_address[..self.by_address.partition_point(is_before)].last().map(row);
        last.filter(|row| row.section == section && address < row.address + row.size)
    }
}

fn title(record: &Record, field: FieldKind) -> &'static str {
    match (record, field) {
        (Record::Header, FieldKind::Type) => "Header record",
        (Record::Header, FieldKind::Name) => "Name of the program",
        (Record::Header, FieldKind::Address) => "Starting address",
        (Record::Header, _) => "Length of the program in bytes",
        (Record::Define(_), FieldKind::Type) => "Define record",
        (Record::Define(_), FieldKind::Name) => "A symbol that other sections may use",
        (Record::Define(_), _) => "Its address",
        (Record::Refer(_), FieldKind::Type) => "Refer record",
        (Record::Refer(_), _) => "A symbol from another section",
        (Record::Text(_), FieldKind::Type) => "Text record",
        (Record::Text(_), FieldKind::Address) => "Address of its first byte",
        (Record::Text(_), _) => "Length of its code in bytes",
        (Record::Modification(_), FieldKind::Type) => "Modification record",
        (Record::Modification(_), FieldKind::Address) => "Where the field is, from the start",
        (Record::Modification(_), FieldKind::Length) => "Length of the field in half-bytes",
        (Record::Modification(_), _) => "What the loader adds or subtracts",
        (Record::End, FieldKind::Type) => "End record",
        (Record::End, _) => "Address of the first instruction to run",
    }
}
