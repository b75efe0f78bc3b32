//! Where a line stands in the input that is being read.

use crate::expand::ids::DefinitionId;

crate::id::ids! {
    /// Within a call, a row of DEFTAB. Outside, a line of the source or, in the second of two
    /// passes, of the intermediate file.
    Position,
}

impl From<DefinitionId> for Position {
    fn from(row: DefinitionId) -> Self {
        Self::new(row.index())
    }
}
