//! The subroutine calls under way. SIC/XE has no stack, so they are followed from outside.

use std::collections::VecDeque;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Calls {
    /// The innermost last.
    kept: VecDeque<Call>,
    forgotten: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Call {
    /// The address of the `JSUB`.
    pub from: u32,
    pub to: u32,
    pub returns_to: u32,
}

/// A `JSUB` that is used as a jump never returns, so the outermost calls must be let go.
const KEPT: usize = 4096;
/// How many calls one return may end, when it jumps past its callers to an outer one.
const MOST_ENDED_AT_ONCE: usize = 16;

impl Calls {
    pub fn depth(&self) -> u64 {
        self.forgotten + self.kept.len() as u64
    }

    pub fn innermost_first(&self) -> impl Iterator<Item = Call> {
        self.kept.iter().rev().copied()
    }

    pub(super) fn enter(&mut self, call: Call) {
        if self.kept.len() == KEPT {
            self.kept.pop_front();
            self.forgotten += 1;
        }
        self.kept.push_back(call);
    }

    /// Any jump to a return address is a return, and so is an `RSUB` wherever it goes.
    // Inlined, it makes `Processor::jump_back` too large to inline, and loops take 40% longer in
    // Chromium.
    #[inline(never)]
    pub(super) fn leave(&mut self, target: u32, is_rsub: bool) {
        let found = self
            .innermost_first()
            .take(MOST_ENDED_AT_ONCE)
            .position(|call| call.returns_to == target);
        match found.or(is_rsub.then_some(0)) {
            Some(_) if self.kept.is_empty() => self.forgotten = self.forgotten.saturating_sub(1),
            Some(inner) => self.kept.truncate(self.kept.len() - inner - 1),
            None => {}
        }
    }
}
