//! Following a variable between its `SET` and the output.

use super::{Search, Target, assignment_row};
use crate::expand::Origin;
use crate::explain::pieces::output_pieces;
use crate::explain::references::made_from;
use crate::explain::sentence::{place, shown};
use crate::text::clipped;

/// How far past a `SET` its uses are looked for, in lines of output.
const USES_SEARCHED: usize = 500;

impl Search<'_> {
    pub(super) fn assignment(&mut self, row: usize) {
        let record = self.record;
        let set = &record.assignments[row];
        self.found.assignments.add(row);
        self.found.step = Some(set.step);
        let Some(read) = record.read_at(set.step) else { return };
        self.light_line(read.at);
        let end = set.owner.map_or(record.output.len(), |owner| self.output_of(owner).end);
        for line in (record.sizes_at(set.step).output as u32..end as u32).take(USES_SEARCHED) {
            for (piece, _) in self.assignments_behind(line).into_iter().filter(|used| used.1 == row)
            {
                self.found.output.add(line as usize);
                self.found.pieces.push(Target::OutputPiece { line, piece });
            }
        }
        self.found.sentence = format!(
            "SET made {} {} at {}.",
            clipped(record.text(set.name)),
            shown(record.text(set.value)),
            place(read.at)
        );
    }

    /// The variables in a line of output, each as its piece and the row that gave it its value.
    pub(super) fn assignments_behind(&self, line: u32) -> Vec<(u32, usize)> {
        let record = self.record;
        let written = &record.output[line as usize];
        let (pieces, _) = output_pieces(record, line);
        if !pieces.iter().any(|piece| piece.origin == Origin::Variable) {
            return Vec::new();
        }
        let in_sight = [written.frame, None].map(|owner| record.variables_at(written.step, owner));
        let names = made_from(record, written.at, &pieces).unwrap_or_default();
        let behind = names.iter().zip(0..).filter_map(|(name, piece)| {
            let mut sets = in_sight.iter().flatten();
            let set = sets.find(|set| record.text(set.name).eq_ignore_ascii_case(name))?;
            Some((piece, assignment_row(record, set)))
        });
        behind.collect()
    }
}
