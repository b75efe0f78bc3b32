//! What a name stands for, which can differ from one control section to the next.

use super::Program;
use crate::assemble::SymbolKind;
use crate::load::LoadedSymbol;

pub(super) enum Named<'a> {
    Constant(i32),
    Label(&'a LoadedSymbol),
}

impl Program {
    /// The row of the load map that holds an address.
    pub(super) fn section_at(&self, address: u32) -> Option<usize> {
        let mut sections = self.image.sections.iter();
        sections.position(|each| (each.address..each.address + each.length).contains(&address))
    }

    /// As a statement in this section would mean it, or else the first of that name.
    pub(super) fn named(&self, name: &str, section: Option<usize>) -> Option<Named<'_>> {
        section
            .and_then(|section| self.own(name, section).or_else(|| self.shared(name)))
            .or_else(|| self.constant(name).map(Named::Constant))
            .or_else(|| self.label(name).map(Named::Label))
    }

    /// Control sections may share a label, and `NAME@SECTION` or `NAME@1F00` tells them apart.
    pub(super) fn label(&self, text: &str) -> Option<&LoadedSymbol> {
        let Some((name, home)) = text.split_once('@') else { return self.image.symbol(text) };
        let at_address = u32::from_str_radix(home, 16).ok().and_then(|at| self.label_at(name, at));
        at_address.or_else(|| {
            let section = spelt(home, self.image.sections.iter(), |section| &section.name)?;
            let symbols = self.image.symbols.iter();
            let own = symbols.filter(|each| self.section_name(each) == section.name);
            spelt(name, own, |symbol| &symbol.name)
        })
    }

    /// Empty for a first section that has no name.
    pub fn section_name(&self, symbol: &LoadedSymbol) -> &str {
        &self.image.sections[symbol.section as usize].name
    }

    /// A label or an address as typed, spelt so that it cannot be taken for another place.
    pub fn spelt_out(&self, text: &str, address: u32) -> String {
        let name = text.split('+').next().unwrap_or(text).trim_end();
        let Some(label) = self.label(name) else { return format!("address {address:05X}") };
        let namesakes = self.image.symbols.iter().filter(|each| each.name == label.name).count();
        match (namesakes, self.section_name(label)) {
            (1, _) | (_, "") => text.into(),
            (_, section) => format!("{}@{section}{}", label.name, &text[name.len()..]),
        }
    }

    fn label_at(&self, name: &str, address: u32) -> Option<&LoadedSymbol> {
        let mut symbols = self.image.symbols.iter();
        symbols.find(|symbol| symbol.address == address && symbol.name.eq_ignore_ascii_case(name))
    }

    fn own(&self, name: &str, section: usize) -> Option<Named<'_>> {
        let own = self.assembly.symbols.iter().filter(|each| each.section as usize == section);
        let symbol = spelt(name, own, |symbol| &symbol.name)?;
        match symbol.kind {
            SymbolKind::Absolute => Some(Named::Constant(symbol.value)),
            SymbolKind::Relative => {
                let start = self.assembly.object.sections[section].start;
                let offset = (symbol.value as u32).wrapping_sub(start);
                let address = offset.wrapping_add(self.image.sections[section].address);
                self.label_at(name, address).map(Named::Label)
            }
            SymbolKind::External | SymbolKind::Unknown => None,
        }
    }

    /// The label that `EXTREF` would reach.
    fn shared(&self, name: &str) -> Option<Named<'_>> {
        let definitions = self.image.sections.iter().flat_map(|section| &section.definitions);
        let (_, address) = spelt(name, definitions, |definition| &definition.0)?;
        self.label_at(name, *address).map(Named::Label)
    }

    /// The value of a symbol that is a number and no address.
    fn constant(&self, name: &str) -> Option<i32> {
        let numbers = self.assembly.symbols.iter().filter(|each| each.kind == SymbolKind::Absolute);
        spelt(name, numbers, |symbol| &symbol.name).map(|symbol| symbol.value)
    }
}

/// The first that is spelt exactly so, or else the first spelt so in any letter case.
fn spelt<'a, Row>(
    name: &str,
    mut rows: impl Iterator<Item = &'a Row> + Clone,
    name_of: impl Fn(&Row) -> &String,
) -> Option<&'a Row> {
    let exact = rows.clone().find(|row| name_of(row) == name);
    exact.or_else(|| rows.find(|row| name_of(row).eq_ignore_ascii_case(name)))
}
