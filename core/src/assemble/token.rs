//! The words of an operand: numbers, names, quoted constants and signs.

use super::flaw::{Checked, flaw};
use crate::character::describe;
use crate::isa::float;
use crate::text::clipped;
use smallvec::SmallVec;

pub(super) type Bytes = SmallVec<[u8; 16]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// Anything that starts with a digit.
    Number(&'a str),
    Name(&'a str),
    Quoted(Quoted<'a>),
    Sign(char),
    End,
}

/// `C'…'`, `C"…"`, `X'…'` or `F'…'`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Quoted<'a> {
    /// In upper case.
    pub letter: u8,
    quote: u8,
    body: &'a str,
}

/// The first token of `text`, and what follows it.
pub(super) fn next(text: &str) -> Checked<(Token<'_>, &str)> {
    let text = text.trim_ascii_start();
    let token = match text.as_bytes() {
        [] => return Ok((Token::End, text)),
        [b'\'' | b'"', ..] => return quoted(b'C', text),
        [letter @ (b'C' | b'c' | b'X' | b'x' | b'F' | b'f'), b'\'' | b'"', ..] => {
            return quoted(letter.to_ascii_uppercase(), &text[1..]);
        }
        [b'0'..=b'9', ..] => Token::Number,
        _ => Token::Name,
    };
    let (word, rest) = text.split_at(name_length(text));
    let mut characters = rest.chars();
    Ok(match characters.next().filter(|_| word.is_empty()) {
        Some(sign) => (Token::Sign(sign), characters.as_str()),
        None => (token(word), rest),
    })
}

/// The names in `text`, as far as it can be read.
pub(super) fn names(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        loop {
            let token;
            (token, text) = next(text).ok()?;
            match token {
                Token::Name(name) => return Some(name),
                Token::End => return None,
                _ => {}
            }
        }
    })
}

pub(super) fn check_name(name: &str) -> Checked<&str> {
    let reason = match name[name_length(name)..].chars().next() {
        Some(character) => format!("holds {}", describe(character)),
        None if name.starts_with(|first: char| first.is_ascii_digit()) => {
            "starts with a digit".to_owned()
        }
        None if name.is_empty() => {
            return Err(flaw("A name is missing here.", "Put one comma between two names."));
        }
        None => return Ok(name),
    };
    let hint = if name.starts_with([';', '*', '/', '#']) {
        "If this line is a comment, start it with a full stop."
    } else {
        "A name starts with a letter, _ or $, and goes on with these or with digits."
    };
    Err(flaw(format!("{} cannot be a name, because it {reason}.", clipped(name)), hint))
}

pub(super) fn number(text: &str) -> Checked<i64> {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    u32::from_str_radix(digits, radix).map(i64::from).map_err(|error| {
        let (shown, bare) = (clipped(text), text.trim_end_matches(['H', 'h']));
        if *error.kind() == std::num::IntErrorKind::PosOverflow {
            return flaw(format!("{shown} is too large."), "A word holds at most 16777215.");
        }
        let hint = if is_hexadecimal(bare) {
            format!("Write a hexadecimal number as 0x{}.", clipped(bare))
        } else {
            "Write a number as 42, 0x2A, 0o52 or 0b101010. A name cannot start with a digit.".into()
        };
        flaw(format!("{shown} is not a number."), hint)
    })
}

/// An address as `START` takes it: hexadecimal, however it is marked.
pub(super) fn start_address(operand: &str) -> Checked<u32> {
    let upper = operand.to_ascii_uppercase();
    let quoted = upper.strip_prefix("X'").and_then(|rest| rest.strip_suffix('\''));
    let digits = quoted.or(upper.strip_prefix("0X")).or(upper.strip_suffix('H')).unwrap_or(&upper);
    if operand.is_empty() {
        Ok(0)
    } else if is_hexadecimal(digits) {
        Ok(u32::from_str_radix(digits, 16).unwrap_or(u32::MAX))
    } else {
        let message = format!("START takes a hexadecimal address, not {}.", clipped(operand));
        Err(flaw(message, "Put the program's name in the label field, as in PROG START 1000."))
    }
}

