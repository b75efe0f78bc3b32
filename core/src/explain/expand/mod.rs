//! What an expansion looks like at a step: sentences, tables and the links between them.
//!
//! Everything here is read from the record that the expander left. Nothing is replayed.

mod algorithm;
mod book;
mod bookmark;
mod branches;
mod calls;
mod compare;
mod declared;
mod lookups;
mod moment;
mod navigate;
mod outline;
pub(crate) mod pieces;
pub mod practice;
mod references;
mod relatives;
mod row;
mod sentence;
pub(crate) mod source;
mod style;
pub(crate) mod syntax;
mod tables;
mod timeline;
mod words;

pub use algorithm::{CodeLine, Procedure};
pub use book::Book;
pub use bookmark::Bookmark;
pub use calls::{ListedCall, listed_calls};
pub use compare::{Comparison, Pair, Runs, Verdict};
pub use lookups::Moments;
pub use moment::Moment;
pub use navigate::{Breakpoints, Motion, go, next_breakpoint, opening_step, step_of_diagnostic};
pub use outline::{Folding, Outline, OutlineRow, RowKind};
pub use relatives::{Relatives, Target};
pub use row::{Pointers, Row, Segment, Tone};
pub use source::{LineMark, source_arguments};
pub use style::Style;
pub use tables::{Header, Role, Table};
pub use timeline::{Bar, Timeline};
