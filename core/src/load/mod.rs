//! The linking loader: object programs in, one memory image out.

mod entry;
mod externals;
mod image;
mod modify;
mod placed;

pub use image::*;
pub use placed::Module;

use crate::assemble::{RowKind, SymbolKind};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::object::{MEMORY_SIZE, Section};
use crate::sort;
use crate::text::{Span, clipped};
use externals::Externals;
use placed::Placed;

/// Puts the sections one after another, from `address` or else from where the first one asks.
pub fn load(modules: &[Module], address: Option<u32>) -> Image {
    let mut image =
        Image { diagnostics: vec![Diagnostics::default(); modules.len()], ..Image::default() };
    let Some(placed) = place(modules, address, &mut image) else { return image };
    let externals = collect_externals(&placed, &mut image);
    for section in &placed {
        section.copy(&mut image);
        section.link(&externals, &mut image);
    }
    image.loaded = merged(image.loaded);
    image.sections = placed.iter().map(Placed::in_load_map).collect();
    for sections in placed.chunk_by(|one, other| one.module == other.module) {
        describe(modules[sections[0].module], sections, &mut image);
    }
    sort::by_number(&mut image.extents, |extent| extent.address);
    let linkage = entry::Linkage::new(modules, &placed, &externals);
    if let Some(first) = linkage.first_to_run(&image) {
        if let Some(warning) = linkage.warn_of_other_entry(first) {
            image.diagnostics[first.module].push(warning);
        }
        image.entry = first.section.entry.map_or(first.address, |entry| first.moved(entry));
        image.entry_module = first.module as u32;
    }
    image
}

/// Fails if the program does not fit in memory.
fn place<'a>(
    modules: &[Module<'a>],
    mut next: Option<u32>,
    image: &mut Image,
) -> Option<Vec<Placed<'a>>> {
    let mut placed = Vec::new();
    for (module, contents) in modules.iter().enumerate() {
        for section in &contents.object().sections {
            let (address, length) = (next.unwrap_or(section.start), section.length);
            if address.saturating_add(length) > MEMORY_SIZE {
                let message = format!(
                    "Loaded at {address:05X}, the section {} runs past FFFFF, the end of memory.",
                    clipped(&section.name)
                );
                let hint = "Load the program at a lower address, or reserve less space.";
                let error = Diagnostic::error(section.place.clone(), message).hint(hint);
                image.diagnostics[module].push(error);
                return None;
            }
            if section.absolute && address != section.start {
                image.diagnostics[module].push(moved_warning(section, address));
            }
            // An empty source leaves the choice of address to the object files after it.
            if length > 0 {
                next = Some(address + length);
            }
            placed.push(Placed { section, module, row: placed.len() as u32, address });
        }
    }
    Some(placed)
}

fn moved_warning(section: &Section, address: u32) -> Diagnostic {
    let start = section.start;
    let message = format!(
        "This program was made for {start:05X} and has no M records for its own addresses, \
         so at {address:05X} any that it holds are wrong."
    );
    let hint = format!("Load it first and at {start:X}, or assemble it for SIC/XE.");
    Diagnostic::warning(section.place.clone(), message).hint(hint)
}

fn collect_externals<'a>(placed: &[Placed<'a>], image: &mut Image) -> Externals<'a> {
    let mut externals = Externals::default();
    for each in placed {
        let section = each.section;
        let own =
            (!section.name.is_empty()).then_some((&section.name, section.start, &section.place));
        let defined = section.definitions.iter().map(|row| (&row.name, row.address, &row.place));
        for (name, address, place) in own.into_iter().chain(defined) {
            if let Some(error) = externals.define(name, each.moved(address), place) {
                image.diagnostics[each.module].push(error);
            }
        }
    }
    externals
}

fn merged(mut spans: Vec<Span>) -> Vec<Span> {
    sort::by_number(&mut spans, |span| span.start);
    spans.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        if touches {
            kept.end = kept.end.max(next.end);
        }
        touches
    });
    spans
}

/// Adds what the module knows of its names and lines.
fn describe(contents: Module, sections: &[Placed], image: &mut Image) {
    let module = sections[0].module as u32;
    let Module::Assembled(assembly) = contents else {
        for each in sections {
            image.symbols.extend(each.section.definitions.iter().map(|row| LoadedSymbol {
                name: row.name.clone(),
                module,
                section: each.row,
                address: each.moved(row.address),
                size: 0,
            }));
        }
        return;
    };
    let addresses = assembly.symbols.iter().filter(|symbol| symbol.kind == SymbolKind::Relative);
    image.symbols.extend(addresses.map(|symbol| LoadedSymbol {
        name: symbol.name.clone(),
        module,
        section: sections[symbol.section as usize].row,
        address: sections[symbol.section as usize].moved(symbol.value as u32),
        size: symbol.size,
    }));
    let rows = assembly.rows.iter().zip(0..).filter(|(row, _)| row.size > 0);
    image.extents.extend(rows.map(|(row, index)| Extent {
        address: sections[row.section as usize].moved(row.address),
        size: row.size,
        module,
        line: match row.kind {
            RowKind::Literal(literal) => assembly.literals[literal as usize].line,
            _ => row.line,
        },
        row: index,
    }));
}
