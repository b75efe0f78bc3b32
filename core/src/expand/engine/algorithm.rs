//! Where the flag and two-pass algorithms part from the stack algorithm.

use super::{Expander, Input, Statement};
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::syntax::Directive;
use crate::expand::{Algorithm, At, CopiedLine, Event, Field, FrameId, Unread};
use crate::text::{Span, clipped, counted};

impl Expander {
    /// With one flag there is nowhere to keep a macro's place, so an inner call overwrites it.
    pub(super) fn suspend(&mut self, caller: Input) {
        if self.record.options.algorithm != Algorithm::Flag || caller.frame.is_none() {
            self.waiting.push(caller);
        }
    }

    /// Ends the calls whose place was overwritten, now that `inner` has cleared the flag.
    #[inline(never)]
    pub(super) fn abandon_callers(&mut self, inner: FrameId) {
        let (step, written) = (self.record.frame(inner).steps.end, self.record.output.len() as u32);
        let mut callee = inner;
        while let Some(caller) = self.record.frame(callee).parent {
            let frame = &mut self.record.frames[caller.index()];
            (frame.steps.end, frame.output.end) = (step, written);
            callee = caller;
        }
        let Some(unread) = self.record.unread_after(inner) else { return };
        if unread.is_loss {
            self.warn_of_loss(&unread);
        }
        self.step(Event::Abandon(unread.caller));
    }

    /// A message is the same in every table style, so it gives both names of the flag.
    fn warn_of_loss(&mut self, &Unread { caller, callee, ref rows, .. }: &Unread) {
        let [outer, inner] = [caller, callee]
            .map(|frame| clipped(self.record.text(self.record.macro_of(frame).name)));
        let complaint = Complaint::new(format!(
            "When {inner} ends, the flag (EXPANDING, or Donovan's MDI) is turned off and reading goes back to the source, so {outer} loses its last {}.",
            if rows.len() == 1 { "line".to_owned() } else { counted(rows.len(), "line") }
        ))
        .hint("One flag and one table of arguments cannot hold two calls. The stack algorithm keeps a frame for each.");
        self.warn_at(self.record.frame(callee).at, Some(caller), complaint.at(Field::Operation));
    }

    pub(super) fn is_first_of_two_passes(&self) -> bool {
        self.record.options.algorithm == Algorithm::TwoPass && self.record.second_pass.is_none()
    }

    /// The first pass takes definitions, and copies every other line for the second.
    pub(super) fn sort_line(&mut self, statement: Statement) -> Outcome<()> {
        if self.directive_of(&statement) == Some(Directive::Macro) {
            return self.begin_definition(&statement.line);
        }
        let (row, step) = (self.record.intermediate.len() as u32, self.next_step());
        let source_line = self.record.source_line_of(self.at);
        self.record.intermediate.push(CopiedLine { source_line, step });
        self.step(Event::Copy(row));
        Ok(())
    }

    pub(super) fn start_second_pass(&mut self) {
        self.record.second_pass = Some(self.next_step());
        self.input.lines = Span::new(0, self.record.intermediate.len());
        self.step(Event::SecondPass);
    }

    /// The source line at a position in the file being read, which may be the intermediate one.
    pub(super) fn source_line_at(&self, position: u32) -> u32 {
        match self.record.second_pass {
            Some(_) => self.record.intermediate[position as usize].source_line,
            None => position,
        }
    }

    pub(super) fn refuse_inner(&mut self, is_first_line: bool) {
        if is_first_line {
            self.fail(too_late_to_define());
        } else {
            self.step(Event::DropInner);
        }
    }

    pub(super) fn warn_of_second_definition(&mut self, earlier: u32, first_row: u32) {
        if self.record.options.algorithm != Algorithm::TwoPass {
            return;
        }
        let earlier = &self.record.macros[earlier as usize];
        let line = self.record.source_line_of(At::Definition(earlier.lines.start)) + 1;
        let name = clipped(self.record.text(earlier.name));
        let complaint = Complaint::new(format!(
            "With two passes this definition of {name} serves every call, and the one on line {line} none."
        ))
        .hint("Give the two macros different names, or choose a one-pass algorithm.");
        self.warn_at(At::Definition(first_row), None, complaint);
    }
}

pub fn too_late_to_define() -> Box<Complaint> {
    Complaint::new("A two-pass macro processor cannot define a macro within a macro.").hint(
        "Its first pass has ended before any call is expanded. Move the definition out, or choose a one-pass algorithm.",
    )
}
