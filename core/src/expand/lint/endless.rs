//! Names a loop that cannot end, after its first turns.
//!
//! Only some values decide whether a loop ends: those that its condition reads, and those that
//! they depend on. If all of these are after turn 4 as they were after turn 2, turns 5 and 6 will
//! be like 3 and 4, and so on for ever. The same is asked after 8 turns, after 16, and so on.

use super::influence::{Influence, Subject};
use crate::expand::complaint::Complaint;
use crate::expand::ids::FrameId;
use crate::expand::limits::Limit;
use crate::expand::line::{Field, Site};
use crate::expand::record::Expansion;
use crate::text::{clipped, grouped};

/// A loop whose end depends on more values than this is left to the limits.
const MOST_SUBJECTS: usize = 32;

/// All that decides whether a loop ends. What the condition itself reads comes first.
pub struct Deciding {
    subjects: Vec<Subject>,
    /// No line of the loop could change one of them.
    is_idle: bool,
}

/// Their values after some turn.
pub struct Standing {
    turns: u32,
    deciding: Deciding,
    /// None for one that has no value yet.
    values: Vec<Option<String>>,
}

/// For the lines of a loop, and the index of its condition among them. `set_by_calls` is asked only
/// if the loop has a call. None if the end depends on something that cannot be compared.
pub fn deciding_values(
    mut lines: Vec<Influence>,
    condition: usize,
    set_by_calls: impl FnOnce() -> Option<Vec<Subject>>,
) -> Option<Deciding> {
    let mut subjects = Vec::new();
    include(&mut subjects, &lines[condition].reads)?;
    if lines.iter().any(|line| line.calls) {
        let (sets, reads) = (set_by_calls()?, vec![Subject::Unknown]);
        lines.push(Influence { sets, reads, ..Influence::default() });
    }
    // A closing jump is the condition itself, and no second way out.
    lines[condition].leaves = false;
    widen(&mut subjects, &lines)?;
    let mut sets = lines.iter().flat_map(|line| &line.sets);
    let is_idle = !sets.any(|set| subjects.iter().any(|read| read.may_be(set)));
    Some(Deciding { subjects, is_idle })
}

impl Deciding {
    pub fn standing(
        self,
        turns: u32,
        value_of: impl FnMut(&Subject) -> Option<String>,
    ) -> Standing {
        Standing { turns, values: self.subjects.iter().map(value_of).collect(), deciding: self }
    }
}

impl Standing {
    /// The error, if the loop stands as it stood before. A loop made by `AGO` has no condition.
    pub fn endless_since(&self, before: &Self, has_condition: bool) -> Option<Box<Complaint>> {
        if self.values != before.values || self.deciding.subjects != before.deciding.subjects {
            return None;
        }
        // A word with no value, such as LT, is no symbol. A variable with none reads as 0.
        let named: Vec<(String, String)> = (self.deciding.subjects.iter().zip(&self.values))
            .filter_map(|(subject, value)| match subject {
                Subject::Variable(_, name) => Some((name, value.as_deref().unwrap_or("0"))),
                Subject::Symbol(name) => Some((name, value.as_deref()?)),
                _ => None,
            })
            .map(|(name, value)| (clipped(name), clipped(value)))
            .collect();
        let (earlier, turns) = (grouped(before.turns.into()), grouped(self.turns.into()));
        let names: Vec<&str> = named.iter().map(|(name, _)| name.as_str()).collect();
        let reason = match named.first() {
            None if !has_condition => "no turn leaves it".to_owned(),
            None => "its condition is the same in every turn, and no turn leaves it".to_owned(),
            Some(_) if self.deciding.is_idle => {
                format!("nothing in it changes {}", names.join(" or "))
            }
            Some((name, value)) => format!(
                "after {turns} turns it is where it was after {earlier}, and {name} is {} again",
                if value.is_empty() { "empty" } else { value }
            ),
        };
        let advice = match names.first() {
            Some(_) => "Let each turn bring the condition nearer to its end, as a counter does.",
            None => "Let it test a variable that each turn changes.",
        };
        let complaint = Complaint::new(format!("This loop cannot end: {reason}."))
            .hint(format!("{advice} The loop is given up after {turns} turns."));
        Some(complaint.at(Field::Operand))
    }
}

/// Says what has passed a limit: a loop that was not caught in time, a call, or the whole program.
pub fn runaway(
    record: &Expansion,
    limit: Limit,
    busiest_loop: Option<Site>,
    frame: Option<FrameId>,
) -> Box<Complaint> {
    let name = |frame| clipped(record.name_of(frame));
    let loop_hint = "Check that each turn brings it nearer to its end.";
    let (subject, hint) = match (busiest_loop.map(|site| site.frame), frame) {
        (Some(Some(frame)), _) => (format!("This loop in {}", name(frame)), loop_hint),
        (Some(None), _) => ("This loop".to_owned(), loop_hint),
        (None, Some(frame)) => (
            format!("The expansion of {}", name(frame)),
            "If it calls itself, check that each call has less to do than the one before.",
        ),
        (None, None) => ("The program".to_owned(), "Split it into smaller programs."),
    };
    Complaint::new(format!("{subject} passes the limit of {limit}.")).hint(hint).fatal()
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
