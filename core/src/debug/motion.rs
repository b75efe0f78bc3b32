//! Carrying out the commands, forwards and backwards.

use super::history::INTERVAL;
use super::program::SourceLine;
use super::search::SINGLE_STEP_COST;
use super::{Change, Command, Edit, History, Pause, Program, Question, Search, Stops, Unit};
use crate::isa::Register;
use crate::machine::{Effect, Machine, Registers, Stop, Trap};
use std::rc::Rc;

pub struct Debugger {
    program: Rc<Program>,
    history: History,
    stops: Stops,
    goal: Option<Goal>,
    /// Whether the goal has yet to leave the place where it started, breakpoint or not.
    is_starting: bool,
    pause: Pause,
    last_executed: Option<Executed>,
}

/// An instruction and the values that it left, before any change by hand that followed it.
pub struct Executed {
    pub effect: Effect,
    pub registers: Registers,
    pub stored: Vec<u8>,
}

enum Goal {
    Forward(Forward),
    Visit {
        address: u32,
        left: u64,
    },
    /// On the way back it replays from a checkpoint, so until it arrives the machine is too early.
    Seek {
        step: u64,
        then: Pause,
        is_back: bool,
    },
    Search {
        search: Box<Search>,
        is_one_line: bool,
    },
}

/// A move forwards. It ends at step `until`, at an address in `cursor`, or once no more than
/// `depth` subroutine calls are under way and PC has left `line`.
#[derive(Default)]
struct Forward {
    until: Option<u64>,
    cursor: Vec<u32>,
    depth: Option<u64>,
    line: Option<SourceLine>,
}

