//! Dhamdhere's nine tables. This file has the MNT and the MDT.

mod lists;
mod symbols;

use super::arguments::{self, Arguments};
use super::definitions::{self, Definitions};
use super::names::{self, Cells, Names};
use super::{Table, listed, output, stack, stored};
use crate::expand::{Macro, Origin};
use crate::explain::row::cell;
use crate::explain::syntax::{segments, statement_tones};
use crate::explain::{Moment, Segment, Tone};
use std::ops::Range;
use symbols::{Symbols, is_inner, mentions};

pub static TABLES: [&dyn Table; 11] = [
    &MNT,
    &MDT,
    &lists::PNTAB,
    &lists::EVNTAB,
    &lists::SSNTAB,
    &lists::KPDTAB,
    &lists::SSTAB,
    &APTAB,
    &lists::EVTAB,
    &stack::Frames { columns: &["Macro", "MEC", "Arguments"], has_array: false },
    &output::Output,
];

static MNT: Names = Names {
    header: names::header("mnt", "MNT", &["Name", "#PP", "#KP", "#EV", "MDTP", "KPDTP", "SSTP"]),
    cells: name_cells,
    facts: listed::no_facts,
};

static MDT: Definitions = Definitions {
    header: definitions::header("mdt", "MDT", &["Entry", "Statement"]),
    statements,
    facts: |moment| vec![definitions::pointer(moment, "MEC"), definitions::level(moment)],
};

static APTAB: Arguments = Arguments {
    header: arguments::header("aptab", "APTAB", &["#", "Value"]),
    keeps_label: false,
    facts: listed::no_facts,
};

/// The names of one kind that a macro's lines have mentioned so far.
fn so_far<'a>(moment: &Moment<'a>, owner: &Macro, origin: Origin) -> Symbols<'a> {
    Symbols::of(moment.record, owner, origin, moment.sizes.definitions)
}

fn keyword_count(owner: &Macro) -> usize {
    owner.parameters.iter().filter(|parameter| parameter.default.is_some()).count()
}

fn name_cells(moment: &Moment, window: Range<usize>) -> Vec<Cells> {
    let (mut rows, mut defaults_before, mut symbols_before) = (Vec::new(), 0, 0);
    for (index, owner) in moment.record.macros[..window.end].iter().enumerate() {
        let keywords = keyword_count(owner);
        let symbols = so_far(moment, owner, Origin::Sequence).list.len();
        let pointer = |before, count| match count {
            0 => cell("-", Tone::Muted),
            _ => cell(moment.style.number(before), Tone::Plain),
        };
        if index >= window.start {
            rows.push(vec![
                names::name(moment, index),
                cell(owner.arity().saturating_sub(keywords), Tone::Plain),
                cell(keywords, Tone::Plain),
                cell(so_far(moment, owner, Origin::Variable).list.len(), Tone::Plain),
                names::start(moment, index),
                pointer(defaults_before, keywords),
                pointer(symbols_before, symbols),
            ]);
        }
        defaults_before += keywords;
        symbols_before += symbols;
    }
    rows
}

fn statements(moment: &Moment, rows: &[u32]) -> Vec<Vec<Segment>> {
    let record = moment.record;
    let owner_of = |row: u32| record.definitions[row as usize].owner as usize;
    let of_one_macro = rows.chunk_by(|&one, &other| owner_of(one) == owner_of(other));
    let statements = of_one_macro.flat_map(|rows| {
        let owner = &record.macros[owner_of(rows[0])];
        let known = [Origin::Variable, Origin::Sequence].map(|kind| so_far(moment, owner, kind));
        rows.iter().map(move |&row| statement(moment, row, &known))
    });
    statements.collect()
}

fn statement(moment: &Moment, row: u32, [variables, symbols]: &[Symbols; 2]) -> Vec<Segment> {
    let record = moment.record;
    let line = &record.definitions[row as usize].line;
    let (pieces, targets): (Vec<_>, Vec<_>) = mentions(record, row).into_iter().unzip();
    let tones = statement_tones(record, line);
    let mut parts = segments(record, line, tones, &pieces, |piece| targets[piece as usize]);
    stored::replace(&mut parts, line, |part| {
        let (letter, known) = match part.tone {
            Tone::Variable => ('E', variables),
            Tone::Label => ('S', symbols),
            _ => return stored::marker(moment, row, part),
        };
        part.target.filter(|_| !is_inner(record, row))?;
        Some(format!("({letter},{})", moment.style.number(known.find(&part.text)?)))
    });
    parts
}
