//! Predict: a question before each step at which something is decided.

use super::blank::{blank_for_argument, blank_for_output};
use crate::expand::{
    AssignmentId, AssignmentKind, At, DecisionId, DecisionKind, Event, Expansion, Field, FrameId,
    Mode, Origin, OutputId, Passed,
};
use crate::explain::expand::Moment;
use crate::explain::expand::record::{event_at, name_of, written};
use crate::explain::expand::style::in_order;
use crate::explain::expand::tables::output_row;
use crate::id::IdRange;
use crate::text::clipped_to;
use crate::trace::{Blank, Form, Question, Topic};

const LINE: Topic = Topic { id: "line", title: "Generated lines" };
const ARGUMENTS: Topic = Topic { id: "arguments", title: "Arguments" };
const BRANCH: Topic = Topic { id: "branch", title: "Branches" };
const LABEL: Topic = Topic { id: "label", title: "Unique labels" };
const VARIABLE: Topic = Topic { id: "variable", title: "Variables" };
const POINTER: Topic = Topic { id: "pointer", title: "SP" };
pub const TOPICS: [Topic; 6] = [LINE, ARGUMENTS, BRANCH, LABEL, VARIABLE, POINTER];

const LONGEST_LINE: usize = 120;

/// `moment` gives the state after the step. Most steps have no question, and do without it.
pub fn question<'a>(
    record: &'a Expansion,
    step: u32,
    topics: &[&str],
    moment: impl Fn() -> Moment<'a>,
) -> Option<Question> {
    let wants = |topic: Topic| topics.contains(&topic.id);
    let (prompt, blanks) = match event_at(record, step) {
        Event::GetLine if has_gaps(record, step) => moment().ask_about_line(topics)?,
        Event::Expand(frame) => moment().ask_about_call(frame, topics)?,
        Event::Return(frame) if wants(POINTER) => moment().ask_about_return(frame)?,
        Event::Decide(row) if wants(BRANCH) => moment().ask_about_branch(row)?,
        Event::Set(row) if wants(VARIABLE) => moment().ask_about_variable(row)?,
        _ => return None,
    };
    let read = record.read_at(step)?;
    let line = match event_at(record, step) {
        Event::GetLine => written(record, read.at).text,
        _ => read.text,
    };
    let line = clipped_to(record.text(line).trim(), LONGEST_LINE);
    Some(Question { step, prompt, line, blanks })
}

/// A prompt, and the blanks under it with their captions.
type Asked = Option<(String, Vec<(String, Blank)>)>;

/// Whether the step reads a body's line that does not come out as it was stored.
fn has_gaps(record: &Expansion, step: u32) -> bool {
    let marks = match written_after(record, step) {
        Some(line) => Some(record.output[line].line.marks),
        None => record.read_at(step).map(|read| read.marks),
    };
    record.read_at(step).is_some_and(|read| matches!(read.at, At::Definition(_)))
        && marks.is_some_and(|marks| !marks.is_empty())
}

/// The statement that the line read at this step is written as.
fn written_after(record: &Expansion, step: u32) -> Option<OutputId> {
    let mut events = (step + 1..).map(|next| event_at(record, next));
    match events.find(|event| !matches!(event, Event::WriteLabel(_) | Event::Assemble(_)))? {
        Event::Write(line) if record.output[line].is_statement() => Some(line),
        _ => None,
    }
}

