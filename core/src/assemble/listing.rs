//! The assembly listing: every output line and every pooled literal, beside its address and code.

use super::assembly::{Assembly, Row, RowKind};
use crate::expand::{Expansion, Field, OutputId};
use std::fmt;

#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub expansion: &'a Expansion,
    pub assembly: &'a Assembly,
}

pub struct ListingRow<'a> {
    /// The output line that it shows. For a literal, the one that first uses it.
    pub line: OutputId,
    /// Absent for a comment.
    pub row: Option<&'a Row>,
    /// The address, or the value of an `EQU`.
    pub location: Option<u32>,
    pub code: &'a [u8],
    /// Label, operation, operand and remark. A comment line is all remark.
    pub fields: [&'a str; 4],
}

const BYTES_IN_A_LINE: usize = 6;

impl<'a> Listing<'a> {
    pub fn count(&self) -> usize {
        self.expansion.output.len() + self.assembly.literals.len()
    }

    /// `index` is less than [`count`](Self::count).
    pub fn row(&self, index: usize) -> ListingRow<'a> {
        let Self { expansion, assembly } = *self;
        let above = self.literals_while(|literal| self.index_of_literal(literal) < index);
        let literal =
            assembly.literals.get(above).filter(|_| self.index_of_literal(above) == index);
        let (line, row, fields) = if let Some(literal) = literal {
            (literal.line, assembly.rows.get(literal.row as usize), ["*", &literal.text, "", ""])
        } else {
            let line = OutputId::new(index - above);
            let output = &expansion.output[line];
            let fields = if output.is_statement() {
                Field::ALL.map(|field| expansion.field(&output.line, field))
            } else {
                ["", "", "", expansion.text(output.line.text).trim_end()]
            };

            (line, assembly.row_of_line(line), fields)
        };
        let location = row.and_then(|row| match row.kind {
            RowKind::Directive => None,
            RowKind::Equate(value) => Some(value as u32 & 0xFF_FFFF),
            _ => Some(row.address),
        });
        ListingRow { line, row, location, code: row.map_or(&[], |row| assembly.code(row)), fields }
    }

    /// Where this output line is listed.
    pub fn index_of_line(&self, line: OutputId) -> usize {
        line.index() + self.literals_while(|literal| self.pool_line(literal) < line)
    }

    /// Where this row of the assembly is listed.
    pub fn index_of_row(&self, row: &Row) -> usize {
        match row.kind {
            RowKind::Literal(literal) => self.index_of_literal(literal as usize),
            _ => self.index_of_line(row.line),
        }
    }

    fn index_of_literal(&self, literal: usize) -> usize {
        self.pool_line(literal).index() + 1 + literal
    }

    fn pool_line(&self, literal: usize) -> OutputId {
        self.assembly.rows[self.assembly.literals[literal].row as usize].line
    }

    /// How many literals, from the first on, pass the test.
    fn literals_while(&self, test: impl Fn(usize) -> bool) -> usize {
        let Assembly { literals, rows, .. } = self.assembly;
        literals.partition_point(|literal| {
            matches!(rows[literal.row as usize].kind, RowKind::Literal(index) if test(index as usize))
        })
    }
}

impl fmt::Display for Listing<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for index in 0..self.count() {
            let ListingRow { row, location, code, fields, .. } = self.row(index);
            let [label, operation, operand, remark] = fields;
            let location = location.map(|value| format!("{value:04X}")).unwrap_or_default();
            let mut code = code.chunks(BYTES_IN_A_LINE).map(crate::object::hexadecimal);
            let statement = match row {
                Some(_) => format!("{label:8} {operation:7} {operand:15} {remark}"),
                None => remark.to_owned(),
            };
            let line =
                format!("{location:>6}  {:12}  {statement}", code.next().unwrap_or_default());
            writeln!(out, "{}", line.trim_end())?;
            code.try_for_each(|more| writeln!(out, "{:8}{more}", ""))?;
        }
        Ok(())
    }
}
