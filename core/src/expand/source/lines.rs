//! The lines of the source while they are being prepared.

use super::cleanup::{self, Cleaned, Cleaner};
use super::way_back::WayBack;
use crate::expand::limits;
use crate::expand::line::Line;
use crate::expand::notation::Notation;
use crate::expand::options::Options;
use crate::expand::record::{Expansion, SourceLine};
use crate::expand::syntax::Alphabet;
use crate::text::Span;

pub struct Lines {
    /// The source as typed, followed by each line that had to be changed.
    text: String,
    typed_length: usize,
    lines: Vec<SourceLine>,
    /// For each line, its characters both as typed and as changed.
    alphabets: Vec<Alphabet>,
    way_back: WayBack,
}

impl Lines {
    /// Lines end at LF, CRLF or CR. A byte-order mark belongs to none.
    pub fn of(text: String) -> Self {
        let count = memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1;
        let (mut lines, mut alphabets) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut start = text.len() - text.strip_prefix('\u{feff}').unwrap_or(&text).len();
        while start < text.len() {
            let (alphabet, end) = Alphabet::of_line(&text, start);
            let typed = Span::new(start, end);
            let line = Line { text: typed, ..Line::default() };
            lines.push(SourceLine { typed, line, typed_fields: line.fields, is_prototype: false });
            alphabets.push(alphabet);
            start = end + if text.as_bytes()[end..].starts_with(b"\r\n") { 2 } else { 1 };
        }
        Self { typed_length: text.len(), text, lines, alphabets, way_back: WayBack::default() }
    }

    pub fn count(&self) -> u32 {
        self.lines.len() as u32
    }

    /// A line as it will be read.
    pub fn text(&self, index: u32) -> &str {
        &self.text[self.lines[index as usize].line.text.range()]
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.count()).map(|index| self.text(index))
    }

    pub fn alphabet(&self, index: u32) -> Alphabet {
        self.alphabets[index as usize]
    }

    /// The lines whose characters pass a test.
    pub fn with(&self, test: impl Fn(Alphabet) -> bool) -> impl Iterator<Item = (u32, &str)> {
        let found = (0..).zip(&self.alphabets).filter(move |(_, alphabet)| test(**alphabet));
        found.map(|(index, _)| (index, self.text(index)))
    }

    pub fn clean(&mut self) {
        let fits = |line: &&str| line.len() <= limits::LINE_BYTES;
        let (indexes, suspects): (Vec<u32>, Vec<&str>) =
            self.with(cleanup::may_be_needed).filter(|(_, line)| fits(line)).unzip();
        let cleaner = Cleaner::new(&suspects, self.texts().filter(fits));
        let cleaned = indexes.into_iter().zip(&suspects).filter_map(|(index, line)| {
            let previous = index.checked_sub(1).map(|above| self.text(above)).filter(fits);
            Some((index, cleaner.clean(line, self.alphabet(index), previous.unwrap_or_default())?))
        });
        for (index, cleaned) in cleaned.collect::<Vec<_>>() {
            self.replace(index, cleaned);
        }
    }

    /// Makes a comment of a line that is prose.
    pub fn comment_out(&mut self, index: u32) {
        let typed = &self.text[self.lines[index as usize].typed.range()];
        let mut cleaned =
            Cleaned { text: "; ".into(), typed_offsets: vec![0, 0], ..Cleaned::default() };
        cleaned.keep(typed, 0..typed.len());
        cleaned.typed_offsets.push(typed.len() as u16);
        self.replace(index, cleaned);
    }

    pub fn mark_as_prototype(&mut self, index: u32) {
        self.lines[index as usize].is_prototype = true;
    }

    /// Gives the lines to a new record, and the rest to whoever is to split them.
    pub fn into_record(
        self,
        options: Options,
        notation: Notation,
    ) -> (Expansion, Vec<Alphabet>, WayBack) {
        let mut record = Expansion::of_source(options, self.text, self.typed_length);
        (record.notation, record.source_lines) = (notation, self.lines);
        (record, self.alphabets, self.way_back)
    }

    fn replace(&mut self, index: u32, cleaned: Cleaned) {
        let start = self.text.len();
        self.text.push_str(&cleaned.text);
        self.lines[index as usize].line.text = Span::new(start, self.text.len());
        self.alphabets[index as usize] = self.alphabet(index).with(Alphabet::of(&cleaned.text));
        self.way_back.remember(index, cleaned);
    }
}
