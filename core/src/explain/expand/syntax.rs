//! Cuts a line into segments, by its fields and its pieces.

use super::pieces::Piece;
use crate::expand::{Directive, Expansion, Field, Line, Origin};
use crate::isa;
use crate::trace::{Segment, Target, Tone};
use std::ops::Range;

/// The tone of each field.
pub(crate) type Tones = [Tone; 4];

pub(crate) fn statement_tones(record: &Expansion, line: &Line) -> Tones {
    let profile = record.notation.profile();
    let operation = record.field(line, Field::Operation);
    let directive = profile.directive(operation);
    // Another machine's instructions are not known here, so any other word may be one.
    let is_instruction = || !profile.has_sic_instructions || is_sic_word(operation);
    let tone = if record.has_macro(operation) {
        Tone::Macro
    } else if directive.is_some() {
        Tone::Directive
    } else if is_instruction() {
        Tone::Instruction
    } else {
        Tone::Plain
    };
    let sets_variable = matches!(directive, Some(Directive::Set(_)));
    [if sets_variable { Tone::Variable } else { Tone::Label }, tone, Tone::Plain, Tone::Comment]
}

fn is_sic_word(operation: &str) -> bool {
    let word = operation.trim_start_matches('+');
    isa::instruction(word).is_some()
        || isa::DIRECTIVES.iter().any(|is| is.eq_ignore_ascii_case(word))
}

pub(crate) fn tone_of(origin: Origin) -> Tone {
    match origin {
        Origin::Argument(_) => Tone::Argument,
        Origin::Variable => Tone::Variable,
        Origin::UniqueLabel => Tone::Unique,
        Origin::CallLabel(_) | Origin::Sequence => Tone::Label,
    }
}

/// `target` names a piece by its index. What lies outside every field has the operand's tone.
pub(super) fn segments(
    record: &Expansion,
    line: &Line,
    tones: Tones,
    pieces: &[Piece],
    target: impl Fn(u32) -> Target,
) -> Vec<Segment> {
    let text = record.text(line.text);
    let mut segments = Vec::new();
    let mut done = 0;
    for (piece, index) in pieces.iter().zip(0..) {
        if piece.range.start < done {
            continue;
        }
        push_fields(&mut segments, text, line, tones, done..piece.range.start);
        let tone = tone_of(piece.origin);
        let text = text[piece.range.clone()].to_owned();
        segments.push(Segment { text, tone, slot: piece.slot(), target: Some(target(index)) });
        done = piece.range.end;
    }
    push_fields(&mut segments, text, line, tones, done..text.len());
    segments
}

fn push_fields(
    segments: &mut Vec<Segment>,
    text: &str,
    line: &Line,
    tones: Tones,
    mut rest: Range<usize>,
) {
    let between = tones[Field::Operand as usize];
    let mut push_to = |end: usize, tone: Tone| {
        let end = end.min(rest.end);
        if end <= rest.start {
            return;
        }
        let part = &text[rest.start..end];
        match segments.last_mut().filter(|last| last.tone == tone && last.target.is_none()) {
            Some(last) => last.text.push_str(part),
            None => segments.push(Segment::new(part, tone)),
        }
        rest.start = end;
    };
    for field in Field::ALL.into_iter().filter(|field| line.fields.has(*field)) {
        push_to(line.fields.get(field).start, between);
        push_to(line.fields.get(field).end, tones[field as usize]);
    }
    push_to(text.len(), between);
}
