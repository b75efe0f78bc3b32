//! Where the run starts.

use super::externals::Externals;
use super::{Image, Module, Placed};
use crate::assemble::RowKind;

/// The section whose entry, or else whose start, the run begins at. The image has its extents.
pub(super) fn first_to_run<'p, 'a>(
    modules: &[Module],
    placed: &'p [Placed<'a>],
    externals: &Externals,
    image: &Image,
) -> Option<&'p Placed<'a>> {
    let filled = || placed.iter().filter(|each| each.section.length > 0);
    let with_entry = || filled().filter(|each| each.section.entry.is_some());
    let Some(named) = with_entry().find(|each| each.section.names_entry) else {
        return with_entry().next().or(filled().next());
    };
    // Assemblers give every object file an entry, a library too. So one that has something to
    // offer does not take the start from an earlier source that looks like the main program.
    let imports = |of: &'p Placed| {
        of.section.references.iter().filter_map(|wanted| externals.address(&wanted.name))
    };
    let is_code_of = |module: usize, address: u32| {
        let extent = image.extent_at(address).filter(|extent| extent.module as usize == module);
        matches!((extent, modules[module]), (Some(extent), Module::Assembled(assembly))
            if matches!(assembly.rows[extent.row as usize].kind, RowKind::Instruction(..)))
    };
    let is_main = |source: &&'p Placed| {
        let (own, others): (Vec<_>, Vec<_>) =
            placed.iter().partition(|each| each.module == source.module);
        let is_called =
            others.into_iter().flat_map(imports).any(|at| is_code_of(source.module, at));
        let has_library = !named.section.definitions.is_empty()
            || own.into_iter().flat_map(imports).any(|at| at == named.address);
        has_library && !is_called && is_code_of(source.module, source.address)
    };
    with_entry().take_while(|each| each.module < named.module).find(is_main).or(Some(named))
}
