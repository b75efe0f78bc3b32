//! Writes a line again with its pieces replaced, keeping its columns.

use super::budget::Budget;
use super::variables::Variables;
use crate::expand::complaint::{Causality, Complaint, Finding, Outcome};
use crate::expand::expression::{self, Expression};
use crate::expand::limits::{self, Limit};
use crate::expand::line::{Field, Fields, Line, Mark, Origin, Site};
use crate::expand::lint;
use crate::expand::names::{NameId, Names};
use crate::expand::record::Expansion;
use crate::expand::syntax::{Inner, Piece, PieceKind, Reference, scan};
use crate::text::{Span, clipped};
use std::fmt::Write;
use std::ops::Range;

/// The substitution of one line.
pub struct Substitution<'a> {
    record: &'a mut Expansion,
    budget: &'a mut Budget,
    variables: &'a mut Variables,
    names: &'a Names,
    site: Site,
    findings: Vec<Finding>,
}

/// A line being written at the end of the record's text.
struct Draft<'a> {
    template: Span,
    /// Where the new line starts in the record's text.
    start: usize,
    /// How much of the template has been dealt with. Plain text is copied as late as possible.
    copied: usize,
    /// Those still to be replaced.
    pieces: &'a [Piece],
}

impl<'a> Substitution<'a> {
    pub fn new(
        record: &'a mut Expansion,
        budget: &'a mut Budget,
        variables: &'a mut Variables,
        names: &'a Names,
        site: Site,
    ) -> Self {
        Self { record, budget, variables, names, site, findings: Vec::new() }
    }

    /// What was doubtful, such as a variable that nothing sets. The budget has counted each.
    pub fn into_findings(self) -> Option<Vec<Finding>> {
        Some(self.findings).filter(|findings| !findings.is_empty())
    }

    /// After a failure the line is as it was.
    pub fn rewrite(&mut self, line: &mut Line, pieces: &[Piece]) -> Outcome<()> {
        let (start, first_mark) = (self.record.text.len(), self.record.marks.next_id());
        self.budget.count(pieces.len() * limits::ENTRY_BYTES);
        let fields = match self.write_final_argument(line, pieces) {
            Some(fields) => fields,
            None => self.write_fields(line, pieces)?,
        };
        let text = self.budget.count_text(self.record.text_from(start))?;
        *line = Line { text, fields, marks: self.record.marks.ids_from(first_mark) };
        Ok(())
    }

    /// A short way for the commonest line, such as `LDA &A`: its one piece is an argument that ends
    /// it, so no column moves. None for any other line.
    fn write_final_argument(&mut self, line: &Line, pieces: &[Piece]) -> Option<Fields> {
        let [piece @ Piece { kind: PieceKind::Value(Reference::Parameter(index)), .. }] = pieces
        else {
            return None;
        };
        let (frame, written, operand) =
            (self.site.frame?, piece.range(), line.fields.get(Field::Operand));
        let ends_line = written.end == operand.end && operand.end == line.text.len();
        if !ends_line || written.start < operand.start {
            return None;
        }
        let value = self.record.argument(frame, *index).value;
        self.record.append(line.text.part(0..written.start));
        self.record.append(value);
        let (mut fields, end) = (line.fields, written.start + value.len());
        fields.set(Field::Operand, operand.start..end);
        fields.set(Field::Remark, end..end);
        let origin = Origin::Argument(*index);
        self.record.marks.push(Mark { start: written.start as u16, end: end as u16, origin });
        Some(fields)
    }

    /// Writes any line, and says where its fields now lie.
    fn write_fields(&mut self, line: &Line, pieces: &[Piece]) -> Outcome<Fields> {
        let first_piece = pieces.first().map_or(line.text.len(), |piece| piece.range().start);
        let start = self.record.text.len();
        let mut draft = Draft { template: line.text, start, copied: 0, pieces };
        // Where the last field ended, in the template and in the new line.
        let (mut fields, mut old_end, mut new_end) = (line.fields, 0, 0);
        let untouched = |field: &&Field| line.fields.get(**field).end <= first_piece;
        for &field in &Field::ALL[Field::ALL.iter().take_while(untouched).count()..] {
            let range = line.fields.get(field);
            if range.is_empty() {
                fields.set(field, new_end..new_end);
            } else {
                if new_end != old_end {
                    self.keep_column(&mut draft, old_end..range.start);
                }
                let field_start = self.position(&draft, range.start);
                self.replace_pieces(&mut draft, range.end)?;
                (old_end, new_end) = (range.end, self.position(&draft, range.end));
                fields.set(field, field_start..new_end);
            }
        }
        self.copy(&mut draft, line.text.len());
        Ok(fields)
    }

