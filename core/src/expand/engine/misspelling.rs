//! Finds misspelt directives and calls, which would otherwise pass for instructions.

use super::Expander;
use crate::diagnostic::Fix;
use crate::expand::problem::{Problem, Role};
use crate::expand::syntax::Directive;
use crate::expand::{At, Field, Line, Target};
use crate::text::{clipped, nearest};
use rustc_hash::FxHashSet;

/// The search is spared for programs larger than students write.
const MOST_LINES: usize = 2_000;

struct Misspelling {
    line: u32,
    field: Field,
    written: String,
    meant: String,
}

impl Misspelling {
    fn hint(&self) -> String {
        format!("Did you mean {}?", clipped(&self.meant))
    }

    fn problem(&self, complaint: &str) -> Box<Problem> {
        let problem = Problem::new(format!("{} {complaint}.", clipped(&self.written)));
        problem.hint(self.hint()).mend(&self.written, &self.meant).at(self.field)
    }
}

impl Expander {
    pub(super) fn blame_misspellings(&mut self) {
        if self.record.source_lines.len() > MOST_LINES {
            return;
        }
        self.split_lines_not_reached();
        self.input.frame = None;
        if let Some(found) = self.misspelt_end().filter(|_| self.record.diagnostics.has_errors()) {
            // All that follows such a word is misread, so one message takes the place of the others.
            self.withdraw(|_| true);
            let problem = found.problem("is not a directive, but one is missing here");
            return self.error_at(At::Source(found.line), problem);
        }
        let mut told = FxHashSet::default();
        for line in 0..self.record.source_lines.len() as u32 {
            if let Some(found) = self.misspelt_operation(line)
                && told.insert(found.written.clone())
            {
                self.tell(&found);
            }
        }
    }

    /// Adds to what an assembler has said of the word, or else warns of it.
    fn tell(&mut self, found: &Misspelling) {
        let at = At::Source(found.line);
        let span = self.record.place(at, None, Some(found.field)).span;
        if let Some(index) = self.record.diagnostics.iter().position(|told| told.place.span == span)
        {
            let fix = Fix::replacing(self.record.source(), span, &found.written, &found.meant);
            return self.record.diagnostics.advise(index, found.hint(), fix);
        }
        let problem =
            found.problem("is not a directive or a macro, so it is taken for an instruction");
        // Symptoms may be errors, and only an error can stand in for those.
        match self.record.diagnostics.has_errors() {
            true => self.error_at(at, problem.role(Role::LateCause)),
            false => self.warn_at(at, None, problem.role(Role::LateCause)),
        }
    }

    /// The one unknown word whose right spelling would give every opening word its close.
    fn misspelt_end(&self) -> Option<Misspelling> {
        let lines = || self.record.source_lines.iter().map(|each| &each.line);
        let directives = lines().filter_map(|line| {
            self.names.get(self.record.field(line, Field::Operation))?.directive
        });
        let open = directives.map(nesting).fold((0, 0), |sum, by| (sum.0 + by.0, sum.1 + by.1));
        if open == (0, 0) {
            return None;
        }
        let wanted = self.profile.directives.iter();
        let wanted = wanted.filter(|(_, directive)| nesting(*directive) == (-open.0, -open.1));
        let mut found =
            (0..).zip(lines()).filter_map(|(index, line)| {
                self.unknown_operation(line).filter(|word| !word.eq_ignore_ascii_case("END"))?;
                // Without its directive, a line may have been split wrongly.
                [Field::Operation, Field::Operand].into_iter().find_map(|field| {
                    let word = self.record.field(line, field).split_whitespace().next()?;
                    let mut known = wanted.clone().map(|(known, _)| *known);
                    let alike = known.clone().filter(|known| initial(known) == initial(word));
                    let meant = known
                        .find(|known| is_swapped(word, known))
                        .or_else(|| nearest(word, alike))?;
                    let (written, meant) = (word.to_owned(), meant.to_owned());
                    (word.len() > 2 && !written.eq_ignore_ascii_case(&meant))
                        .then_some(Misspelling { line: index, field, written, meant })
                })
            });
        found.next().filter(|_| found.next().is_none())
    }

    /// The instructions of other machines are not all known, so only a very close word counts.
    fn misspelt_operation(&self, index: u32) -> Option<Misspelling> {
        let line = &self.record.source_lines[index as usize].line;
        let word = self.unknown_operation(line)?;
        let sets = self.record.field(line, Field::Label).starts_with('&');
        let directives = self.profile.directives.iter();
        let directives = directives.filter(|(_, each)| sets || !matches!(each, Directive::Set(_)));
        // The SIC/XE assembler knows every operation, so it finds a misspelt call itself.
        let macros =
            self.record.macros.iter().take(100).filter(|_| self.profile.target != Target::Sic);
        let macros = macros.map(|each| self.record.text(each.name));
        let mut known = directives.map(|(known, _)| *known).chain(macros);
        let meant = known.find(|known| is_swapped(word, known))?.to_owned();
        Some(Misspelling { line: index, field: Field::Operation, written: word.to_owned(), meant })
    }

    fn unknown_operation(&self, line: &Line) -> Option<&str> {
        let word = self.record.field(line, Field::Operation);
        (!word.is_empty() && !word.contains('&') && self.names.takes(word).is_none())
            .then_some(word)
    }
}

/// How many conditionals a directive opens, and how many loops or definitions.
fn nesting(directive: Directive) -> (i32, i32) {
    let opens = directive.opens_loop() || directive == Directive::Macro;
    let closes = directive.closes_loop() || directive == Directive::EndMacro;
    (
        i32::from(directive == Directive::If) - i32::from(directive == Directive::EndIf),
        i32::from(opens) - i32::from(closes),
    )
}

fn initial(word: &str) -> Option<u8> {
    word.bytes().next().map(|letter| letter.to_ascii_uppercase())
}

/// Whether two neighbouring letters have changed places, in a word of three or more.
fn is_swapped(word: &str, known: &str) -> bool {
    let (word, known) = (word.as_bytes(), known.as_bytes());
    if word.len() < 3 || word.len() != known.len() {
        return false;
    }
    let same = |here: usize, there: usize| word[here].eq_ignore_ascii_case(&known[there]);
    (0..word.len() - 1).find(|&at| !same(at, at)).is_some_and(|at| {
        same(at, at + 1)
            && same(at + 1, at)
            && word[at + 2..].eq_ignore_ascii_case(&known[at + 2..])
    })
}
