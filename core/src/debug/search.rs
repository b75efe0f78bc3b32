//! Looks through the past, on a copy of the machine, for the latest moments of some kind.

use super::{History, Pause, Place, Program, Stops};
use crate::isa::Register;
use crate::machine::{Effect, Stop, Trap};
use std::collections::VecDeque;
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Question {
    Instructions,
    /// Jumps that were taken, calls and returns.
    Branches,
    /// Calls and returns.
    Subroutines,
    WritesToMemory(Range<u32>),
    WritesToRegister(Register),
    /// Instructions that ended a line of the source.
    LineEnds,
    /// Instructions that had a breakpoint before them, or set off a watchpoint.
    Stops(Stops),
}

impl Place {
    /// The question of what wrote it.
    pub fn writes(&self) -> Question {
        match self {
            Self::Register(register) => Question::WritesToRegister(*register),
            Self::Memory(bytes, _) => Question::WritesToMemory(bytes.clone()),
        }
    }
}

/// An instruction that was executed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit {
    /// How many had been executed before it.
    pub step: u64,
    pub effect: Effect,
    /// Where it left PC.
    pub next: u32,
    /// How many subroutine calls were under way before it and after it.
    pub depths: (u64, u64),
    /// In a search for stops, the one that pauses a run back before it.
    pub(super) stop: Option<Pause>,
}

pub struct Search {
    replay: History,
    question: Question,
    wanted: usize,
    /// The earliest step to look at.
    earliest: u64,
    /// The steps being gone through. The windows move backwards.
    window: Range<u64>,
    in_window: VecDeque<Hit>,
    /// The latest first.
    found: Vec<Hit>,
}

/// Most answers are recent, and a short first window finds them with few slow single steps.
const FIRST_WINDOW: u64 = 2048;
/// What one single step counts against a budget of instructions.
pub(super) const SINGLE_STEP_COST: u64 = 32;

impl Search {
    /// Looks for the last `wanted` hits among `steps`, which must lie in the past.
    pub fn new(history: &History, question: Question, steps: Range<u64>, wanted: usize) -> Self {
        let end = steps.end.min(history.now());
        let mut search = Self {
            replay: history.fork(),
            question,
            wanted,
            earliest: steps.start.min(end),
            window: end..end,
            in_window: VecDeque::new(),
            found: Vec::new(),
        };
        search.open_window(end.saturating_sub(FIRST_WINDOW));
        search
    }

    /// Replays about `budget` instructions, and says whether the search is over.
    pub fn work(&mut self, program: &Program, budget: u32) -> bool {
        let mut left = u64::from(budget);
        while left > 0 && !self.is_over() {
            let now = self.replay.now();
            if now >= self.window.end {
                self.found.extend(self.in_window.drain(..).rev());
                self.found.truncate(self.wanted);
                self.open_window(self.replay.checkpoint_before(self.window.start));
                continue;
            }
            if now == self.window.start {
                self.arm();
            }
            let goal = if now < self.window.start { self.window.start } else { self.window.end };
            match self.replay.run(goal.min(now + left)) {
                Some(Stop::Breakpoint) => self.examine(program),
                // The same run has passed here before, so nothing else can stop it early.
                Some(_) if self.replay.now() < goal => self.window.end = self.replay.now(),
                _ => {}
            }
            left = left.saturating_sub(self.replay.now() - now + SINGLE_STEP_COST);
        }
        self.is_over()
    }

    /// The latest first.
    pub fn hits(&self) -> &[Hit] {
        &self.found
    }

    /// Every step from this one on has been looked at.
    pub(super) fn reached(&self) -> u64 {
        self.window.end
    }

    fn is_over(&self) -> bool {
        self.found.len() >= self.wanted || self.window.end <= self.earliest
    }

    fn open_window(&mut self, start: u64) {
        self.window = start.max(self.earliest)..self.window.start;
        Stops::default().arm(self.replay.machine_mut(), &[]);
        self.replay.rewind(self.window.start);
    }

    fn arm(&mut self) {
        let machine = self.replay.machine_mut();
        match &self.question {
            Question::Instructions | Question::LineEnds => machine.set_trap(Some(Trap::Every)),
            Question::Branches => machine.set_trap(Some(Trap::Jump)),
            Question::Subroutines => machine.set_trap(Some(Trap::CallOrReturn)),
            Question::WritesToRegister(register) => machine.set_watched_registers(vec![*register]),
            Question::WritesToMemory(bytes) => machine.set_watched(vec![bytes.clone()]),
            Question::Stops(stops) => stops.arm(machine, &[]),
        }
    }

    fn examine(&mut self, program: &Program) {
        let (step, depth) = (self.replay.now(), self.replay.machine().calls().depth());
        let stops = if let Question::Stops(stops) = &self.question { Some(stops) } else { None };
        let breakpoint = stops.and_then(|stops| stops.breakpoint(program, self.replay.machine()));
        let Ok(hit) = self.replay.step(|effect, machine| {
            let watchpoint = || stops?.watchpoint(&effect, program, machine);
            let stop = breakpoint
                .map(Pause::Breakpoint)
                .or_else(|| watchpoint().map(Pause::BeforeWatchpoint));
            Hit { step, effect, next: machine.pc(), depths: (depth, machine.calls().depth()), stop }
        }) else {
            self.window.end = step;
            return;
        };
        let Hit { effect, next, depths, stop, .. } = &hit;
        let is_hit = match &self.question {
            Question::Branches => *next != effect.address + effect.decoded.length,
            Question::Subroutines => depths.0 != depths.1,
            // A line also ends where PC was set by hand.
            Question::LineEnds => {
                program.source_line_at(effect.address)
                    != program.source_line_at(self.replay.machine().pc())
            }
            Question::Stops(_) => stop.is_some(),
            Question::WritesToRegister(register) => effect.writes(*register),
            Question::Instructions | Question::WritesToMemory(_) => true,
        };
        if is_hit {
            if self.in_window.len() == self.wanted {
                self.in_window.pop_front();
            }
            self.in_window.push_back(hit);
        }
    }
}
