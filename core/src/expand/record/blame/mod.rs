//! Traces an output line that a later stage refused back to a mistake in the macro that wrote it.

mod fixes;

use super::{Expansion, Macro};
use crate::diagnostic::{Diagnostic, Diagnostics, Fix, Severity};
use crate::expand::ids::OutputId;
use crate::expand::line::{At, Field};
use crate::text::clipped;

/// How many refused lines, calls above each, and lines of a body are searched.
const MOST_SEARCHED: usize = 400;

impl Expansion {
    /// The line of the source that an output line was made from, counted from 0.
    pub(crate) fn typed_on(&self, line: OutputId) -> u32 {
        self.source_line_of(self.output[line].at)
    }

    /// The name in each row of NAMTAB.
    pub(crate) fn defined_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.macros.iter().map(|each| self.text(each.name))
    }

    /// The warnings that explain one of these lines, now as errors. A misspelt `&SIZ` is only a
    /// warning, until the line that it was left in fails to assemble.
    pub(crate) fn warnings_behind(&self, refused: &[OutputId]) -> Diagnostics {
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
            let spoilt = |line: &OutputId| {
                self.output.get(*line).is_some_and(|row| {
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

    /// A hint and a fix for an undefined name, if a `$` or an `&` in its macro explains it.
    pub(crate) fn explain_undefined(
        &self,
        line: OutputId,
        field: Field,
        name: &str,
    ) -> Option<(String, Option<Fix>)> {
        let shown = clipped(name);
        let marked = |mark| self.fix_prefixing(self.output[line].at, field, mark, name);
        if let Some((at, label)) = self.plain_label(line, name) {
            let (number, shown) = (self.source_line_of(at) + 1, clipped(label));
            let hint = format!("The label on line {number} has no $, so write ${shown} there too.");
            Some((hint, self.fix_prefixing(at, Field::Label, '$', label)))
        } else if self.lacks_ampersand(line, name) {
            Some((format!("Write &{shown} for the argument."), marked('&')))
        } else if name.starts_with('$') {
            let hint = "A label with $ belongs to one expansion, so define it in the same macro.";
            Some((hint.to_owned(), None))
        } else if self.has_unique_label(line, name) {
            let hint = format!("The label in this macro is ${shown}, so write the $ here too.");
            Some((hint, marked('$')))
        } else {
            None
        }
    }

    /// For a use of `$AAX`, the source line of the same macro that is labelled plain `X`.
    pub(crate) fn line_lacking_dollar(&self, line: OutputId, name: &str) -> Option<u32> {
        self.plain_label(line, name).map(|(at, _)| self.source_line_of(at))
    }

    /// Whether two lines are one line of the source, written out on two turns of a loop.
    pub(crate) fn is_repeated_by_loop(&self, first: OutputId, second: OutputId) -> bool {
        self.typed_on(first) == self.typed_on(second)
            && self.output[first].frame == self.output[second].frame
    }

    /// Whether two lines are one line of a body, with this label typed on it and not passed in.
    pub(crate) fn is_repeated_by_call(
        &self,
        first: OutputId,
        second: OutputId,
        label: &str,
    ) -> bool {
        let typed = self.typed_on(first);
        let written = self.field(&self.source_lines[typed as usize].line, Field::Label);
        typed == self.typed_on(second) && written.trim_end_matches(':') == label
    }

    /// For a call that was not expanded: the source line that defines its macro, and a fix that
    /// moves the definition above the call.
    pub(crate) fn late_definition(&self, line: OutputId, name: &str) -> Option<(u32, Option<Fix>)> {
        let defined =
            self.macros.iter().find(|it| self.text(it.name).eq_ignore_ascii_case(name))?;
        let prototype = At::Definition(defined.lines.start);
        Some((self.source_line_of(prototype), self.fix_moving_up(line, defined)))
    }

    /// If nothing calls this macro: the source line that defines it, and a fix that renames it.
    pub(crate) fn uncalled_macro(&self, name: &str, new_name: &str) -> Option<(u32, Option<Fix>)> {
        let row = self.macros.find_id(|defined| self.text(defined.name) == name)?;
        if self.frames.iter().any(|frame| frame.called == row) {
            return None;
        }
        let prototype = At::Definition(self.macros[row].lines.start);
        let span = self.place(prototype, None, None).span;
        Some((self.source_line_of(prototype), Fix::replacing(self.source(), span, name, new_name)))
    }

    /// For a use of `$AAX`, the line of the same macro that is labelled plain `X`, and that label.
    fn plain_label(&self, line: OutputId, name: &str) -> Option<(At, &str)> {
        let bare = name.strip_prefix('$')?.get(2..).filter(|bare| !bare.is_empty())?;
        self.writer(line)?.body().iter().take(MOST_SEARCHED).find_map(|row| {
            let label = self.field(&self.definitions[row].line, Field::Label);
            label.eq_ignore_ascii_case(bare).then_some((At::Definition(row), label))
        })
    }

    /// Whether the macro that wrote the line has this label with a `$`.
    fn has_unique_label(&self, line: OutputId, name: &str) -> bool {
        let mut body = self.writer(line).into_iter().flat_map(|each| &self.definitions[each.lines]);
        body.any(|row| self.field(&row.line, Field::Label).strip_prefix('$') == Some(name))
    }

    /// Whether the line was written with this name, in a macro that has it as a parameter with `&`.
    fn lacks_ampersand(&self, line: OutputId, name: &str) -> bool {
        let written = self.text(self.place(self.output[line].at, None, Some(Field::Operand)).span);
        let mut words = written.split(|letter: char| !letter.is_alphanumeric() && letter != '&');
        let mut parameters = self.writer(line).into_iter().flat_map(|each| &each.parameters);
        words.any(|word| word == name)
            && parameters.any(|each| {
                self.text(each.name)
                    .strip_prefix('&')
                    .is_some_and(|bare| bare.eq_ignore_ascii_case(name))
            })
    }

    fn writer(&self, line: OutputId) -> Option<&Macro> {
        Some(self.macro_of(self.output.get(line)?.frame?))
    }
}
