//! The IBM 360 notation of Donovan's book, and Dhamdhere's variant: `MACRO`, a prototype, `MEND`.

mod first_pass;
mod instructions;
mod pieces;
mod split;
mod unread;

use crate::diagnostic::Severity;
use crate::expand::complaint::Complaint;
use crate::expand::directive::{Directive, Sort, Takes};
use crate::expand::host::Host;
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use crate::expand::syntax::{
    Alphabet, Claim, Clues, Column, Destination, Header, LabelUse, PieceFinder, Profile, Syntax,
    ampersand, columns, scan,
};
use crate::text::clipped_to;
use std::fmt::Write;

pub struct Ibm;

static PROFILE: Profile = Profile {
    id: "ibm",
    title: "IBM 360",
    table_style: "donovan",
    directives: &[
        ("MACRO", Directive::Macro),
        ("MEND", Directive::EndMacro),
        ("ENDM", Directive::End),
        ("MEXIT", Directive::Exit),
        ("MNOTE", Directive::Report),
        ("AIF", Directive::JumpIf),
        ("AGO", Directive::Jump),
        ("ANOP", Directive::Nothing),
        ("ACTR", Directive::JumpLimit),
        ("SET", Directive::Set(Sort::Any)),
        ("SETA", Directive::Set(Sort::Number)),
        ("SETB", Directive::Set(Sort::Truth)),
        ("SETC", Directive::Set(Sort::Text)),
        ("LCL", Directive::Local(Sort::Any)),
        ("LCLA", Directive::Local(Sort::Number)),
        ("LCLB", Directive::Local(Sort::Truth)),
        ("LCLC", Directive::Local(Sort::Text)),
        ("GBL", Directive::Global(Sort::Any)),
        ("GBLA", Directive::Global(Sort::Number)),
        ("GBLB", Directive::Global(Sort::Truth)),
        ("GBLC", Directive::Global(Sort::Text)),
        ("REPT", Directive::Repeat),
        ("IRP", Directive::Each),
    ],
    comment_mark: '*',
    glossary: include_str!("glossary.txt"),
    destination: Destination::Foreign { machine: "IBM 360" },
    subscript: Some(['(', ')']),
    has_headings: true,
    label_filler: ("EQU", "*"),
    sigils: Alphabet::of("&."),
    joiner: ".",
    sample_header: "MACRO, and on the next line SWAP &A,&B",
    parameter_advice: "A parameter is & and a name, such as &SIZE, or &SIZE=3 to give it a default.",
    declares_globals: true,
    marks_names: true,
    unique_label_mark: None,
    blank_starts_remark: true,
    borrows_comment_marks: false,
    has_keyword_arguments: true,
    interprets_arguments: false,
    arguments_reshape_lines: false,
    brackets_loop_lists: false,
    assigns_with_equals: false,
    assembler_tests_conditions: false,
    has_sic_instructions: false,
    has_hex_addresses: false,
};

impl Syntax for Ibm {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn claim(&self, clues: &Clues) -> Claim {
        if clues.is_first("MACRO") {
            Claim::Opening
        } else if clues.has_any("AIF AGO SETA SETB SETC DC DS USING BALR MOVER MOVEM") {
            Claim::Instructions
        } else {
            Claim::None
        }
    }

    fn teach(&self, names: &mut Names) {
        for (words, takes) in instructions::words() {
            words.split(' ').for_each(|word| names.entry(word).built_in = Some(takes));
        }
    }

    fn survey(&self, line: &str, names: &mut Names) -> bool {
        let fields = self.split(line, Column::Unknown, names);
        let Some(directive) = PROFILE.directive(&line[fields.get(Field::Operation)]) else {
            return line.trim_start().starts_with('.');
        };
        match directive {
            Directive::Macro => {
                if let Some(header) = self.header(line, fields) {
                    names.entry(&line[header.name]).as_macro = Some(Takes::Arguments);
                }
            }
            Directive::Set(_) => {
                names.entry(scan::bare(&line[fields.get(Field::Label)])).is_variable = true;
            }
            Directive::Local(_) | Directive::Global(_) => {
                for name in line[fields.get(Field::Operand)].split(',') {
                    names.entry(scan::bare(name.trim())).is_variable = true;
                }
            }
            _ => {}
        }
        true
    }

    fn is_comment(&self, text: &str) -> bool {
        text.starts_with(['*', ';']) || text.starts_with('.') && !split::is_sequence_symbol(text)
    }

    fn split(&self, line: &str, column: Column, names: &Names) -> Fields {
        split::statement(line, column, names)
    }

    fn split_again(&self, line: &str, fields: Fields, names: &Names) -> Fields {
        split::after_label(line, fields.get(Field::Label), names)
    }

    fn is_heading(&self, line: &str) -> bool {
        let first = columns::word(line, 0);
        line[first.clone()].eq_ignore_ascii_case("MACRO")
            && split::statement_of_macro(line, first).get(Field::Operand).is_empty()
    }

    fn split_prototype(&self, line: &str, column: Column, _: &Names) -> Fields {
        split::prototype(line, 0, column)
    }

    fn header(&self, line: &str, fields: Fields) -> Option<Header> {
        let [label, _, operand, _] = Field::ALL.map(|field| fields.get(field));
        if !label.is_empty() {
            return Some(Header { label: 0..0, name: label, parameters: operand });
        }
        let fields = split::prototype(&line[..operand.end], operand.start, Column::Unknown);
        (!operand.is_empty()).then(|| Header::of_prototype(fields))
    }

    fn find_pieces(&self, finder: &mut PieceFinder) {
        ampersand::find(finder, &pieces::MARKS);
    }

    fn unique_label_advice(&self, label: &str) -> Option<String> {
        Some(format!("Write {label}&SYSNDX throughout the macro, and each call gets its own."))
    }

    fn label_use(&self, operation: &str) -> LabelUse {
        let resumes = ["CSECT", "DSECT", "COM", "LOCTR", "USING", "TITLE"];
        match resumes.iter().any(|word| word.eq_ignore_ascii_case(operation)) {
            true => LabelUse::Repeats,
            false => LabelUse::Defines,
        }
    }

    fn unread_feature(&self, line: &str, fields: Fields) -> Option<(Severity, Box<Complaint>)> {
        unread::feature(line, fields)
    }

    fn is_system_variable(&self, name: &str) -> bool {
        unread::SYSTEM_VARIABLES.split(' ').any(|known| known.eq_ignore_ascii_case(name))
    }

    fn write_unique(&self, serial: usize, text: &mut String) {
        _ = write!(text, "{:04}", serial + 1);
    }

    /// `MNOTE 8,'text'`. As on the 360, 8 and above fails the assembly.
    fn report(&self, _: &str, operand: &str) -> (Severity, Box<Complaint>) {
        let (code, text) = match operand.split_once(',').filter(|(code, _)| !code.contains('\'')) {
            Some((code, text)) => (code.trim(), text.trim()),
            None => ("*", operand),
        };
        let severity = match code.parse::<u32>() {
            _ if code == "*" => Severity::Note,
            Ok(0) => Severity::Note,
            Ok(8..) => Severity::Error,
            _ => Severity::Warning,
        };
        let inside = text.strip_prefix('\'').and_then(|text| text.strip_suffix('\''));
        let text = clipped_to(&inside.unwrap_or(text).replace("''", "'"), 200);
        (severity, Complaint::new(format!("MNOTE says “{text}”.")))
    }

    fn host(&self) -> Option<Box<dyn Host>> {
        Some(Box::new(first_pass::FirstPass::default()))
    }
}
