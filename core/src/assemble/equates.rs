//! Settling the `EQU`s that refer forward. A chain may be of any length, so nothing here recurses.

use super::expression::evaluate;
use super::flaw::{Flaw, Flaws, flaw};
use super::symbols::{State, Symbols};
use super::token;
use crate::expand::{Field, OutputId};
use crate::text::clipped;
use rustc_hash::FxHashSet;

impl Symbols {
    /// Once every name is defined: gives each waiting symbol its value or its error.
    pub fn settle_all(&mut self, flaws: &mut Flaws) {
        let waiting = (0..self.entries.len() as u32).filter(|index| self.is_waiting(*index));
        self.settle(waiting.rev().collect(), |line, flaw| {
            flaws.error(line, Field::Operand, flaw);
            true
        });
    }

    /// During pass 1: tries to settle what the expression needs, and says whether that worked.
    pub fn settle_for(&mut self, section: u32, expression: &str) -> bool {
        self.settle(self.awaited(section, expression).collect(), |_, _| false)
    }

    /// A depth-first walk. `give_up` hears of each flaw: true marks that symbol as failed and goes
    /// on, and false ends the walk.
    fn settle(
        &mut self,
        mut stack: Vec<u32>,
        mut give_up: impl FnMut(OutputId, Flaw) -> bool,
    ) -> bool {
        let mut open = FxHashSet::default();
        while let Some(&index) = stack.last() {
            let entry = self.entry(index);
            let (section, line) = (entry.symbol.section, entry.symbol.line);
            let State::Waiting(waiting) = &entry.state else {
                stack.pop();
                continue;
            };
            let (operand, here) = &**waiting;
            let first_visit = open.insert(index);
            let mut awaited = self.awaited(section, operand).peekable();
            let circle = self.awaited(section, operand).find(|other| open.contains(other));
            let result = match circle {
                Some(other) => Err(self.circle(index, other)),
                None if first_visit && awaited.peek().is_some() => {
                    stack.extend(awaited);
                    continue;
                }
                None => evaluate(operand, &self.view(section, here.clone())),
            };
            drop(awaited);
            self.entries[index as usize].state = match result.map_err(|flaw| give_up(line, flaw)) {
                Ok(value) => State::Known(value),
                Err(true) => State::Failed,
                Err(false) => return false,
            };
        }
        true
    }

    fn is_waiting(&self, index: u32) -> bool {
        matches!(self.entry(index).state, State::Waiting(_))
    }

    fn awaited(&self, section: u32, expression: &str) -> impl Iterator<Item = u32> {
        let found =
            token::names(expression).filter_map(move |name| self.find(section, name).ok()?);
        found.filter(|index| self.is_waiting(*index))
    }

    fn circle(&self, index: u32, other: u32) -> Flaw {
        let [name, other_name] = [index, other].map(|row| clipped(&self.entry(row).symbol.name));
        let message = if index == other {
            format!("{name} is defined in terms of itself.")
        } else {
            format!("{name} is defined in terms of {other_name}, which in turn needs {name}.")
        };
        flaw(message, "Break the circle with a number or a label. For a counter, use &NAME SET.")
    }
}