impl Moment<'_> {
    fn ask_about_line(&self, topics: &[&str]) -> Asked {
        let label = topics.contains(&LABEL.id).then(|| self.ask_about_label()).flatten();
        if label.is_some() || !topics.contains(&LINE.id) {
            return label;
        }
        let line = written_after(self.record, self.step)?;
        let blank = blank_for_output(self.record, line, &output_row(self, line).cells[1]);
        let prompt = format!("Next comes {}. What is written for it?", self.place(self.at()?));
        Some((prompt, vec![("Line".to_owned(), blank)]))
    }

    /// Only for the first in each call, since that gives the others away.
    fn ask_about_label(&self) -> Asked {
        let (record, read) = (self.record, self.read()?);
        let unique = |marks| record.marks(marks).iter().find(|it| it.origin == Origin::UniqueLabel);
        let (mark, call) = (unique(read.marks)?, record.frame(read.frame?));
        let earlier =
            &record.reads[IdRange::new(call.read?, record.steps[self.step as usize].read?)];
        if earlier.iter().rev().any(|it| it.frame == read.frame && unique(it.marks).is_some()) {
            return None;
        }
        let text = record.text(read.text);
        let is_edge = |letter: char| !letter.is_alphanumeric() && !"_$".contains(letter);
        let start = text[..mark.range().start].trim_end_matches(|it| !is_edge(it)).len();
        let end = text.len() - text[mark.range().end..].trim_start_matches(|it| !is_edge(it)).len();
        let prompt =
            format!("Next comes {}. What does its unique label become?", self.place(read.at));
        Some((
            prompt,
            vec![("Label".to_owned(), Blank::new(&text[start..end], Form::Name, self.step))],
        ))
    }

    fn ask_about_call(&self, frame: FrameId, topics: &[&str]) -> Asked {
        let (record, called) = (self.record, self.record.macro_of(frame));
        let argument = |slot: usize| {
            let (argument, parameter) = (record.arguments(frame)[slot], &called.parameters[slot]);
            let is_made_up = argument.passed == Passed::Generated || parameter.mode == Mode::Fresh;
            let caption =
                format!("{} ({})", self.style.parameter(called, slot), self.quote(parameter.name));
            let blank = blank_for_argument(record, &argument, self.step);
            let topic = if is_made_up { LABEL.id } else { ARGUMENTS.id };
            topics.contains(&topic).then_some((caption, blank))
        };
        let mut blanks: Vec<_> = in_order(called).filter_map(argument).collect();
        let pointer = self.pointer_blank().filter(|_| topics.contains(&POINTER.id));
        let table = self.vocabulary().arguments;
        let asks = match (blanks.is_empty(), pointer.is_some()) {
            (true, _) => "What does SP become?".to_owned(),
            (false, false) => format!("What goes into {table}?"),
            (false, true) => format!("What goes into {table}, and what does SP become?"),
        };
        blanks.extend(pointer);
        Some((format!("{} is called. {asks}", name_of(record, frame)), blanks))
    }

    fn ask_about_return(&self, frame: FrameId) -> Asked {
        // The outermost call always leaves -1.
        self.record.frame(frame).parent?;
        let prompt = format!("{} ends. What does SP become?", name_of(self.record, frame));
        Some((prompt, vec![self.pointer_blank()?]))
    }

    fn pointer_blank(&self) -> Option<(String, Blank)> {
        let blank = Blank::new(self.stack_pointer(), Form::Value, self.step);
        self.has_stack_pointer().then(|| ("SP".to_owned(), blank))
    }

    fn ask_about_branch(&self, row: DecisionId) -> Asked {
        let decision = &self.record.decisions[row];
        let prompt = match decision.kind {
            DecisionKind::If => format!("Are the lines under {} read?", self.word()),
            DecisionKind::While => "Is the loop's body read this time?".to_owned(),
            DecisionKind::Until => "Does the loop end here?".to_owned(),
            DecisionKind::Jump { .. } if !decision.condition.is_empty() => {
                "Is the jump taken?".to_owned()
            }
            _ => return None,
        };
        let answer = if decision.value { "Yes" } else { "No" };
        Some((prompt, vec![("Answer".to_owned(), Blank::new(answer, Form::Truth, self.step))]))
    }

    fn ask_about_variable(&self, row: AssignmentId) -> Asked {
        let set = &self.record.assignments[row];
        let (name, value) = (self.quote(set.name), self.record.text(set.value));
        let operand = self.record.field(written(self.record, self.at()?), Field::Operand);
        let blank = Blank::new(value, Form::Value, self.step);
        (set.kind == AssignmentKind::Set && operand.trim_matches('\'') != value)
            .then(|| (format!("What does {name} become?"), vec![(name, blank)]))
    }
}
