//! Lays the source out in columns, and proves by expanding the result that it means the same.

use crate::expand::{Expansion, Field, SourceLine};
use crate::text::Span;
use unicode_width::UnicodeWidthStr;

/// A change within one line, so that whatever is attached to lines stays with them.
#[derive(Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// Why a program is left as it is.
#[derive(Debug, PartialEq, Eq)]
pub enum Untidy {
    /// Its expansion did not end, so there is nothing to compare with.
    CutShort,
    /// It would be read in another way, first on this line if one is to blame.
    WouldChange(Option<u32>),
}

/// `expand` reads a text with the options that made `record`.
pub fn tidy(record: &Expansion, expand: impl Fn(&str) -> Expansion) -> Result<Vec<Edit>, Untidy> {
    if record.cut_short {
        return Err(Untidy::CutShort);
    }
    let columns = Columns::of(record);
    let (mut edits, mut text, mut done) = (Vec::new(), String::new(), 0);
    for source in &record.source_lines {
        let line = columns.lay_out(record, source);
        text.extend([&record.source()[done..source.typed.start as usize], &line]);
        done = source.typed.end as usize;
        edits.extend(difference(source.typed, record.text(source.typed), &line));
    }
    if edits.is_empty() {
        return Ok(edits);
    }
    let tidied = expand(&(text + &record.source()[done..]));
    let mut pairs = record.source_lines.iter().zip(&tidied.source_lines);
    let misread = pairs.position(|(old, new)| code(record, old) != code(&tidied, new));
    let is_same = misread.is_none()
        && tidied.notation == record.notation
        && statements(&tidied).eq(statements(record));
    if is_same { Ok(edits) } else { Err(Untidy::WouldChange(misread.map(|line| line as u32))) }
}

fn code<'a>(record: &'a Expansion, source: &SourceLine) -> [&'a str; 3] {
    [Field::Label, Field::Operation, Field::Operand].map(|field| record.field(&source.line, field))
}

fn statements(record: &Expansion) -> impl Iterator<Item = [&str; 3]> {
    record.statements().map(|each| [each.label, each.operation, each.operand])
}

/// Where each field starts.
struct Columns([usize; 4]);

impl Columns {
    /// Eight columns for a label and for an operation, or up to twelve if the program needs them.
    fn of(record: &Expansion) -> Self {
        let room = |field| {
            let lines = record.source_lines.iter();
            let needs = lines.map(|source| record.field(&source.line, field).width() + 1);
            needs.filter(|need| *need <= 12).fold(8, usize::max)
        };
        let operation = room(Field::Label);
        let operand = operation + room(Field::Operation);
        Self([0, operation, operand, operand + 16])
    }

    fn lay_out(&self, record: &Expansion, source: &SourceLine) -> String {
        let (read, typed) = (record.text(source.line.text), record.text(source.typed));
        let fields = Field::ALL.map(|field| record.field(&source.line, field));
        let letters = |text| str::chars(text).filter(|letter| !letter.is_whitespace());
        if !fields.into_iter().flat_map(letters).eq(letters(read)) {
            // Something lies outside every field, and must not be lost.
            return read.into();
        }
        if read.strip_prefix(';').map(str::trim) == Some(typed.trim()) {
            // It was prose, which the expander made a comment.
            return format!("{} {}", record.notation.profile().comment_mark, typed.trim());
        }
        let mut columns = self.0;
        if source.line.fields.code_end() == 0 {
            // A comment line goes to the margin, to the operations or under the remarks.
            let indentation =
                read[..source.line.fields.get(Field::Remark).start].replace('\t', "        ");
            columns[3] = match indentation.len() {
                0..4 => 0,
                width if width <= columns[2] => columns[1],
                _ => columns[3],
            };
        }
        let mut gaps = [0, 1, 1, 2];
        let operation_end = source.line.fields.get(Field::Operation).end;
        if source.line.fields.has(Field::Operation) && read[operation_end..].starts_with(',') {
            // It goes on with the list of the line above, so its first word is no operation.
            (columns[2], gaps[2]) = (0, 0);
        }
        let mut line = String::new();
        for ((field, column), gap) in fields.into_iter().zip(columns).zip(gaps) {
            if !field.is_empty() {
                let least = if line.is_empty() { 0 } else { gap };
                line += &" ".repeat(column.saturating_sub(line.width()).max(least));
                line += field;
            }
        }
        line
    }
}

/// Leaves out what both start and end with, so that a cursor there stays put.
fn difference(span: Span, old: &str, new: &str) -> Option<Edit> {
    fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs.take_while(|(one, other)| one == other).map(|(one, _)| one.len_utf8()).sum()
    }
    let start = shared(old.chars().zip(new.chars()));
    let end = shared(old[start..].chars().rev().zip(new[start..].chars().rev()));
    (old != new).then(|| Edit {
        span: span.part(start..old.len() - end),
        text: new[start..new.len() - end].into(),
    })
}
