//! What an algorithm adds to the tables of any style, and what it has no use for.

use super::formals::Formals;
use super::intermediate::Intermediate;
use super::symbols::Symbols;
use super::{Role, TableView};
use crate::expand::{Algorithm, Expansion};
use crate::explain::expand::Moment;
use crate::trace::Fact;

/// They follow the style's own tables.
pub(super) fn tables(moment: &Moment) -> &'static [&'static dyn TableView] {
    match moment.algorithm() {
        Algorithm::TwoPass if moment.conventions().lists_parameters => &[&Intermediate, &Symbols],
        Algorithm::TwoPass => &[&Formals, &Intermediate, &Symbols],
        _ => &[&Symbols],
    }
}

/// One flag takes the place of the stack, and only an assembler has symbols.
pub(super) fn keeps(record: &Expansion, role: Role) -> bool {
    match role {
        Role::Stack => record.options.algorithm != Algorithm::Flag,
        Role::Symbols => record.assembled.is_some(),
        _ => true,
    }
}

/// For the heading of the style's tables of this role. A name that the style already shows there
/// is left out.
pub(super) fn facts(moment: &Moment, role: Role) -> Vec<Fact> {
    let is_shown = moment.conventions().always_shows_flag;
    if moment.algorithm() != Algorithm::Flag || role != Role::Definitions || is_shown {
        return Vec::new();
    }
    let flag = moment.vocabulary().flag;
    vec![(flag.name, if moment.top().is_some() { flag.on } else { flag.off }.to_owned())]
}
