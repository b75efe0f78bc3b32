//! Opens the source: its lines, its indentation and the names that it declares.

use super::Expander;
use super::labels::Margins;
use crate::diagnostic::{Diagnostic, Place};
use crate::expand::complaint::Complaint;
use crate::expand::syntax::{Alphabet, Column, Takes, columns, scan};
use crate::expand::{Field, Fields, Line, Notation, SourceLine, limits};
use crate::text::{Span, grouped};
use rustc_hash::FxHashSet;

/// What the source as a whole says about how to read each line.
#[derive(Default)]
pub struct Layout {
    /// For each line, its characters both as typed and as cleaned.
    pub alphabets: Vec<Alphabet>,
    pub margins: Margins,
    /// A program that declares no macro and no variable is left exactly as it is.
    pub uses_macros: bool,
    /// The lines whose first word is a label, whatever its column and spelling suggest.
    pub labelled: FxHashSet<u32>,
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
        self.index_lines();
        self.input.lines = Span::new(0, self.record.source_lines.len());
        self.clean_source();
        self.set_aside_comment_blocks();
        self.set_aside_titles_that_say_macro();
        self.choose_notation();
        self.survey();
        self.set_aside_other_prose();
        self.study_labels();
    }

    /// Lines end at LF, CRLF or CR. A byte-order mark belongs to none.
    #[inline(never)]
    fn index_lines(&mut self) {
        let source = self.record.source();
        let count = memchr::memchr_iter(b'\n', source.as_bytes()).count() + 1;
        let (mut lines, mut alphabets) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut start = source.len() - source.strip_prefix('\u{feff}').unwrap_or(source).len();
        while start < source.len() {
            let (alphabet, end) = Alphabet::of_line(source, start);
            let typed = Span::new(start, end);
            let line = Line { text: typed, ..Line::default() };
            lines.push(SourceLine { typed, line, typed_fields: line.fields, is_prototype: false });
            alphabets.push(alphabet);
            start = end + if source.as_bytes()[end..].starts_with(b"\r\n") { 2 } else { 1 };
        }
        (self.record.source_lines, self.layout.alphabets) = (lines, alphabets);
    }

    /// A line of the source, as it is read.
    pub(super) fn source_text(&self, index: u32) -> &str {
        self.record.text(self.record.source_lines[index as usize].line.text)
    }

    /// The lines of the source whose characters pass a test.
    pub(super) fn lines_with(
        &self,
        test: impl Fn(Alphabet) -> bool,
    ) -> impl Iterator<Item = (u32, &str)> {
        let alphabets = (0..).zip(&self.layout.alphabets);
        let found = alphabets.filter(move |(_, alphabet)| test(**alphabet));
        found.map(|(index, _)| (index, self.source_text(index)))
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
        let words = self.profile.directives.iter().map(|(word, _)| *word);
        let telling: Vec<_> = words.chain(["."]).map(Alphabet::of).collect();
        for (index, alphabet) in self.layout.alphabets.iter().enumerate() {
            if !follows_heading && !telling.iter().any(|word| alphabet.may_spell(*word)) {
                continue;
            }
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

    /// So that the page can highlight lines that a jump or a limit kept from being read.
    pub(super) fn split_lines_not_reached(&mut self) {
        for index in 0..self.record.source_lines.len() {
            if self.record.source_lines[index].line.fields == Fields::default() {
                self.split_source_line(index as u32);
            }
        }
    }

    #[cold]
    pub(super) fn refuse_long_line(&mut self, size: usize) {
        let size = grouped(size as u64);
        let message = format!("This line has {size} bytes, which is past the limit of 64 KiB.");
        self.error(Complaint::new(message).hint("Break it into shorter lines."));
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
            line.fields =
                self.syntax.split_prototype(text, self.layout.margins.column(text), &self.names);
        } else {
            line.fields = self.syntax.split(text, self.layout.margins.column(text), &self.names);
        }
        self.settle_line(index, line)
    }

    #[cold]
    pub(super) fn close_source(&mut self) {
        self.abandon_open_structures();
        if self.is_first_of_two_passes() {
            return self.start_second_pass();
        }
        self.compare_with_first_pass(None);
        self.warn_of_macros_never_defined();
        self.finish();
    }

    /// The lines of the source that are not comments.
    pub(super) fn statement_lines(&self) -> impl Iterator<Item = (u32, &str)> {
        self.lines_with(|_| true).filter(|(_, text)| !self.is_comment(text))
    }

    fn is_comment(&self, text: &str) -> bool {
        let start = scan::skip_blanks(text, 0);
        let first = text.as_bytes().get(start);
        first.is_none_or(|first| {
            !first.is_ascii_alphabetic() && self.syntax.is_comment(&text[start..])
        })
    }
}

impl Layout {
    pub(super) fn alphabet(&self, line: u32) -> Alphabet {
        self.alphabets[line as usize]
    }
}
