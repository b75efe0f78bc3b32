//! Where IBM's lines differ from Beck's: sequence symbols and prototypes.

use crate::expand::directive::Takes;
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use crate::expand::syntax::Column;
use crate::expand::syntax::columns::{self, word};
use crate::expand::syntax::scan::{self, skip_blanks};
use std::ops::Range;

pub fn is_sequence_symbol(text: &str) -> bool {
    text.strip_prefix('.').is_some_and(scan::starts_name)
}

pub fn statement(line: &str, column: Column, names: &Names) -> Fields {
    let first = word(line, 0);
    let text = &line[first.clone()];
    if text.eq_ignore_ascii_case("MACRO") {
        statement_of_macro(line, first)
    } else if is_sequence_symbol(text) {
        after_label(line, first, names)
    } else {
        with_target(line, columns::split(line, column, names))
    }
}

pub fn after_label(line: &str, label: Range<usize>, names: &Names) -> Fields {
    with_target(line, columns::split_after(line, label, names))
}

/// `MACRO`, with all of a prototype on the same line as its operand.
pub fn statement_of_macro(line: &str, operation: Range<usize>) -> Fields {
    let start = skip_blanks(line, operation.end);
    let rest = prototype(line, start, Column::Unknown);
    let [_, name, parameters, remark] = Field::ALL.map(|field| rest.get(field));
    // `MACRO   START OF THE DEFINITION` has a remark, not a prototype.
    let is_prose = !remark.is_empty()
        && scan::starts_name(&line[remark])
        && scan::is_name(&line[parameters.clone()]);
    let end = match () {
        _ if name.is_empty() || is_prose => start,
        _ if parameters.is_empty() => name.end,
        _ => parameters.end,
    };
    Fields::new([0..0, operation, start..end, scan::trim(line, end..line.len())])
}

/// Splits `&LABEL NAME &A,&B`, of which only the name must be there.
pub fn prototype(line: &str, from: usize, column: Column) -> Fields {
    let first = word(line, from);
    let second = word(line, first.end);
    let third = &line[word(line, second.end)];
    let is_marked = |range: &Range<usize>| line[range.clone()].starts_with('&');
    let candidate = &line[second.clone()];
    let could_be_name = scan::starts_name(scan::bare(candidate))
        && !candidate.contains([',', '='])
        && !third.starts_with([',', '=']);
    let has_label = could_be_name
        && match (is_marked(&first), is_marked(&second)) {
            (true, false) => true,
            (false, true) => false,
            (true, true) => column == Column::Label && !third.is_empty(),
            (false, false) => {
                third.starts_with('&') || column == Column::Label && third.contains(',')
            }
        };
    let (label, name) = if has_label { (first, second) } else { (0..0, first) };
    columns::with_spaced_names(line, columns::finish(line, label, name, Some(Takes::Parameters)))
}

/// The sequence symbol of a jump belongs to its operand, even after a blank.
fn with_target(line: &str, mut fields: Fields) -> Fields {
    let operation = &line[fields.get(Field::Operation)];
    if !["AIF", "AGO"].iter().any(|jump| jump.eq_ignore_ascii_case(operation)) {
        return fields;
    }
    let (operand, remark) = (fields.get(Field::Operand), fields.get(Field::Remark));
    let has_target =
        line[operand.clone()].rsplit([')', '\'']).next().is_some_and(|end| end.contains('.'));
    if !has_target && line[remark.clone()].starts_with('.') {
        let end =
            line[remark.start..].find([' ', '\t', ';']).map_or(line.len(), |at| remark.start + at);
        fields.set(Field::Operand, operand.start..end);
        fields.set(Field::Remark, scan::trim(line, end..line.len()));
    }
    fields
}
