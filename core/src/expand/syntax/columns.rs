//! Splits a line laid out as label, operation, operand and remark.
//!
//! Column 1 cannot be trusted, so a label is told from an operation by what the words are and by
//! how many there are. The column only breaks ties.

use super::scan::{after_arrow, is_name, skip_blanks, trim};
use super::{Column, operand};
use crate::expand::directive::{Directive, Takes};
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use std::ops::Range;

pub fn split(line: &str, column: Column, names: &Names) -> Fields {
    let first = word(line, 0);
    let (first_takes, next) = (names.takes(&line[first.clone()]), skip_blanks(line, first.end));
    // The usual line is quickly told: an indented operation, which `MACRO` does not follow.
    let is_operation = column == Column::Operation
        && first_takes.is_some()
        && !matches!(line.as_bytes()[first.clone()], [b'$', ..] | [.., b':'])
        && !matches!(line.as_bytes()[next..], [b'M' | b'm', ..]);
    if !is_operation && is_label(line, first.clone(), first_takes, column, names) {
        split_after(line, first, names)
    } else {
        with_operand_at(line, 0..0, first, next, first_takes)
    }
}

/// Splits a line whose label, which may be empty, is known.
pub fn split_after(line: &str, label: Range<usize>, names: &Names) -> Fields {
    let operation = word(line, label.end);
    let takes = names.takes(&line[operation.clone()]);
    finish(line, label, operation, takes)
}

/// The next word that could be a label or an operation. It is empty where a remark starts.
pub fn word(line: &str, from: usize) -> Range<usize> {
    let bytes = line.as_bytes();
    let start = skip_blanks(line, from);
    if from > 0 && starts_remark(&bytes[start..]) {
        return start..start;
    }
    let mut at = start;
    loop {
        // Letters are passed quickly: each sign that ends a word comes before them in ASCII.
        while bytes.get(at).is_some_and(|byte| *byte > b';') {
            at += 1;
        }
        match bytes.get(at) {
            Some(b' ' | b'\t') => match after_arrow(line, skip_blanks(line, at)) {
                Some(end) => at = skip_blanks(line, end),
                None => return start..at,
            },
            Some(b':') => return start..at + 1,
            Some(b'(' | b';') if at > start => return start..at,
            Some(_) => at += 1,
            None => return start..at,
        }
    }
}

fn starts_remark(text: &[u8]) -> bool {
    match text {
        [b'.', next, ..] => !next.is_ascii_digit(),
        [b'.' | b';' | b'{', ..] | [b'/', b'/' | b'*', ..] => true,
        _ => false,
    }
}

/// Splits a line whose label and operation are known.
pub fn finish(
    line: &str,
    label: Range<usize>,
    operation: Range<usize>,
    takes: Option<Takes>,
) -> Fields {
    let start = skip_blanks(line, operation.end);
    with_operand_at(line, label, operation, start, takes)
}

fn with_operand_at(
    line: &str,
    label: Range<usize>,
    operation: Range<usize>,
    start: usize,
    takes: Option<Takes>,
) -> Fields {
    let end = match takes.unwrap_or(Takes::Operand) {
        Takes::Nothing => start,
        _ if starts_remark(&line.as_bytes()[start..]) => start,
        takes => operand::end(line, start, takes),
    };
    Fields::new([label, operation, start..end, trim(line, end..line.len())])
}

/// In the prototype `SWAP P Q`, a few short names close behind one without `&` are parameters too.
pub fn with_spaced_names(line: &str, mut fields: Fields) -> Fields {
    let (operand, remark) = (fields.get(Field::Operand), fields.get(Field::Remark));
    let is_short = |word: &str| {
        is_name(word) && (word.len() <= 2 || word.ends_with(|last: char| last.is_ascii_digit()))
    };
    if !remark.is_empty()
        && is_name(&line[operand.clone()])
        && line[remark.clone()].split_whitespace().all(is_short)
    {
        fields.set(Field::Operand, operand.start..remark.end);
        fields.set(Field::Remark, remark.end..remark.end);
    }
    fields
}

