//! What pass 2 tells the loader: the H, D, R, M and E records.

use crate::assemble::expression::evaluate;
use crate::assemble::flaw::{Checked, Flaw, flaw};
use crate::assemble::layout::SectionLayout;
use crate::assemble::symbols::View;
use crate::assemble::token::{self, start_address};
use crate::assemble::value::{Base, Value};
use crate::diagnostic::Place;
use crate::expand::{Expansion, Field};
use crate::object::{Definition, Modification, Reference, Section};
use crate::text::clipped;

pub(super) fn section(layout: &SectionLayout, expansion: &Expansion) -> Section {
    let references = layout.references.iter().map(|(name, line)| Reference {
        name: name.clone(),
        place: expansion.place_of_output(*line, Some(Field::Operand)),
    });
    Section {
        name: layout.name.clone(),
        start: layout.start,
        length: layout.length,
        references: references.collect(),
        place: layout.line.map(|line| expansion.place_of_output(line, None)).unwrap_or_default(),
        ..Section::default()
    }
}

pub(super) fn definition(name: &str, view: &View, place: Place) -> Checked<Definition> {
    let value = evaluate(token::check_name(name)?, view)?;
    if value.terms[..] != [(Base::Block(0), 1)] {
        let message = format!("{} is not an address in this section.", clipped(name));
        let hint = "EXTDEF shares labels. Repeat a constant's EQU in each section that needs it.";
        return Err(flaw(message, hint));
    }
    Ok(Definition { name: name.to_owned(), address: value.number as u32, place })
}

/// `END` stands in the last section, but names an address in the first. May give a warning.
pub(super) fn set_entry(first: &mut Section, text: &str, view: View) -> Checked<Option<Flaw>> {
    let value = evaluate(text, &View { section: 0, ..view });
    let Section { start, length, .. } = *first;
    let is_inside = |address: &i64| (start.into()..=(start + length).into()).contains(address);
    let named = value.as_ref().ok().filter(|value| !value.is_external());
    // Lab sheets repeat START's address, which is hexadecimal. One such as A000 looks like a name.
    let is_number = text.starts_with(|first: char| first.is_ascii_digit());
    let is_unknown = matches!(value, Err(Flaw::NoValue(..)));
    let hexadecimal =
        start_address(text).ok().filter(|address| is_number || is_unknown && *address == start);
    let entry = named
        .map(|value| value.number)
        .filter(is_inside)
        .or(hexadecimal.map(i64::from).filter(is_inside));
    let hint = "After END, name the label of the first instruction to run.";
    if let Some(entry) = entry {
        (first.entry, first.names_entry) = (Some(entry as u32), true);
        Ok(None)
    } else if is_unknown && text.eq_ignore_ascii_case("START") {
        let message =
            format!("No line has the label {text}, so the run begins at the program's start.");
        Ok(Some(flaw(message, hint)))
    } else {
        value?;
        Err(flaw(format!("{} is not an address in the first section.", clipped(text)), hint))
    }
}

/// Tells the loader what to add to the field at `address`. A fixed section never moves.
pub(super) fn relocate(
    section: &mut Section,
    is_fixed: bool,
    address: u32,
    half_bytes: u8,
    value: &Value,
) {
    for &(base, count) in &value.terms {
        let reference = if let Base::External(index) = base { Some(index) } else { None };
        if reference.is_some() || !is_fixed {
            let (offset, subtract) = (address - section.start, count < 0);
            let change = Modification { offset, half_bytes, subtract, reference, record: None };
            section.modifications.extend((0..count.abs()).map(|_| change));
        } else {
            section.absolute = true;
        }
    }
}
