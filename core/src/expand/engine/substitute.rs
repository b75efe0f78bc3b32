//! Writes a line again with its pieces replaced, keeping its columns.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::expression::{self, Expression};
use crate::expand::syntax::{Inner, Piece, PieceKind, Reference, scan};
use crate::expand::{Field, Line, Mark, Origin, limits};
use crate::text::{Span, clipped};
use std::fmt::Write;
use std::ops::Range;

/// A line being written at the end of the record's text.
struct Draft {
    template: Span,
    /// Where the new line starts in the record's text.
    start: usize,
    /// How much of the template has been dealt with. Plain text is copied as late as possible.
    copied: usize,
    pieces: Range<usize>,
}

impl Expander {
    /// There must be at least one piece.
    #[inline(never)]
    pub(super) fn rewrite(&mut self, line: &mut Line, pieces: Span) -> Outcome<()> {
        let (start, first_mark) = (self.record.text.len(), self.record.marks.len());
        let mut draft = Draft { template: line.text, start, copied: 0, pieces: pieces.range() };
        self.usage.work += pieces.len() * limits::ENTRY_BYTES;
        let first_piece = self.pieces[draft.pieces.start].range().start;
        let (mut fields, mut previous_end, mut reached) = (line.fields, 0, 0);
        let untouched = |field: &&Field| line.fields.get(**field).end <= first_piece;
        for &field in &Field::ALL[Field::ALL.iter().take_while(untouched).count()..] {
            let range = line.fields.get(field);
            if range.is_empty() {
                fields.set(field, reached..reached);
            } else {
                if reached != previous_end {
                    self.keep_column(&mut draft, previous_end..range.start);
                }
                let field_start = self.position(&draft, range.start);
                self.replace_pieces(&mut draft, range.end)?;
                (previous_end, reached) = (range.end, self.position(&draft, range.end));
                fields.set(field, field_start..reached);
            }
        }
        self.copy(&mut draft, line.text.len());
        let text = self.finish_text(start)?;
        *line = Line { text, fields, marks: Span::new(first_mark, self.record.marks.len()) };
        Ok(())
    }

    /// Where an offset in the template, with no piece before it left, falls in the new line.
    fn position(&self, draft: &Draft, offset: usize) -> usize {
        self.record.text.len() - draft.start + offset - draft.copied
    }

    fn copy(&mut self, draft: &mut Draft, until: usize) {
        self.record.append(draft.template.part(draft.copied..until));
        draft.copied = until;
    }

    /// Stretches or shrinks the blanks before a field. A single blank or a tab is left alone.
    #[inline(never)]
    fn keep_column(&mut self, draft: &mut Draft, gap: Range<usize>) {
        let reached = self.position(draft, gap.start);
        if gap.len() < 2
            || self.record.text(draft.template.part(gap.clone())).bytes().any(|byte| byte == b'\t')
        {
            return;
        }
        self.copy(draft, gap.start);
        self.pad(gap.end.saturating_sub(reached).max(1));
        draft.copied = gap.end;
    }

