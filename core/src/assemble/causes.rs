//! Traces a fault in an output line back to a mistake in the macro that wrote it.

use super::fault::Problem;
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::expand::{At, Expansion, Field, Macro};

/// How many faults, calls above each, and lines of a body are searched.
const MOST_SEARCHED: usize = 400;

/// The expander's warnings that spoilt a line which then failed to assemble, now as errors.
pub(super) fn warnings_come_true(source: &Expansion, errors: &[Problem]) -> Diagnostics {
    let mut found = Diagnostics::default();
    let warnings = source.diagnostics.iter().filter(|each| each.severity == Severity::Warning);
    for warning in warnings.filter(|each| each.fix.is_some()) {
        let is_here = |at: At| {
            let line = source.source_lines[source.source_line_of(at) as usize].typed;
            line.range().contains(&(warning.place.span.start as usize))
        };
        // A spoilt condition or assignment may have sent the rest of its call astray.
        let row = source.definitions.iter().find(|row| is_here(At::Source(row.source_line)));
        let steered = row.and_then(|row| {
            source.notation.profile().directive(source.field(&row.line, Field::Operation))?;
            Some(row.owner)
        });
        let spoilt = |error: &Problem| {
            source.output.get(error.line as usize).is_some_and(|row| {
                let mut calls = source.chain(row.frame).take(MOST_SEARCHED);
                is_here(row.at)
                    || calls.any(|call| {
                        let call = source.frame(call);
                        is_here(call.at) || Some(call.called) == steered
                    })
            })
        };
        if errors.iter().take(MOST_SEARCHED).any(spoilt) {
            found.push(Diagnostic { severity: Severity::Error, ..warning.clone() });
        }
    }
    found
}

/// For a use of `$AAX`, the line of the same macro that is labelled plain `X`, and that label.
pub(super) fn plain_label<'a>(
    source: &'a Expansion,
    line: u32,
    name: &str,
) -> Option<(At, &'a str)> {
    let bare = name.strip_prefix('$')?.get(2..).filter(|bare| !bare.is_empty())?;
    let rows = writer(source, line)?.lines;
    (rows.start + 1..rows.end).take(MOST_SEARCHED).find_map(|row| {
        let label = source.field(&source.definitions[row as usize].line, Field::Label);
        label.eq_ignore_ascii_case(bare).then_some((At::Definition(row), label))
    })
}

/// Whether the macro that wrote the line has this label with a `$`.
pub(super) fn has_unique_label(source: &Expansion, line: u32, name: &str) -> bool {
    let mut body =
        writer(source, line).into_iter().flat_map(|each| &source.definitions[each.lines.range()]);
    body.any(|row| source.field(&row.line, Field::Label).strip_prefix('$') == Some(name))
}

/// Whether the line was written with this name, in a macro that has it as a parameter with `&`.
pub(super) fn lacks_ampersand(source: &Expansion, line: u32, name: &str) -> bool {
    let written =
        source.text(source.place(source.output[line as usize].at, None, Some(Field::Operand)).span);
    let mut words = written.split(|letter: char| !letter.is_alphanumeric() && letter != '&');
    let mut parameters = writer(source, line).into_iter().flat_map(|each| &each.parameters);
    words.any(|word| word == name)
        && parameters.any(|each| {
            source
                .text(each.name)
                .strip_prefix('&')
                .is_some_and(|bare| bare.eq_ignore_ascii_case(name))
        })
}

fn writer(source: &Expansion, line: u32) -> Option<&Macro> {
    Some(source.macro_of(source.output.get(line as usize)?.frame?))
}
