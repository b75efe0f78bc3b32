//! What takes a pass over all the definitions to work out, and is the same at every step.

use super::Moment;
use super::declared::Declared;
use crate::expand::Expansion;
use rustc_hash::FxHashSet;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// Makes the moments of one expansion, which then share that work.
#[derive(Default)]
pub struct Moments {
    lookups: RefCell<Rc<Lookups>>,
}

/// Each part is made when it is first asked for.
#[derive(Default)]
pub(super) struct Lookups {
    /// How many macros and stored lines they cover, since a run may still be adding to them.
    covered: (usize, usize),
    /// Where each row of the definitions starts in the string pool.
    pub pool_offsets: OnceCell<Vec<usize>>,
    /// One for each macro.
    pub declared: OnceCell<Vec<Declared>>,
    /// The steps at which a definition took the name of an earlier one.
    pub replacements: OnceCell<FxHashSet<u32>>,
}

impl Moments {
    /// `record` is the same expansion each time.
    pub fn at<'a>(&self, record: &'a Expansion, step: u32) -> Moment<'a> {
        let covered = (record.macros.len(), record.definitions.len());
        let mut lookups = self.lookups.borrow_mut();
        if lookups.covered != covered {
            *lookups = Rc::new(Lookups { covered, ..Lookups::default() });
        }
        Moment::sharing(record, step, Rc::clone(&lookups))
    }
}
