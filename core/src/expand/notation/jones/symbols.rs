//! The symbol table, over both passes.

use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::line::Field;
use crate::expand::spelling::{best, distance, is_same_series, offer};
use crate::expand::syntax::scan;
use crate::text::clipped;
use rustc_hash::FxHashMap;

/// No more messages than this are kept, so later names are not worth a search.
const MOST_SEARCHES: usize = 100;

/// What `TYP` gives, since nothing here is relocatable.
pub const ABSOLUTE: i64 = 0;

/// Generated labels have a `$`, so that they meet none of the user's.
pub fn symbol_end(text: &str) -> usize {
    text.find(|letter: char| !letter.is_alphanumeric() && !"_$".contains(letter))
        .unwrap_or(text.len())
}

#[derive(Default)]
pub struct Symbols {
    /// By name, in upper case.
    symbols: FxHashMap<String, Symbol>,
    is_second_pass: bool,
    /// Whether the expression being worked out has used a value that the first pass lacks.
    has_guessed: bool,
    /// How many different names the second pass has found undefined.
    undefined_names: usize,
}

#[derive(Clone, Copy, Default)]
struct Symbol {
    /// In this pass.
    value: Option<i64>,
    is_label: bool,
    is_used: bool,
    /// Its value rests on a forward reference, as in `A = B` above `B:`. The first pass then has no
    /// true value for a use of `A` further up.
    is_guess: bool,
    /// What the first pass ended with.
    earlier: Option<Earlier>,
}

#[derive(Clone, Copy)]
enum Earlier {
    Value(i64),
    Guess,
}

impl Symbols {
    pub fn value_of(&self, name: &str) -> Option<i64> {
        self.symbols.get(&name.to_uppercase())?.value
    }

    /// Whether the name has been used in this pass, and is yet to be defined.
    pub fn is_forward(&self, name: &str) -> bool {
        self.symbols.get(&name.to_uppercase()).is_some_and(|it| it.is_used && it.value.is_none())
    }

    pub fn start_expression(&mut self) {
        self.has_guessed = false;
    }

    pub fn start_second_pass(&mut self) {
        self.is_second_pass = true;
        for symbol in self.symbols.values_mut() {
            let known =
                |value| if symbol.is_guess { Earlier::Guess } else { Earlier::Value(value) };
            *symbol = Symbol { earlier: symbol.value.map(known), ..Symbol::default() };
        }
    }

    /// `NAME = …`, given what its expression has just come to.
    pub fn assign(&mut self, name: &str, value: Outcome<i64>) -> Outcome<()> {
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

    pub fn define_label(&mut self, name: &str, location: i64) -> Outcome<()> {
        let shown = clipped(name);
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

    /// The value of a name in an expression.
    pub fn read(&mut self, name: &str) -> Outcome<i64> {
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

    fn symbol_named(&mut self, name: &str) -> Outcome<&mut Symbol> {
        if !scan::starts_name(name) || symbol_end(name) != name.len() {
            return Err(Complaint::new(format!("'{}' cannot be a symbol.", clipped(name)))
                .hint("A symbol is a letter followed by letters and digits.")
                .at(Field::Label));
        }
        Ok(self.symbols.entry(name.to_uppercase()).or_default())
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
