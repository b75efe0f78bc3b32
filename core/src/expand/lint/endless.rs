//! Names a loop that cannot end, after its first turns.
//!
//! Only some values decide whether a loop ends: those that its condition reads, and those that
//! they depend on. If all of these are after turn 4 as they were after turn 2, turns 5 and 6 will
//! be like 3 and 4, and so on for ever. The same is asked after 8 turns, after 16, and so on.

use super::Expander;
use super::influence::{Influence, Subject};
use crate::expand::Field;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::syntax::Directive;
use crate::text::{clipped, grouped};

/// Studying a line costs several times what expanding it does. Once this many have been studied,
/// only a loop of `MANY_TURNS` is worth it, so that long runs stay quick.
const LINES_TO_STUDY: usize = 2_000;
const MANY_TURNS: u32 = 256;
/// A loop whose end depends on more values than this is left to the limits.
const MOST_SUBJECTS: usize = 32;

/// All that decides whether a loop ends.
pub struct Standing {
    turns: u32,
    /// The condition's own come first. One that has no value yet has none here.
    values: Vec<(Subject, Option<String>)>,
    /// No line of the loop could change one of them.
    is_idle: bool,
}

impl Expander {
    /// Call it on the last line of a loop that is to go round again from `first`. If the loop will
    /// do so for ever, this gives the error, and makes the loop's condition the current line.
    /// `earlier` is the loop's own note of how it stood at the last look.
    pub(super) fn check_end(
        &mut self,
        first: u32,
        closing: Directive,
        turns: u32,
        earlier: &mut Option<Standing>,
    ) -> Outcome<()> {
        let is_spared = self.usage.lines_studied > LINES_TO_STUDY && turns < MANY_TURNS;
        if turns == 1 || !turns.is_power_of_two() || is_spared {
            return Ok(());
        }
        let last = self.input.lines.start - 1;
        self.usage.lines_studied += (last - first) as usize + 1;
        let tests_first = matches!(closing, Directive::EndLoop | Directive::End);
        let condition = if tests_first { first } else { last };
        match (self.standing(first, last, condition, turns), earlier.take()) {
            (Some(now), Some(before)) if now.values == before.values => {
                self.at = self.line_at(condition);
                Err(complaint(&now, before.turns, closing != Directive::Jump))
            }
            (now, _) => {
                *earlier = now;
                Ok(())
            }
        }
    }

    #[cold]
    fn standing(&mut self, first: u32, last: u32, condition: u32, turns: u32) -> Option<Standing> {
        let mut lines: Vec<Influence> =
            (first..=last).map(|position| self.influence_of(position)).collect::<Option<_>>()?;
        let mut deciding = Vec::new();
        include(&mut deciding, &lines[(condition - first) as usize].reads)?;
        if lines.iter().any(|line| line.calls) {
            if self.templates.len() > LINES_TO_STUDY.max(turns as usize) {
                return None;
            }
            self.usage.lines_studied += self.templates.len() / 16;
            let (sets, reads) = (self.set_by_calls(), vec![Subject::Unknown]);
            lines.push(Influence { sets, reads, ..Influence::default() });
        }
        // A closing jump is the condition itself, and no second way out.
        lines[(condition - first) as usize].leaves = false;
        widen(&mut deciding, &lines)?;
        let mut sets = lines.iter().flat_map(|line| &line.sets);
        let is_idle = !sets.any(|set| deciding.iter().any(|read| read.may_be(set)));
        let values = deciding.into_iter().map(|subject| {
            let value = self.present_value(&subject);
            (subject, value)
        });
        Some(Standing { turns, values: values.collect(), is_idle })
    }

    fn present_value(&mut self, subject: &Subject) -> Option<String> {
        match subject {
            Subject::Variable(name, _) => {
                let variables =
                    if self.is_shared(*name) { &self.shared } else { &self.input.locals };
                variables.get(name).map(|value| self.record.text(*value).to_owned())
            }
            Subject::Symbol(name) => {
                let host = self.host.as_deref_mut()?;
                let number = host.value_of(name).map(|value| value.to_string());
                number.or_else(|| host.is_defined(name).then(String::new))
            }
            Subject::SomeSymbol | Subject::Unknown => None,
        }
    }
}

/// Adds all that the deciding values depend on.
/// None if they depend on something that cannot be compared between turns.
fn widen(deciding: &mut Vec<Subject>, lines: &[Influence]) -> Option<()> {
    let mut lacks_steering = true;
    loop {
        let known = deciding.len();
        for line in lines {
            let is_deciding = |set: &Subject| deciding.iter().any(|read| read.may_be(set));
            if !line.leaves && !line.sets.iter().any(is_deciding) {
                continue;
            }
            include(deciding, &line.reads)?;
            // Whether this line is reached at all is up to the lines that steer.
            if std::mem::take(&mut lacks_steering) {
                let mut steering = lines.iter().filter(|line| line.steers);
                steering.try_for_each(|line| include(deciding, &line.reads))?;
            }
        }
        if deciding.len() == known {
            break;
        }
    }
    // A symbol with no known name has no value to compare, so no symbol at all may change.
    let is_symbol = |subject: &Subject| subject.may_be(&Subject::SomeSymbol);
    let mut sets = lines.iter().flat_map(|line| &line.sets);
    (!deciding.contains(&Subject::SomeSymbol) || !sets.any(is_symbol)).then_some(())
}

fn include(deciding: &mut Vec<Subject>, reads: &[Subject]) -> Option<()> {
    for read in reads {
        if *read == Subject::Unknown || deciding.len() > MOST_SUBJECTS {
            return None;
        }
        if !deciding.contains(read) {
            deciding.push(read.clone());
        }
    }
    Some(())
}

fn complaint(now: &Standing, earlier: u32, has_condition: bool) -> Box<Complaint> {
    // A word with no value, such as LT, is no symbol. A variable with none reads as 0.
    let named: Vec<(String, String)> = (now.values.iter())
        .filter_map(|(subject, value)| match subject {
            Subject::Variable(_, name) => Some((name, value.as_deref().unwrap_or("0"))),
            Subject::Symbol(name) => Some((name, value.as_deref()?)),
            _ => None,
        })
        .map(|(name, value)| (clipped(name), clipped(value)))
        .collect();
    let (earlier, turns) = (grouped(earlier.into()), grouped(now.turns.into()));
    let names: Vec<&str> = named.iter().map(|(name, _)| name.as_str()).collect();
    let reason = match named.first() {
        None if !has_condition => "no turn leaves it".to_owned(),
        None => "its condition is the same in every turn, and no turn leaves it".to_owned(),
        Some(_) if now.is_idle => format!("nothing in it changes {}", names.join(" or ")),
        Some((name, value)) => format!(
            "after {turns} turns it is where it was after {earlier}, and {name} is {} again",
            if value.is_empty() { "empty" } else { value }
        ),
    };
    let advice = match names.first() {
        Some(_) => "Let each turn bring the condition nearer to its end, as a counter does.",
        None => "Let it test a variable that each turn changes.",
    };
    Complaint::new(format!("This loop cannot end: {reason}."))
        .hint(format!("{advice} The loop is given up after {turns} turns."))
        .at(Field::Operand)
}
