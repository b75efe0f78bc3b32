//! Following a variable between the line that sets it and the output.

use super::search::Search;
use crate::expand::{Assignment, AssignmentId, Origin, OutputId};
use crate::explain::expand::item::{Item, assignment_row};
use crate::explain::expand::pieces::output_pieces;
use crate::explain::expand::record;
use crate::explain::expand::words::{shown, word_of};
use crate::id::IdRange;
use crate::text::clipped;

/// How far past a `SET` its uses are looked for, in lines of output.
const USES_SEARCHED: usize = 500;

impl Search<'_> {
    pub(super) fn assignment(&mut self, row: AssignmentId) {
        let record = self.record;
        let set = &record.assignments[row];
        self.found.assignments.add(row);
        self.found.step = Some(set.step);
        let Some(read) = record.read_at(set.step) else { return };
        self.light_line(read.at);
        let end =
            set.owner.map_or(record.output.next_id(), |owner| self.record.output_of(owner).end);
        let start = OutputId::new(record.sizes_at(set.step).output);
        for line in IdRange::new(start, end).iter().take(USES_SEARCHED) {
            for (piece, _) in self.assignments_behind(line).into_iter().filter(|used| used.1 == row)
            {
                self.found.output.add(line);
                self.found.pieces.push(Item::OutputPiece { line, piece });
            }
        }
        self.found.sentence = format!(
            "{} made {} {} at {}.",
            word_of(record, set.step),
            clipped(record.text(set.name)),
            shown(record.text(set.value)),
            self.moment.spot(read.at)
        );
    }

    /// The variables in a line of output, each as its piece and the row that gave it its value.
    pub(super) fn assignments_behind(&self, line: OutputId) -> Vec<(u32, AssignmentId)> {
        let record = self.record;
        let written = &record.output[line];
        let (pieces, _) = output_pieces(record, line);
        if !pieces.iter().any(|piece| piece.origin == Origin::Variable) {
            return Vec::new();
        }
        let in_sight = [written.frame, None].map(|owner| record.variables_at(written.step, owner));
        let stored = self.moment.made_from(written.at, &pieces);
        let (text, typed) = (record.text(written.line.text), record::written(record, written.at));
        let (typed, capitals) = (record.text(typed.text), record.text(typed.text).to_uppercase());
        let variables =
            pieces.iter().zip(0..).filter(|(piece, _)| piece.origin == Origin::Variable);
        let behind = variables.filter_map(|(piece, index)| {
            let is_behind = |set: &&&Assignment| {
                let name = record.text(set.name);
                match &stored {
                    Some(parts) => name.eq_ignore_ascii_case(&typed[parts[index as usize].clone()]),
                    // Outside the macros there is no stored line to name the variable, so take one
                    // that has this value and is named somewhere in the line.
                    None => {
                        record.text(set.value) == &text[piece.range.clone()]
                            && capitals.contains(&name.to_uppercase())
                    }
                }
            };
            let set = in_sight
                .iter()
                .flatten()
                .filter(is_behind)
                .max_by_key(|set| (set.owner, set.step))?;
            Some((index, assignment_row(record, set)))
        });
        behind.collect()
    }
}
