//! A loop that is under way.

use crate::expand::complaint::Outcome;
use crate::expand::engine::variables::Variable;
use crate::expand::lint::Standing;
use crate::text::Span;

/// By default, one that a condition ends.
#[derive(Default)]
pub struct Loop {
    turns: u32,
    state: State,
    /// How many turns there are, where that is settled at the start.
    count: Option<u32>,
    /// Its variable, and the value of that in each turn.
    members: Option<(Variable, Vec<Span>)>,
    /// How many variables end with it: that one, and its `LOCAL` labels.
    variable_count: usize,
    watch: Watch,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Running,
    /// Its closing line has sent the reader back, so its first line comes next.
    Returning,
    /// An error may have spoilt its counter, so this turn is its last.
    Spoilt,
}

/// What decides the end of a loop, as that was when the loop was last studied.
#[derive(Default)]
pub struct Watch(Option<Standing>);

impl Loop {
    pub fn counted(count: u32) -> Self {
        Self { count: Some(count), ..Self::default() }
    }

    pub fn over(variable: Variable, members: Vec<Span>) -> Self {
        let count = Some(members.len() as u32);
        Self { count, members: Some((variable, members)), ..Self::default() }
    }

    /// How many have begun.
    pub fn turns(&self) -> u32 {
        self.turns
    }

    pub fn count(&self) -> Option<u32> {
        self.count
    }

    /// Gives the loop's variable and its value for this turn, if it has one.
    pub fn begin_turn(&mut self) -> Option<(Variable, Span)> {
        (self.turns, self.state) = (self.turns + 1, State::Running);
        let (variable, members) = self.members.as_ref()?;
        Some((*variable, *members.get(self.turns as usize - 1)?))
    }

    /// Says whether another is to follow.
    pub fn end_turn(&mut self) -> bool {
        let is_last = self.is_spoilt() || self.count == Some(self.turns);
        if !is_last {
            self.state = State::Returning;
        }
        !is_last
    }

    pub fn is_returning(&self) -> bool {
        self.state == State::Returning
    }

    /// Counts a variable as its own, and says so. Later turns only give the same ones new values.
    pub fn adopt_variable(&mut self) -> bool {
        let is_new = self.turns == 1;
        self.variable_count += usize::from(is_new);
        is_new
    }

    pub fn watch(&mut self) -> &mut Watch {
        &mut self.watch
    }

    pub(super) fn variable_count(&self) -> usize {
        self.variable_count
    }

    /// A loop with a count ends anyway, so it goes on.
    pub(super) fn spoil(&mut self) {
        if self.count.is_none() {
            self.state = State::Spoilt;
        }
    }

    pub(super) fn is_spoilt(&self) -> bool {
        self.state == State::Spoilt
    }
}

impl Watch {
    /// Fails if the loop stands as it stood before, and so cannot end.
    pub fn compare(&mut self, now: Option<Standing>, has_condition: bool) -> Outcome<()> {
        let before = std::mem::replace(&mut self.0, now);
        let both = self.0.as_ref().zip(before);
        both.and_then(|(now, before)| now.endless_since(&before, has_condition)).map_or(Ok(()), Err)
    }
}
