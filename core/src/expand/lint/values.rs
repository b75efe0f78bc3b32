//! Variables, subscripts and comparisons that work, but hardly as they were meant to.

use crate::expand::complaint::{Causality, Complaint, NameKind};
use crate::expand::line::Field;
use crate::expand::record::Expansion;
use crate::expand::syntax::Syntax;
use crate::expand::syntax::scan::bare;
use crate::text::{Span, clipped};

pub fn undeclared_global(written: &str) -> Box<Complaint> {
    let name = clipped(written);
    let message = format!(
        "The global {name} is not declared here, so this is another {name}, with the value 0."
    );
    Complaint::new(message).hint("Repeat its declaration wherever it is used.").at_word(name)
}

pub fn never_set(syntax: &dyn Syntax, written: &str) -> Box<Complaint> {
    let name = bare(written);
    let complaint = if syntax.is_system_variable(name) {
        let shown = clipped(written);
        Complaint::new(format!("The system variable {shown} is not read here, so its value is 0."))
            .hint("Only &SYSNDX and &SYSLIST are, within a macro. Pass the value as an argument.")
    } else {
        Complaint::new(format!("Nothing sets &{}, so its value is 0.", clipped(name)))
            .hint("Declare it as a parameter, give it a value with SET, or write && for a plain &.")
            .unknown(NameKind::Value, name)
            .causality(Causality::Symptom)
    };
    complaint.at_word(written.to_owned())
}

/// The `N` of `IF (N GT 0)`, where there is an `&N`.
pub fn compared_without_ampersand(word: &str) -> Box<Complaint> {
    let message = format!("{word} has no &, so the word itself is compared with a number.");
    offer_ampersand(Complaint::new(message).at(Field::Operand), word)
}

/// For an expression that failed on such a word.
pub fn blame_missing_ampersand(complaint: Box<Complaint>, word: &str) -> Box<Complaint> {
    offer_ampersand(complaint, word).causality(Causality::Cause)
}

fn offer_ampersand(complaint: Box<Complaint>, word: &str) -> Box<Complaint> {
    complaint.hint(format!("Write &{word} for its value.")).mend(word, format!("&{word}"))
}

pub fn ordered_as_text(word: &str, number: i64, sees_symbols: bool) -> Box<Complaint> {
    let message = format!(
        "{word} is no number, so it is compared with {number} as text, character by character."
    );
    let hint = match sees_symbols {
        true => "A symbol has a value here only once a line above has defined it.",
        false => "Pass a decimal number. Only the integrated algorithm sees a symbol's value.",
    };
    Complaint::new(message).hint(hint).at(Field::Operand)
}

/// For a subscript that failed. Where round brackets make one, `&BASE(R2)` was probably meant as
/// an address.
pub fn blame_bracket(record: &Expansion, complaint: Box<Complaint>, name: Span) -> Box<Complaint> {
    if complaint.fatal || record.text.as_bytes()[name.end as usize] != b'(' {
        return complaint;
    }
    let (name, joiner) = (clipped(record.text(name)), record.profile().joiner);
    complaint.hint(format!(
        "A bracket straight after {name} picks a member of a list. To keep the bracket, write {name}{joiner}(…)."
    ))
}

/// `&FIELD(4,13)` is probably an address too, if the parameter's value is no list.
pub fn address_as_subscripts(
    record: &Expansion,
    name: Span,
    value: Span,
) -> Option<Box<Complaint>> {
    let value = Some(record.text(value)).filter(|it| !it.is_empty() && !it.starts_with('('))?;
    let (shown, value) = (clipped(record.text(name)), clipped(value));
    let complaint =
        Complaint::new(format!("{shown} has several subscripts, but {value} is no list."))
            .hint("Pass a list of lists, such as ((1,2),(3,4)).");
    Some(blame_bracket(record, complaint, name).at(Field::Operand))
}
