//! Microsoft's macro assembler: `NAME MACRO A,B` … `ENDM`.

mod arguments;
mod pieces;
mod symbols;
mod unread;

use crate::diagnostic::Severity;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::directive::{Directive, Takes};
use crate::expand::host::Host;
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use crate::expand::syntax::{
    Alphabet, Claim, Clues, Column, Condition, Declared, Destination, Given, LabelUse, Mode,
    PieceFinder, Profile, Syntax, free_form, scan,
};
use crate::text::clipped_to;
use std::fmt::Write;

pub struct Masm;

static PROFILE: Profile = Profile {
    id: "masm",
    title: "MASM",
    table_style: "beck",
    directives: &[
        ("MACRO", Directive::Macro),
        ("ENDM", Directive::End),
        ("EXITM", Directive::Break),
        ("LOCAL", Directive::FreshLabels),
        ("PURGE", Directive::Purge),
        ("IF", Directive::If),
        ("IFE", Directive::If),
        ("IFB", Directive::If),
        ("IFNB", Directive::If),
        ("IFIDN", Directive::If),
        ("IFIDNI", Directive::If),
        ("IFDIF", Directive::If),
        ("IFDIFI", Directive::If),
        ("IFDEF", Directive::If),
        ("IFNDEF", Directive::If),
        ("IF1", Directive::If),
        ("IF2", Directive::If),
        ("ELSEIF", Directive::ElseIf),
        ("ELSEIFE", Directive::ElseIf),
        ("ELSEIFB", Directive::ElseIf),
        ("ELSEIFNB", Directive::ElseIf),
        ("ELSEIFIDN", Directive::ElseIf),
        ("ELSEIFIDNI", Directive::ElseIf),
        ("ELSEIFDIF", Directive::ElseIf),
        ("ELSEIFDIFI", Directive::ElseIf),
        ("ELSEIFDEF", Directive::ElseIf),
        ("ELSEIFNDEF", Directive::ElseIf),
        ("ELSE", Directive::Else),
        ("ENDIF", Directive::EndIf),
        ("REPT", Directive::Repeat),
        ("REPEAT", Directive::Repeat),
        ("WHILE", Directive::While),
        ("IRP", Directive::Each),
        ("FOR", Directive::Each),
        ("IRPC", Directive::EachCharacter),
        ("FORC", Directive::EachCharacter),
        (".ERR", Directive::Report),
        ("ECHO", Directive::Report),
        ("%OUT", Directive::Report),
    ],
    comment_mark: ';',
    glossary: include_str!("glossary.txt"),
    destination: Destination::Foreign { machine: "x86" },
    subscript: None,
    has_headings: false,
    label_filler: ("", ""),
    sigils: Alphabet::of(""),
    joiner: "&",
    sample_header: "SWAP MACRO A,B",
    parameter_advice: "A parameter is a name such as SIZE, or SIZE:=<3> to give it a default.",
    declares_globals: false,
    marks_names: false,
    unique_label_mark: None,
    blank_starts_remark: false,
    borrows_comment_marks: false,
    has_keyword_arguments: false,
    interprets_arguments: true,
    arguments_reshape_lines: true,
    brackets_loop_lists: true,
    assigns_with_equals: true,
    assembler_tests_conditions: true,
    has_sic_instructions: false,
    has_hex_addresses: false,
};

/// Directives whose name stands before them with no colon.
const NAMED: &str = "EQU TEXTEQU DB DW DD DQ DT BYTE WORD DWORD QWORD SBYTE SWORD SDWORD PROC ENDP \
    SEGMENT ENDS GROUP LABEL STRUC STRUCT RECORD";

impl Syntax for Masm {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn claim(&self, clues: &Clues) -> Claim {
        // MASM has no way to read a `MACRO` that starts its line.
        if clues.has_any("ENDM") && !clues.has_any("MEND") && !clues.is_first("MACRO") {
            Claim::Closing
        } else if !clues.has_any("DB DW DD MOV SEGMENT PROC LOCAL IFDEF IFNDEF IFE IFB IFNB IRPC") {
            Claim::None
        } else if !clues.is_first("MACRO") && clues.has_bare_unclosed_macro() {
            Claim::Unclosed
        } else {
            Claim::Instructions
        }
    }

    fn survey(&self, line: &str, names: &mut Names) -> bool {
        let fields = self.split(line, Column::Unknown, names);
        let is_macro = line[fields.get(Field::Operation)].eq_ignore_ascii_case("MACRO");
        if let Some(header) = self.header(line, fields).filter(|_| is_macro) {
            names.entry(&line[header.name]).as_macro = Some(Takes::Arguments);
        }
        is_macro
    }

