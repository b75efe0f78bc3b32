//! LITTAB, the block table and the load map.

use macrolab::assemble::{Assembly, Listing, RowKind, Symbol};
use macrolab::load::Image;
use macrolab::object::hexadecimal;
use macrolab::sort;
use serde::Serialize;
use tsify::Tsify;

/// A table is empty unless the program has something for it.
#[derive(Debug, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AssemblyTables {
    /// Literal, address and bytes.
    pub literals: Vec<AssemblyTableRow>,
    /// Name, number, address and length.
    pub blocks: Vec<AssemblyTableRow>,
    /// Name, address and length. An external symbol stands indented under its section.
    pub load_map: Vec<AssemblyTableRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct AssemblyTableRow {
    pub cells: Vec<String>,
    pub listed: Option<u32>,
}

impl AssemblyTables {
    pub(super) fn new(listing: Listing, image: &Image) -> Self {
        Self {
            literals: literals(listing),
            blocks: blocks(listing),
            load_map: load_map(listing, image),
        }
    }
}

/// The listed row that opens a section.
pub(super) fn opening(listing: Listing, section: u32) -> Option<u32> {
    let row = listing.assembly.rows.iter().find(|row| row.section == section)?;
    Some(listing.index_of_row(row) as u32)
}

/// The listed row that gives a section this symbol.
pub(super) fn declaration(listing: Listing, section: u32, name: &str) -> Option<u32> {
    let symbols = || listing.assembly.symbols.iter().filter(|symbol| symbol.section == section);
    let exact = symbols().find(|symbol| symbol.name == name);
    let symbol = exact.or_else(|| symbols().find(|it| it.name.eq_ignore_ascii_case(name)))?;
    Some(listing.index_of_line(symbol.line) as u32)
}

fn literals(listing: Listing) -> Vec<AssemblyTableRow> {
    let assembly = listing.assembly;
    let rows = assembly.literals.iter().map(|literal| {
        let row = &assembly.rows[literal.row as usize];
        AssemblyTableRow {
            cells: vec![literal.text.clone(), hex(row.address), hexadecimal(assembly.code(row))],
            listed: Some(listing.index_of_row(row) as u32),
        }
    });
    rows.collect()
}

fn blocks(listing: Listing) -> Vec<AssemblyTableRow> {
    let assembly = listing.assembly;
    let sections = &assembly.object.sections;
    if assembly.blocks.len() <= sections.len() {
        return Vec::new();
    }
    let mut first_rows = vec![None; assembly.blocks.len()];
    for row in assembly.rows.iter().rev().filter(|row| row.kind != RowKind::Directive) {
        first_rows[row.block as usize] = Some(row);
    }
    let mut counts = vec![0; sections.len()];
    let rows = assembly.blocks.iter().zip(first_rows).map(|(block, first)| {
        let section = block.section as usize;
        let name = if block.name.is_empty() { "(default)" } else { &block.name };
        let name = match sections.len() {
            1 => name.to_owned(),
            _ => format!("{} {name}", sections[section].name),
        };
        let number = counts[section];
        counts[section] += 1;
        AssemblyTableRow {
            cells: vec![name, number.to_string(), hex(block.address), hex(block.length)],
            listed: first.map(|row| listing.index_of_row(row) as u32),
        }
    });
    rows.collect()
}

fn load_map(listing: Listing, image: &Image) -> Vec<AssemblyTableRow> {
    let own = &listing.assembly.object.sections;
    if matches!((&image.sections[..], &own[..]), ([loaded], [only]) if loaded.address == only.start)
    {
        return Vec::new();
    }
    let Assembly { rows: all, symbols, .. } = listing.assembly;
    let mut openings = vec![None; own.len()];
    all.iter().rev().for_each(|row| openings[row.section as usize] = Some(row));
    // Rows of SYMTAB by value, so that a shared label is found without a search of them all.
    let mut by_value: Vec<_> = symbols.iter().collect();
    sort::by_number(&mut by_value, |symbol| symbol.value as u32);
    sort::by_number(&mut by_value, |symbol| symbol.section);
    let declared = |section: u32, name: &str, value: u32| {
        let place = |symbol: &Symbol| (symbol.section, symbol.value as u32);
        let first = by_value.partition_point(|symbol| place(symbol) < (section, value));
        let mut alike = by_value[first..].iter().take_while(|it| place(it) == (section, value));
        let symbol = alike.find(|symbol| symbol.name.eq_ignore_ascii_case(name))?;
        Some(listing.index_of_line(symbol.line) as u32)
    };
    let mut rows = Vec::new();
    let sections = image.sections.iter().zip(0..);
    for (section, index) in sections.filter(|(it, _)| it.length > 0 || !it.name.is_empty()) {
        let index = Some(index).filter(|_| section.module == 0);
        let name = if section.name.is_empty() { "(unnamed)" } else { &section.name };
        let opening = index.and_then(|index| openings[index as usize]);
        rows.push(AssemblyTableRow {
            cells: vec![name.to_owned(), hex(section.address), hex(section.length)],
            listed: opening.map(|row| listing.index_of_row(row) as u32),
        });
        rows.extend(section.definitions.iter().enumerate().map(|(at, (name, address))| {
            let assembled = |index: u32| own[index as usize].definitions[at].address;
            AssemblyTableRow {
                cells: vec![format!("  {name}"), hex(*address), String::new()],
                listed: index.and_then(|index| declared(index, name, assembled(index))),
            }
        }));
    }
    rows
}

fn hex(value: u32) -> String {
    format!("{value:04X}")
}
