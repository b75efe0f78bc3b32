//! Statements that an assembler will not take as they were meant.

use crate::expand::complaint::{Causality, Complaint, Finding};
use crate::expand::ids::FrameId;
use crate::expand::line::{Field, Line, Origin, Site};
use crate::expand::record::{Expansion, OutputLine};
use crate::expand::source::Source;
use crate::text::clipped;

pub fn line_after_end() -> Box<Complaint> {
    Complaint::new("This line comes after END. It is kept, like any that follow.")
        .hint("Move END to the last line.")
}

/// For a line whose label an earlier call has defined. None where the notation's own assembler
/// tells that.
pub fn repeated_label(
    record: &Expansion,
    source: &Source,
    line: &Line,
    frame: Option<FrameId>,
) -> Option<Box<Complaint>> {
    let label = clipped(record.field(line, Field::Label).trim_end_matches(':'));
    let mut hint = record.syntax().unique_label_advice(&label)?;
    let mark = record.marks(line.marks).first();
    let mark = mark.filter(|mark| mark.range().start < line.fields.get(Field::Label).end);
    if mark.is_some_and(|mark| matches!(mark.origin, Origin::Argument(_) | Origin::Variable)) {
        hint = "It is made by substitution, so each call needs another value there.".to_owned();
    }
    let message = format!("The label {label} is defined by an earlier expansion too.");
    let complaint =
        Complaint::new(message).hint(hint).at(Field::Label).causality(Causality::Symptom);

    // With `JEQ $LOOP` in the body, and no other `LOOP`, it is the label that lacks Beck's `$`.
    let Some(sign) = record.profile().unique_label_mark else { return Some(complaint) };
    let (mentions, owner) = (source.mentions(record), frame.map(|it| record.frame(it).called));
    let (marked, body) =
        (mentions.marked(owner, sign, &label).len(), record.source_lines_of(owner));
    let all = mentions.anywhere(&label).filter(|each| body.contains(&each.line)).count();
    let alone_lacks_sign = marked > 0 && all == marked + 1;
    Some(if alone_lacks_sign {
        complaint.mend(&label, format!("{sign}{label}"))
    } else {
        complaint
    })
}

/// Compares what the two passes of an assembler made at the same point. A pass that has ended has
/// no statement.
pub fn passes_differ(
    first: (&Expansion, Option<&OutputLine>),
    second: (&Expansion, Option<&OutputLine>),
) -> Option<Finding> {
    let [earlier, now] = [first, second].map(|(pass, row)| Some(pass.text(row?.line.text).trim()));
    if earlier == now {
        return None;
    }
    let [earlier, now] = [earlier, now]
        .map(|text| text.map_or("nothing more".into(), |text| format!("“{}”", clipped(text))));
    let complaint = Complaint::new(format!(
        "The two passes expand differently: the first made {earlier}, and the second {now}."
    ))
    .hint("A condition or a value parameter reads a symbol that is defined further down. Move that definition up.");
    Some(match second.1 {
        Some(row) => Finding::error(row.site(), complaint.causality(Causality::Cause)),
        None => Finding::error(Site::source(first.0.source_line_of(first.1?.at)), complaint),
    })
}
