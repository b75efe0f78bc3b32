//! AIF and AGO, and the sequence symbols that they name.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, NameKind, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::inputs::Position;
use crate::expand::limits;
use crate::expand::line::{Field, Line};
use crate::expand::record::{DecisionKind, Event, Expansion};
use crate::expand::syntax::scan;
use crate::id::IdRange;
use crate::text::{Span, clipped, grouped};
use rustc_hash::FxHashMap;

impl Expander {
    pub(super) fn jump(&mut self, line: &Line, directive: Directive) -> Outcome<()> {
        let is_conditional = directive == Directive::JumpIf;
        let (test, name) = split_jump(&self.record, line, is_conditional)?;
        let (here, target) = (self.inputs.position(), self.position_of(name)?);
        let is_back = target <= here;
        let is_spoilt = is_back && self.inputs.jumps_mut().take_spoilt();
        let is_taken = (!is_conditional || self.condition(&test)?) && !is_spoilt;
        let jumps = self.inputs.jumps_mut();
        if is_taken && jumps.is_at_limit() {
            return self.stop_jumping();
        }
        jumps.follow(here, if is_taken { target } else { here + 1 });
        if is_taken
            && is_back
            && let Some(turns) = jumps.count_turn(target..=here)
        {
            self.check_end(target, directive, turns, |inputs| {
                inputs.jumps_mut().watch(target..=here)
            })
            .inspect_err(|_| self.inputs.jumps_mut().forget_loops())?;
        }
        let kind = DecisionKind::Jump { target: self.inputs.line_at(&self.record, target) };
        self.record.add_decision(self.inputs.here(), kind, test.span(Field::Operand), is_taken);
        if is_taken {
            self.record.count_skipped(IdRange::new(here + 1, target).len() as u32);
            self.leave_blocks_on_the_way(target);
            self.inputs.jumps_mut().count_taken();
            self.inputs.continue_from(target);
        }
        Ok(())
    }

    /// ACTR.
    pub(super) fn limit_jumps(&mut self, line: &Line) -> Outcome<()> {
        let limit = self.evaluate(line, |expression| expression.number())?;
        self.inputs.jumps_mut().set_limit(limit.clamp(0, u32::MAX.into()) as u32);
        self.step(Event::Obey(Directive::JumpLimit));
        Ok(())
    }

    /// Ends every call under way, since each would only run into the same loop again.
    fn stop_jumping(&mut self) -> Outcome<()> {
        let limit = grouped(self.inputs.jumps_mut().limit().into());
        let within = match self.inputs.frame() {
            Some(frame) => format!("This call of {}", clipped(self.record.name_of(frame))),
            None => "The program".to_owned(),
        };
        self.fail(Complaint::new(format!("{within} passes the limit of {limit} jumps.")).hint(
            "Check that each turn brings the loop nearer to its end. ACTR sets another limit.",
        ));
        while self.inputs.frame().is_some() {
            self.leave_call()?;
        }
        Ok(())
    }

    /// Of the line in the current input that a sequence symbol marks.
    fn position_of(&mut self, name: Span) -> Outcome<Position> {
        let frame = self.inputs.frame();
        if frame.is_none() && self.inputs.source_targets().is_none() {
            self.find_source_targets();
        }
        let name = self.record.text(name);
        let found = self.definitions.names().find(name).and_then(|id| match frame {
            Some(frame) => {
                self.definitions.sequence(self.record.frame(frame).called, id).map(Position::from)
            }
            None => self.inputs.source_targets()?.get(&id).copied(),
        });
        found.ok_or_else(|| {
            let within = if frame.is_some() { "of this macro" } else { "outside the macros" };
            let shown = clipped(name);
            let hint =
                format!("Put it in the label field of the line to go to, as in {shown} ANOP.");
            Complaint::new(format!("No line {within} is marked {shown}."))
                .hint(hint)
                .unknown(NameKind::Sequence, &name[1..])
                .at(Field::Operand)
                .causality(Causality::Shared)
        })
    }

    /// Done at the first jump outside every macro, since few programs have one.
    fn find_source_targets(&mut self) {
        let (mut targets, mut level) = (FxHashMap::default(), 0u32);
        for position in IdRange::new(Position::FIRST, self.inputs.rest().end).iter() {
            let line = self.peek(position);
            let label = self.record.field(&line.line, Field::Label);
            if level == 0 && label.starts_with('.') {
                targets.entry(self.definitions.intern(label)).or_insert(position);
            }
            match self.definitions.directive_of(&line) {
                Some(Directive::Macro) => level += 1,
                Some(Directive::EndMacro) => level = level.saturating_sub(1),
                _ => {}
            }
        }
        self.inputs.keep_source_targets(targets);
    }

    /// Closes the blocks whose first line a jump goes back over, and the loops whose closing line
    /// it goes past.
    fn leave_blocks_on_the_way(&mut self, target: Position) {
        while self.inputs.blocks().innermost_opening().is_some_and(|it| it.position >= target) {
            self.close_block();
        }
        // How many of the loops that open on the way are still open.
        let mut passed = 0u32;
        for position in IdRange::new(self.inputs.rest().start, target).iter() {
            if self.inputs.blocks().is_empty() {
                break;
            }
            let line = self.peek(position);
            self.budget.count(line.line.text.len() + limits::ENTRY_BYTES);
            match self.definitions.directive_of(&line) {
                Some(directive) if directive.opens_loop() => passed += 1,
                Some(directive) if directive.closes_loop() && passed > 0 => passed -= 1,
                Some(directive) if directive.closes_loop() => self.close_block(),
                _ => {}
            }
        }
    }
}

/// Of `AIF (&N EQ 0).DONE`, the line with only `(&N EQ 0)` as its operand, and `.DONE`.
fn split_jump(record: &Expansion, line: &Line, is_conditional: bool) -> Outcome<(Line, Span)> {
    let (operand, text) = (line.fields.get(Field::Operand), record.field(line, Field::Operand));
    let Some(dot) = text.rfind('.').filter(|dot| scan::is_name(&text[dot + 1..])) else {
        let example = if is_conditional { "AIF (&N EQ 0).DONE" } else { "AGO .DONE" };
        return Err(Complaint::new("This jump names no sequence symbol.")
            .hint(format!("A sequence symbol starts with a dot, as in {example}."))
            .at(Field::Operand));
    };
    let (mut test, length) = (*line, text[..dot].trim_end_matches([' ', '\t', ',']).len());
    test.fields.set(Field::Operand, operand.start..operand.start + length);
    Ok((test, line.span(Field::Operand).part(dot..text.len())))
}