    #[inline(always)]
    fn replace_pieces(&mut self, draft: &mut Draft, until: usize) -> Outcome<()> {
        while let Some(index) = draft.pieces.clone().next() {
            let piece = self.pieces[index];
            if piece.range().start >= until {
                break;
            }
            draft.pieces.start += 1;
            self.copy(draft, piece.range().start);
            let start = self.record.text.len() - draft.start;
            let origin = match (piece.kind, self.input.frame) {
                (PieceKind::Value(Reference::Parameter(index)), Some(frame)) => {
                    self.record.append(self.record.argument(frame, index).value);
                    Some(Origin::Argument(index))
                }
                _ => self.write_piece(draft, piece)?,
            };
            let end = self.line_length(draft.start)?;
            draft.copied = piece.range().end;
            if let Some(origin) = origin {
                self.record.marks.push(Mark { start: start as u16, end, origin });
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn write_piece(&mut self, draft: &mut Draft, piece: Piece) -> Outcome<Option<Origin>> {
        let written = draft.template.part(piece.range());
        match piece.kind {
            PieceKind::Nothing | PieceKind::Anchor => Ok(None),
            PieceKind::Target => {
                self.record.append(written);
                Ok(None)
            }
            PieceKind::TooDeep => Err(expression::too_deep()),
            PieceKind::Unclosed => {
                let opening = clipped(self.record.text(written));
                let closing = if opening.ends_with('[') { ']' } else { ')' };
                Err(Complaint::new(format!("The bracket of {opening} is never closed."))
                    .hint(format!("Add the missing {closing}."))
                    .at_word(opening)
                    .causality(Causality::Cause))
            }
            PieceKind::Unique => {
                self.syntax.write_unique(self.serial_of_call(), &mut self.record.text);
                Ok(Some(Origin::UniqueLabel))
            }
            PieceKind::Value(reference) => {
                let value = self.value_of(reference, written);
                self.record.append(value);
                Ok(Some(reference.origin()))
            }
            PieceKind::Unquoted(reference) => {
                let value = self.value_of(reference, written);
                let value = self.without_quotes(value);
                self.record.append(value);
                Ok(Some(reference.origin()))
            }
            PieceKind::Item(list, subscript) => {
                let name = draft.template.part(piece.range().start..subscript.range().start - 1);
                let value = self.value_of(list, name);
                let subscripts = self.with_inner(draft, subscript, |text, marks| {
                    Expression::new(text, 0, marks).subscripts()
                });
                let (first, deeper) =
                    subscripts.map_err(|complaint| self.blame_bracket(complaint, name))?;
                let mut item = self.first_item(list, value, first)?;
                if !deeper.is_empty() {
                    self.warn_of_address(list, value, name);
                }
                for number in deeper {
                    item = self.item(item, number)?;
                }
                self.record.append(item);
                Ok(Some(list.origin()))
            }
            PieceKind::Count(list) => {
                let count =
                    self.with_inner(draft, list, |text, _| Ok(scan::items(text.trim()).count()))?;
                _ = write!(self.record.text, "{count}");
                Ok(Some(Origin::Variable))
            }
            PieceKind::Length(inner) => {
                let length = self.with_inner(draft, inner, |text, _| Ok(text.chars().count()))?;
                _ = write!(self.record.text, "{length}");
                Ok(Some(Origin::Variable))
            }
        }
    }

    /// Beck's figure 4.13 joins quoted members into names.
    fn without_quotes(&mut self, value: Span) -> Span {
        let text = self.record.text(value);
        if text.len() < 2 || !text.starts_with('\'') || !text.ends_with('\'') {
            return value;
        }
        let complaint = Complaint::new("The quotes are dropped to make a name, as Beck's book shows.").hint(
            "Real MASM keeps them. It wants the list without quotes, and && to join a macro's parameter to a loop's variable.",
        );
        self.note(complaint);
        value.part(1..value.len() - 1)
    }

    /// Substitutes the text within a piece, works something out from it, and takes it back.
    fn with_inner<T>(
        &mut self,
        draft: &mut Draft,
        inner: Inner,
        work_out: impl FnOnce(&str, &[Mark]) -> Outcome<T>,
    ) -> Outcome<T> {
        let (start, first_mark) = (self.record.text.len(), self.record.marks.len());
        let pieces = draft.pieces.start..draft.pieces.start + usize::from(inner.pieces);
        draft.pieces.start = pieces.end;
        let part = Draft { start, copied: inner.range().start, pieces, ..*draft };
        self.write_inner(part, inner.range().end)?;
        let result = work_out(&self.record.text[start..], &self.record.marks[first_mark..]);
        self.record.text.truncate(start);
        self.record.marks.truncate(first_mark);
        result
    }

    #[inline(never)]
    fn write_inner(&mut self, mut part: Draft, until: usize) -> Outcome<()> {
        self.replace_pieces(&mut part, until)?;
        self.copy(&mut part, until);
        self.add_work(self.record.text.len() - part.start)
    }

    fn value_of(&mut self, reference: Reference, written: Span) -> Span {
        match (reference, self.input.frame) {
            (Reference::Parameter(index), Some(frame)) => self.record.argument(frame, index).value,
            (Reference::Variable(name), _) => self.variable(name, written),
            (Reference::Operands, _) => self.input.operands,
            _ => written,
        }
    }
}
