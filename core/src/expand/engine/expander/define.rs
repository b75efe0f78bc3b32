//! DEFINE: enters a macro in NAMTAB and its lines in DEFTAB. PURGE takes it out of use.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, Finding, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::definitions::{BodyLine, Completed, InputLine, Template};
use crate::expand::line::{At, Field, Line, Site};
use crate::expand::options::Algorithm;
use crate::expand::record::{DefinitionLine, Event, Expansion, Macro};
use crate::expand::syntax::Header;
use crate::expand::{limits, lint};
use crate::text::clipped;

impl Expander {
    pub(super) fn begin_definition(&mut self, line: &Line) -> Outcome<()> {
        if self.record.second_pass.is_some() {
            return Err(too_late_to_define());
        }
        let at = self.inputs.here().at;
        match self.record.syntax().header(self.record.text(line.text), line.fields) {
            Some(header) => self.open_definition(line, header, at),
            None => {
                self.definitions.await_prototype(at);
                self.step(Event::Heading);
                Ok(())
            }
        }
    }

    /// Takes any line after the `MACRO`.
    pub(super) fn define_line(&mut self, input: InputLine) -> Outcome<()> {
        let kept = match self.definitions.awaits_prototype() {
            true => input.operation.map(|_| input.line.text.len()),
            false => {
                self.record.syntax().kept(self.record.text(input.line.text), input.line.fields)
            }
        };
        let Some(end) = kept else {
            self.step(Event::DropComment);
            return Ok(());
        };
        match self.definitions.take_heading() {
            None => self.add_body_line(InputLine { line: input.line.cut_at(end), ..input }),
            Some(_) if self.definitions.directive_of(&input) == Some(Directive::EndMacro) => {
                Err(nameless(&self.record))
            }
            Some(heading) => {
                self.open_definition(&input.line, Header::of_prototype(input.line.fields), heading)
            }
        }
    }

    /// Reports what the end of a body or of the source leaves open.
    pub(super) fn abandon_open_structures(&mut self) {
        let frame = self.inputs.frame();
        if let Some(at) = self.definitions.take_heading() {
            self.report(Finding::error(Site { at, frame }, nameless(&self.record)));
        }
        if let Some(at) = self.definitions.abandon() {
            self.report_any(lint::unclosed_definition(&self.record, Site { at, frame }));
        }
        self.abandon_blocks();
    }

    pub(super) fn purge(&mut self, line: &Line) {
        for listed in self.definitions.variables_in(&self.record, line.span(Field::Operand)) {
            if !self.definitions.purge(&mut self.record, listed.name) {
                let word = clipped(self.record.text(listed.written));
                let complaint =
                    Complaint::new(format!("{word} is no macro here, so it is not purged."));
                let hint = "Check its spelling, and that its definition comes first.";
                self.warn(complaint.hint(hint).at(Field::Operand).at_word(word));
            }
        }
        self.step(Event::Obey(Directive::Purge));
    }

    fn open_definition(&mut self, line: &Line, header: Header, opened: At) -> Outcome<()> {
        if header.name.is_empty() {
            self.error(nameless(&self.record));
        }
        let mut declared = self.definitions.read_header(&self.record, line, &header);
        if let Some(complaint) = declared.mistake.take() {
            self.error(complaint.at(Field::Operand).causality(Causality::Cause));
        }
        if let Some(complaint) = lint::broken_prototype(&self.record, line) {
            self.warn(complaint);
        }
        let prototype = declared.prototype(&mut self.record, line, &header);
        self.budget.count_text(prototype.text)?;
        self.budget.spend(size_of::<Macro>() + declared.list.len() * limits::ENTRY_BYTES)?;
        let (name, opened) =
            (line.text.part(header.name), Site { at: opened, ..self.inputs.here() });
        let row = self.definitions.open(&mut self.record, name, declared, opened);
        self.step(Event::Define(row));
        self.store(prototype, Template::default(), 1)
    }

    fn add_body_line(&mut self, input: InputLine) -> Outcome<()> {
        let (mut line, directive) = (input.line, self.definitions.directive_of(&input));
        if directive == Some(Directive::FreshLabels) {
            let list = line.span(Field::Operand);
            self.budget.spend(list.len() * limits::ENTRY_BYTES)?;
            if let Some(complaint) = self.definitions.declare_fresh_labels(&mut self.record, list) {
                self.error(complaint.at(Field::Operand));
            }
        }
        let read = self.definitions.read_body_line(&self.record, &mut self.budget, input)?;
        let Some(BodyLine { template, is_inner, level }) = read else { return Ok(()) };
        if is_inner && self.record.options.algorithm == Algorithm::TwoPass {
            // One error is enough for the whole inner definition.
            if directive == Some(Directive::Macro) && level == 2 {
                return Err(too_late_to_define());
            }
            self.step(Event::DropInner);
            return Ok(());
        }
        if let Some(complaint) =
            self.definitions.mark_body_line(&mut self.record, &mut line, template)
        {
            self.error(complaint);
        }
        self.store(line, template, level)?;
        if level == 0 {
            self.complete_definition();
        }
        Ok(())
    }

    fn store(&mut self, line: Line, template: Template, level: u32) -> Outcome<()> {
        let at = self.inputs.here().at;
        let row = self.definitions.store(&mut self.record, at, line, template, level);
        self.step(Event::Store(row));
        let pieces = self.definitions.pieces(template).len();
        Ok(self.budget.spend(size_of::<DefinitionLine>() + pieces * limits::ENTRY_BYTES)?)
    }

    fn complete_definition(&mut self) {
        let Completed { row, early_use, replaced } = self.definitions.complete(&mut self.record);
        self.report_any(early_use.map(|site| lint::defined_too_late(&self.record, row, site)));
        self.report_any(replaced.and_then(|old| lint::second_definition(&self.record, old, row)));
        self.report_all(lint::forgotten_ampersands(&self.record, self.definitions.names(), row));
        self.step(Event::EndDefine(row));
    }
}

fn nameless(record: &Expansion) -> Box<Complaint> {
    let hint = format!("Start the definition like this: {}.", record.profile().sample_header);
    Complaint::new("This macro has no name.").hint(hint)
}

fn too_late_to_define() -> Box<Complaint> {
    Complaint::new("A two-pass macro processor cannot define a macro within a macro.").hint(
        "Its first pass has ended before any call is expanded. Move the definition out, or choose a one-pass algorithm.",
    )
}
