//! Finds misspelt directives and calls, which would otherwise pass for instructions.

use super::Expander;
use super::nesting::{Intruder, WrongClosing};
use crate::diagnostic::Fix;
use crate::expand::complaint::{Causality, Complaint};
use crate::expand::spelling::{best, distance, is_swapped, offer};
use crate::expand::syntax::Directive;
use crate::expand::{At, Destination, Field, Line};
use crate::text::clipped;
use rustc_hash::{FxHashMap, FxHashSet};

/// The search is spared for programs larger than students write.
const MOST_LINES: usize = 2_000;
const MOST_MACROS: usize = 100;

/// How many lines have each operation, in upper case.
type Operations = FxHashMap<String, usize>;

/// What to say of a line's operation.
struct Advice {
    line: u32,
    hint: String,
    fix: Option<Fix>,
}

impl Expander {
    pub(super) fn blame_misspellings(&mut self) {
        if self.record.source_lines.len() > MOST_LINES {
            return;
        }
        self.split_lines_not_reached();
        self.input.frame = None;
        if self.blame_closing_word() {
            return;
        }
        if self.record.diagnostics.has_errors() {
            if let Some(intruder) = self.intruder() {
                return self.blame_intruder(&intruder);
            }
            if let Some(closing) = self.wrong_closing() {
                return self.blame_wrong_closing(closing);
            }
        }
        let mut operations = Operations::default();
        for each in self.record.source_lines.iter().filter(|each| !each.is_prototype) {
            let word = self.record.field(&each.line, Field::Operation);
            *operations.entry(word.to_uppercase()).or_default() += 1;
        }
        let mut told = FxHashSet::default();
        for index in 0..self.record.source_lines.len() as u32 {
            let line = self.record.source_lines[index as usize].line;
            let word = self.record.field(&line, Field::Operation).to_owned();
            if !told.contains(&word)
                && let Some(advice) = self
                    .misspelt_prototype(&word, &operations)
                    .or_else(|| self.misspelt_operation(index))
            {
                self.tell(&word, advice);
                told.insert(word);
            }
        }
    }

    /// All that follows such a word is misread, so its messages take the place of the others.
    fn blame_intruder(&mut self, Intruder { word, places, meant }: &Intruder) {
        self.withdraw(|_| true);
        for &(line, field) in places {
            let message = format!("{} is not a directive, but one is missing here.", clipped(word));
            let mut complaint = Complaint::new(message).hint(offer(meant)).at(field);
            if let [only] = meant[..] {
                let text = self.record.field(&self.record.source_lines[line as usize].line, field);
                complaint = complaint.mend(text.split_whitespace().next().unwrap_or(word), only);
            }
            self.error_at(At::Source(line), complaint);
        }
    }

    fn blame_wrong_closing(&mut self, WrongClosing { opened, line, meant }: WrongClosing) {
        self.withdraw(|_| true);
        let [opening, closing] = [opened, line]
            .map(|at| self.record.field(&self.record.source_lines[at].line, Field::Operation));
        let opened = opened + 1;
        let complaint =
            Complaint::new(format!("{closing} cannot close the {opening} on line {opened}."))
                .hint(format!(
                    "Write {meant} here, unless it is line {opened} that has the wrong word."
                ))
                .mend(closing, meant)
                .at(Field::Operation);
        self.error_at(At::Source(line as u32), complaint);
    }

    /// Adds to what an assembler has said of the word, or else warns of it.
    fn tell(&mut self, word: &str, Advice { line, hint, fix }: Advice) {
        let at = At::Source(line);
        let span = self.record.place(at, None, Some(Field::Operation)).span;
        let told =
            |this: &Self| this.record.diagnostics.iter().position(|it| it.place.span == span);
        if told(self).is_none() {
            let message = format!(
                "{} is not a directive or a macro, so it is taken for an instruction.",
                clipped(word)
            );
            let complaint =
                Complaint::new(message).at(Field::Operation).causality(Causality::LateCause);
            // Symptoms may be errors, and only an error can stand in for those.
            match self.record.diagnostics.has_errors() {
                true => self.error_at(at, complaint),
                false => self.warn_at(at, None, complaint),
            }
        }
        if let Some(index) = told(self) {
            self.record.diagnostics.advise(index, hint, fix.into_iter().collect());
        }
    }

    /// Where several calls agree on a name and no line has the macro's own, the definition is wrong.
    fn misspelt_prototype(&self, word: &str, operations: &Operations) -> Option<Advice> {
        let lines_with = |word: &str| operations.get(&word.to_uppercase()).copied().unwrap_or(0);
        let name =
            self.names.get(word).filter(|it| it.built_in.is_none() && it.defined.is_none())?;
        let (call, _) = name.passed_through.filter(|_| lines_with(word) > 1)?;
        // Only SIC/XE's instructions are all known.
        let is_near = |name| match self.profile.has_sic_instructions {
            true => distance(word, name).is_some(),
            false => is_swapped(word, name),
        };
        let macros = self.record.macros.iter().take(MOST_MACROS);
        let mut near = macros.filter_map(|each| {
            let line = self.record.source_line_of(At::Definition(each.lines.start));
            let name = self.record.text(each.name);
            (lines_with(name) == 0 && is_near(name)).then_some((name, line))
        });
        let first = near.next()?;
        let (name, line) = near.all(|other| other == first).then_some(first)?;
        let mention = self.mentions_anywhere(name).find(|each| each.line == line);
        let (old, new, line) = (clipped(name), clipped(word), line + 1);
        Some(Advice {
            line: self.record.source_line_of(call),
            hint: format!("Is the {old} on line {line}, which nothing calls, a misspelt {new}?"),
            fix: self.respell(mention.as_slice(), word, format!("Write {new} on line {line}")),
        })
    }

    /// The instructions of other machines are not all known, so only a very close word counts.
    fn misspelt_operation(&self, index: u32) -> Option<Advice> {
        let source_line = &self.record.source_lines[index as usize];
        let word = self.unknown_operation(&source_line.line)?;
        let sets = self.record.field(&source_line.line, Field::Label).starts_with('&');
        let directives = self.profile.directives.iter();
        let directives = directives.filter(|(_, each)| sets || !matches!(each, Directive::Set(_)));
        // The SIC/XE assembler knows every operation, so it finds a misspelt call itself.
        let macros = self.record.macros.iter().take(MOST_MACROS);
        let macros = macros.filter(|_| self.profile.destination != Destination::Sic);
        let macros = macros.map(|each| self.record.text(each.name));
        let mut known = directives.map(|(known, _)| *known).chain(macros);
        let meant = known.find(|known| is_swapped(word, known));
        let meant = meant.or_else(|| self.misspelt_set(word).filter(|_| sets))?;
        let span = source_line.span_of(Some(Field::Operation));
        let fix = Fix::replacing(self.record.source(), span, word, meant);
        Some(Advice { line: index, hint: offer(&[meant]), fix })
    }

    /// After a label with `&`, a word such as `SETT` or `SETS` is hardly an instruction.
    fn misspelt_set(&self, word: &str) -> Option<&'static str> {
        let near = self.profile.directives.iter().filter_map(|&(known, directive)| {
            let is_longer = word.to_ascii_uppercase().starts_with(known);
            let is_set = matches!(directive, Directive::Set(_));
            Some((distance(word, known).filter(|_| is_set && is_longer)?, known))
        });
        match best(near)[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    pub(super) fn unknown_operation(&self, line: &Line) -> Option<&str> {
        let word = self.record.field(line, Field::Operation);
        (!word.is_empty() && !word.contains('&') && self.names.takes(word).is_none())
            .then_some(word)
    }
}
