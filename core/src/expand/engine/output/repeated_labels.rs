//! Notices a label that two calls both define.

use crate::expand::ids::FrameId;
use crate::expand::line::{Field, Line};
use crate::expand::record::Expansion;
use crate::expand::syntax::LabelUse;
use rustc_hash::FxHashMap;

/// Labels are followed only until so many have been written, so that a long run pays nothing.
const MOST_FOLLOWED: usize = 5_000;
const LONGEST: usize = 256;

#[derive(Default)]
pub struct WrittenLabels {
    /// The serial number of the call that defined each, or none once it has been repeated.
    calls: FxHashMap<Box<str>, Option<usize>>,
    count: usize,
}

impl WrittenLabels {
    pub fn is_following(&self) -> bool {
        self.count < MOST_FOLLOWED
    }

    /// Says whether the line's label is repeated for the first time.
    pub fn note(&mut self, record: &Expansion, line: &Line, frame: Option<FrameId>) -> bool {
        self.count += 1;
        let label = record.field(line, Field::Label).trim_end_matches(':');
        match (record.syntax().label_use(record.field(line, Field::Operation)), frame) {
            (LabelUse::StartsScope, _) => {
                self.calls = FxHashMap::default();
                false
            }
            // MASM's `@@` is a label for any number of lines.
            (LabelUse::Defines, Some(frame)) if label != "@@" && label.len() <= LONGEST => {
                let call = record.serial_of(frame);
                let first = self.calls.entry(label.into()).or_insert(Some(call));
                first.take_if(|first| *first != call).is_some()
            }
            _ => false,
        }
    }
}
