//! Finds what is wrong with a check whatever the answer, so without the aid of a solution.

use super::answer::Joined;
use super::words::words;
use super::{Challenge, Check, Mistake};
use crate::assemble::assemble;
use crate::diagnostic::DiagnosticKind;
use crate::expand::{Complaint, Destination, Field, Outcome, SourceLine, Statement, evaluate};
use crate::text::{LineIndex, clipped};
use rustc_hash::FxHashSet;

pub fn malformed_conditions(check: &Check) -> impl Iterator<Item = Mistake> {
    // The values are made up, so a division could fail by chance.
    let conditions = check.ends_with.iter().filter(|(_, condition)| !condition.contains('/'));
    conditions.filter_map(|(line, condition)| {
        let complaint = evaluate(condition, &mut |rest, _| any_term(rest)).err()?;
        let advice = match condition.contains([',', ';']) {
            true => "Join two conditions with AND, or give each a line of its own.",
            false => complaint.hint.as_deref().unwrap_or_default(),
        };
        let message = format!("No answer can meet this condition. {} {advice}", complaint.message);
        Some(Mistake::new(*line, message.trim_end()))
    })
}

/// A value and the length of the term that `text` starts with, whatever it names.
fn any_term(text: &str) -> Outcome<(i64, usize)> {
    let is_past = |letter: char| !letter.is_alphanumeric() && !"_$@#".contains(letter);
    let end = text.find(is_past).unwrap_or(text.len());
    let enclosed = [('\'', '\''), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| text[end..].strip_prefix(open)?.find(close));
    match end + enclosed.map_or(0, |length| length + 2) {
        0 => Err(Complaint::new(format!("A value is missing before “{}”.", clipped(text)))),
        length => Ok((1, length)),
    }
}

/// `joined` is the check with the starter.
pub fn in_lines(challenge: &Challenge, check: &Check, joined: &Joined) -> Vec<Mistake> {
    let is_sic = joined.expansion.notation.profile().destination == Destination::Sic;
    if !is_sic || !joined.is_whole || check.refuses || !check.needs_assembly() {
        return Vec::new();
    }
    let texts = [&challenge.task, &challenge.starter.source].into_iter().chain(&challenge.hints);
    let mentioned = texts.flat_map(|text| words(text)).map(str::to_uppercase).collect();
    let mut found = unknown_operations(check, joined, &mentioned);
    let is_asked_for = words(&challenge.task).any(|word| word.eq_ignore_ascii_case("RSUB"));
    let may_end = is_asked_for || joined.expansion.statements().any(|each| may_end_a_run(&each));
    if found.is_empty() && check.needs_run() && !may_end {
        let message = "No line of this check ends the run, so it runs on past its last instruction \
                       unless a macro ends it. Add RSUB after the calls.";
        found.push(Mistake::new(check.line, message));
    }
    found
}

/// One that the challenge mentions, or that a call is given, may be a macro still to be written.
fn unknown_operations(
    check: &Check,
    joined: &Joined,
    mentioned: &FxHashSet<String>,
) -> Vec<Mistake> {
    let record = &joined.expansion;
    let (index, arguments) = (LineIndex::new(&joined.source), joined.arguments_of_check());
    let assembly = assemble(record, Default::default());
    let errors =
        assembly.diagnostics.iter().filter(|it| it.kind == DiagnosticKind::UnknownOperation);
    let errors: Vec<_> = errors.filter(|it| it.place.calls.is_empty()).collect();
    let name_in = |line: &SourceLine| record.field(&line.line, Field::Operation).to_uppercase();
    let unknown = joined.lines_of_check().zip(check.first_line..).filter_map(|(line, number)| {
        let row = index.line_of(line.typed.start).0;
        let error = errors.iter().find(|it| index.line_of(it.place.span.start).0 == row)?;
        // A call at the margin is read as a label and an operation until its macro is defined.
        let label = record.field(&line.line, Field::Label).to_uppercase();
        let is_call = mentioned.contains(&label) && !line.line.fields.has(Field::Operand);
        Some((number, name_in(line), is_call, error))
    });
    let (calls, others): (Vec<_>, Vec<_>) =
        unknown.partition(|(_, name, is_call, _)| *is_call || mentioned.contains(name));
    // The task may be on paper, and then any name may be a macro's.
    if calls.is_empty() && record.macros.is_empty() {
        return Vec::new();
    }
    let others = others.into_iter().filter(|(_, name, ..)| !arguments.contains(name));
    let mistakes = others.map(|(number, name, _, error)| {
        let message = format!(
            "{} is not an instruction or a directive, and the challenge names no such macro, so \
             the check fails unless an answer defines one. {}",
            clipped(&name),
            error.hint.as_deref().unwrap_or("Check its spelling.")
        );
        Mistake::new(number, message)
    });
    mistakes.collect()
}

/// A run ends when it returns, or jumps to where it is.
fn may_end_a_run(Statement { label, operation, operand, .. }: &Statement) -> bool {
    let operation = operation.trim_start_matches('+').to_ascii_uppercase();
    let stays = *operand == "*" || operand.eq_ignore_ascii_case(label);
    ["J", "RSUB"].contains(&operation.as_str()) || operation.starts_with('J') && stays
}
