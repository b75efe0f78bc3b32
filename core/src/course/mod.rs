//! Lessons and challenges: Markdown files, the steps that they point to, and the checker.

mod check;
mod file;
mod likeness;
mod pointer;
mod settings;

pub use check::{Outcome, Verdict};
pub use file::{Block, Challenge, Check, Lesson, Mistake, Program};
pub use pointer::{Pointer, pointers_in};
pub use settings::Settings;
