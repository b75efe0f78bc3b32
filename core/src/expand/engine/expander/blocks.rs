//! Conditionals, the nesting of blocks, and the skip counter that passes over their lines.

use super::loops::Loop;
use super::{Expander, Statement};
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::syntax::Directive;
use crate::expand::{At, Decision, DecisionKind, Event, Field, Line};
use crate::text::{Span, clipped};

/// A conditional or a loop that has not closed yet.
pub struct Block {
    pub opened: At,
    /// Where its first line is among the lines of its input.
    pub position: u32,
    opening: Directive,
    pub kind: BlockKind,
}

pub enum BlockKind {
    If { has_else: bool, was_taken: bool },
    Loop(Box<Loop>),
}

impl Expander {
    pub(super) fn open_if(&mut self, line: &Line) {
        self.open_block(Directive::If, BlockKind::If { has_else: false, was_taken: false });
        self.test(line, DecisionKind::If);
    }

    /// A block whose first line cannot be substituted is skipped, like one whose condition fails.
    #[cold]
    pub(super) fn give_up(
        &mut self,
        written: &Statement,
        complaint: Box<Complaint>,
    ) -> Outcome<()> {
        let name = written.operation.map(|name| &self.names[name]);
        let directive = name.filter(|name| name.defined.is_none()).and_then(|name| name.directive);
        let is_obeyed = !complaint.fatal && self.definition.is_none() && self.heading.is_none();
        let kind = match directive.filter(|_| is_obeyed && !self.is_first_of_two_passes()) {
            Some(Directive::If) => {
                self.open_block(Directive::If, BlockKind::If { has_else: false, was_taken: false });
                DecisionKind::If
            }
            Some(opening) if opening.opens_loop() => self.open_failed_loop(opening),
            _ => return Err(complaint),
        };
        self.fail(complaint);
        self.decide(kind, written.line.text.part(written.line.fields.get(Field::Operand)), false);
        Ok(())
    }

    pub(super) fn leave_branch(&mut self, directive: Directive) -> Outcome<()> {
        self.next_branch(directive, true)?;
        self.decide(DecisionKind::Else, Span::default(), false);
        Ok(())
    }

    pub(super) fn close_if(&mut self) -> Outcome<()> {
        self.innermost("ENDIF", false)?;
        self.close_block();
        self.step(Event::EndIf);
        Ok(())
    }

    pub(super) fn open_block(&mut self, opening: Directive, kind: BlockKind) {
        let position = self.input.lines.start - 1;
        self.input.blocks.push(Block { opened: self.at, position, opening, kind });
    }

    pub(super) fn close_block(&mut self) {
        let Some(Block { kind: BlockKind::Loop(ended), .. }) = self.input.blocks.pop() else {
            return;
        };
        for (name, earlier) in ended.hidden.into_iter().rev() {
            self.input.loop_variables.pop();
            match earlier {
                Some(value) => self.input.locals.insert(name, value),
                None => self.input.locals.remove(&name),
            };
        }
    }

    #[inline(never)]
    pub(super) fn skip_line(&mut self) -> Outcome<()> {
        let mut written = self.as_written();
        let name = written.operation.map(|name| &self.names[name]);
        let directive = name.filter(|name| name.defined.is_none()).and_then(|name| name.directive);
        let in_loop = self.input.blocks.last().is_some_and(Block::is_loop);
        let (opens, closes) = match directive {
            // A definition counts, since its closing word may be the loop's too.
            Some(word) if in_loop => (
                word.opens_loop() || word == Directive::Macro,
                word.closes_loop() || word == Directive::EndMacro,
            ),
            _ => (directive == Some(Directive::If), directive == Some(Directive::EndIf)),
        };
        self.skip_counter = self.skip_counter + u32::from(opens) - u32::from(closes);
        if self.skip_counter == 0 {
            self.close_block();
        } else if let Some(word @ (Directive::Else | Directive::ElseIf)) = directive
            && self.skip_counter == 1
            && !in_loop
        {
            let is_open = self.next_branch(word, false).inspect_err(|_| {
                self.note_read(&written.line);
                self.count_skipped();
            })?;
            if is_open && word == Directive::ElseIf {
                return self.try_branch(written);
            }
            self.skip_counter = u32::from(!is_open);
        }
        self.note_read(&written.line);
        self.list_unassembled(&written.line, self.skip_counter > 0);
        if self.skip_counter > 0 {
            self.count_skipped();
            self.step(Event::Skip(self.skip_counter));
            return Ok(());
        }
        self.step(Event::Resume);
        if written.line.fields.has(Field::Label) {
            self.substitute(&mut written)?;
            self.keep_label(&written.line)?;
        }
        Ok(())
    }

