//! Finds the misspelt word that left a definition or a block without one of its ends.

use super::Expander;
use crate::expand::problem::Problem;
use crate::expand::syntax::Directive;
use crate::expand::{At, Event, Field};
use crate::text::{clipped, nearest};

/// The search is spared for programs larger than students write.
const MOST_LINES: usize = 2_000;

impl Expander {
    /// All that follows such a word is misread, so one message takes the place of the others.
    pub(super) fn blame_misspelt_directive(&mut self) {
        if !self.record.diagnostics.has_errors() || self.record.source_lines.len() > MOST_LINES {
            return;
        }
        if !self.is_tracing() {
            self.split_lines_not_reached();
        }
        let Some((line, written, meant)) = self.misspelt_directive() else { return };
        self.record.diagnostics = Default::default();
        for step in &mut self.record.steps {
            match &mut step.event {
                Event::Fail(index) => *index = Some(0),
                Event::Report(index) => *index = None,
                _ => {}
            }
        }
        let message = format!("{} is not a directive, but one is missing here.", clipped(&written));
        let problem = Problem::new(message).hint(format!("Did you mean {meant}?"));
        self.input.frame = None;
        self.error_at(At::Source(line), *problem.mend(written, meant).at(Field::Operation));
    }

    /// The one unknown operation whose right spelling would give every opening word its close.
    fn misspelt_directive(&self) -> Option<(u32, String, &'static str)> {
        let lines = self.record.source_lines.iter();
        let words = lines.map(|each| self.record.field(&each.line, Field::Operation));
        let directives = words.clone().filter_map(|word| self.profile.directive(word));
        let open = directives.map(nesting).fold((0, 0), |sum, by| (sum.0 + by.0, sum.1 + by.1));
        let wanted =
            self.profile.directives.iter().filter(|(_, directive)| {
                open != (0, 0) && nesting(*directive) == (-open.0, -open.1)
            });
        let wanted = wanted.map(|(word, _)| *word);
        let mut found = (0..).zip(words).filter_map(|(line, word)| {
            if word.len() < 3 || word.contains('&') || self.names.takes(word).is_some() {
                return None;
            }
            let shuffled = || wanted.clone().find(|known| letters(known) == letters(word));
            Some((line, word.to_owned(), nearest(word, wanted.clone()).or_else(shuffled)?))
        });
        found.next().filter(|_| found.next().is_none())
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

fn letters(word: &str) -> Vec<u8> {
    let mut letters = word.to_ascii_uppercase().into_bytes();
    letters.sort_unstable();
    letters
}
