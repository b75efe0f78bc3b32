//! The items of `BYTE`, `WORD` and `FLOT`, and the bodies of literals.

use super::flaw::{Checked, flaw};
use super::token::{self, Bytes, Token};
use super::value::Value;

/// Its discriminant is its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unit {
    Byte = 1,
    Word = 3,
    Float = 6,
}

pub(super) enum Item<'a> {
    /// Bytes, and how many zeros fill up the last unit.
    Constant(Bytes, usize),
    Expression(&'a str),
}

impl Unit {
    pub fn size(self) -> usize {
        self as usize
    }

    pub fn item(self, text: &str) -> Checked<Item<'_>> {
        let bytes = match token::next(text)? {
            (Token::Quoted(constant), "") => constant.bytes()?,
            _ if self == Self::Float => token::float_bytes(text)?,
            _ => return Ok(Item::Expression(text)),
        };
        let padding = bytes.len().next_multiple_of(self.size()) - bytes.len();
        Ok(Item::Constant(bytes, padding))
    }

    pub fn size_of(self, item: &Item) -> usize {
        match item {
            Item::Constant(bytes, padding) => bytes.len() + padding,
            Item::Expression(_) => self.size(),
        }
    }

    /// The value in a byte or a word, which may be read as signed or as unsigned.
    pub fn encode(self, value: &Value) -> Checked<Bytes> {
        if self == Self::Byte && !value.is_absolute() {
            return Err(flaw("An address does not fit in a byte.", "Use WORD in place of BYTE."));
        }
        let (number, limit) = (value.number, 1_i64 << (8 * self.size()));
        if !(-limit / 2..limit).contains(&number) {
            let name = if self == Self::Byte { "byte" } else { "word" };
            let hint = format!("A {name} holds {} to {}.", -limit / 2, limit - 1);
            return Err(flaw(format!("{number} does not fit in a {name}."), hint));
        }
        Ok(Bytes::from_slice(&number.to_be_bytes()[8 - self.size()..]))
    }
}