    /// Reports the innermost block that the end of a body or of the source leaves open.
    pub(super) fn abandon_blocks(&mut self) {
        self.abandon_blocks_from(self.input.blocks.len().saturating_sub(1));
        self.input.blocks.clear();
        self.skip_counter = 0;
    }

    /// A condition with a mistake in it counts as false.
    pub(super) fn test(&mut self, line: &Line, kind: DecisionKind) {
        let value = self.condition(line).unwrap_or_else(|complaint| {
            self.fail(complaint);
            false
        });
        self.decide(kind, line.text.part(line.fields.get(Field::Operand)), value);
    }

    /// Goes on if the value is true, and starts skipping if not.
    pub(super) fn decide(&mut self, kind: DecisionKind, condition: Span, value: bool) {
        self.skip_counter = u32::from(!value);
        self.record_decision(kind, condition, value, 0);
    }

    pub(super) fn record_decision(
        &mut self,
        kind: DecisionKind,
        condition: Span,
        value: bool,
        skipped: u32,
    ) {
        if !self.is_tracing() {
            return;
        }
        let (at, frame, step) = (self.at, self.input.frame, self.next_step());
        let (At::Source(line) | At::Definition(line)) = at;
        let row = self.record.decisions.len() as u32;
        self.record.decisions.push(Decision { kind, at, frame, condition, value, skipped, step });
        self.record.history.decisions.insert((frame, line, row));
        self.step(if kind == DecisionKind::Else { Event::LeaveBranch } else { Event::Decide(row) });
    }

    /// The open block that `word` belongs to. Blocks opened within it and never closed are reported.
    pub(super) fn innermost(&mut self, word: &str, is_loop: bool) -> Outcome<&mut Block> {
        let blocks = &self.input.blocks;
        let found = blocks.iter().rposition(|block| block.is_loop() == is_loop);
        self.usage.work += blocks.len() - found.unwrap_or(0);
        let Some(index) = found else {
            let opening = match self.profile.directive(word) {
                Some(Directive::End) => "macro or loop",
                _ if is_loop => "loop",
                _ => "IF",
            };
            // Where an ELSE has lost its IF, so has the ENDIF after it.
            let causality = match word {
                "ELSE" => Causality::Cause,
                "ENDIF" => Causality::Symptom,
                _ => Causality::Alone,
            };
            let within = if opening == "macro or loop" { "" } else { ", within the same macro" };
            return Err(Complaint::new(format!("{word} has no {opening} to belong to."))
                .hint(format!("Remove it, or start the {opening} above it{within}."))
                .causality(causality));
        };
        self.abandon_blocks_from(index + 1);
        Ok(&mut self.input.blocks[index])
    }

    fn try_branch(&mut self, mut statement: Statement) -> Outcome<()> {
        self.deliver(&mut statement)?;
        self.test(&statement.line, DecisionKind::If);
        Ok(())
    }

    fn count_skipped(&mut self) {
        if let Some(decision) = self.record.decisions.last_mut() {
            decision.skipped += 1;
        }
    }

    /// Says whether no branch before this one was taken.
    fn next_branch(&mut self, directive: Directive, is_leaving: bool) -> Outcome<bool> {
        let BlockKind::If { has_else, was_taken } = &mut self.innermost("ELSE", false)?.kind else {
            return Ok(false);
        };
        if *has_else {
            return Err(Complaint::new("This IF already has an ELSE.")
                .hint("Remove this one, or put a new IF … ENDIF inside the first ELSE."));
        }
        (*has_else, *was_taken) = (directive == Directive::Else, *was_taken || is_leaving);
        Ok(!*was_taken)
    }

    /// Reports the block at `index`, if there is one, and closes it and those within it.
    fn abandon_blocks_from(&mut self, index: usize) {
        let Some(&Block { opened, position, opening, .. }) = self.input.blocks.get(index) else {
            return;
        };
        let first_line = self.peek(position).line;
        let word = clipped(self.record.field(&first_line, Field::Operation)).to_uppercase();
        let closing = self.profile.closing_word(opening);
        let complaint = Complaint::new(format!("This {word} has no {closing}."))
            .hint(format!("Add {closing} after the last line that it controls."));
        self.error_at(opened, complaint);
        while self.input.blocks.len() > index {
            self.close_block();
        }
    }
}

impl Block {
    pub fn is_loop(&self) -> bool {
        matches!(self.kind, BlockKind::Loop(_))
    }
}
