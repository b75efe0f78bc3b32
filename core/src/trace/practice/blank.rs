//! One thing for the student to write, and the ways in which it may be written.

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
    /// A line of a program, whose layout and letter case do not count.
    Statement,
    /// A statement of the output, which many books mark with a leading `+`.
    Generated,
    /// A generated SIC/XE instruction without a label. A `+` that touches it means format 4.
    Instruction,
    /// A statement in which `_` is a blank and `@` the line's end.
    Pooled,
    /// Leading zeros and letter case do not count, except within quotes.
    Value,
    /// Its `&`, `.` or closing colon may be written or not.
    Name,
    /// Yes or No.
    Truth,
}

impl Blank {
    pub fn new(answer: impl ToString, form: Form, step: u32) -> Self {
        let (other_answers, remark) = Default::default();
        Self { answer: answer.to_string(), other_answers, remark, takes_remark: false, form, step }
    }
}

impl Form {
    pub(super) fn is_line(self) -> bool {
        !matches!(self, Self::Value | Self::Name | Self::Truth)
    }
}
