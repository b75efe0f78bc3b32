//! Colours the source as the expander read it, so no notation needs a lexer of its own.

use crate::expand::{Directive, Expansion, Field, Origin, SourceLine, WORD_OPERATORS};
use crate::explain::expand::pieces::typed_pieces;
use crate::explain::expand::source::{definition_rows, within};
use crate::explain::expand::syntax::{statement_tones, tone_of};
use crate::text::Span;
use crate::trace::Tone;
use std::ops::Range;

/// The coloured parts of these lines. They are in order, and neither empty nor overlapping.
pub fn source_tones(record: &Expansion, lines: Range<u32>) -> Vec<(Span, Tone)> {
    let lines = within(record, lines);
    let mut found = Vec::new();
    for (line, rows) in lines.clone().zip(definition_rows(record, lines)) {
        let source = &record.source_lines[line as usize];
        let mut canvas = Canvas::of_fields(record, source);
        for (span, origin) in rows.into_iter().flatten().flat_map(|row| typed_pieces(record, row)) {
            let start = (span.start - source.typed.start) as usize;
            // Only a call gives an argument its colour. In a definition it is a name to replace.
            let is_parameter = matches!(origin, Origin::Argument(_));
            let tone = if is_parameter { Tone::Variable } else { tone_of(origin) };
            canvas.paint(start..start + span.len(), tone);
        }
        found.extend(canvas.runs().map(|(range, tone)| (source.typed.part(range), tone)));
    }
    found
}

/// Bytes of a line, past which it is left plain.
const LONGEST: usize = 1000;

/// A tone for each byte of a line. A later stroke covers an earlier one.
struct Canvas<'a> {
    text: &'a str,
    tones: Vec<Tone>,
}

impl<'a> Canvas<'a> {
    fn of_fields(record: &'a Expansion, source: &SourceLine) -> Self {
        let text = record.text(source.typed);
        let text = &text[..text.floor_char_boundary(LONGEST)];
        let mut canvas = Self { text, tones: vec![Tone::Plain; text.len()] };
        let fields = &source.typed_fields;
        let tones = statement_tones(record, &source.line);
        for (field, tone) in Field::ALL.into_iter().zip(tones) {
            canvas.paint(fields.get(field), tone);
        }
        let profile = record.notation.profile();
        let directive = profile.directive(record.field(&source.line, Field::Operation));
        let operand = fields.get(Field::Operand);
        canvas.paint_operand(operand.clone(), directive.is_some());
        if directive == Some(Directive::Macro) {
            let mut words = canvas.words(fields.get(Field::Label)).chain(canvas.words(operand));
            let name = words.find(|word| record.has_macro(&text[word.clone()]));
            canvas.paint(name.unwrap_or_default(), Tone::Macro);
        }
        for word in canvas.words(0..fields.code_end()) {
            let sigil = word.start.checked_sub(1).map(|before| text.as_bytes()[before]);
            if sigil == Some(b'&') && profile.marks_names {
                canvas.paint(word.start - 1..word.end, Tone::Variable);
            }
        }
        canvas
    }

    fn paint_operand(&mut self, operand: Range<usize>, has_operators: bool) {
        for word in self.words(operand.clone()) {
            let letters = &self.text[word.clone()];
            if letters.starts_with(|first: char| first.is_ascii_digit()) {
                self.paint(word, Tone::Literal);
            } else if has_operators
                && WORD_OPERATORS.iter().any(|is| is.eq_ignore_ascii_case(letters))
            {
                self.paint(word, Tone::Directive);
            }
        }
        let bytes = &self.text.as_bytes()[..operand.end.min(self.text.len())];
        let mut at = operand.start;
        while at < bytes.len() {
            let open = at;
            at += 1;
            // After a longer word, or before a variable's sigil, an apostrophe may be an operator.
            let prefix = bytes[..open].iter().rev().take_while(|byte| is_in_word(**byte)).count();
            let is_typed = prefix == 1 && b"CXFH".contains(&bytes[open - 1].to_ascii_uppercase());
            if b"'\"".contains(&bytes[open])
                && (prefix == 0 || is_typed)
                && let Some(length) = bytes[at..].iter().position(|byte| *byte == bytes[open])
            {
                at += length + 1;
                self.paint(open - prefix..at, Tone::Literal);
            }
        }
    }

    fn words(&self, range: Range<usize>) -> impl Iterator<Item = Range<usize>> + use<'a> {
        let bytes = self.text.as_bytes();
        let part = bytes.get(range.start..range.end.min(bytes.len())).unwrap_or_default();
        let chunks = part.chunk_by(|one, next| is_in_word(*one) == is_in_word(*next));
        ranges(chunks, range.start).filter_map(|(range, first)| is_in_word(first).then_some(range))
    }

    fn paint(&mut self, range: Range<usize>, tone: Tone) {
        self.tones.iter_mut().take(range.end).skip(range.start).for_each(|each| *each = tone);
    }

    fn runs(&self) -> impl Iterator<Item = (Range<usize>, Tone)> {
        ranges(self.tones.chunk_by(Tone::eq), 0).filter(|(_, tone)| *tone != Tone::Plain)
    }
}

/// Where each chunk lies, and its first item.
fn ranges<'a, T: Copy + 'a>(
    chunks: impl Iterator<Item = &'a [T]>,
    start: usize,
) -> impl Iterator<Item = (Range<usize>, T)> {
    chunks.scan(start, |at, chunk| {
        *at += chunk.len();
        Some((*at - chunk.len()..*at, chunk[0]))
    })
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}
