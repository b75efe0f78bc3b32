//! The sentences for steps that steer the reading: decisions, loops, jumps and passes.

use super::Moment;
use super::branches::verdict;
use super::moment::name_of;
use super::sentence::{place, shown};
use crate::expand::{AssignmentKind, At, DecisionKind, Directive, Field, FrameId};
use crate::text::{clipped, counted};

impl Moment<'_> {
    /// The operation of the line being worked on, as the notation spells it.
    pub(super) fn word(&self) -> String {
        let line = self.at().map(|at| match at {
            At::Source(line) => &self.record.source_lines[line as usize].line,
            At::Definition(row) => &self.record.definitions[row as usize].line,
        });
        line.map(|line| self.field(line, Field::Operation).to_uppercase()).unwrap_or_default()
    }

    pub(super) fn set(&self, row: u32) -> String {
        let set = &self.record.assignments[row as usize];
        let scope = match set.owner {
            Some(frame) => format!("in this call of {}", name_of(self.record, frame)),
            None => "for the whole program".to_owned(),
        };
        let (word, name, value) =
            (self.word(), self.quote(set.name), shown(self.record.text(set.value)));
        match set.kind {
            AssignmentKind::Set => format!("{word} makes {name} {value} {scope}."),
            AssignmentKind::Declared => {
                format!("{word} declares {name} {scope}, and it starts as {value}.")
            }
            AssignmentKind::Member => {
                format!("{word} makes {name} {value} for this turn of the loop.")
            }
        }
    }

    pub(super) fn decide(&self, row: u32) -> String {
        let (decision, word) = (&self.record.decisions[row as usize], self.word());
        let result = match (decision.kind, decision.value, decision.skipped as usize) {
            (DecisionKind::Turn { of: 0, .. }, ..) => {
                return format!("{word} has no turn to make, so its body is skipped.");
            }
            (DecisionKind::Turn { turn, of }, ..) => {
                return format!("{word} starts turn {turn} of {of}.");
            }
            (DecisionKind::Break, ..) => {
                return format!("{word} leaves the loop, so the rest of it is skipped.");
            }
            (DecisionKind::Jump { target }, ..) if decision.condition.is_empty() => {
                return format!("{word} jumps to {}.", place(target));
            }
            (DecisionKind::Jump { target }, true, _) => {
                format!("{word} jumps to {}", place(target))
            }
            (DecisionKind::Jump { .. }, false, _) => {
                "reading goes on with the next line".to_owned()
            }
            (DecisionKind::Until, true, _) | (DecisionKind::While, false, _) => {
                "the loop ends".to_owned()
            }
            (DecisionKind::Until, false, _) => "the loop turns again".to_owned(),
            (DecisionKind::While, true, _) => "the loop's body is read".to_owned(),
            (_, true, _) => format!("the lines under {word} are read"),
            (_, false, 0) => "its branch, which is empty, is skipped".to_owned(),
            (_, false, lines) => format!("the processor skips {}", counted(lines, "line")),
        };
        format!("The condition {}, so {result}.", verdict(self.record, decision))
    }

    pub(super) fn obey(&self, directive: Directive) -> String {
        let effect = match directive {
            Directive::Loop => "marks where each turn of the loop starts",
            Directive::FreshLabels => "generates nothing: the call has already made up its labels",
            Directive::JumpLimit => "sets how many jumps may follow before the processor gives up",
            Directive::List(true) => "with CND puts skipped lines in the listing",
            Directive::List(false) => "with CND keeps skipped lines out of the listing",
            Directive::Local(_) | Directive::Global(_) => {
                "names variables that exist already, so they keep their values"
            }
            _ => "does nothing: it is only a place for a jump to land",
        };
        format!("{} {effect}.", self.word())
    }

    pub(super) fn abandon(&self, frame: FrameId) -> String {
        format!(
            "The rest of {} is lost: the inner call overwrote its place and its ARGTAB, and has now set EXPANDING to false.",
            name_of(self.record, frame)
        )
    }

    pub(super) fn assemble(&self, row: u32) -> String {
        let Some(assembled) = &self.record.assembled else { return String::new() };
        let placed = &assembled.statements[row as usize];
        let symbol = assembled.symbols.binary_search_by_key(&placed.line, |symbol| symbol.line);
        let symbol = symbol.ok().map(|index| {
            let (name, value) =
                (self.quote(assembled.symbols[index].name), assembled.symbols[index].value);
            value.map_or(format!("notes that {name} is defined"), |value| {
                format!("gives {name} the value {value}")
            })
        });
        let bytes =
            assembled.code[placed.code.range()].iter().take(30).map(|byte| format!("{byte:02X}"));
        let bytes = Some(bytes.collect::<Vec<_>>().join(" ")).filter(|bytes| !bytes.is_empty());
        let moved = match (placed.before, placed.after) {
            (Some(before), Some(after)) if before != after => {
                Some(format!("moves the location counter from {before} to {after}"))
            }
            (Some(_), None) => Some(
                "cannot tell this statement's length, so the location counter is unknown from here"
                    .into(),
            ),
            _ => None,
        };
        let effects = [symbol, bytes.map(|bytes| format!("stores {}", clipped(&bytes))), moved];
        match super::sentence::listed(effects.into_iter().flatten()) {
            effects if effects.is_empty() => {
                "The assembler takes the statement, which needs no room.".to_owned()
            }
            effects => format!("The assembler {effects}."),
        }
    }
}
