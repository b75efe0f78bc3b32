//! Walks two outputs in step, and pairs the lines that have one origin.

use super::pair::{Pair, Runs, prototype_line};
use crate::expand::{At, Expansion, OutputId, OutputKind};
use std::cmp::Ordering;

#[derive(Debug, Default)]
pub(super) struct Sweep {
    /// Each side's first line that is not paired yet.
    next: [OutputId; 2],
    /// For each call being walked, outermost first, where its output ends on each side. A side
    /// that does not make the call has ended already.
    calls: Vec<[OutputId; 2]>,
    has_diverged: bool,
    /// For each side, an output line and what `furthest_read` found for it.
    furthest: [Option<(OutputId, u32)>; 2],
}

impl Sweep {
    pub fn next_pair(&mut self, runs: Runs) -> Option<Pair> {
        let next = self.next;
        while self.calls.pop_if(|ends| next[0] >= ends[0] && next[1] >= ends[1]).is_some() {}
        let ends = self.calls.last().copied().unwrap_or([OutputId::MAX; 2]);
        let texts = [0, 1].map(|side| {
            runs[side].output.get(next[side]).map(|line| runs[side].text(line.line.text))
        });
        let is_same = texts[0] == texts[1];
        let order = match [0, 1].map(|side| texts[side].is_some() && next[side] < ends[side]) {
            _ if texts == [None, None] => return None,
            // Up to the first difference only the text counts, wherever it came from.
            _ if is_same && !self.has_diverged => Ordering::Equal,
            [true, true] => self.order(runs),
            [true, false] => Ordering::Less,
            [false, _] => Ordering::Greater,
        };
        let lines = [order.is_le().then_some(next[0]), order.is_ge().then_some(next[1])];
        let call = [0, 1].map(|side| lines[side].and_then(|line| end_of_call(runs[side], line)));
        if call != [None, None] {
            self.calls.push(call.map(|end| end.unwrap_or_default()));
        }
        let differs = order.is_ne() || !is_same;
        self.has_diverged |= differs;
        self.next = [0, 1].map(|side| next[side] + u32::from(lines[side].is_some()));
        Some(Pair { lines, differs })
    }

    /// Whose next line comes first in the program. Two definitions of a macro run side by side.
    fn order(&mut self, runs: Runs) -> Ordering {
        let at = [0, 1].map(|side| runs[side].output[self.next[side]].at);
        let lines = [0, 1].map(|side| runs[side].source_line_of(at[side]));
        if lines[0] == lines[1] || body_of(runs[0], at[0]) != body_of(runs[1], at[1]) {
            return Ordering::Equal;
        }
        // The upper line usually comes first. But a side that read past the other's line 8 and then
        // looped back to line 5 is a turn ahead, so there line 8 does.
        let (upper, lower) = if lines[0] < lines[1] { (0, 1) } else { (1, 0) };
        let is_ahead = self.furthest_read(runs, upper) >= lines[lower]
            && self.furthest_read(runs, lower) <= lines[lower];
        if is_ahead { lines[1].cmp(&lines[0]) } else { lines[0].cmp(&lines[1]) }
    }

    /// The last source line that a side read, in the same body, on its way to its next line.
    fn furthest_read(&mut self, runs: Runs, side: usize) -> u32 {
        let (run, line) = (runs[side], self.next[side]);
        self.furthest[side].take_if(|(known, _)| *known != line);
        let find = || {
            let written = &run.output[line];
            let before = line.previous().map(|line| run.output[line].step);
            let steps = before.or(run.second_pass).unwrap_or(0)..=written.step;
            let reads = steps.filter_map(|step| run.read_at(step));
            let own = reads.filter(|read| read.frame == written.frame);
            (line, own.map(|read| run.source_line_of(read.at)).max().unwrap_or(0))
        };
        self.furthest[side].get_or_insert_with(find).1
    }
}

/// Where the output of the call ends that this line echoes, if it is an echo.
fn end_of_call(run: &Expansion, line: OutputId) -> Option<OutputId> {
    let echo = Some(&run.output[line]).filter(|line| line.kind == OutputKind::Echo)?;
    Some(run.output_of(run.steps[echo.step as usize].frame?).end)
}

fn body_of(run: &Expansion, at: At) -> Option<u32> {
    let At::Definition(row) = at else { return None };
    Some(prototype_line(run, run.definitions[row].owner))
}
