//! Beck's notation for SIC/XE: `NAME MACRO &A,&B` … `MEND`.

mod pieces;

use crate::expand::names::Names;
use crate::expand::syntax::{Column, Directive, PieceFinder, Syntax, Takes, columns, scan};
use crate::expand::{Field, Fields};
use crate::isa::{self, Form};
use std::fmt::Write;

pub struct Beck;

const DIRECTIVES: [(&str, Directive, Takes); 9] = [
    ("MACRO", Directive::Macro, Takes::Parameters),
    ("MEND", Directive::EndMacro, Takes::Nothing),
    ("MEXIT", Directive::Exit, Takes::Nothing),
    ("SET", Directive::Set, Takes::Expression),
    ("IF", Directive::If, Takes::Expression),
    ("ELSE", Directive::Else, Takes::Nothing),
    ("ENDIF", Directive::EndIf, Takes::Nothing),
    ("WHILE", Directive::While, Takes::Expression),
    ("ENDW", Directive::EndLoop, Takes::Nothing),
];

impl Syntax for Beck {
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
        for (word, directive, takes) in DIRECTIVES {
            let name = names.entry(word);
            (name.directive, name.built_in) = (Some(directive), Some(takes));
        }
    }

    fn survey(&self, line: &str, names: &mut Names) {
        let first = columns::word(line, 0);
        let second = &line[columns::word(line, first.end)];
        if second.eq_ignore_ascii_case("SET") && line[first.clone()].starts_with('&') {
            names.entry(&line[first.start + 1..first.end]).is_variable = true;
        } else if second.eq_ignore_ascii_case("MACRO") {
            let name = names.entry(line[first].trim_end_matches(':'));
            if name.directive.is_none() {
                name.as_macro = Some(Takes::Arguments);
            }
        }
    }

    fn comment_mark(&self) -> char {
        '.'
    }

    fn split(&self, line: &str, column: Column, names: &Names) -> Fields {
        let mut fields = columns::split(line, column, names);
        // `NAME MACRO DOES NOTHING MUCH` has a remark, not a parameter.
        let (operand, remark) = (fields.get(Field::Operand), fields.get(Field::Remark));
        if !remark.is_empty()
            && line[fields.get(Field::Operation)].eq_ignore_ascii_case("MACRO")
            && scan::is_name(&line[operand.clone()])
        {
            fields.set(Field::Operand, operand.start..operand.start);
            fields.set(Field::Remark, operand.start..remark.end);
        }
        fields
    }

    fn split_again(&self, line: &str, fields: Fields, names: &Names) -> Fields {
        columns::split_after(line, fields.get(Field::Label), names)
    }

    fn find_pieces(&self, finder: &mut PieceFinder) {
        pieces::find(finder);
    }

    fn label_filler(&self) -> (&'static str, &'static str) {
        ("EQU", "*")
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
