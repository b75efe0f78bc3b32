//! The assembler itself: `B`, `W`, labels, definitions and the location counter.

use super::terms::{GRAMMAR, symbol_end};
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::expression::Expression;
use crate::expand::syntax::scan;
use crate::expand::{Field, Host, Statement};
use crate::text::clipped;
use rustc_hash::FxHashMap;

const MEMORY_SIZE: i64 = 1 << 16;

#[derive(Default)]
pub struct Assembler {
    pub(super) location: i64,
    pub(super) symbols: FxHashMap<String, Symbol>,
    pub(super) is_second_pass: bool,
    /// Whether the expression being worked out has used a value that the first pass lacks.
    pub(super) has_guessed: bool,
    /// How many different names the second pass has found undefined.
    pub(super) undefined_names: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Symbol {
    /// In this pass.
    pub value: Option<i64>,
    pub is_label: bool,
    pub is_used: bool,
    /// Its value rests on a forward reference, so it cannot serve another.
    pub is_guess: bool,
    /// What the first pass ended with.
    pub earlier: Option<Earlier>,
}

#[derive(Clone, Copy)]
pub enum Earlier {
    Value(i64),
    Guess,
}

impl Host for Assembler {
    fn read(&mut self, statement: Statement, code: &mut Vec<u8>) -> Outcome<()> {
        let Statement { label, operation, operand, .. } = statement;
        if operation == "=" {
            return self.assign(label, operand);
        }
        // The bytes are placed even after a mistake in the label, so that later addresses hold.
        let labelled = if label.is_empty() { Ok(()) } else { self.define_label(label) };
        match operation {
            "" => Ok(()),
            "B" | "b" => self.store(operand, 1, code),
            "W" | "w" => self.store(operand, 2, code),
            _ => Err(unknown_operation(operation)),
        }
        .and(labelled)
    }

    fn location(&self) -> Option<u32> {
        Some(self.location as u32)
    }

    fn value_of(&mut self, name: &str) -> Option<i64> {
        self.symbols.get(&name.to_uppercase())?.value
    }

    fn evaluate(&mut self, expression: &str) -> Outcome<i64> {
        self.has_guessed = false;
        let mut term = |rest: &str, is_live| self.term(rest, is_live);
        Expression::of_numbers(expression, &GRAMMAR, &mut term).number()
    }

    fn start_second_pass(&mut self) {
        (self.location, self.is_second_pass) = (0, true);
        for symbol in self.symbols.values_mut() {
            let known =
                |value| if symbol.is_guess { Earlier::Guess } else { Earlier::Value(value) };
            *symbol = Symbol { earlier: symbol.value.map(known), ..Symbol::default() };
        }
    }
}

impl Assembler {
    fn assign(&mut self, name: &str, expression: &str) -> Outcome<()> {
        let value = self.evaluate(expression);
        if name == "." {
            return self.move_to(value?);
        }
        let is_guess = self.has_guessed;
        let symbol = self.symbol_named(name)?;
        if symbol.is_label {
            return Err(Complaint::new(format!(
                "{} is a label, so = cannot change it.",
                clipped(name)
            ))
            .hint("Use another name for this value.")
            .at(Field::Label));
        }
        // After a mistake it still gets a value, so that its uses are not reported too.
        (symbol.value, symbol.is_guess) = (Some(*value.as_ref().unwrap_or(&0)), is_guess);
        value.map(drop)
    }

    fn move_to(&mut self, address: i64) -> Outcome<()> {
        if (0..=MEMORY_SIZE).contains(&address) {
            self.location = address;
            return Ok(());
        }
        Err(Complaint::new(format!("The location counter cannot be {address}."))
            .hint("Addresses run from 0 to 65,535, since a word has two bytes.")
            .at(Field::Operand))
    }

    fn define_label(&mut self, name: &str) -> Outcome<()> {
        let (location, shown) = (self.location, clipped(name));
        let symbol = self.symbol_named(name)?;
        if symbol.value.is_some() {
            return Err(Complaint::new(format!("{shown} is already defined."))
                .hint(format!("Rename one of the two. In a macro, a parameter ?{shown} gives each call a label of its own."))
                .at(Field::Label));
        }
        (symbol.value, symbol.is_label) = (Some(location), true);
        match symbol.earlier {
            Some(Earlier::Value(earlier)) if earlier != location && symbol.is_used => {
                Err(Complaint::new(format!("{shown} was {earlier} in the first pass, but is {location} in the second."))
                    .hint("Something above it depends on a forward reference. Define that symbol before it is used.")
                    .at(Field::Label))
            }
            _ => Ok(()),
        }
    }

    fn symbol_named(&mut self, name: &str) -> Outcome<&mut Symbol> {
        if !scan::starts_name(name) || symbol_end(name) != name.len() {
            return Err(Complaint::new(format!("'{}' cannot be a symbol.", clipped(name)))
                .hint("A symbol is a letter followed by letters and digits.")
                .at(Field::Label));
        }
        Ok(self.symbols.entry(name.to_uppercase()).or_default())
    }

    fn store(&mut self, operand: &str, size: usize, code: &mut Vec<u8>) -> Outcome<()> {
        let (start, mut outcome) = (code.len(), Ok(()));
        let parts = scan::between_commas(operand).chain(operand.is_empty().then_some(0..0));
        for text in parts.map(|part| &operand[part]) {
            if let Some(letters) = string(text).filter(|_| size == 1) {
                code.extend(letters.bytes());
                continue;
            }
            let value = self.evaluate(text).and_then(|value| fitted(value, size));
            code.extend(&value.as_ref().unwrap_or(&0).to_le_bytes()[..size]);
            outcome = outcome.and(value.map(drop));
        }
        let end = self.location + (code.len() - start) as i64;
        if end > MEMORY_SIZE {
            code.truncate(start);
            return Err(Complaint::new("This lies past the last address, 65,535.")
                .hint("Make the program smaller, or set . to a lower address."));
        }
        self.location = end;
        outcome
    }
}

fn string(text: &str) -> Option<&str> {
    let is_whole = !text.is_empty() && scan::after_quote(text, 0) == Some(text.len());
    text.get(1..text.len().checked_sub(1)?).filter(|letters| is_whole && !letters.is_empty())
}

fn fitted(value: i64, size: usize) -> Outcome<i64> {
    let (range, unit, hint) = match size {
        1 => (-128..=255, "byte", "A byte holds -128 to 255. W stores two bytes."),
        _ => (-32_768..=65_535, "word", "A word holds -32,768 to 65,535."),
    };
    let complaint = || Complaint::new(format!("{value} does not fit in a {unit}.")).hint(hint);
    Some(value).filter(|value| range.contains(value)).ok_or_else(|| complaint().at(Field::Operand))
}

fn unknown_operation(word: &str) -> Box<Complaint> {
    if matches!(word, "." | "*" | "#" | "//") {
        return Complaint::new(format!("{word} does not start a comment in this notation."))
            .hint("Start each comment with a semicolon.")
            .at(Field::Operation)
            .causality(Causality::Shared);
    }
    let word = clipped(word);
    Complaint::new(format!("{word} is not B, W or a macro defined above."))
        .hint(format!("If it is a label, write {word}: with a colon."))
        .at(Field::Operation)
}
