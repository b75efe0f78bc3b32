//! The one place where the engine's bytes become the page's UTF-16 offsets, and back.

use macrolab::text::{LineIndex, Span};
use serde::Serialize;
use tsify::Tsify;

/// A stretch of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct SourceRange {
    /// In UTF-16 units from the start of the text, like `to`.
    pub from: u32,
    pub to: u32,
    /// The line of `from`, counted from 1 like `column`.
    pub line: u32,
    pub column: u32,
}

pub struct Offsets {
    /// The byte offset and the UTF-16 offset after each character that is not ASCII.
    wide: Vec<(u32, u32)>,
    lines: LineIndex,
}

impl Offsets {
    pub fn new(text: &str) -> Self {
        let mut surplus = 0;
        // Most programs are all ASCII, which is much quicker to tell than to walk.
        let walked = if text.is_ascii() { "" } else { text };
        let wide = walked.char_indices().filter(|(_, character)| !character.is_ascii());
        let wide = wide.map(|(start, character)| {
            surplus += character.len_utf8() - character.len_utf16();
            let end = start + character.len_utf8();
            (end as u32, (end - surplus) as u32)
        });
        Self { wide: wide.collect(), lines: LineIndex::new(text) }
    }

    pub fn range(&self, span: Span) -> SourceRange {
        let (line, line_start) = self.lines.line_of(span.start);
        let from = self.to_utf16(span.start);
        let column = from - self.to_utf16(line_start) + 1;
        SourceRange { from, to: self.to_utf16(span.end), line: line + 1, column }
    }

    pub fn to_bytes(&self, offset: u32) -> u32 {
        let (bytes, units) = self.last_wide(|&(_, units)| units <= offset);
        bytes.saturating_add(offset - units)
    }

    fn to_utf16(&self, offset: u32) -> u32 {
        let (bytes, units) = self.last_wide(|&(bytes, _)| bytes <= offset);
        units + (offset - bytes)
    }

    fn last_wide(&self, is_before: impl Fn(&(u32, u32)) -> bool) -> (u32, u32) {
        self.wide[..self.wide.partition_point(is_before)].last().copied().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Characters of one to four bytes, and each kind of line ending.
    const TEXT: &str = "aé\r\n→😀b\r😀\nc";

    #[test]
    fn every_character_has_the_offset_that_javascript_gives_it() {
        let offsets = Offsets::new(TEXT);
        for byte in (0..=TEXT.len()).filter(|&byte| TEXT.is_char_boundary(byte)) {
            let units = TEXT[..byte].encode_utf16().count() as u32;
            assert_eq!(offsets.range(Span::new(0, byte)).to, units);
            assert_eq!(offsets.to_bytes(units), byte as u32);
        }
    }

    #[test]
    fn a_column_counts_utf16_units_from_the_start_of_its_line() {
        let place = |letter| {
            let start = TEXT.find(letter).unwrap();
            let range = Offsets::new(TEXT).range(Span::new(start, start));
            (range.line, range.column)
        };
        assert_eq!(['a', '→', 'b', 'c'].map(place), [(1, 1), (2, 1), (2, 4), (4, 1)]);
    }

    #[test]
    fn an_offset_far_past_the_end_does_not_overflow() {
        assert_eq!(Offsets::new(TEXT).to_bytes(u32::MAX), u32::MAX);
    }
}
