//! The number that a style gives to a stored line: its row, or its first byte in the string pool.

use super::Moment;
use super::pieces::is_prototype;
use crate::expand::{DefinitionId, Expansion, Origin};

/// In the pool, a parameter is a marker and a number.
const PARAMETER_BYTES: usize = 2;

impl Moment<'_> {
    /// The number shown for a row of the record's `definitions`. Where a style stores no
    /// prototype, that row has the number of the body's first line.
    pub fn definition_number(&self, row: DefinitionId) -> usize {
        self.style.number(match self.conventions().has_string_pool {
            true => self.pool_offset(row),
            false => self.shown_row(row),
        })
    }

    /// How many of the record's rows before this one the style shows.
    pub(super) fn shown_row(&self, row: DefinitionId) -> usize {
        let before = self.record.definitions.prefix(row.index()).last();
        let hidden = before
            .filter(|_| !self.conventions().stores_prototype)
            .map_or(0, |last| last.owner.index() + 1);
        row.index().saturating_sub(hidden)
    }

    /// How many bytes of the pool come before a row of the record's `definitions`.
    pub(super) fn pool_offset(&self, row: DefinitionId) -> usize {
        let offsets = self.lookups.pool_offsets.get_or_init(|| {
            let ends = self.record.definitions.ids().iter().scan(0, |end, row| {
                *end += bytes_of(self.record, row);
                Some(*end)
            });
            [0].into_iter().chain(ends).collect()
        });
        offsets[row.index()]
    }

    pub(super) fn pool_size(&self) -> usize {
        self.pool_offset(DefinitionId::new(self.sizes.definitions))
    }
}

/// Whether the row is the `MEND` that ends its macro.
pub(super) fn is_closing(record: &Expansion, row: DefinitionId) -> bool {
    record.definitions[row].level == 0
}

fn bytes_of(record: &Expansion, row: DefinitionId) -> usize {
    let line = &record.definitions[row].line;
    if is_prototype(record, row) {
        return 0;
    } else if is_closing(record, row) {
        return 1;
    }
    let marks = record.marks(line.marks).iter();
    let parameters = marks.filter(|mark| matches!(mark.origin, Origin::Argument(_)));
    parameters.fold(line.text.len() + 1, |bytes, mark| {
        (bytes + PARAMETER_BYTES).saturating_sub(mark.range().len())
    })
}