    /// Where an offset in the template, with no piece before it left, falls in the new line.
    fn position(&self, draft: &Draft, offset: usize) -> usize {
        self.record.text.len() - draft.start + offset - draft.copied
    }

    fn copy(&mut self, draft: &mut Draft, until: usize) {
        if draft.copied != until {
            self.record.append(draft.template.part(draft.copied..until));
            draft.copied = until;
        }
    }

    /// Stretches or shrinks the blanks before a field. A single blank or a tab is left alone.
    fn keep_column(&mut self, draft: &mut Draft, gap: Range<usize>) {
        let reached = self.position(draft, gap.start);
        if gap.len() < 2
            || self.record.text(draft.template.part(gap.clone())).bytes().any(|byte| byte == b'\t')
        {
            return;
        }
        self.copy(draft, gap.start);
        self.record.pad(gap.end.saturating_sub(reached).max(1));
        draft.copied = gap.end;
    }

    // It runs for each field of each generated line, mostly for one piece or none.
    #[inline(always)]
    fn replace_pieces(&mut self, draft: &mut Draft, until: usize) -> Outcome<()> {
        while let [piece, rest @ ..] = draft.pieces
            && piece.range().start < until
        {
            draft.pieces = rest;
            self.copy(draft, piece.range().start);
            let start = self.record.text.len() - draft.start;
            let origin = match (piece.kind, self.site.frame) {
                // By far the commonest piece, so it takes the shortest way.
                (PieceKind::Value(Reference::Parameter(index)), Some(frame)) => {
                    self.record.append(self.record.argument(frame, index).value);
                    Some(Origin::Argument(index))
                }
                _ => self.write_piece(draft, *piece)?,
            };
            let end = self.record.text.len() - draft.start;
            let end = u16::try_from(end).map_err(|_| Limit::LineBytes)?;
            draft.copied = piece.range().end;
            if let Some(origin) = origin {
                self.record.marks.push(Mark { start: start as u16, end, origin });
            }
        }
        Ok(())
    }

    /// Returns the origin of what it wrote, if that is to be marked.
    fn write_piece(&mut self, draft: &mut Draft, piece: Piece) -> Outcome<Option<Origin>> {
        let written = draft.template.part(piece.range());
        let (value, origin) = match piece.kind {
            PieceKind::Nothing | PieceKind::Anchor => return Ok(None),
            PieceKind::TooDeep => return Err(expression::too_deep()),
            PieceKind::Unclosed => return Err(unclosed(self.record.text(written))),
            PieceKind::Target => (written, None),
            PieceKind::Value(reference) => {
                (self.value_of(reference, written), Some(reference.origin()))
            }
            PieceKind::Unquoted(reference) => {
                let value = self.value_of(reference, written);
                (self.without_quotes(value), Some(reference.origin()))
            }
            PieceKind::Item(list, subscript) => {
                let name = draft.template.part(piece.range().start..subscript.range().start - 1);
                (self.subscripted(draft, list, name, subscript)?, Some(list.origin()))
            }
            PieceKind::Unique => {
                let serial = self.site.frame.map_or(0, |frame| self.record.serial_of(frame));
                self.record.syntax().write_unique(serial, &mut self.record.text);
                return Ok(Some(Origin::UniqueLabel));
            }
            PieceKind::Count(list) => {
                return self.write_count(draft, list, |text| scan::items(text.trim()).count());
            }
            PieceKind::Length(inner) => {
                return self.write_count(draft, inner, |text| text.chars().count());
            }
        };
        self.record.append(value);
        Ok(origin)
    }

    fn write_count(
        &mut self,
        draft: &mut Draft,
        inner: Inner,
        count: fn(&str) -> usize,
    ) -> Outcome<Option<Origin>> {
        let count = self.with_inner(draft, inner, |text, _| Ok(count(text)))?;
        _ = write!(self.record.text, "{count}");
        Ok(Some(Origin::Variable))
    }

