//! The expansion-time variables and sequencing symbols of each macro, found in its stored lines.
//! Dhamdhere's style numbers them.

use super::Item;
use super::pieces::{Piece, definition_pieces};
use crate::expand::{DefinitionId, Directive, Expansion, Field, Macro, MacroId, Origin};
use crate::id::IdVec;
use crate::sort;
use crate::text::Span;
use crate::trace::Target;
use rustc_hash::FxHashMap;

/// What one macro declares, and where its entries start in the tables that all macros share.
pub struct Declared {
    pub variables: Symbols,
    pub sequences: Symbols,
    pub keywords: usize,
    pub keywords_before: usize,
    pub sequences_before: usize,
}

/// The names of one kind, in order of first mention.
#[derive(Default)]
pub struct Symbols {
    pub list: Vec<Symbol>,
    by_name: FxHashMap<String, usize>,
}

pub struct Symbol {
    /// With its sign.
    pub name: Span,
    /// Where it is first mentioned.
    pub target: Target,
    pub step: u32,
    /// The line that a sequencing symbol marks.
    pub marks: Option<DefinitionId>,
}

impl Declared {
    /// One for each macro of the whole run.
    pub fn all(record: &Expansion) -> IdVec<MacroId, Self> {
        let mut all = IdVec::default();
        for owner in &record.macros {
            let declared = Self::of(record, owner, all.last());
            all.push(declared);
        }
        all
    }

    fn of(record: &Expansion, owner: &Macro, previous: Option<&Self>) -> Self {
        let (mut variables, mut sequences) = (Symbols::default(), Symbols::default());
        for row in owner.body().iter().filter(|&row| !is_inner(record, row)) {
            let stored = &record.definitions[row];
            for (piece, target) in mentions(record, row) {
                let name = stored.line.text.part(piece.range);
                let symbol = Symbol { name, target, step: stored.step, marks: None };
                match piece.origin {
                    Origin::Variable => variables.enter(record, symbol),
                    Origin::Sequence => sequences.enter(record, symbol),
                    _ => {}
                }
            }
        }
        for sequence in &owner.sequences {
            if let Some(index) = sequences.find(record.text(sequence.name)) {
                sequences.list[index].marks = Some(sequence.row);
            }
        }
        Self {
            variables,
            sequences,
            keywords: owner.parameters.iter().filter(|each| each.default.is_some()).count(),
            keywords_before: previous.map_or(0, |it| it.keywords_before + it.keywords),
            sequences_before: previous
                .map_or(0, |it| it.sequences_before + it.sequences.list.len()),
        }
    }
}

impl Symbols {
    fn enter(&mut self, record: &Expansion, symbol: Symbol) {
        let (name, next) = (bare(record.text(symbol.name)), self.list.len());
        if !name.is_empty() && *self.by_name.entry(name.to_uppercase()).or_insert(next) == next {
            self.list.push(symbol);
        }
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.by_name.get(&bare(name).to_uppercase()).copied()
    }

    /// Those that have been mentioned once this step is done.
    pub fn at(&self, step: u32) -> &[Symbol] {
        &self.list[..self.list.partition_point(|symbol| symbol.step <= step)]
    }

    /// The first that this step mentions for the first time.
    pub fn new_at(&self, step: u32) -> Option<usize> {
        let index = self.list.partition_point(|symbol| symbol.step < step);
        (self.list.get(index)?.step == step).then_some(index)
    }
}

/// A name without the sign that says what kind it is.
pub fn bare(name: &str) -> &str {
    name.trim_start_matches(['&', '.'])
}

/// The names in an inner definition are not the outer macro's.
pub fn is_inner(record: &Expansion, row: DefinitionId) -> bool {
    let level = |row: DefinitionId| record.definitions[row].level;
    level(row) > 1 || row.previous().is_some_and(|above| level(above) > 1)
}

/// A row's pieces, and with them the variables that it sets or declares, left to right.
pub fn mentions(record: &Expansion, row: DefinitionId) -> Vec<(Piece, Target)> {
    let line = &record.definitions[row].line;
    let text = record.text(line.text);
    let marked = definition_pieces(record, row).into_iter().zip(0..);
    let mut found: Vec<_> = marked
        .map(|(found, piece)| (found, Item::DefinitionPiece { row, piece }.target()))
        .collect();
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
            found.push((piece, Item::Definition { row }.target()));
        }
    }
    sort::by_number(&mut found, |(piece, _)| piece.range.start as u32);
    found
}
