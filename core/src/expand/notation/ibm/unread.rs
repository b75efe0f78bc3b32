//! Names the features of IBM's own assembler that are not read here.

use crate::diagnostic::Severity;
use crate::expand::complaint::{Causality, Complaint};
use crate::expand::line::{Field, Fields};
use crate::expand::syntax::scan;

pub const SYSTEM_VARIABLES: &str = "SYSNDX SYSLIST SYSECT SYSDATE SYSDATC SYSTIME SYSPARM SYSLOC \
    SYSMAC SYSNEST SYSSTYP SYSASM SYSVER SYSCLOCK SYSSTMT SYSJOB SYSSTEP";

const DIRECTIVES: [&str; 8] =
    ["AREAD", "AINSERT", "SETAF", "SETCF", "OPSYN", "AIFB", "AGOB", "MHELP"];

/// A card is continued if this column, counted from 1, is not blank.
const CONTINUATION_COLUMN: usize = 72;

pub fn feature(line: &str, fields: Fields) -> Option<(Severity, Box<Complaint>)> {
    let [operation, operand] = [Field::Operation, Field::Operand].map(|it| &line[fields.get(it)]);
    let is = |word: &&str| word.eq_ignore_ascii_case(operation);
    let complaint = if operation.is_empty() {
        return None;
    } else if is_continued(line) {
        Complaint::new("Continuation lines are not read here, so the next line stands alone.").hint(
            "Delete the mark in column 72 and join the two lines: a line may be of any length.",
        )
    } else if is(&"COPY") {
        let complaint =
            Complaint::new("COPY is not read here, so the macros of its member are unknown.");
        return Some((
            Severity::Note,
            complaint.hint("Paste any that this program calls above it."),
        ));
    } else if let Some(word) = DIRECTIVES.into_iter().find(is) {
        Complaint::new(format!("{word} is not read here, so this line is only written out."))
            .hint("Do without it, or with AIF, AGO, SETA, SETB and SETC.")
    } else if uses_array(line, operation, operand) {
        let complaint = Complaint::new("Arrays of variables are not read here.")
            .hint("Use a variable for each element, or pass a list and subscript its parameter.");
        return Some((Severity::Error, complaint.causality(Causality::Cause)));
    } else if ["AIF", "AGO"].iter().any(is) && has_several_targets(operand) {
        Complaint::new("A jump with several targets, or a computed AGO, is not read here.")
            .hint("Write an AIF for each target.")
            .causality(Causality::Cause)
    } else {
        return None;
    };
    Some((Severity::Warning, complaint))
}

/// One character that stands apart in its column, before any sequence number.
fn is_continued(line: &str) -> bool {
    match line.as_bytes().get(CONTINUATION_COLUMN - 3..) {
        Some([b' ', b' ', mark, number @ ..]) => {
            mark.is_ascii_graphic() && number.trim_ascii_end().iter().all(u8::is_ascii_digit)
        }
        _ => false,
    }
}

/// `LCLA &A(9)`, or `&A(1) SETA 5`, which is split as the operation `&A`.
fn uses_array(line: &str, operation: &str, operand: &str) -> bool {
    let starts =
        |word: &str, start: &str| word.get(..3).is_some_and(|it| it.eq_ignore_ascii_case(start));
    if operation.starts_with('&') && operand.starts_with('(') {
        let rest = line.find('(').and_then(|open| scan::after_bracket(line, open));
        let next = rest.and_then(|rest| line[rest..].split_whitespace().next());
        return next.is_some_and(|word| word.len() <= 4 && starts(word, "SET"));
    }
    operation.len() <= 4
        && (starts(operation, "LCL") || starts(operation, "GBL"))
        && operand.contains('(')
}

fn has_several_targets(operand: &str) -> bool {
    let is_target = |part: &str| part.rsplit_once('.').is_some_and(|(_, name)| scan::is_name(name));
    scan::between_commas(operand).filter(|part| is_target(&operand[part.clone()])).count() > 1
}
