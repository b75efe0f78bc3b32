//! EXPAND: fills ARGTAB, pushes a frame, and pops it at the end of the body.

use super::{Expander, Input};
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::{Algorithm, Event, Field, Frame, FrameId, Line, limits};
use crate::text::{Span, clipped, grouped};

impl Expander {
    pub(super) fn call(&mut self, line: &Line, called: u32) -> Outcome<()> {
        // The line may have been split before the prototype showed that blanks separate arguments.
        let mut line = *line;
        if self.signatures[called as usize].is_spaced {
            line.fields =
                self.syntax.split_again(self.record.text(line.text), line.fields, &self.names);
        }
        let (line, label) = (&line, line.text.part(line.fields.get(Field::Label)));
        let passes_label_on = !label.is_empty() && !self.signatures[called as usize].places_label;
        if !label.is_empty() {
            self.release_call_label()?;
        }
        if passes_label_on {
            self.follow_label(line);
        }
        self.step(Event::Found(called));
        let depth = self.depth();
        if depth as usize == limits::CALL_DEPTH {
            return Err(self.too_deep(called));
        }
        if depth == 0 {
            self.begin_outermost_call();
        }
        let operands = match self.signatures[called as usize].reads_operands {
            true => self.list_of_operands(line)?,
            false => Span::default(),
        };
        let first = self.record.arguments.len();
        self.bind_arguments(line, called).inspect_err(|_| self.record.arguments.truncate(first))?;

        let id = FrameId::new(self.record.frames.len());
        self.record.frames.push(Frame {
            called,
            parent: self.input.frame,
            depth: depth + 1,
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
            operands,
            ..Input::default()
        };
        let caller = std::mem::replace(&mut self.input, body);
        self.suspend(caller);
        self.step(Event::Expand(id));
        if passes_label_on {
            self.labelled_call = Some(id);
        }
        self.echo(line, id)
    }

    /// The closing line ends a call whatever state it finds, so that no mistake can pass it by.
    pub(super) fn close_body(&mut self) -> Outcome<()> {
        let mut closing = self.as_written();
        let delivered = self.deliver(&mut closing);
        if self.heading.is_some()
            || self.definition.is_some()
            || !self.input.blocks.is_empty()
            || self.skip_counter > 0
        {
            self.abandon_open_structures();
        }
        let line = &closing.line;
        let kept = delivered.and_then(|()| {
            if !line.fields.has(Field::Label) {
                return Ok(());
            }
            let own_name =
                self.input.frame.map(|frame| self.record.text(self.record.macro_of(frame).name));
            let is_own_name = own_name.is_some_and(|name| {
                name.eq_ignore_ascii_case(self.record.field(line, Field::Label))
            });
            if is_own_name { Ok(()) } else { self.keep_label(line) }
        });
        match kept {
            Err(complaint) if complaint.fatal => return Err(complaint),
            Err(complaint) => self.fail(complaint),
            Ok(()) => {}
        }
        self.leave_call()
    }

    pub(super) fn leave_call(&mut self) -> Outcome<()> {
        let Some(id) = self.input.frame else { return Ok(()) };
        let is_flag = self.record.options.algorithm == Algorithm::Flag;
        if self.labelled_call == Some(id) || is_flag {
            self.release_call_label()?;
        }
        self.input = self.waiting.pop().unwrap_or_default();
        let (step, written) = (self.next_step(), self.record.output.len() as u32);
        let frame = &mut self.record.frames[id.index()];
        (frame.steps.end, frame.output.end) = (step, written);
        self.step(Event::Return(id));
        if is_flag {
            self.abandon_callers(id);
        }
        Ok(())
    }

    /// How many calls led to the current line.
    pub(super) fn depth(&self) -> u32 {
        self.input.frame.map_or(0, |frame| self.record.frame(frame).depth)
    }

    #[cold]
    fn too_deep(&self, called: u32) -> Box<Complaint> {
        let name = clipped(self.record.text(self.record.macros[called as usize].name));
        let limit = grouped(limits::CALL_DEPTH as u64);
        Complaint::new(format!("This call of {name} passes the limit of {limit} calls within calls."))
            .hint("A macro that calls itself needs an IF around the call, with a condition that becomes false.")
            .at(Field::Operation)
            .fatal()
    }
}
