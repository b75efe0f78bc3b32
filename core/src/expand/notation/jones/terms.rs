//! The terms of an expression: numbers, symbols, `.`, and the functions DEF, FWD, TYP and LEN.

use super::assembler::{Assembler, Earlier};
use crate::expand::Field;
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::expression::{Grammar, Operator, missing_value, unclosed};
use crate::expand::spelling::{best, distance, is_same_series, offer};
use crate::expand::syntax::scan::{self, skip_blanks};
use crate::text::clipped;

/// No more messages than this are kept, so later names are not worth a search.
const MOST_SEARCHES: usize = 100;

pub static GRAMMAR: Grammar = Grammar {
    operators: &[("&", Operator::BitAnd), ("|", Operator::BitOr), ("%", Operator::Remainder)],
    truth: 1,
    advice: "The operators are = != < <= > >= & | + - * / %.",
};

/// What `TYP` gives, since nothing here is relocatable.
const ABSOLUTE: i64 = 0;

/// Generated labels have a `$`, so that they meet none of the user's.
pub fn symbol_end(text: &str) -> usize {
    text.find(|letter: char| !letter.is_alphanumeric() && !"_$".contains(letter))
        .unwrap_or(text.len())
}

impl Assembler {
    /// The value of the term that `text` starts with, and its length.
    pub(super) fn term(&mut self, text: &str, is_live: bool) -> Outcome<(i64, usize)> {
        let end = symbol_end(text);
        match text.chars().next() {
            Some('.') => Ok((self.location, 1)),
            Some('#') => {
                let end = 1 + symbol_end(&text[1..]);
                Ok((number(&text[..end], &text[1..end], 16)?, end))
            }
            Some('0'..='9') => Ok((number(&text[..end], &text[..end], 10)?, end)),
            Some(quote @ ('\'' | '"')) => match text[1..].chars().take(2).collect::<Vec<_>>()[..] {
                [letter, close] if close == quote => Ok((letter as i64, 2 + letter.len_utf8())),
                _ => Err(Complaint::new(
                    "A character constant has one character between its quotes.",
                )
                .hint("In a macro's body write ''x'', since each run of quotes loses one.")
                .at(Field::Operand)),
            },
            _ if end == 0 => Err(missing_value(text)),
            _ => match self.function(text, end) {
                Some(found) => found,
                None => Ok((self.symbol(&text[..end], is_live)?, end)),
            },
        }
    }

    fn function(&mut self, text: &str, name_end: usize) -> Option<Outcome<(i64, usize)>> {
        let open = Some(skip_blanks(text, name_end)).filter(|at| text[*at..].starts_with('('))?;
        let Some(end) = scan::after_bracket(text, open) else { return Some(Err(unclosed())) };
        let inside = &text[open + 1..end - 1];
        let symbol = self.symbols.get(&inside.trim().to_uppercase()).copied().unwrap_or_default();
        let value = match text[..name_end].to_ascii_uppercase().as_str() {
            "DEF" => symbol.value.is_some().into(),
            "FWD" => (symbol.is_used && symbol.value.is_none()).into(),
            "TYP" => ABSOLUTE,
            "LEN" => inside.chars().count() as i64,
            _ => return None,
        };
        Some(Ok((value, end)))
    }

    fn symbol(&mut self, name: &str, is_live: bool) -> Outcome<i64> {
        if !is_live {
            return Ok(0);
        }
        let symbol = self.symbols.entry(name.to_uppercase()).or_default();
        let is_first_use = !std::mem::replace(&mut symbol.is_used, true);
        match (symbol.value, symbol.earlier) {
            (Some(value), _) => {
                self.has_guessed |= symbol.is_guess;
                Ok(value)
            }
            (None, Some(Earlier::Value(value))) => Ok(value),
            (None, None) if name.eq_ignore_ascii_case("ABS") => Ok(ABSOLUTE),
            _ if !self.is_second_pass => {
                self.has_guessed = true;
                Ok(0)
            }
            (None, Some(Earlier::Guess)) => Err(Complaint::new(format!(
                "{} is defined further down by another forward reference, which two passes cannot resolve.",
                clipped(name)
            ))
            .hint("Move its definition, and those that it uses, above this line.")
            .at(Field::Operand)),
            (None, None) => Err(self.undefined(name, is_first_use)),
        }
    }

    fn undefined(&mut self, name: &str, is_first_use: bool) -> Box<Complaint> {
        self.undefined_names += usize::from(is_first_use);
        let mut near = Vec::new();
        if is_first_use && self.undefined_names <= MOST_SEARCHES && self.symbols.len() < 5_000 {
            let known = self.symbols.iter().filter(|(_, symbol)| symbol.earlier.is_some());
            near = best(known.filter_map(|(known, _)| Some((distance(name, known)?, known))));
        }
        let shown = clipped(name);
        let hint = match near[..] {
            [] => format!("Define it as a label, {shown}:, or give it a value, {shown} = 1."),
            _ => offer(&near),
        };
        let mut complaint = Complaint::new(format!("{shown} is never defined."));
        if let [only] = near[..]
            && !is_same_series(name, only)
        {
            complaint = complaint.mend(name, only);
        }
        complaint.hint(hint).at(Field::Operand).causality(Causality::Symptom)
    }
}

fn number(text: &str, digits: &str, radix: u32) -> Outcome<i64> {
    i64::from_str_radix(digits, radix).map_err(|_| {
        Complaint::new(format!("{} is not a number that fits in 64 bits.", clipped(text)))
            .hint("Write decimal digits, or # and hexadecimal digits, as in #FF.")
            .at(Field::Operand)
    })
}
