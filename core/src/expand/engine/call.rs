//! EXPAND: fills ARGTAB, pushes a frame, and pops it at the end of the body.

use super::{Expander, Input};
use crate::expand::problem::{Outcome, Problem};
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{Argument, Event, Field, Frame, FrameId, Line, Macro, Passed, limits};
use crate::text::{Span, clipped, counted, grouped, nearest};

impl Expander {
    pub(super) fn call(&mut self, line: &Line, called: u32) -> Outcome<()> {
        let label = line.text.part(line.fields.get(Field::Label));
        if !label.is_empty() {
            self.release_call_label()?;
        }
        self.step(Event::Found(called));
        if self.waiting.len() == limits::CALL_DEPTH {
            return Err(self.too_deep(called));
        }
        let first = self.record.arguments.len();
        self.bind_arguments(line, called).inspect_err(|_| self.record.arguments.truncate(first))?;

        let id = FrameId::new(self.record.frames.len());
        self.record.frames.push(Frame {
            called,
            parent: self.input.frame,
            depth: self.waiting.len() as u32 + 1,
            at: self.at,
            read: self.last_read(),
            label,
            arguments: Span::new(first, self.record.arguments.len()),
            steps: Span { start: self.next_step(), end: u32::MAX },
            output: Span { start: self.record.output.len() as u32, end: u32::MAX },
        });
        let rows = self.record.macros[called as usize].lines;
        let body = Input {
            frame: Some(id),
            lines: Span { start: rows.start + 1, ..rows },
            ..Input::default()
        };
        self.waiting.push(std::mem::replace(&mut self.input, body));
        self.step(Event::Expand(id));
        if !label.is_empty() {
            self.labelled_call = Some(id);
        }
        self.echo(line, id)
    }

    /// The closing line ends a call whatever state it finds, so that no mistake can pass it by.
    pub(super) fn close_body(&mut self) -> Outcome<()> {
        let line = self.get_line().map(|statement| statement.line);
        self.abandon_open_structures();
        let kept = line.and_then(|line| {
            let own_name =
                self.input.frame.map(|frame| self.record.text(self.record.macro_of(frame).name));
            let is_own_name = own_name.is_some_and(|name| {
                name.eq_ignore_ascii_case(self.record.field(&line, Field::Label))
            });
            if is_own_name { Ok(()) } else { self.keep_label(&line) }
        });
        match kept {
            Err(problem) if problem.fatal => return Err(problem),
            Err(problem) => self.fail(*problem),
            Ok(()) => {}
        }
        self.leave_call()
    }

    pub(super) fn leave_call(&mut self) -> Outcome<()> {
        let Some(id) = self.input.frame else { return Ok(()) };
        if self.labelled_call == Some(id) {
            self.release_call_label()?;
        }
        self.input = self.waiting.pop().unwrap_or_default();
        let (step, written) = (self.next_step(), self.record.output.len() as u32);
        let frame = &mut self.record.frames[id.index()];
        (frame.steps.end, frame.output.end) = (step, written);
        self.step(Event::Return(id));
        Ok(())
    }

    fn bind_arguments(&mut self, line: &Line, called: u32) -> Outcome<()> {
        let count = self.record.macros[called as usize].parameters.len();
        self.add_work((count + 1) * limits::ENTRY_BYTES)?;
        let first = self.record.arguments.len();
        let record = &mut self.record;
        let called_macro = &record.macros[called as usize];
        record.arguments.extend(called_macro.parameters.iter().map(|parameter| {
            match parameter.default {
                Some(value) => Argument { value, passed: Passed::ByDefault },
                None => Argument { value: Span::default(), passed: Passed::Omitted },
            }
        }));
        // After a macro with no parameters, the rest of the line is a remark.
        let operand = if count == 0 {
            Span::default()
        } else {
            line.text.part(line.fields.get(Field::Operand))
        };
        let text = &record.text;
        let (mut position, mut given) = (0, 0);
        for range in scan::between_commas(&text[operand.range()]) {
            let whole = operand.part(range);
            let (index, argument) = match scan::keyword(&text[whole.range()]) {
                Some((name, value)) => {
                    let name = bare(&text[whole.part(name).range()]);
                    let index = self
                        .names
                        .find(name)
                        .and_then(|name| self.parameters[called as usize].get(&name));
                    let index = *index.ok_or_else(|| unknown_keyword(text, called_macro, name))?;
                    (
                        usize::from(index),
                        Argument { value: whole.part(value), passed: Passed::ByKeyword },
                    )
                }
                None if whole.is_empty() => {
                    position += 1;
                    continue;
                }
                None => {
                    position += 1;
                    given = position;
                    (position - 1, Argument { value: whole, passed: Passed::ByPosition })
                }
            };
            let Some(slot) = record.arguments[first..].get_mut(index) else { continue };
            if matches!(slot.passed, Passed::ByPosition | Passed::ByKeyword) {
                let name = clipped(&text[called_macro.parameters[index].name.range()]);
                return Err(Problem::new(format!("This call gives {name} a value twice."))
                    .hint("Pass each argument once, either by position or by keyword.")
                    .at(Field::Operand));
            }
            *slot = argument;
        }
        if given > count {
            let name = clipped(&text[called_macro.name.range()]);
            let message = format!(
                "{name} takes {}, but this call gives {given}.",
                counted(count, "argument")
            );
            let hint = "The rest are ignored. To pass a list as one argument, put it in brackets.";
            self.warn(*Problem::new(message).hint(hint).at(Field::Operand));
        }
        Ok(())
    }

    fn too_deep(&self, called: u32) -> Box<Problem> {
        let name = clipped(self.record.text(self.record.macros[called as usize].name));
        let limit = grouped(limits::CALL_DEPTH as u64);
        Problem::new(format!("This call of {name} passes the limit of {limit} calls within calls."))
            .hint("A macro that calls itself needs an IF around the call, with a condition that becomes false.")
            .at(Field::Operation)
            .fatal()
    }
}

fn unknown_keyword(text: &str, called: &Macro, keyword: &str) -> Box<Problem> {
    let names =
        || called.parameters.iter().take(100).map(|parameter| bare(&text[parameter.name.range()]));
    let hint = match nearest(keyword, names()) {
        Some(name) => format!("Did you mean {name}?"),
        None => format!("Its parameters are {}.", clipped(&names().collect::<Vec<_>>().join(", "))),
    };
    let name = clipped(&text[called.name.range()]);
    Problem::new(format!("{name} has no parameter named {}.", clipped(keyword)))
        .hint(hint)
        .at(Field::Operand)
}
