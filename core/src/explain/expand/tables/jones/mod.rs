//! Jones's structures. This file has the op-code table and the string pool.

mod counter;
mod figures;
mod stack;

use super::definitions::{self, Definitions};
use super::names::{self, Names};
use super::{listed, output, stored, variables};
use crate::expand::{Expansion, Origin};
use crate::explain::expand::Moment;
use crate::explain::expand::book::{Conventions, Flag, Vocabulary};
use crate::explain::expand::pieces::is_prototype;
use crate::trace::{Segment, Tone, cell};

pub(in crate::explain::expand) static CONVENTIONS: Conventions = Conventions {
    id: "jones",
    tables: &[
        &OPCODES,
        &POOL,
        &stack::ParameterStack,
        &variables::Variables,
        &figures::MEMORY,
        &figures::SWITCH,
        &counter::Counter,
        &output::Output,
    ],
    vocabulary: Vocabulary {
        names: "the op-code table",
        definitions: "the string pool",
        arguments: "the parameter stack",
        level: "LEVEL",
        place: "byte",
        pointer: "the input pointer",
        flag: Flag::EXPANDING,
    },
    around_parameter: ["#", ""],
    extent: |first, _| format!("the string pool from byte {first}"),
    stores_prototype: false,
    has_string_pool: true,
    numbers_symbols: false,
    keeps_end_pointer: false,
    names_include_instructions: true,
    lists_parameters: false,
    lists_bare_names: false,
    heads_rows_by_number: false,
    names_arguments: false,
    has_parameter_stack: true,
    has_stack_pointer: false,
    always_shows_flag: false,
    missing_label: None,
    saved_place: |name| format!("{name} in DEFTAB"),
};

/// A marker and a number.
const PARAMETER_BYTES: usize = 2;

static OPCODES: Names = Names {
    header: names::header("opcodes", "Op-code table", &["Macro", "Body at"]),
    cells: |moment, window| {
        window.map(|index| vec![names::name(moment, index), names::start(moment, index)]).collect()
    },
    facts: listed::no_facts,
};

static POOL: Definitions = Definitions {
    header: definitions::header("pool", "String pool", &["Byte", "Text"]),
    statements: |moment, rows| rows.iter().map(|&row| text(moment, row)).collect(),
    facts: |moment| {
        let free = moment.style.number(moment.pool_size());
        vec![("Next free", free.to_string()), definitions::level(moment)]
    },
};

impl Moment<'_> {
    /// How many bytes of the pool come before a row of the record's `definitions`.
    pub(super) fn pool_offset(&self, row: u32) -> usize {
        let offsets = self.lookups.pool_offsets.get_or_init(|| {
            let ends = (0..self.record.definitions.len() as u32).scan(0, |end, row| {
                *end += bytes_of(self.record, row);
                Some(*end)
            });
            [0].into_iter().chain(ends).collect()
        });
        offsets[row as usize]
    }

    fn pool_size(&self) -> usize {
        self.pool_offset(self.sizes.definitions as u32)
    }
}

fn is_closing(record: &Expansion, row: u32) -> bool {
    record.definitions[row as usize].level == 0
}

fn bytes_of(record: &Expansion, row: u32) -> usize {
    let line = &record.definitions[row as usize].line;
    if is_prototype(record, row) {
        return 0;
    } else if is_closing(record, row) {
        return 1;
    }
    let marks = record.marks(line.marks).iter();
    let parameters = marks.filter(|mark| matches!(mark.origin, Origin::Argument(_)));
    parameters.fold(line.text.len() + 1, |bytes, mark| {
        (bytes + PARAMETER_BYTES).saturating_sub(mark.range().len())
    })
}

/// With `_` for a blank, `@` for the line's end and `&` for the macro's.
fn text(moment: &Moment, row: u32) -> Vec<Segment> {
    if is_closing(moment.record, row) {
        return cell("&", Tone::Directive);
    }
    let mut parts = Vec::new();
    for part in stored::as_written(moment, row) {
        if let Some(text) = stored::marker(moment, row, &part) {
            parts.push(Segment { text, ..part });
            continue;
        }
        let letters: Vec<char> = part.text.chars().collect();
        let is_blank = |letter: &char| matches!(letter, ' ' | '\t');
        parts.extend(letters.chunk_by(|a, b| is_blank(a) == is_blank(b)).map(
            |run| match is_blank(&run[0]) {
                true => Segment::new("_".repeat(run.len()), Tone::Muted),
                false => Segment { text: run.iter().collect(), ..part },
            },
        ));
    }
    parts.push(Segment::new("@", Tone::Muted));
    parts
}
