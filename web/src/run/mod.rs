//! The boundary of the Run view.

mod chain;
mod changes;
mod command;
mod costs;
mod data;
mod devices;
mod disassembly;
mod narration;
mod past;
mod peripherals;
mod program;
mod runner;
mod screens;
mod state;
mod stops;
mod values;

pub use runner::Runner;
