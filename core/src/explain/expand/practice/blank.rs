//! One thing for the student to write, and the ways in which it may be written.

use crate::expand::{Argument, Directive, Event, Expansion, Field, Line, Passed};
use crate::explain::expand::moment::event_at;
use crate::explain::expand::{Moment, Segment, Style, Tone};
use crate::isa::{self, Form::Bare, Form::NoAddress};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blank {
    pub answer: String,
    /// As right as `answer`, where books and courses differ.
    pub other_answers: Vec<String>,
    /// The line's own. It may follow the answer, or be left out.
    pub remark: String,
    /// Whether any further words would be a remark, and not more of the statement.
    pub takes_remark: bool,
    pub form: Form,
    /// The step that shows the answer.
    pub step: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A stored one.
    Statement,
    /// A statement of the output, which many books mark with a leading `+`.
    Generated,
    /// A generated SIC/XE instruction without a label. A `+` that touches it means format 4.
    Instruction,
    /// A statement in which `_` is a blank and `@` the line's end.
    Pooled,
    Value,
    /// Its `&`, `.` or closing colon may be written or not.
    Name,
    Truth,
}

impl Blank {
    pub fn new(answer: impl ToString, form: Form, step: u32) -> Self {
        let (other_answers, remark) = Default::default();
        Self { answer: answer.to_string(), other_answers, remark, takes_remark: false, form, step }
    }

    /// `cell` shows `line`.
    pub(super) fn of_line(
        record: &Expansion,
        line: &Line,
        cell: &[Segment],
        form: Form,
        step: u32,
    ) -> Self {
        let code = cell.iter().take_while(|part| part.tone != Tone::Comment);
        let mut answer = code.map(|part| &*part.text).collect::<String>().trim_end().to_owned();
        if form == Form::Pooled && cell.iter().any(|part| part.tone == Tone::Comment) {
            answer = answer.trim_end_matches('_').to_owned() + "@";
        }
        Self {
            remark: record.field(line, Field::Remark).to_owned(),
            takes_remark: record.notation.profile().blank_starts_remark && is_whole(record, line),
            ..Self::new(answer, form, step)
        }
    }

    pub(super) fn of_output(record: &Expansion, line: u32, cell: &[Segment]) -> Self {
        let written = &record.output[line as usize];
        let is_instruction = !written.line.fields.has(Field::Label)
            && sic_instruction(record, &written.line).is_some();
        let form = if is_instruction { Form::Instruction } else { Form::Generated };
        Self::of_line(record, &written.line, cell, form, written.step)
    }

    pub(super) fn of_argument(record: &Expansion, argument: &Argument, step: u32) -> Self {
        let is_label = matches!(argument.passed, Passed::AsLabel | Passed::Generated);
        Self::new(
            record.text(argument.value),
            if is_label { Form::Name } else { Form::Value },
            step,
        )
    }

    /// Why the answer is what it is.
    pub fn reason(&self, record: &Expansion, style: Style) -> String {
        let moment = Moment::new(record, self.step).styled(style);
        // A written line was decided when it was read.
        let read = (self.step.saturating_sub(3)..self.step)
            .rfind(|&step| event_at(record, step) == Event::GetLine)
            .filter(|_| matches!(moment.event, Event::Write(_)));
        let before = read.map(|step| moment.moved_to(step).sentence() + " ");
        before.unwrap_or_default() + &moment.sentence()
    }
}

impl Form {
    pub(super) fn is_line(self) -> bool {
        !matches!(self, Self::Value | Self::Name | Self::Truth)
    }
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
