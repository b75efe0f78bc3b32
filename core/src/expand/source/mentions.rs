//! Where each word stands in the source. How a name is used shows which spelling was meant.

use super::Expander;
use crate::diagnostic::Fix;
use crate::expand::syntax::scan;
use crate::expand::{At, Fields, limits};
use crate::text::Span;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A longer source is not searched, so its unknown names get hints but no fixes.
const MOST_BYTES: usize = 1 << 20;

/// By the word in upper case, its lines and its bytes in them.
pub struct Mentions(FxHashMap<String, Vec<(u32, Span)>>);

#[derive(Clone, Copy)]
pub struct Mention<'a> {
    pub line: u32,
    /// The line as it is read, in three parts.
    pub before: &'a str,
    pub word: &'a str,
    pub after: &'a str,
}

impl Mention<'_> {
    pub fn follows(&self, sigil: char) -> bool {
        self.before.strip_suffix(sigil).is_some_and(|rest| !rest.ends_with(sigil))
    }
}

impl Expander {
    /// In statements, remarks and comments alike.
    pub(super) fn mentions_anywhere(&self, word: &str) -> impl Iterator<Item = Mention<'_>> {
        let all = self.mentions.get_or_init(|| self.gather_mentions());
        all.0.get(&word.to_uppercase()).into_iter().flatten().filter_map(|&(line, span)| {
            let (before, rest) = self.source_text(line).split_at_checked(span.start as usize)?;
            let (word, after) = rest.split_at_checked(span.len())?;
            Some(Mention { line, before, word, after })
        })
    }

    /// In the statements of these lines, straight after a sign such as `&`.
    pub(super) fn mentions_in(
        &self,
        lines: &Range<u32>,
        sigil: char,
        word: &str,
    ) -> Vec<Mention<'_>> {
        let is_code = |mention: &Mention| {
            let fields = self.record.source_lines[mention.line as usize].line.fields;
            fields == Fields::default() || mention.before.len() < fields.code_end()
        };
        self.mentions_anywhere(word)
            .filter(|each| lines.contains(&each.line) && each.follows(sigil) && is_code(each))
            .collect()
    }

    /// Where a call of this macro passes an argument by this keyword.
    pub(super) fn keyword_mentions(&self, row: u32, word: &str) -> Vec<Mention<'_>> {
        let name = self.record.text(self.record.macros[row as usize].name);
        let prototype = self.source_lines_of(Some(row)).start;
        let is_call = |text| words(text).any(|at| text[at].eq_ignore_ascii_case(name));
        let mut last_line = None;
        self.mentions_anywhere(word)
            .filter(|each| each.line != prototype && each.after.trim_start().starts_with('='))
            .filter(|each| last_line.replace(each.line) != Some(each.line) && is_call(each.before))
            .collect()
    }

    /// The lines of a definition from its prototype on, or with none the whole source.
    pub(super) fn source_lines_of(&self, row: Option<u32>) -> Range<u32> {
        let Some(row) = row else { return 0..self.record.source_lines.len() as u32 };
        let rows = self.record.macros[row as usize].lines;
        let line = |row| self.record.source_line_of(At::Definition(row));
        line(rows.start)..line(rows.end - 1) + 1
    }

    /// One edit for all of these, which are in order. None if any was typed with other letters.
    pub(super) fn respell(&self, mentions: &[Mention], new: &str, title: String) -> Option<Fix> {
        let source = self.record.source();
        let (mut span, mut replacement) = (None::<Span>, String::new());
        for Mention { line, before, word, .. } in mentions {
            let typed = self.record.source_lines[*line as usize].typed;
            let start = self.record.typed_offset(*line, before.len());
            let here = typed.part(start..start + word.len());
            source.get(here.range()).filter(|typed| typed == word)?;
            let so_far = span.get_or_insert(Span { end: here.start, ..here });
            replacement += source.get(so_far.end as usize..here.start as usize)?;
            replacement += new;
            so_far.end = here.end;
        }
        Some(Fix { title, span: span?, replacement })
    }

    fn gather_mentions(&self) -> Mentions {
        let mut all = FxHashMap::<_, Vec<_>>::default();
        if self.record.source_length <= MOST_BYTES {
            let lines = self.lines_with(|_| true);
            for (line, text) in lines.filter(|(_, text)| text.len() <= limits::LINE_BYTES) {
                for at in words(text) {
                    let span = Span::new(at.start, at.end);
                    all.entry(text[at].to_uppercase()).or_default().push((line, span));
                }
            }
        }
        Mentions(all)
    }
}

/// The runs of letters, digits and underscores.
pub fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + text[end..].find(|it: char| it.is_alphanumeric() || it == '_')?;
        end = scan::name_end(text, start);
        Some(start..end)
    })
}
