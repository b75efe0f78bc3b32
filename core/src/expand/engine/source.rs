//! Opens the source: its lines, its indentation and the names that it declares.

use super::Expander;
use crate::diagnostic::{Diagnostic, Place};
use crate::expand::problem::Problem;
use crate::expand::syntax::{Column, scan};
use crate::expand::{Field, Fields, Line, SourceLine, limits};
use crate::text::{Span, grouped};

/// What the source as a whole says about how to read each line.
#[derive(Default)]
pub struct Layout {
    /// The least and the greatest indentation of a statement.
    margins: (usize, usize),
    /// A program that declares no macro and no variable is left exactly as it is.
    pub uses_macros: bool,
}

impl Expander {
    pub(super) fn open_source(&mut self) {
        if self.record.source_length > limits::SOURCE_BYTES {
            let size = grouped(self.record.source_length as u64);
            let message = format!("The source has {size} bytes, which is past the limit of 8 MiB.");
            let refusal = Diagnostic::error(Place::default(), message);
            self.record.diagnostics.push(refusal.hint("Split the program into smaller files."));
            self.record.cut_short = true;
            return self.finish();
        }
        self.syntax.teach(&mut self.names);
        let mut margins = (usize::MAX, 0);
        for typed in line_spans(&self.record.text[..self.record.source_length]) {
            let text = &self.record.text[typed.range()];
            if !self.is_comment(text) {
                let indent = scan::skip_blanks(text, 0);
                margins = (margins.0.min(indent), margins.1.max(indent));
                self.syntax.survey(text, &mut self.names);
            }
            let line = Line { text: typed, ..Line::default() };
            self.record.source_lines.push(SourceLine {
                typed,
                line,
                typed_fields: Fields::default(),
            });
        }
        let uses_macros =
            self.names.iter().any(|(_, name)| name.is_variable || name.as_macro.is_some());
        self.layout = Layout { margins, uses_macros };
        self.input.lines = Span::new(0, self.record.source_lines.len());
    }

    /// Lines are split as they are reached, since a generated macro's name can decide how.
    pub(super) fn split_source_line(&mut self, index: u32) -> Line {
        let mut line = self.record.source_lines[index as usize].line;
        let text = self.record.text(line.text);
        line.fields = Fields::default();
        if text.len() > limits::LINE_BYTES {
            let size = grouped(text.len() as u64);
            let problem = Problem::new(format!(
                "This line has {size} bytes, which is past the limit of 64 KiB."
            ));
            self.error(*problem.hint("Break it into shorter lines."));
            return Line::default();
        } else if self.is_comment(text) {
            line.fields.set(Field::Remark, scan::trim(text, 0..text.len()));
        } else {
            line.fields = self.syntax.split(text, self.layout.column(text), &self.names);
        }
        let source_line = &mut self.record.source_lines[index as usize];
        (source_line.line, source_line.typed_fields) = (line, line.fields);
        line
    }

    pub(super) fn close_source(&mut self) {
        self.abandon_open_structures();
        self.warn_of_macros_never_defined();
        self.finish();
    }

    fn is_comment(&self, text: &str) -> bool {
        let rest = &text[scan::skip_blanks(text, 0)..];
        rest.is_empty() || rest.starts_with([self.syntax.comment_mark(), ';'])
    }
}

impl Layout {
    fn column(&self, text: &str) -> Column {
        let (least, greatest) = self.margins;
        match scan::skip_blanks(text, 0) {
            0 if greatest > 0 => Column::Label,
            0 => Column::Unknown,
            indent if indent > least || least == greatest => Column::Operation,
            _ => Column::Unknown,
        }
    }
}

/// Lines end at LF, CRLF or CR. A byte-order mark belongs to none.
fn line_spans(source: &str) -> impl Iterator<Item = Span> {
    let bytes = source.as_bytes();
    let mut start = source.len() - source.strip_prefix('\u{feff}').unwrap_or(source).len();
    std::iter::from_fn(move || {
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let end = start + memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let line = Span::new(start, end);
        start = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        Some(line)
    })
}
