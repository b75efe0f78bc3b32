//! Takes away what slides, word processors and lab sheets add to a program.
//!
//! It knows no notation, since the notation is detected from its result. A remark is put back
//! as typed when its line is split, since only then is it known where the remark starts.

mod margin;
mod marks;
mod typography;

use crate::expand::syntax::Alphabet;
use crate::expand::syntax::scan::is_name;
use margin::Margin;
use marks::EmptyMarks;
use rustc_hash::FxHashSet;
use std::ops::Range;

/// What the source as a whole says about how to clean each line.
pub struct Cleaner<'a> {
    margin: Margin,
    marks: EmptyMarks<'a>,
    /// Names that follow an `&`, gathered only if some `&` has a blank after it.
    names: FxHashSet<&'a str>,
}

/// A line that differs from what was typed.
#[derive(Default)]
pub struct Cleaned {
    pub text: String,
    /// For each byte of `text`, and for its end, the offset in the typed line.
    pub typed_offsets: Vec<u16>,
    /// Each look-alike letter that was replaced, by its offset in `text`.
    pub look_alikes: Vec<(usize, char)>,
}

const COLON: Alphabet = Alphabet::of(":");

/// A line that fails this test is clean, and says nothing about how to clean the others.
pub fn may_be_needed(line: Alphabet) -> bool {
    line.has_any(const { Alphabet::LEADING_DIGIT.with(typography::SIGNS).with(COLON) })
        || marks::may_be_in(line)
}

impl<'a> Cleaner<'a> {
    /// `suspects` are the lines for which it [`may_be_needed`].
    pub fn new(suspects: &[&'a str], all: impl Iterator<Item = &'a str> + Clone) -> Self {
        let margin = Margin::of(suspects);
        let statement = |line: &'a str| &line[margin.width(line)..];
        let statements: Vec<_> = suspects.iter().copied().map(statement).collect();
        let marks = EmptyMarks::of(&statements, all.map(statement));
        let mut names = FxHashSet::default();
        if suspects.iter().any(|line| line.as_bytes().windows(2).any(|pair| pair == b"& ")) {
            let after_ampersands = suspects.iter().flat_map(|line| line.split('&').skip(1));
            names.extend(after_ampersands.map(typography::leading_name));
        }
        Self { margin, marks, names }
    }

    /// None if the line is clean as it is.
    pub fn clean(&self, line: &str, alphabet: Alphabet, previous: &str) -> Option<Cleaned> {
        let width = self.margin.width(line);
        let start = if width > 0 && self.margin.is_continued(previous) { 0 } else { width };
        let colon_gap = alphabet.has_any(COLON).then(|| gap_before_colon(line, start)).flatten();
        let [label_mark, last_mark] = self.marks.in_line(line, start);
        let has_marks = !label_mark.is_empty() || !last_mark.is_empty();
        if start == 0 && !has_marks && colon_gap.is_none() && !typography::is_in(line, alphabet) {
            return None;
        }
        let mut cleaned = Cleaned::default();
        let mut rest: Range<usize> = start..line.len();
        if start > 0 {
            cleaned.push(&self.margin.indentation(line), start);
        }
        if !label_mark.is_empty() {
            let is_tabbed = line[label_mark.end..].starts_with('\t');
            cleaned
                .push(&" ".repeat(if is_tabbed { 0 } else { label_mark.len() }), label_mark.start);
            rest.start = label_mark.end;
        }
        if !last_mark.is_empty() {
            rest.end = line[..last_mark.start].trim_end().len().max(rest.start);
        }
        if let Some(gap) = colon_gap.filter(|gap| rest.contains(&gap.end)) {
            typography::copy(line, rest.start..gap.start, &self.names, &mut cleaned);
            rest.start = gap.end;
        }
        typography::copy(line, rest.clone(), &self.names, &mut cleaned);
        cleaned.typed_offsets.push(rest.end as u16);
        (cleaned.text != line).then_some(cleaned)
    }
}

impl Cleaned {
    /// Adds text that stands for the character typed at an offset.
    fn push(&mut self, text: &str, typed: usize) {
        self.text.push_str(text);
        self.typed_offsets.resize(self.text.len(), typed as u16);
    }

    /// Adds typed text as it is.
    pub fn keep(&mut self, line: &str, range: Range<usize>) {
        self.text.push_str(&line[range.clone()]);
        self.typed_offsets.extend(range.map(|offset| offset as u16));
    }
}

/// The blanks between the label and the colon of `LOOP : LDA N`.
fn gap_before_colon(line: &str, from: usize) -> Option<Range<usize>> {
    let label = word(line, from);
    let next = word(line, label.end).start;
    let statement = line[next..].strip_prefix(':')?.trim_start();
    let is_statement = statement.starts_with(|first: char| first.is_alphabetic() || first == '+');
    (is_statement && is_name(&line[label.clone()])).then_some(label.end..next)
}

/// The first word from an offset on, whatever kind of blank is around it.
fn word(line: &str, from: usize) -> Range<usize> {
    let start = line.len() - line[from..].trim_start().len();
    start..line[start..].find(char::is_whitespace).map_or(line.len(), |length| start + length)
}
