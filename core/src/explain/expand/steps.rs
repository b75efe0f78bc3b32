//! The order of an expansion's steps. Its blocks are the calls and the definitions.

use super::record::{event_at, last_step, line_begun};
use crate::expand::{
    At, Event, Expansion, Field, Frame, Macro, Origin, OutputKind, OutputLine, Step,
};
use crate::trace::{Begins, Block, Steps};

impl Steps for Expansion {
    fn last_step(&self) -> u32 {
        last_step(self)
    }

    fn kind(&self, step: u32) -> &'static str {
        match event_at(self, step) {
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
            Event::Skip { .. } => "skip",
            Event::Resume => "resume",
            Event::Repeat => "repeat",
            Event::EndIf | Event::EndLoop => "close",
            Event::Obey(_) => "obey",
            Event::Report(_) | Event::Fail(_) => "message",
            Event::Finish => "finish",
        }
    }

    fn source(&self) -> &str {
        Expansion::source(self)
    }

    fn source_line(&self, step: u32) -> Option<u32> {
        self.read_at(step).map(|read| self.source_line_of(read.at))
    }

    fn begins(&self, step: u32) -> Option<Begins> {
        let now = self.steps.get(step as usize)?;
        match now.event {
            Event::SecondPass => Some(Begins::Pass),
            Event::Expand(_) => Some(Begins::Call),
            Event::Heading | Event::Define(_) => Some(Begins::Group),
            _ => line_begun(self, now).map(|_| match event_at(self, step + 1) {
                Event::Copy(_) => Begins::LineForLater,
                _ => Begins::Line,
            }),
        }
    }

    /// A skipped branch counts as one line.
    fn ends_line(&self, step: u32) -> bool {
        match event_at(self, step.saturating_add(1)) {
            Event::GetLine | Event::SecondPass | Event::Finish => true,
            // A loop's line goes on after its decision.
            Event::Set(_) | Event::Repeat | Event::EndLoop => false,
            _ => matches!(event_at(self, step), Event::Decide(_) | Event::LeaveBranch),
        }
    }

    /// A line that is only stored, copied or skipped does not stop. A breakpoint on a prototype, or
    /// on the `MACRO` that stands alone above it, stops at each call.
    fn breaks_at(&self, step: u32, has_breakpoint: &dyn Fn(u32) -> bool) -> bool {
        use Event::{Copy, Define, DropComment, DropInner, Heading, Store};
        let Some(now) = self.steps.get(step as usize) else { return false };
        let line = self.source_line_of(match (now.event, line_begun(self, now)) {
            (Event::Expand(frame), _) => At::Definition(self.macro_of(frame).lines.start),
            (Event::Skip { .. }, _) | (_, None) => return false,
            (_, Some(read)) => read.at,
        });
        let next = || event_at(self, step + 1);
        (has_breakpoint(line) || heading_above(self, line).is_some_and(has_breakpoint))
            && !matches!(next(), Heading | Define(_) | Store(_) | DropComment | DropInner | Copy(_))
    }

    fn depth(&self, step: u32) -> u32 {
        let frame = self.steps.get(step as usize).and_then(|now| now.frame);
        frame.map_or(0, |frame| self.frame(frame).depth)
    }

    /// A definition that a call makes has no bar, since it lies within the call's.
    fn blocks(&self) -> Box<dyn Iterator<Item = Block<'_>> + '_> {
        let in_source = self.macros.iter().filter(|defined| defined.defined_in.is_none());
        let definitions = in_source.map(|defined| definition_block(self, defined));
        Box::new(definitions.chain(self.frames.iter().map(|call| call_block(self, call))))
    }

    fn block_around(&self, step: u32) -> Option<Block<'_>> {
        let now = self.steps.get(step as usize)?;
        let definition = match now.event {
            Event::Expand(_) => None,
            _ => definition_around(self, step),
        };
        definition.or_else(|| {
            let call = call_block(self, self.frame(now.frame?));
            // Under one flag, the step after a call's end loses its callers too.
            let next = event_at(self, call.last.saturating_add(1));
            Some(Block { last: call.last + u32::from(matches!(next, Event::Abandon(_))), ..call })
        })
    }

    fn start_of_block_ended(&self, step: u32) -> Option<u32> {
        match event_at(self, step) {
            Event::Return(frame) | Event::Abandon(frame) => {
                // One flag ends all the calls under way at once.
                let still_open = self.steps[step as usize].frame;
                let ended = self.chain(Some(frame)).take_while(|&id| Some(id) != still_open);
                Some(self.frame(ended.last().unwrap_or(frame)).steps.start)
            }
            Event::EndDefine(row) => Some(definition_block(self, &self.macros[row]).first),
            _ => None,
        }
    }

    /// The first step that writes a line with an argument in it, or else the nearest thing to that.
    fn opening_step(&self) -> u32 {
        let is_generated =
            |line: &&OutputLine| line.kind == OutputKind::Statement && line.frame.is_some();
        let generated = || self.output.iter().filter(is_generated);
        let has_argument = |line: &&OutputLine| {
            let mut marks = self.marks(line.line.marks).iter();
            marks.any(|mark| matches!(mark.origin, Origin::Argument(_)) && !mark.range().is_empty())
        };
        let written = generated().find(has_argument).or_else(|| generated().next());
        let called = self.frames.first().map(|frame| frame.steps.start);
        written.map(|line| line.step).or(called).unwrap_or(last_step(self))
    }

    /// Only a mistake that made the processor give up a line has a step.
    fn step_of_diagnostic(&self, index: u32) -> Option<u32> {
        let failure = Event::Fail(Some(index.into()));
        self.steps.iter().position(|step| step.event == failure).map(|step| step as u32)
    }
}

fn call_block<'a>(record: &'a Expansion, call: &Frame) -> Block<'a> {
    let name = record.text(record.macros[call.called].name);
    Block { name, depth: call.depth, first: call.steps.start, last: call.steps.end }
}

fn definition_block<'a>(record: &'a Expansion, defined: &Macro) -> Block<'a> {
    // Where `MACRO` stands alone, the definition begins there and not at its prototype.
    let is_between = |step: &Step| matches!(step.event, Event::GetLine | Event::DropComment);
    let earlier = &record.steps[..record.steps.len().min(defined.step as usize)];
    let before = earlier.iter().rposition(|step| !is_between(step));
    let heading = before.filter(|&step| earlier[step].event == Event::Heading);
    Block {
        name: record.text(defined.name),
        depth: defined.defined_in.map_or(0, |call| record.frame(call).depth),
        first: heading.map_or(defined.step, |step| step as u32),
        last: defined.completed.unwrap_or(u32::MAX),
    }
}

fn definition_around(record: &Expansion, step: u32) -> Option<Block<'_>> {
    // The newest macro, or else the next: its heading comes before its name is entered.
    let nearest = record.macros.iter().skip(record.sizes_at(step).macros.saturating_sub(1)).take(2);
    let open = nearest.filter(|each| each.completed.is_some_and(|completed| completed > step));
    open.map(|each| definition_block(record, each)).find(|block| block.first <= step)
}

/// The `MACRO` that stands alone above this source line, if the line is its prototype.
fn heading_above(record: &Expansion, line: u32) -> Option<u32> {
    let (this, above) = record.source_lines.get(..=line as usize)?.split_last()?;
    if !this.is_prototype || !this.line.fields.has(Field::Operation) {
        return None;
    }
    above.iter().rposition(|each| each.line.fields.has(Field::Operation)).map(|at| at as u32)
}
