//! The boundary of any stepped process. Nothing here knows which one it is.

mod export;
mod handle;
mod moment;
mod pointing;
mod practice;
mod table;
#[cfg(test)]
mod tests;

pub use export::ExportQuery;
pub use handle::{Bookmark, SourceLines, Trace};
pub use moment::{Algorithm, Moment, Motion, Timeline};
pub use pointing::{Relatives, SourceMarks, Target};
pub use practice::{Blank, Exam, Marking, Question};
pub use table::{Row, RowQuery, Rows, Segment, Tone};
