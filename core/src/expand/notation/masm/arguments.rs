//! Arguments, with `<text>`, `!` before a character, and `%` before an expression.

use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::host::Host;
use crate::expand::line::Field;
use crate::expand::syntax::{Given, scan};
use std::ops::Range;

/// Past one byte, or past text that hides commas and semicolons: `<a,b>`, `'a;b'` or `!,`.
pub fn unit_end(text: &str, from: usize) -> usize {
    let bytes = text.as_bytes();
    let end = match bytes[from] {
        b'!' => Some((from + 2).min(text.len())),
        b'<' => Some(after_angle(text, from).unwrap_or(text.len())),
        quote @ (b'\'' | b'"') => memchr::memchr(quote, &bytes[from + 1..]).map(|at| from + at + 2),
        _ => None,
    };
    end.unwrap_or(from + 1)
}

pub fn end(text: &str, mut at: usize) -> usize {
    while text.as_bytes().get(at).is_some_and(|byte| *byte != b',') {
        let is_bracket = matches!(text.as_bytes()[at], b'(' | b'[');
        at = if is_bracket { scan::after_unit(text, at) } else { unit_end(text, at) };
    }
    at
}

/// The range without one pair of angle brackets, if they enclose it.
pub fn unwrapped(text: &str, range: Range<usize>) -> Range<usize> {
    let part = &text[range.clone()];
    let is_wrapped = part.starts_with('<') && after_angle(part, 0) == Some(part.len());
    if is_wrapped { range.start + 1..range.end - 1 } else { range }
}

pub fn read(text: &str, host: &mut dyn Host) -> Outcome<Given> {
    if let Some(expression) = text.strip_prefix('%') {
        return Ok(Given::Made(host.evaluate(expression)?.to_string()));
    }
    let inside = unwrapped(text, 0..text.len());
    let mut rest = &text[inside.clone()];
    if !rest.contains('!') {
        return Ok(Given::Part(inside));
    }
    let mut value = String::new();
    while let Some(letter) = rest.chars().next() {
        let escaped = rest.strip_prefix('!').and_then(|after| after.chars().next());
        let kept = match escaped {
            Some(escaped) => 1..1 + escaped.len_utf8(),
            None => 0..unit_end(rest, 0).max(letter.len_utf8()),
        };
        value.push_str(&rest[kept.clone()]);
        rest = &rest[kept.end..];
    }
    Ok(Given::Made(value))
}

/// The two texts that `IFIDN` and `IFDIF` compare.
pub fn pair<'a>(operand: &'a str, operation: &str) -> Outcome<(&'a str, &'a str)> {
    let comma = Some(end(operand, 0)).filter(|comma| *comma < operand.len()).ok_or_else(|| {
        Complaint::new(format!("{operation} compares two texts, but only one is here."))
            .hint(format!("Write {operation} <first>,<second>."))
            .at(Field::Operand)
    })?;
    let text = |range| &operand[unwrapped(operand, scan::trim(operand, range))];
    Ok((text(0..comma), text(comma + 1..operand.len())))
}

fn after_angle(text: &str, from: usize) -> Option<usize> {
    let (mut depth, mut at) = (0usize, from);
    loop {
        match text.as_bytes().get(at)? {
            b'<' => depth += 1,
            b'>' if depth == 1 => return Some(at + 1),
            b'>' => depth -= 1,
            _ => at = unit_end(text, at) - 1,
        }
        at += 1;
    }
}
