//! The operators, their spellings and how tightly they bind.

use crate::expand::syntax::scan::after_word;
use Operator::*;
use std::cmp::Ordering;

/// What a notation adds to the operators that all have, or spells in its own way.
pub struct Grammar {
    pub operators: &'static [(&'static str, Operator)],
    /// The value of a true comparison. Where all its bits are set, `NOT` turns each bit.
    pub truth: i64,
    pub advice: &'static str,
}

pub static TEXTBOOK: Grammar = Grammar {
    operators: &[],
    truth: 1,
    advice: "The operators are EQ NE LT LE GT GE AND OR NOT + - * /.",
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    /// True for this ordering, or for all but this one.
    Compare(Ordering, bool),
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
}

/// How tightly `NOT` binds: more than `AND`, less than a comparison.
pub const NOT_POWER: u8 = 3;
pub const SIGN_POWER: u8 = 7;

/// Longer signs before those that they start with.
const COMMON: [(&str, Operator); 20] = [
    ("+", Add),
    ("-", Subtract),
    ("*", Multiply),
    ("/", Divide),
    ("EQ", Compare(Ordering::Equal, true)),
    ("NE", Compare(Ordering::Equal, false)),
    ("LT", Compare(Ordering::Less, true)),
    ("GE", Compare(Ordering::Less, false)),
    ("GT", Compare(Ordering::Greater, true)),
    ("LE", Compare(Ordering::Greater, false)),
    ("AND", And),
    ("OR", Or),
    ("==", Compare(Ordering::Equal, true)),
    ("=", Compare(Ordering::Equal, true)),
    ("!=", Compare(Ordering::Equal, false)),
    ("<>", Compare(Ordering::Equal, false)),
    (">=", Compare(Ordering::Less, false)),
    ("<=", Compare(Ordering::Greater, false)),
    ("<", Compare(Ordering::Less, true)),
    (">", Compare(Ordering::Greater, true)),
];

impl Grammar {
    /// The operator that stands at `from`, and its end.
    pub fn operator_at(&self, text: &str, from: usize) -> Option<(Operator, usize)> {
        let first = text.as_bytes().get(from)?.to_ascii_uppercase();
        let mut spellings = self.operators.iter().chain(&COMMON);
        spellings.find_map(|(spelling, operator)| {
            let end = match spelling.as_bytes()[0] {
                byte if byte != first => None,
                b'A'..=b'Z' => after_word(text, from, spelling),
                _ => text[from..].starts_with(spelling).then_some(from + spelling.len()),
            };
            Some((*operator, end?))
        })
    }
}

impl Operator {
    pub fn power(self) -> u8 {
        match self {
            Or | BitOr | BitXor => 1,
            And | BitAnd => 2,
            Compare(..) => 4,
            Add | Subtract => 5,
            Multiply | Divide | Remainder | ShiftLeft | ShiftRight => 6,
        }
    }

    /// None where the result does not fit.
    pub fn calculate(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Or => Some((left != 0 || right != 0).into()),
            And => Some((left != 0 && right != 0).into()),
            BitOr => Some(left | right),
            BitXor => Some(left ^ right),
            BitAnd => Some(left & right),
            Compare(ordering, wanted) => Some(((left.cmp(&right) == ordering) == wanted).into()),
            Add => left.checked_add(right),
            Subtract => left.checked_sub(right),
            Multiply => left.checked_mul(right),
            Divide => left.checked_div(right),
            Remainder => left.checked_rem(right),
            ShiftLeft => left.checked_mul(2i64.checked_pow(right.try_into().ok()?)?),
            ShiftRight => left.checked_shr(right.try_into().ok()?),
        }
    }
}
