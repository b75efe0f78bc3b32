//! The macro languages, a folder each.

pub mod beck;
