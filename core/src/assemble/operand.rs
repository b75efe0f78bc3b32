//! Taking an operand field apart, short of evaluating it.

use super::flaw::{Checked, Flaw, flaw};
use super::token::{self, Token};
use crate::text::clipped;

/// The operand of a format 3 or 4 instruction.
pub(super) struct Memory<'a> {
    /// `#` or `@`.
    pub prefix: Option<char>,
    /// An expression, or a literal with its `=`.
    pub address: &'a str,
    pub indexed: bool,
}

/// An operand is so short that a plain loop beats the library's search.
pub(super) fn holds(text: &str, sign: u8) -> bool {
    text.bytes().any(|byte| byte == sign)
}

/// Drops a remark that touches the operand: `COUNT.total` gives `COUNT`, while `1.5` stays.
pub(super) fn without_remark(text: &str) -> &str {
    if !holds(text, b'.') {
        return text;
    }
    let (mut rest, mut after_number) = (text, false);
    loop {
        let Ok((token, tail)) = token::next(rest) else { return text };
        let exponent = tail.strip_prefix(['e', 'E']).filter(|_| after_number);
        let digits = exponent.map_or(tail, |power| power.trim_start_matches(['+', '-']));
        match token {
            Token::End => return text,
            Token::Sign('.') if !digits.starts_with(|first: char| first.is_ascii_digit()) => {
                return &text[..text.len() - rest.len()];
            }
            _ => (rest, after_number) = (tail, matches!(token, Token::Number(_))),
        }
    }
}

/// The parts between commas, trimmed. There is always at least one.
pub(super) fn items(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let mut after = text;
        if !holds(text, b',') {
            return Some(text.trim_ascii());
        }
        loop {
            match token::next(after) {
                Ok((Token::Sign(','), tail)) => {
                    rest = Some(tail);
                    return Some(text[..text.len() - tail.len() - 1].trim_ascii());
                }
                Ok((Token::End, _)) | Err(_) => return Some(text.trim_ascii()),
                Ok((_, tail)) => after = tail,
            }
        }
    })
}

pub(super) fn memory(text: &str) -> Checked<Memory<'_>> {
    let mut parts = items(text);
    let first = parts.next().unwrap_or_default();
    let prefix = first.chars().next().filter(|sign| matches!(sign, '#' | '@'));
    let address = first[usize::from(prefix.is_some())..].trim_ascii_start();
    let index = parts.next();
    if let Some(other) = index.filter(|name| !name.eq_ignore_ascii_case("X")).or(parts.next()) {
        let hint = crate::character::foreign(other).unwrap_or_else(|| {
            "This instruction takes one address, as in TABLE or TABLE,X.".to_owned()
        });
        let message =
            format!("Only one X can follow the address, but here is ',{}'.", clipped(other));
        return Err(flaw(message, hint));
    }
    if let (Some(prefix), Some(_)) = (prefix, index) {
        let hint = format!("Leave out either the {prefix} or the ,X.");
        return Err(flaw("Indexing cannot be used with immediate or indirect addressing.", hint));
    }
    Ok(Memory { prefix, address, indexed: index.is_some() })
}

/// The operand, unless it is empty.
pub(super) fn required<'a>(operand: &'a str, operation: &str, example: &str) -> Checked<&'a str> {
    if operand.is_empty() { Err(missing(operation, example)) } else { Ok(operand) }
}

fn missing(operation: &str, example: &str) -> Flaw {
    let operation = operation.to_ascii_uppercase();
    let hint =
        format!("Write it like {operation} {example}. In a macro, an argument may be missing.");
    flaw(format!("{operation} needs an operand."), hint)
}
