//! The boundary of the Run view.

mod chain;
mod command;
mod costs;
mod data;
mod devices;
mod disassembly;
mod past;
mod peripherals;
mod program;
mod runner;
mod screens;
mod state;
mod stops;
mod values;

pub use data::{MemoryRow, MemoryRows, Variable, Variables};
pub use devices::DeviceState;
pub use runner::Runner;
pub use state::*;
