//! The macro languages, a folder each.

mod beck;
mod ibm;
mod jones;
mod masm;

use super::directive::Directive;
use super::syntax::{Clues, Profile, Syntax};

/// The first is the default, and an earlier one wins a tie.
static NOTATIONS: &[&dyn Syntax] = &[&beck::Beck, &ibm::Ibm, &jones::Jones, &masm::Masm];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notation(usize);

impl Notation {
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..NOTATIONS.len()).map(Self)
    }

    pub fn named(id: &str) -> Option<Self> {
        Self::all().find(|notation| notation.profile().id == id)
    }

    pub fn profile(self) -> &'static Profile {
        self.syntax().profile()
    }

    pub(super) fn syntax(self) -> &'static dyn Syntax {
        NOTATIONS[self.0]
    }

    /// The first complete definition settles it, so a long program is not read twice.
    pub(super) fn detect<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let directives = Self::all().flat_map(|notation| notation.profile().directives);
        let closing: Vec<&str> = directives
            .filter_map(|(word, directive)| (*directive == Directive::EndMacro).then_some(*word))
            .collect();
        let clues = Clues::gather(lines, &closing);
        Self::all().rev().max_by_key(|each| each.syntax().claim(&clues)).unwrap_or_default()
    }
}
