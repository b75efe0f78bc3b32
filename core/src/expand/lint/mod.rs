//! Finds what is doubtful in a program, and says what may have been meant.
//!
//! A lint is a function of read-only inputs: the record so far, the prepared source and the names.
//! It returns what it finds and changes nothing. The engine calls each at the point where its
//! message belongs, since the order of messages is kept and steps point at them.

mod calls;
mod closing;
mod damage;
mod definitions;
mod endless;
mod fields;
mod influence;
mod joined;
mod misspelling;
mod nesting;
mod output;
mod readings;
mod symptoms;
mod values;

pub use calls::{lost_lines, missing_commas, surplus_arguments};
pub use definitions::{
    broken_prototype, defined_too_late, forgotten_ampersands, macros_never_defined,
    second_definition, unclosed_definition,
};
pub use endless::{Standing, deciding_values, runaway};
pub use fields::{doubtful_line, look_alikes, unread_feature};
pub use influence::{Influence, LoopLine, Subject, variables_read};
pub use misspelling::{MOST_LINES_REVIEWED, misreading, misspellings};
pub use output::{line_after_end, passes_differ, repeated_label};
pub use readings::{Advice, MOST_NAMES_SEARCHED, Surroundings, advice_on_name};
pub use symptoms::symptoms;
pub use values::{
    address_as_subscripts, blame_bracket, blame_missing_ampersand, compared_without_ampersand,
    never_set, ordered_as_text, undeclared_global,
};