    fn value_of(&mut self, reference: Reference, written: Span) -> Span {
        match (reference, self.site.frame) {
            (Reference::Parameter(index), Some(frame)) => self.record.argument(frame, index).value,
            (Reference::Variable(name), _) => {
                self.variables.value(name).unwrap_or_else(|| self.value_of_unset(name, written))
            }
            (Reference::Operands, _) => self.variables.operands(),
            _ => written,
        }
    }

    /// Reading a variable before the line that sets it is no mistake: each starts at 0.
    fn value_of_unset(&mut self, name: NameId, written: Span) -> Span {
        let is_undeclared = self.variables.shared(name).is_some();
        if (is_undeclared || !self.names[name].is_variable) && self.variables.may_warn_of(name) {
            let complaint = match is_undeclared {
                true => lint::undeclared_global(self.record.text(written)),
                false => lint::never_set(self.record.syntax(), self.record.text(written)),
            };
            self.report(Finding::warning(self.site, complaint));
        }
        self.variables.zero()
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
        self.report(Finding::note(self.site, complaint));
        value.part(1..value.len() - 1)
    }

    /// `&LIST(2)` is a member of a list, and `&LIST(2,1)` a member of that.
    fn subscripted(
        &mut self,
        draft: &mut Draft,
        list: Reference,
        name: Span,
        subscript: Inner,
    ) -> Outcome<Span> {
        let value = self.value_of(list, name);
        let numbers = self.with_inner(draft, subscript, |text, marks| {
            Expression::new(text, 0, marks).subscripts()
        });
        let (first, deeper) =
            numbers.map_err(|complaint| lint::blame_bracket(self.record, complaint, name))?;
        let item = match (list, first, self.site.frame) {
            (Reference::Operands, 0, Some(frame)) => self.record.frame(frame).label,
            _ => self.item(value, first)?,
        };
        if !deeper.is_empty()
            && matches!(list, Reference::Parameter(_))
            && let Some(complaint) = lint::address_as_subscripts(self.record, name, value)
        {
            self.report(Finding::warning(self.site, complaint));
        }
        deeper.into_iter().try_fold(item, |list, number| self.item(list, number))
    }

    /// A member past the end of the list is empty, so that a loop can stop at it.
    fn item(&mut self, list: Span, number: i64) -> Outcome<Span> {
        if number < 1 {
            let message = format!("The subscript is {number}, but a list's members count from 1.");
            return Err(Complaint::new(message)
                .hint("Set the counter to 1 before the loop: a variable starts at 0.")
                .causality(Causality::Symptom)
                .at(Field::Operand));
        }
        self.budget.spend(list.len())?;
        let index = usize::try_from(number - 1).unwrap_or(usize::MAX);
        Ok(list.part(scan::items(self.record.text(list)).nth(index).unwrap_or_default()))
    }

    /// Substitutes the text within a piece, works something out from it, and takes it back.
    fn with_inner<T>(
        &mut self,
        draft: &mut Draft,
        inner: Inner,
        work_out: impl FnOnce(&str, &[Mark]) -> Outcome<T>,
    ) -> Outcome<T> {
        let (start, first_mark) = (self.record.text.len(), self.record.marks.next_id());
        let (pieces, rest) = draft.pieces.split_at(usize::from(inner.pieces));
        draft.pieces = rest;
        let mut part = Draft { start, copied: inner.range().start, pieces, ..*draft };
        self.replace_pieces(&mut part, inner.range().end)?;
        self.copy(&mut part, inner.range().end);
        self.budget.spend(self.record.text.len() - start)?;
        let result = work_out(&self.record.text[start..], self.record.marks.since(first_mark));
        self.record.text.truncate(start);
        self.record.marks.truncate(first_mark);
        result
    }

    fn report(&mut self, finding: Finding) {
        self.budget.count_message();
        self.findings.push(finding);
    }
}

fn unclosed(opening: &str) -> Box<Complaint> {
    let opening = clipped(opening);
    let closing = if opening.ends_with('[') { ']' } else { ')' };
    Complaint::new(format!("The bracket of {opening} is never closed."))
        .hint(format!("Add the missing {closing}."))
        .at_word(opening)
        .causality(Causality::Cause)
}
