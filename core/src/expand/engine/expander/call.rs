//! EXPAND: fills ARGTAB, pushes a frame, and pops it at the end of the body.

use super::Expander;
use crate::diagnostic::DiagnosticKind;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::engine::arguments;
use crate::expand::engine::definitions::Signature;
use crate::expand::ids::{ArgumentId, FrameId, MacroId, OutputId};
use crate::expand::line::{Field, Line};
use crate::expand::options::Algorithm;
use crate::expand::record::{Argument, Event, Expansion, Frame, Passed};
use crate::expand::syntax::{Given, Mode};
use crate::expand::{limits, lint};
use crate::id::IdRange;
use crate::text::{Span, clipped, grouped};

impl Expander {
    pub(super) fn call(&mut self, line: &Line, called: MacroId) -> Outcome<()> {
        let Signature { is_spaced, places_label, reads_operands, .. } =
            *self.definitions.signature(called);
        let mut line = *line;
        if is_spaced {
            // `SWAP A B` may have been split before the prototype showed that B is no remark.
            let (text, names) = (self.record.text(line.text), self.definitions.names());
            line.fields = self.record.syntax().split_again(text, line.fields, names);
        }
        let (line, label) = (&line, line.span(Field::Label));
        let passes_label_on = !label.is_empty() && !places_label;
        if !label.is_empty() {
            self.release_call_label()?;
        }
        if passes_label_on {
            self.follow_label(line);
        }
        self.step(Event::Found(called));
        let depth = self.inputs.depth(&self.record);
        if depth as usize == limits::CALL_DEPTH {
            return Err(too_deep(&self.record, called));
        }
        if depth == 0 && !self.output.is_recorded() {
            self.record.begin_forgettable_call();
        }
        let operands = match reads_operands {
            true => self.budget.count_text(arguments::as_list(&mut self.record, line))?,
            false => Span::default(),
        };
        let first = self.record.arguments.next_id();
        self.bind_arguments(line, called).inspect_err(|_| self.record.arguments.truncate(first))?;

        let caller = self.inputs.here();
        let id = self.record.frames.push(Frame {
            called,
            parent: caller.frame,
            depth: depth + 1,
            at: caller.at,
            read: self.record.reads.last_id(),
            label,
            arguments: self.record.arguments.ids_from(first),
            steps: self.record.next_step()..u32::MAX,
            output: IdRange::new(self.record.output.next_id(), OutputId::MAX),
        });
        // With one flag there is nowhere to keep a macro's place, so an inner call overwrites it.
        let saves_caller = self.record.options.algorithm != Algorithm::Flag || depth == 0;

        self.inputs.enter_call(id, self.record.macros[called].body(), saves_caller);
        self.variables.enter_call(operands, saves_caller);
        self.step(Event::Expand(id));
        if passes_label_on {
            self.output.hold_label_of(id);
        }
        self.echo(caller, line)
    }

    /// The closing line ends a call whatever state it finds, so that no mistake can pass it by.
    pub(super) fn close_body(&mut self) -> Outcome<()> {
        let mut closing = self.as_written();
        // A limit is blamed on a loop while that is still open.
        let delivered =
            self.deliver(&mut closing).map_err(|complaint| self.blame_runaway(complaint));
        if self.definitions.is_defining() || !self.inputs.blocks().is_empty() {
            self.abandon_open_structures();
        }
        match delivered.and_then(|()| self.keep_closing_label(&closing.line)) {
            Err(complaint) if complaint.fatal => return Err(complaint),
            Err(complaint) => self.fail(complaint),
            Ok(()) => {}
        }
        self.leave_call()
    }

    pub(super) fn leave_call(&mut self) -> Outcome<()> {
        let Some(id) = self.inputs.frame() else { return Ok(()) };
        let is_flag = self.record.options.algorithm == Algorithm::Flag;
        if self.output.labelled_call() == Some(id) || is_flag {
            self.release_call_label()?;
        }
        self.inputs.leave_call();
        self.variables.leave_call();
        let step = self.record.next_step();
        self.record.end_frame(id, step);
        self.step(Event::Return(id));
        if is_flag {
            self.abandon_callers(id, step);
        }
        Ok(())
    }

