//! Tells a macro that objects to its call from one that merely goes wrong.

use crate::diagnostic::{Diagnostic, DiagnosticId, DiagnosticKind, Severity};
use crate::expand::{Directive, Event, Expansion, Field, Notation, SourceLine};
use crate::text::LineIndex;

/// Whether the notation has a directive that reports an error, such as `MNOTE`.
pub fn can_report(notation: Notation) -> bool {
    notation.profile().directives.iter().any(|(_, directive)| *directive == Directive::Report)
}

/// Whether the first error is one that the macro's author meant. It needs a traced expansion.
pub fn has_objected(record: &Expansion) -> bool {
    let mut all = record.diagnostics.iter().enumerate();
    let Some((index, error)) = all.find(|(_, each)| each.severity == Severity::Error) else {
        return false;
    };
    let line = LineIndex::new(record.source()).line_of(error.place.span.start).0 as usize;
    let is_in_macro = !error.place.calls.is_empty();
    let is_meant = match can_report(record.notation) {
        true => record
            .steps
            .iter()
            .any(|step| step.event == Event::Report(Some(DiagnosticId::new(index)))),
        false => is_conditional(record, line),
    };
    is_in_macro && is_meant || omits_required(record, line, error)
}

/// Whether the line lies within an `IF`. With no `MNOTE`, a macro objects by reaching a faulty line
/// on purpose.
fn is_conditional(record: &Expansion, line: usize) -> bool {
    let directives = record.source_lines.iter().take(line).filter_map(|each| {
        record.notation.profile().directive(record.field(&each.line, Field::Operation))
    });
    let depth = directives.fold(0_u32, |depth, directive| match directive {
        Directive::If => depth + 1,
        Directive::EndIf => depth.saturating_sub(1),
        _ => depth,
    });
    depth > 0
}

/// Whether a call leaves out a parameter marked with MASM's `:REQ`, which is an objection too.
fn omits_required(record: &Expansion, line: usize, error: &Diagnostic) -> bool {
    let calls_by_name =
        |call: &SourceLine| record.has_macro(record.field(&call.line, Field::Operation));
    error.kind == DiagnosticKind::OmittedArgument
        && record.source_lines.get(line).is_some_and(calls_by_name)
}
