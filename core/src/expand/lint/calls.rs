//! Calls that are expanded, but hardly as they were meant.

use crate::expand::complaint::{Causality, Complaint, Finding};
use crate::expand::ids::MacroId;
use crate::expand::line::{Field, Line, Site};
use crate::expand::record::{Argument, Expansion, Macro, Passed, Unread};
use crate::expand::syntax::Mode;
use crate::expand::syntax::scan::{self, bare};
use crate::text::{clipped, counted};

/// `given` is more than the macro takes.
pub fn surplus_arguments(
    record: &Expansion,
    call: &Line,
    called: MacroId,
    given: usize,
) -> Box<Complaint> {
    let called = &record.macros[called];
    let (name, takes) = (clipped(record.text(called.name)), counted(called.arity(), "argument"));
    let may_pass_label = given == called.arity() + 1 && !call.fields.has(Field::Label);
    let hint = may_pass_label.then(|| advice_on_label(record, called, call)).flatten();
    let usual = "The rest are ignored. To pass a list as one argument, put it in brackets.";
    Complaint::new(format!("{name} takes {takes}, but this call gives {given}."))
        .hint(hint.as_deref().unwrap_or(usual))
        .causality(Causality::Symptom)
        .at(Field::Operand)
}

/// The prototype `&LAB INCR &X` shows its label parameter first, so a caller may write
/// `INCR LOOP,N` for `LOOP INCR N`.
fn advice_on_label(record: &Expansion, called: &Macro, call: &Line) -> Option<String> {
    let parameter = called.parameters.iter().find(|each| each.mode == Mode::Label)?;
    let operand = record.field(call, Field::Operand);
    let (first, rest) = operand.split_once(',').filter(|(first, _)| scan::is_name(first.trim()))?;
    let meant = format!("{} {} {}", first.trim(), record.text(called.name), rest.trim());
    Some(format!(
        "The last is ignored. {} takes the call's label, which goes before the macro's name: {}.",
        clipped(record.text(parameter.name)),
        clipped(&meant)
    ))
}

/// `SWAP(P,Q)`, or `SWAP P Q`, where the remark has a word for each argument that is missing.
pub fn missing_commas(
    record: &Expansion,
    call: &Line,
    arguments: &[Argument],
) -> Option<Box<Complaint>> {
    let [_, operation, operand, remark] = Field::ALL.map(|field| call.fields.get(field));
    let is_attached = operand.start == operation.end;
    if operand.is_empty()
        || remark.is_empty() && !is_attached
        || !record.profile().blank_starts_remark
    {
        return None;
    }
    let text = record.text(call.text);
    let last_given = arguments.iter().rposition(|each| each.passed == Passed::ByPosition);
    let after = &arguments[last_given.map_or(0, |last| last + 1)..];
    let missing = after.iter().take_while(|each| each.passed == Passed::Omitted).count();
    if missing > 0 && is_attached && text[operand.clone()].contains(',') {
        let written = &text[operand];
        let meant = written.strip_prefix('(')?.strip_suffix(')')?;
        let message = format!("The brackets make one argument of {}.", clipped(written));
        let complaint = Complaint::new(message)
            .hint("Write the arguments after a blank, without brackets.")
            .mend(written, format!(" {meant}"));
        return Some(complaint.at(Field::Operand));
    }
    if remark.is_empty() || last_given.is_none() {
        return None;
    }
    let words: Vec<&str> = text[remark.clone()].split_whitespace().take(missing + 1).collect();
    // A wider gap sets off a remark, unless the line has the same between all its fields.
    let gap = &text[operand.end..remark.start];
    let is_even = words.len() == missing && *gap == text[operation.end..operand.start];
    let is_argument =
        |word: &&str| scan::name_end(bare(word.trim_start_matches(['#', '=', '@'])), 0) > 0;
    if words.len() > missing || gap != " " && !is_even || !words.iter().all(is_argument) {
        return None;
    }
    let written = &text[operand.start..remark.end];
    let meant = format!("{},{}", &text[operand], words.join(","));
    let complaint = Complaint::new(format!(
        "{} is read as a remark, so this call lacks an argument.",
        clipped(&text[remark])
    ))
    .hint(format!("The prototype has commas, so the call needs them too: {}.", clipped(&meant)));
    Some(complaint.mend(written, meant))
}

/// What a macro loses under the flag algorithm, by calling another. A message is the same in every
/// table style, so it gives both names of the flag.
pub fn lost_lines(record: &Expansion, unread: &Unread) -> Option<Finding> {
    let Unread { caller, callee, rows, is_loss: true } = *unread else { return None };
    let [outer, inner] = [caller, callee].map(|frame| clipped(record.name_of(frame)));
    let complaint = Complaint::new(format!(
        "When {inner} ends, the flag (EXPANDING, or Donovan's MDI) is turned off and reading goes back to the source, so {outer} loses its last {}.",
        if rows.len() == 1 { "line".to_owned() } else { counted(rows.len(), "line") }
    ))
    .hint("One flag and one table of arguments cannot hold two calls. The stack algorithm keeps a frame for each.");
    let call = Site { at: record.frame(callee).at, frame: Some(caller) };
    Some(Finding::warning(call, complaint.at(Field::Operation)))
}
