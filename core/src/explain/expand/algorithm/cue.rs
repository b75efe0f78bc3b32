//! The kinds of step, each of which lights one line of pseudo-code.

use crate::expand::{
    Algorithm, AssignmentId, AssignmentKind, At, DecisionId, DecisionKind, DefinitionId, Directive,
    Event, PlacementId,
};
use crate::explain::expand::Moment;
use crate::explain::expand::pieces::is_prototype;
use crate::explain::expand::record::event_at;
use std::cmp::Ordering;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cue {
    None,
    Start,
    SecondPass,
    Finish,
    Fail,
    FailInFirstPass,
    ReadSource,
    ReadCopy,
    ReadDefinition,
    Copy,
    Found,
    Set,
    Write,
    WriteLabel,
    Heading,
    EnterName,
    StorePrototype,
    DropComment,
    DropInner,
    StoreMacro,
    StoreMend,
    StoreLine,
    EndDefine,
    Push,
    Echo,
    Pop,
    Abandon,
    Local,
    Global,
    FreshLabels,
    Purge,
    JumpLimit,
    Report,
    List(bool),
    If,
    ElseIf,
    Else,
    EndIf,
    JumpIf,
    Jump,
    Nothing,
    While,
    Loop,
    Turn,
    Member,
    Break,
    Until,
    Repeat,
    EndLoop,
    Skip,
    SkipDeeper,
    SkipShallower,
    Resume,
    EnterSymbol,
    StoreBytes,
    Advance,
}

impl Moment<'_> {
    pub(in crate::explain::expand) fn cue(&self) -> Cue {
        match self.event {
            Event::Start => Cue::Start,
            Event::SecondPass => Cue::SecondPass,
            Event::GetLine if matches!(self.at(), Some(At::Definition(_))) => Cue::ReadDefinition,
            Event::GetLine if self.is_in_second_pass() => Cue::ReadCopy,
            Event::GetLine => Cue::ReadSource,
            Event::Copy(_) => Cue::Copy,
            Event::Write(_) => Cue::Write,
            Event::WriteLabel(_) => Cue::WriteLabel,
            Event::Assemble(row) => self.assemble_cue(row),
            Event::Heading => Cue::Heading,
            Event::Define(_) => Cue::EnterName,
            Event::Store(row) => self.store_cue(row),
            Event::DropComment => Cue::DropComment,
            Event::DropInner => Cue::DropInner,
            Event::EndDefine(_) => Cue::EndDefine,
            Event::Found(_) => Cue::Found,
            Event::Expand(_) => Cue::Push,
            Event::Echo(_) => Cue::Echo,
            Event::Return(_) => Cue::Pop,
            Event::Abandon(_) => Cue::Abandon,
            Event::Set(row) => self.set_cue(row),
            Event::Decide(row) => self.decision_cue(row),
            Event::Skip { counter } => self.skip_cue(counter),
            Event::LeaveBranch if self.directive() == Some(Directive::ElseIf) => Cue::ElseIf,
            Event::LeaveBranch => Cue::Else,
            Event::Resume => Cue::Resume,
            Event::EndIf => Cue::EndIf,
            Event::Repeat => Cue::Repeat,
            Event::EndLoop => Cue::EndLoop,
            Event::Obey(Directive::Local(_)) => Cue::Local,
            Event::Obey(Directive::Global(_)) => Cue::Global,
            Event::Obey(Directive::FreshLabels) => Cue::FreshLabels,
            Event::Obey(Directive::Purge) => Cue::Purge,
            Event::Obey(Directive::JumpLimit) => Cue::JumpLimit,
            Event::Obey(Directive::List(shown)) => Cue::List(shown),
            Event::Obey(Directive::Loop) => Cue::Loop,
            Event::Obey(_) => Cue::Nothing,
            Event::Report(_) => Cue::Report,
            Event::Fail(_) if self.is_in_first_pass() => Cue::FailInFirstPass,
            Event::Fail(_) => Cue::Fail,
            Event::Finish => Cue::Finish,
        }
    }

    pub(in crate::explain::expand) fn is_in_first_pass(&self) -> bool {
        self.algorithm() == Algorithm::TwoPass && !self.is_in_second_pass()
    }

    fn store_cue(&self, row: DefinitionId) -> Cue {
        let rows = &self.record.definitions;
        if is_prototype(self.record, row) {
            return Cue::StorePrototype;
        }
        match rows[row].level.cmp(&rows[row - 1].level) {
            Ordering::Greater => Cue::StoreMacro,
            Ordering::Less => Cue::StoreMend,
            Ordering::Equal => Cue::StoreLine,
        }
    }

    fn set_cue(&self, row: AssignmentId) -> Cue {
        let set = &self.record.assignments[row];
        match (set.kind, self.directive()) {
            (AssignmentKind::Set, _) => Cue::Set,
            (AssignmentKind::Declared, Some(Directive::Global(_))) => Cue::Global,
            (AssignmentKind::Declared, _) => Cue::Local,
            (AssignmentKind::Member, Some(Directive::FreshLabels)) => Cue::FreshLabels,
            (AssignmentKind::Member, _) => Cue::Member,
        }
    }

    fn decision_cue(&self, row: DecisionId) -> Cue {
        let decision = &self.record.decisions[row];
        match decision.kind {
            DecisionKind::If if self.directive() == Some(Directive::ElseIf) => Cue::ElseIf,
            DecisionKind::If => Cue::If,
            DecisionKind::Else => Cue::Else,
            DecisionKind::Jump { .. } if decision.condition.is_empty() => Cue::Jump,
            DecisionKind::Jump { .. } => Cue::JumpIf,
            DecisionKind::While => Cue::While,
            DecisionKind::Until => Cue::Until,
            DecisionKind::Turn { .. } => Cue::Turn,
            DecisionKind::Break => Cue::Break,
        }
    }

    fn skip_cue(&self, counter: u32) -> Cue {
        let before = match event_at(self.record, self.step - 1) {
            Event::Skip { counter } => counter,
            _ => 1,
        };
        match counter.cmp(&before) {
            Ordering::Greater => Cue::SkipDeeper,
            Ordering::Less => Cue::SkipShallower,
            Ordering::Equal => Cue::Skip,
        }
    }

    fn assemble_cue(&self, row: PlacementId) -> Cue {
        match self.placement(row) {
            Some((_, Some(_))) => Cue::EnterSymbol,
            Some((placed, _)) if !placed.code.is_empty() => Cue::StoreBytes,
            _ => Cue::Advance,
        }
    }
}
