//! The file that the first of two passes writes and the second reads.

use super::{Header, Role, TableView};
use crate::expand::{At, CopiedId};
use crate::explain::expand::syntax::{segments, statement_tones};
use crate::explain::expand::{FoundRelatives, Moment};
use crate::trace::{Fact, Row, Target, Tone, cell};
use std::ops::Range;

pub struct Intermediate;

impl TableView for Intermediate {
    fn header(&self) -> Header {
        Header {
            id: "intermediate",
            role: Role::Intermediate,
            heading: "Intermediate file",
            variant: None,
            columns: &["Line", "Statement"],
            placeholder: "Pass 1 copies here every line that is not part of a definition.",
        }
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.record.intermediate.partition_point(|copied| copied.step <= moment.step)
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        Some(moment.record.intermediate.len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let row = |id: CopiedId| {
            let copied = record.intermediate[id];
            let source = &record.source_lines[copied.source_line as usize];
            let target = Target::Source { offset: source.span_of(None).start };
            let tones = statement_tones(record, &source.line);
            let statement = segments(record, &source.line, tones, &[], |_| target);
            Row {
                cells: vec![cell(id.number(), Tone::Muted), statement],
                target: Some(target),
                new: copied.step == moment.step,
                ..Row::default()
            }
        };
        window.map(CopiedId::new).map(row).collect()
    }

    /// The newest line in pass 1. In pass 2, the one read last, which may be a call under way.
    fn current_row(&self, moment: &Moment) -> Option<usize> {
        if !moment.is_in_second_pass() {
            return self.row_count(moment).checked_sub(1);
        }
        let (record, read) = (moment.record, moment.read()?);
        let at = record.chain(read.frame).last().map_or(read.at, |call| record.frame(call).at);
        moment.copy_of(at).map(CopiedId::index)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        let lines = &moment.record.source_lines;
        let mut rows = relatives.source.iter().filter_map(|span| {
            let after = lines.partition_point(|line| line.typed.start <= span.start);
            moment.copy_of(At::Source(after.checked_sub(1)? as u32)).map(CopiedId::index)
        });
        rows.find(|&row| row < self.row_count(moment))
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        vec![("Pass", if moment.is_in_second_pass() { "2" } else { "1" }.to_owned())]
    }
}
