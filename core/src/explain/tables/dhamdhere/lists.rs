//! Dhamdhere's short tables of names, defaults and values.

use super::symbols::{Symbol, Symbols};
use super::{keyword_count, so_far};
use crate::expand::{Expansion, Macro, Origin};
use crate::explain::row::cell;
use crate::explain::tables::listed::{Listed, coloured, most, no_facts, total};
use crate::explain::tables::parameters::{self, bare};
use crate::explain::tables::{Header, Role, names, variables};
use crate::explain::{Moment, Row, Segment, Target, Tone};

const EMPTY: &str = "Empty";

pub static PNTAB: Listed = Listed {
    header: Header::new("pntab", Role::Declarations, "PNTAB", &["#", "Name"], EMPTY),
    rows: |moment| parameters::rows(moment, subject(moment)),
    room: |record| most(record, |owner| owner.parameters.len()),
    facts: |moment| parameters::subject(moment, subject(moment)),
};

pub static EVNTAB: Listed = Listed {
    header: Header::new("evntab", Role::Declarations, "EVNTAB", &["#", "Name"], EMPTY),
    rows: |moment| name_rows(moment, Origin::Variable, Tone::Variable),
    room: |record| most(record, |owner| count(record, owner, Origin::Variable)),
    facts: no_facts,
};

pub static SSNTAB: Listed = Listed {
    header: Header::new("ssntab", Role::Declarations, "SSNTAB", &["#", "Name"], EMPTY),
    rows: |moment| name_rows(moment, Origin::Sequence, Tone::Label),
    room: |record| most(record, |owner| count(record, owner, Origin::Sequence)),
    facts: no_facts,
};

pub static KPDTAB: Listed = Listed {
    header: Header::new("kpdtab", Role::Attributes, "KPDTAB", &["#", "Name", "Default"], EMPTY),
    rows: default_rows,
    room: |record| total(record, keyword_count),
    facts: no_facts,
};

pub static SSTAB: Listed = Listed {
    header: Header::new("sstab", Role::Attributes, "SSTAB", &["#", "MDT entry"], EMPTY),
    rows: sequence_rows,
    room: |record| total(record, |owner| count(record, owner, Origin::Sequence)),
    facts: no_facts,
};

pub static EVTAB: Listed = Listed {
    header: Header::new("evtab", Role::Variables, "EVTAB", &["#", "Value"], EMPTY),
    rows: value_rows,
    room: |record| most(record, |owner| count(record, owner, Origin::Variable)),
    facts: no_facts,
};

/// The macro whose name tables are shown: the one at work, or else the last one defined.
fn subject(moment: &Moment) -> Option<usize> {
    names::at_work(moment).or(moment.sizes.macros.checked_sub(1))
}

fn count(record: &Expansion, owner: &Macro, origin: Origin) -> usize {
    Symbols::of(record, owner, origin, record.definitions.len()).list.len()
}

fn number(moment: &Moment, index: usize) -> Vec<Segment> {
    cell(moment.style.number(index), Tone::Muted)
}

fn name_rows(moment: &Moment, origin: Origin, tone: Tone) -> Vec<Row> {
    let Some(index) = subject(moment) else { return Vec::new() };
    let row = |(index, symbol): (usize, &Symbol)| Row {
        cells: vec![number(moment, index), cell(symbol.name, tone)],
        target: Some(symbol.target),
        new: symbol.step == moment.step,
        ..Row::default()
    };
    so_far(moment, &moment.record.macros[index], origin).list.iter().enumerate().map(row).collect()
}

fn default_rows(moment: &Moment) -> Vec<Row> {
    let (record, mut rows) = (moment.record, Vec::new());
    let macros = record.macros[..moment.sizes.macros].iter().enumerate();
    for (index, owner) in macros.filter(|(_, owner)| keyword_count(owner) > 0) {
        let targets = parameters::declarations(record, index);
        for (slot, parameter) in owner.parameters.iter().enumerate() {
            let Some(default) = parameter.default else { continue };
            rows.push(Row {
                cells: vec![
                    number(moment, rows.len()),
                    coloured(bare(record.text(parameter.name)), slot, targets[slot]),
                    cell(record.text(default), Tone::Plain),
                ],
                target: Some(targets[slot]),
                new: owner.step == moment.step,
                ..Row::default()
            });
        }
    }
    rows
}

/// An entry is made at a symbol's first mention, and filled when the line that it names is stored.
fn sequence_rows(moment: &Moment) -> Vec<Row> {
    let (record, mut rows) = (moment.record, Vec::new());
    for owner in &record.macros[..moment.sizes.macros] {
        let symbols = so_far(moment, owner, Origin::Sequence);
        let first = rows.len();
        rows.extend(symbols.list.iter().enumerate().map(|(index, symbol)| Row {
            cells: vec![number(moment, first + index), Vec::new()],
            target: Some(symbol.target),
            new: symbol.step == moment.step,
            ..Row::default()
        }));
        let stored = owner.sequences.iter().filter(|s| (s.row as usize) < moment.sizes.definitions);
        for sequence in stored {
            let Some(index) = symbols.find(record.text(sequence.name)) else { continue };
            let entry = &mut rows[first + index];
            entry.cells[1] = cell(moment.definition_number(sequence.row), Tone::Plain);
            entry.target = Some(Target::Definition { row: sequence.row });
            entry.new |= record.definitions[sequence.row as usize].step == moment.step;
        }
    }
    rows
}

/// The innermost call's variables, in the order of its macro's EVNTAB.
fn value_rows(moment: &Moment) -> Vec<Row> {
    let record = moment.record;
    let Some(frame) = moment.top() else { return Vec::new() };
    let names = so_far(moment, record.macro_of(frame), Origin::Variable);
    let unset = |index| Row { cells: vec![number(moment, index), Vec::new()], ..Row::default() };
    let mut rows: Vec<Row> = (0..names.list.len()).map(unset).collect();
    // Last to first, so that a local variable hides a shared one.
    for set in variables::in_sight(moment).into_iter().rev() {
        let Some(index) = names.find(record.text(set.name)) else { continue };
        rows[index] = variables::row(moment, set);
        rows[index].cells[0] = number(moment, index);
    }
    rows
}
