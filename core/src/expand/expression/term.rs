//! Reads one term: typed text, substituted text, or a run of both.

use super::{Expression, Value, complaint};
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::syntax::scan::{after_quote, characters, skip_blanks};
use crate::text::clipped;

pub fn missing_value(rest: &str) -> Box<Complaint> {
    let message = match rest {
        "" => "This expression ends where a value should follow.".to_owned(),
        _ => format!("A value is missing before {}.", clipped(rest)),
    };
    complaint(message).hint("Write a number, a name, or text in quotes.")
}

/// The letter of an attribute such as `T'NAME`. A constant such as `L'1.5'` has a closing quote.
fn attribute(text: &str) -> Option<char> {
    let letter = text.chars().next()?.to_ascii_uppercase();
    let name = text.get(1..)?.strip_prefix('\'').filter(|_| "DIKLNOST".contains(letter))?;
    (!name.split([' ', '\t', ')']).next()?.contains('\'')).then_some(letter)
}

impl<'a> Expression<'a> {
    /// A term that starts with substituted text. An empty argument is one too.
    pub(super) fn substituted_term(&mut self) -> Option<Value<'a>> {
        let start = self.marks.first()?.range().start;
        (self.at..=skip_blanks(self.text, self.at)).contains(&start).then(|| {
            self.at = start;
            self.term()
        })
    }

    pub(super) fn typed_term(&mut self) -> Outcome<Value<'a>> {
        let (start, rest) = (self.at, self.rest());
        if let Some(terms) = &mut self.terms {
            let (number, length) = terms(rest, self.live)?;
            self.at += length;
            return Ok(Value::Number(number));
        }
        if self.grammar.operator_at(self.text, start).is_some() {
            return Err(missing_value(rest));
        }
        if let Some(letter) = attribute(rest) {
            return Err(complaint(format!("The attribute {letter}' is not read here.")).hint(
                "Only N' and K' of a parameter or variable are. Pass what it would tell as an argument.",
            ));
        }
        match self.term() {
            _ if self.at == start => Err(missing_value(rest)),
            Value::Quoted(text) if self.text[self.at..].starts_with('(') => self.substring(text),
            value => Ok(value),
        }
    }

    /// `'TEXT'(2,3)` is three characters from the second, and `(2,*)` is all from there on.
    fn substring(&mut self, text: &'a str) -> Outcome<Value<'a>> {
        let was_in_bounds = std::mem::replace(&mut self.in_bounds, true);
        let number = |this: &mut Self| this.nested(0).and_then(|value| this.require_number(value));
        self.expect('(')?;
        let first = number(self)?.saturating_sub(1);
        self.expect(',')?;
        let length = match self.rest().starts_with('*') {
            true => self.expect('*').map(|()| i64::MAX)?,
            false => number(self)?,
        };
        self.expect(')')?;
        self.in_bounds = was_in_bounds;
        Ok(Value::Quoted(&text[characters(text, first, first.saturating_add(length))]))
    }

    /// Whether the author typed this word in the expression, rather than passing it in.
    pub(super) fn was_typed(&self, word: &str) -> bool {
        self.typed == Some(word)
    }

    fn term(&mut self) -> Value<'a> {
        let (start, marks) = (self.at, self.marks.len());
        let mut quoted = false;
        loop {
            if let Some(mark) = self.marks.first().filter(|mark| mark.range().start <= self.at) {
                self.at = self.at.max(mark.range().end.min(self.text.len()));
                self.marks = &self.marks[1..];
                continue;
            }
            match self.text.as_bytes().get(self.at) {
                Some(b'\'') => quoted = !quoted,
                Some(_) if quoted => {}
                Some(b',') if self.in_bounds => break,
                Some(b'.') if self.text[start..self.at].ends_with('\'') => break,
                Some(b'"') => self.at = after_quote(self.text, self.at).unwrap_or(self.at + 1) - 1,
                Some(byte) if !b" \t()+-*/<>=!".contains(byte) => {}
                _ => break,
            }
            self.at += 1;
        }
        let word = &self.text[start..self.at];
        if marks == self.marks.len() && word.starts_with(char::is_alphabetic) {
            self.typed = Some(word);
        }
        let inside = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
        inside('\'').or_else(|| inside('"')).map_or(Value::Word(word), Value::Quoted)
    }
}
