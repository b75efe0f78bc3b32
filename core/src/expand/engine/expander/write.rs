//! Writes the output: statements, echoed calls, and labels that need a place.

use super::{Expander, Statement};
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::syntax::scan;
use crate::expand::{
    At, Event, Field, Fields, FrameId, Line, Mark, Origin, OutputKind, OutputLine, limits,
};
use crate::text::Span;

/// Where the run stands relative to the program's `END`.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    NotSeen,
    Seen,
    Reported,
}

const COLUMN_WIDTH: usize = 8;

impl Expander {
    pub(super) fn write_statement(&mut self, statement: &Statement) -> Outcome<()> {
        let line = &statement.line;
        if self.end == End::Seen {
            self.warn_of_line_after_end();
        }
        if let Some(operation) = statement.operation {
            if self.names[operation].passed_through.is_none() {
                self.names[operation].passed_through = Some((self.at, self.input.frame));
                self.outlive_call();
            }
            if operation == self.end_name && self.end == End::NotSeen {
                self.end = End::Seen;
            }
        }
        self.follow_label(line);
        match self.labelled_call {
            Some(call) => self.write_with_call_label(line, call),
            None => self.write(line, OutputKind::Statement, Event::Write),
        }
    }

    #[cold]
    fn warn_of_line_after_end(&mut self) {
        self.end = End::Reported;
        let complaint =
            Complaint::new("This line comes after END. It is kept, like any that follow.");
        self.warn(complaint.hint("Move END to the last line."));
    }

    #[inline(never)]
    fn write_with_call_label(&mut self, line: &Line, call: FrameId) -> Outcome<()> {
        let mut line = *line;
        if line.fields.has(Field::Label) {
            self.release_call_label()?;
        } else {
            self.labelled_call = None;
            line = self.with_label(&line, call)?;
        }
        self.write(&line, OutputKind::Statement, Event::Write)
    }

    pub(super) fn write(
        &mut self,
        line: &Line,
        kind: OutputKind,
        event: fn(u32) -> Event,
    ) -> Outcome<()> {
        self.write_from((self.at, self.input.frame), line, kind, event)
    }

    pub(super) fn echo(&mut self, call: &Line, id: FrameId) -> Outcome<()> {
        let text = self.record.text(call.text).as_bytes();
        // The comment mark takes the place of a blank where it can, so that the columns stay.
        let label_end = call.fields.get(Field::Label).end;
        let spare = usize::from(text[label_end..].starts_with(b"  "));
        let length = text.len() + 1 - spare;
        if self.drops_comments() && length <= limits::LINE_BYTES {
            self.usage.work += length;
            return self.count_output(length);
        }
        let start = self.record.text.len();
        self.record.text.push(self.profile.comment_mark);
        self.record.append(call.text.part(0..label_end));
        self.record.append(call.text.part(label_end + spare..call.text.len()));
        let text = self.finish_text(start)?;
        let mut fields = Fields::default();
        fields.set(Field::Remark, 0..text.len());
        let first_mark = self.record.marks.len();
        self.move_marks(call, |offset| offset + 1 - if offset > label_end { spare } else { 0 });
        let line = Line { text, fields, marks: Span::new(first_mark, self.record.marks.len()) };
        self.write_from(
            (self.at, self.record.frame(id).parent),
            &line,
            OutputKind::Echo,
            Event::Echo,
        )
    }

    /// Gives the label on a directive a line of its own.
    pub(super) fn keep_label(&mut self, line: &Line) -> Outcome<()> {
        if !line.fields.has(Field::Label) {
            return Ok(());
        }
        self.follow_label(line);
        self.release_call_label()?;
        let label = line.fields.get(Field::Label);
        let mut own = self.label_line(line.text.part(label.clone()))?;
        let first_mark = self.record.marks.len();
        let within =
            self.record.marks(line.marks).partition_point(|mark| mark.range().end <= label.end);
        self.move_marks(&Line { marks: line.marks.part(0..within), ..*line }, |offset| {
            offset.saturating_sub(label.start)
        });
        own.marks = Span::new(first_mark, self.record.marks.len());
        self.write(&own, OutputKind::Statement, Event::WriteLabel)
    }

    /// Gives a call's label, if one is waiting for a statement, a line of its own.
    pub(super) fn release_call_label(&mut self) -> Outcome<()> {
        let Some(id) = self.labelled_call.take() else { return Ok(()) };
        let call = self.record.frame(id);
        let (label, origin) = (call.label, (call.at, call.parent));
        let mut line = self.label_line(label)?;
        line.marks = Span::new(self.mark_call_label(id), self.record.marks.len());
        self.write_from(origin, &line, OutputKind::Statement, Event::WriteLabel)
    }

