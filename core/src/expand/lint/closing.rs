//! Finds a definition that is closed with another notation's word. Since that word decides the
//! notation, the whole program is then misread.

use super::Expander;
use super::nesting::nests;
use crate::expand::complaint::Complaint;
use crate::expand::syntax::Directive;
use crate::expand::{At, Destination, Field, Notation, Options, Profile};

const SIC_ONLY: &str = "LDA STA LDX LDCH STCH JEQ JSUB RSUB TD WD RESW RESB";

/// How many lines of the mended program are read, to see whether it has errors.
const TRIAL_LINES: u32 = 5_000;

impl Expander {
    /// Says whether that explains every other message. Every line must have been split.
    pub(super) fn blame_closing_word(&mut self) -> bool {
        let written = self.profile.closing_word(Directive::Macro);
        let lines = (0..).zip(self.operations());
        let closings: Vec<u32> = lines
            .filter_map(|(at, word)| word.eq_ignore_ascii_case(written).then_some(at))
            .collect();
        if closings.is_empty() || self.record.options.notation.is_some() {
            return false;
        }
        let suspected = Notation::all().filter(|other| self.may_be_in(other.profile()));
        let mut meant = suspected.filter_map(|other| Some((other, self.try_as(other, &closings)?)));
        let Some((meant, is_whole)) = meant.next().filter(|_| meant.next().is_none()) else {
            return false;
        };
        // Otherwise the expansion is right, and only cannot be assembled.
        let is_misread =
            self.record.diagnostics.has_errors() || self.profile.destination == Destination::Sic;
        if is_misread {
            self.withdraw(|_| true);
        }
        let (read_as, meant) = (self.profile.title, meant.profile());
        let wanted = meant.closing_word(Directive::Macro);
        for index in closings {
            let message = format!(
                "{written} makes this a program in {read_as} notation, but the rest is in {} notation.",
                meant.title
            );
            let hint = format!("In that notation a definition ends with {wanted}.");
            let mut complaint = Complaint::new(message).hint(hint).at(Field::Operation);
            if is_whole {
                let line = &self.record.source_lines[index as usize].line;
                complaint = complaint.mend(self.record.field(line, Field::Operation), wanted);
            }
            match is_misread {
                true => self.error_at(At::Source(index), complaint),
                false => self.note_at(At::Source(index), complaint),
            }
        }
        is_misread
    }

    /// A quick test, which spares a sound program the trial.
    fn may_be_in(&self, other: &Profile) -> bool {
        let is_sic = || {
            self.operations()
                .any(|word| SIC_ONLY.split(' ').any(|it| it.eq_ignore_ascii_case(word)))
        };
        other.closing_word(Directive::Macro) != self.profile.closing_word(Directive::Macro)
            && match self.profile.has_sic_instructions {
                _ if self.record.diagnostics.has_errors() => {
                    other.has_sic_instructions || !is_sic()
                }
                true => self.has_directive_of(other, self.profile) && !is_sic(),
                false => other.has_sic_instructions && is_sic(),
            }
    }

    /// Reads the program again with the other notation's word on the closing lines. None unless it
    /// suits that notation better. Else says whether all its blocks then close.
    fn try_as(&self, other: Notation, closings: &[u32]) -> Option<bool> {
        let (here, there) = (self.profile, other.profile());
        let mut source = self.record.source().to_owned();
        for index in closings.iter().rev() {
            let span = self.record.source_lines[*index as usize].span_of(Some(Field::Operation));
            source.replace_range(span.range(), there.closing_word(Directive::Macro));
        }
        let mut mended = Self::without_host(source, Options::default());
        mended.split_lines_not_reached();
        let directives: Vec<_> = mended.operations().map(|word| there.directive(word)).collect();
        let (is_whole, is_marked) = (nests(&directives), mended.marks_parameters());
        if mended.record.notation != other
            || !directives.contains(&Some(Directive::Macro))
            || mended.has_directive_of(here, there)
            || is_marked && !there.marks_names
        {
            return None;
        }
        if mended.has_directive_of(there, here) {
            return Some(is_whole);
        }
        // A chosen notation keeps the trial from making trials of its own.
        mended.record.options.notation = Some(other);
        let is_sound = is_marked && !here.marks_names && mended.run(TRIAL_LINES);
        (is_sound && !mended.record.diagnostics.has_errors()).then_some(is_whole)
    }

    /// Whether a line has a directive that one notation has and the other lacks.
    fn has_directive_of(&self, one: &Profile, other: &Profile) -> bool {
        // LOOP is an instruction on many machines.
        let tells = |directive| directive != Directive::Loop;
        self.operations().any(|word| {
            one.directive(word).is_some_and(tells)
                && other.directive(word).is_none()
                && !word.eq_ignore_ascii_case(one.closing_word(Directive::Macro))
                && self.names.get(word).is_none_or(|name| name.as_macro.is_none())
        })
    }

    fn marks_parameters(&self) -> bool {
        self.record.source_lines.iter().zip(self.operations()).any(|(each, word)| {
            (each.is_prototype || word.eq_ignore_ascii_case("MACRO"))
                && self.record.field(&each.line, Field::Operand).contains('&')
        })
    }

    fn operations(&self) -> impl Iterator<Item = &str> {
        self.record.source_lines.iter().map(|each| self.record.field(&each.line, Field::Operation))
    }
}
