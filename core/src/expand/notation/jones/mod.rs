//! The example assembler of Jones's notes: `MACRO NAME A,(B),=C` … `ENDMAC`.

mod arguments;
mod assembler;
mod symbols;
mod terms;

use crate::expand::complaint::Outcome;
use crate::expand::directive::{Directive, Takes};
use crate::expand::host::Host;
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use crate::expand::syntax::scan::{self, skip_blanks};
use crate::expand::syntax::{
    Alphabet, Claim, Clues, Column, Declared, Destination, Given, Header, Mode, PieceFinder,
    PieceKind, Profile, Syntax, free_form,
};
use std::fmt::Write;

pub struct Jones;

static PROFILE: Profile = Profile {
    id: "jones",
    title: "Jones",
    table_style: "jones",
    directives: &[
        ("MACRO", Directive::Macro),
        ("ENDMAC", Directive::EndMacro),
        ("IF", Directive::If),
        ("ELSE", Directive::Else),
        ("ENDIF", Directive::EndIf),
        ("LOOP", Directive::Loop),
        ("ENDLOOP", Directive::Until),
        (".LIST", Directive::List(true)),
        (".NLIST", Directive::List(false)),
    ],
    comment_mark: ';',
    glossary: include_str!("glossary.txt"),
    destination: Destination::OwnAssembler,
    subscript: None,
    has_headings: false,
    label_filler: ("", ""),
    sigils: Alphabet::of(""),
    joiner: "'",
    sample_header: "MACRO SWAP A,B",
    parameter_advice: "A parameter is a name such as A, or (A) for a list, =A for a value, ?A for a label.",
    declares_globals: false,
    marks_names: false,
    unique_label_mark: None,
    blank_starts_remark: false,
    borrows_comment_marks: false,
    has_keyword_arguments: false,
    interprets_arguments: true,
    arguments_reshape_lines: true,
    brackets_loop_lists: false,
    assigns_with_equals: true,
    assembler_tests_conditions: true,
    has_sic_instructions: false,
    has_hex_addresses: false,
};

impl Syntax for Jones {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn claim(&self, clues: &Clues) -> Claim {
        let has_statements = clues.is_first("B") || clues.is_first("W") || clues.is_second("=");
        if clues.is_first("ENDMAC") {
            Claim::Closing
        } else if has_statements && clues.is_first("MACRO") && clues.has_bare_unclosed_macro() {
            Claim::Unclosed
        } else if clues.is_first("ENDLOOP") {
            Claim::Instructions
        } else if has_statements {
            Claim::Hint
        } else {
            Claim::None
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

    fn split(&self, line: &str, _: Column, _: &Names) -> Fields {
        // An apostrophe may be a joining operator, so only `';'` hides a semicolon.
        let unit_end = |text: &str, at: usize| match &text.as_bytes()[at..] {
            [b'"', ..] => scan::after_quote(text, at).unwrap_or(at + 1),
            [b'\'', b';', b'\'', ..] => at + 3,
            _ => at + 1,
        };
        free_form::split(line, unit_end, |_, _| false)
    }

    fn header(&self, line: &str, fields: Fields) -> Option<Header> {
        let operand = fields.get(Field::Operand);
        let length = line[operand.clone()].find([' ', '\t', '(', '=', '?', ',']);
        let name = operand.start..length.map_or(operand.end, |length| operand.start + length);
        let parameters = skip_blanks(&line[..operand.end], name.end)..operand.end;
        Some(Header { label: 0..0, name, parameters })
    }

    fn parameter(&self, text: &str) -> Declared {
        let (name, mode) = match text.as_bytes() {
            [b'(', .., b')'] => (1..text.len() - 1, Mode::List),
            [b'=', ..] => (1..text.len(), Mode::Value),
            [b'?', ..] => (1..text.len(), Mode::FreshIfOmitted),
            _ => (0..text.len(), Mode::Lexeme),
        };
        Declared { name: scan::trim(text, name), default: None, mode }
    }

    fn argument(&self, text: &str, mode: Mode, host: &mut dyn Host) -> Outcome<Given> {
        arguments::read(text, mode, host)
    }

    fn find_pieces(&self, finder: &mut PieceFinder) {
        let line = &finder.line[..finder.fields.code_end()];
        let mut at = 0;
        while let Some(letter) = line[at..].chars().next() {
            let mut end = finder.name_end(at, line.len()).max(at + letter.len_utf8());
            if letter == '\'' {
                if !finder.scope.deferred || finder.scope.inner_name.contains(&at) {
                    finder.push(at..end, PieceKind::Nothing);
                }
                end = line.len() - line[at..].trim_start_matches('\'').len();
            } else if letter == '#' {
                // The digits of `#A` are not the parameter A. `#'A` joins them.
                end = finder.name_end(end, line.len());
            } else if let Some(reference) = finder.reference(&line[at..end]) {
                finder.push(at..end, PieceKind::Value(reference));
            }
            at = end;
        }
    }

    fn write_unique(&self, serial: usize, text: &mut String) {
        _ = write!(text, "L${}", serial + 1);
    }

    fn host(&self) -> Option<Box<dyn Host>> {
        Some(Box::new(assembler::Assembler::default()))
    }
}
