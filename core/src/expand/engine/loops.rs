//! Loops that test first, test last, count, or go through a list.

use super::Expander;
use super::blocks::BlockKind;
use super::endless::Standing;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::names::NameId;
use crate::expand::syntax::Directive;
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{AssignmentKind, DecisionKind, Event, Field, Line, Mode, limits};
use crate::text::{Span, clipped};

#[derive(Default)]
pub struct Loop {
    pub turns: u32,
    pub state: LoopState,
    /// How many turns there are, where that is settled at the start.
    count: Option<u32>,
    /// The variable, as written, and its value in each turn.
    members: Option<(NameId, Span, Vec<Span>)>,
    /// What its variables hid, to be put back at its end.
    pub hidden: Vec<(NameId, Option<Span>)>,
    /// What decides its end, as that was when it was last studied.
    pub standing: Option<Standing>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum LoopState {
    #[default]
    Running,
    /// Its closing line has sent the reader back, so its first line comes next.
    Returning,
    /// An error may have spoilt its counter, so this turn is its last.
    Broken,
}

impl Expander {
    pub(super) fn open_loop(&mut self, line: &Line, directive: Directive) -> Outcome<()> {
        if self.innermost_loop().is_none_or(|open| open.state != LoopState::Returning) {
            let planned = self.plan_loop(line, directive).or_else(|complaint| {
                if complaint.fatal {
                    return Err(complaint);
                }
                self.fail(complaint);
                Ok(Loop { count: Some(0), ..Loop::default() })
            })?;
            self.open_block(directive, BlockKind::Loop(Box::new(planned)));
        }
        let Some(open) = self.innermost_loop() else { return Ok(()) };
        (open.turns, open.state) = (open.turns + 1, LoopState::Running);
        let (turn, count) = (open.turns, open.count);
        let member = open.members.as_ref().and_then(|(name, written, members)| {
            Some((*name, *written, *members.get(turn as usize - 1)?))
        });
        match count {
            Some(of) => {
                let operand = line.text.part(line.fields.get(Field::Operand));
                self.decide(DecisionKind::Turn { turn, of }, operand, of > 0);
            }
            None if directive == Directive::While => self.test(line, DecisionKind::While),
            None => self.step(Event::Obey(directive)),
        }
        if let Some((name, written, value)) = member {
            self.bind_for_loop(name, written, value);
        }
        Ok(())
    }

    /// Returns the kind of decision that is to skip it.
    pub(super) fn open_failed_loop(&mut self, opening: Directive) -> DecisionKind {
        if self.innermost_loop().is_none_or(|open| open.state != LoopState::Returning) {
            self.open_block(opening, BlockKind::Loop(Box::default()));
        }
        match opening {
            Directive::While => DecisionKind::While,
            _ => DecisionKind::Turn { turn: 1, of: 0 },
        }
    }

    pub(super) fn close_loop(&mut self, line: &Line, directive: Directive) -> Outcome<()> {
        let word = clipped(self.record.field(line, Field::Operation));
        let first = self.innermost(&word, true)?.position;
        let mut is_over = false;
        if directive == Directive::Until {
            is_over = self.condition(line).inspect_err(|_| self.close_block())?;
            let condition = line.text.part(line.fields.get(Field::Operand));
            self.record_decision(DecisionKind::Until, condition, is_over, 0);
        }
        let Some(open) = self.innermost_loop() else { return Ok(()) };
        if is_over || open.state == LoopState::Broken || open.count == Some(open.turns) {
            self.close_block();
            self.step(Event::EndLoop);
            return Ok(());
        }
        open.state = LoopState::Returning;
        if open.count.is_none() {
            let (turns, mut standing) = (open.turns, open.standing.take());
            self.check_end(first, directive, turns, &mut standing)
                .inspect_err(|_| self.close_block())?;
            if let Some(open) = self.innermost_loop() {
                open.standing = standing;
            }
        }
        self.input.jump_loops.follow(self.input.lines.start - 1, first);
        self.input.lines.start = first;
        self.step(Event::Repeat);
        Ok(())
    }

    /// Skips to the end of the innermost loop, and says whether there was one.
    pub(super) fn leave_loop(&mut self) -> bool {
        let Some(index) = self.input.blocks.iter().rposition(|block| block.is_loop()) else {
            return false;
        };
        self.input.blocks.truncate(index + 1);
        self.decide(DecisionKind::Break, Span::default(), false);
        true
    }

