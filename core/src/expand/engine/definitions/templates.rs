//! Lines parsed once, into the pieces that each expansion replaces.

use crate::expand::engine::budget::Budget;
use crate::expand::ids::DefinitionId;
use crate::expand::line::{Field, Line};
use crate::expand::names::{NameId, Names};
use crate::expand::record::Expansion;
use crate::expand::syntax::{Piece, PieceFinder, Scope};
use crate::id::{IdRange, IdVec};

crate::id::ids! {
    PieceId,
}

/// A line as GETLINE delivers it, with its operation looked up.
#[derive(Clone, Copy)]
pub struct InputLine {
    pub line: Line,
    pub operation: Option<NameId>,
}

#[derive(Clone, Copy, Default)]
pub struct Template {
    pieces: IdRange<PieceId>,
    /// As written, before substitution.
    pub operation: Option<NameId>,
    /// Whether substitution decides the operation, as in `&OP ALPHA`.
    pub is_dynamic: bool,
}

#[derive(Default)]
pub struct Templates {
    rows: IdVec<DefinitionId, Template>,
    /// Those of the rows, and then those of the line that was parsed last if it was not stored.
    pieces: IdVec<PieceId, Piece>,
    stored: IdRange<PieceId>,
}

impl Template {
    pub fn has_pieces(&self) -> bool {
        !self.pieces.is_empty()
    }
}

impl Templates {
    pub fn of_row(&self, row: DefinitionId) -> Template {
        self.rows[row]
    }

    pub fn pieces(&self, template: Template) -> &[Piece] {
        &self.pieces[template.pieces]
    }

    /// Unless it is stored, the template is good only until the next line is parsed.
    pub fn parse(
        &mut self,
        record: &Expansion,
        budget: &mut Budget,
        names: &mut Names,
        InputLine { line, operation }: InputLine,
        scope: Scope,
    ) -> Template {
        let first = self.stored.end;
        self.pieces.truncate(first);
        // Each name in the line is compared with each loop variable.
        budget.count(scope.loop_variables.len() * line.text.len() / 64);
        record.syntax().find_pieces(&mut PieceFinder {
            line: record.text(line.text),
            fields: line.fields,
            marks: record.marks(line.marks),
            scope,
            names,
            pieces: self.pieces.as_mut_vec(),
            depth: 0,
        });
        let deciding = match record.profile().arguments_reshape_lines {
            true => 0..line.fields.code_end(),
            false => line.fields.get(Field::Operation),
        };
        let is_dynamic =
            self.pieces.since(first).iter().any(|piece| deciding.contains(&piece.range().start));
        Template { pieces: self.pieces.ids_from(first), operation, is_dynamic }
    }

    /// For the next row of DEFTAB.
    pub fn store(&mut self, template: Template) {
        self.stored.end = self.stored.end.max(template.pieces.end);
        self.rows.push(template);
    }
}
