//! SYMTAB while it is being built.

use super::assembly::{Symbol, SymbolKind};
use super::expression::Scope;
use super::flaw::{Checked, Flaw, flaw};
use super::value::{Base, Value};
use crate::text::clipped;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry::{Occupied, Vacant};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

#[derive(Debug, Default)]
pub(super) struct Symbols {
    pub entries: Vec<Entry>,
    sections: Vec<Names>,
    /// The table of an earlier pass 1, whose constants this one may use ahead of their lines.
    pub earlier: Option<Box<Symbols>>,
}

#[derive(Debug)]
pub(super) struct Entry {
    /// Its value and kind are filled in last, from `state`.
    pub symbol: Symbol,
    pub state: State,
}

#[derive(Debug)]
pub(super) enum State {
    Known(Value),
    /// An `EQU` that waits for other symbols: its operand, and what `*` means in it.
    Waiting(Box<(String, Value)>),
    Failed,
}

/// The symbols of one section, seen from one statement.
pub(super) struct View<'a> {
    pub symbols: &'a Symbols,
    pub section: u32,
    pub here: Value,
    /// Match no other letter case, since the exact spelling may still be defined below.
    pub exact: bool,
}

#[derive(Debug, Default)]
struct Names {
    /// Rows of `entries`. Without copies of the names, the table fits in the processor's cache.
    exact: HashTable<u32>,
    /// Rows of names with a lower-case letter. Under `SUM` are those of `sum` and of `Sum`, if
    /// there is such a second spelling.
    by_upper_case: FxHashMap<String, (u32, Option<u32>)>,
    /// The section's name stands for its start, unless a label takes it.
    own: (String, u32),
}

impl Symbols {
    pub fn name_section(&mut self, section: u32, name: &str, start: u32) {
        self.sections.resize_with(self.sections.len().max(section as usize + 1), Names::default);
        self.sections[section as usize].own = (name.to_owned(), start);
    }

    pub fn define(&mut self, symbol: Symbol, state: State) -> Checked<()> {
        let names = &mut self.sections[symbol.section as usize];
        let index = self.entries.len() as u32;
        let name_of = |row: &u32| self.entries[*row as usize].symbol.name.as_str();
        let is_same = |row: &u32| name_of(row) == symbol.name;
        match names.exact.entry(hash(&symbol.name), is_same, |row| hash(name_of(row))) {
            Occupied(first) => return Err(Flaw::Duplicate(*first.get())),
            Vacant(free) => free.insert(index),
        };
        if symbol.name.bytes().any(|byte| byte.is_ascii_lowercase()) {
            let spellings = names.by_upper_case.entry(symbol.name.to_ascii_uppercase());
            spellings.and_modify(|known| known.1 = Some(index)).or_insert((index, None));
        }
        self.entries.push(Entry { symbol, state });
        Ok(())
    }

    fn find_exact(&self, section: u32, name: &str) -> Option<u32> {
        let names = self.sections.get(section as usize)?;
        names.exact.find(hash(name), |row| self.entry(*row).symbol.name == name).copied()
    }

    /// An exact match, or else the only match in any letter case.
    pub fn find(&self, section: u32, name: &str) -> Checked<Option<u32>> {
        let Some(names) = self.sections.get(section as usize) else { return Ok(None) };
        let exact = self.find_exact(section, name);
        if exact.is_some() || names.own.0 == name {
            return Ok(exact);
        }
        let upper = name.to_ascii_uppercase();
        let (lower, rival) = names.by_upper_case.get(&upper).copied().unzip();
        let in_upper_case = self.find_exact(section, &upper);
        let mut found = [in_upper_case, lower, rival.flatten()].into_iter().flatten();
        match (found.next(), found.next()) {
            (Some(one), Some(other)) => {
                let [one, other] = [one, other].map(|row| clipped(&self.entry(row).symbol.name));
                let message = format!("{} could mean {one} or {other}.", clipped(name));
                Err(flaw(message, "Spell it in the same letter case as its definition."))
            }
            (only, _) => Ok(only),
        }
    }

    pub fn entry(&self, index: u32) -> &Entry {
        &self.entries[index as usize]
    }

    /// The name's value, if no address went into it.
    pub fn constant(&self, section: u32, name: &str) -> Option<&Value> {
        match &self.entry(self.find(section, name).ok()??).state {
            State::Known(value) if !value.from_address => Some(value),
            _ => None,
        }
    }

    pub fn view(&self, section: u32, here: Value) -> View<'_> {
        View { symbols: self, section, here, exact: false }
    }

    pub fn into_table(self) -> Vec<Symbol> {
        self.entries.into_iter().map(Entry::into_symbol).collect()
    }
}

fn hash(name: &str) -> u64 {
    FxBuildHasher.hash_one(name)
}

impl Entry {
    pub fn is_external(&self) -> bool {
        matches!(&self.state, State::Known(value) if value.is_external())
    }

    fn into_symbol(self) -> Symbol {
        let State::Known(value) = self.state else { return self.symbol };
        let kind = match value.terms[..] {
            [] => SymbolKind::Absolute,
            [(Base::Block(_), _)] => SymbolKind::Relative,
            _ => SymbolKind::External,
        };
        Symbol { value: value.number as i32, kind, ..self.symbol }
    }
}

impl Scope for View<'_> {
    fn value(&self, name: &str) -> Checked<Value> {
        let Self { symbols, section, .. } = *self;
        if let Some(value) = symbols.earlier.as_ref().and_then(|all| all.constant(section, name)) {
            return Ok(value.clone());
        }
        let found = if self.exact {
            symbols.find_exact(section, name)
        } else {
            symbols.find(section, name)?
        };
        let (own_name, start) = &symbols.sections[section as usize].own;
        match found.map(|index| &symbols.entry(index).state) {
            Some(State::Known(value)) => Ok(value.clone()),
            Some(State::Failed) => Err(Flaw::AlreadyReported),
            None if !self.exact && own_name.eq_ignore_ascii_case(name) => {
                Ok(Value::relative(*start))
            }
            _ => Err(Flaw::NoValue(section, name.into())),
        }
    }

    fn here(&self) -> Value {
        self.here.clone()
    }
}