impl Debugger {
    pub fn new(program: Rc<Program>) -> Self {
        let history = History::new(Machine::new(program.image.segments(), program.image.entry));
        let (stops, pause) = (Stops::default(), Pause::Done);
        Self { program, history, stops, goal: None, is_starting: false, pause, last_executed: None }
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn machine(&self) -> &Machine {
        self.history.machine()
    }

    pub fn pause(&self) -> Pause {
        self.pause
    }

    /// The instruction executed last, if it was executed on its own.
    pub fn last_executed(&self) -> Option<&Executed> {
        self.last_executed.as_ref()
    }

    /// How far back a command has searched, while it does so and the machine stands still.
    pub fn searched_back_to(&self) -> Option<u64> {
        if let Some(Goal::Search { search, .. }) = &self.goal {
            Some(search.reached())
        } else {
            None
        }
    }

    pub fn set_stops(&mut self, stops: Stops) {
        self.stops = stops;
        // Its index was into the old ones.
        if !matches!(self.pause, Pause::Done | Pause::Machine(_)) {
            self.finish(Pause::Done);
        }
    }

    /// Adds to a device's input. A command that was waiting for it goes on at the next `work`.
    pub fn feed(&mut self, device: u8, bytes: &[u8], is_last: bool) {
        let fed = self.history.devices_mut().get_mut(device);
        fed.feed(bytes);
        if is_last {
            fed.end_input();
        }
        if self.pause == Pause::Machine(Stop::NeedsInput(device)) {
            self.pause = Pause::Done;
        }
    }

    /// A command that waits for input goes on waiting, unless PC is set.
    pub fn edit(&mut self, change: Change) {
        self.settle();
        let sets_counter = matches!(change, Change::Register(Register::PC, _));
        self.history.edit(change);
        let still_holds = match self.pause {
            Pause::Done => true,
            Pause::Machine(Stop::NeedsInput(_)) => !sets_counter,
            pause => self.stops.still_explain(pause, &self.program, self.machine()),
        };
        if !still_holds {
            self.goal = None;
            self.finish(Pause::Done);
        }
    }

    /// Takes over an edit from an earlier run of the same program, unless its step has passed.
    pub fn plan(&mut self, edit: Edit) {
        self.history.plan(edit);
    }

    /// Starts a command that replays the run as it would have gone without this edit.
    pub fn undo_edit(&mut self, index: usize) {
        self.settle();
        let step = self.history.now();
        self.history.undo_edit(index);
        self.aim_at(Goal::Seek { step, then: Pause::Done, is_back: true });
    }

    /// Completes a short move back, so that whatever comes next starts from where that leads.
    pub fn settle(&mut self) {
        if let Some(Goal::Search { is_one_line: true, .. }) = self.goal {
            self.work(2 * INTERVAL as u32);
        }
        if self.way_back().is_some_and(|left| left <= INTERVAL) {
            self.work(INTERVAL as u32);
        }
    }

    /// Nothing moves until `work` is called. During a long way back a step is ignored.
    pub fn start(&mut self, command: Command) {
        use Command::{Back, Out, Over, Run, RunFor, RunTo, Step};
        self.settle();
        if self.way_back().is_some() && matches!(command, Step(_) | Over(_) | Out(_) | Back(_)) {
            return;
        }
        let at_start = self.breakpoint_at_start();
        let goal = match at_start.filter(|_| matches!(command, Run | RunFor(_) | RunTo(_))) {
            Some(index) => self.seek(0, Pause::Breakpoint(index)),
            None => self.goal_of(command),
        };
        self.aim_at(goal);
    }

    fn aim_at(&mut self, goal: Goal) {
        (self.goal, self.is_starting, self.pause) = (Some(goal), true, Pause::Done);
        self.last_executed = None;
    }

    /// A run goes past the breakpoint that it starts on, having stopped there already. One on the
    /// program's first instruction has not had that turn, so it gets it here.
    fn breakpoint_at_start(&self) -> Option<usize> {
        let is_fresh = self.history.now() == 0 && self.pause == Pause::Done;
        is_fresh.then(|| self.stops.breakpoint(&self.program, self.machine()))?
    }

    /// How many instructions a move back has yet to replay.
    fn way_back(&self) -> Option<u64> {
        let Some(Goal::Seek { step, is_back: true, .. }) = self.goal else { return None };
        let is_waiting = matches!(self.pause, Pause::Machine(_));
        (!is_waiting).then(|| step - self.history.now())
    }

    fn goal_of(&mut self, command: Command) -> Goal {
        let (now, depth) = (self.history.now(), self.machine().calls().depth());
        let line = Some(self.program.source_line_at(self.machine().pc()));
        let until =
            |count: u64| Forward { until: Some(now.saturating_add(count)), ..Forward::default() };
        let within = |depth, line| Forward { depth: Some(depth), line, ..Forward::default() };
        match command {
            Command::Step(Unit::Instruction) => Goal::Forward(until(1)),
            Command::Step(Unit::Line) => Goal::Forward(within(u64::MAX, line)),
            Command::Over(unit) => {
                Goal::Forward(within(depth, line.filter(|_| unit == Unit::Line)))
            }
            Command::Out(unit) => {
                Goal::Forward(match self.machine().calls().innermost_first().next() {
                    Some(call) if unit == Unit::Line => {
                        within(depth - 1, Some(self.program.source_line_at(call.from)))
                    }
                    Some(_) => within(depth - 1, None),
                    None => within(depth, line),
                })
            }
            Command::Run => Goal::Forward(Forward::default()),
            Command::RunFor(count) => Goal::Forward(until(count)),
            Command::RunTo(cursor) => Goal::Forward(Forward { cursor, ..Forward::default() }),
            Command::RunToVisit { address, earlier_visits } => {
                Goal::Visit { address, left: earlier_visits }
            }
            Command::Back(Unit::Instruction) => self.seek(now.saturating_sub(1), Pause::Done),
            Command::Back(Unit::Line) => self.search(Question::LineEnds, now.saturating_sub(1)),
            Command::RunBack => self.search(Question::Stops(self.stops.clone()), now),
            Command::GoTo(step) => self.seek(step, Pause::Done),
        }
    }

    /// Leaves the machine wherever the command has got to.
    pub fn call_off(&mut self) {
        self.settle();
        if self.goal.take().is_some() {
            self.history.keep_latencies();
        }
    }

    /// Executes about `budget` instructions, and says whether the machine has paused.
    pub fn work(&mut self, budget: u32) -> bool {
        let Some(mut goal) = self.goal.take() else { return true };
        let limit = self.history.now() + u64::from(budget);
        let pause = match &mut goal {
            Goal::Forward(forward) => self.go_forward(forward, budget.into()),
            Goal::Visit { address, left } => self.visit(*address, left, budget.into()),
            Goal::Seek { step, then, .. } => {
                Stops::default().arm(self.history.machine_mut(), &[]);
                let stop = self.history.run(limit.min(*step)).map(Pause::Machine);
                stop.or((self.history.now() == *step).then_some(*then))
            }
            Goal::Search { search, is_one_line } => {
                if search.work(&self.program, budget) {
                    // A line starts after the instruction that was hit, but a breakpoint stops
                    // before it.
                    let hit = search.hits().first();
                    let step = hit.map_or(0, |hit| hit.step + u64::from(*is_one_line));
                    goal = self.seek(step, hit.and_then(|hit| hit.stop).unwrap_or(Pause::Done));
                }
                None
            }
        };
        if let Some(pause) = pause {
            self.history.keep_latencies();
            self.finish(pause);
        }
        if matches!(pause, None | Some(Pause::Machine(Stop::NeedsInput(_)))) {
            self.goal = Some(goal);
        }
        pause.is_some()
    }

    fn finish(&mut self, pause: Pause) {
        let ended = self.machine().end().map(|end| Pause::Machine(Stop::Ended(end)));
        self.pause = ended.filter(|_| pause == Pause::Done).unwrap_or(pause);
    }

    fn seek(&mut self, step: u64, then: Pause) -> Goal {
        let is_back = step < self.history.now();
        if is_back {
            self.history.rewind(step);
        }
        Goal::Seek { step, then, is_back }
    }

    fn search(&self, question: Question, before: u64) -> Goal {
        let is_one_line = matches!(question, Question::LineEnds);
        let search = Box::new(Search::new(&self.history, question, 0..before, 1));
        Goal::Search { search, is_one_line }
    }

    fn go_forward(&mut self, goal: &Forward, mut budget: u64) -> Option<Pause> {
        self.stops.arm(self.history.machine_mut(), &goal.cursor);
        let until = goal.until.unwrap_or(u64::MAX);
        let mut must_step = self.is_starting;
        while budget > 0 {
            let now = self.history.now();
            if now == until {
                return Some(Pause::Done);
            }
            let is_deeper = goal.depth.is_none_or(|depth| self.machine().calls().depth() > depth);
            if must_step || !is_deeper {
                if let Some(pause) = self.single_step() {
                    return Some(pause);
                }
                must_step = false;
            } else {
                // A return could end the goal, so the machine stops before each.
                let trap = goal.depth.map(|_| Trap::CallOrReturn);
                self.history.machine_mut().set_trap(trap);
                let stop = self.history.run(until.min(now + budget));
                self.last_executed.take_if(|_| self.history.now() > now);
                match stop {
                    Some(Stop::Breakpoint) => must_step = true,
                    Some(stop) => return Some(Pause::Machine(stop)),
                    None => {}
                }
            }
            if let Some(pause) = self.reached(goal).filter(|_| self.history.now() > now) {
                return Some(pause);
            }
            budget = budget.saturating_sub(self.history.now() - now + SINGLE_STEP_COST);
        }
        None
    }

    fn single_step(&mut self) -> Option<Pause> {
        let stepped = self.history.step(|effect, machine| {
            let watchpoint = self.stops.watchpoint(&effect, &self.program, machine);
            let bytes = effect.stored.clone().unwrap_or_default();
            let stored =
                machine.memory().bytes()[bytes.start as usize..bytes.end as usize].to_vec();
            (watchpoint, Executed { effect, registers: *machine.registers(), stored })
        });
        let (watchpoint, executed) = match stepped {
            Ok(seen) => seen,
            Err(stop) => return Some(Pause::Machine(stop)),
        };
        (self.is_starting, self.last_executed) = (false, Some(executed));
        watchpoint.map(Pause::Watchpoint)
    }

    fn reached(&self, goal: &Forward) -> Option<Pause> {
        let machine = self.machine();
        let is_done = goal.until == Some(machine.steps())
            || goal.cursor.contains(&machine.pc())
            || goal.depth.is_some_and(|depth| machine.calls().depth() <= depth)
                && goal.line != Some(self.program.source_line_at(machine.pc()));
        let breakpoint = self.stops.breakpoint(&self.program, machine).map(Pause::Breakpoint);
        breakpoint.or(is_done.then_some(Pause::Done))
    }

    fn visit(&mut self, address: u32, left: &mut u64, mut budget: u64) -> Option<Pause> {
        Stops::default().arm(self.history.machine_mut(), &[address]);
        while budget > 0 {
            let now = self.history.now();
            match self.history.run(now + budget) {
                Some(Stop::Breakpoint) if *left == 0 => return Some(Pause::Done),
                Some(Stop::Breakpoint) => match self.history.step(|_, _| ()) {
                    Ok(()) => *left -= 1,
                    Err(stop) => return Some(Pause::Machine(stop)),
                },
                Some(stop) => return Some(Pause::Machine(stop)),
                None => {}
            }
            budget = budget.saturating_sub(self.history.now() - now + SINGLE_STEP_COST);
        }
        None
    }
}
