//! LITTAB while it is being built.

use super::assembly::Literal;
use super::data::{Item, Unit};
use super::expression::{Scope, evaluate};
use super::flaw::{Checked, Flaw, flaw};
use super::token::Bytes;
use super::value::Value;
use crate::expand::OutputId;
use rustc_hash::FxHashMap;
use std::ops::Range;

#[derive(Debug, Default)]
pub(super) struct Literals {
    pub entries: Vec<Entry>,
    /// The entries from this one on have no place yet.
    pooled: usize,
    waiting: FxHashMap<Key, u32>,
}

#[derive(Debug)]
pub(super) struct Entry {
    pub literal: Literal,
    /// None for a word that pass 2 must work out.
    pub bytes: Option<Bytes>,
    /// The row that first uses it, which `*` refers to.
    pub user: u32,
}

/// Literals with equal keys share a place in the pool, as `=C'A'` and `=X'41'` do.
#[derive(Debug, PartialEq, Eq, Hash)]
enum Key {
    Bytes(Bytes),
    Expression(Bytes),
    /// `=*` has another value in each row that uses it.
    UsedAt(u32),
}

impl Literals {
    /// `text` starts with `=`. Returns its index.
    pub fn add(&mut self, text: &str, line: OutputId, user: u32) -> Checked<u32> {
        let (unit, body) = body(text);
        let key = match unit.unwrap_or(Unit::Word).item(body)? {
            Item::Constant(mut bytes, padding) => {
                bytes.resize(bytes.len() + unit.map_or(0, |_| padding), 0);
                Key::Bytes(bytes)
            }
            Item::Expression(expression) if unit == Some(Unit::Byte) => {
                let value = evaluate(expression, &NumbersOnly).map_err(|_| {
                    flaw("=BYTE takes a number or a quoted constant.", "Write it like =BYTE 10.")
                })?;
                Key::Bytes(Unit::Byte.encode(&value)?)
            }
            Item::Expression(expression) => key_of(expression, user)?,
        };
        Ok(*self.waiting.entry(key).or_insert_with_key(|key| {
            let bytes = if let Key::Bytes(bytes) = key { Some(bytes.clone()) } else { None };
            let literal = Literal { text: text.to_owned(), line, row: 0 };
            self.entries.push(Entry { literal, bytes, user });
            self.entries.len() as u32 - 1
        }))
    }

    pub fn are_waiting(&self) -> bool {
        self.pooled < self.entries.len()
    }

    /// The entries that wait for a place, which the caller must now give them.
    pub fn take_pool(&mut self) -> Range<usize> {
        self.waiting = FxHashMap::default();
        std::mem::replace(&mut self.pooled, self.entries.len())..self.entries.len()
    }
}

/// What follows the `=`, with the unit if it is named as in SicTools' `=BYTE 10`.
pub(super) fn body(text: &str) -> (Option<Unit>, &str) {
    let body = text[1..].trim_ascii_start();
    let (first, rest) = body.split_once([' ', '\t']).unwrap_or_default();
    let units = [("BYTE", Unit::Byte), ("WORD", Unit::Word), ("FLOT", Unit::Float)];
    match units.into_iter().find(|(name, _)| *name == first) {
        Some((_, unit)) => (Some(unit), rest.trim_ascii_start()),
        None => (None, body),
    }
}

fn key_of(expression: &str, user: u32) -> Checked<Key> {
    Ok(match evaluate(expression, &NumbersOnly) {
        Ok(value) if !value.from_address => Key::Bytes(Unit::Word.encode(&value)?),
        _ if expression.contains('*') => Key::UsedAt(user),
        _ => Key::Expression(Bytes::from_slice(expression.as_bytes())),
    })
}

struct NumbersOnly;

impl Scope for NumbersOnly {
    fn value(&self, _: &str) -> Checked<Value> {
        Err(Flaw::AlreadyReported)
    }

    fn here(&self) -> Value {
        Value::relative(0)
    }
}
