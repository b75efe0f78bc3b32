//! Edits to the source that mend an output line.

use crate::diagnostic::Fix;
use crate::expand::ids::OutputId;
use crate::expand::line::{At, Field};
use crate::expand::record::{Expansion, Macro};
use crate::sort;
use crate::text::{Span, clipped};

impl Expansion {
    /// Replaces `old` where it was typed: on the line itself, or in the call that passed it.
    pub(crate) fn fix_replacing(
        &self,
        line: OutputId,
        field: Field,
        old: &str,
        new: &str,
    ) -> Option<Fix> {
        let row = &self.output[line];
        let written = self.place(row.at, None, Some(field)).span;
        if self.text(written) == self.field(&row.line, field) {
            return Fix::replacing(self.source(), written, old, new);
        }
        let frame = row.frame?;
        self.arguments(frame).iter().find(|each| self.text(each.value) == old)?;
        let call = self.place(self.frame(frame).at, None, Some(Field::Operand)).span;
        Fix::replacing(self.source(), call, old, new)
    }

    /// Puts `mark` before a name in a field as it was typed, whatever the rest of the field became.
    pub(super) fn fix_prefixing(
        &self,
        at: At,
        field: Field,
        mark: char,
        name: &str,
    ) -> Option<Fix> {
        let written = self.place(at, None, Some(field)).span;
        Fix::replacing(self.source(), written, name, &format!("{mark}{name}"))
    }

    /// Puts `$` before every use of a label in the macro that wrote the line.
    pub(crate) fn fix_making_unique(&self, line: OutputId, name: &str) -> Option<Fix> {
        let defined = self.macro_of(self.output[line].frame?);
        let rows = defined.body().iter();
        let fields = rows.flat_map(|row| [Field::Label, Field::Operand].map(|field| (row, field)));
        let mut uses: Vec<_> = fields
            .filter_map(|(row, field)| {
                let span = self.place(At::Definition(row), None, Some(field)).span;
                let is_plain = !self.text(span).contains(['\'', '"']);
                let fix = Fix::replacing(self.source(), span, name, name).filter(|_| is_plain)?;
                Some(fix.span.start as usize)
            })
            .collect();
        sort::by_number(&mut uses, |at| *at as u32);
        uses.dedup();
        let span = Span::new(*uses.first()?, uses.last()? + name.len());
        let mut replacement = self.text(span).to_owned();
        uses.iter().rev().for_each(|at| replacement.insert(at - span.start as usize, '$'));
        Some(Fix { title: format!("Write ${} throughout", clipped(name)), span, replacement })
    }

    /// Moves a definition above a call, where both stand outside every macro.
    pub(super) fn fix_moving_up(&self, line: OutputId, defined: &Macro) -> Option<Fix> {
        let At::Source(call) = self.output[line].at else { return None };
        let line_of = |row| self.source_line_of(At::Definition(row));
        let typed = |line: u32| self.source_lines[line as usize].typed;
        let (prototype, last) = (line_of(defined.lines.start), line_of(defined.lines.end - 1));
        let first = prototype - u32::from(self.source_lines[prototype as usize].is_prototype);
        if defined.defined_in.is_some() || defined.completed.is_none() || first <= call {
            return None;
        }
        let text = |from: u32, to: u32| self.source().get(from as usize..to as usize);
        let (start, end) = (typed(call).start, typed(last).end);
        let (gap, moved) = (typed(first - 1).end, typed(first).start);
        Some(Fix {
            title: "Move the definition up".to_owned(),
            span: Span::new(start as usize, end as usize),
            replacement: [text(moved, end)?, text(gap, moved)?, text(start, gap)?].concat(),
        })
    }
}
