//! Names the features of Microsoft's own assembler that are not read here.

use crate::diagnostic::Severity;
use crate::expand::complaint::Complaint;
use crate::expand::line::{Field, Fields};

const OPERATORS: [&str; 14] = [
    "TYPE", "SIZE", "SIZEOF", "LENGTH", "LENGTHOF", "OPATTR", "OFFSET", "SEG", "HIGH", "LOW",
    "@CATSTR", "@SUBSTR", "@INSTR", "@SIZESTR",
];
const TEXT_DIRECTIVES: [&str; 5] = ["TEXTEQU", "CATSTR", "SUBSTR", "INSTR", "SIZESTR"];
const ERROR_DIRECTIVES: [&str; 10] = [
    ".ERRB", ".ERRNB", ".ERRE", ".ERRNZ", ".ERRDEF", ".ERRNDEF", ".ERRIDN", ".ERRIDNI", ".ERRDIF",
    ".ERRDIFI",
];

pub fn is_unread_operator(word: &str) -> bool {
    among(&OPERATORS, word).is_some()
}

/// What the real assembler would still read in the output gets a note, and the rest a warning.
pub fn feature(line: &str, fields: Fields) -> Option<(Severity, Box<Complaint>)> {
    let [operation, operand] = [Field::Operation, Field::Operand].map(|it| &line[fields.get(it)]);
    let is = |word: &str| word.eq_ignore_ascii_case(operation);
    // Without a colon, the name before such a directive may have been taken for the operation.
    let second = || among(&TEXT_DIRECTIVES, operand.split_once([' ', '\t', '<'])?.0);
    let (severity, message, hint) = if is("EXITM") && !operand.is_empty() {
        (
            Severity::Warning,
            "A macro function is not read here, so the text after EXITM is dropped.".to_owned(),
            "Write that text as a statement of the body, or pass a name for the body to set.",
        )
    } else if is("GOTO") {
        (
            Severity::Warning,
            "GOTO is not read here, so the lines after it are expanded too.".to_owned(),
            "Choose the lines with IF, or repeat them with WHILE.",
        )
    } else if is("MACRO") && operand.to_ascii_uppercase().ends_with(":VARARG") {
        (
            Severity::Warning,
            "VARARG is not read here, so this parameter takes one argument.".to_owned(),
            "Pass the rest as one list, in < and >.",
        )
    } else if line.trim_start().starts_with('%') && !is("%OUT") {
        (
            Severity::Note,
            "The operator % at the start of a line is not read here.".to_owned(),
            "The line is only written out.",
        )
    } else if let Some(word) = among(&TEXT_DIRECTIVES, operation).or_else(second) {
        (
            Severity::Note,
            format!("{word} is not read here: text macros are left to the assembler."),
            "The name is not replaced, and conditions cannot read its value.",
        )
    } else if let Some(word) = among(&ERROR_DIRECTIVES, operation) {
        (
            Severity::Note,
            format!("{word} is not read here, so nothing is tested."),
            "Write .ERR within an IF.",
        )
    } else if is("INCLUDE") {
        (
            Severity::Note,
            "INCLUDE is not read here, so the macros of its file are unknown.".to_owned(),
            "Paste any that this program calls above it.",
        )
    } else {
        return None;
    };
    Some((severity, Complaint::new(message).hint(hint)))
}

fn among(words: &[&'static str], word: &str) -> Option<&'static str> {
    words.iter().copied().find(|known| known.eq_ignore_ascii_case(word))
}
