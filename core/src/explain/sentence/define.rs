//! The sentences for storing a definition.

use super::{listed, statement};
use crate::expand::{Algorithm, At, Mode};
use crate::explain::algorithm::Cue;
use crate::explain::pieces::definition_pieces;
use crate::explain::{Book, Moment};

impl Moment<'_> {
    pub(super) fn define(&self, row: u32) -> String {
        let record = self.record;
        let (earlier, later) = record.macros.split_at(row as usize);
        let replaces = earlier.iter().rev().any(|old| {
            old.replaced.is_some_and(|step| step >= self.step)
                && record.text(old.name).eq_ignore_ascii_case(record.text(later[0].name))
        });
        let cause = match self.word().as_str() {
            "MACRO" => "MACRO starts a definition",
            _ => "The prototype names the macro",
        };
        format!(
            "{cause}, so DEFINE enters {} in {}{}.",
            self.quote(later[0].name),
            self.vocabulary().names,
            match (replaces, self.algorithm()) {
                (false, _) => "",
                (true, Algorithm::TwoPass) =>
                    ", and pass 2 will never use the earlier macro of that name",
                (true, _) => ", to replace the earlier macro of that name",
            }
        )
    }

    pub(super) fn store(&self, row: u32) -> String {
        let record = self.record;
        let stored = &record.definitions[row as usize];
        let owner = &record.macros[stored.owner as usize];
        let (counter, closing) = (self.vocabulary().level, self.closing_word());
        let (level, name) = (stored.level, self.quote(owner.name));
        let (what, effect) = match self.cue() {
            Cue::StorePrototype if !self.stores_prototype() => {
                let declared = owner.parameters.iter().filter(|each| each.mode != Mode::Fresh);
                return match listed(declared.map(|each| self.quote(each.name))) {
                    names if names.is_empty() => {
                        format!("{name} has no parameters to list, and {counter} is {level}.")
                    }
                    names => format!("DEFINE lists {names} for {name}, and {counter} is {level}."),
                };
            }
            Cue::StorePrototype => {
                (format!("the prototype of {name}"), format!(", and {counter} is {level}"))
            }
            Cue::StoreMacro => {
                ("an inner MACRO".to_owned(), format!(", and {counter} rises to {level}"))
            }
            Cue::StoreMend if level > 0 => (
                format!("an inner {closing}"),
                format!(", and {counter} falls to {level}, so {name} goes on"),
            ),
            Cue::StoreMend => (self.word(), format!(", and {counter} falls to 0")),
            _ => {
                let pieces = definition_pieces(record, row);
                let changes = listed(pieces.iter().filter_map(|piece| {
                    let slot = usize::from(piece.slot()?);
                    let name = self.quote(owner.parameters.get(slot)?.name);
                    Some(format!("{} for {name}", self.style.parameter(owner, slot)))
                }));
                let effect = if changes.is_empty() { changes } else { format!(", with {changes}") };
                let what = statement(record, &stored.line);
                (if what.is_empty() { "a comment".to_owned() } else { what }, effect)
            }
        };
        let place = match self.style.book {
            Book::Jones => format!("at byte {} of the string pool", self.definition_number(row)),
            _ => format!("as {}", self.place(At::Definition(row))),
        };
        format!("DEFINE stores {what} {place}{effect}.")
    }

    pub(super) fn end_define(&self, row: u32) -> String {
        let defined = &self.record.macros[row as usize];
        let (name, table) = (self.quote(defined.name), self.vocabulary().names);
        match self.style.book {
            Book::Beck | Book::Jones => {
                format!("{name} is now defined, and {table} points at {}.", self.extent(defined))
            }
            _ => format!(
                "{name} is now defined, and {table} points at {}.",
                self.place(At::Definition(defined.lines.start))
            ),
        }
    }
}
