//! A step, and the ways from one step to another.

use super::table::{Book, Table};
use macrolab::expand::{Event, Expansion};
use macrolab::explain::expand as engine;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Progress {
    pub done: bool,
    /// Steps are numbered from 0 to this.
    pub last_step: u32,
    pub output_lines: u32,
    /// A limit or the user stopped the run, so the output is only a beginning.
    pub cut_short: bool,
    /// It was cut short at the size given to `pauseAt`, and a run without that would go further.
    pub paused: bool,
}

/// All that is shown of one step, but for rows.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Moment {
    /// The step asked for, or the last if there are fewer.
    pub step: u32,
    pub sentence: String,
    /// The step gave up a line because of an error.
    pub failed: bool,
    /// The procedure at work, as an index into `Algorithm.procedures`.
    pub procedure: u32,
    /// The line to light, as an index into that procedure's `lines`.
    pub code_line: u32,
    /// Where the line being worked on was typed, counted from 1: in a call, a line of the body.
    pub source_line: Option<u32>,
    /// How many calls are under way.
    pub depth: u32,
    /// The style of the tables: the one chosen, or else the notation's.
    pub book: Book,
    /// The same tables at every step. One that the program has no use for is left out.
    pub tables: Vec<Table>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Algorithm {
    pub procedures: Vec<Procedure>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Procedure {
    pub name: String,
    /// Indented with blanks.
    pub lines: Vec<String>,
}

mirror!(
    /// `step` is one event and `line` one whole line. `over` also takes a whole call or definition
    /// as one line, and `out` leaves the one that is under way.
    Motion = engine::Motion { Step, Line, Over, Out }
);

#[derive(Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Breakpoints {
    /// Counted from 1. One in a macro's body stops in each call, not while it is being defined.
    pub source_lines: Vec<u32>,
    /// The `row` of a `definition` target. One on a prototype stops at each call.
    pub definition_rows: Vec<u32>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Timeline {
    /// For each pixel column, the deepest nesting of calls in it.
    pub depths: Vec<u32>,
    /// The calls down to depth 16, and the definitions in the source at depth 0.
    pub bars: Vec<Bar>,
}

/// One call or definition, or several neighbours that are each narrower than a pixel.
#[derive(Debug, Serialize, Tsify)]
pub struct Bar {
    /// The first one's macro.
    pub name: String,
    pub depth: u32,
    /// Its first step.
    pub first: u32,
    /// Its last step.
    pub last: u32,
    /// How many it stands for.
    pub count: u32,
}

impl Moment {
    pub(crate) fn new(record: &Expansion, moment: engine::Moment) -> Self {
        let code = moment.code_line();
        let tables = moment.tables().filter(|table| table.is_used(record));
        Self {
            step: moment.step,
            sentence: moment.sentence(),
            failed: matches!(moment.event, Event::Fail(_)),
            procedure: code.procedure as u32,
            code_line: code.line as u32,
            source_line: moment.source_line().map(|line| line + 1),
            depth: moment.depth(),
            book: moment.style.book.into(),
            tables: tables.map(|table| Table::new(table, &moment)).collect(),
        }
    }
}

impl Algorithm {
    pub(crate) fn new(moment: &engine::Moment) -> Self {
        let procedures = moment
            .procedures()
            .into_iter()
            .map(|procedure| Procedure { name: procedure.name.into(), lines: procedure.lines });
        Self { procedures: procedures.collect() }
    }
}

impl From<Breakpoints> for engine::Breakpoints {
    fn from(Breakpoints { source_lines, definition_rows }: Breakpoints) -> Self {
        let source_lines = source_lines.into_iter().filter_map(|line| line.checked_sub(1));
        Self { source_lines: source_lines.collect(), definition_rows }
    }
}

impl Timeline {
    pub(crate) fn new(record: &Expansion, width: u32) -> Self {
        let engine::Timeline { depths, bars } = engine::Timeline::new(record, width);
        let bar = |engine::Bar { name, depth, first, last, count }| Bar {
            name: macrolab::text::clipped(record.text(name)),
            depth,
            first,
            last,
            count,
        };
        Self { depths, bars: bars.into_iter().map(bar).collect() }
    }
}
