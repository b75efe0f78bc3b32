//! Makes the lines that the processor adds: echoed calls, prototypes, and lines for labels.
//! Each is written at the end of the record's text. Its length is the caller's to check.

use crate::expand::ids::{FrameId, MarkId};
use crate::expand::line::{Field, Fields, Line, Mark, Origin};
use crate::expand::record::Expansion;
use crate::expand::syntax::scan;
use crate::id::IdRange;
use crate::text::Span;

const COLUMN_WIDTH: usize = 8;

/// A line of these fields, each in a column of its own.
pub fn in_columns(record: &mut Expansion, parts: &[(Field, Span)]) -> Line {
    let (start, mut fields) = (record.text.len(), Fields::default());
    for (column, (field, text)) in parts.iter().enumerate() {
        if text.is_empty() {
            continue;
        }
        let reached = record.text.len() - start;
        record.pad((column * COLUMN_WIDTH).saturating_sub(reached).max(usize::from(reached > 0)));
        let field_start = record.text.len() - start;
        record.append(*text);
        fields.set(*field, field_start..field_start + text.len());
    }
    Line { text: record.text_from(start), fields, marks: IdRange::default() }
}

/// How long [`echo`] would be.
pub fn echo_length(record: &Expansion, call: &Line) -> usize {
    call.text.len() + 1 - spare_blanks(record, call)
}

/// A call as a comment.
pub fn echo(record: &mut Expansion, call: &Line) -> Line {
    let (label_end, spare) = (call.fields.get(Field::Label).end, spare_blanks(record, call));
    let (start, first_mark) = (record.text.len(), record.marks.next_id());
    record.text.push(record.profile().comment_mark);
    record.append(call.text.part(0..label_end));
    record.append(call.text.part(label_end + spare..call.text.len()));
    let text = record.text_from(start);
    copy_marks(record, call.marks, |offset| {
        offset + 1 - if offset > label_end { spare } else { 0 }
    });
    let fields = Fields::new([0..0, 0..0, 0..0, 0..text.len()]);
    Line { text, fields, marks: record.marks.ids_from(first_mark) }
}

/// The comment mark takes the place of a blank where it can, so that the columns stay.
fn spare_blanks(record: &Expansion, call: &Line) -> usize {
    let label_end = call.fields.get(Field::Label).end;
    usize::from(record.text(call.text).as_bytes()[label_end..].starts_with(b"  "))
}

/// The label of a directive, on a line of its own.
pub fn own_label(record: &mut Expansion, line: &Line) -> Line {
    let (label, first_mark) = (line.fields.get(Field::Label), record.marks.next_id());
    let own = label_line(record, line.text.part(label.clone()));
    let count = record.marks(line.marks).partition_point(|mark| mark.range().end <= label.end);
    let within = IdRange::new(line.marks.start, line.marks.start + count as u32);
    copy_marks(record, within, |offset| offset.saturating_sub(label.start));
    Line { marks: record.marks.ids_from(first_mark), ..own }
}

/// The label of a call, on a line of its own.
pub fn call_label(record: &mut Expansion, call: FrameId) -> Line {
    let (line, first_mark) = (label_line(record, record.frame(call).label), record.marks.next_id());
    mark_call_label(record, call);
    Line { marks: record.marks.ids_from(first_mark), ..line }
}

/// A statement that has no label, with the label of a call.
pub fn with_call_label(record: &mut Expansion, line: &Line, call: FrameId) -> Line {
    let (label, text) = (record.frame(call).label, record.text(line.text));
    let indent = scan::skip_blanks(text, 0);
    let is_tabbed = text[..indent].contains('\t');
    let (start, first_mark) = (record.text.len(), record.marks.next_id());
    record.append(label);
    if is_tabbed {
        record.text.push('\t');
    } else {
        record.pad(indent.saturating_sub(label.len()).max(1));
    }
    let new_indent = record.text.len() - start;
    record.append(line.text.part(indent..line.text.len()));

    let moved = |offset: usize| offset.max(indent) - indent + new_indent;
    let ranges = Field::ALL.map(|field| line.fields.get(field));
    let mut fields = Fields::new(ranges.map(|range| moved(range.start)..moved(range.end)));
    fields.set(Field::Label, 0..label.len());
    mark_call_label(record, call);
    copy_marks(record, line.marks, moved);
    Line { text: record.text_from(start), fields, marks: record.marks.ids_from(first_mark) }
}

/// Such as `LOOP    EQU     *`.
fn label_line(record: &mut Expansion, label: Span) -> Line {
    let (operation, operand) = record.profile().label_filler;
    let (operation, operand) = (record.keep_text(operation), record.keep_text(operand));
    let parts = [(Field::Label, label), (Field::Operation, operation), (Field::Operand, operand)];
    in_columns(record, &parts)
}

fn mark_call_label(record: &mut Expansion, call: FrameId) {
    let end = record.frame(call).label.len() as u16;
    record.marks.push(Mark { start: 0, end, origin: Origin::CallLabel(call) });
}

fn copy_marks(record: &mut Expansion, marks: IdRange<MarkId>, moved: impl Fn(usize) -> usize) {
    if !record.is_traced() {
        return;
    }
    for id in marks.iter() {
        let mark = record.marks[id];
        let (start, end) = (moved(mark.range().start) as u16, moved(mark.range().end) as u16);
        record.marks.push(Mark { start, end, ..mark });
    }
}
