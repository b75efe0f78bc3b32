//! The shared array and the input switch. The page draws them from these rows.

use super::stack;
use crate::expand::{At, Event};
use crate::explain::expand::record::name_of;
use crate::explain::expand::style::position_of;
use crate::explain::expand::tables::arguments::slots_in_use;
use crate::explain::expand::tables::simple::{SimpleTable, no_facts};
use crate::explain::expand::tables::{Header, Role};
use crate::explain::expand::{Item, Moment};
use crate::sort;
use crate::text::{clipped, counted};
use crate::trace::{Row, Target, Tone, cell};

/// More bodies or calls than this are shown as one block.
const MOST_BLOCKS: usize = 16;

pub static MEMORY: SimpleTable = SimpleTable {
    header: Header::new(
        "memory",
        Role::Memory,
        "Shared array",
        &["Part", "Of", "First", "Bytes"],
        "",
    ),
    count: |moment| blocks(moment).len(),
    rows: |moment, window| blocks(moment).drain(window).collect(),
    current: |moment| blocks(moment).iter().position(|row| row.new),
    room: |_| None,
    facts: |moment| vec![("Bytes", stack::extent(moment).end.to_string())],
};

pub static SWITCH: SimpleTable = SimpleTable {
    header: Header::new("switch", Role::Switch, "Input switch", &["Input", "At"], ""),
    count: |moment| inputs(moment).len(),
    rows: |moment, window| inputs(moment).drain(window).collect(),
    current: |moment| inputs(moment).iter().position(|row| row.current),
    room: |_| None,
    facts: no_facts,
};

/// From the array's start to its end.
fn blocks(moment: &Moment) -> Vec<Row> {
    let (record, stack) = (moment.record, stack::extent(moment));
    let (mut rows, mut first) = (Vec::new(), 0);
    let mut push = |part: &str, of: String, bytes: usize, target: Option<Target>, new: bool| {
        let texts = [part.into(), of, moment.style.number(first).to_string(), bytes.to_string()];
        let cells = texts.map(|text| cell(text, Tone::Plain)).into();
        rows.push(Row { cells, target, new, ..Row::default() });
        first += bytes;
    };
    let macros = &record.macros.prefix(moment.sizes.macros);
    let is_storing = matches!(moment.event, Event::Store(_));
    if macros.len() > MOST_BLOCKS {
        push("pool", counted(macros.len(), "macro"), moment.pool_size(), None, is_storing);
    } else {
        for (row, owner) in record.macros.with_ids().take(macros.len()) {
            let end = moment.pool_offset(owner.lines.end).min(moment.pool_size());
            let bytes = end.saturating_sub(moment.pool_offset(owner.lines.start));
            let new = is_storing && Some(row) == moment.newest_macro();
            push(
                "pool",
                clipped(record.text(owner.name)),
                bytes,
                Some(Item::Macro { row }.target()),
                new,
            );
        }
    }
    push("unused", String::new(), stack.start - moment.pool_size(), None, false);
    if moment.stack.len() > MOST_BLOCKS {
        let new = matches!(moment.event, Event::Expand(_));
        push("stack", counted(moment.stack.len(), "call"), stack.len(), None, new);
    } else {
        for id in moment.stack.iter().map(|frame| frame.id) {
            let (bytes, new) = (stack::bytes_of(record, id), moment.event == Event::Expand(id));
            push(
                "stack",
                name_of(record, id),
                bytes,
                Some(Item::Frame { frame: id }.target()),
                new,
            );
        }
    }
    rows
}

/// The three contacts, then the stack of the switch's earlier settings.
fn inputs(moment: &Moment) -> Vec<Row> {
    let record = moment.record;
    let outermost = moment.stack.last().map(|frame| record.frame(frame.id).at);
    let line = match outermost.or(moment.at()) {
        Some(At::Source(line)) => format!("line {}", line + 1),
        _ => String::new(),
    };
    let top = moment.stack.first();
    let byte = top.map(|frame| format!("byte {}", moment.definition_number(frame.pointer)));
    let mut slots: Vec<usize> = slots_in_use(moment).collect();
    // The switch rests on the parameters only while a line is being read.
    let spliced = moment.top().filter(|_| moment.event == Event::GetLine && !slots.is_empty());
    let markers = spliced.map(|frame| {
        let owner = record.macro_of(frame);
        sort::by_number(&mut slots, |&slot| position_of(owner, slot) as u32);
        slots.dedup();
        let marker = |&slot: &usize| moment.style.parameter(owner, slot);
        clipped(&slots.iter().map(marker).collect::<Vec<_>>().join(" "))
    });
    let row = |input: &str, at: String, current: bool| Row {
        cells: vec![cell(input, Tone::Plain), cell(at, Tone::Plain)],
        current,
        note: current.then(|| "selected".to_owned()),
        ..Row::default()
    };
    vec![
        row("source file", line, top.is_none()),
        row("macro bodies", byte.unwrap_or_default(), top.is_some() && spliced.is_none()),
        row("parameters", markers.unwrap_or_default(), spliced.is_some()),
        row("saved settings", moment.depth().to_string(), false),
    ]
}
