//! What an algorithm adds to the tables of any style.

use super::{Fact, Role, Table};
use crate::expand::Algorithm;
use crate::explain::Moment;

/// They follow the style's own tables.
pub(super) fn tables(_algorithm: Algorithm) -> &'static [&'static dyn Table] {
    &[]
}

/// For the heading of the style's tables of this role. A name that the style already shows there
/// is left out.
pub(super) fn facts(_moment: &Moment, _role: Role) -> Vec<Fact> {
    Vec::new()
}
