//! The parts of a line that substitution replaces, found once when the line is stored.

use super::scan;
use crate::expand::directive::Directive;
use crate::expand::limits;
use crate::expand::line::{Field, Fields, Mark, Origin};
use crate::expand::names::{NameId, Names};
use rustc_hash::FxHashMap;
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub struct Piece {
    start: u16,
    end: u16,
    pub kind: PieceKind,
}

#[derive(Clone, Copy, Debug)]
pub enum PieceKind {
    Value(Reference),
    /// A value that loses its quotes, since it becomes part of a name.
    Unquoted(Reference),
    /// One member of a list: `&LIST[2]`. The name ends one byte before the subscript starts.
    Item(Reference, Inner),
    /// How many members a list has: `%NITEMS(&LIST)` or `N'&LIST`.
    Count(Inner),
    /// How many characters a text has: `K'&NAME`.
    Length(Inner),
    /// What makes a label differ in each call: the `$` of `$LOOP`, or `&SYSNDX`.
    Unique,
    /// A sequence symbol in the label field, which is not generated.
    Anchor,
    /// A sequence symbol that a jump names.
    Target,
    /// Brackets nested past the limit. Substituting this is an error.
    TooDeep,
    /// A name and a bracket that nothing closes, as in `&LIST[2`. Substituting this is an error too.
    Unclosed,
    /// Text that only steers substitution, such as a joining operator.
    Nothing,
}

#[derive(Clone, Copy, Debug)]
pub enum Reference {
    Parameter(u16),
    Variable(NameId),
    /// The text itself: a list that an outer macro wrote into this definition, as in `(A,B)[&I]`.
    Literal,
    /// The call's positional arguments as a list, whose member 0 is its label.
    Operands,
}

/// Text within a piece that is substituted first: the `&I+1` of `&LIST[&I+1]`. In the list of
/// pieces, its own come straight after the one that holds it.
#[derive(Clone, Copy, Debug)]
pub struct Inner {
    start: u16,
    end: u16,
    pub pieces: u16,
}

/// Each parameter's position, by its name without `&`.
pub type Parameters = FxHashMap<NameId, u16>;

/// What names mean where a line stands.
pub struct Scope<'a> {
    /// None outside every macro.
    pub parameters: Option<&'a Parameters>,
    /// Within an inner definition, the parameters of each open one. They hide the outer ones.
    pub inner: &'a [Parameters],
    /// Whether some parameter was declared without `&`, so that plain words can be parameters.
    pub has_bare_parameters: bool,
    /// The variables of the loops around the line, outside every inner definition.
    pub loop_variables: &'a [NameId],
    /// Whether the line belongs to a definition that is still to be made, so that only parameters
    /// and loop variables are replaced now.
    pub deferred: bool,
    /// In an inner prototype, the name, which is substituted now: the `&NAME` of `&NAME MACRO &X`.
    pub inner_name: Range<usize>,
}

pub struct PieceFinder<'a> {
    pub line: &'a str,
    pub fields: Fields,
    /// What an outer expansion has already substituted in the line.
    pub marks: &'a [Mark],
    pub scope: Scope<'a>,
    pub names: &'a mut Names,
    pub pieces: &'a mut Vec<Piece>,
    /// How many pieces enclose the text being searched.
    pub depth: usize,
}

impl Piece {
    pub fn range(&self) -> Range<usize> {
        usize::from(self.start)..usize::from(self.end)
    }

    pub fn reads_operands(&self) -> bool {
        matches!(
            self.kind,
            PieceKind::Value(Reference::Operands) | PieceKind::Item(Reference::Operands, _)
        )
    }

    /// How DEFTAB shows the piece.
    pub fn mark(&self) -> Option<Mark> {
        let (origin, end) = match self.kind {
            PieceKind::Value(reference) | PieceKind::Unquoted(reference) => {
                (reference.origin(), self.end)
            }
            PieceKind::Item(Reference::Literal, _) => return None,
            PieceKind::Item(reference, subscript) => (reference.origin(), subscript.start - 1),
            PieceKind::Unique => (Origin::UniqueLabel, self.end),
            PieceKind::Anchor | PieceKind::Target => (Origin::Sequence, self.end),
            PieceKind::Count(_) | PieceKind::Length(_) => return None,
            PieceKind::Nothing | PieceKind::TooDeep | PieceKind::Unclosed => return None,
        };
        Some(Mark { start: self.start, end, origin })
    }
}

impl Reference {
    pub fn origin(self) -> Origin {
        match self {
            Reference::Parameter(index) => Origin::Argument(index),
            Reference::Variable(_) | Reference::Literal | Reference::Operands => Origin::Variable,
        }
    }
}

impl Inner {
    pub fn range(&self) -> Range<usize> {
        usize::from(self.start)..usize::from(self.end)
    }
}

impl PieceFinder<'_> {
    pub fn push(&mut self, range: Range<usize>, kind: PieceKind) {
        self.pieces.push(Piece { start: range.start as u16, end: range.end as u16, kind });
    }

    /// Pushes a piece, followed by those that `find_inner` finds within it.
    pub fn push_around(
        &mut self,
        range: Range<usize>,
        inner: Range<usize>,
        kind: impl FnOnce(Inner) -> PieceKind,
        find_inner: impl FnOnce(&mut Self),
    ) {
        let index = self.pieces.len();
        self.push(range, PieceKind::TooDeep);
        if self.depth == limits::NESTING {
            return;
        }
        self.depth += 1;
        find_inner(self);
        self.depth -= 1;
        let pieces = (self.pieces.len() - index - 1) as u16;
        self.pieces[index].kind =
            kind(Inner { start: inner.start as u16, end: inner.end as u16, pieces });
    }

    pub fn directive(&self) -> Option<Directive> {
        self.names.get(&self.line[self.fields.get(Field::Operation)])?.directive
    }

    /// The parameter or loop variable of this name, unless an inner definition hides it.
    pub fn reference(&self, name: &str) -> Option<Reference> {
        let id = self.names.find(name).filter(|id| !self.is_hidden(*id))?;
        if self.scope.loop_variables.contains(&id) {
            return Some(Reference::Variable(id));
        }
        self.scope.parameters?.get(&id).copied().map(Reference::Parameter)
    }

    pub fn is_inner_parameter(&self, name: &str) -> bool {
        self.names.find(name).is_some_and(|id| self.is_hidden(id))
    }

    fn is_hidden(&self, name: NameId) -> bool {
        self.scope.inner.iter().any(|inner| inner.contains_key(&name))
    }

    /// Where the name that starts at `from` ends. Text from an outer expansion never extends it.
    pub fn name_end(&self, from: usize, limit: usize) -> usize {
        let next = self.marks.partition_point(|mark| mark.range().start <= from);
        let limit = self.marks.get(next).map_or(limit, |mark| mark.range().start.min(limit));
        scan::name_end(&self.line[..limit], from)
    }

    /// The end of the outer expansion's text that covers `at`.
    pub fn substituted_until(&self, at: usize) -> Option<usize> {
        let before = self.marks.partition_point(|mark| mark.range().start <= at);
        Some(self.marks[..before].last()?.range().end).filter(|end| *end > at)
    }
}
