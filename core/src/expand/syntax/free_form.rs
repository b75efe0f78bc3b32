//! Splits a line in which punctuation, not columns, marks the fields: `LABEL: OP OPERAND ; REMARK`.

use super::scan::{self, skip_blanks};
use crate::expand::line::Fields;
use std::ops::Range;

/// `unit_end` passes one byte, or text that hides a semicolon. `is_named` is given the first word
/// and the text after it, and says whether that word is a label although it has no colon.
pub fn split(
    line: &str,
    unit_end: impl Fn(&str, usize) -> usize,
    is_named: impl Fn(&str, &str) -> bool,
) -> Fields {
    let mut end = 0;
    while line.as_bytes().get(end).is_some_and(|byte| *byte != b';') {
        end = unit_end(line, end);
    }
    let code = &line[..end];
    let first = word(code, 0);
    let after = skip_blanks(code, first.end);
    let rest = &code[after..];
    let (label, operation) = if rest.starts_with(':') {
        (first.start..after + 1, word(code, after + 1))
    } else if rest.starts_with('=') {
        (first, after..after + 1)
    } else if is_named(&code[first.clone()], rest) {
        (first, word(code, after))
    } else {
        (0..0, first)
    };
    let operand = scan::trim(code, operation.end..end);
    Fields::new([label, operation, operand, scan::trim(line, end..line.len())])
}

/// A word that starts with punctuation runs to the next blank, so that it is never empty.
pub fn word(code: &str, from: usize) -> Range<usize> {
    let start = skip_blanks(code, from);
    let ends = |letter: char| " \t:=(<,".contains(letter);
    let length = match code[start..].find(ends) {
        Some(0) => code[start..].find([' ', '\t']),
        length => length,
    };
    start..length.map_or(code.len(), |length| start + length)
}
