//! Warnings about programs that are legal but almost surely not what was meant.

use super::Expander;
use crate::expand::problem::Problem;
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{At, Field, Line, Mode, Origin, Passed};
use crate::text::clipped;

/// These searches are spared for definitions larger than students write.
const MOST_SEARCHED: usize = 400;

impl Expander {
    /// A parameter that is never used, while its name without `&` is.
    pub(super) fn warn_of_forgotten_ampersands(&mut self, row: u32) {
        let (record, defined) = (&self.record, &self.record.macros[row as usize]);
        if defined.lines.len() > MOST_SEARCHED || self.profile.is_textual() {
            return;
        }
        let body = || {
            (defined.lines.start + 1..defined.lines.end)
                .map(|row| (row, &record.definitions[row as usize]))
        };
        let is_used = |index: usize| {
            body().any(|(_, each)| {
                record
                    .marks(each.line.marks)
                    .iter()
                    .any(|mark| mark.origin == Origin::Argument(index as u16))
            })
        };
        let unused = defined
            .parameters
            .iter()
            .enumerate()
            .take(32)
            .filter(|(index, each)| each.mode == Mode::Text && !is_used(*index));
        let names = unused.filter_map(|(_, each)| record.text(each.name).strip_prefix('&'));
        // A single letter is more likely a register.
        let found = names.filter(|name| name.len() > 1).filter_map(|name| {
            body().filter(|(_, each)| each.level == 1).find_map(|(row, each)| {
                let is_directive = self
                    .names
                    .get(record.field(&each.line, Field::Operation))
                    .is_some_and(|name| name.directive.is_some());
                let mut words = record
                    .field(&each.line, Field::Operand)
                    .split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter));
                words
                    .find(|word| !is_directive && word.eq_ignore_ascii_case(name))
                    .map(|word| (row, clipped(word)))
            })
        });
        for (row, word) in found.collect::<Vec<_>>() {
            let problem =
                Problem::new(format!("{word} has no &, and the parameter &{word} is never used."))
                    .hint(format!("Write &{word} for the argument."))
                    .mend(&word, format!("&{word}"));
            self.warn_at(At::Definition(row), self.input.frame, *problem.at(Field::Operand));
        }
    }

    /// A stray blank in a prototype makes a remark of the parameters after it.
    pub(super) fn warn_of_broken_prototype(&mut self, line: &Line) {
        let remark = self.record.field(line, Field::Remark);
        let first_part = remark.split('&').next().unwrap_or_default().trim_end();
        if first_part.ends_with(',')
            && !first_part.contains(' ')
            && remark.contains('&')
            && !remark.starts_with([';', '.'])
        {
            let message =
                format!("A blank ends the parameters, so {} is read as a remark.", clipped(remark));
            self.warn(*Problem::new(message).hint("Remove the blank before it.").at(Field::Remark));
        }
    }

    /// `SWAP P Q`, where the remark has a word for each argument that is missing.
    pub(super) fn warn_of_missing_commas(&mut self, line: &Line, first_argument: usize) {
        let (operand, remark) = (line.fields.get(Field::Operand), line.fields.get(Field::Remark));
        if operand.is_empty()
            || remark.is_empty()
            || remark.start != operand.end + 1
            || self.profile.is_textual()
        {
            return;
        }
        let (text, arguments) =
            (self.record.text(line.text), &self.record.arguments[first_argument..]);
        let given = arguments
            .iter()
            .rposition(|each| each.passed == Passed::ByPosition)
            .map_or(0, |last| last + 1);
        let missing =
            arguments[given..].iter().take_while(|each| each.passed == Passed::Omitted).count();
        let words: Vec<&str> = text[remark.clone()].split(' ').take(missing + 1).collect();
        let is_argument =
            |word: &&str| scan::name_end(bare(word.trim_start_matches(['#', '=', '@'])), 0) > 0;
        if given == 0
            || words.len() > missing
            || text.as_bytes()[operand.end] != b' '
            || !words.iter().all(is_argument)
        {
            return;
        }
        let (written, meant) = (
            &text[operand.start..remark.end],
            format!("{},{}", &text[operand.clone()], words.join(",")),
        );
        let problem = Problem::new(format!(
            "{} is read as a remark, so this call lacks an argument.",
            clipped(&text[remark])
        ))
        .hint(format!("The prototype has commas, so the call needs them too: {}.", clipped(&meant)))
        .mend(written, meant);
        self.warn(*problem);
    }
}
