//! Definitions that are legal, but almost surely not what was meant, or not where they should be.

use crate::expand::complaint::{Complaint, Finding};
use crate::expand::directive::Directive;
use crate::expand::ids::MacroId;
use crate::expand::line::{At, Field, Line, Origin, Site};
use crate::expand::names::Names;
use crate::expand::options::Algorithm;
use crate::expand::record::Expansion;
use crate::expand::spelling::distance;
use crate::expand::syntax::Mode;
use crate::expand::syntax::scan::bare;
use crate::text::clipped;

/// The search for a forgotten `&` is spared for definitions larger than students write.
const MOST_ROWS: usize = 400;
const MOST_PARAMETERS: usize = 32;

/// A stray blank, as in `M MACRO &A B,&C`, makes a remark of the parameters after it.
pub fn broken_prototype(record: &Expansion, line: &Line) -> Option<Box<Complaint>> {
    let remark = record.field(line, Field::Remark);
    let first_part = remark.split_once('&')?.0.trim_end();
    (first_part.ends_with(',') && !first_part.contains(' ') && !remark.starts_with([';', '.']))
        .then(|| {
            let message =
                format!("A blank ends the parameters, so {} is read as a remark.", clipped(remark));
            Complaint::new(message).hint("Remove the blank before it.").at(Field::Remark)
        })
}

/// `LDA SIZE`, in a macro whose parameter `&SIZE` is never used.
pub fn forgotten_ampersands(record: &Expansion, names: &Names, row: MacroId) -> Vec<Finding> {
    let defined = &record.macros[row];
    if defined.lines.len() > MOST_ROWS || !record.profile().marks_names {
        return Vec::new();
    }
    let body = || defined.body().iter().map(|row| (row, &record.definitions[row]));
    let marks = || {
        body().flat_map(|(_, each)| {
            record.marks(each.line.marks).iter().map(|mark| (each.line.text, mark))
        })
    };
    let is_used =
        |index: usize| marks().any(|(_, mark)| mark.origin == Origin::Argument(index as u16));
    // With an `&SIEZ` that nothing sets, the parameter is unused because one of the two is misspelt.
    let is_misspelt = |name: &str| {
        marks().filter(|(_, mark)| mark.origin == Origin::Variable).any(|(text, mark)| {
            let word = bare(record.text(text.part(mark.range())));
            names.get(word).is_some_and(|it| !it.is_variable) && distance(word, name).is_some()
        })
    };
    let plain_use = |name: &str| {
        body().filter(|(_, each)| each.level == 1).find_map(|(row, each)| {
            let operand = record.field(&each.line, Field::Operand);
            let mut words =
                operand.split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter));
            let word = words.find(|word| word.eq_ignore_ascii_case(name))?;
            let directive = names.directive(record.field(&each.line, Field::Operation));
            directive.is_none().then(|| (row, clipped(word)))
        })
    };
    let parameters = defined.parameters.iter().enumerate().take(MOST_PARAMETERS);
    let unused = parameters.filter(|(index, each)| each.mode == Mode::Text && !is_used(*index));
    let unused = unused.filter_map(|(_, each)| record.text(each.name).strip_prefix('&'));
    // A single letter is more likely a register.
    let uses = unused.filter(|name| name.len() > 1 && !is_misspelt(name)).filter_map(plain_use);
    uses.map(|(row, word)| {
        let complaint =
            Complaint::new(format!("{word} has no &, and the parameter &{word} is never used."))
                .hint(format!("Write &{word} for the argument."))
                .mend(&word, format!("&{word}"));
        let site = Site { at: At::Definition(row), frame: defined.defined_in };
        Finding::warning(site, complaint.at(Field::Operand))
    })
    .collect()
}

/// For a line that used the name of this macro before it was defined.
pub fn defined_too_late(record: &Expansion, row: MacroId, early_use: Site) -> Finding {
    let (name, line) = name_and_line(record, row);
    let complaint = Complaint::new(format!(
        "{name} is defined later, on line {line}, so this line is not expanded."
    ))
    .hint("A one-pass macro processor must meet a definition before its first call: move it up.");
    Finding::warning(early_use, complaint.at(Field::Operation))
}

/// For two macros with one name. With one pass, each serves the calls that follow it.
pub fn second_definition(record: &Expansion, earlier: MacroId, later: MacroId) -> Option<Finding> {
    (record.options.algorithm == Algorithm::TwoPass).then(|| {
        let (name, line) = name_and_line(record, earlier);
        let complaint = Complaint::new(format!(
            "With two passes this definition of {name} serves every call, and the one on line {line} none."
        ))
        .hint("Give the two macros different names, or choose a one-pass algorithm.");
        let at = At::Definition(record.macros[later].lines.start);
        Finding::warning(Site { at, frame: None }, complaint)
    })
}

/// Names that were used as operations, whose definitions stand in a macro that was never called
/// or in a branch that was not taken.
pub fn macros_never_defined(record: &Expansion, names: &Names) -> Vec<Finding> {
    if record.diagnostics.has_errors() {
        return Vec::new();
    }
    let declared =
        names.iter().filter(|(_, name)| name.as_macro.is_some() && name.built_in.is_none());
    let findings = declared.filter_map(|(id, name)| {
        let (site, word) = (record.first_plain_use(id)?, clipped(name.spelling()));
        let complaint = Complaint::new(format!(
            "The definition of {word} is never reached, so this line is not expanded."
        ))
        .hint("Call the macro that contains the definition first, or check the IF around it.");
        Some(Finding::warning(site, complaint.at(Field::Operation)))
    });
    findings.collect()
}

/// For the last row of NAMTAB, which has no closing line. One with no name has had its error.
pub fn unclosed_definition(record: &Expansion, opened: Site) -> Option<Finding> {
    let closing = record.profile().closing_word(Directive::Macro);
    if let Some(line) = closing_behind_full_stop(record, opened.at, closing) {
        let complaint = Complaint::new(format!(
            "The full stop makes a comment of this {closing}, so the definition never ends."
        ))
        .hint("Leave an empty field blank: delete each full stop that only marks one.");
        return Some(Finding::error(Site { at: At::Source(line), ..opened }, complaint));
    }
    let name = clipped(record.text(record.macros.last()?.name));
    let complaint = Complaint::new(format!(
        "The definition of {name} has no {closing}, so it takes in every line after it."
    ))
    .hint(format!("Add {closing} after the last line of its body."));
    (!name.is_empty()).then(|| Finding::error(opened, complaint))
}

/// Some lab programs put a full stop in each empty field, as in `. MEND .`, which is a comment.
fn closing_behind_full_stop(record: &Expansion, opened: At, closing: &str) -> Option<u32> {
    let (At::Source(first), true) = (opened, record.profile().marks_names) else { return None };
    (first..record.source_lines.len() as u32).find(|line| {
        let mut words = record.source_text(*line).split_whitespace();
        words.next() == Some(".")
            && words.next().is_some_and(|word| word.eq_ignore_ascii_case(closing))
            && words.all(|word| word == ".")
    })
}

/// As a message gives them.
fn name_and_line(record: &Expansion, row: MacroId) -> (String, u32) {
    let name = clipped(record.text(record.macros[row].name));
    (name, record.source_lines_of(Some(row)).start + 1)
}
