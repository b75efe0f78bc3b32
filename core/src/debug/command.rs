//! What the debugger can be told to do, and how that ends.

use crate::machine::Stop;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// Into a subroutine.
    Step(Unit),
    Over(Unit),
    /// Out of the subroutine or, if none is under way, of the macro call.
    Out(Unit),
    Run,
    RunFor(u64),
    RunTo(Vec<u32>),
    /// Runs past every breakpoint, until the instruction at an address is next and has already
    /// been executed so many times from here.
    RunToVisit {
        address: u32,
        earlier_visits: u64,
    },
    Back(Unit),
    /// To the last breakpoint or watched store, or else to the start.
    RunBack,
    /// To the moment after so many instructions, past every breakpoint.
    GoTo(u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Instruction,
    /// A line of the source, where a macro call is one line.
    Line,
}

/// Why the machine stands where it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// The command was carried out, or called off.
    Done,
    /// An index into the breakpoints.
    Breakpoint(usize),
    /// An index into the watchpoints. The instruction that set it off is done.
    Watchpoint(usize),
    /// The same on the way back, where that instruction is next.
    BeforeWatchpoint(usize),
    /// The program has ended or faulted, or it needs input.
    Machine(Stop),
}
