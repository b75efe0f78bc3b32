//! The boundary of the Assemble view. A `listed` number is a row of the listing, from 0.

mod assembled;
mod assembling;
mod detail;
mod linked;
mod origin;
mod own_assembly;
mod records;
mod rows;
mod tables;
#[cfg(test)]
mod tests;

pub use assembling::Assembling;
pub use linked::{FileProblem, Linked};
