//! Links such as `[this call](step:expand:12)`. They name what happens and where, since a step's
//! number would change with any edit.

use crate::expand::{Event, Expansion};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer<'a> {
    event: &'a str,
    /// The source line being worked on, counted from 1.
    line: Option<u32>,
    /// Which of the steps that fit, counted from 1.
    time: usize,
}

impl<'a> Pointer<'a> {
    /// Reads `step:EVENT`, `step:EVENT:LINE` or `step:EVENT:LINE:TIME`.
    pub fn read(address: &'a str) -> Option<Self> {
        let mut parts = address.strip_prefix("step:")?.split(':');
        let event = parts.next()?;
        let line = parts.next().map(str::parse).transpose().ok()?;
        let time = parts.next().map_or(Ok(1), str::parse).ok()?;
        parts.next().is_none().then_some(Self { event, line, time })
    }

    pub fn step_in(self, record: &Expansion) -> Option<u32> {
        let line_of = |step| record.read_at(step).map(|read| record.source_line_of(read.at) + 1);
        let mut fitting = (0..).zip(&record.steps).filter(|(number, step)| {
            name_of(step.event) == self.event
                && self.line.is_none_or(|line| line_of(*number) == Some(line))
        });
        fitting.nth(self.time.checked_sub(1)?).map(|(number, _)| number)
    }
}

/// The address and the title of each step link in some Markdown. The title quotes the step's sentence.
pub fn pointers_in(prose: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    prose.match_indices("](step:").map(|(at, _)| {
        let rest = &prose[at + 2..];
        let (address, rest) = rest.split_at(rest.find([' ', '\n', ')']).unwrap_or(rest.len()));
        (address, rest.trim_start().strip_prefix('"').and_then(|title| title.split('"').next()))
    })
}

fn name_of(event: Event) -> &'static str {
    match event {
        Event::Start => "start",
        Event::GetLine => "read",
        Event::Write(_) | Event::WriteLabel(_) => "write",
        Event::Heading => "heading",
        Event::Define(_) => "define",
        Event::Store(_) => "store",
        Event::DropComment | Event::DropInner => "drop",
        Event::EndDefine(_) => "defined",
        Event::Found(_) => "found",
        Event::Expand(_) => "expand",
        Event::Echo(_) => "echo",
        Event::Return(_) => "return",
        Event::Abandon(_) => "abandon",
        Event::Copy(_) => "copy",
        Event::SecondPass => "second-pass",
        Event::Assemble(_) => "assemble",
        Event::Set(_) => "set",
        Event::Decide(_) | Event::LeaveBranch => "decide",
        Event::Skip(_) => "skip",
        Event::Resume => "resume",
        Event::Repeat => "repeat",
        Event::EndIf | Event::EndLoop => "close",
        Event::Obey(_) => "obey",
        Event::Report(_) | Event::Fail(_) => "message",
        Event::Finish => "finish",
    }
}
