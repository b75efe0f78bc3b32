//! Where a line has gone in an edited text.

use crate::text::Span;

/// How many lines from its old place a line is looked for, when there are edits on both sides.
const REACH: usize = 200;

/// Two versions of a text, and how many bytes they share at each end.
pub(super) struct Edit<'a> {
    old: Lines<'a>,
    new: Lines<'a>,
    /// Whole lines only.
    head: usize,
    tail: usize,
}

impl<'a> Edit<'a> {
    pub fn between(old: &'a str, new: &'a str) -> Self {
        let (before, after) = (old.as_bytes(), new.as_bytes());
        let shared = before.iter().zip(after).take_while(|(old, new)| old == new).count();
        let head = memchr::memrchr(b'\n', &before[..shared]).map_or(0, |end| end + 1);
        let ends = before[head..].iter().rev().zip(after[head..].iter().rev());
        let tail = ends.take_while(|(old, new)| old == new).count();
        Self { old: Lines::new(old), new: Lines::new(new), head, tail }
    }

    /// The number that a line of the old text has in the new one.
    pub fn new_number(&self, line: u32) -> u32 {
        let Self { old, new, head, tail } = self;
        let Some(span) = old.spans.get(line as usize) else { return line };
        let (line, start) = (line as usize, span.start as usize);
        let moved = if start < *head {
            line
        } else if start >= old.text.len() - tail {
            new.line_at(start + new.text.len() - old.text.len())
        } else {
            let (first, last) = (new.line_at(*head), new.line_at(new.text.len() - tail));
            let near = line.saturating_sub(REACH).max(first)..=last.min(line + REACH);
            let same = near.filter(|&index| new.get(index) == old.get(line));
            same.min_by_key(|index| index.abs_diff(line)).unwrap_or(line.min(last))
        };
        moved as u32
    }
}

struct Lines<'a> {
    text: &'a str,
    /// Without their endings, which are LF, CR LF or CR.
    spans: Vec<Span>,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        let (bytes, mut spans, mut start) = (text.as_bytes(), Vec::new(), 0);
        while start < bytes.len() {
            let rest = &bytes[start..];
            let end = start + memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
            spans.push(Span::new(start, end));
            start = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        }
        Self { text, spans }
    }

    fn get(&self, line: usize) -> Option<&'a str> {
        self.spans.get(line).map(|span| &self.text[span.range()])
    }

    fn line_at(&self, offset: usize) -> usize {
        self.spans.partition_point(|line| line.start as usize <= offset).saturating_sub(1)
    }
}
