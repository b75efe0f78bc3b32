//! The part of the assembler that conditions need: which names are defined, and their values.

use super::unread::is_unread_operator;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::expression::{Expression, Grammar, Operator, missing_value};
use crate::expand::host::{Host, Statement};
use crate::expand::line::Field;
use crate::text::clipped;
use rustc_hash::FxHashMap;

static GRAMMAR: Grammar = Grammar {
    operators: &[
        ("AND", Operator::BitAnd),
        ("OR", Operator::BitOr),
        ("XOR", Operator::BitXor),
        ("MOD", Operator::Remainder),
        ("SHL", Operator::ShiftLeft),
        ("SHR", Operator::ShiftRight),
    ],
    truth: -1,
    advice: "The operators are EQ NE LT LE GT GE AND OR XOR NOT + - * / MOD SHL SHR.",
};

/// A label, or a value made from one, is defined but has no number.
#[derive(Default)]
pub struct Symbols(FxHashMap<String, Option<i64>>);

pub fn is_name_letter(letter: char) -> bool {
    letter.is_alphanumeric() || "_$@?".contains(letter)
}

impl Host for Symbols {
    fn read(&mut self, statement: Statement, _: &mut Vec<u8>) -> Outcome<()> {
        let Statement { label, operation, operand, .. } = statement;
        if !label.is_empty() {
            let is_equate = operation == "=" || operation.eq_ignore_ascii_case("EQU");
            let value = is_equate.then(|| self.evaluate(operand).ok()).flatten();
            self.0.insert(label.to_uppercase(), value);
        }
        Ok(())
    }

    fn location(&self) -> Option<u32> {
        None
    }

    fn value_of(&mut self, name: &str) -> Option<i64> {
        *self.0.get(&name.to_uppercase())?
    }

    fn is_defined(&mut self, name: &str) -> bool {
        self.0.contains_key(&name.to_uppercase())
    }

    fn evaluate(&mut self, expression: &str) -> Outcome<i64> {
        let mut term = |rest: &str, is_live| self.term(rest, is_live);
        Expression::of_numbers(expression, &GRAMMAR, &mut term).number()
    }
}

impl Symbols {
    fn term(&self, text: &str, is_live: bool) -> Outcome<(i64, usize)> {
        if let Some(quote) = text.chars().next().filter(|letter| "'\"".contains(*letter))
            && let Some(length @ 1..=8) = text[1..].find(quote)
        {
            let value =
                text[1..=length].bytes().fold(0, |value, byte| value << 8 | i64::from(byte));
            return Ok((value, length + 2));
        }
        let word = &text[..text.find(|letter| !is_name_letter(letter)).unwrap_or(text.len())];
        if word.is_empty() {
            return Err(missing_value(text));
        }
        let shown = || clipped(word);
        let complaint = match self.0.get(&word.to_uppercase()) {
            Some(Some(value)) => return Ok((*value, word.len())),
            _ if word.starts_with(|letter: char| letter.is_ascii_digit()) => match number(word) {
                Some(value) => return Ok((value, word.len())),
                None => Complaint::new(format!("{} is not a number.", shown()))
                    .hint("Write 255, 0FFh, 377o or 11111111b."),
            },
            _ if !is_live => return Ok((0, word.len())),
            None if is_unread_operator(word) => {
                Complaint::new(format!("The operator {} is not read here.", shown()))
                    .hint(GRAMMAR.advice)
            }
            Some(None) => Complaint::new(format!(
                "{} has no value that is known without assembling.",
                shown()
            ))
            .hint("Only numbers, and names given one with = or EQU, can be used here."),
            None => Complaint::new(format!("{} is not defined above this line.", shown())).hint(
                format!(
                    "Give it a value first, as in {} = 1, or compare text with IFIDN.",
                    shown()
                ),
            ),
        };
        Err(complaint.at(Field::Operand))
    }
}

fn number(word: &str) -> Option<i64> {
    let radix = match word.bytes().last()?.to_ascii_uppercase() {
        b'H' => 16,
        b'D' | b'T' => 10,
        b'O' | b'Q' => 8,
        b'B' | b'Y' => 2,
        _ => return word.parse().ok(),
    };
    i64::from_str_radix(&word[..word.len() - 1], radix).ok()
}
