//! Finds what tells labels from operations in the source as a whole: how it is indented, and
//! which words the operands need as labels.

use super::lines::Lines;
use crate::expand::directive::{Directive, Takes};
use crate::expand::limits;
use crate::expand::line::Field;
use crate::expand::names::Names;
use crate::expand::syntax::{Column, Syntax, columns, is_comment_line, operand, scan};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Labels {
    /// The least and the greatest indentation of a statement.
    least: usize,
    greatest: usize,
    /// The lines whose first word is a label, whatever its column and spelling suggest.
    needed: FxHashSet<u32>,
}

/// Each possible label, with the first line that starts with it and whether an operand names it.
type Candidates<'a> = FxHashMap<&'a str, (u32, bool)>;

impl Labels {
    pub fn of(lines: &Lines, syntax: &dyn Syntax, names: &Names) -> Self {
        let (mut least, mut greatest, mut candidates) = (usize::MAX, 0, Candidates::default());
        let knows_instructions = syntax.profile().has_sic_instructions;
        for (index, text) in statements(lines, syntax) {
            let indent = scan::skip_blanks(text, 0);
            (least, greatest) = (least.min(indent), greatest.max(indent));
            if knows_instructions && let Some(word) = possible_label(text, names) {
                candidates.entry(word).or_insert((index, false));
            }
        }
        let mut labels = Self { least, greatest, needed: FxHashSet::default() };
        if !candidates.is_empty() {
            labels.needed = labels.find_needed(candidates, lines, syntax, names);
        }
        labels
    }

    pub fn is_needed_on(&self, line: u32) -> bool {
        self.needed.contains(&line)
    }

    /// What a line's indentation says about its first word.
    pub fn column(&self, text: &str) -> Column {
        match scan::skip_blanks(text, 0) {
            0 if self.greatest > 0 => Column::Label,
            0 => Column::Unknown,
            indent if indent > self.least || self.least == self.greatest => Column::Operation,
            _ => Column::Unknown,
        }
    }

    /// `end` alone, or the `SUB` of `SUB LDA N`, is a label if an operand names it and no other
    /// line defines it.
    fn find_needed(
        &self,
        mut candidates: Candidates,
        lines: &Lines,
        syntax: &dyn Syntax,
        names: &Names,
    ) -> FxHashSet<u32> {
        for (_, text) in statements(lines, syntax) {
            if text.len() > limits::LINE_BYTES
                || !symbols(text).any(|word| candidates.contains_key(word))
            {
                continue;
            }
            let fields = syntax.split(text, self.column(text), names);
            candidates.remove(text[fields.get(Field::Label)].trim_end_matches(':'));
            // Calls do not count: `TWICE SUB` may well pass the operation.
            let takes = names.takes(text[fields.get(Field::Operation)].trim_matches('+'));
            if matches!(takes, Some(Takes::Operand | Takes::OptionalOperand | Takes::Data)) {
                let unquoted = text[fields.get(Field::Operand)].split('\'').next();
                for word in symbols(unquoted.unwrap_or_default()) {
                    if let Some((_, is_named)) = candidates.get_mut(word) {
                        *is_named = true;
                    }
                }
            }
        }
        candidates.into_values().filter_map(|(index, is_named)| is_named.then_some(index)).collect()
    }
}

fn statements<'a>(lines: &'a Lines, syntax: &dyn Syntax) -> impl Iterator<Item = (u32, &'a str)> {
    (0..).zip(lines.texts()).filter(|(_, text)| !is_comment_line(syntax, text))
}

/// The first word, if it stands alone or is an operation before a whole statement.
fn possible_label<'a>(text: &'a str, names: &Names) -> Option<&'a str> {
    if text.len() > limits::LINE_BYTES {
        return None;
    }
    let first = columns::word(text, 0);
    let word = &text[first.clone()];
    let name = names.get(word);
    if name.is_some_and(|it| it.directive == Some(Directive::Macro) || it.as_macro.is_some()) {
        return None;
    }
    let (built_in, second) = (name.and_then(|it| it.built_in), columns::word(text, first.end));
    let is_possible = if second.is_empty() {
        built_in != Some(Takes::Nothing) && name.is_none_or(|it| it.directive.is_none())
    } else {
        let takes = built_in.and_then(|_| names.takes(&text[second.clone()]))?;
        if names.directive(&text[second.clone()]).is_some() {
            return None;
        }
        let next = columns::word(text, second.end);
        let is_condition =
            built_in == Some(Takes::Expression) && operand::starts_with_operator(text, next.start);
        !is_condition && (takes == Takes::Nothing || !next.is_empty())
    };
    (is_possible && scan::is_name(word)).then_some(word)
}

fn symbols(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter))
}
