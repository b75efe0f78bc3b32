//! Turns each stage's record into what the user sees of it.

pub mod expand;
