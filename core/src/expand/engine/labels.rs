//! Finds labels that look like operations, by the operands that need them.

use super::Expander;
use crate::expand::syntax::{Takes, columns, scan};
use crate::expand::{Field, Target, limits};
use rustc_hash::{FxHashMap, FxHashSet};

impl Expander {
    /// `end` alone, or the `SUB` of `SUB LDA N`, is a label if an operand names it and no other
    /// line defines it.
    pub(super) fn lines_with_wanted_labels(&self) -> FxHashSet<u32> {
        if self.profile.target != Target::Sic {
            return FxHashSet::default();
        }
        let lines = self.record.source_lines.iter().map(|line| self.record.text(line.line.text));
        let lines = lines
            .zip(0..)
            .filter(|(text, _)| text.len() <= limits::LINE_BYTES && !self.is_comment(text));
        let mut candidates = FxHashMap::default();
        for (text, index) in lines.clone() {
            if let Some(word) = self.possible_label(text) {
                candidates.entry(word).or_insert((index, false));
            }
        }
        if candidates.is_empty() {
            return FxHashSet::default();
        }
        for (text, _) in lines {
            if !symbols(text).any(|word| candidates.contains_key(word)) {
                continue;
            }
            let fields = self.syntax.split(text, self.layout.column(text), &self.names);
            candidates.remove(text[fields.get(Field::Label)].trim_end_matches(':'));
            // A call's argument may be the name of an operation.
            let takes = self.names.takes(text[fields.get(Field::Operation)].trim_matches('+'));
            if matches!(takes, Some(Takes::Operand | Takes::OptionalOperand | Takes::Data)) {
                let unquoted = text[fields.get(Field::Operand)].split('\'').next();
                for word in symbols(unquoted.unwrap_or_default()) {
                    candidates.entry(word).and_modify(|(_, is_wanted)| *is_wanted = true);
                }
            }
        }
        candidates
            .into_values()
            .filter_map(|(index, is_wanted)| is_wanted.then_some(index))
            .collect()
    }

    /// The first word, if it stands alone or is an instruction before a whole statement.
    fn possible_label<'a>(&self, text: &'a str) -> Option<&'a str> {
        let first = columns::word(text, 0);
        let (word, second) = (&text[first.clone()], columns::word(text, first.end));
        let is_possible = if second.is_empty() {
            self.names.takes(word) != Some(Takes::Nothing)
        } else {
            let takes = self.names.takes(text[second.clone()].trim_start_matches('+'))?;
            self.names.takes(word).is_some()
                && (takes == Takes::Nothing || !columns::word(text, second.end).is_empty())
        };
        let is_taken = || {
            self.names.get(word).is_some_and(|it| it.directive.is_some() || it.as_macro.is_some())
        };
        (is_possible && scan::is_name(word) && !is_taken()).then_some(word)
    }
}

fn symbols(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter))
}
