//! The blanks for an expansion's lines and arguments.

use crate::expand::{Argument, Directive, Expansion, Field, Line, OutputId, Passed};
use crate::isa::{self, Form::Bare, Form::NoAddress};
use crate::trace::{Blank, Form, Segment, Tone};

/// `cell` shows `line`.
pub(super) fn blank_for_line(
    record: &Expansion,
    line: &Line,
    cell: &[Segment],
    form: Form,
    step: u32,
) -> Blank {
    let code = cell.iter().take_while(|part| part.tone != Tone::Comment);
    let mut answer = code.map(|part| &*part.text).collect::<String>().trim_end().to_owned();
    if form == Form::Pooled && cell.iter().any(|part| part.tone == Tone::Comment) {
        answer = answer.trim_end_matches('_').to_owned() + "@";
    }
    Blank {
        remark: record.field(line, Field::Remark).to_owned(),
        takes_remark: record.notation.profile().blank_starts_remark && is_whole(record, line),
        ..Blank::new(answer, form, step)
    }
}

pub(super) fn blank_for_output(record: &Expansion, line: OutputId, cell: &[Segment]) -> Blank {
    let written = &record.output[line];
    let is_instruction =
        !written.line.fields.has(Field::Label) && sic_instruction(record, &written.line).is_some();
    let form = if is_instruction { Form::Instruction } else { Form::Generated };
    blank_for_line(record, &written.line, cell, form, written.step)
}

pub(super) fn blank_for_argument(record: &Expansion, argument: &Argument, step: u32) -> Blank {
    let is_label = matches!(argument.passed, Passed::AsLabel | Passed::Generated);
    Blank::new(record.text(argument.value), if is_label { Form::Name } else { Form::Value }, step)
}

fn sic_instruction(record: &Expansion, line: &Line) -> Option<&'static isa::Instruction> {
    let is_sic = record.notation.profile().has_sic_instructions;
    isa::instruction(record.field(line, Field::Operation).trim_start_matches('+'))
        .filter(|_| is_sic)
}

/// False where one more word could be an operand, as after an argument that came out empty.
fn is_whole(record: &Expansion, line: &Line) -> bool {
    use Directive::{Else, EndIf, EndLoop, EndMacro, Exit, Nothing};
    match record.field(line, Field::Operand) {
        "" => {
            let directive =
                record.notation.profile().directive(record.field(line, Field::Operation));
            matches!(directive, Some(Else | EndIf | EndLoop | EndMacro | Exit | Nothing))
                || sic_instruction(record, line)
                    .is_some_and(|it| matches!(it.form, Bare | NoAddress))
        }
        "*" => true,
        operand => operand.ends_with(|last: char| last.is_alphanumeric() || ")]'".contains(last)),
    }
}
