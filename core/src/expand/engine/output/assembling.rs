//! Hands each statement to the assembler, where one runs in step with the expansion.

use super::Expander;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::{
    Destination, Event, Expansion, Field, Line, Placement, SymbolValue, UnassembledLine, limits,
};
use crate::text::{Span, clipped};

/// For an assembler that expands the program once in each of its two passes.
#[derive(Default)]
pub enum Rehearsal {
    #[default]
    None,
    Running(Box<Expander>),
    /// What the first pass made, and how many of its lines the second has matched.
    Done(Box<Expansion>, u32),
}

impl Expander {
    /// Advances the first pass, which leaves no steps. Says whether it is over.
    pub(super) fn rehearse(&mut self, lines: u32) -> bool {
        if let Rehearsal::Running(first) = &mut self.rehearsal
            && !first.run(lines)
        {
            return false;
        }
        self.rehearsal = match std::mem::take(&mut self.rehearsal) {
            Rehearsal::Running(mut first) => {
                self.host = first.host.take();
                self.host.iter_mut().for_each(|host| host.start_second_pass());
                Rehearsal::Done(Box::new(first.into_expansion()), 0)
            }
            other => other,
        };
        true
    }

    /// Assembles the output line that was written last.
    #[inline(never)]
    pub(super) fn assemble(&mut self, line: u32) -> Outcome<()> {
        let step = self.next_step();
        let Some(host) = &mut self.host else { return Ok(()) };
        let mut assembled = self.record.assembled.take().unwrap_or_default();
        let (before, first_byte) = (host.location(), assembled.code.len());
        let mut outcome = Ok(());
        let mut label = Span::default();
        if let Some(statement) = self.record.statement(line) {
            outcome = host.read(statement, &mut assembled.code);
            let written = &self.record.output[line as usize].line;
            if !matches!(statement.label, "" | ".") && outcome.is_ok() {
                label = written
                    .text
                    .part(written.fields.get(Field::Label))
                    .part(0..statement.label.len());
                let value = host.value_of(statement.label);
                let entry = assembled.enter(statement.label);
                assembled.symbols.push(SymbolValue { name: label, entry, value, line, step });
            }
        }
        let (after, code) = (host.location(), Span::new(first_byte, assembled.code.len()));
        let row = assembled.statements.len() as u32;
        let is_news = before.or(after).is_some() || !label.is_empty();
        if is_news {
            assembled.statements.push(Placement { line, before, after, code, step });
        }
        self.record.assembled = Some(assembled);
        if is_news {
            self.step(Event::Assemble(row));
        }
        self.compare_with_first_pass(Some(line));
        if let Err(complaint) = outcome {
            self.break_loops();
            self.error_in_output(line, complaint);
        }
        self.add_work(4 * limits::ENTRY_BYTES)
    }

    /// Reports the first statement at which the two passes part. None stands for the end.
    pub(super) fn compare_with_first_pass(&mut self, line: Option<u32>) {
        let Rehearsal::Done(first, matched) = &mut self.rehearsal else { return };
        let mut rest = first.output[*matched as usize..].iter().inspect(|_| *matched += 1);
        let earlier = rest.find(|row| row.is_statement());
        let earlier_text = earlier.map(|row| first.text(row.line.text).trim());
        let now =
            line.map(|line| self.record.text(self.record.output[line as usize].line.text).trim());
        if earlier_text == now {
            return;
        }
        let shown = |text: Option<&str>| {
            text.map_or("nothing more".into(), |text| format!("“{}”", clipped(text)))
        };
        let complaint = Complaint::new(format!(
            "The two passes expand differently: the first made {}, and the second {}.",
            shown(earlier_text),
            shown(now)
        ))
        .hint("A condition or a value parameter reads a symbol that is defined further down. Move that definition up.");
        let place = earlier.map(|row| crate::expand::At::Source(first.source_line_of(row.at)));
        self.rehearsal = Rehearsal::None;
        // Any other mistake may be the cause.
        match (line, place) {
            _ if self.record.diagnostics.has_errors() => {}
            (Some(line), _) => self.error_in_output(line, complaint),
            (None, at) => self.error_at(at.unwrap_or(self.at), complaint),
        }
    }

    /// Keeps a line that makes no output for the listing.
    pub(super) fn list_unassembled(&mut self, line: &Line, is_skipped: bool) {
        if self.profile.destination != Destination::OwnAssembler || !self.lists_skipped {
            return;
        }
        let (before, text, at) = (self.record.output.len() as u32, line.text, self.at);
        let lines = &mut self.record.assembled.get_or_insert_default().unassembled;
        lines.push(UnassembledLine { before, text, at, is_skipped });
        self.usage.work += size_of::<UnassembledLine>();
    }
}
