//! The terms of an expression: numbers, symbols, `.`, and the functions DEF, FWD, TYP and LEN.

use super::symbols::{ABSOLUTE, Symbols, symbol_end};
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::expression::{Grammar, Operator, missing_value, unclosed};
use crate::expand::line::Field;
use crate::expand::syntax::scan::{self, skip_blanks};
use crate::text::clipped;

pub static GRAMMAR: Grammar = Grammar {
    operators: &[("&", Operator::BitAnd), ("|", Operator::BitOr), ("%", Operator::Remainder)],
    truth: 1,
    advice: "The operators are = != < <= > >= & | + - * / %.",
};

/// The value of the term that `text` starts with, and its length. A term that is not live,
/// such as `X` in `0 AND X`, is passed over.
pub fn term(
    text: &str,
    is_live: bool,
    location: i64,
    symbols: &mut Symbols,
) -> Outcome<(i64, usize)> {
    let end = symbol_end(text);
    match text.chars().next() {
        Some('.') => Ok((location, 1)),
        Some('#') => {
            let end = 1 + symbol_end(&text[1..]);
            Ok((number(&text[..end], &text[1..end], 16)?, end))
        }
        Some('0'..='9') => Ok((number(&text[..end], &text[..end], 10)?, end)),
        Some(quote @ ('\'' | '"')) => match text[1..].chars().take(2).collect::<Vec<_>>()[..] {
            [letter, close] if close == quote => Ok((letter as i64, 2 + letter.len_utf8())),
            _ => Err(Complaint::new("A character constant has one character between its quotes.")
                .hint("In a macro's body write ''x'', since each run of quotes loses one.")
                .at(Field::Operand)),
        },
        _ if end == 0 => Err(missing_value(text)),
        _ => match function(text, end, symbols) {
            Some(found) => found,
            None if !is_live => Ok((0, end)),
            None => Ok((symbols.read(&text[..end])?, end)),
        },
    }
}

fn function(text: &str, name_end: usize, symbols: &Symbols) -> Option<Outcome<(i64, usize)>> {
    let open = Some(skip_blanks(text, name_end)).filter(|at| text[*at..].starts_with('('))?;
    let Some(end) = scan::after_bracket(text, open) else { return Some(Err(unclosed())) };
    let inside = &text[open + 1..end - 1];
    let value = match text[..name_end].to_ascii_uppercase().as_str() {
        "DEF" => symbols.value_of(inside.trim()).is_some().into(),
        "FWD" => symbols.is_forward(inside.trim()).into(),
        "TYP" => ABSOLUTE,
        "LEN" => inside.chars().count() as i64,
        _ => return None,
    };
    Some(Ok((value, end)))
}

fn number(text: &str, digits: &str, radix: u32) -> Outcome<i64> {
    i64::from_str_radix(digits, radix).map_err(|_| {
        Complaint::new(format!("{} is not a number that fits in 64 bits.", clipped(text)))
            .hint("Write decimal digits, or # and hexadecimal digits, as in #FF.")
            .at(Field::Operand)
    })
}
