//! Macro-time expressions, worked out from a line after substitution.

mod operator;
mod term;
mod value;

pub use operator::{Grammar, Operator, TEXTBOOK};
pub use term::missing_value;
pub use value::Value;

use super::complaint::{Complaint, Outcome};
use super::host::Host;
use super::limits;
use super::line::{Field, Mark};
use super::syntax::scan::{after_word, skip_blanks};
use crate::text::clipped;
use operator::{NOT_POWER, SIGN_POWER};
use std::cmp::Ordering;

/// Reads the term that some text starts with, giving its value and length. It is also told
/// whether the value matters.
pub type Terms<'a> = &'a mut dyn FnMut(&str, bool) -> Outcome<(i64, usize)>;

pub struct Expression<'a> {
    /// The line up to the expression's end.
    text: &'a str,
    at: usize,
    /// Each substituted part is one term, whatever it holds: `(&A EQ '')` is still a comparison
    /// when `&A` is empty, or is `X+1`.
    marks: &'a [Mark],
    grammar: &'static Grammar,
    /// Present where every term is a number, in an assembler's own language.
    terms: Option<Terms<'a>>,
    /// Gives the value of a word that is a symbol.
    pub host: Option<&'a mut (dyn Host + 'static)>,
    depth: usize,
    /// Whether a comma ends a term, as it does between the bounds of a substring.
    in_bounds: bool,
    /// False on the side of `AND` or `OR` that cannot change the result, where nothing fails.
    live: bool,
    /// The last plain word that the author typed.
    typed: Option<&'a str>,
    /// A word that was compared with a number, which may be a name that lacks its `&`.
    pub suspect: Option<&'a str>,
    /// A word and a number that were put in order as text.
    pub ordered_as_text: Option<(&'a str, i64)>,
}

impl<'a> Expression<'a> {
    pub fn new(text: &'a str, start: usize, marks: &'a [Mark]) -> Self {
        let first = marks.partition_point(|mark| mark.range().start < start);
        Self {
            text,
            at: start,
            marks: &marks[first..],
            grammar: &TEXTBOOK,
            terms: None,
            host: None,
            depth: 0,
            in_bounds: false,
            live: true,
            typed: None,
            suspect: None,
            ordered_as_text: None,
        }
    }

    pub fn of_numbers(text: &'a str, grammar: &'static Grammar, terms: Terms<'a>) -> Self {
        Self { grammar, terms: Some(terms), ..Self::new(text, 0, &[]) }
    }

    /// Text, in parts that a dot may join: `'AB'.'C'`.
    pub fn joined_text(&mut self) -> Outcome<String> {
        let mut text = String::new();
        loop {
            text += &self.binding(0)?.to_string().replace("''", "'");
            let rest = self.rest().strip_prefix('.').unwrap_or(self.rest());
            match self.rest() {
                "" => return Ok(text),
                _ if rest.trim_start().starts_with('\'') => self.at = self.text.len() - rest.len(),
                rest => return Err(self.unexpected(rest)),
            }
        }
    }

