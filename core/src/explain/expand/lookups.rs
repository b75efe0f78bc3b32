//! What takes a pass over all the definitions to work out, and is the same at every step.

use super::declared::Declared;
use crate::expand::MacroId;
use crate::id::IdVec;
use rustc_hash::FxHashSet;
use std::cell::OnceCell;

/// All moments of one trace share it, in every style. Each part is made when it is first asked for.
#[derive(Default)]
pub(super) struct Lookups {
    /// Where each row of the definitions starts in the string pool.
    pub pool_offsets: OnceCell<Vec<usize>>,
    /// One for each macro.
    pub declared: OnceCell<IdVec<MacroId, Declared>>,
    /// The steps at which a definition took the name of an earlier one.
    pub replacements: OnceCell<FxHashSet<u32>>,
}
