//! Which call each written line is listed under, where only some calls are listed.

use crate::expand::{Expansion, FrameId};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedCall {
    pub frame: FrameId,
    /// All that is written after its echo and until it ends, but for the lines of listed calls
    /// within it. They are runs of output lines, in order.
    pub lines: Vec<Range<u32>>,
}

/// The first `count` calls of any depth, or of those in the source, in the order of their start.
pub fn listed_calls(record: &Expansion, count: usize, with_nested: bool) -> Vec<ListedCall> {
    let mut listed: Vec<ListedCall> = Vec::new();
    let calls = record.frames.with_ids();
    for (frame, call) in calls.filter(|(_, call)| with_nested || call.depth == 1).take(count) {
        let end = call.output.end.min(record.output.len() as u32);
        let lines = end.min(call.output.start + 1)..end;
        // A caller starts before its calls, so it is listed, and in the row of its own number.
        if let Some(caller) = call.parent.map(|caller| &mut listed[caller.index()].lines)
            && let Some(rest) = caller.pop()
        {
            caller.extend([rest.start..lines.start, lines.end..rest.end]);
        }
        listed.push(ListedCall { frame, lines: Vec::from([lines]) });
    }
    listed
}
