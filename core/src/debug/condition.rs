//! Expressions over the machine's state, such as `A > 5 AND LENGTH = 0`.

use super::names::Named;
use super::{Program, VariableKind};
use crate::expand::{Complaint, Outcome, evaluate};
use crate::isa::{Register, big_endian, float};
use crate::machine::{Machine, signed};
use crate::text::clipped;

/// An expression whose names and form have been checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition(String);

impl Condition {
    pub fn new(text: &str, program: &Program, machine: &Machine) -> Outcome<Self> {
        // With every value 1 nothing fails by chance, and names are checked on both sides of AND.
        let state = State { program, machine, section: None };
        evaluate(text, &mut |rest, _| state.term(rest).map(|(_, length)| (1, length)))?;
        Ok(Self(text.to_owned()))
    }

    /// One that cannot be worked out, as after a division by zero, holds, so that it is noticed.
    /// A name means what it does in `section`.
    pub(super) fn holds(
        &self,
        program: &Program,
        machine: &Machine,
        section: Option<usize>,
    ) -> bool {
        State { program, machine, section }.value(&self.0).map_or(true, |value| value != 0)
    }
}

/// Terms are registers, variables, `TABLE[offset]`, addresses as `#NAME`, and numbers as `12`,
/// `0x0C`, `X'0C'` or `C'a'`. The operators are those of Beck's conditions.
pub fn value_of(text: &str, program: &Program, machine: &Machine) -> Outcome<i64> {
    State { program, machine, section: None }.value(text)
}

struct State<'a> {
    program: &'a Program,
    machine: &'a Machine,
    section: Option<usize>,
}

impl State<'_> {
    fn value(&self, text: &str) -> Outcome<i64> {
        evaluate(text, &mut |rest, _| self.term(rest))
    }

    /// The value of the term that `text` starts with, and its length.
    fn term(&self, text: &str) -> Outcome<(i64, usize)> {
        let start = usize::from(text.starts_with('#'));
        let is_past = |letter: char| !letter.is_alphanumeric() && !"_$@".contains(letter);
        let end = text[start..].find(is_past).map_or(text.len(), |length| start + length);
        let (word, rest) = (&text[start..end], &text[end..]);
        if let Some((inside, _)) = rest.strip_prefix('\'').and_then(|rest| rest.split_once('\'')) {
            return Ok((quoted(word, inside)?, end + inside.len() + 2));
        }
        if word.is_empty() {
            return Err(Complaint::new(format!("A value is missing before “{}”.", clipped(text)))
                .hint(TERMS));
        }
        if word.starts_with(|letter: char| letter.is_ascii_digit()) {
            let digits = word.strip_prefix("0x").or(word.strip_prefix("0X"));
            return Ok((
                number(digits.unwrap_or(word), if digits.is_some() { 16 } else { 10 })?,
                end,
            ));
        }
        if let Some(register) = Register::named(word).filter(|_| start == 0) {
            return Ok((self.register(register), end));
        }
        let symbol =
            match self.program.named(word, self.section).ok_or_else(|| self.unknown(word))? {
                Named::Constant(value) => return Ok((value.into(), end)),
                Named::Label(symbol) => symbol,
            };
        if start == 1 {
            return Ok((symbol.address.into(), end));
        }
        let variable = self.program.variable(symbol);
        let subscript =
            rest.strip_prefix('[').and_then(|rest| rest.split_once(']')).map(|parts| parts.0);
        let offset = subscript.map_or(Ok(0), |text| self.value(text))?;
        let size = match variable.kind {
            VariableKind::Bytes if subscript.is_none() && variable.bytes.len() <= 3 => {
                variable.bytes.len()
            }
            kind => kind.size(),
        };
        let address = usize::try_from(offset.saturating_add(symbol.address.into())).ok();
        let bytes =
            address.and_then(|address| self.machine.memory().bytes().get(address..)?.get(..size));
        let bits = big_endian(bytes.unwrap_or_default());
        let value = match variable.kind {
            VariableKind::Bytes => bits as i64,
            VariableKind::Words => signed(bits as u32).into(),
            VariableKind::Floats => float::to_f64(bits) as i64,
        };
        Ok((value, end + subscript.map_or(0, |text| text.len() + 2)))
    }

    fn register(&self, register: Register) -> i64 {
        let bits = self.machine.registers().get(register);
        if register == Register::F {
            float::to_f64(bits) as i64
        } else {
            signed(bits as u32).into()
        }
    }

    fn unknown(&self, word: &str) -> Box<Complaint> {
        let message = format!("{} is not a register or a symbol of this program.", clipped(word));
        Complaint::new(message).hint(self.program.suggestion(word).unwrap_or(TERMS.into()))
    }
}

const TERMS: &str = "Use registers, labels and numbers, as in A > 5 AND COUNT = 0.";

fn quoted(kind: &str, inside: &str) -> Outcome<i64> {
    match kind {
        "X" | "x" => number(inside, 16),
        "" | "C" | "c" if (1..=3).contains(&inside.len()) => {
            Ok(big_endian(inside.as_bytes()) as i64)
        }
        _ => Err(Complaint::new(format!("{}'{}' is not a value.", clipped(kind), clipped(inside)))
            .hint("Write X'1F', or C'a' with one to three characters.")),
    }
}

fn number(digits: &str, radix: u32) -> Outcome<i64> {
    i64::from_str_radix(digits, radix).map_err(|_| {
        Complaint::new(format!("{} is not a number.", clipped(digits)))
            .hint("Write 31, 0x1F or X'1F'.")
    })
}
