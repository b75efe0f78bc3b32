//! The wasm boundary of the whole engine: all of the starter, and what follows an expansion.

#[macro_use(mirror)]
extern crate macrolab_starter;

pub mod assembly;
pub mod compare;
pub mod course;
pub mod export;
pub mod practice;
pub mod run;

use macrolab_starter::{Session, clock, diagnostic, offsets};
