//! Where each word stands in the source. How a name is used shows which spelling was meant.

use crate::diagnostic::Fix;
use crate::expand::ids::MacroId;
use crate::expand::limits;
use crate::expand::line::Fields;
use crate::expand::record::Expansion;
use crate::expand::syntax::scan;
use crate::text::Span;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::ops::Range;

/// A longer source is not searched, so its unknown names get hints but no fixes.
const MOST_BYTES: usize = 1 << 20;

/// By the word in upper case, its lines and its bytes in them. Gathered at the first search.
#[derive(Default)]
pub struct WordIndex(OnceCell<FxHashMap<String, Vec<(u32, Span)>>>);

#[derive(Clone, Copy)]
pub struct Mentions<'a> {
    index: &'a WordIndex,
    record: &'a Expansion,
}

#[derive(Clone, Copy)]
pub struct Mention<'a> {
    pub line: u32,
    /// The line as it is read, in three parts.
    pub before: &'a str,
    pub word: &'a str,
    pub after: &'a str,
}

impl Mention<'_> {
    /// True of `&SIZE`, but not of `&&SIZE`.
    pub fn follows(&self, sigil: char) -> bool {
        self.before.strip_suffix(sigil).is_some_and(|rest| !rest.ends_with(sigil))
    }
}

impl<'a> Mentions<'a> {
    pub(super) fn new(index: &'a WordIndex, record: &'a Expansion) -> Self {
        Self { index, record }
    }

    /// In statements, remarks and comments alike.
    pub fn anywhere(self, word: &str) -> impl Iterator<Item = Mention<'a>> + use<'a> {
        let all = self.index.0.get_or_init(|| gather(self.record));
        all.get(&word.to_uppercase()).into_iter().flatten().filter_map(move |&(line, span)| {
            let text = self.record.source_text(line);
            let (before, rest) = text.split_at_checked(span.start as usize)?;
            let (word, after) = rest.split_at_checked(span.len())?;
            Some(Mention { line, before, word, after })
        })
    }

    /// Straight after a sign such as `&`, in the statements of a macro or else of the whole source.
    pub fn marked(self, owner: Option<MacroId>, sigil: char, word: &str) -> Vec<Mention<'a>> {
        let lines = self.record.source_lines_of(owner);
        let is_code = |mention: &Mention| {
            let fields = self.record.source_lines[mention.line as usize].line.fields;
            fields == Fields::default() || mention.before.len() < fields.code_end()
        };
        self.anywhere(word)
            .filter(|each| lines.contains(&each.line) && each.follows(sigil) && is_code(each))
            .collect()
    }

    /// Where a call of this macro passes an argument by this keyword.
    pub fn as_keyword(self, row: MacroId, word: &str) -> Vec<Mention<'a>> {
        let name = self.record.text(self.record.macros[row].name);
        let prototype = self.record.source_lines_of(Some(row)).start;
        let is_call = |text| words(text).any(|at| text[at].eq_ignore_ascii_case(name));
        let mut last_line = None;
        self.anywhere(word)
            .filter(|each| each.line != prototype && each.after.trim_start().starts_with('='))
            .filter(|each| last_line.replace(each.line) != Some(each.line) && is_call(each.before))
            .collect()
    }

    /// One edit for all of these, which are in order. None if any was typed with other letters.
    pub fn respell(self, mentions: &[Mention], new: &str, title: String) -> Option<Fix> {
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
}

fn gather(record: &Expansion) -> FxHashMap<String, Vec<(u32, Span)>> {
    let mut all = FxHashMap::<_, Vec<_>>::default();
    if record.source().len() <= MOST_BYTES {
        let lines = record.source_lines_of(None).map(|line| (line, record.source_text(line)));
        for (line, text) in lines.filter(|(_, text)| text.len() <= limits::LINE_BYTES) {
            for at in words(text) {
                let span = Span::new(at.start, at.end);
                all.entry(text[at].to_uppercase()).or_default().push((line, span));
            }
        }
    }
    all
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