    /// Ends the loops under way, so that one mistake is not repeated until a limit is reached.
    pub(super) fn break_loops(&mut self) {
        for block in self.input.blocks.iter_mut().rev() {
            match &mut block.kind {
                BlockKind::Loop(open) if open.state == LoopState::Broken => break,
                BlockKind::Loop(open) if open.count.is_none() => open.state = LoopState::Broken,
                _ => {}
            }
        }
    }

    /// Within a loop, each turn gets labels of its own. A macro's were made by its call.
    pub(super) fn make_fresh_labels(&mut self, line: &Line) -> Outcome<()> {
        if self.innermost_loop().is_none() {
            self.step(Event::Obey(Directive::FreshLabels));
            return Ok(());
        }
        let names = self.names_in(line.text.part(line.fields.get(Field::Operand)));
        self.add_work(names.len() * limits::ENTRY_BYTES)?;
        for (name, written) in names {
            let label = self.fresh_label()?;
            self.bind_for_loop(name, written, label);
        }
        Ok(())
    }

    /// The variable that a loop's first line names, as written, and the text after its comma.
    pub(super) fn loop_variable(&mut self, line: &Line) -> Outcome<(NameId, Span, Span)> {
        let operand = line.text.part(line.fields.get(Field::Operand));
        let text = self.record.text(operand);
        let comma = text.find(',').unwrap_or(text.len());
        let name = scan::trim(text, 0..comma);
        if !scan::is_name(bare(&text[name.clone()])) {
            let word = clipped(self.record.field(line, Field::Operation));
            return Err(Complaint::new(format!("{word} needs the name of a variable first."))
                .hint("Write the name, a comma, and then the values that it is to take.")
                .at(Field::Operand));
        }
        let rest = scan::trim(text, (comma + 1).min(text.len())..text.len());
        Ok((self.names.intern(bare(&text[name.clone()])), operand.part(name), operand.part(rest)))
    }

    pub(super) fn innermost_loop(&mut self) -> Option<&mut Loop> {
        match &mut self.input.blocks.last_mut()?.kind {
            BlockKind::Loop(open) => Some(open),
            BlockKind::If { .. } => None,
        }
    }

    fn plan_loop(&mut self, line: &Line, directive: Directive) -> Outcome<Loop> {
        self.add_work(size_of::<Loop>())?;
        match directive {
            Directive::Repeat => {
                let count = self.number(line)?.clamp(0, u32::MAX.into()) as u32;
                Ok(Loop { count: Some(count), ..Loop::default() })
            }
            Directive::Each | Directive::EachCharacter => {
                let (name, written, list) = self.loop_variable(line)?;
                let members = self.members(list, directive)?;
                self.add_work(members.len() * limits::ENTRY_BYTES)?;
                let count = Some(members.len() as u32);
                Ok(Loop { count, members: Some((name, written, members)), ..Loop::default() })
            }
            _ => Ok(Loop::default()),
        }
    }

    fn members(&mut self, list: Span, directive: Directive) -> Outcome<Vec<Span>> {
        let text = self.record.text(list);
        let is_wrapped =
            self.profile.brackets_loop_lists && text.starts_with('<') && text.ends_with('>');
        let list = if is_wrapped { list.part(1..list.len() - 1) } else { list };
        let (text, syntax) = (self.record.text(list), self.syntax);
        if directive == Directive::EachCharacter {
            let letters = text.char_indices();
            return Ok(letters.map(|(at, letter)| list.part(at..at + letter.len_utf8())).collect());
        }
        let parts = scan::parts(text, |text, at| syntax.argument_end(text, at));
        let given: Vec<Span> = parts.map(|range| list.part(range)).collect();
        given.into_iter().map(|member| self.value_of_argument(member, Mode::Text)).collect()
    }

    fn bind_for_loop(&mut self, name: NameId, written: Span, value: Span) {
        let earlier = self.input.locals.get(&name).copied();
        if let Some(open) = self.innermost_loop().filter(|open| open.turns == 1) {
            open.hidden.push((name, earlier));
            self.input.loop_variables.push(name);
        }
        self.assign(name, written, value, false, AssignmentKind::Member);
    }
}
