//! The table of definitions, and Beck's form of it.

use super::{Header, Role, TableView, first_where, stored};
use crate::expand::{At, DefinitionId, Event, Macro};
use crate::explain::expand::pieces::is_prototype;
use crate::explain::expand::{FoundRelatives, Item, Moment, branches};
use crate::trace::{Fact, Row, Segment, Tone, cell};
use std::ops::Range;

pub struct Definitions {
    pub header: Header,
    /// The stored form of each of these rows of the record.
    pub statements: fn(&Moment, &[DefinitionId]) -> Vec<Vec<Segment>>,
    pub facts: fn(&Moment) -> Vec<Fact>,
}

pub static DEFTAB: Definitions = Definitions {
    header: header("deftab", "DEFTAB", &["Line", "Statement"]),
    statements: stored::by_position,
    facts: |moment| vec![level(moment)],
};

pub const fn header(
    id: &'static str,
    heading: &'static str,
    columns: &'static [&'static str],
) -> Header {
    let placeholder = "Definitions are stored here as they are read.";
    Header::new(id, Role::Definitions, heading, columns, placeholder)
}

pub fn level(moment: &Moment) -> Fact {
    (moment.vocabulary().level, moment.record.level_at(moment.step).to_string())
}

/// The place that the innermost call has reached, under a book's name for it.
pub fn pointer(moment: &Moment, name: &'static str) -> Fact {
    let number = moment.stack.first().map(|frame| moment.definition_number(frame.pointer));
    (name, number.map_or("none".into(), |number| number.to_string()))
}

/// The reverse of `shown_row`.
fn recorded_row(moment: &Moment, shown: usize) -> DefinitionId {
    let is_past = |row| moment.shown_row(DefinitionId::new(row + 1)) > shown;
    DefinitionId::new(first_where(moment.sizes.definitions, is_past))
}

impl TableView for Definitions {
    fn header(&self) -> Header {
        self.header
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.shown_row(DefinitionId::new(moment.sizes.definitions))
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let record = moment.record;
        let rows: Vec<_> = window.map(|shown| recorded_row(moment, shown)).collect();
        let (Some(&first), Some(&last)) = (rows.first(), rows.last()) else { return Vec::new() };
        let in_view = |called: &Macro| called.lines.start <= last && first < called.lines.end;
        let mut decisions = moment.decisions_in(in_view);
        decisions.retain(|made| {
            made.at <= At::Definition(last) && At::Definition(first) <= branches::last_line(made)
        });
        let row = |(statement, &row): (Vec<Segment>, &DefinitionId)| {
            let at = At::Definition(row);
            let decided = decisions.iter().find(|decision| decision.at == at);
            Row {
                cells: vec![cell(moment.definition_number(row), Tone::Muted), statement],
                target: Some(Item::Definition { row }.target()),
                new: record.definitions[row].step == moment.step,
                skipped: decisions.iter().any(|made| branches::skipped_by(made).contains(&at)),
                // The pane is narrow, and the source shows the condition with its values.
                note: decided.copied().and_then(branches::value).map(|value| value.to_string()),
                ..Row::default()
            }
        };
        (self.statements)(moment, &rows).into_iter().zip(&rows).map(row).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        let row = match moment.event {
            Event::Store(row)
                if is_prototype(moment.record, row) && !moment.conventions().stores_prototype =>
            {
                return None;
            }
            Event::Store(row) => row,
            _ => moment.stack.first()?.pointer,
        };
        Some(moment.shown_row(row)).filter(|&shown| shown < self.row_count(moment))
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        let row = relatives.definitions.foremost(moment.sizes.definitions)?;
        Some(moment.shown_row(DefinitionId::new(row)))
            .filter(|&shown| shown < self.row_count(moment))
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        (self.facts)(moment)
    }
}
