//! The ways of passing an argument: as one lexeme, as a list, in part, or by value.

use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::host::Host;
use crate::expand::line::Field;
use crate::expand::syntax::{Given, Mode, scan};
use crate::text::clipped;
use std::ops::Range;

pub fn read(text: &str, mode: Mode, host: &mut dyn Host) -> Outcome<Given> {
    if mode == Mode::Value {
        return Ok(Given::Made(host.evaluate(text)?.to_string()));
    }
    let close = text.starts_with('(').then(|| scan::after_bracket(text, 0)).flatten();
    match close.map(|close| (1..close - 1, text[close..].trim_start())) {
        Some((inside, "")) if mode == Mode::List => Ok(Given::Part(inside)),
        Some((_, "")) => Ok(Given::Part(0..text.len())),
        Some((inside, bounds)) if bounds.starts_with(':') => {
            let part = substring(&text[inside], &bounds[1..], host)?;
            Ok(Given::Part(part.start + 1..part.end + 1))
        }
        _ if is_lexeme(text) => Ok(Given::Part(0..text.len())),
        None if text.starts_with('(') => {
            Err(Complaint::new("A bracket in this call is never closed.")
                .hint("Add the missing ).")
                .causality(Causality::Cause)
                .at(Field::Operand))
        }
        _ => Ok(Given::Doubtful(not_one_lexeme(text, mode))),
    }
}

/// Characters `a:b`, from 1. What lies outside the text is empty, so that a recursion can end.
fn substring(text: &str, bounds: &str, host: &mut dyn Host) -> Outcome<Range<usize>> {
    let Some((first, last)) = bounds.split_once(':') else {
        return Err(Complaint::new("A substring needs both its first and its last position.")
            .hint("Write (text):a:b for characters a to b, counted from 1.")
            .at(Field::Operand));
    };
    let (first, last) = (host.evaluate(first)?, host.evaluate(last)?);
    Ok(scan::characters(text, first.saturating_sub(1), last))
}

fn is_lexeme(text: &str) -> bool {
    let digits = text.strip_prefix(['#', '-']).unwrap_or(text);
    super::symbols::symbol_end(digits) == digits.len()
        || text.chars().count() == 1
        || scan::after_quote(text, 0) == Some(text.len())
}

fn not_one_lexeme(text: &str, mode: Mode) -> Box<Complaint> {
    let text = clipped(text);
    let hint = match mode {
        Mode::List => format!("Write it in brackets: ({text})."),
        _ => {
            "Declare the parameter as (NAME) to take a list, or as =NAME to take its value.".into()
        }
    };
    Complaint::new(format!("{text} is more than one lexeme. All of it is passed, as text."))
        .hint(hint)
        .at(Field::Operand)
}
