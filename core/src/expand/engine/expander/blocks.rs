//! Conditionals, and loops that test first, test last, count, or go through a list.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, Finding, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::definitions::InputLine;
use crate::expand::engine::inputs::{Loop, Opening, Skipped};
use crate::expand::engine::variables::Variable;
use crate::expand::limits;
use crate::expand::line::{Field, Line, Site};
use crate::expand::record::{DecisionKind, Event};
use crate::expand::syntax::{Mode, Profile, scan};
use crate::text::{Span, clipped};

impl Expander {
    pub(super) fn open_if(&mut self, line: &Line) {
        let opening = self.inputs.opening_here(Directive::If);
        self.inputs.blocks_mut().open_if(opening);
        self.test(line, DecisionKind::If);
    }

    /// `ELSE` or `ELSEIF` at the end of the branch that was taken.
    pub(super) fn leave_branch(&mut self, directive: Directive) -> Outcome<()> {
        self.next_branch(directive)?;
        self.decide(DecisionKind::Else, Span::default(), false);
        Ok(())
    }

    pub(super) fn close_if(&mut self) -> Outcome<()> {
        self.unwind_for("ENDIF", false)?;
        self.close_block();
        self.step(Event::EndIf);
        Ok(())
    }

    /// A loop's first line, which is read again for each turn.
    pub(super) fn open_loop(&mut self, line: &Line, directive: Directive) -> Outcome<()> {
        if !self.inputs.blocks().is_returning() {
            let planned = match self.plan_loop(line, directive) {
                Err(complaint) if !complaint.fatal => {
                    self.fail(complaint);
                    Loop::counted(0)
                }
                planned => planned?,
            };
            let opening = self.inputs.opening_here(directive);
            self.inputs.blocks_mut().open_loop(opening, planned);
        }
        let Some(open) = self.inputs.blocks_mut().current_loop() else { return Ok(()) };
        let member = open.begin_turn();
        match (open.turns(), open.count()) {
            (turn, Some(of)) => {
                self.decide(DecisionKind::Turn { turn, of }, line.span(Field::Operand), of > 0);
            }
            _ if directive == Directive::While => self.test(line, DecisionKind::While),
            _ => self.step(Event::Obey(directive)),
        }
        if let Some((variable, value)) = member {
            self.set_loop_variable(variable, value);
        }
        Ok(())
    }

    pub(super) fn close_loop(&mut self, line: &Line, directive: Directive) -> Outcome<()> {
        let word = clipped(self.record.field(line, Field::Operation));
        let first = self.unwind_for(&word, true)?.position;
        let mut is_over = false;
        if directive == Directive::Until {
            is_over = self.condition(line).inspect_err(|_| self.close_block())?;
            let condition = line.span(Field::Operand);
            self.record.add_decision(self.inputs.here(), DecisionKind::Until, condition, is_over);
        }
        let Some(open) = self.inputs.blocks_mut().current_loop() else { return Ok(()) };
        if is_over || !open.end_turn() {
            self.close_block();
            self.step(Event::EndLoop);
            return Ok(());
        }
        if let (turns, None) = (open.turns(), open.count()) {
            self.check_end(first, directive, turns, |inputs| {
                inputs.blocks_mut().current_loop().map(Loop::watch)
            })
            .inspect_err(|_| self.close_block())?;
        }
        let last = self.inputs.position();
        self.inputs.jumps_mut().follow(last, first);
        self.inputs.continue_from(first);
        self.step(Event::Repeat);
        Ok(())
    }

    /// Skips to the end of the innermost loop, and says whether there was one.
    pub(super) fn leave_loop(&mut self) -> bool {
        let is_in_loop = self.inputs.blocks_mut().unwind_to_loop();
        if is_in_loop {
            self.decide(DecisionKind::Break, Span::default(), false);
        }
        is_in_loop
    }

