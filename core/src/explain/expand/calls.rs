//! Which call each written line is listed under, where only some calls are listed.

use crate::expand::{Expansion, FrameId, OutputId};
use crate::id::IdRange;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedCall {
    pub frame: FrameId,
    /// All that is written after its echo and until it ends, but for the lines of listed calls
    /// within it. They are runs of output lines, in order.
    pub lines: Vec<IdRange<OutputId>>,
}

/// The first `count` calls of any depth, or of those in the source, in the order of their start.
pub fn listed_calls(record: &Expansion, count: usize, with_nested: bool) -> Vec<ListedCall> {
    let mut listed: Vec<ListedCall> = Vec::new();
    let calls = record.frames.with_ids();
    for (frame, call) in calls.filter(|(_, call)| with_nested || call.depth == 1).take(count) {
        let IdRange { start, end } = record.output_of(frame);
        let lines = IdRange::new(end.min(start + 1), end);
        // A caller starts before its calls, so it is listed, and in the row of its own number.
        if let Some(caller) = call.parent.map(|caller| &mut listed[caller.index()].lines)
            && let Some(rest) = caller.pop()
        {
            caller
                .extend([IdRange::new(rest.start, lines.start), IdRange::new(lines.end, rest.end)]);
        }
        listed.push(ListedCall { frame, lines: Vec::from([lines]) });
    }
    listed
}
