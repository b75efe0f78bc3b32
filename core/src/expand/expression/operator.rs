//! The operators, their spellings and how tightly they bind.

use crate::expand::syntax::scan::after_word;
use Operator::*;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    /// True for this ordering, or for all but this one.
    Compare(Ordering, bool),
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// How tightly `NOT` binds: more than `AND`, less than a comparison.
pub const NOT_POWER: u8 = 3;
pub const SIGN_POWER: u8 = 7;

const WORDS: [(&str, Operator); 8] = [
    ("EQ", Compare(Ordering::Equal, true)),
    ("NE", Compare(Ordering::Equal, false)),
    ("LT", Compare(Ordering::Less, true)),
    ("GE", Compare(Ordering::Less, false)),
    ("GT", Compare(Ordering::Greater, true)),
    ("LE", Compare(Ordering::Greater, false)),
    ("AND", And),
    ("OR", Or),
];

/// Longer spellings first.
const SIGNS: [(&str, Operator); 12] = [
    ("+", Add),
    ("-", Subtract),
    ("*", Multiply),
    ("/", Divide),
    ("==", Compare(Ordering::Equal, true)),
    ("=", Compare(Ordering::Equal, true)),
    ("!=", Compare(Ordering::Equal, false)),
    ("<>", Compare(Ordering::Equal, false)),
    (">=", Compare(Ordering::Less, false)),
    ("<=", Compare(Ordering::Greater, false)),
    ("<", Compare(Ordering::Less, true)),
    (">", Compare(Ordering::Greater, true)),
];

impl Operator {
    /// The operator that stands at `from`, and its end.
    pub fn at(text: &str, from: usize) -> Option<(Self, usize)> {
        if text.as_bytes().get(from)?.is_ascii_alphabetic() {
            WORDS.iter().find_map(|(word, found)| Some((*found, after_word(text, from, word)?)))
        } else {
            let (sign, found) = SIGNS.iter().find(|(sign, _)| text[from..].starts_with(sign))?;
            Some((*found, from + sign.len()))
        }
    }

    pub fn power(self) -> u8 {
        match self {
            Or => 1,
            And => 2,
            Compare(..) => 4,
            Add | Subtract => 5,
            Multiply | Divide => 6,
        }
    }
}
