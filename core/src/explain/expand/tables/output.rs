//! The expanded program, as far as it has been written.

use super::{Header, Role, TableView};
use crate::expand::OutputId;
use crate::explain::expand::pieces::output_pieces;
use crate::explain::expand::syntax::{segments, statement_tones};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Row, Tone, cell};
use std::ops::Range;

pub struct Output;

impl TableView for Output {
    fn header(&self) -> Header {
        Header {
            id: "output",
            role: Role::Output,
            heading: "Expanded output",
            variant: None,
            columns: &["Line", "Statement"],
            placeholder: "Nothing has been written yet.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.sizes.output
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        window.map(|index| output_row(moment, OutputId::new(index))).collect()
    }

    /// The newest line, so that the end stays in view after a jump.
    fn current_row(&self, moment: &Moment) -> Option<usize> {
        moment.sizes.output.checked_sub(1)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        relatives.output.latest_run(moment.sizes.output)
    }
}

pub(in crate::explain::expand) fn output_row(moment: &Moment, line: OutputId) -> Row {
    let record = moment.record;
    let written = &record.output[line];
    let tones = match written.is_statement() {
        true => statement_tones(record, &written.line),
        false => [Tone::Comment; 4],
    };
    let (pieces, _) = output_pieces(record, line);
    let target = |piece| Item::OutputPiece { line, piece }.target();
    let statement = segments(record, &written.line, tones, &pieces, target);
    Row {
        cells: vec![cell(line.number(), Tone::Muted), statement],
        target: Some(Item::Output { line }.target()),
        new: written.step == moment.step,
        depth: written.frame.map_or(0, |frame| record.frame(frame).depth),
        ..Row::default()
    }
}
