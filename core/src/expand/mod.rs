//! The macro processor.

mod complaint;
mod directive;
mod engine;
mod expression;
mod host;
mod ids;
pub mod limits;
mod line;
mod lint;
mod names;
mod notation;
mod options;
mod record;
mod source;
mod spelling;
mod syntax;

pub use complaint::{Complaint, Outcome};
pub use directive::{Directive, Sort};
pub use engine::Expander;
pub use expression::evaluate;
pub use host::{Host, Statement};
pub use ids::*;
pub use line::{At, Field, Fields, Line, Mark, Origin};
pub use notation::Notation;
pub use options::{Algorithm, Options};
pub use record::*;
pub(crate) use source::prepare;
pub(crate) use syntax::operand::WORD_OPERATORS;
pub use syntax::{Destination, Mode, Profile};
