//! Keeps a check's labels out of the way of a student's own, who cannot know them beforehand.
//! It is the check that gives way, so that the answer's lines stay as they were typed.

use super::answer::{Answer, Joined, expand};
use super::words::{renamed, words};
use super::{Challenge, Check};
use crate::expand::{Expansion, Field, SourceLine};
use crate::isa::{self, Form, Register};
use crate::text::clipped;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// The names that a challenge gives a macro to use, in capitals.
pub(super) struct Given {
    /// What the starter defines, and what its macros or the solution's spell out.
    in_code: FxHashSet<String>,
    /// As they are written, so that the word “wait” is not the label `WAIT`.
    in_task: FxHashSet<String>,
}

/// What a check's labels are called instead, by their names in capitals: `TEMP2` for `TEMP`.
pub(super) struct NewNames(BTreeMap<String, String>);

impl Given {
    pub fn by(challenge: &Challenge) -> Self {
        let starter = challenge.read(&challenge.starter.source);
        let solution = challenge.read(challenge.solution.as_deref().unwrap_or_default());
        let spelt = [&starter, &solution].into_iter().flat_map(Answer::names_in_definitions);
        let prose = challenge.task.split('`').zip([false, true].into_iter().cycle());
        let in_task = prose.flat_map(|(text, is_code)| {
            words(text).map(move |word| if is_code { word.to_uppercase() } else { word.into() })
        });
        Self {
            in_code: spelt.chain(starter.labels().cloned()).collect(),
            in_task: in_task.collect(),
        }
    }

    /// None if the answer needs no label of its own that the check has too.
    pub fn new_names(&self, answer: &Answer, check: &Check, joined: &Joined) -> Option<NewNames> {
        let written: FxHashSet<String> =
            words(&check.program.source).map(str::to_uppercase).collect();
        let mut both = joined.labels();
        both.retain(|label| written.contains(label) && answer.defines(label));
        let (arguments, data) = (joined.arguments_of_check(), joined.data_of_check());
        let is_given = |label: &&String| {
            // A task also names the arguments of its sample call, which are no part of a macro.
            let is_named = self.in_task.contains(*label) && !arguments.contains(*label);
            let is_alike = !(data.contains(*label) && answer.labels_an_instruction(label));
            (is_named || self.in_code.contains(*label)) && is_alike
        };
        let needed = answer.needed_labels(joined, &both.iter().filter(is_given).cloned().collect());
        let mut clashing: Vec<_> = both.intersection(&needed).cloned().collect();
        clashing.sort();
        // What an earlier check left in the answer is not needed, so the same name is chosen again.
        let mut used = written;
        used.extend(needed.into_iter().chain(answer.names_in_definitions()));
        let pairs = clashing.into_iter().filter_map(|old| {
            let new = (2..u32::MAX).map(|n| format!("{old}{n}")).find(|new| !used.contains(new))?;
            used.insert(new.clone());
            Some((old, new))
        });
        Some(NewNames(pairs.collect())).filter(|names| !names.0.is_empty())
    }
}

impl NewNames {
    /// `joined` has the check's lines as they are read.
    pub fn apply(&self, check: &Check, joined: &Joined) -> Check {
        let mut check = check.clone();
        let lines = joined.lines_of_check().map(|line| self.in_line(&joined.expansion, line));
        check.program.source = lines.map(|line| line + "\n").collect();
        if let Some(wanted) = &mut check.expands_to {
            let (record, _) = expand(wanted, joined.expansion.options);
            let lines = record.source_lines.iter().map(|line| self.in_line(&record, line) + "\n");
            *wanted = lines.collect();
        }
        for (_, condition) in &mut check.ends_with {
            // In a condition, a register hides a label.
            *condition = renamed(condition, |before, name, _| {
                self.0.get(name).filter(|_| before == "#" || Register::named(name).is_none())
            });
        }
        check
    }

    /// For the end of a failure, which may speak of the new names.
    pub fn note(&self) -> String {
        let notes = self.0.iter().take(3).map(|(old, new)| {
            let [old, new] = [old, new].map(|name| clipped(name));
            format!(" You have your own {old}, so the check's is called {new} here.")
        });
        notes.collect()
    }

    fn in_line(&self, record: &Expansion, line: &SourceLine) -> String {
        let mut text = record.text(line.line.text).to_owned();
        let instruction =
            isa::instruction(record.field(&line.line, Field::Operation).trim_start_matches('+'));
        let takes_registers = instruction.is_some_and(|it| it.form != Form::Memory);
        for field in [Field::Operand, Field::Label] {
            let old = record.field(&line.line, field);
            let new = renamed(old, |before, name, after| {
                let is_register = takes_registers && Register::named(name).is_some()
                    || before == "," && name == "X";
                let is_label = field == Field::Label || instruction.is_none() || !is_register;
                let is_keyword = after.starts_with('=');
                self.0.get(name).filter(|_| is_label && !is_keyword)
            });
            // Blanks make room for a longer name, so that the columns stay in line.
            let (range, longer) =
                (line.line.fields.get(field), new.len().saturating_sub(old.len()));
            let blanks = text[range.end..].bytes().take_while(|byte| *byte == b' ').count();
            text.replace_range(range.start..range.end + longer.min(blanks.saturating_sub(2)), &new);
        }
        text
    }
}
