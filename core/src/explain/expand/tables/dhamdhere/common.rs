//! The tables that all macros share, each macro's entries after those of the one before.

use crate::expand::{Event, Field};
use crate::explain::expand::declared::{Declared, bare};
use crate::explain::expand::tables::simple::{EMPTY, SimpleTable, coloured, no_facts, number};
use crate::explain::expand::tables::{Header, ROOM_SAMPLE, Role, parameters};
use crate::explain::expand::{Item, Moment};
use crate::trace::{Row, Tone, cell};
use std::ops::Range;

pub static KPDTAB: SimpleTable = SimpleTable {
    header: Header::new("kpdtab", Role::Attributes, "KPDTAB", &["#", "Name", "Default"], EMPTY),
    count: |moment| newest(moment).map_or(0, |it| it.keywords_before + it.keywords),
    rows: default_rows,
    current: |moment| {
        let Event::Define(_) = moment.event else { return None };
        newest(moment).filter(|it| it.keywords > 0).map(|it| it.keywords_before)
    },
    room: |moment| total(moment, |it| it.keywords),
    facts: no_facts,
};

/// An entry is made at a symbol's first mention, and filled when the line that it names is stored.
pub static SSTAB: SimpleTable = SimpleTable {
    header: Header::new("sstab", Role::Attributes, "SSTAB", &["#", "MDT entry"], EMPTY),
    count: |moment| {
        newest(moment).map_or(0, |it| it.sequences_before + it.sequences.at(moment.step).len())
    },
    rows: sequence_rows,
    current: changed_sequence,
    room: |moment| total(moment, |it| it.sequences.list.len()),
    facts: no_facts,
};

fn newest<'m>(moment: &'m Moment) -> Option<&'m Declared> {
    moment.declared().prefix(moment.sizes.macros).last()
}

fn total(moment: &Moment, count: fn(&Declared) -> usize) -> Option<usize> {
    Some(moment.declared().iter().take(ROOM_SAMPLE).map(count).sum())
}

fn default_rows(moment: &Moment, window: Range<usize>) -> Vec<Row> {
    let (record, declared, mut rows) = (moment.record, moment.declared(), Vec::new());
    while rows.len() < window.len() {
        let next = window.start + rows.len();
        let index = declared.partition_id(|it| it.keywords_before <= next) - 1;
        let (owner, targets) = (&record.macros[index], parameters::declarations(record, index));
        let slots = owner.parameters.iter().enumerate();
        let keywords = slots.filter_map(|(slot, it)| Some((slot, it.name, it.default?)));
        let keywords = keywords.skip(next - declared[index].keywords_before).zip(next..window.end);
        rows.extend(keywords.map(|((slot, name, default), entry)| Row {
            cells: vec![
                number(moment, entry),
                coloured(bare(record.text(name)), slot, targets[slot]),
                cell(record.text(default), Tone::Plain),
            ],
            target: Some(targets[slot]),
            new: owner.step == moment.step,
            ..Row::default()
        }));
    }
    rows
}

fn sequence_rows(moment: &Moment, window: Range<usize>) -> Vec<Row> {
    let (record, declared) = (moment.record, moment.declared());
    let row = |entry: usize| {
        let owner = &declared[declared.partition_id(|it| it.sequences_before <= entry) - 1];
        let symbol = &owner.sequences.list[entry - owner.sequences_before];
        let marked = symbol.marks.filter(|&row| row.index() < moment.sizes.definitions);
        let pointer = marked.map(|row| cell(moment.definition_number(row), Tone::Plain));
        let changed = marked.map_or(symbol.step, |row| record.definitions[row].step);
        Row {
            cells: vec![number(moment, entry), pointer.unwrap_or_default()],
            target: Some(marked.map_or(symbol.target, |row| Item::Definition { row }.target())),
            new: changed == moment.step,
            ..Row::default()
        }
    };
    window.map(row).collect()
}

/// The first entry that the step makes or fills.
fn changed_sequence(moment: &Moment) -> Option<usize> {
    let Event::Store(row) = moment.event else { return None };
    let (record, Declared { sequences, sequences_before, .. }) = (moment.record, newest(moment)?);
    let label = record.field(&record.definitions[row].line, Field::Label);
    let filled = sequences.find(label).filter(|&index| sequences.list[index].marks == Some(row));
    Some(sequences_before + filled.or(sequences.new_at(moment.step))?)
}