    /// A new line of these fields, each in a column of its own.
    pub(super) fn compose(&mut self, parts: &[(Field, Span)]) -> Outcome<Line> {
        let (start, mut fields) = (self.record.text.len(), Fields::default());
        for (index, (field, text)) in
            parts.iter().enumerate().filter(|(_, (_, text))| !text.is_empty())
        {
            let reached = self.record.text.len() - start;
            self.pad((index * COLUMN_WIDTH).saturating_sub(reached).max(usize::from(reached > 0)));
            let field_start = self.record.text.len() - start;
            self.record.append(*text);
            fields.set(*field, field_start..field_start + text.len());
        }
        Ok(Line { text: self.finish_text(start)?, fields, marks: Span::default() })
    }

    pub(super) fn pad(&mut self, blanks: usize) {
        self.record.text.extend(std::iter::repeat_n(' ', blanks));
    }

    /// Keeps fixed text with the rest, so that a span can name it.
    pub(super) fn keep_text(&mut self, text: &str) -> Span {
        let start = self.record.text.len();
        self.record.text.push_str(text);
        Span::new(start, self.record.text.len())
    }

    /// Keeps a value that was worked out, holding it to the limit of a line.
    pub(super) fn keep_value(&mut self, value: &str) -> Outcome<Span> {
        let start = self.keep_text(value).start;
        self.finish_text(start as usize)
    }

    fn write_from(
        &mut self,
        (at, frame): (At, Option<FrameId>),
        line: &Line,
        kind: OutputKind,
        event: fn(u32) -> Event,
    ) -> Outcome<()> {
        self.count_output(line.text.len())?;
        if self.print(line.text, kind) {
            return Ok(());
        }
        let marks = if self.is_tracing() { line.marks } else { Span::default() };
        let line = Line { marks, ..*line };
        let (row, step) = (self.record.output.len() as u32, self.next_step());
        self.record.output.push(OutputLine { line, kind, at, frame, step });
        self.step(event(row));
        if kind == OutputKind::Statement && self.host.is_some() {
            self.assemble(row)
        } else {
            Ok(())
        }
    }

    fn label_line(&mut self, label: Span) -> Outcome<Line> {
        let (operation, operand) = self.profile.label_filler;
        let (operation, operand) = (self.keep_text(operation), self.keep_text(operand));
        self.compose(&[
            (Field::Label, label),
            (Field::Operation, operation),
            (Field::Operand, operand),
        ])
    }

    fn with_label(&mut self, line: &Line, call: FrameId) -> Outcome<Line> {
        let label = self.record.frame(call).label;
        let text = self.record.text(line.text);
        let indent = scan::skip_blanks(text, 0);
        let is_tabbed = text[..indent].contains('\t');
        let start = self.record.text.len();
        self.record.append(label);
        if is_tabbed {
            self.record.text.push('\t');
        } else {
            self.pad(indent.saturating_sub(label.len()).max(1));
        }
        let new_indent = self.record.text.len() - start;
        self.record.append(line.text.part(indent..line.text.len()));
        let text = self.finish_text(start)?;

        let moved = |offset: usize| offset.max(indent) - indent + new_indent;
        let mut fields = Fields::default();
        fields.set(Field::Label, 0..label.len());
        for field in &Field::ALL[1..] {
            let range = line.fields.get(*field);
            fields.set(*field, moved(range.start)..moved(range.end));
        }
        let first_mark = self.mark_call_label(call);
        self.move_marks(line, moved);
        Ok(Line { text, fields, marks: Span::new(first_mark, self.record.marks.len()) })
    }

    /// Returns the mark's index.
    fn mark_call_label(&mut self, call: FrameId) -> usize {
        let end = self.record.frame(call).label.len() as u16;
        self.record.marks.push(Mark { start: 0, end, origin: Origin::CallLabel(call) });
        self.record.marks.len() - 1
    }

    fn move_marks(&mut self, line: &Line, moved: impl Fn(usize) -> usize) {
        if !self.is_tracing() {
            return;
        }
        for index in line.marks.range() {
            let mark = self.record.marks[index];
            let (start, end) = (moved(mark.range().start) as u16, moved(mark.range().end) as u16);
            self.record.marks.push(Mark { start, end, ..mark });
        }
    }
}