    /// What a text that is passed to a macro or a loop stands for.
    pub(super) fn value_of_argument(&mut self, given: Span, mode: Mode) -> Outcome<Span> {
        let interprets = self.record.profile().interprets_arguments;
        let Some(host) = self.output.host().filter(|_| interprets) else { return Ok(given) };
        match self.record.syntax().argument(self.record.text(given), mode, host)? {
            Given::Part(range) => Ok(given.part(range)),
            Given::Made(text) => Ok(self.budget.count_text(self.record.keep_text(&text))?),
            Given::Doubtful(complaint) => {
                self.warn(complaint);
                Ok(given)
            }
        }
    }

    /// Appends one argument for each of the macro's parameters.
    fn bind_arguments(&mut self, line: &Line, called: MacroId) -> Outcome<()> {
        let first = self.record.arguments.next_id();
        arguments::add_defaults(&mut self.record, line, called);
        self.budget.spend((self.record.arguments.since(first).len() + 1) * limits::ENTRY_BYTES)?;
        let given = arguments::place(&mut self.record, &self.definitions, line, called, first)?;
        let signature = self.definitions.signature(called);
        if given > signature.arity && !signature.reads_operands {
            self.definitions.note_surplus(called);
            self.warn(lint::surplus_arguments(&self.record, line, called, given));
        }
        if self.record.profile().interprets_arguments {
            return self.interpret_arguments(called, first);
        }
        let arguments = self.record.arguments.since(first);
        if let Some(complaint) = lint::missing_commas(&self.record, line, arguments) {
            self.warn(complaint);
        }
        Ok(())
    }

    /// Gives each argument the value that its parameter's mode asks for.
    fn interpret_arguments(&mut self, called: MacroId, first: ArgumentId) -> Outcome<()> {
        for (slot, id) in self.record.arguments.ids_from(first).iter().enumerate() {
            let parameter = &self.record.macros[called].parameters[slot];
            let argument = self.record.arguments[id];
            self.record.arguments[id] = match (argument.passed, parameter.mode) {
                (Passed::ByPosition, mode) => {
                    Argument { value: self.value_of_argument(argument.given, mode)?, ..argument }
                }
                (_, Mode::Fresh | Mode::FreshIfOmitted) => {
                    let label = self.variables.fresh_label(&mut self.record);
                    let value = self.budget.count_text(label)?;
                    Argument { value, passed: Passed::Generated, ..argument }
                }
                (_, Mode::Required) => {
                    let name = clipped(self.record.text(parameter.name));
                    return Err(Complaint::new(format!(
                        "This call omits {name}, which is required."
                    ))
                    .kind(DiagnosticKind::OmittedArgument)
                    .hint("Pass a value for it."));
                }
                _ => argument,
            };
        }
        Ok(())
    }

    /// The `SWAP` of `SWAP ENDM` only repeats the macro's name, and is no label.
    fn keep_closing_label(&mut self, line: &Line) -> Outcome<()> {
        let is_own_name = |frame| {
            let label = self.record.field(line, Field::Label);
            self.record.name_of(frame).eq_ignore_ascii_case(label)
        };
        if !line.fields.has(Field::Label) || self.inputs.frame().is_some_and(is_own_name) {
            return Ok(());
        }
        self.keep_label(line)
    }

    /// Ends the calls whose place was overwritten, now that `inner` has cleared the flag.
    fn abandon_callers(&mut self, inner: FrameId, step: u32) {
        let mut callee = inner;
        while let Some(caller) = self.record.frame(callee).parent {
            self.record.end_frame(caller, step);
            callee = caller;
        }
        if let Some(unread) = self.record.unread_after(inner) {
            self.report_any(lint::lost_lines(&self.record, &unread));
            self.step(Event::Abandon(unread.caller));
        }
    }
}

fn too_deep(record: &Expansion, called: MacroId) -> Box<Complaint> {
    let name = clipped(record.text(record.macros[called].name));
    let limit = grouped(limits::CALL_DEPTH as u64);
    Complaint::new(format!("This call of {name} passes the limit of {limit} calls within calls."))
        .hint("A macro that calls itself needs an IF around the call, with a condition that becomes false.")
        .at(Field::Operation)
        .fatal()
}
