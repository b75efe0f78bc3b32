//! The ways from one step to another.

use super::moment::{event_at, last_step, line_begun};
use crate::expand::{At, Event, Expansion, Macro, Origin, OutputKind, OutputLine, Step};
use crate::text::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// One event.
    Step,
    /// To where a line has had its effect. A skipped branch counts as one line.
    Line,
    /// Like `Line`, but a whole call or definition counts as one line too.
    Over,
    /// To the end of the call or definition that is under way, or back to the line that began it.
    Out,
}

#[derive(Clone, Debug, Default)]
pub struct Breakpoints {
    /// Counted from 0, like the rows.
    pub source_lines: Vec<u32>,
    pub definition_rows: Vec<u32>,
}

pub fn go(record: &Expansion, step: u32, motion: Motion, backward: bool) -> u32 {
    let last = last_step(record);
    let step = step.min(last);
    let after = |step: u32| (step + 1..last).find(|&step| ends_line(record, step)).unwrap_or(last);
    let before = |step: u32| (1..step).rfind(|&step| ends_line(record, step)).unwrap_or(0);
    let reached = match (motion, backward) {
        (Motion::Step, false) => step + 1,
        (Motion::Step, true) => step.saturating_sub(1),
        (Motion::Line, false) => after(step),
        (Motion::Line, true) => before(step),
        (Motion::Over, false) => {
            let mut line = step..=after(step);
            let block = line.find_map(|step| block_begun(record, step));
            block.map_or_else(|| after(step), |block| block.end)
        }
        (Motion::Over, true) => match event_at(record, step) {
            Event::Return(frame) | Event::Abandon(frame) => {
                // One flag ends all the calls under way at once.
                let still_open = record.steps[step as usize].frame;
                let ended = record.chain(Some(frame)).take_while(|&id| Some(id) != still_open);
                before(record.frame(ended.last().unwrap_or(frame)).steps.start)
            }
            Event::EndDefine(row) => before(definition_start(record, &record.macros[row as usize])),
            _ => before(step),
        },
        (Motion::Out, false) => block_around(record, step).map_or(last, |block| block.end),
        (Motion::Out, true) => {
            block_around(record, step).map_or(0, |block| line_start(record, block.start))
        }
    };
    reached.min(last)
}

/// The nearest step beyond this one that reads a line with a breakpoint. A line that is only
/// stored, copied or skipped does not stop, and a breakpoint on a prototype, or on the
/// `MACRO` that stands alone above it, stops at each call.
pub fn next_breakpoint(
    record: &Expansion,
    step: u32,
    breakpoints: &Breakpoints,
    backward: bool,
) -> Option<u32> {
    let prototypes =
        breakpoints.source_lines.iter().filter_map(|&line| record.prototype_after(line));
    let lines: Vec<u32> = prototypes.chain(breakpoints.source_lines.iter().copied()).collect();
    let lines = flags(record.source_lines.len(), &lines);
    let mut rows = flags(record.definitions.len(), &breakpoints.definition_rows);
    for (stops, stored) in rows.iter_mut().zip(&record.definitions) {
        *stops |= lines[stored.source_line as usize];
    }
    let stops = |&index: &u32| {
        let now = &record.steps[index as usize];
        let at = match (now.event, line_begun(record, now)) {
            (Event::Expand(frame), _) => At::Definition(record.macro_of(frame).lines.start),
            (Event::Skip(_), _) | (_, None) => return false,
            (_, Some(read)) => read.at,
        };
        let set = match at {
            At::Source(line) => lines[line as usize],
            At::Definition(row) => rows[row as usize],
        };
        let next = || event_at(record, index + 1);
        use Event::{Copy, Define, DropComment, DropInner, Heading, Store};
        set && !matches!(next(), Heading | Define(_) | Store(_) | DropComment | DropInner | Copy(_))
    };
    let step = step.min(last_step(record));
    if backward {
        (0..step).rfind(stops)
    } else {
        (step + 1..record.steps.len() as u32).find(stops)
    }
}

/// The first step that writes a line with an argument in it, or else the nearest thing to that.
pub fn opening_step(record: &Expansion) -> u32 {
    let generated = || {
        record
            .output
            .iter()
            .filter(|line| line.kind == OutputKind::Statement && line.frame.is_some())
    };
    let has_argument = |line: &&OutputLine| {
        let mut marks = record.marks(line.line.marks).iter();
        marks.any(|mark| matches!(mark.origin, Origin::Argument(_)) && !mark.range().is_empty())
    };
    let written = generated().find(has_argument).or_else(|| generated().next());
    let called = record.frames.first().map(|frame| frame.steps.start);
    written.map(|line| line.step).or(called).unwrap_or(last_step(record))
}

/// The first step at which this row of the diagnostics made the processor give up a line.
pub fn step_of_diagnostic(record: &Expansion, row: u32) -> Option<u32> {
    let failure = Event::Fail(Some(row.try_into().ok()?));
    record.steps.iter().position(|step| step.event == failure).map(|step| step as u32)
}

/// The step that read the line on which this one works.
pub(super) fn line_start(record: &Expansion, step: u32) -> u32 {
    let begins = |step: &Step| line_begun(record, step).is_some();
    record.steps.iter().take(step as usize + 1).rposition(begins).unwrap_or(0) as u32
}

fn ends_line(record: &Expansion, step: u32) -> bool {
    match event_at(record, step + 1) {
        Event::GetLine | Event::SecondPass | Event::Finish => true,
        // A loop's line goes on after its decision.
        Event::Set(_) | Event::Repeat | Event::EndLoop => false,
        _ => matches!(event_at(record, step), Event::Decide(_) | Event::LeaveBranch),
    }
}

/// The step that opened a definition, which is before its prototype where `MACRO` stands alone.
pub(super) fn definition_start(record: &Expansion, defined: &Macro) -> u32 {
    let is_between = |step: &Step| matches!(step.event, Event::GetLine | Event::DropComment);
    let earlier = &record.steps[..record.steps.len().min(defined.step as usize)];
    let last = earlier.iter().rposition(|step| !is_between(step));
    last.filter(|&step| earlier[step].event == Event::Heading)
        .map_or(defined.step, |step| step as u32)
}

/// The steps of the call or definition whose first line this step works on, last one included.
fn block_begun(record: &Expansion, step: u32) -> Option<Span> {
    match event_at(record, step) {
        Event::Expand(_) | Event::Heading | Event::Define(_) => block_around(record, step),
        _ => None,
    }
}

fn block_around(record: &Expansion, step: u32) -> Option<Span> {
    let call = record.steps.get(step as usize)?.frame;
    let entered = record.sizes_at(step).macros;
    // The next macro may have had its heading already.
    let definition = record.macros[entered.saturating_sub(1)..].iter().take(2).find_map(|each| {
        let end = each.completed.filter(|&completed| completed > step)?;
        Some(Span { start: definition_start(record, each), end }).filter(|span| span.start <= step)
    });
    definition.or(call.map(|frame| {
        let Span { start, end } = record.frame(frame).steps;
        let loses_caller = matches!(event_at(record, end.saturating_add(1)), Event::Abandon(_));
        Span { start, end: end + u32::from(loses_caller) }
    }))
}

fn flags(count: usize, set: &[u32]) -> Vec<bool> {
    let mut flags = vec![false; count];
    for &index in set.iter().filter(|&&index| (index as usize) < count) {
        flags[index as usize] = true;
    }
    flags
}
