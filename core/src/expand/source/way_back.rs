//! Cleans the source's lines before they are read, and keeps the way back to what was typed.

use super::{Expander, Statement};
use crate::character::describe;
use crate::diagnostic::{Diagnostic, Place};
use crate::expand::cleanup::{self, Cleaned, Cleaner};
use crate::expand::syntax::Alphabet;
use crate::expand::{At, Field, Line, limits};
use crate::text::counted;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Reading {
    /// The lines that were cleaned and have not been split yet.
    unsplit: FxHashMap<u32, Cleaned>,
    /// The first look-alike letter, with its line and its offset as typed, and how many there are.
    look_alikes: Option<(char, u32, usize, usize)>,
}

impl Expander {
    pub(super) fn clean_source(&mut self) {
        let text =
            |index| Some(self.source_text(index)).filter(|it| it.len() <= limits::LINE_BYTES);
        let suspects = self.lines_with(cleanup::may_be_needed);
        let (indexes, suspects): (Vec<u32>, Vec<&str>) =
            suspects.filter(|(_, line)| line.len() <= limits::LINE_BYTES).unzip();
        let all = (0..self.record.source_lines.len() as u32).filter_map(text);
        let cleaner = Cleaner::new(&suspects, all);
        let cleaned = indexes.into_iter().zip(&suspects).filter_map(|(index, line)| {
            let previous = index.checked_sub(1).and_then(text).unwrap_or_default();
            Some((index, cleaner.clean(line, self.layout.alphabet(index), previous)?))
        });
        for (index, cleaned) in cleaned.collect::<Vec<_>>() {
            self.replace_line(index, cleaned);
        }
    }

    /// Makes a comment of a line that is prose.
    pub(super) fn comment_out(&mut self, index: u32) {
        let typed = self.record.text(self.record.source_lines[index as usize].typed);
        let mut cleaned =
            Cleaned { text: "; ".into(), typed_offsets: vec![0, 0], ..Cleaned::default() };
        cleaned.keep(typed, 0..typed.len());
        cleaned.typed_offsets.push(typed.len() as u16);
        self.replace_line(index, cleaned);
    }

    /// Notes how a line was split. The first time, its remark goes back to how it was typed.
    pub(super) fn settle_line(&mut self, index: u32, mut line: Line) -> Line {
        let mut typed_fields = line.fields;
        if line.text != self.record.source_lines[index as usize].typed {
            if let Some(cleaned) = self.reading.unsplit.remove(&index) {
                line = self.restore_remark(index, line, cleaned);
            }
            for field in Field::ALL {
                let (range, typed) =
                    (line.fields.get(field), |at| self.record.typed_offset(index, at));
                typed_fields.set(field, typed(range.start)..typed(range.end));
            }
        }
        let source_line = &mut self.record.source_lines[index as usize];
        (source_line.line, source_line.typed_fields) = (line, typed_fields);
        line
    }

    pub(super) fn check_source_line(&mut self, index: u32, line: &Line) {
        let size = self.record.source_lines[index as usize].line.text.len();
        if size > limits::LINE_BYTES {
            return self.refuse_long_line(size);
        }
        let alphabet = self.layout.alphabet(index);
        let damage = || {
            let typed = self.record.text(self.record.source_lines[index as usize].typed);
            let code = self.record.text(line.text.part(0..line.fields.code_end()));
            cleanup::damage(code, typed, alphabet)
        };
        let complaint = self.doubt_about_fields(index, line);
        if let Some(complaint) =
            complaint.or_else(|| cleanup::may_be_damaged(alphabet).then(damage)?)
        {
            self.warn_once(At::Source(index), complaint);
        }
    }

    /// A short call is the usual line, and has no such feature, so it is spared the search.
    #[inline(always)]
    pub(super) fn name_unread_feature(
        &mut self,
        index: u32,
        Statement { line, operation }: &Statement,
    ) {
        const SHORT: usize = 70;
        let is_call = operation.is_some_and(|name| self.names[name].defined.is_some());
        if (!is_call || line.text.len() > SHORT)
            && let Some((severity, complaint)) =
                self.syntax.unread_feature(self.record.text(line.text), line.fields)
        {
            self.tell_once(severity, At::Source(index), complaint);
        }
    }

    pub(super) fn warn_of_look_alikes(&mut self) {
        let Some((letter, line, offset, count)) = self.reading.look_alikes.take() else { return };
        let span =
            self.record.source_lines[line as usize].typed.part(offset..offset + letter.len_utf8());
        let others = match count - 1 {
            0 => String::new(),
            others => format!(" The same goes for {}.", counted(others, "other letter")),
        };
        let message = format!(
            "This is {}, and is read as the Latin letter that it looks like.{others}",
            describe(letter)
        );
        let warning = Diagnostic::warning(Place { span, calls: Vec::new() }, message);
        self.record.diagnostics.push(
            warning.hint("Other tools will not read it so. Type it again with a Latin keyboard."),
        );
    }

    fn replace_line(&mut self, index: u32, cleaned: Cleaned) {
        self.record.source_lines[index as usize].line.text = self.keep_text(&cleaned.text);
        let alphabet = &mut self.layout.alphabets[index as usize];
        *alphabet = alphabet.with(Alphabet::of(&cleaned.text));
        self.reading.unsplit.insert(index, cleaned);
    }

    #[inline(never)]
    fn restore_remark(&mut self, index: u32, mut line: Line, mut cleaned: Cleaned) -> Line {
        let typed = self.record.text(self.record.source_lines[index as usize].typed);
        let remark = line.fields.get(Field::Remark);
        // The first character may be the comment mark, and is kept as read.
        let first =
            cleaned.text[remark.clone()].chars().next().filter(|first| !first.is_alphanumeric());
        let start =
            remark.start + first.filter(|first| ".;*/".contains(*first)).map_or(0, char::len_utf8);
        let as_typed = usize::from(cleaned.typed_offsets[start])
            ..usize::from(cleaned.typed_offsets[remark.end]);
        let is_changed = typed[as_typed.clone()] != cleaned.text[start..remark.end];
        for (offset, letter) in
            cleaned.look_alikes.iter().filter(|(at, _)| *at < line.fields.code_end())
        {
            let typed_at = usize::from(cleaned.typed_offsets[*offset]);
            self.reading.look_alikes.get_or_insert((*letter, index, typed_at, 0)).3 += 1;
        }
        if is_changed && start + as_typed.len() <= limits::LINE_BYTES {
            cleaned.text.truncate(start);
            cleaned.typed_offsets.truncate(start);
            cleaned.keep(typed, as_typed.clone());
            cleaned.typed_offsets.push(as_typed.end as u16);
            line.fields.set(Field::Remark, remark.start..cleaned.text.len());
            line.text = self.keep_text(&cleaned.text);
        }
        self.record.typed_offsets.insert(index, cleaned.typed_offsets.into());
        line
    }
}
