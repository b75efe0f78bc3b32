//! What the user can point at, and what lights up in answer.

use crate::text::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A byte of the source.
    Source { offset: u32 },
    /// What a row or a segment stands for.
    Item(ItemId),
}

/// Something in a stage's record. Only that stage reads the numbers: an assembler might name the
/// operand of its 12th statement `{ kind: STATEMENT, index: 11, part: OPERAND }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ItemId {
    pub kind: u8,
    pub index: u32,
    pub part: u32,
}

pub struct Relatives {
    /// Where the thing came from. Empty if there is nothing to say.
    pub sentence: String,
    /// The step that shows it.
    pub step: Option<u32>,
    /// What to light in the source, most telling first.
    pub source: Vec<Span>,
    /// For each table that has a relative, its id and the row to bring into view.
    pub reveal: Vec<(&'static str, usize)>,
    /// Whether to light the row or segment that has a target. It is a test and not a list, since a
    /// parameter may have a million uses, of which a few are in view.
    pub includes: Box<dyn Fn(Target) -> bool>,
}

/// No relatives.
impl Default for Relatives {
    fn default() -> Self {
        let (sentence, step, source, reveal) = Default::default();
        Self { sentence, step, source, reveal, includes: Box::new(|_| false) }
    }
}
