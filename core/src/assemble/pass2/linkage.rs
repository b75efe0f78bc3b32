//! What pass 2 tells the loader: the H, D, R, M and E records.

use super::Pass;
use crate::assemble::assembly::Row;
use crate::assemble::expression::evaluate;
use crate::assemble::flaw::{Checked, Flaw, flaw};
use crate::assemble::layout::SectionLayout;
use crate::assemble::symbols::View;
use crate::assemble::token::{self, start_address};
use crate::assemble::value::{Base, Value};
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

impl Pass<'_> {
    pub(super) fn export(&mut self, row: &Row, name: &str) -> Checked<()> {
        let value = evaluate(token::check_name(name)?, &self.view(row))?;
        if value.terms[..] != [(Base::Block(0), 1)] {
            let message = format!("{} is not an address in this section.", clipped(name));
            let hint =
                "EXTDEF shares labels. Repeat a constant's EQU in each section that needs it.";
            return Err(flaw(message, hint));
        }
        let place = self.expansion.place_of_output(row.line, Some(Field::Operand));
        let definition = Definition { name: name.to_owned(), address: value.number as u32, place };
        self.section(row).definitions.push(definition);
        Ok(())
    }

    /// `END` stands in the last section, but names an address in the first.
    pub(super) fn entry(&mut self, row: &Row, text: &str) -> Checked<()> {
        let value = evaluate(text, &View { section: 0, ..self.view(row) });
        let Section { start, length, .. } = self.sections[0];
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
            let first = &mut self.sections[0];
            (first.entry, first.names_entry) = (Some(entry as u32), true);
        } else if is_unknown && text.eq_ignore_ascii_case("START") {
            let message =
                format!("No line has the label {text}, so the run begins at the program's start.");
            self.flaws.warning(row.line, || flaw(message, hint));
        } else {
            value?;
            return Err(flaw(
                format!("{} is not an address in the first section.", clipped(text)),
                hint,
            ));
        }
        Ok(())
    }

    /// Tells the loader what to add to the field at `address`.
    pub(super) fn relocate(&mut self, row: &Row, address: u32, half_bytes: u8, value: &Value) {
        // A plain SIC program is absolute: it is loaded where it was assembled.
        let is_fixed = self.first.options.plain_sic && row.section == 0;
        let section = self.section(row);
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
}
