//! Forgets a finished call, so that a run which only prints does not grow with its output.
//!
//! The text, frames and arguments of an outermost call are cut off their tables, unless something
//! may still point at them: a row that the call added to DEFTAB, or a [`Lasting`] value.

use super::Expansion;
use crate::expand::ids::{ArgumentId, DefinitionId, FrameId};

/// A span or a frame that can be held after its call has ended, such as a shared variable's value.
/// Only [`Expansion::make_lasting`] makes one, so what holds this type cannot be left dangling.
#[derive(Clone, Copy, Debug)]
pub struct Lasting<T>(T);

#[derive(Debug, Default)]
pub struct Forgetting {
    /// Present while the outermost call can be forgotten.
    before_call: Option<Lengths>,
    forgotten_calls: usize,
}

#[derive(Clone, Copy, Debug)]
struct Lengths {
    text: usize,
    frames: FrameId,
    arguments: ArgumentId,
    definitions: DefinitionId,
}

impl<T> Lasting<T> {
    pub fn get(self) -> T {
        self.0
    }
}

impl Expansion {
    /// Keeps the call that is under way for good, since the value may point into it.
    pub(in crate::expand) fn make_lasting<T>(&mut self, value: T) -> Lasting<T> {
        self.forgetting.before_call = None;
        Lasting(value)
    }

    pub(in crate::expand) fn begin_forgettable_call(&mut self) {
        self.forgetting.before_call = Some(Lengths {
            text: self.text.len(),
            frames: self.frames.next_id(),
            arguments: self.arguments.next_id(),
            definitions: self.definitions.next_id(),
        });
    }

    /// No call may be under way.
    pub(in crate::expand) fn forget_last_call(&mut self) {
        let Some(before) = self.forgetting.before_call.take() else { return };
        if self.definitions.next_id() == before.definitions {
            self.forgetting.forgotten_calls += self.frames.since(before.frames).len();
            self.text.truncate(before.text);
            self.frames.truncate(before.frames);
            self.arguments.truncate(before.arguments);
        }
    }

    /// How many calls began before this one, the forgotten ones included.
    pub(in crate::expand) fn serial_of(&self, frame: FrameId) -> usize {
        frame.index() + self.forgetting.forgotten_calls
    }
}