    /// Within a loop, each turn gets labels of its own. A macro's were made by its call.
    pub(super) fn make_fresh_labels(&mut self, line: &Line) -> Outcome<()> {
        if self.inputs.blocks_mut().current_loop().is_none() {
            self.step(Event::Obey(Directive::FreshLabels));
            return Ok(());
        }
        let listed = self.definitions.variables_in(&self.record, line.span(Field::Operand));
        self.budget.spend(listed.len() * limits::ENTRY_BYTES)?;
        for variable in listed {
            let label = self.budget.count_text(self.variables.fresh_label(&mut self.record))?;
            self.set_loop_variable(variable, label);
        }
        Ok(())
    }

    /// For a line that cannot be substituted. If it opens a block, that is skipped like one whose
    /// condition is false, so that its closing line is no second mistake.
    pub(super) fn give_up(
        &mut self,
        written: &InputLine,
        complaint: Box<Complaint>,
    ) -> Outcome<()> {
        let is_obeyed =
            !complaint.fatal && !self.definitions.is_defining() && !self.is_first_of_two_passes();
        let directive = self.definitions.directive_obeyed(written).filter(|_| is_obeyed);
        let (directive, kind) = match directive {
            Some(word @ Directive::If) => (word, DecisionKind::If),
            Some(word @ Directive::While) => (word, DecisionKind::While),
            Some(word) if word.opens_loop() => (word, DecisionKind::Turn { turn: 1, of: 0 }),
            _ => return Err(complaint),
        };
        let (opening, blocks) = (self.inputs.opening_here(directive), self.inputs.blocks_mut());
        if directive == Directive::If {
            blocks.open_if(opening);
        } else if !blocks.is_returning() {
            blocks.open_loop(opening, Loop::default());
        }
        self.fail(complaint);
        self.decide(kind, written.line.span(Field::Operand), false);
        Ok(())
    }

    pub(super) fn skip_line(&mut self) -> Outcome<()> {
        let (mut written, here) = (self.as_written(), self.inputs.here());
        match self.inputs.blocks_mut().skip(self.definitions.directive_obeyed(&written)) {
            Skipped::Within => {}
            Skipped::Closing => self.close_block(),
            Skipped::NextBranch(word) => {
                let may_be_taken = self.next_branch(word).inspect_err(|_| {
                    self.record.add_read(here, &written.line);
                    self.record.count_skipped(1);
                })?;
                if may_be_taken && word == Directive::ElseIf {
                    self.deliver(&mut written)?;
                    self.test(&written.line, DecisionKind::If);
                    return Ok(());
                }
                self.inputs.blocks_mut().set_skipping(!may_be_taken);
            }
        }
        let skip_counter = self.inputs.blocks().skip_counter();
        self.record.add_read(here, &written.line);
        self.list_unassembled(&written.line, skip_counter > 0);
        if skip_counter > 0 {
            self.record.count_skipped(1);
            self.step(Event::Skip { counter: skip_counter });
            return Ok(());
        }
        self.step(Event::Resume);
        if written.line.fields.has(Field::Label) {
            self.substitute(&mut written)?;
            self.keep_label(&written.line)?;
        }
        Ok(())
    }

    pub(super) fn close_block(&mut self) {
        self.inputs.blocks_mut().close(&mut self.variables);
    }

    /// Reports the innermost block that the end of a body or of the source leaves open.
    pub(super) fn abandon_blocks(&mut self) {
        self.abandon_blocks_from(self.inputs.blocks().count().saturating_sub(1));
        self.inputs.blocks_mut().clear();
    }

    /// A condition with a mistake in it counts as false.
    fn test(&mut self, line: &Line, kind: DecisionKind) {
        let value = self.condition(line).unwrap_or_else(|complaint| {
            self.fail(complaint);
            false
        });
        self.decide(kind, line.span(Field::Operand), value);
    }

    /// Goes on if the value is true, and starts skipping if not.
    fn decide(&mut self, kind: DecisionKind, condition: Span, value: bool) {
        self.inputs.blocks_mut().set_skipping(!value);
        self.record.add_decision(self.inputs.here(), kind, condition, value);
    }

