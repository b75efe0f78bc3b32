//! Where an operand ends and the remark begins.

use super::scan::{self, after_arrow, after_unit, after_word, is_blank, name_end, skip_blanks};
use crate::expand::directive::Takes;

/// The operators of a condition that are spelt with letters.
pub const WORD_OPERATORS: [&str; 9] = ["EQ", "NE", "LT", "LE", "GT", "GE", "AND", "OR", "NOT"];

/// SicTools' literals, whose value follows a blank.
const TYPED_LITERALS: [&str; 3] = ["=BYTE", "=WORD", "=FLOT"];

/// The end of the operand that starts at `start`.
pub fn end(line: &str, start: usize, takes: Takes) -> usize {
    let bytes = line.as_bytes();
    // Only a blank or a semicolon can end it early.
    if bytes[start..].iter().all(|byte| *byte > b' ' && *byte != b';') {
        return bytes.len();
    }
    scan_to_end(line, start, takes)
}

fn scan_to_end(line: &str, start: usize, takes: Takes) -> usize {
    let bytes = line.as_bytes();
    let mut at = start;
    let mut after_term = false;
    let mut still_to_come = if let Takes::SpacedArguments(count) = takes { count - 1 } else { 0 };
    while at < bytes.len() {
        let byte = bytes[at];
        if byte.is_ascii_alphanumeric() && takes != Takes::Expression {
            (at, after_term) = (at + 1, true);
        } else if is_blank(byte) {
            let gap = Gap { line, start: at, end: skip_blanks(line, at), after_term, takes };
            if !gap.is_inside_operand() {
                if still_to_come == 0 || !starts_argument(&line[gap.end..]) {
                    break;
                }
                still_to_come -= 1;
            }
            at = gap.end;
        } else if byte == b',' {
            (at, after_term, still_to_come) = (at + 1, false, still_to_come.saturating_sub(1));
        } else if byte == b';' {
            break;
        } else if let Some(end) = after_operator(line, at, takes) {
            // A `*` where a term is due is the location counter.
            (at, after_term) = (end, byte == b'*' && !after_term);
        } else {
            after_term = !matches!(byte, b'#' | b'@' | b'=');
            let word_end = bytes[at..].iter().take_while(|byte| byte.is_ascii_alphanumeric());
            at = after_unit(line, at).max(at + word_end.count());
        }
    }
    at
}

/// Whether a comparison, or another operator that no operand starts with, stands at an offset.
pub fn starts_with_operator(line: &str, at: usize) -> bool {
    line[at..].starts_with(['<', '>', '!', '/'])
        || WORD_OPERATORS.iter().any(|word| after_word(line, at, word).is_some())
}

fn after_operator(line: &str, at: usize, takes: Takes) -> Option<usize> {
    if let Some(end) = after_arrow(line, at) {
        return Some(end);
    }
    let bytes = line.as_bytes();
    match bytes[at] {
        b'+' | b'-' | b'*' | b'/' | b'%' => Some(at + 1),
        _ if takes != Takes::Expression => None,
        b'<' | b'>' | b'=' | b'!' => {
            Some(at + bytes[at..].iter().take_while(|byte| b"<>=!".contains(byte)).count())
        }
        _ if bytes[..at].last().is_some_and(|byte| b"&_".contains(byte)) => None,
        _ => WORD_OPERATORS.iter().find_map(|word| after_word(line, at, word)),
    }
}

struct Gap<'a> {
    line: &'a str,
    start: usize,
    end: usize,
    after_term: bool,
    takes: Takes,
}

impl Gap<'_> {
    fn is_inside_operand(&self) -> bool {
        let (before, after) = (&self.line[..self.start], &self.line[self.end..]);
        let has_keywords =
            matches!(self.takes, Takes::Arguments | Takes::SpacedArguments(_) | Takes::Parameters);
        if after.is_empty() || after.starts_with([';', '.']) || after.starts_with("/*") {
            false
        } else if before.ends_with(',') || after.starts_with(',') {
            true
        } else if self.takes == Takes::Operand
            && TYPED_LITERALS.iter().any(|it| before.ends_with(it))
        {
            starts_term(after)
        } else if self.takes == Takes::Parameters
            && after.starts_with('&')
            && scan::starts_name(&after[1..])
        {
            true
        } else if has_keywords && before.ends_with('=') {
            // `END=   A REMARK` has an empty value, while `END = 5` and `END= 5` have not.
            self.width() == 1 || before[..before.len() - 1].ends_with([' ', '\t'])
        } else if !self.after_term {
            starts_term(after)
        } else if after.starts_with('(') {
            let name = before.rsplit('%').next().filter(|name| name.len() < before.len());
            name.is_some_and(|name| name.eq_ignore_ascii_case("NITEMS"))
        } else {
            has_keywords && after.starts_with('=') || self.leads_to_operator_and_term()
        }
    }

    fn leads_to_operator_and_term(&self) -> bool {
        let Some(end) = after_operator(self.line, self.end, self.takes) else { return false };
        let next = Gap { start: end, end: skip_blanks(self.line, end), ..*self };
        // In `LDA N      - the count`, the dash is the remark's own.
        let introduces_remark = next.width() > 0 && self.width() > next.width().max(2);
        !introduces_remark && starts_term(&self.line[next.end..])
    }

    fn width(&self) -> usize {
        self.line[self.start..self.end].bytes().map(|byte| if byte == b'\t' { 8 } else { 1 }).sum()
    }
}

fn starts_argument(text: &str) -> bool {
    starts_term(text.trim_start_matches(['#', '@', '=']))
}

fn starts_term(text: &str) -> bool {
    let is_star = text.starts_with('*') && !text.starts_with("**");
    let is_negative = text.starts_with('-') && !text.starts_with("--");
    is_star || is_negative || text.starts_with(['&', '$', '(', '\'', '%']) || name_end(text, 0) > 0
}
