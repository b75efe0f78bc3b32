//! One thing for the student to write, and its marking.

use crate::expand::{Event, Expansion};
use crate::explain::moment::event_at;
use crate::explain::{Moment, Segment, Style, Tone};
use crate::text::clipped;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blank {
    pub answer: String,
    /// It may follow the answer, or be left out.
    pub remark: String,
    pub form: Form,
    /// The step that shows the answer.
    pub step: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Statement,
    /// A statement in which `_` is a blank and `@` the line's end.
    Pooled,
    Value,
    /// Its `&` or `.` may be written or not.
    Name,
    Truth,
}

const WAYS_TO_SAY_EMPTY: [&str; 6] = ["-", "''", "EMPTY", "BLANK", "NULL", "NONE"];

impl Blank {
    pub(super) fn new(answer: impl ToString, form: Form, step: u32) -> Self {
        Self { answer: answer.to_string(), remark: String::new(), form, step }
    }

    pub(super) fn of_cell(cell: &[Segment], form: Form, step: u32) -> Self {
        let (remark, code) = cell.iter().partition(|part| part.tone == Tone::Comment);
        let text = |parts: Vec<&Segment>| parts.iter().map(|part| &*part.text).collect::<String>();
        Self { remark: text(remark), ..Self::new(text(code).trim_end(), form, step) }
    }

    /// Says what is wrong with an answer, if anything is. Layout and letter case do not count.
    pub fn fault(&self, given: &str) -> Option<String> {
        let [given, wanted, remark] = [given, &self.answer, &self.remark].map(|it| self.words(it));
        let says_empty = |words: &[String]| {
            self.form != Form::Statement && WAYS_TO_SAY_EMPTY.contains(&&*words.concat())
        };
        let is_right = match given.strip_prefix(&wanted[..]) {
            _ if wanted.is_empty() || wanted == ["-"] && self.form == Form::Name => {
                given.is_empty() || says_empty(&given)
            }
            Some(rest) => rest.is_empty() || rest == remark,
            None => false,
        };
        (!is_right).then(|| self.difference(&given, &wanted))
    }

    /// Why the answer is what it is.
    pub fn reason(&self, record: &Expansion, style: Style) -> String {
        let sentence = |step| Moment::new(record, step).styled(style).sentence();
        // A written line was decided when it was read.
        let read = (self.step.saturating_sub(2)..self.step)
            .rfind(|&step| event_at(record, step) == Event::GetLine)
            .filter(|_| matches!(event_at(record, self.step), Event::Write(_)));
        read.into_iter().chain([self.step]).map(sentence).collect::<Vec<_>>().join(" ")
    }

    fn difference(&self, given: &[String], wanted: &[String]) -> String {
        let same = given.iter().zip(wanted).take_while(|(left, right)| left == right).count();
        let [extra, missing] = [given, wanted].map(|words| words.get(same).map(|it| clipped(it)));
        let is_line = matches!(self.form, Form::Statement | Form::Pooled);
        match (extra, missing) {
            _ if given.is_empty() => "This was left empty.".to_owned(),
            _ if wanted.is_empty() => "Nothing belongs here.".to_owned(),
            _ if !is_line => format!("It is {}.", clipped(&self.answer)),
            (Some(extra), _) if given[same + 1..] == wanted[same..] => {
                format!("{extra} does not belong in the line.")
            }
            (_, Some(missing)) if wanted[same + 1..] == given[same..] => {
                format!("{missing} is missing.")
            }
            (Some(extra), Some(missing)) => format!("You wrote {extra} where {missing} belongs."),
            (Some(_), None) => "The line should end sooner.".to_owned(),
            (None, _) => "The end of the line is missing.".to_owned(),
        }
    }

    /// Names and numbers, and each other character on its own.
    fn words(&self, text: &str) -> Vec<String> {
        let mut text = text.trim().to_uppercase().replace('→', "->");
        text = text.replace(['‘', '’'], "'").replace(['“', '”'], "\"").replace(['−', '–'], "-");
        let text = match self.form {
            Form::Pooled => text.trim_end_matches('@').replace('_', " "),
            // A label's colon is a matter of layout.
            Form::Statement => text.replace(':', " "),
            Form::Name => text.trim_start_matches(['&', '.']).to_owned(),
            Form::Value | Form::Truth => text,
        };
        let is_letter = |letter: char| letter.is_alphanumeric() || "_$?&".contains(letter);
        let (mut words, mut is_open) = (Vec::<String>::new(), false);
        for letter in text.chars() {
            match words.last_mut() {
                Some(word) if is_open && is_letter(letter) => word.push(letter),
                _ if letter.is_whitespace() => {}
                _ => words.push(letter.into()),
            }
            is_open = is_letter(letter);
        }
        words
    }
}