    pub fn value(&mut self) -> Outcome<Value<'a>> {
        let value = self.binding(0)?;
        match self.rest() {
            "" => Ok(value),
            rest => Err(self.unexpected(rest)),
        }
    }

    pub fn number(&mut self) -> Outcome<i64> {
        let value = self.value()?;
        self.require_number(value)
    }

    /// Numbers with commas between: the first, and the others.
    pub fn subscripts(&mut self) -> Outcome<(i64, Vec<i64>)> {
        self.in_bounds = true;
        let next = |this: &mut Self| this.binding(0).and_then(|value| this.require_number(value));
        let (first, mut others) = (next(self)?, Vec::new());
        while self.rest().starts_with(',') {
            self.expect(',')?;
            others.push(next(self)?);
        }
        match self.rest() {
            "" => Ok((first, others)),
            rest => Err(self.unexpected(rest)),
        }
    }

    pub fn condition(&mut self) -> Outcome<bool> {
        let value = self.value()?;
        self.require_truth(value)
    }

    fn rest(&self) -> &'a str {
        &self.text[skip_blanks(self.text, self.at)..]
    }

    /// Works out as much as binds more tightly than `power`.
    fn binding(&mut self, power: u8) -> Outcome<Value<'a>> {
        let mut left = self.signed()?;
        while let Some((operator, end)) =
            self.grammar.operator_at(self.text, skip_blanks(self.text, self.at))
        {
            if operator.power() <= power {
                break;
            }
            self.at = end;
            left = Value::Number(self.apply(left, operator)?);
        }
        Ok(left)
    }

    fn nested(&mut self, power: u8) -> Outcome<Value<'a>> {
        if self.depth == limits::NESTING {
            return Err(too_deep());
        }
        self.depth += 1;
        let value = self.binding(power);
        self.depth -= 1;
        value
    }

    fn signed(&mut self) -> Outcome<Value<'a>> {
        if let Some(value) = self.substituted_term() {
            return Ok(value);
        }
        self.at = skip_blanks(self.text, self.at);
        if let Some(end) = after_word(self.text, self.at, "NOT") {
            self.at = end;
            let value = self.nested(NOT_POWER)?;
            return Ok(Value::Number(match self.grammar.truth {
                -1 => !self.require_number(value)?,
                _ => i64::from(!self.require_truth(value)?),
            }));
        }
        match self.text.as_bytes().get(self.at) {
            Some(sign @ (b'-' | b'+')) => {
                self.at += 1;
                let value = self.nested(SIGN_POWER)?;
                let number = self.require_number(value)?;
                let signed = if *sign == b'-' { number.checked_neg() } else { Some(number) };
                self.in_range(signed).map(Value::Number)
            }
            Some(b'(') => {
                self.at += 1;
                let value = self.nested(0)?;
                self.expect(')')?;
                Ok(value)
            }
            _ => self.typed_term(),
        }
    }

    fn expect(&mut self, sign: char) -> Outcome<()> {
        let rest = self.rest();
        let rest = rest.strip_prefix(sign).ok_or_else(|| match rest.contains(')') {
            true => self.unexpected(rest),
            false => unclosed(),
        })?;
        self.at = self.text.len() - rest.len();
        Ok(())
    }

    fn apply(&mut self, left: Value<'a>, operator: Operator) -> Outcome<i64> {
        if let Operator::Compare(ordering, wanted) = operator {
            let right = self.binding(operator.power())?;
            let holds = (self.compare(left, right, ordering) == ordering) == wanted;
            return Ok(if holds { self.grammar.truth } else { 0 });
        }
        let operand = |this: &mut Self, value| match operator {
            Operator::And | Operator::Or => this.require_truth(value).map(i64::from),
            _ => this.require_number(value),
        };
        let (left, live) = (operand(self, left)?, self.live);
        self.live &= match operator {
            Operator::And | Operator::BitAnd => left != 0,
            Operator::Or => left == 0,
            _ => true,
        };
        let right = self.binding(operator.power()).and_then(|right| operand(self, right));
        self.live = live;
        let right = right?;
        if matches!(operator, Operator::Divide | Operator::Remainder) && right == 0 && live {
            let hint = "Test the divisor before dividing by it.";
            return Err(complaint(format!("This divides {left} by zero.")).hint(hint));
        }
        self.in_range(operator.calculate(left, right))
    }

    fn compare(&mut self, left: Value<'a>, right: Value<'a>, asked: Ordering) -> Ordering {
        match (self.as_number(left), self.as_number(right), left, right) {
            (Some(left), Some(right), ..) => return left.cmp(&right),
            (Some(number), None, _, Value::Word(word))
            | (None, Some(number), Value::Word(word), _) => {
                if asked != Ordering::Equal && self.live && !word.is_empty() {
                    self.ordered_as_text.get_or_insert((word, number));
                }
                self.suspect = self.suspect.or(Some(word).filter(|word| self.was_typed(word)));
            }
            _ => {}
        }
        let text = |value: Value| Some(value.to_string()).filter(|text| !text.trim().is_empty());
        text(left).cmp(&text(right))
    }

    fn as_number(&mut self, value: Value) -> Option<i64> {
        match value {
            Value::Number(number) => Some(number),
            Value::Quoted(_) => None,
            // A recursive call may pass `&N-1`, which arrives as `3-1`.
            Value::Word(word) => word.parse().ok().or_else(|| {
                let is_sum =
                    word.bytes().all(|byte| byte.is_ascii_digit() || b"+-*/() ".contains(&byte))
                        && !word.bytes().all(|byte| byte.is_ascii_digit());
                let mut sum = Expression { depth: self.depth, ..Expression::new(word, 0, &[]) };
                is_sum
                    .then(|| sum.number().ok())
                    .flatten()
                    .or_else(|| self.host.as_mut()?.value_of(word))
            }),
        }
    }

    fn require_number(&mut self, value: Value<'a>) -> Outcome<i64> {
        let (Value::Word(text) | Value::Quoted(text)) = value else {
            return Ok(self.as_number(value).unwrap_or_default());
        };
        match self.as_number(Value::Word(text)) {
            Some(number) => Ok(number),
            None if !self.live => Ok(0),
            None if text.is_empty() => Err(complaint(
                "A number is needed here, but the value is empty.",
            )
            .hint("Pass the argument, give the parameter a default, or test it against '' first.")),
            None if text.bytes().all(|byte| byte.is_ascii_digit()) => self.in_range(None),
            None => {
                self.suspect = Some(text).filter(|word| self.was_typed(word));
                let hint = match self.host {
                    Some(_) => "A symbol has a value here only once a line above has defined it.",
                    None => {
                        "The macro processor sees only text and decimal numbers. The integrated algorithm also sees the assembler's symbols."
                    }
                };
                Err(complaint(format!(
                    "A number is needed here, but the value is {}.",
                    clipped(text)
                ))
                .hint(hint))
            }
        }
    }

    fn require_truth(&mut self, value: Value<'a>) -> Outcome<bool> {
        self.require_number(value).map(|number| number != 0).map_err(|_| {
            complaint(format!(
                "The condition is '{}', which is neither true nor false.",
                clipped(&value.to_string())
            ))
            .hint("Compare it with something, as in (&A NE '').")
        })
    }

    fn in_range(&self, number: Option<i64>) -> Outcome<i64> {
        number.or((!self.live).then_some(0)).ok_or_else(|| {
            complaint("The arithmetic overflows: macro-time numbers have 64 bits.")
                .hint("If this is in a loop, check that its condition ever becomes false.")
        })
    }

    fn unexpected(&self, rest: &str) -> Box<Complaint> {
        match rest.chars().next() {
            None => unclosed(),
            Some(')') => {
                complaint("This expression has a ) too many.").hint("Remove it, or add its (.")
            }
            Some(_) => complaint(format!("An operator is missing before {}.", clipped(rest)))
                .hint(self.grammar.advice),
        }
    }
}

/// Works out an expression with Beck's operators, for a later stage that has terms of its own.
pub fn evaluate(text: &str, terms: Terms) -> Outcome<i64> {
    Expression::of_numbers(text, &TEXTBOOK, terms).number()
}

pub fn unclosed() -> Box<Complaint> {
    complaint("A bracket in this expression is never closed.").hint("Add the missing ).")
}

pub fn too_deep() -> Box<Complaint> {
    complaint(format!("This expression nests deeper than the limit of {}.", limits::NESTING))
        .hint("Work out its parts on separate lines.")
}

fn complaint(message: impl Into<String>) -> Box<Complaint> {
    Complaint::new(message).at(Field::Operand)
}
