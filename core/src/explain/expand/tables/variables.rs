//! The macro-time variables in sight: the innermost call's own, then the shared ones.

use super::{Header, ROOM_SAMPLE, Role, TableView};
use crate::expand::{Assignment, Event, Expansion};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Row, Tone, cell};
use rustc_hash::FxHashSet;
use std::ops::Range;

pub struct Variables;

impl TableView for Variables {
    fn header(&self) -> Header {
        Header {
            id: "variables",
            role: Role::Variables,
            heading: "Variables",
            variant: None,
            columns: &["Name", "Value"],
            placeholder: "No variable is set here.",
        }
    }

    fn is_used(&self, record: &Expansion) -> bool {
        !record.assignments.is_empty()
    }

    fn row_count(&self, moment: &Moment) -> usize {
        in_sight(moment).len()
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        let record = moment.record;
        let names = record.assignments.iter().take(ROOM_SAMPLE).map(|set| record.text(set.name));
        Some(names.collect::<FxHashSet<_>>().len())
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        in_sight(moment)[window].iter().map(|set| row(moment, set)).collect()
    }

    fn current_row(&self, moment: &Moment) -> Option<usize> {
        let Event::Set(_) = moment.event else { return None };
        in_sight(moment).iter().position(|set| set.step == moment.step)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        let record = moment.record;
        let related =
            |set: &Assignment| relatives.includes(record, Item::assignment(record, set).target());
        in_sight(moment).iter().position(related)
    }
}

pub fn row(moment: &Moment, set: &Assignment) -> Row {
    let record = moment.record;
    Row {
        cells: vec![
            cell(record.text(set.name), Tone::Variable),
            cell(record.text(set.value), Tone::Plain),
        ],
        target: Some(Item::assignment(record, set).target()),
        new: set.step == moment.step,
        note: set.owner.is_none().then(|| "shared".to_owned()),
        ..Row::default()
    }
}

pub fn in_sight<'m>(moment: &'m Moment) -> &'m [Assignment] {
    moment.variables.get_or_init(|| {
        let owners = moment.top().map(Some).into_iter().chain([None]);
        owners.flat_map(|owner| moment.record.variables_at(moment.step, owner)).copied().collect()
    })
}