fn is_label(
    line: &str,
    first: Range<usize>,
    first_takes: Option<Takes>,
    column: Column,
    names: &Names,
) -> bool {
    let (first_word, second) = (&line[first.clone()], word(line, first.end));
    if first_word.ends_with(':') || first_word.starts_with('$') {
        return true;
    }
    if first_word.starts_with('+') {
        return false;
    }
    let is_directive = || names.get(first_word).is_some_and(|name| name.directive.is_some());
    if second.is_empty() {
        return column == Column::Label
            && matches!(first_takes, None | Some(Takes::Operand | Takes::Data));
    }
    let second_word = &line[second.clone()];
    if !could_be_operation(second_word) {
        return false;
    }
    let second_name = names.get(second_word);
    if second_name.is_some_and(|name| name.directive == Some(Directive::Macro)) {
        let rest = &line[word(line, second.end).start..];
        let is_prototype =
            rest.is_empty() || rest.starts_with('&') || starts_remark(rest.as_bytes());
        let is_instruction = names.get(first_word).is_some_and(|name| name.built_in.is_some());
        let has_no_remark =
            || Rest::after(line, second.end, Some(Takes::Parameters)) == Rest::Operand;
        return column == Column::Label
            || !is_directive() && (is_prototype || !is_instruction || has_no_remark());
    }
    let second_takes = names.takes(second_word);
    let rest = || Rest::after(line, second.end, second_takes);
    match (first_takes, second_takes) {
        (Some(_), None) => false,
        (None, None) => {
            column == Column::Label || column == Column::Unknown && rest() != Rest::Nothing
        }
        (None, Some(takes)) => {
            column == Column::Label || !needs_operand(takes) || rest() != Rest::Nothing
        }
        (Some(_), Some(takes)) if needs_operand(takes) && rest() == Rest::Nothing => false,
        (Some(Takes::SpacedArguments(_)), Some(takes)) if takes != Takes::Data => false,
        (Some(first_takes), Some(takes)) => match column {
            Column::Operation => false,
            _ if is_directive()
                && is_statement(line, second.clone(), first_takes, column, names) =>
            {
                true
            }
            Column::Label => !is_directive() || takes == Takes::Data,
            // In `JEQ SET AGAIN`, the directive's word is the label to jump to.
            Column::Unknown
                if second_name.is_some_and(|name| name.directive.is_some())
                    && first_takes == Takes::Operand =>
            {
                needs_operand(takes) && line[skip_blanks(line, second.end)..].starts_with('(')
            }
            // In `SWAP A B`, a letter is sooner an argument than the instruction of that name.
            Column::Unknown if first_takes == Takes::Arguments && second_word.len() == 1 => {
                line[word(line, second.end)].contains(',')
            }
            Column::Unknown if is_call(takes) => {
                !is_call(first_takes) && !is_directive() && rest() == Rest::Operand
            }
            Column::Unknown => {
                takes == Takes::Data || needs_operand(takes) && rest() == Rest::Operand
            }
        },
    }
}

/// Whether a first word that is spelt like a directive is only a label, since a whole statement
/// follows it, as in `ELSE LDA N`.
fn is_statement(
    line: &str,
    operation: Range<usize>,
    directive_takes: Takes,
    column: Column,
    names: &Names,
) -> bool {
    let spelling = &line[operation.clone()];
    let Some(takes) = names.takes(spelling) else { return false };
    let is_directive = names.get(spelling).is_some_and(|name| name.directive.is_some());
    // `IF J EQ 1` tests a parameter, and `MEND A REMARK` adds nothing to a register.
    let is_doubtful = operand::starts_with_operator(line, skip_blanks(line, operation.end))
        || spelling.len() == 1 && column != Column::Label
        || spelling.eq_ignore_ascii_case("END");
    let may_be_remark = directive_takes == Takes::Nothing;
    !is_directive
        && !is_doubtful
        && match Rest::after(line, operation.end, Some(takes)) {
            Rest::Nothing => {
                takes == Takes::Nothing
                    && names.get(spelling).is_some_and(|it| it.as_macro.is_none())
            }
            Rest::Operand => !may_be_remark || !is_call(takes) && takes != Takes::Nothing,
            Rest::OperandAndRemark => !may_be_remark,
        }
}

/// What follows the second word of a line.
#[derive(PartialEq)]
enum Rest {
    Nothing,
    Operand,
    OperandAndRemark,
}

impl Rest {
    fn after(line: &str, from: usize, takes: Option<Takes>) -> Self {
        let start = skip_blanks(line, from);
        let rest = &line[start..];
        let continues_operand =
            rest.starts_with(',') || matches!(rest.as_bytes(), [b'+' | b'-' | b'=', b' ', ..]);
        if rest.is_empty() || starts_remark(rest.as_bytes()) || continues_operand {
            return Rest::Nothing;
        }
        let end = operand::end(line, start, takes.unwrap_or(Takes::Operand));
        if word(line, end).is_empty() { Rest::Operand } else { Rest::OperandAndRemark }
    }
}

fn is_call(takes: Takes) -> bool {
    matches!(takes, Takes::Arguments | Takes::SpacedArguments(_))
}

fn needs_operand(takes: Takes) -> bool {
    matches!(takes, Takes::Operand | Takes::Data | Takes::Expression)
}

fn could_be_operation(word: &str) -> bool {
    let name = word.strip_prefix('+').unwrap_or(word).as_bytes();
    name.first()
        .is_none_or(|first| first.is_ascii_alphabetic() || matches!(first, b'&' | b'_' | 128..))
        && !name.iter().any(|byte| matches!(byte, b',' | b'\'' | b'"' | b'=' | b'+' | b'*'))
}
