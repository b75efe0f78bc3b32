//! Finds a definition that is closed with another notation's word. Since that word decides the
//! notation, the whole program is then misread.

use super::nesting::nests;
use crate::diagnostic::Severity;
use crate::expand::complaint::{Complaint, Finding};
use crate::expand::directive::Directive;
use crate::expand::line::{Field, Site};
use crate::expand::names::Names;
use crate::expand::notation::Notation;
use crate::expand::options::Options;
use crate::expand::record::Expansion;
use crate::expand::source::{Prepared, prepare};
use crate::expand::syntax::{Destination, Profile};

const SIC_ONLY: &str = "LDA STA LDX LDCH STCH JEQ JSUB RSUB TD WD RESW RESB";

/// One finding for each such line. They are notes if the expansion is right all the same, and only
/// cannot be assembled. `runs_cleanly` tries a mended program.
pub fn foreign_closing_words(
    record: &Expansion,
    names: &Names,
    runs_cleanly: fn(Prepared) -> bool,
) -> Option<Vec<Finding>> {
    let read_as = record.profile();
    let written = read_as.closing_word(Directive::Macro);
    let lines = (0..).zip(operations(record));
    let closings: Vec<u32> =
        lines.filter_map(|(at, word)| word.eq_ignore_ascii_case(written).then_some(at)).collect();
    if closings.is_empty() || record.options.notation.is_some() {
        return None;
    }
    let suspected = Notation::all().filter(|other| may_be_in(record, names, other.profile()));
    let mut better = suspected.filter_map(|other| {
        Some((other.profile(), try_as(record, other, &closings, runs_cleanly)?))
    });
    let (meant, is_whole) = better.next().filter(|_| better.next().is_none())?;

    let is_misread = record.diagnostics.has_errors() || read_as.destination == Destination::Sic;
    let severity = if is_misread { Severity::Error } else { Severity::Note };
    let wanted = meant.closing_word(Directive::Macro);
    let findings = closings.into_iter().map(|index| {
        let message = format!(
            "{written} makes this a program in {} notation, but the rest is in {} notation.",
            read_as.title, meant.title
        );
        let hint = format!("In that notation a definition ends with {wanted}.");
        let mut complaint = Complaint::new(message).hint(hint).at(Field::Operation);
        if is_whole {
            complaint = complaint.mend(record.source_field(index, Field::Operation), wanted);
        }
        Finding { severity, site: Site::source(index), complaint }
    });
    Some(findings.collect())
}

/// A quick test, which spares a sound program the trial.
fn may_be_in(record: &Expansion, names: &Names, other: &Profile) -> bool {
    let is_sic = || {
        operations(record).any(|word| SIC_ONLY.split(' ').any(|it| it.eq_ignore_ascii_case(word)))
    };
    let read_as = record.profile();
    other.closing_word(Directive::Macro) != read_as.closing_word(Directive::Macro)
        && match read_as.has_sic_instructions {
            _ if record.diagnostics.has_errors() => other.has_sic_instructions || !is_sic(),
            true => has_directive_of(record, names, other, read_as) && !is_sic(),
            false => other.has_sic_instructions && is_sic(),
        }
}

/// Reads the program again with the other notation's word on the closing lines. None unless it
/// suits that notation better. Else says whether all its blocks then close.
fn try_as(
    record: &Expansion,
    other: Notation,
    closings: &[u32],
    runs_cleanly: fn(Prepared) -> bool,
) -> Option<bool> {
    let (here, there) = (record.profile(), other.profile());
    let mut text = record.source().to_owned();
    for index in closings.iter().rev() {
        let span = record.source_lines[*index as usize].span_of(Some(Field::Operation));
        text.replace_range(span.range(), there.closing_word(Directive::Macro));
    }
    let mut mended = prepare(text, Options::default());
    mended.source.split_the_rest(&mut mended.record, &mended.names);
    let (record, names) = (&mended.record, &mended.names);
    let directives: Vec<_> = operations(record).map(|word| there.directive(word)).collect();
    let (is_whole, is_marked) = (nests(&directives), marks_parameters(record));
    if record.notation != other
        || !directives.contains(&Some(Directive::Macro))
        || has_directive_of(record, names, here, there)
        || is_marked && !there.marks_names
    {
        return None;
    }
    if has_directive_of(record, names, there, here) {
        return Some(is_whole);
    }
    // A chosen notation keeps the trial from making trials of its own.
    mended.record.options.notation = Some(other);
    (is_marked && !here.marks_names && runs_cleanly(mended)).then_some(is_whole)
}

/// Whether a line has a directive that one notation has and the other lacks.
fn has_directive_of(record: &Expansion, names: &Names, one: &Profile, other: &Profile) -> bool {
    // LOOP is an instruction on many machines.
    let tells = |directive| directive != Directive::Loop;
    operations(record).any(|word| {
        one.directive(word).is_some_and(tells)
            && other.directive(word).is_none()
            && !word.eq_ignore_ascii_case(one.closing_word(Directive::Macro))
            && names.get(word).is_none_or(|name| name.as_macro.is_none())
    })
}

/// Whether some prototype has an `&`.
fn marks_parameters(record: &Expansion) -> bool {
    record.source_lines.iter().zip(operations(record)).any(|(each, word)| {
        (each.is_prototype || word.eq_ignore_ascii_case("MACRO"))
            && record.field(&each.line, Field::Operand).contains('&')
    })
}

fn operations(record: &Expansion) -> impl Iterator<Item = &str> {
    record.source_lines.iter().map(|each| record.field(&each.line, Field::Operation))
}
