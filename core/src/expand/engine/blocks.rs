//! IF and WHILE, which nest, and the skip counter that passes over their lines.

use super::Expander;
use crate::expand::problem::{Outcome, Problem};
use crate::expand::syntax::Directive;
use crate::expand::{At, Decision, DecisionKind, Event, Field, Line};
use crate::text::{Span, clipped};

/// A conditional or a loop that has not closed yet.
#[derive(Clone, Copy)]
pub struct Block {
    pub opened: At,
    pub kind: BlockKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum BlockKind {
    If { has_else: bool },
    Loop { turns: u32, state: LoopState },
}

#[derive(Clone, Copy, PartialEq)]
pub enum LoopState {
    Running,
    /// Its closing line has sent the reader back, so its first line comes next.
    Returning,
    /// An error may have spoilt its counter, so this turn is its last.
    Broken,
}

impl Expander {
    pub(super) fn open_if(&mut self, line: &Line) -> Outcome<()> {
        self.input.blocks.push(Block { opened: self.at, kind: BlockKind::If { has_else: false } });
        self.test(line, DecisionKind::If);
        Ok(())
    }

    pub(super) fn leave_branch(&mut self) -> Outcome<()> {
        self.take_else()?;
        self.decide(DecisionKind::Else, Span::default(), false);
        Ok(())
    }

    pub(super) fn close_if(&mut self) -> Outcome<()> {
        self.innermost("ENDIF", false)?;
        self.input.blocks.pop();
        self.step(Event::EndIf);
        Ok(())
    }

    pub(super) fn open_while(&mut self, line: &Line) -> Outcome<()> {
        match self.input.blocks.last_mut().map(|block| &mut block.kind) {
            Some(BlockKind::Loop { turns, state: state @ LoopState::Returning }) => {
                (*turns, *state) = (*turns + 1, LoopState::Running);
            }
            _ => {
                let kind = BlockKind::Loop { turns: 1, state: LoopState::Running };
                self.input.blocks.push(Block { opened: self.at, kind });
            }
        }
        self.test(line, DecisionKind::While);
        Ok(())
    }

    pub(super) fn close_loop(&mut self, line: &Line) -> Outcome<()> {
        let word = clipped(self.record.field(line, Field::Operation));
        let block = self.innermost(&word, true)?;
        let (At::Source(first) | At::Definition(first)) = block.opened;
        if let BlockKind::Loop { state: state @ LoopState::Running, .. } = &mut block.kind {
            *state = LoopState::Returning;
            self.input.lines.start = first;
            self.step(Event::Repeat);
        } else {
            self.input.blocks.pop();
        }
        Ok(())
    }

    /// Ends the loops under way, so that one mistake is not repeated until a limit is reached.
    pub(super) fn break_loops(&mut self) {
        for block in self.input.blocks.iter_mut().rev() {
            match &mut block.kind {
                BlockKind::Loop { state: LoopState::Broken, .. } => break,
                BlockKind::Loop { state, .. } => *state = LoopState::Broken,
                BlockKind::If { .. } => {}
            }
        }
    }

    pub(super) fn skip_line(&mut self) -> Outcome<()> {
        let written = self.as_written();
        self.note_read(written.line);
        let name = written.operation.map(|name| &self.names[name]);
        let directive = name.filter(|name| name.defined.is_none()).and_then(|name| name.directive);
        let in_loop = self.input.blocks.last().is_some_and(Block::is_loop);
        match (directive, in_loop) {
            (Some(Directive::If), false) | (Some(Directive::While), true) => self.skip_counter += 1,
            (Some(Directive::EndIf), false) | (Some(Directive::EndLoop), true) => {
                self.skip_counter -= 1;
                if self.skip_counter == 0 {
                    self.input.blocks.pop();
                }
            }
            (Some(Directive::Else), false) if self.skip_counter == 1 => {
                self.take_else().inspect_err(|_| self.count_skipped())?;
                self.skip_counter = 0;
            }
            _ => {}
        }
        if self.skip_counter > 0 {
            self.count_skipped();
            self.step(Event::Skip(self.skip_counter));
            return Ok(());
        }
        self.step(Event::Resume);
        if written.line.fields.has(Field::Label) {
            let statement = self.substituted(written)?;
            self.keep_label(&statement.line)?;
        }
        Ok(())
    }

    /// Reports the innermost block that the end of a body or of the source leaves open.
    pub(super) fn abandon_blocks(&mut self) {
        if let Some(block) = self.input.blocks.last() {
            let (opened, problem) = (block.opened, block.never_closed());
            self.error_at(opened, *problem);
        }
        self.input.blocks.clear();
        self.skip_counter = 0;
    }

    fn test(&mut self, line: &Line, kind: DecisionKind) {
        let value =
            self.evaluate(line, |expression| expression.condition()).unwrap_or_else(|problem| {
                self.fail(*problem);
                false
            });
        self.decide(kind, line.text.part(line.fields.get(Field::Operand)), value);
    }

    fn decide(&mut self, kind: DecisionKind, condition: Span, value: bool) {
        self.skip_counter = u32::from(!value);
        if self.is_tracing() {
            let (at, frame, step) = (self.at, self.input.frame, self.next_step());
            let (At::Source(line) | At::Definition(line)) = at;
            let row = self.record.decisions.len() as u32;
            self.record.decisions.push(Decision {
                kind,
                at,
                frame,
                condition,
                value,
                skipped: 0,
                step,
            });
            self.record.history.decisions.insert((frame, line, row));
            self.step(if kind == DecisionKind::Else {
                Event::LeaveBranch
            } else {
                Event::Decide(row)
            });
        }
    }

    fn count_skipped(&mut self) {
        if let Some(decision) = self.record.decisions.last_mut() {
            decision.skipped += 1;
        }
    }

    fn take_else(&mut self) -> Outcome<()> {
        let block = self.innermost("ELSE", false)?;
        if std::mem::replace(&mut block.kind, BlockKind::If { has_else: true })
            == (BlockKind::If { has_else: true })
        {
            return Err(Problem::new("This IF already has an ELSE.")
                .hint("Remove this one, or put a new IF … ENDIF inside the first ELSE."));
        }
        Ok(())
    }

    /// The open block that `word` belongs to. Blocks opened within it and never closed are reported.
    fn innermost(&mut self, word: &str, is_loop: bool) -> Outcome<&mut Block> {
        let blocks = &self.input.blocks;
        let found = blocks.iter().rposition(|block| block.is_loop() == is_loop);
        self.usage.work += blocks.len() - found.unwrap_or(0);
        let Some(index) = found else {
            let opening = if is_loop { "loop" } else { "IF" };
            return Err(Problem::new(format!("{word} has no {opening} to belong to.")).hint(
                format!("Remove it, or start the {opening} above it, within the same macro."),
            ));
        };
        if let Some(unclosed) = blocks.get(index + 1) {
            self.error_at(unclosed.opened, *unclosed.never_closed());
            self.input.blocks.truncate(index + 1);
        }
        Ok(&mut self.input.blocks[index])
    }
}

impl Block {
    fn is_loop(&self) -> bool {
        matches!(self.kind, BlockKind::Loop { .. })
    }

    fn never_closed(&self) -> Box<Problem> {
        let (opening, closing) = if self.is_loop() { ("WHILE", "ENDW") } else { ("IF", "ENDIF") };
        Problem::new(format!("This {opening} has no {closing}."))
            .hint(format!("Add {closing} after the last line that it controls."))
    }
}
