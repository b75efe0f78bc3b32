//! The order of a run's steps: which line each works on, and how they nest.

/// The cheap facts about a step. A search asks them of a million steps in a row, so none may
/// build a table or a sentence. A step past the end must not panic.
///
/// A process that reads its lines one after another needs only the first five methods.
pub trait Steps {
    /// Step 0 is the state before anything is done, and this one the state at the end.
    fn last_step(&self) -> u32;

    /// The word for what a step does, such as `read` or `define`. Lessons link to steps by it
    /// (`step:define:12`), so it is kept for good.
    fn kind(&self, step: u32) -> &'static str;

    /// The program as it was typed.
    fn source(&self) -> &str;

    /// The line of the source that the step works on. None before the first line is read.
    fn source_line(&self, step: u32) -> Option<u32>;

    /// What starts at this step, if anything does.
    fn begins(&self, step: u32) -> Option<Begins>;

    /// Whether a line has had its effect after this step, so that [`super::Motion::Line`] stops.
    fn ends_line(&self, step: u32) -> bool {
        let next = step.saturating_add(1);
        next >= self.last_step() || self.begins(next).is_some_and(Begins::leaves_line)
    }

    /// Whether a run should stop at this step, given which source lines have a breakpoint.
    fn breaks_at(&self, step: u32, has_breakpoint: &dyn Fn(u32) -> bool) -> bool {
        self.starts_line(step) && self.source_line(step).is_some_and(has_breakpoint)
    }

    /// How deeply the work is nested after the step: for the expander, the calls under way.
    fn depth(&self, _step: u32) -> u32 {
        0
    }

    /// The bars of the timeline, such as an assembler's passes or sections. Those of one depth come
    /// in order. Out leaves any block, but Over jumps only one that begins as a call or a group.
    fn blocks(&self) -> Box<dyn Iterator<Item = Block<'_>> + '_> {
        Box::new(std::iter::empty())
    }

    /// The innermost block that has begun at this step and is not over after it. The default looks
    /// through all blocks, so a process with many finds it in its own way.
    fn block_around(&self, step: u32) -> Option<Block<'_>> {
        let open = self.blocks().filter(|block| (block.first..block.last).contains(&step));
        open.max_by_key(|block| block.first)
    }

    /// The first step of the call or group that this step ends.
    fn start_of_block_ended(&self, step: u32) -> Option<u32> {
        let block = self.block_around(step.checked_sub(1)?)?;
        let is_begun = matches!(self.begins(block.first), Some(Begins::Call | Begins::Group));
        (is_begun && block.last == step).then_some(block.first)
    }

    /// Where to open a program that the user has not stepped through yet.
    fn opening_step(&self) -> u32 {
        self.last_step()
    }

    /// The step at which the process met the mistake with this index among its diagnostics.
    fn step_of_diagnostic(&self, _index: u32) -> Option<u32> {
        None
    }

    /// Whether the step is the first on its line. It follows from `begins`.
    fn starts_line(&self, step: u32) -> bool {
        matches!(self.begins(step), Some(Begins::Line | Begins::LineForLater))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Begins {
    /// The work on a line: the step reads it.
    Line,
    /// The same, where a later pass will read the line again. A bookmark stays in its own pass.
    LineForLater,
    /// A pass after the first. The step belongs to no line.
    Pass,
    /// A block of lines from elsewhere, one level deeper, as in a macro call or an include.
    Call,
    /// A block of the lines that follow, as in a definition or a control section.
    Group,
}

impl Begins {
    fn leaves_line(self) -> bool {
        matches!(self, Self::Line | Self::LineForLater | Self::Pass)
    }
}

/// A run of steps that belong together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a> {
    pub name: &'a str,
    /// Its row in the timeline, from 0 at the top.
    pub depth: u32,
    pub first: u32,
    /// `u32::MAX` if the run was cut short within it.
    pub last: u32,
}
