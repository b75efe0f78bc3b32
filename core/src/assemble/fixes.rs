//! Edits to the source that mend a fault in an output line.

use super::fault::Remedy;
use crate::diagnostic::Fix;
use crate::expand::{At, Expansion, Field, Macro};
use crate::sort;
use crate::text::{Span, clipped};

/// Edits the line if the field stands there as it came out, and else the call that passed `old`.
pub fn replace(source: &Expansion, line: u32, field: Field, old: &str, new: &str) -> Option<Fix> {
    let row = &source.output[line as usize];
    let written = source.place(row.at, None, Some(field)).span;
    if source.text(written) == source.field(&row.line, field) {
        return Fix::replacing(source.source(), written, old, new);
    }
    let frame = row.frame?;
    source.arguments(frame).iter().find(|each| source.text(each.value) == old)?;
    let call = source.place(source.frame(frame).at, None, Some(Field::Operand)).span;
    Fix::replacing(source.source(), call, old, new)
}

/// Puts `mark` before a name in a field as it was typed, whatever the rest of the field became.
pub fn prefix(source: &Expansion, at: At, field: Field, mark: char, name: &str) -> Option<Fix> {
    let written = source.place(at, None, Some(field)).span;
    Fix::replacing(source.source(), written, name, &format!("{mark}{name}"))
}

pub(super) fn remedy(source: &Expansion, line: u32, remedy: Remedy) -> Option<Fix> {
    let statement = source.statement(line)?;
    let (field, old, new) = match remedy {
        Remedy::Extend => {
            (Field::Operation, statement.operation, format!("+{}", statement.operation))
        }
        Remedy::Literal => {
            let number: i32 = statement.operand.strip_prefix('#')?.parse().ok()?;
            (Field::Operand, statement.operand, format!("={number}"))
        }
        Remedy::Byte(byte) => (Field::Operand, statement.operand, format!("=X'{byte:02X}'")),
    };
    replace(source, line, field, old, &new)
}

/// Puts `$` before every use of a label in the macro that wrote the line.
pub fn make_unique(source: &Expansion, line: u32, name: &str) -> Option<Fix> {
    let defined = source.macro_of(source.output[line as usize].frame?);
    let rows = defined.lines.start + 1..defined.lines.end;
    let fields = rows.flat_map(|row| [Field::Label, Field::Operand].map(|field| (row, field)));
    let mut uses: Vec<_> = fields
        .filter_map(|(row, field)| {
            let span = source.place(At::Definition(row), None, Some(field)).span;
            let is_plain = !source.text(span).contains(['\'', '"']);
            let fix = Fix::replacing(source.source(), span, name, name).filter(|_| is_plain)?;
            Some(fix.span.start as usize)
        })
        .collect();
    sort::by_number(&mut uses, |at| *at as u32);
    uses.dedup();
    let span = Span::new(*uses.first()?, uses.last()? + name.len());
    let mut replacement = source.text(span).to_owned();
    uses.iter().rev().for_each(|at| replacement.insert(at - span.start as usize, '$'));
    Some(Fix { title: format!("Write ${} throughout", clipped(name)), span, replacement })
}

/// Moves a definition above a call, where both stand outside every macro.
pub fn move_up(source: &Expansion, line: u32, defined: &Macro) -> Option<Fix> {
    let At::Source(call) = source.output[line as usize].at else { return None };
    let line_of = |row| source.source_line_of(At::Definition(row));
    let typed = |line: u32| source.source_lines[line as usize].typed;
    let (prototype, last) = (line_of(defined.lines.start), line_of(defined.lines.end - 1));
    let first = prototype - u32::from(source.source_lines[prototype as usize].is_prototype);
    if defined.defined_in.is_some() || defined.completed.is_none() || first <= call {
        return None;
    }
    let text = |from: u32, to: u32| source.source().get(from as usize..to as usize);
    let (start, end) = (typed(call).start, typed(last).end);
    let (gap, moved) = (typed(first - 1).end, typed(first).start);
    Some(Fix {
        title: "Move the definition up".to_owned(),
        span: Span::new(start as usize, end as usize),
        replacement: [text(moved, end)?, text(gap, moved)?, text(start, gap)?].concat(),
    })
}
