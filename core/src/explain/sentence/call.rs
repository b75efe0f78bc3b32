//! The sentences for a call: its start, its end, and what one flag loses.

use super::{listed, shown};
use crate::expand::{Algorithm, At, Directive, Event, FrameId, Passed};
use crate::explain::moment::name_of;
use crate::explain::{Book, Moment};
use crate::sort;
use crate::text::counted;

impl Moment<'_> {
    pub(super) fn expand(&self, frame: FrameId) -> String {
        let (record, table) = (self.record, self.vocabulary().arguments);
        let (name, called) = (name_of(record, frame), record.macro_of(frame));
        let mut arguments: Vec<_> = record.arguments(frame).iter().enumerate().collect();
        sort::by_number(&mut arguments, |(slot, _)| called.number_of(*slot) as u32);
        let values = listed(arguments.into_iter().map(|(slot, argument)| {
            let kind = if argument.passed == Passed::Generated { "the made-up label " } else { "" };
            let value = shown(record.text(argument.value));
            format!("{} is {kind}{value}", self.style.parameter(called, slot))
        }));
        let filled = |table: &str| match values.is_empty() {
            true => format!("with nothing in {table}"),
            false => format!("and in {table} {values}"),
        };
        if self.algorithm() == Algorithm::Flag {
            let flag = self.flag();
            return match record.frame(frame).parent {
                Some(outer) => format!(
                    "The call of {name} overwrites the place and the arguments of {}, {}.",
                    name_of(record, outer),
                    filled(table)
                ),
                None => {
                    format!(
                        "EXPAND sets {} to {} for {name}, {}.",
                        flag.name,
                        flag.on,
                        filled(table)
                    )
                }
            };
        }
        let at = match self.has_stack_pointer() {
            true => format!(" at SP = {}", self.stack_pointer()),
            false => String::new(),
        };
        let own = if self.style.book == Book::Jones { "it".into() } else { format!("its {table}") };
        format!("EXPAND pushes a frame for {name}{at}, {}.", filled(&own))
    }

    pub(super) fn leave(&self, frame: FrameId) -> String {
        let record = self.record;
        let name = name_of(record, frame);
        let ends = match self.directive() {
            Some(Directive::Exit | Directive::Break) => format!("{} ends {name}", self.word()),
            _ => format!("{name} ends"),
        };
        let (effect, resumed) = match self.algorithm() {
            Algorithm::Flag => {
                let (flag, outermost) = (self.flag(), record.chain(Some(frame)).last());
                (format!("{} becomes {}", flag.name, flag.off), outermost.unwrap_or(frame))
            }
            _ if self.has_stack_pointer() => {
                (format!("its frame is popped, SP is {} again", self.stack_pointer()), frame)
            }
            _ => ("its frame is popped".to_owned(), frame),
        };
        let place = self.place(record.frame(resumed).at);
        format!("{ends}, so {effect}, and reading goes on after {place}.")
    }

    pub(super) fn abandon(&self, frame: FrameId) -> String {
        let (record, flag) = (self.record, self.flag());
        let Some((inner, rows)) = self.lost_rows() else { return String::new() };
        format!(
            "{} loses its last {}: {} overwrote its place and its arguments, and with {} {} nothing leads back to it.",
            name_of(record, frame),
            if rows.len() == 1 { "line".to_owned() } else { counted(rows.len(), "line") },
            name_of(record, inner),
            flag.name,
            flag.off,
        )
    }

    /// At the step that loses a macro: the call that it made, and its rows that were never read.
    pub(in crate::explain) fn lost_rows(&self) -> Option<(FrameId, std::ops::Range<u32>)> {
        let Event::Abandon(outer) = self.event else { return None };
        let record = self.record;
        let ended = match record.steps[self.step as usize - 1].event {
            Event::Return(ended) => ended,
            _ => return None,
        };
        let inner = record.chain(Some(ended)).find(|&id| record.frame(id).parent == Some(outer))?;
        let At::Definition(row) = record.frame(inner).at else { return None };
        Some((inner, row + 1..record.macro_of(outer).lines.end - 1))
    }
}