pub(super) fn is_hexadecimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub(super) fn float_bytes(text: &str) -> Checked<Bytes> {
    let bits = text.trim().parse().ok().and_then(float::from_f64).ok_or_else(|| {
        let message = format!("'{}' is not a number that a float can hold.", clipped(text));
        flaw(message, "Write it like 1.5 or -2e10. The limit is about 9e307.")
    })?;
    Ok(Bytes::from_slice(&float::to_bytes(bits)))
}

impl Quoted<'_> {
    pub fn bytes(&self) -> Checked<Bytes> {
        let bytes = match self.letter {
            b'X' => self.hexadecimal()?,
            b'F' => float_bytes(self.body)?,
            _ => self.characters()?,
        };
        if bytes.is_empty() {
            let hint = "Put something between the quotes. In a macro, an argument may be missing.";
            return Err(flaw("This constant is empty.", hint));
        }
        Ok(bytes)
    }

    fn hexadecimal(&self) -> Checked<Bytes> {
        let digits = self.body.chars().filter(|each| !each.is_ascii_whitespace()).map(|each| {
            each.to_digit(16).map(|digit| digit as u8).ok_or_else(|| {
                let message = format!("A hexadecimal constant cannot hold {}.", describe(each));
                flaw(message, "Use 0 to 9 and A to F, or write C'…' for characters.")
            })
        });
        let digits: Bytes = digits.collect::<Checked<_>>()?;
        if digits.len() % 2 == 1 {
            let body = clipped(self.body.trim());
            let hint = format!("A byte takes two digits, so write X'0{body}'.");
            return Err(flaw(format!("X'{body}' has an odd number of digits."), hint));
        }
        Ok(digits.chunks(2).map(|pair| pair[0] << 4 | pair[1]).collect())
    }

    fn characters(&self) -> Checked<Bytes> {
        let mut bytes = Bytes::new();
        let mut rest = self.body.bytes();
        while let Some(byte) = rest.next() {
            if byte == self.quote {
                rest.next();
            }
            bytes.push(if byte == b'\\' && self.quote == b'"' { escape(&mut rest)? } else { byte });
        }
        Ok(bytes)
    }
}

/// How many bytes at the start are letters, digits, `_` and `$`.
fn name_length(text: &str) -> usize {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$');
    let plain = text.bytes().take_while(is_plain).count();
    if text.as_bytes().get(plain).is_none_or(u8::is_ascii) {
        return plain;
    }
    let is_past = |each: char| !each.is_alphanumeric() && !matches!(each, '_' | '$');
    text.find(is_past).unwrap_or(text.len())
}

/// `text` starts at the opening quote.
fn quoted(letter: u8, text: &str) -> Checked<(Token<'_>, &str)> {
    let bytes = text.as_bytes();
    let (quote, mut at) = (bytes[0], 1);
    while let Some(&byte) = bytes.get(at) {
        let doubled = byte == quote && bytes.get(at + 1) == Some(&quote);
        if byte == quote && !doubled {
            let token = Token::Quoted(Quoted { letter, quote, body: &text[1..at] });
            return Ok((token, &text[at + 1..]));
        }
        at += if doubled || (byte == b'\\' && quote == b'"') { 2 } else { 1 };
    }
    Err(flaw("This constant has no closing quote.", format!("End it with {}.", char::from(quote))))
}

fn escape(rest: &mut impl Iterator<Item = u8>) -> Checked<u8> {
    let byte = match rest.next() {
        Some(b'n') => Some(b'\n'),
        Some(b'r') => Some(b'\r'),
        Some(b't') => Some(b'\t'),
        Some(b'b') => Some(8),
        Some(b'f') => Some(12),
        Some(b'0') => Some(0),
        Some(b'x') => {
            let mut digit = || char::from(rest.next()?).to_digit(16);
            digit().zip(digit()).map(|(high, low)| (high << 4 | low) as u8)
        }
        other => other.filter(|byte| b"\\\"'".contains(byte)),
    };
    byte.ok_or_else(|| {
        let hint = r#"The escapes are \n \r \t \b \f \0 \\ \" and \x with two hexadecimal digits."#;
        flaw("A backslash in this constant starts no known escape.", hint)
    })
}
