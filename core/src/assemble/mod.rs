//! The two-pass SIC/XE assembler.
//!
//! Pass 1 is [`Assembler::read`], a statement at a time, so that the expander can drive it too.
//! A [`Job`] runs it, places the blocks, settles forward references and runs pass 2.

mod addressing;
mod assembly;
mod data;
mod equates;
mod expression;
mod flaw;
mod instruction;
mod job;
mod layout;
mod listing;
mod literal_size;
mod literals;
mod misspelling;
mod operand;
mod options;
mod own_assembly;
mod pass1;
mod pass2;
mod report;
mod symbols;
mod token;
mod value;

pub use assembly::*;
pub use job::Job;
pub use listing::{Listing, ListingRow};
pub use options::Options;
pub use own_assembly::{Entry, OwnAssembly, OwnAssemblyRow, StoredByte, pairs};
pub use pass1::Assembler;

use crate::expand::Expansion;

/// Assembles the whole expansion at once.
pub fn assemble(expansion: &Expansion, options: Options) -> Assembly {
    Job::new(expansion, options).finish(expansion)
}
