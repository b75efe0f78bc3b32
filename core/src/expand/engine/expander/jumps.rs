//! AIF and AGO, and the sequence symbols that they name.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, NameKind, Outcome};
use crate::expand::names::NameId;
use crate::expand::syntax::{Directive, scan};
use crate::expand::{At, DecisionKind, Event, Field, Line, Sequence, limits};
use crate::text::{Span, clipped, grouped};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Targets {
    /// By the macro's row of NAMTAB, or none for the source. The value is a position in its lines.
    positions: FxHashMap<(Option<u32>, NameId), u32>,
    has_source: bool,
}

impl Expander {
    /// Enters the symbol on the line that DEFTAB takes next.
    pub(super) fn enter_sequence(&mut self, owner: u32, name: Span) {
        let (row, id) =
            (self.record.definitions.len() as u32, self.names.intern(self.record.text(name)));
        if self.targets.positions.contains_key(&(Some(owner), id)) {
            let message =
                format!("{} already marks a line of this macro.", clipped(self.record.text(name)));
            return self
                .error(Complaint::new(message).hint("Rename one of the two.").at(Field::Label));
        }
        self.targets.positions.insert((Some(owner), id), row);
        self.record.macros[owner as usize].sequences.push(Sequence { name, row });
    }

    pub(super) fn jump(&mut self, line: &Line, is_conditional: bool) -> Outcome<()> {
        let operand = line.fields.get(Field::Operand);
        let text = &self.record.text(line.text)[..operand.end];
        let dot =
            text.rfind('.').filter(|dot| *dot >= operand.start && scan::is_name(&text[dot + 1..]));
        let Some(dot) = dot else {
            let example = if is_conditional { "AIF (&N EQ 0).DONE" } else { "AGO .DONE" };
            return Err(Complaint::new("This jump names no sequence symbol.")
                .hint(format!("A sequence symbol starts with a dot, as in {example}."))
                .at(Field::Operand));
        };
        let condition =
            operand.start..text[..dot].trim_end_matches([' ', '\t', ',']).len().max(operand.start);
        let position = self.position_of(line.text.part(dot..operand.end))?;
        let mut tested = *line;
        tested.fields.set(Field::Operand, condition.clone());
        let is_spoilt =
            position < self.input.lines.start && std::mem::take(&mut self.input.has_failed);
        let is_taken = (!is_conditional || self.condition(&tested)?) && !is_spoilt;
        if is_taken && self.input.jumps_taken >= self.input.jump_limit.unwrap_or(limits::JUMPS) {
            return self.stop_jumping();
        }
        let here = self.input.lines.start;
        self.input.jump_loops.follow(here - 1, if is_taken { position } else { here });
        if is_taken && position < here {
            self.count_turn(position, is_conditional)?;
        }
        let kind = DecisionKind::Jump { target: self.line_at(position) };
        let skipped = if is_taken { position.saturating_sub(here) } else { 0 };
        self.record_decision(kind, line.text.part(condition), is_taken, skipped);
        if is_taken {
            self.leave_loops_on_the_way(position);
            self.input.jumps_taken += 1;
            self.input.lines.start = position;
        }
        Ok(())
    }

    pub(super) fn limit_jumps(&mut self, line: &Line) -> Outcome<()> {
        let limit = self.evaluate(line, |expression| expression.number())?;
        self.input.jump_limit = Some(limit.clamp(0, u32::MAX.into()) as u32);
        self.input.jumps_taken = 0;
        self.step(Event::Obey(Directive::JumpLimit));
        Ok(())
    }

    /// Fails if the jump back to `first` would be taken for ever. `ACTR` has its own way to say so.
    fn count_turn(&mut self, first: u32, is_conditional: bool) -> Outcome<()> {
        if self.input.jump_limit.is_some() {
            return Ok(());
        }
        let closing = if is_conditional { Directive::JumpIf } else { Directive::Jump };
        let mut loops = std::mem::take(&mut self.input.jump_loops);
        if let Some(open) = loops.turn(self.input.lines.start - 1, first) {
            self.check_end(first, closing, open.turns, &mut open.standing)?;
        }
        self.input.jump_loops = loops;
        Ok(())
    }

    /// Ends every call under way, since each would only run into the same loop again.
    fn stop_jumping(&mut self) -> Outcome<()> {
        let limit = grouped(self.input.jump_limit.unwrap_or(limits::JUMPS).into());
        let within =
            self.input.frame.map(|frame| self.record.text(self.record.macro_of(frame).name));
        let within = within
            .map_or("The program".to_owned(), |name| format!("This call of {}", clipped(name)));
        self.fail(Complaint::new(format!("{within} passes the limit of {limit} jumps.")).hint(
            "Check that each turn brings the loop nearer to its end. ACTR sets another limit.",
        ));
        while self.input.frame.is_some() {
            self.leave_call()?;
        }
        Ok(())
    }

    fn position_of(&mut self, name: Span) -> Outcome<u32> {
        let owner = self.input.frame.map(|frame| self.record.frame(frame).called);
        if owner.is_none() && !std::mem::replace(&mut self.targets.has_source, true) {
            self.find_source_targets();
        }
        let name = self.record.text(name);
        let found = self.names.find(name).and_then(|id| self.targets.positions.get(&(owner, id)));
        found.copied().ok_or_else(|| {
            let within = if owner.is_some() { "of this macro" } else { "outside the macros" };
            let shown = clipped(name);
            Complaint::new(format!("No line {within} is marked {shown}."))
                .hint(format!(
                    "Put it in the label field of the line to go to, as in {shown} ANOP."
                ))
                .unknown(NameKind::Sequence, &name[1..])
                .at(Field::Operand)
                .causality(Causality::Shared)
        })
    }

    /// Done at the first jump outside every macro, since few programs have one.
    fn find_source_targets(&mut self) {
        let mut level = 0u32;
        for position in 0..self.input.lines.end {
            let statement = self.peek(position);
            let label = self.record.field(&statement.line, Field::Label);
            if level == 0 && label.starts_with('.') {
                self.targets.positions.entry((None, self.names.intern(label))).or_insert(position);
            }
            match self.directive_of(&statement) {
                Some(Directive::Macro) => level += 1,
                Some(Directive::EndMacro) => level = level.saturating_sub(1),
                _ => {}
            }
        }
    }

    fn leave_loops_on_the_way(&mut self, target: u32) {
        while self.input.blocks.last().is_some_and(|block| block.position >= target) {
            self.close_block();
        }
        let mut depth = 0u32;
        for position in self.input.lines.start..target {
            if self.input.blocks.is_empty() {
                break;
            }
            let statement = self.peek(position);
            self.usage.work += statement.line.text.len() + limits::ENTRY_BYTES;
            match self.directive_of(&statement) {
                Some(directive) if directive.opens_loop() => depth += 1,
                Some(directive) if directive.closes_loop() && depth > 0 => depth -= 1,
                Some(directive) if directive.closes_loop() => self.close_block(),
                _ => {}
            }
        }
    }

    /// The line at a position in the current input.
    pub(super) fn line_at(&self, position: u32) -> At {
        match self.input.frame {
            Some(_) => At::Definition(position),
            None => At::Source(self.source_line_at(position)),
        }
    }
}
