//! The sentences for steps that steer the reading: decisions, loops, jumps and passes.

use crate::expand::{
    AssignmentId, AssignmentKind, At, DecisionId, DecisionKind, Directive, Field, Origin,
    PlacementId,
};
use crate::explain::expand::Moment;
use crate::explain::expand::branches::verdict;
use crate::explain::expand::record::{name_of, written};
use crate::explain::expand::words::{listed, shown};
use crate::text::{clipped, counted};

impl Moment<'_> {
    pub(super) fn set(&self, row: AssignmentId) -> String {
        let set = &self.record.assignments[row];
        let scope = match set.owner {
            Some(frame) => format!("in this call of {}", name_of(self.record, frame)),
            None if self.directive().is_some_and(|word| matches!(word, Directive::Local(_))) => {
                "outside the macros".to_owned()
            }
            None => "for the whole program".to_owned(),
        };
        let (word, name, value) = (
            self.word(),
            self.with_marker(Origin::Variable, self.record.text(set.name)),
            shown(self.record.text(set.value)),
        );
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

    pub(super) fn decide(&self, row: DecisionId) -> String {
        let (decision, word) = (&self.record.decisions[row], self.word());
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
                return format!("{word} {}.", self.jump(decision.at, target));
            }
            (DecisionKind::Jump { target }, true, _) => {
                format!("{word} {}", self.jump(decision.at, target))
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

    /// With its base, where that is not ten.
    fn told_address(&self, value: i64) -> String {
        let is_hex = self.record.notation.profile().has_hex_addresses && value > 9;
        self.address(value) + if is_hex { " (hex)" } else { "" }
    }

    fn jump(&self, from: At, target: At) -> String {
        let way = if target <= from { "back" } else { "ahead" };
        let symbol = self.record.field(written(self.record, target), Field::Label);
        let symbol = self.with_marker(Origin::Sequence, symbol);
        format!("jumps {way} to {symbol}, at {}", self.spot_read(target))
    }

    /// A name in the line being read. Where that line is stored with a marker: `(E,1) (&SUM)`.
    fn with_marker(&self, origin: Origin, name: &str) -> String {
        let marker = match self.at() {
            Some(At::Definition(row)) => self.symbol_marker(row, origin, name),
            _ => None,
        };
        marker.map_or_else(|| clipped(name), |marker| format!("{marker} ({})", clipped(name)))
    }

    pub(super) fn obey(&self, directive: Directive) -> String {
        let names_conditionals = self.at().is_some_and(|at| {
            self.record.field(written(self.record, at), Field::Operand).eq_ignore_ascii_case("CND")
        });
        let effect = match directive {
            Directive::Loop => "marks where each turn of the loop starts",
            Directive::FreshLabels => "generates nothing: the call has already made up its labels",
            Directive::Purge => "takes the macros that it names out of use",
            Directive::JumpLimit => "sets how many jumps may follow before the processor gives up",
            Directive::List(_) if !names_conditionals => {
                "changes nothing, since its operand is not CND"
            }
            Directive::List(true) => "CND puts skipped lines in the listing",
            Directive::List(false) => "CND keeps skipped lines out of the listing",
            Directive::Local(_) | Directive::Global(_) => {
                "names variables that exist already, so they keep their values"
            }
            _ => "does nothing: it is only a place for a jump to land",
        };
        format!("{} {effect}.", self.word())
    }

    pub(super) fn assemble(&self, row: PlacementId) -> String {
        let (Some(assembled), Some((placed, symbol))) =
            (&self.record.assembled, self.placement(row))
        else {
            return String::new();
        };
        let symbol = symbol.map(|symbol| {
            let name = self.quote(symbol.name);
            symbol.value.map_or(format!("notes in SYMTAB that {name} is defined"), |value| {
                format!("gives {name} the value {} in SYMTAB", self.told_address(value))
            })
        });
        let bytes =
            assembled.code[placed.code.range()].iter().take(30).map(|byte| format!("{byte:02X}"));
        let bytes = Some(bytes.collect::<Vec<_>>().join(" ")).filter(|bytes| !bytes.is_empty());
        let moved = match (placed.before, placed.after) {
            (Some(before), Some(after)) if before != after => Some(format!(
                "moves LOCCTR from {} to {}",
                self.address(before),
                self.told_address(after.into())
            )),
            (Some(_), None) => {
                Some("cannot tell this statement's length, so LOCCTR is unknown from here".into())
            }
            _ => None,
        };
        let effects = [symbol, bytes.map(|bytes| format!("stores {}", clipped(&bytes))), moved];
        match listed(effects.into_iter().flatten()) {
            // This may be a statement that it could not read, so nothing is said of its size.
            effects if effects.is_empty() => {
                let counter = placed.after.map(|after| self.told_address(after.into()));
                let verb = if placed.before.is_some() { "stays at" } else { "is now" };
                let counter = counter.map(|counter| format!(", and LOCCTR {verb} {counter}"));
                format!("The statement goes to the assembler{}.", counter.unwrap_or_default())
            }
            effects => format!("The assembler {effects}."),
        }
    }
}
