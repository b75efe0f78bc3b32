//! The boundary of the Run view.

mod command;
mod data;
mod devices;
mod program;
mod runner;
mod state;

pub use data::{MemoryRow, MemoryRows, Variable, Variables};
pub use devices::DeviceState;
pub use runner::Runner;
pub use state::*;
