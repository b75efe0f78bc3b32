//! The hint and the fix for a name that is close to a known one.

use super::flaw::LineFlaw;
use super::token;
use crate::diagnostic::Fix;
use crate::expand::{Expansion, Field, OutputId};
use crate::text::{did_you_mean, near_names, share_a_stem};
use rustc_hash::FxHashSet;
use std::cell::OnceCell;

pub(super) struct Speller<'a> {
    expansion: &'a Expansion,
    /// Every name in an operand, in upper case.
    used: OnceCell<FxHashSet<String>>,
}

pub(super) struct Suggestion<'a> {
    pub hint: String,
    /// The name that is meant, if no other is close.
    pub only: Option<&'a str>,
}

/// How many equally close names a hint lists.
const MOST_LISTED: usize = 3;
/// How many uses of a name are searched for one that was typed elsewhere.
const MOST_COMPARED: usize = 100;

pub(super) fn suggest<'n>(
    name: &str,
    mut known: impl Iterator<Item = &'n str>,
) -> Option<Suggestion<'n>> {
    let mut near = near_names(name, &mut known);
    let mut listed = Vec::new();
    let fewest = near.iter().min()?.0;
    while let Some(&(slips, next)) = near.iter().min().filter(|_| listed.len() < MOST_LISTED) {
        if slips > fewest {
            break;
        }
        listed.push(next);
        near.retain(|other| other.1 != next);
    }
    let only = listed.first().copied().filter(|_| listed.len() == 1 && near.is_empty());
    Some(Suggestion { hint: did_you_mean(&listed), only })
}

impl<'a> Speller<'a> {
    pub fn new(expansion: &'a Expansion) -> Self {
        Self { expansion, used: OnceCell::new() }
    }

    /// For an undefined `name` whose only neighbour is the label `near`, on output line `defined`.
    /// `others` are the other lines that use it. Gives a better hint too, if the slip is the label's.
    pub fn mend_symbol(
        &self,
        found: &LineFlaw,
        others: &[OutputId],
        name: &str,
        (near, defined): (&str, OutputId),
    ) -> (Option<String>, Option<Fix>) {
        let at_use = |line| self.expansion.fix_replacing(line, found.field, name, near);
        let fix = at_use(found.line);
        let span = |fix: &Option<Fix>| fix.as_ref().map(|fix| fix.span);
        let is_typed_again = |&line: &OutputId| span(&at_use(line)) != span(&fix);
        let is_used = || self.used().contains(&near.to_ascii_uppercase());
        // If every use says TOTL and none says TOTAL, it is the label that is more likely wrong.
        if others.iter().take(MOST_COMPARED).any(is_typed_again) && !is_used() {
            let line = self.expansion.typed_on(defined) + 1;
            let hint = format!(
                "Did you mean {near}? Nothing uses that label, on line {line}, so the slip may be there."
            );
            return (Some(hint), self.expansion.fix_replacing(defined, Field::Label, near, name));
        }
        // TEMP3 beside a TEMP2 that is in use is more likely a further variable than a slip.
        if !name.eq_ignore_ascii_case(near) && share_a_stem(name, near) && is_used() {
            return (Some(format!("Did you mean {near}? If not, label a line with {name}.")), None);
        }
        (None, fix)
    }

    /// The same for an unknown operation, whose neighbour may be a macro.
    pub fn mend_operation(
        &self,
        found: &LineFlaw,
        others: &[OutputId],
        name: &str,
        near: &str,
    ) -> (Option<String>, Option<Fix>) {
        let source = self.expansion;
        let typed = source.typed_on(found.line);
        let is_typed_again = others.iter().any(|&line| source.typed_on(line) != typed);
        let uncalled = is_typed_again.then(|| source.uncalled_macro(near, name)).flatten();
        let Some((line, renaming)) = uncalled else {
            return (None, source.fix_replacing(found.line, found.field, name, near));
        };
        let line = line + 1;
        let hint = format!(
            "Did you mean {near}? Nothing calls that macro, on line {line}, so the slip may be there."
        );
        (Some(hint), renaming)
    }

    fn used(&self) -> &FxHashSet<String> {
        self.used.get_or_init(|| {
            let names =
                self.expansion.statements().flat_map(|statement| token::names(statement.operand));
            names.map(str::to_ascii_uppercase).collect()
        })
    }
}
