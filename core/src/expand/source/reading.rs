//! Splits the lines of a prepared source into their fields.

use super::labels::Labels;
use super::mentions::{Mentions, WordIndex};
use super::way_back::{LookAlikes, WayBack};
use crate::expand::limits;
use crate::expand::line::{Fields, Line};
use crate::expand::names::Names;
use crate::expand::record::{Expansion, SourceLine};
use crate::expand::syntax::{Alphabet, columns, is_comment_line, scan};

/// What the source as a whole says about how to read each line. The lines are in the record.
#[derive(Default)]
pub struct Source {
    alphabets: Vec<Alphabet>,
    labels: Labels,
    uses_macros: bool,
    way_back: WayBack,
    words: WordIndex,
}

impl Source {
    pub(super) fn new(
        alphabets: Vec<Alphabet>,
        labels: Labels,
        uses_macros: bool,
        way_back: WayBack,
    ) -> Self {
        Self { alphabets, labels, uses_macros, way_back, words: WordIndex::default() }
    }

    /// The characters of a line, both as typed and as cleaned.
    pub fn alphabet(&self, index: u32) -> Alphabet {
        self.alphabets[index as usize]
    }

    /// A program that declares no macro and no variable is left exactly as it is.
    pub fn uses_macros(&self) -> bool {
        self.uses_macros
    }

    pub fn look_alikes(&self) -> Option<LookAlikes> {
        self.way_back.look_alikes()
    }

    pub fn mentions<'a>(&'a self, record: &'a Expansion) -> Mentions<'a> {
        Mentions::new(&self.words, record)
    }

    /// Lines are split as they are reached, since a generated macro's name can decide how: `GET X`
    /// is a label and an operation until there is a macro `GET`. A line that is too long is empty.
    pub fn split(&mut self, record: &mut Expansion, names: &Names, index: u32) -> Line {
        let SourceLine { mut line, typed, is_prototype, .. } = record.source_lines[index as usize];
        let (text, syntax) = (record.text(line.text), record.syntax());
        if text.len() > limits::LINE_BYTES {
            return Line::default();
        }
        line.fields = if is_comment_line(syntax, text) {
            Fields::new([0..0, 0..0, 0..0, scan::trim(text, 0..text.len())])
        } else if self.labels.is_needed_on(index) {
            columns::split_after(text, columns::word(text, 0), names)
        } else if is_prototype {
            syntax.split_prototype(text, self.labels.column(text), names)
        } else {
            syntax.split(text, self.labels.column(text), names)
        };
        let typed_fields = match line.text == typed {
            true => line.fields,
            false => self.way_back.retrace(record, index, &mut line),
        };
        let source_line = &mut record.source_lines[index as usize];
        (source_line.line, source_line.typed_fields) = (line, typed_fields);
        line
    }

    /// Splits the lines that a jump or a limit kept from being read.
    pub fn split_the_rest(&mut self, record: &mut Expansion, names: &Names) {
        for index in 0..record.source_lines.len() {
            if record.source_lines[index].line.fields == Fields::default() {
                self.split(record, names, index as u32);
            }
        }
    }
}
