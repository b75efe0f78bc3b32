//! Evaluating an expression straight from its text.

use super::flaw::{Checked, Flaw, flaw};
use super::token::{self, Token};
use super::value::Value;
use crate::character::describe;
use crate::isa::big_endian;
use crate::text::clipped;

/// What the names in an expression, and `*`, stand for.
pub(super) trait Scope {
    fn value(&self, name: &str) -> Checked<Value>;
    fn here(&self) -> Value;
}

pub(super) fn evaluate(text: &str, scope: &impl Scope) -> Checked<Value> {
    let (token, rest) = token::next(text)?;
    let mut parser = Parser { token, rest, scope, depth: 0 };
    let value = parser.sum()?;
    match parser.token {
        Token::End => value.meaningful(),
        other => Err(unexpected(other)),
    }
}

const DEEPEST: u32 = 200;

struct Parser<'a, S> {
    token: Token<'a>,
    rest: &'a str,
    scope: &'a S,
    depth: u32,
}

impl<'a, S: Scope> Parser<'a, S> {
    fn advance(&mut self) -> Checked<Token<'a>> {
        let taken = self.token;
        (self.token, self.rest) = token::next(self.rest)?;
        Ok(taken)
    }

    fn sum(&mut self) -> Checked<Value> {
        let mut value = self.product()?;
        while let Token::Sign(operator @ ('+' | '-')) = self.token {
            self.advance()?;
            value = value.combine(operator, self.product()?)?;
        }
        Ok(value)
    }

    fn product(&mut self) -> Checked<Value> {
        let mut value = self.term()?;
        while let Token::Sign(operator @ ('*' | '/' | '%')) = self.token {
            self.advance()?;
            value = value.combine(operator, self.term()?)?;
        }
        Ok(value)
    }

    fn term(&mut self) -> Checked<Value> {
        match self.advance()? {
            Token::Number(digits) => token::number(digits).map(Value::absolute),
            Token::Name(name) => self.scope.value(name),
            Token::Quoted(constant) => number_from(&constant.bytes()?),
            Token::Sign('*') => Ok(self.scope.here()),
            Token::Sign(sign @ ('+' | '-')) => {
                Value::absolute(0).combine(sign, self.nested(Self::term)?)
            }
            Token::Sign('(') => {
                let value = self.nested(Self::sum)?;
                match self.advance()? {
                    Token::Sign(')') => Ok(value),
                    Token::End => Err(flaw("A bracket is not closed.", "Add the missing ).")),
                    other => Err(unexpected(other)),
                }
            }
            other => Err(unexpected(other)),
        }
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Checked<Value>) -> Checked<Value> {
        if self.depth == DEEPEST {
            let message = format!("This expression nests deeper than the limit of {DEEPEST}.");
            return Err(flaw(message, "Give its inner parts names with EQU."));
        }
        self.depth += 1;
        let value = parse(self);
        self.depth -= 1;
        value
    }
}

fn number_from(bytes: &[u8]) -> Checked<Value> {
    if bytes.len() > 3 {
        let message = format!("A constant of {} bytes cannot be used as a number.", bytes.len());
        return Err(flaw(message, "Define it with BYTE, or make it a literal by writing = first."));
    }
    Ok(Value::absolute(big_endian(bytes) as i64))
}

fn unexpected(token: Token) -> Flaw {
    let joined = "Join the terms with + - * / or %. Start a remark with a full stop.";
    let sign = match token {
        Token::End => {
            let hint = "Complete the operand. In a macro, an argument may be missing.";
            return flaw("A number or a name is missing in the operand.", hint);
        }
        Token::Number(word) | Token::Name(word) => {
            return flaw(format!("An operator is missing before {}.", clipped(word)), joined);
        }
        Token::Quoted(_) => return flaw("An operator is missing before the quote.", joined),
        Token::Sign(sign) => sign,
    };
    let hint = match sign {
        '&' => "A name with & has a value only as a macro's parameter or after SET.",
        '#' | '@' | '=' => "Only a format 3 or 4 instruction takes #, @ or =, at the very start.",
        '.' => "Only FLOT and F'…' take a fraction. Put a blank before a remark.",
        ',' => "Only one value is wanted here.",
        ')' => "Check that each ) has its (, with a value between them.",
        _ if !sign.is_ascii() => "Delete it, and type that part again with a Latin keyboard.",
        _ => "An expression holds numbers, names, brackets and + - * / %.",
    };
    flaw(format!("The operand cannot have {} at this point.", describe(sign)), hint)
}
