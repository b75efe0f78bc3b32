//! The skip counter, beside each line read so far.

use crate::expand::{At, DecisionKind, Directive, Event, Expansion, Field, ReadId};
use crate::explain::expand::tables::{Header, Role, TableView, first_where};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Fact, Row, Tone, cell};
use std::ops::Range;

pub struct Counter;

const ROWS_IN_VIEW: usize = 6;
/// A runaway reads millions of lines, but only repeats itself, so its last few are enough.
const ROWS_OF_A_RUNAWAY: usize = 100;

impl TableView for Counter {
    fn header(&self) -> Header {
        let placeholder = "Lines are skipped while it is above 0.";
        Header::new(
            "counter",
            Role::Counter,
            "Skip counter",
            &["Counter", "Line read"],
            placeholder,
        )
    }

    fn is_used(&self, record: &Expansion) -> bool {
        record.decisions.iter().any(|made| skips_if_false(made.kind))
    }

    fn row_count(&self, moment: &Moment) -> usize {
        reads_until(moment.record, moment.step as usize)
    }

    fn room(&self, _moment: &Moment) -> Option<usize> {
        Some(ROWS_IN_VIEW)
    }

    fn rows_left_out(&self, moment: &Moment) -> usize {
        let is_runaway = moment.record.cut_short;
        if is_runaway { self.row_count(moment).saturating_sub(ROWS_OF_A_RUNAWAY) } else { 0 }
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let row = |index: usize| {
            let read = &record.reads[ReadId::new(index)];
            let end =
                first_where(moment.step as usize + 1, |step| reads_until(record, step) > index + 1);
            let counter = counter_at(record, end.saturating_sub(1));
            let (line, target) = match read.at {
                At::Source(line) => (&record.source_lines[line as usize].line, None),
                At::Definition(row) => {
                    (&record.definitions[row].line, Some(Item::Definition { row }.target()))
                }
            };
            // A conditional has no value of its own. It sets the one for the lines below.
            let steers = matches!(
                record.notation.profile().directive(record.field(line, Field::Operation)),
                Some(Directive::If | Directive::ElseIf | Directive::Else | Directive::EndIf)
            );
            Row {
                cells: vec![
                    if steers { Vec::new() } else { cell(counter, Tone::Plain) },
                    cell(
                        record.text(read.text),
                        if steers { Tone::Directive } else { Tone::Plain },
                    ),
                ],
                target,
                skipped: counter > 0 && !steers,
                note: steers.then(|| format!("→ {counter}")),
                ..Row::default()
            }
        };
        window.map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        self.row_count(moment).checked_sub(1)
    }

    fn related_row(&self, _moment: &Moment, _relatives: &FoundRelatives) -> Option<usize> {
        None
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        vec![("cond", counter_at(moment.record, moment.step as usize).to_string())]
    }
}

/// How many lines have been read once this step is done.
fn reads_until(record: &Expansion, step: usize) -> usize {
    let last = record.steps.iter().take(step + 1).rev().find_map(|step| step.read);
    last.map_or(0, |read| read.index() + 1)
}

fn counter_at(record: &Expansion, step: usize) -> u32 {
    let mut earlier = record.steps.iter().take(step + 1).rev();
    let set = earlier.find_map(|step| match step.event {
        Event::Skip { counter } => Some(counter),
        Event::LeaveBranch => Some(1),
        Event::Decide(row) => {
            let made = &record.decisions[row];
            Some(u32::from(!made.value && skips_if_false(made.kind)))
        }
        Event::GetLine | Event::Resume | Event::Return(_) | Event::Finish => Some(0),
        _ => None,
    });
    set.unwrap_or(0)
}

fn skips_if_false(kind: DecisionKind) -> bool {
    !matches!(kind, DecisionKind::Until | DecisionKind::Jump { .. })
}