    fn split(&self, line: &str, _: Column, names: &Names) -> Fields {
        free_form::split(line, arguments::unit_end, |first, rest| {
            let second = free_form::word(rest, 0);
            let is = |word: &str| rest[second.clone()].eq_ignore_ascii_case(word);
            let is_pointer = || rest[free_form::word(rest, second.end)].eq_ignore_ascii_case("PTR");
            let name = names.get(first);
            if name.is_some_and(|name| name.directive.is_some()) {
                return is("MACRO");
            }
            let is_call = name.is_some_and(|name| name.as_macro.is_some());
            is("MACRO") || is("ENDM") || !is_call && NAMED.split(' ').any(is) && !is_pointer()
        })
    }

    fn parameter(&self, text: &str) -> Declared {
        let colon = text.find(':').unwrap_or(text.len());
        let default = text[colon..].strip_prefix(":=").map(|value| {
            arguments::unwrapped(text, scan::trim(text, text.len() - value.len()..text.len()))
        });
        let is_required = text[colon..].eq_ignore_ascii_case(":REQ");
        let has_type = is_required || text[colon..].eq_ignore_ascii_case(":VARARG");
        let end = if default.is_some() || has_type { colon } else { text.len() };
        let mode = if is_required { Mode::Required } else { Mode::Text };
        Declared { name: scan::trim(text, 0..end), default, mode }
    }

    fn argument_end(&self, text: &str, from: usize) -> usize {
        arguments::end(text, from)
    }

    fn argument(&self, text: &str, _: Mode, host: &mut dyn Host) -> Outcome<Given> {
        arguments::read(text, host)
    }

    fn test(&self, condition: Condition, host: &mut dyn Host) -> Outcome<bool> {
        let Condition { operation, operand, names } = condition;
        let operation = operation.to_ascii_uppercase();
        let operation = operation.strip_prefix("ELSE").unwrap_or(&operation);
        let mut is_defined = || {
            host.is_defined(operand)
                || names.get(operand).is_some_and(|name| name.defined.is_some())
        };
        let is_blank =
            || operand[arguments::unwrapped(operand, 0..operand.len())].trim().is_empty();
        Ok(match operation {
            "IF1" => true,
            "IF2" => false,
            "IFB" => is_blank(),
            "IFNB" => !is_blank(),
            "IFDEF" => is_defined(),
            "IFNDEF" => !is_defined(),
            "IFIDN" | "IFDIF" | "IFIDNI" | "IFDIFI" => {
                let (one, other) = arguments::pair(operand, operation)?;
                let any_case = operation.len() == 6;
                let same = one == other || any_case && one.eq_ignore_ascii_case(other);
                same == operation.starts_with("IFIDN")
            }
            _ => (host.evaluate(operand)? == 0) == (operation == "IFE"),
        })
    }

    fn kept(&self, line: &str, fields: Fields) -> Option<usize> {
        let remark = fields.get(Field::Remark);
        let end = if line[remark.clone()].starts_with(";;") { remark.start } else { line.len() };
        Some(line[..end].trim_end_matches([' ', '\t']).len()).filter(|end| *end > 0)
    }

    fn find_pieces(&self, finder: &mut PieceFinder) {
        pieces::find(finder);
    }

    fn unique_label_advice(&self, label: &str) -> Option<String> {
        Some(format!("Put LOCAL {label} on the line after MACRO, and each call gets its own."))
    }

    fn label_use(&self, operation: &str) -> LabelUse {
        let is_in = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(operation));
        if is_in("PROC STRUC STRUCT") {
            LabelUse::StartsScope
        } else if is_in("= EQU TEXTEQU SEGMENT ENDS ENDP GROUP") {
            LabelUse::Repeats
        } else {
            LabelUse::Defines
        }
    }

    fn unread_feature(&self, line: &str, fields: Fields) -> Option<(Severity, Box<Complaint>)> {
        unread::feature(line, fields)
    }

    fn write_unique(&self, serial: usize, text: &mut String) {
        _ = write!(text, "??{serial:04X}");
    }

    fn report(&self, operation: &str, operand: &str) -> (Severity, Box<Complaint>) {
        let text = clipped_to(&operand[arguments::unwrapped(operand, 0..operand.len())], 200);
        if !operation.starts_with('.') {
            return (Severity::Note, Complaint::new(format!("The program says “{text}”.")));
        }
        let message = match text.as_str() {
            "" => "The program forces an error with .ERR.".to_owned(),
            _ => format!("The program forces an error with .ERR: “{text}”."),
        };
        let hint = "The conditions around it show what it objects to.";
        (Severity::Error, Complaint::new(message).hint(hint))
    }

    fn host(&self) -> Option<Box<dyn Host>> {
        Some(Box::new(symbols::Symbols::default()))
    }
}
