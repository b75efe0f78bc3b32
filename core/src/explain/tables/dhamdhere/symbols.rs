//! The expansion-time variables and sequencing symbols of a macro, found in its stored lines.

use crate::expand::{Directive, Expansion, Field, Macro, Origin};
use crate::explain::Target;
use crate::explain::pieces::{Piece, definition_pieces};
use crate::explain::tables::parameters::bare;
use crate::sort;
use rustc_hash::FxHashMap;

/// The names of one kind, in order of first mention.
#[derive(Default)]
pub struct Symbols<'a> {
    pub list: Vec<Symbol<'a>>,
    by_name: FxHashMap<String, usize>,
}

pub struct Symbol<'a> {
    pub name: &'a str,
    /// Where it is first mentioned.
    pub target: Target,
    pub step: u32,
}

impl<'a> Symbols<'a> {
    /// Those of this origin that the rows before `stored` mention.
    pub fn of(record: &'a Expansion, owner: &Macro, origin: Origin, stored: usize) -> Self {
        let mut found = Self::default();
        for row in owner.lines.start + 1..owner.lines.end.min(stored as u32) {
            let line = &record.definitions[row as usize];
            let marks = record.marks(line.line.marks);
            let is_absent = origin == Origin::Sequence && marks.iter().all(|m| m.origin != origin);
            if is_absent || is_inner(record, row) {
                continue;
            }
            for (piece, target) in mentions(record, row) {
                let name = bare(&record.text(line.line.text)[piece.range]);
                if piece.origin == origin && !name.is_empty() && found.find(name).is_none() {
                    found.by_name.insert(name.to_uppercase(), found.list.len());
                    found.list.push(Symbol { name, target, step: line.step });
                }
            }
        }
        found
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.by_name.get(&bare(name).to_uppercase()).copied()
    }
}

/// The names in an inner definition are not the outer macro's.
pub fn is_inner(record: &Expansion, row: u32) -> bool {
    let level = |row: u32| record.definitions[row as usize].level;
    level(row) > 1 || row.checked_sub(1).is_some_and(|above| level(above) > 1)
}

/// A row's pieces, and with them the variables that it sets or declares, left to right.
pub fn mentions(record: &Expansion, row: u32) -> Vec<(Piece, Target)> {
    let line = &record.definitions[row as usize].line;
    let text = record.text(line.text);
    let marked = definition_pieces(record, row).into_iter().zip(0..);
    let mut found: Vec<_> =
        marked.map(|(found, piece)| (found, Target::DefinitionPiece { row, piece })).collect();
    let field = match record.notation.profile().directive(record.field(line, Field::Operation)) {
        Some(Directive::Set(_)) => line.fields.get(Field::Label),
        Some(Directive::Local(_) | Directive::Global(_) | Directive::Each) => {
            line.fields.get(Field::Operand)
        }
        _ => return found,
    };
    let marked = found.len();
    for (offset, _) in text[field.clone()].match_indices('&') {
        let start = field.start + offset;
        let name = text[start + 1..field.end].bytes();
        let length = name.take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        let next = found[..marked].partition_point(|(piece, _)| piece.range.end <= start);
        if found[..marked].get(next).is_none_or(|(piece, _)| piece.range.start > start + length) {
            let piece = Piece { range: start..start + 1 + length, origin: Origin::Variable };
            found.push((piece, Target::Definition { row }));
        }
    }
    sort::by_number(&mut found, |(piece, _)| piece.range.start as u32);
    found
}
