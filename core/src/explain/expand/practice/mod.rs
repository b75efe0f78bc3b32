//! Questions about any program. Each answer is read from the record, so there is no key.

mod blank;
mod exam;
mod marking;
mod predict;
mod word;

pub use blank::{Blank, Form};
pub use exam::{Cell, Sheet, exam};
pub use predict::{Question, Topic, next_question};
