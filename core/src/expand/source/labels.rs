//! Finds what tells labels from operations in the source as a whole: how it is indented, and
//! which words the operands need as labels.

use super::Expander;
use crate::expand::syntax::{Column, Directive, Takes, columns, operand, scan};
use crate::expand::{Field, limits};
use rustc_hash::{FxHashMap, FxHashSet};

/// The indentations of the statements.
#[derive(Clone, Copy, Default)]
pub struct Margins {
    least: usize,
    greatest: usize,
}

impl Margins {
    pub fn column(self, text: &str) -> Column {
        match scan::skip_blanks(text, 0) {
            0 if self.greatest > 0 => Column::Label,
            0 => Column::Unknown,
            indent if indent > self.least || self.least == self.greatest => Column::Operation,
            _ => Column::Unknown,
        }
    }
}

/// Each possible label, with the first line that starts with it and whether an operand names it.
type Candidates<'a> = FxHashMap<&'a str, (u32, bool)>;

impl Expander {
    pub(super) fn study_labels(&mut self) {
        let (mut least, mut greatest, mut candidates) = (usize::MAX, 0, Candidates::default());
        for (index, text) in self.statement_lines() {
            let indent = scan::skip_blanks(text, 0);
            (least, greatest) = (least.min(indent), greatest.max(indent));
            if let Some(word) = self.possible_label(text) {
                candidates.entry(word).or_insert((index, false));
            }
        }
        let margins = Margins { least, greatest };
        self.layout.labelled = self.lines_with_wanted_labels(candidates, margins);
        self.layout.margins = margins;
    }

    /// `end` alone, or the `SUB` of `SUB LDA N`, is a label if an operand names it and no other
    /// line defines it.
    fn lines_with_wanted_labels(
        &self,
        mut candidates: Candidates,
        margins: Margins,
    ) -> FxHashSet<u32> {
        if candidates.is_empty() {
            return FxHashSet::default();
        }
        for (_, text) in self.statement_lines() {
            if text.len() > limits::LINE_BYTES
                || !symbols(text).any(|word| candidates.contains_key(word))
            {
                continue;
            }
            let fields = self.syntax.split(text, margins.column(text), &self.names);
            candidates.remove(text[fields.get(Field::Label)].trim_end_matches(':'));
            // A call's argument may be the name of an operation.
            let takes = self.names.takes(text[fields.get(Field::Operation)].trim_matches('+'));
            if matches!(takes, Some(Takes::Operand | Takes::OptionalOperand | Takes::Data)) {
                let unquoted = text[fields.get(Field::Operand)].split('\'').next();
                for word in symbols(unquoted.unwrap_or_default()) {
                    if let Some((_, is_wanted)) = candidates.get_mut(word) {
                        *is_wanted = true;
                    }
                }
            }
        }
        candidates
            .into_values()
            .filter_map(|(index, is_wanted)| is_wanted.then_some(index))
            .collect()
    }

    /// The first word, if it stands alone or is an operation before a whole statement.
    #[inline(never)]
    fn possible_label<'a>(&self, text: &'a str) -> Option<&'a str> {
        if !self.profile.has_sic_instructions || text.len() > limits::LINE_BYTES {
            return None;
        }
        let first = columns::word(text, 0);
        let word = &text[first.clone()];
        let name = self.names.get(word);
        if name.is_some_and(|it| it.directive == Some(Directive::Macro) || it.as_macro.is_some()) {
            return None;
        }
        let (built_in, second) = (name.and_then(|it| it.built_in), columns::word(text, first.end));
        let is_possible = if second.is_empty() {
            built_in != Some(Takes::Nothing) && name.is_none_or(|it| it.directive.is_none())
        } else {
            let takes = built_in.and_then(|_| self.names.takes(&text[second.clone()]))?;
            if self.names.get(&text[second.clone()]).is_some_and(|it| it.directive.is_some()) {
                return None;
            }
            let next = columns::word(text, second.end);
            let is_condition = built_in == Some(Takes::Expression)
                && operand::starts_with_operator(text, next.start);
            !is_condition && (takes == Takes::Nothing || !next.is_empty())
        };
        (is_possible && scan::is_name(word)).then_some(word)
    }
}

fn symbols(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter))
}
