//! Whose tables are shown, and the words and numbers that go with them.

use super::Book;
use crate::expand::{Macro, Mode, Notation};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub book: Book,
    /// Whether rows and parameters are counted from 0, and not from 1.
    pub from_zero: bool,
}

impl Style {
    pub fn of(notation: Notation) -> Self {
        Self { book: Book::of(notation), from_zero: false }
    }

    /// The number shown for an index into any table.
    pub fn number(self, index: usize) -> usize {
        index + usize::from(!self.from_zero)
    }

    /// A label parameter is always 0, and then the others start at 1.
    pub fn parameter_number(self, owner: &Macro, slot: usize) -> usize {
        match label_slot(owner) {
            Some(_) => owner.number_of(slot),
            None => self.number(slot),
        }
    }

    /// How a stored body refers to a parameter: `?1`, `#1` or `(P,1)`.
    pub fn parameter(self, owner: &Macro, slot: impl Into<usize>) -> String {
        self.book.conventions().parameter(self.parameter_number(owner, slot.into()))
    }
}

pub(super) fn label_slot(owner: &Macro) -> Option<usize> {
    let after = owner.arity();
    owner.parameters.get(after).filter(|next| next.mode == Mode::Label).map(|_| after)
}

/// A macro's parameters by their numbers: the label parameter first.
pub(super) fn in_order(owner: &Macro) -> impl Iterator<Item = usize> + use<> {
    let label = label_slot(owner);
    label.into_iter().chain((0..owner.parameters.len()).filter(move |&slot| Some(slot) != label))
}

/// Where a parameter comes in that order.
pub(super) fn position_of(owner: &Macro, slot: usize) -> usize {
    match label_slot(owner) {
        Some(label) if slot == label => 0,
        Some(label) if slot < label => slot + 1,
        _ => slot,
    }
}