    /// Says whether no branch before this one was taken.
    fn next_branch(&mut self, directive: Directive) -> Outcome<bool> {
        self.unwind_for("ELSE", false)?;
        self.inputs.blocks_mut().next_branch(directive)
    }

    /// Makes the block that `word` belongs to the innermost. Any within it was never closed.
    fn unwind_for(&mut self, word: &str, is_loop: bool) -> Outcome<Opening> {
        let blocks = self.inputs.blocks();
        let found = blocks.innermost(is_loop);
        self.budget.count(blocks.count() - found.map_or(0, |(depth, _)| depth));
        let (depth, opening) = found.ok_or_else(|| stray(self.record.profile(), word, is_loop))?;
        self.abandon_blocks_from(depth + 1);
        Ok(opening)
    }

    /// Reports the block that has so many around it, if there is one, and closes it and those
    /// within it.
    fn abandon_blocks_from(&mut self, depth: usize) {
        let Some(Opening { at, position, directive }) = self.inputs.blocks().opening(depth) else {
            return;
        };
        let first_line = self.peek(position).line;
        let word = clipped(self.record.field(&first_line, Field::Operation)).to_uppercase();
        let closing = self.record.profile().closing_word(directive);
        let complaint = Complaint::new(format!("This {word} has no {closing}."))
            .hint(format!("Add {closing} after the last line that it controls."));
        self.report(Finding::error(Site { at, ..self.inputs.here() }, complaint));
        while self.inputs.blocks().count() > depth {
            self.close_block();
        }
    }

    fn plan_loop(&mut self, line: &Line, directive: Directive) -> Outcome<Loop> {
        self.budget.spend(limits::LOOP_BYTES)?;
        match directive {
            Directive::Repeat => {
                Ok(Loop::counted(self.number(line)?.clamp(0, u32::MAX.into()) as u32))
            }
            Directive::Each | Directive::EachCharacter => {
                let (variable, list) = self.definitions.loop_variable(&self.record, line)?;
                let members = self.members(list, directive)?;
                self.budget.spend(members.len() * limits::ENTRY_BYTES)?;
                Ok(Loop::over(variable, members))
            }
            _ => Ok(Loop::default()),
        }
    }

    fn members(&mut self, list: Span, directive: Directive) -> Outcome<Vec<Span>> {
        let (text, syntax) = (self.record.text(list), self.record.syntax());
        let is_bracketed =
            syntax.profile().brackets_loop_lists && text.starts_with('<') && text.ends_with('>');
        let list = if is_bracketed { list.part(1..list.len() - 1) } else { list };
        let text = self.record.text(list);
        if directive == Directive::EachCharacter {
            let letters = text.char_indices();
            return Ok(letters.map(|(at, letter)| list.part(at..at + letter.len_utf8())).collect());
        }
        let parts = scan::parts(text, |text, at| syntax.argument_end(text, at));
        let given: Vec<Span> = parts.map(|range| list.part(range)).collect();
        given.into_iter().map(|member| self.value_of_argument(member, Mode::Text)).collect()
    }

    fn set_loop_variable(&mut self, variable: Variable, value: Span) {
        if self.inputs.blocks_mut().current_loop().is_some_and(Loop::adopt_variable) {
            self.variables.add_loop_variable(variable.name);
        }
        self.variables.set_loop_variable(&mut self.record, self.inputs.frame(), variable, value);
    }
}

/// For a word such as `ENDIF` that no open block can take.
fn stray(profile: &Profile, word: &str, is_loop: bool) -> Box<Complaint> {
    let (opening, within) = match profile.directive(word) {
        Some(Directive::End) => ("macro or loop", ""),
        _ => (if is_loop { "loop" } else { "IF" }, ", within the same macro"),
    };
    // Where an ELSE has lost its IF, so has the ENDIF after it.
    let causality = match word {
        "ELSE" => Causality::Cause,
        "ENDIF" => Causality::Symptom,
        _ => Causality::Alone,
    };
    Complaint::new(format!("{word} has no {opening} to belong to."))
        .hint(format!("Remove it, or start the {opening} above it{within}."))
        .causality(causality)
}
