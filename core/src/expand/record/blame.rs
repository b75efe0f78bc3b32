//! Traces an output line that a later stage refused back to a mistake in the macro that wrote it.
//!
//! Each `line` here is a row of `output`, which is all that the later stage needs to know.

use super::{At, Expansion, Field, Macro};
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};

/// How many refused lines, calls above each, and lines of a body are searched.
const MOST_SEARCHED: usize = 400;

impl Expansion {
    /// The warnings that spoilt one of these lines, now as errors.
    pub(crate) fn warnings_come_true(&self, refused: &[u32]) -> Diagnostics {
        let mut found = Diagnostics::default();
        let warnings = self.diagnostics.iter().filter(|each| each.severity == Severity::Warning);
        for warning in warnings.filter(|each| each.fix.is_some()) {
            let is_here = |at: At| {
                let line = self.source_lines[self.source_line_of(at) as usize].typed;
                line.range().contains(&(warning.place.span.start as usize))
            };
            // A spoilt condition or assignment may have sent the rest of its call astray.
            let row = self.definitions.iter().find(|row| is_here(At::Source(row.source_line)));
            let steered = row.and_then(|row| {
                self.notation.profile().directive(self.field(&row.line, Field::Operation))?;
                Some(row.owner)
            });
            let spoilt = |line: &u32| {
                self.output.get(*line as usize).is_some_and(|row| {
                    let mut calls = self.chain(row.frame).take(MOST_SEARCHED);
                    is_here(row.at)
                        || calls.any(|call| {
                            let call = self.frame(call);
                            is_here(call.at) || Some(call.called) == steered
                        })
                })
            };
            if refused.iter().take(MOST_SEARCHED).any(spoilt) {
                found.push(Diagnostic { severity: Severity::Error, ..warning.clone() });
            }
        }
        found
    }

    /// For a use of `$AAX`, the line of the same macro that is labelled plain `X`, and that label.
    pub(crate) fn plain_label(&self, line: u32, name: &str) -> Option<(At, &str)> {
        let bare = name.strip_prefix('$')?.get(2..).filter(|bare| !bare.is_empty())?;
        let rows = self.writer(line)?.lines;
        (rows.start + 1..rows.end).take(MOST_SEARCHED).find_map(|row| {
            let label = self.field(&self.definitions[row as usize].line, Field::Label);
            label.eq_ignore_ascii_case(bare).then_some((At::Definition(row), label))
        })
    }

    /// Whether the macro that wrote the line has this label with a `$`.
    pub(crate) fn has_unique_label(&self, line: u32, name: &str) -> bool {
        let mut body =
            self.writer(line).into_iter().flat_map(|each| &self.definitions[each.lines.range()]);
        body.any(|row| self.field(&row.line, Field::Label).strip_prefix('$') == Some(name))
    }

    /// Whether the line was written with this name, in a macro that has it as a parameter with `&`.
    pub(crate) fn lacks_ampersand(&self, line: u32, name: &str) -> bool {
        let written =
            self.text(self.place(self.output[line as usize].at, None, Some(Field::Operand)).span);
        let mut words = written.split(|letter: char| !letter.is_alphanumeric() && letter != '&');
        let mut parameters = self.writer(line).into_iter().flat_map(|each| &each.parameters);
        words.any(|word| word == name)
            && parameters.any(|each| {
                self.text(each.name)
                    .strip_prefix('&')
                    .is_some_and(|bare| bare.eq_ignore_ascii_case(name))
            })
    }

    fn writer(&self, line: u32) -> Option<&Macro> {
        Some(self.macro_of(self.output.get(line as usize)?.frame?))
    }
}
