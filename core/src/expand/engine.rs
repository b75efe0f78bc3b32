//! Passes statements through, split on blanks. It does not expand macros yet.

use super::*;
use crate::text::Span;

pub struct Expander(Expansion);

impl Expander {
    pub fn new(source: &str, options: Options) -> Self {
        let mut record = Expansion {
            options,
            text: source.into(),
            source_length: source.len(),
            ..Default::default()
        };
        let offset = |part: &str, whole: &str| part.as_ptr() as usize - whole.as_ptr() as usize;
        for (index, text) in source.lines().enumerate() {
            let mut fields = Fields::default();
            let indented = usize::from(text.starts_with([' ', '\t']));
            for (word, field) in text.split_whitespace().zip(&Field::ALL[indented..3]) {
                fields.set(*field, offset(word, text)..offset(word, text) + word.len());
            }
            let typed = Span::new(offset(text, source), offset(text, source) + text.len());
            let line = Line { text: typed, fields, marks: Span::default() };
            let comment = text.trim().is_empty() || text.trim().starts_with('.');
            let kind = if comment { OutputKind::Comment } else { OutputKind::Statement };
            record.source_lines.push(SourceLine { typed, line, typed_fields: fields });
            record.output.push(OutputLine {
                line,
                kind,
                at: At::Source(index as u32),
                frame: None,
                step: 0,
            });
        }
        Self(record)
    }

    /// Reads at most `lines` lines, and says whether the run is over.
    pub fn run(&mut self, _lines: u32) -> bool {
        true
    }

    /// What has been recorded so far. It is whole and consistent between calls to `run`.
    pub fn expansion(&self) -> &Expansion {
        &self.0
    }

    pub fn into_expansion(self) -> Expansion {
        self.0
    }
}
