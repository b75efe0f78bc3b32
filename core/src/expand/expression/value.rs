//! What a macro-time expression works on.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Number(i64),
    /// Unquoted text. It keeps its spelling (`03`) until arithmetic needs a number.
    Word(&'a str),
    /// The text between quotes, which is never a number in a comparison.
    Quoted(&'a str),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Number(number) => write!(out, "{number}"),
            Value::Word(text) | Value::Quoted(text) => out.write_str(text),
        }
    }
}
