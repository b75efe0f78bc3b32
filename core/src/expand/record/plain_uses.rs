//! Where each operation was first written out as it stood. If it names a macro, it came too early.

use super::Expansion;
use crate::expand::line::Site;
use crate::expand::names::NameId;

impl Expansion {
    pub(in crate::expand) fn first_plain_use(&self, operation: NameId) -> Option<Site> {
        self.plain_uses.get(operation.index())?.map(|site| site.get())
    }

    pub(in crate::expand) fn note_plain_use(&mut self, operation: NameId, site: Site) {
        if self.first_plain_use(operation).is_none() {
            self.plain_uses.resize(self.plain_uses.len().max(operation.index() + 1), None);
            self.plain_uses[operation.index()] = Some(self.make_lasting(site));
        }
    }

    pub(in crate::expand) fn take_plain_use(&mut self, operation: NameId) -> Option<Site> {
        self.plain_uses.get_mut(operation.index())?.take().map(|site| site.get())
    }
}
