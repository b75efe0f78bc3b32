//! A debugger that knows the macros behind each instruction, and runs in both directions.
//!
//! Nothing is logged while the program runs. Going back restores a checkpoint and replays, and
//! questions about the past are put to a copy of the machine. All long work is done in slices.

mod command;
mod condition;
mod costs;
mod history;
mod motion;
mod names;
mod place;
mod program;
mod search;
mod stops;
mod traceback;

pub use command::{Command, Pause, Unit};
pub use condition::{Condition, value_of};
pub use costs::{Cost, Costs, Counter, Subroutine};
pub use history::{Change, Edit, History};
pub use motion::{Debugger, Executed};
pub use place::{Format, Place};
pub use program::{Location, Program, Variable, VariableKind, Whereabouts};
pub use search::{Hit, Question, Search};
pub use stops::{Breakpoint, Stops, Watchpoint};
pub use traceback::{Caller, Link, traceback};
