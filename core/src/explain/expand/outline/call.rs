//! A folded call, written as the statement that it was.

use crate::expand::{Expansion, Field, FrameId, Line, Origin, OutputId};
use crate::explain::expand::Item;
use crate::explain::expand::pieces::output_pieces;
use crate::explain::expand::syntax::segments;
use crate::id::IdRange;
use crate::trace::{Segment, Tone};

#[derive(Debug)]
pub(super) struct Fold {
    pub frame: FrameId,
    pub row: u32,
    /// The call's echo, which its row replaces.
    pub line: OutputId,
    /// The line after the last that it hides.
    pub end: OutputId,
}

const COMMENT_MARK_BYTES: usize = 1;
const TONES: [Tone; 4] = [Tone::Label, Tone::Macro, Tone::Plain, Tone::Comment];

pub(super) fn as_statement(record: &Expansion, fold: &Fold) -> Vec<Segment> {
    let line = call_line(record, fold);
    // The pieces are the echo's, which differs from the call only at the start.
    let length = |line: &Line| record.text(line.text).trim_end().len();
    let shift = length(&record.output[fold.line].line).saturating_sub(length(&line));
    let (mut pieces, _) = output_pieces(record, fold.line);
    for piece in &mut pieces {
        let is_label = piece.range.start <= line.fields.get(Field::Label).end;
        let shift = if is_label { COMMENT_MARK_BYTES } else { shift };
        piece.range = piece.range.start.saturating_sub(shift)..piece.range.end - shift;
    }
    let target = |piece| Item::OutputPiece { line: fold.line, piece }.target();
    let mut parts = segments(record, &line, TONES, &pieces, target);
    if let Some(label) = inherited_label(record, fold) {
        put_label(&mut parts, label);
    }
    parts
}

/// The call as GETLINE delivered it. The record keeps its text, but not its fields.
fn call_line(record: &Expansion, fold: &Fold) -> Line {
    let call = record.frame(fold.frame);
    let text = record.read_of(fold.frame).map(|read| read.text).unwrap_or_default();
    let mut line = Line { text, ..Line::default() };
    let text = record.text(line.text);
    let label = record.text(call.label);
    let label_end = text.find(label).map_or(0, |start| start + label.len());
    line.fields.set(Field::Label, label_end.saturating_sub(label.len())..label_end);

    let start = text.len() - text[label_end..].trim_start().len();
    let end = text.len().min(start + record.macro_of(fold.frame).name.len());
    if text.is_char_boundary(end) {
        line.fields.set(Field::Operation, start..end);
    }
    let typed = &record.source_lines[record.source_line_of(call.at) as usize].line;
    if let Some(code) = text.strip_suffix(record.field(typed, Field::Remark)) {
        line.fields.set(Field::Remark, code.len()..text.len());
    }
    line
}

/// The label of an outer call, if the statement that received it is hidden in this one.
fn inherited_label<'a>(record: &'a Expansion, fold: &Fold) -> Option<&'a str> {
    let hidden = &record.output[IdRange::new(fold.line, fold.end)];
    let first = hidden.iter().find(|line| line.is_statement())?;
    match record.marks(first.line.marks).first()?.origin {
        Origin::CallLabel(owner) if owner < fold.frame => {
            Some(record.text(record.frame(owner).label))
        }
        _ => None,
    }
}

/// The label takes the place of blanks, so that the columns stay.
fn put_label(parts: &mut Vec<Segment>, label: &str) {
    let is_indent = parts.first().is_some_and(|first| first.text.trim().is_empty());
    let indent = if is_indent { parts.remove(0).text } else { String::new() };
    let gap = match indent.contains('\t') {
        true => "\t".to_owned(),
        false => " ".repeat(indent.len().saturating_sub(label.len()).max(1)),
    };
    parts.splice(0..0, [Segment::new(label, Tone::Label), Segment::new(gap, Tone::Plain)]);
}
