//! Beck's notation for SIC/XE: `NAME MACRO &A,&B` … `MEND`.

mod pieces;

use crate::expand::directive::{Directive, Sort, Takes};
use crate::expand::line::{Field, Fields};
use crate::expand::names::Names;
use crate::expand::syntax::{
    Alphabet, Claim, Clues, Column, Destination, PieceFinder, Profile, Syntax, ampersand, columns,
    scan,
};
use crate::isa::{self, Form};
use std::fmt::Write;

pub struct Beck;

static PROFILE: Profile = Profile {
    id: "beck",
    title: "Beck",
    table_style: "beck",
    directives: &[
        ("MACRO", Directive::Macro),
        ("MEND", Directive::EndMacro),
        ("MEXIT", Directive::Exit),
        ("SET", Directive::Set(Sort::Any)),
        ("IF", Directive::If),
        ("ELSE", Directive::Else),
        ("ENDIF", Directive::EndIf),
        ("WHILE", Directive::While),
        ("ENDW", Directive::EndLoop),
    ],
    comment_mark: '.',
    glossary: include_str!("glossary.txt"),
    destination: Destination::Sic,
    subscript: Some(['[', ']']),
    has_headings: false,
    label_filler: ("EQU", "*"),
    sigils: Alphabet::of("&%>→"),
    joiner: "->",
    sample_header: "SWAP MACRO &A,&B",
    parameter_advice: "A parameter is & and a name, such as &SIZE, or &SIZE=3 to give it a default.",
    declares_globals: false,
    marks_names: true,
    unique_label_mark: Some('$'),
    blank_starts_remark: true,
    borrows_comment_marks: true,
    has_keyword_arguments: true,
    interprets_arguments: false,
    arguments_reshape_lines: false,
    brackets_loop_lists: false,
    assigns_with_equals: false,
    assembler_tests_conditions: false,
    has_sic_instructions: true,
    has_hex_addresses: true,
};

impl Syntax for Beck {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn claim(&self, clues: &Clues) -> Claim {
        if clues.is_second("MACRO") && !clues.is_first("MACRO") {
            Claim::Opening
        } else if clues.has_any("RESW RESB LDA STA LDX JSUB RSUB ENDW") {
            Claim::Instructions
        } else if clues.has_any("START END WORD BYTE EQU ORG FLOT RESF EXTDEF EXTREF LDCH STCH") {
            Claim::Hint
        } else {
            Claim::None
        }
    }

    fn teach(&self, names: &mut Names) {
        for instruction in &isa::INSTRUCTIONS {
            let bare = matches!(instruction.form, Form::Bare | Form::NoAddress);
            let takes = if bare { Takes::Nothing } else { Takes::Operand };
            names.entry(instruction.mnemonic).built_in = Some(takes);
        }
        for directive in isa::DIRECTIVES {
            names.entry(directive).built_in = Some(match directive {
                "NOBASE" | "LTORG" | "CSECT" => Takes::Nothing,
                "END" | "ORG" | "USE" => Takes::OptionalOperand,
                "BASE" | "EXTDEF" | "EXTREF" => Takes::Operand,
                _ => Takes::Data,
            });
        }
    }

    fn survey(&self, line: &str, names: &mut Names) -> bool {
        let first = columns::word(line, 0);
        let second = &line[columns::word(line, first.end)];
        if second.eq_ignore_ascii_case("SET") && line[first.clone()].starts_with('&') {
            names.entry(&line[first.start + 1..first.end]).is_variable = true;
            return true;
        }
        let is_macro = second.eq_ignore_ascii_case("MACRO");
        if is_macro {
            let name = names.entry(line[first].trim_end_matches(':'));
            if name.directive.is_none() {
                name.as_macro = Some(Takes::Arguments);
            }
        }
        is_macro
    }

    fn split(&self, line: &str, column: Column, names: &Names) -> Fields {
        let mut fields = columns::split(line, column, names);
        if !line[fields.get(Field::Operation)].eq_ignore_ascii_case("MACRO") {
            return fields;
        }
        fields = columns::with_spaced_names(line, fields);
        // `NAME MACRO DOES NOTHING MUCH` has a remark, not a parameter.
        let (operand, remark) = (fields.get(Field::Operand), fields.get(Field::Remark));
        if !remark.is_empty() && scan::is_name(&line[operand.clone()]) {
            fields.set(Field::Operand, operand.start..operand.start);
            fields.set(Field::Remark, operand.start..remark.end);
        }
        fields
    }

    fn split_again(&self, line: &str, fields: Fields, names: &Names) -> Fields {
        columns::split_after(line, fields.get(Field::Label), names)
    }

    fn find_pieces(&self, finder: &mut PieceFinder) {
        ampersand::find(finder, &pieces::MARKS);
    }

    fn unique_label_advice(&self, label: &str) -> Option<String> {
        let name = label.trim_matches('$');
        Some(format!("Write ${name} throughout the macro, and each call gets its own."))
    }

    fn write_unique(&self, call: usize, text: &mut String) {
        const DIGITS: &[u8; 36] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
        match DIGITS.get(call / 36) {
            Some(high) => text.extend([b'$', *high, DIGITS[call % 36]].map(char::from)),
            // A third letter would let `$AAA` + `B` meet `$AA` + `AB`.
            None => _ = write!(text, "$_{}_", call + 1),
        }
    }
}
