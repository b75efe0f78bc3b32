//! The boundary of the Run view.

mod before;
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
mod registers;
mod runner;
mod screens;
mod state;
mod stop_names;
mod stops;
#[cfg(test)]
mod tests;
mod values;

pub use runner::Runner;
