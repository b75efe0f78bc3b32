//! The macro processor.

#[path = "source/cleanup/mod.rs"]
mod cleanup;
mod complaint;
mod engine;
mod expression;
mod host;
pub mod limits;
mod names;
mod notation;
mod options;
mod record;
mod spelling;
mod syntax;

pub use complaint::{Complaint, Outcome};
pub use engine::Expander;
pub use expression::evaluate;
pub use host::Host;
pub use notation::Notation;
pub use options::{Algorithm, Options};
pub use record::*;
pub(crate) use syntax::operand::WORD_OPERATORS;
pub use syntax::{Destination, Directive, Profile, Sort};
