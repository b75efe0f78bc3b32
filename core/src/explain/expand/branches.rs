//! Conditions that have been tested, and the lines that they ruled out.

use super::Moment;
use super::words::word_of;
use crate::expand::{At, Decision, DecisionKind, Directive, Expansion, Macro};
use crate::text::clipped;
use rustc_hash::FxHashSet;
use std::ops::{Range, RangeInclusive};

/// How many decisions to search, going back in time, for a backward jump.
const JUMPS_SEARCHED: usize = 20_000;

impl<'a> Moment<'a> {
    /// The decisions to show on the lines of the wanted macros. Where a macro calls itself, they are
    /// those of its innermost call.
    pub(super) fn decisions_in(&self, wanted: impl Fn(&Macro) -> bool) -> Vec<&'a Decision> {
        let record = self.record;
        let mut seen = FxHashSet::default();
        let calls = self.stack.iter().map(|frame| frame.id);
        calls
            .filter(|&id| wanted(record.macro_of(id)) && seen.insert(record.frame(id).called))
            .flat_map(|id| self.still_standing(record.decisions_at(self.step, Some(id))))
            .collect()
    }

    /// The decisions outside every macro that stand on these lines or reach into them.
    pub(super) fn decisions_in_source(&self, lines: Range<u32>) -> Vec<&'a Decision> {
        let all = &self.record.decisions;
        let made = all.prefix(all.partition_point(|decision| decision.step <= self.step));
        let (mut found, mut highest) = (Vec::new(), u32::MAX);
        // Decisions on lines 3, 5 and then 3 again show a loop, and only the last is of this turn. So,
        // going back in time, keep one only if its line is above those of all later ones.
        for decision in made.iter().rev() {
            let At::Source(line) = decision.at else { continue };
            if line < highest.min(lines.end) {
                found.push(decision);
            }
            highest = highest.min(line);
            if highest <= lines.start {
                break;
            }
        }
        found.reverse();
        self.still_standing(found)
    }

    /// Of one call's decisions, leaves out those that a later jump has undone. After `AGO .TOP`, a
    /// branch that was skipped below `.TOP` may be taken this time, so it is not shown as skipped.
    fn still_standing(&self, mut decisions: Vec<&'a Decision>) -> Vec<&'a Decision> {
        let is_jump = |decision: &&Decision| matches!(decision.kind, DecisionKind::Jump { .. });
        let Some(&&Decision { frame, .. }) = decisions.iter().find(|each| is_jump(each)) else {
            return decisions;
        };
        let all = &self.record.decisions;
        let since = decisions.iter().map(|decision| decision.step).min().unwrap_or(0);
        let made = all.prefix(all.partition_point(|decision| decision.step <= self.step)).iter();
        for later in made.rev().take(JUMPS_SEARCHED).take_while(|later| later.step > since) {
            if let DecisionKind::Jump { target } = later.kind
                && later.value
                && later.frame == frame
                && target <= later.at
            {
                decisions.retain(|each| each.step >= later.step || last_line(each) < target);
            }
        }
        decisions
    }
}

/// The lines that were skipped, in the source or in DEFTAB: wherever the decision stands.
pub(super) fn skipped_by(decision: &Decision) -> RangeInclusive<At> {
    let after = |lines| match decision.at {
        At::Source(line) => At::Source(line + lines),
        At::Definition(row) => At::Definition(row + lines),
    };
    after(1)..=after(decision.skipped)
}

/// The last line that was skipped, or else the decision's own.
pub(super) fn last_line(decision: &Decision) -> At {
    *skipped_by(decision).end()
}

/// What to show beside the line that made the decision.
pub(super) fn note(record: &Expansion, decision: &Decision) -> Option<String> {
    let value = value(decision)?;
    let is_turn = matches!(decision.kind, DecisionKind::Turn { .. });
    Some(if is_turn { value } else { verdict(record, decision) })
}

/// The outcome in a word or two. A line with no condition has none.
pub(super) fn value(decision: &Decision) -> Option<String> {
    match decision.kind {
        DecisionKind::Else | DecisionKind::Break => None,
        DecisionKind::Jump { .. } if decision.condition.is_empty() => None,
        DecisionKind::Turn { of: 0, .. } => Some("no turn".to_owned()),
        DecisionKind::Turn { turn, of } => Some(format!("turn {turn} of {of}")),
        _ => Some(decision.value.to_string()),
    }
}

pub(super) fn verdict(record: &Expansion, decision: &Decision) -> String {
    let (word, condition) = (word_of(record, decision.step), shown_condition(record, decision));
    // In `IFB <>` the word is part of the question.
    let directive = record.notation.profile().directive(&word);
    let asks =
        matches!(directive, Some(Directive::If | Directive::ElseIf)) && !word.ends_with("IF");
    let question = format!("{} {}", if asks { &word } else { "" }, clipped(condition.trim()));
    format!("{} is {}", question.trim(), decision.value)
}

/// With `''` for each term that substitution left empty, since `( EQ '')` looks like a misprint.
fn shown_condition(record: &Expansion, decision: &Decision) -> String {
    let mut shown = record.text(decision.condition).to_owned();
    let Some(read) = record.read_at(decision.step) else {
        return shown;
    };
    for mark in record.marks(read.marks).iter().rev().filter(|mark| mark.range().is_empty()) {
        let offset = read.text.start as usize + mark.range().start;
        let Some(at) = offset.checked_sub(decision.condition.start as usize) else { continue };
        let Some((before, after)) = shown.split_at_checked(at) else { continue };
        let neighbours = (before.chars().next_back(), after.chars().next());
        if matches!(neighbours, (Some(' ' | '('), Some(' ')) | (Some(' '), Some(')'))) {
            shown.insert_str(at, "''");
        }
    }
    shown
}
