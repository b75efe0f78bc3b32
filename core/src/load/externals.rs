//! ESTAB: the names that sections share.

use crate::diagnostic::{Diagnostic, Place};
use crate::object::Reference;
use crate::text::{SearchBudget, clipped, did_you_mean, nearest};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub(super) struct Externals<'a> {
    exact: FxHashMap<&'a str, u32>,
    /// By upper-case name, with no address where several spellings share it.
    folded: FxHashMap<String, Option<u32>>,
    budget: SearchBudget,
}

impl<'a> Externals<'a> {
    /// Returns an error if the name already stands for another address.
    pub fn define(&mut self, name: &'a str, address: u32, place: &Place) -> Option<Diagnostic> {
        if *self.exact.entry(name).or_insert(address) != address {
            let message = format!("The external name {} is defined twice.", clipped(name));
            let hint = "Sections and EXTDEF symbols share one table, so rename one of the two.";
            return Some(Diagnostic::error(place.clone(), message).hint(hint));
        }
        let shared = self.folded.entry(name.to_ascii_uppercase()).or_insert(Some(address));
        *shared = shared.filter(|known| *known == address);
        None
    }

    pub fn address(&self, name: &str) -> Option<u32> {
        self.exact.get(name).copied().or_else(|| *self.folded.get(&name.to_ascii_uppercase())?)
    }

    pub fn missing(&self, reference: &Reference) -> Diagnostic {
        let name = clipped(&reference.name);
        let search = || nearest(&reference.name, self.exact.keys().copied());
        let hint = match self.budget.spend(self.exact.len()).then(search).flatten() {
            Some(near) => did_you_mean(&[near]),
            None => format!("Add EXTDEF {name} to the section that defines it, and load that too."),
        };
        let message = format!("No section defines the external symbol {name}.");
        Diagnostic::error(reference.place.clone(), message).hint(hint)
    }
}
