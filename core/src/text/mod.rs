//! Byte ranges, and the small wording helpers that every stage's messages share.

mod spelling;

pub use spelling::nearest;
pub(crate) use spelling::{SearchBudget, did_you_mean, near_names, share_a_stem};

use std::ops::Range;

/// A range of bytes in some text, code or memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// The part of this span that `inner`, counted from its start, covers.
    pub fn part(self, inner: Range<usize>) -> Self {
        Self::new(self.start as usize + inner.start, self.start as usize + inner.end)
    }
}

/// Where each line of a text starts. A line ends with LF, CR LF or CR.
#[derive(Debug)]
pub struct LineIndex(Vec<u32>);

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes)
            .filter(|&end| !bytes[end..].starts_with(b"\r\n"));
        Self(std::iter::once(0).chain(ends.map(|end| end as u32 + 1)).collect())
    }

    /// The line that holds a byte, counted from 0, and the byte at which it starts.
    pub fn line_of(&self, offset: u32) -> (u32, u32) {
        let line = self.0.partition_point(|&start| start <= offset) - 1;
        (line as u32, self.0[line])
    }

    /// The line that holds a byte, with its text before that byte and from there on.
    pub fn split<'a>(&self, text: &'a str, offset: u32) -> (u32, &'a str, &'a str) {
        let (before, after) = text.split_at(text.floor_char_boundary(offset as usize));
        let (line, start) = self.line_of(before.len() as u32);
        let end = memchr::memchr2(b'\n', b'\r', after.as_bytes()).unwrap_or(after.len());
        (line, &before[start as usize..], &after[..end])
    }
}

/// Where `word` stands in the text, other than as a part of a longer name.
pub(crate) fn whole_words(text: &str, word: &str) -> impl Iterator<Item = Range<usize>> {
    let is_letter = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '&' | '$');
    text.match_indices(word).map(|(at, _)| at..at + word.len()).filter(move |at| {
        let runs_on =
            word.ends_with(is_letter) && text[at.end..].starts_with(char::is_alphanumeric);
        let starts_inside =
            word.starts_with(char::is_alphanumeric) && text[..at.start].ends_with(is_letter);
        !runs_on && !starts_inside
    })
}

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 line`, `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as u64), if count == 1 { "" } else { "s" })
}

/// The user's text, cut to a length that fits in a sentence.
pub fn clipped(text: &str) -> String {
    clipped_to(text, 60)
}

pub fn clipped_to(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_in_threes() {
        assert_eq!([0, 999, 2000, 5_000_000].map(grouped), ["0", "999", "2,000", "5,000,000"]);
    }
}
