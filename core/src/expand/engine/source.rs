//! Opens the source: its lines, its indentation and the names that it declares.

use super::Expander;
use crate::diagnostic::{Diagnostic, Place};
use crate::expand::problem::Problem;
use crate::expand::syntax::{Column, Takes, columns, scan};
use crate::expand::{Field, Fields, Line, Notation, SourceLine, limits};
use crate::text::{Span, grouped};
use rustc_hash::FxHashSet;

/// What the source as a whole says about how to read each line.
#[derive(Default)]
pub struct Layout {
    /// The least and the greatest indentation of a statement.
    margins: (usize, usize),
    /// A program that declares no macro and no variable is left exactly as it is.
    pub uses_macros: bool,
    /// The lines whose first word is a label, whatever its column and spelling suggest.
    labelled: FxHashSet<u32>,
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
        let source = self.record.source();
        let lines = line_spans(source).map(|typed| SourceLine {
            typed,
            line: Line { text: typed, ..Line::default() },
            typed_fields: Fields::default(),
            is_prototype: false,
        });
        self.record.source_lines = lines.collect();
        self.input.lines = Span::new(0, self.record.source_lines.len());
        self.clean_source();
        self.set_aside_comment_blocks();
        self.set_aside_titles_that_say_macro();
        self.choose_notation();
        self.survey();
        self.set_aside_other_prose();
        self.measure_margins();
        self.layout.labelled = self.lines_with_wanted_labels();
    }

    fn choose_notation(&mut self) {
        let record = &self.record;
        let lines = record.source_lines.iter().map(|each| record.text(each.line.text));
        let notation = record.options.notation.unwrap_or_else(|| Notation::detect(lines));
        (self.record.notation, self.syntax) = (notation, notation.syntax());
        self.profile = notation.profile();
        self.syntax.teach(&mut self.names);
        for (word, directive) in self.profile.directives {
            let name = self.names.entry(word);
            (name.directive, name.built_in) = (Some(*directive), Some(directive.takes()));
        }
    }

    fn survey(&mut self) {
        let (mut uses_macros, mut follows_heading) = (false, false);
        for index in 0..self.record.source_lines.len() {
            let text = self.record.text(self.record.source_lines[index].line.text);
            if self.is_comment(text) || text.len() > limits::LINE_BYTES {
                continue;
            }
            let is_prototype =
                std::mem::replace(&mut follows_heading, self.syntax.is_heading(text));
            if is_prototype {
                let fields = self.syntax.split_prototype(text, Column::Unknown, &self.names);
                let name = &text[fields.get(Field::Operation)];
                if scan::is_name(name) {
                    self.names.entry(name).as_macro = Some(Takes::Arguments);
                }
                self.record.source_lines[index].is_prototype = true;
            } else {
                uses_macros |= self.syntax.survey(text, &mut self.names);
            }
        }
        self.layout.uses_macros = uses_macros;
    }

    fn measure_margins(&mut self) {
        let lines = self.record.source_lines.iter().map(|line| self.record.text(line.line.text));
        let indents =
            lines.filter(|text| !self.is_comment(text)).map(|text| scan::skip_blanks(text, 0));
        self.layout.margins =
            indents.fold((usize::MAX, 0), |(least, most), at| (least.min(at), most.max(at)));
    }

    /// So that the page can highlight lines that a jump or a limit kept from being read.
    pub(super) fn split_lines_not_reached(&mut self) {
        for index in 0..self.record.source_lines.len() {
            if self.record.source_lines[index].line.fields == Fields::default() {
                self.split_source_line(index as u32);
            }
        }
    }

    pub(super) fn check_length(&mut self, index: u32) {
        let size = self.record.source_lines[index as usize].line.text.len();
        if size > limits::LINE_BYTES {
            let size = grouped(size as u64);
            let message = format!("This line has {size} bytes, which is past the limit of 64 KiB.");
            self.error(*Problem::new(message).hint("Break it into shorter lines."));
        }
    }

    /// Lines are split as they are reached, since a generated macro's name can decide how.
    pub(super) fn split_source_line(&mut self, index: u32) -> Line {
        let SourceLine { mut line, is_prototype, .. } = self.record.source_lines[index as usize];
        let text = self.record.text(line.text);
        line.fields = Fields::default();
        if text.len() > limits::LINE_BYTES {
            return Line::default();
        } else if self.is_comment(text) {
            line.fields.set(Field::Remark, scan::trim(text, 0..text.len()));
        } else if self.layout.labelled.contains(&index) {
            line.fields = columns::split_after(text, columns::word(text, 0), &self.names);
        } else if is_prototype {
            line.fields = self.syntax.split_prototype(text, self.layout.column(text), &self.names);
        } else {
            line.fields = self.syntax.split(text, self.layout.column(text), &self.names);
        }
        self.settle_line(index, line)
    }

    pub(super) fn close_source(&mut self) {
        self.abandon_open_structures();
        if self.is_first_of_two_passes() {
            return self.start_second_pass();
        }
        self.compare_with_first_pass(None);
        self.warn_of_macros_never_defined();
        self.finish();
    }

    pub(super) fn is_comment(&self, text: &str) -> bool {
        let rest = &text[scan::skip_blanks(text, 0)..];
        rest.is_empty() || self.syntax.is_comment(rest)
    }
}

impl Layout {
    pub(super) fn column(&self, text: &str) -> Column {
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
