//! Whose tables are shown, and the words and numbers that go with them.

use super::Moment;
use crate::expand::{Macro, Mode, Notation};

/// The textbook that the tables follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Book {
    #[default]
    Beck,
    Donovan,
    Dhamdhere,
    Jones,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub book: Book,
    /// Whether rows and parameters are counted from 0, and not from 1.
    pub from_zero: bool,
}

/// What a book calls things, in a form that can stand in a sentence.
#[derive(Debug)]
pub struct Vocabulary {
    pub names: &'static str,
    pub definitions: &'static str,
    pub arguments: &'static str,
    /// The count of open definitions.
    pub level: &'static str,
    /// What a number in `definitions` counts.
    pub place: &'static str,
}

impl Book {
    pub const ALL: [Self; 4] = [Self::Beck, Self::Donovan, Self::Dhamdhere, Self::Jones];

    /// Its name in flags and links.
    pub fn id(self) -> &'static str {
        match self {
            Self::Beck => "beck",
            Self::Donovan => "donovan",
            Self::Dhamdhere => "dhamdhere",
            Self::Jones => "jones",
        }
    }

    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|book| book.id().eq_ignore_ascii_case(id))
    }

    /// The one that goes with a notation.
    pub fn of(notation: Notation) -> Self {
        Self::named(notation.profile().table_style).unwrap_or_default()
    }

    pub fn vocabulary(self) -> Vocabulary {
        let (names, definitions, arguments, level, place) = match self {
            Self::Beck => ("NAMTAB", "DEFTAB", "ARGTAB", "LEVEL", "line"),
            Self::Donovan => ("MNT", "MDT", "ALA", "MDLC", "entry"),
            Self::Dhamdhere => ("MNT", "MDT", "APTAB", "LEVEL", "entry"),
            Self::Jones => {
                ("the op-code table", "the string pool", "the parameter stack", "LEVEL", "byte")
            }
        };
        Vocabulary { names, definitions, arguments, level, place }
    }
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
        let number = self.parameter_number(owner, slot.into());
        match self.book {
            Book::Beck => format!("?{number}"),
            Book::Donovan | Book::Jones => format!("#{number}"),
            Book::Dhamdhere => format!("(P,{number})"),
        }
    }
}

impl Moment<'_> {
    pub fn vocabulary(&self) -> Vocabulary {
        self.style.book.vocabulary()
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
