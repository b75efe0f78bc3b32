//! Where the run starts.
//!
//! Assemblers give every object file an entry, a library too. So an entry alone does not make a
//! file the main program, and what the files take from each other has to tell.

use super::externals::Externals;
use super::image::Image;
use super::placed::{Module, Placed};
use crate::assemble::RowKind;
use crate::diagnostic::Diagnostic;
use crate::text::clipped;

/// Which of the loaded files refer to which.
pub(super) struct Linkage<'p, 'a> {
    modules: &'p [Module<'a>],
    placed: &'p [Placed<'a>],
    /// The addresses that each module refers to by name.
    imports: Vec<Vec<u32>>,
}

impl<'p, 'a> Linkage<'p, 'a> {
    pub(super) fn new(
        modules: &'p [Module<'a>],
        placed: &'p [Placed<'a>],
        externals: &Externals,
    ) -> Self {
        let imports = modules.iter().map(|module| {
            let references = module.object().sections.iter().flat_map(|each| &each.references);
            references.filter_map(|wanted| externals.address(&wanted.name)).collect()
        });
        Self { modules, placed, imports: imports.collect() }
    }

    /// The section whose entry, or else whose start, the run begins at. The image has its extents.
    pub(super) fn first_to_run(&self, image: &Image) -> Option<&'p Placed<'a>> {
        let with_entry = || self.filled().filter(|each| each.section.entry.is_some());
        let Some(first) = self.naming_an_entry().next() else {
            return with_entry().next().or(self.filled().next());
        };
        let named = self.caller_of(first).unwrap_or(first);
        let mut earlier = with_entry().take_while(|each| each.module < first.module);
        earlier.find(|source| self.is_main(source, first, image)).or(Some(named))
    }

    /// Warns if another file names an entry too, and nothing shows it to be a library.
    pub(super) fn warn_of_other_entry(&self, taken: &Placed) -> Option<Diagnostic> {
        let rival = self.unreferenced().find(|each| each.module != taken.module)?;
        let name = |of: &Placed| match of.section.name.as_str() {
            "" => "the program without a name".to_owned(),
            name => clipped(name).to_string(),
        };
        let (own, other) = (name(taken), name(rival));
        let message =
            format!("Both {own} and {other} name an entry. The run starts at that of {own}.");
        let hint = format!(
            "To start in {other}, load it first, or take the entry off this END or E record."
        );
        let warning = Diagnostic::warning(taken.section.place.clone(), message).hint(hint);
        taken.section.names_entry.then_some(warning)
    }

    /// The main program, if the first file to name an entry is clearly its library.
    fn caller_of(&self, first: &Placed) -> Option<&'p Placed<'a>> {
        let mut unreferenced = self.unreferenced();
        let (Some(main), None) = (unreferenced.next(), unreferenced.next()) else { return None };
        let is_source = |of: &Placed| matches!(self.modules[of.module], Module::Assembled(_));
        let entry = first.moved(first.section.entry?);
        let is_called = self.wanted_by_others(first.module).any(|address| address == entry);
        // Only a source's END says that its author chose the entry.
        (!is_source(first) && (is_called || is_source(main))).then_some(main)
    }

    /// Whether a source that names no entry is the main program, and `named` only its library.
    fn is_main(&self, source: &Placed, named: &Placed, image: &Image) -> bool {
        let Module::Assembled(assembly) = self.modules[source.module] else { return false };
        let is_code = |address| {
            image.extent_at(address).is_some_and(|extent| {
                extent.module as usize == source.module
                    && matches!(assembly.rows[extent.row as usize].kind, RowKind::Instruction(..))
            })
        };
        let has_library = !named.section.definitions.is_empty()
            || self.imports[source.module].contains(&named.address);
        has_library && is_code(source.address) && !self.wanted_by_others(source.module).any(is_code)
    }

    /// Of the sections that name an entry, those whose file no other file refers to.
    fn unreferenced(&self) -> impl Iterator<Item = &'p Placed<'a>> {
        self.naming_an_entry().filter(|named| {
            let own = || self.filled().filter(|each| each.module == named.module);
            let end = own().last().map_or(0, |last| last.address + last.section.length);
            let addresses = own().next().map_or(0, |first| first.address)..end;
            !self.wanted_by_others(named.module).any(|address| addresses.contains(&address))
        })
    }

    /// The first such section of each file.
    fn naming_an_entry(&self) -> impl Iterator<Item = &'p Placed<'a>> + use<'p, 'a> {
        let files = self.placed.chunk_by(|one, other| one.module == other.module);
        files.filter_map(|sections| {
            sections.iter().find(|each| each.section.length > 0 && each.section.names_entry)
        })
    }

    fn wanted_by_others(&self, module: usize) -> impl Iterator<Item = u32> {
        let others = self.imports.iter().enumerate().filter(move |(other, _)| *other != module);
        others.flat_map(|(_, addresses)| addresses.iter().copied())
    }

    fn filled(&self) -> impl Iterator<Item = &'p Placed<'a>> + use<'p, 'a> {
        self.placed.iter().filter(|each| each.section.length > 0)
    }
}
