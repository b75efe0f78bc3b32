//! What the engine asks of a notation, and the parts that notations share.

mod alphabet;
pub mod ampersand;
mod clues;
pub mod columns;
pub mod free_form;
pub mod operand;
mod piece;
mod profile;
pub mod scan;

pub use alphabet::Alphabet;
pub use clues::{Claim, Clues};
pub use piece::*;
pub use profile::{Destination, Profile};

use super::complaint::{Complaint, Outcome};
use super::host::Host;
use super::line::{Field, Fields};
use super::names::Names;
use crate::diagnostic::Severity;
use std::ops::Range;

/// A notation turns lines into statements. It never expands anything.
///
/// The provided methods are Beck's rules, which most notations follow.
pub trait Syntax: Sync {
    fn profile(&self) -> &'static Profile;

    /// How surely a program with these words is in this notation.
    fn claim(&self, clues: &Clues) -> Claim;

    /// Enters the instructions, where telling a label from an operation needs them.
    fn teach(&self, _names: &mut Names) {}

    /// Notes the macro or variable that a line declares, before the run starts.
    /// Says whether the line shows that the program uses the macro processor.
    /// A line with neither a directive nor a dot may be passed over.
    fn survey(&self, line: &str, names: &mut Names) -> bool;

    /// `text` starts at the line's first word. No comment starts with a letter.
    fn is_comment(&self, text: &str) -> bool {
        text.starts_with([self.profile().comment_mark, ';'])
    }

    fn split(&self, line: &str, column: Column, names: &Names) -> Fields;

    /// Splits a line again, now that substitution has decided its operation.
    fn split_again(&self, line: &str, _fields: Fields, names: &Names) -> Fields {
        self.split(line, Column::Unknown, names)
    }

    /// Whether the next statement is a prototype.
    fn is_heading(&self, _line: &str) -> bool {
        false
    }

    /// Splits the statement after a heading.
    fn split_prototype(&self, line: &str, column: Column, names: &Names) -> Fields {
        self.split(line, column, names)
    }

    /// What a `MACRO` line declares, or nothing if it is a heading.
    fn header(&self, line: &str, fields: Fields) -> Option<Header> {
        let label = fields.get(Field::Label);
        let name = label.start..label.start + line[label].trim_end_matches(':').len();
        Some(Header { label: 0..0, name, parameters: fields.get(Field::Operand) })
    }

    /// Reads one declaration of a prototype. The engine checks the name.
    fn parameter(&self, text: &str) -> Declared {
        let (name, default) = match scan::keyword(text) {
            Some((name, value)) => (name, Some(value)),
            None => (0..text.len(), None),
        };
        Declared { name, default, mode: Mode::Text }
    }

    /// Where the argument that starts at `from` ends: at a comma, or with the text.
    fn argument_end(&self, text: &str, from: usize) -> usize {
        scan::next_comma(text, from)
    }

    /// What an argument stands for. Asked only where the profile has `interprets_arguments`.
    fn argument(&self, text: &str, _mode: Mode, _host: &mut dyn Host) -> Outcome<Given> {
        Ok(Given::Part(0..text.len()))
    }

    /// Tests a condition. Asked only where the profile has `assembler_tests_conditions`.
    fn test(&self, condition: Condition, host: &mut dyn Host) -> Outcome<bool> {
        Ok(host.evaluate(condition.operand)? != 0)
    }

    /// How much of a line a definition keeps, or nothing to leave the line out.
    fn kept(&self, line: &str, fields: Fields) -> Option<usize> {
        (fields.has(Field::Label) || fields.has(Field::Operation)).then_some(line.len())
    }

    /// Finds what substitution will replace in a line.
    fn find_pieces(&self, finder: &mut PieceFinder);

    /// Appends the text that makes the label with this serial number unique.
    fn write_unique(&self, serial: usize, text: &mut String);

    /// How to give each call a label of its own, or none if the notation's assembler tells that.
    fn unique_label_advice(&self, _label: &str) -> Option<String> {
        None
    }

    /// What a statement with this operation does with its label.
    fn label_use(&self, operation: &str) -> LabelUse {
        match operation.eq_ignore_ascii_case("CSECT") {
            true => LabelUse::StartsScope,
            false => LabelUse::Defines,
        }
    }

    /// Names a feature of the real assembler that a line uses and that is not read here.
    fn unread_feature(&self, _line: &str, _fields: Fields) -> Option<(Severity, Box<Complaint>)> {
        None
    }

    /// Whether the real assembler gives a variable of this name its value.
    fn is_system_variable(&self, _name: &str) -> bool {
        false
    }

    /// The message that a program asks for with a `Report` directive.
    fn report(&self, operation: &str, _operand: &str) -> (Severity, Box<Complaint>) {
        (Severity::Error, Complaint::new(format!("The program reached {operation}.")))
    }

    /// The notation's own assembler, or as much of a first pass as it has.
    fn host(&self) -> Option<Box<dyn Host>> {
        None
    }
}

/// Whether a whole line is empty or a comment.
pub fn is_comment_line(syntax: &dyn Syntax, line: &str) -> bool {
    let start = scan::skip_blanks(line, 0);
    let first = line.as_bytes().get(start);
    first.is_none_or(|first| !first.is_ascii_alphabetic() && syntax.is_comment(&line[start..]))
}

/// The parts of the line that names a macro. Any may be empty.
pub struct Header {
    /// The parameter that receives a call's label.
    pub label: Range<usize>,
    pub name: Range<usize>,
    pub parameters: Range<usize>,
}

/// The parts of one parameter's declaration.
pub struct Declared {
    pub name: Range<usize>,
    pub default: Option<Range<usize>>,
    pub mode: Mode,
}

/// How a parameter gets its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Text,
    /// Text that may not be omitted: MASM's `P:REQ`.
    Required,
    /// One word, number or quoted text: Jones's plain `P`.
    Lexeme,
    /// The text within a pair of brackets: Jones's `(P)`.
    List,
    /// The value of an expression, in decimal: Jones's `=P`.
    Value,
    /// A new label if the call gives none: Jones's `?P`.
    FreshIfOmitted,
    /// The call's label. No argument goes to it.
    Label,
    /// A new label for each call. No argument goes to it.
    Fresh,
}

/// The value of an argument.
pub enum Given {
    Part(Range<usize>),
    Made(String),
    /// The whole text, which is not what the parameter asks for.
    Doubtful(Box<Complaint>),
}

pub struct Condition<'a> {
    pub operation: &'a str,
    pub operand: &'a str,
    pub names: &'a Names,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LabelUse {
    Defines,
    /// The same name may stand there any number of times, as in `N = N + 1`.
    Repeats,
    /// The labels after it are apart from those before, as after `CSECT`.
    StartsScope,
}

/// What a line's indentation says about its first word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Label,
    Operation,
    /// The file does not indent in a way that tells.
    Unknown,
}

impl Header {
    /// A prototype on a line of its own is laid out like a call.
    pub fn of_prototype(fields: Fields) -> Self {
        let [label, name, parameters, _] = Field::ALL.map(|field| fields.get(field));
        Self { label, name, parameters }
    }
}
