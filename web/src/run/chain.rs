//! From an instruction back to the lines, calls and steps of the expansion that made it.

use super::Runner;
use macrolab::debug::{Link, Program, traceback};
use macrolab::expand::{Expansion, Field, FrameId, Passed};
use macrolab::machine::Effect;
use macrolab::text::clipped;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Tsify)]
pub struct Traceback {
    /// Innermost first.
    pub entries: Vec<TracebackEntry>,
    /// Whether there are more, further out.
    pub cut: bool,
}

#[derive(Debug, Serialize, Tsify)]
pub struct TracebackEntry {
    pub kind: TracebackKind,
    /// A statement, or the name of a macro.
    pub text: String,
    pub arguments: Vec<CallArgument>,
    pub address: u32,
    pub source: Option<SourcePlace>,
    /// The step of the expansion that wrote the statement, or began the call.
    pub step: Option<u32>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum TracebackKind {
    Here,
    Macro,
    Subroutine,
}

#[derive(Debug, Serialize, Tsify)]
pub struct CallArgument {
    pub slot: usize,
    pub name: String,
    pub value: String,
}

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct SourcePlace {
    /// Counted from 1.
    pub line: u32,
    pub offset: u32,
}

const MOST_ENTRIES: usize = 200;

#[wasm_bindgen]
impl Runner {
    pub fn traceback(&self) -> Result<Ts<Traceback>, JsError> {
        let (program, machine) = (self.program(), self.machine());
        let here = machine.end().and(machine.previous()).unwrap_or(machine.pc());
        let expansion = &program.expansion;
        let mut entries = traceback(program, machine, here).map(|caller| {
            let address = caller.address;
            let statement = |kind| {
                let line = program.extent_at(address).map(|at| &expansion.output[at.line]);
                let text = self.statement_at(address);
                (kind, text, Vec::new(), line.map(|line| line.step))
            };
            let (kind, text, arguments, step) = match caller.link {
                Link::Here => statement(TracebackKind::Here),
                Link::Subroutine(_) => statement(TracebackKind::Subroutine),
                Link::Macro(frame) => (
                    TracebackKind::Macro,
                    macro_name(expansion, frame),
                    arguments(expansion, frame),
                    Some(expansion.frame(frame).steps.start),
                ),
            };
            let source = caller.source_line.map(|line| self.source_place(line));
            TracebackEntry { kind, text, arguments, address, source, step }
        });
        let shown = entries.by_ref().take(MOST_ENTRIES).collect();
        Ok(Traceback { entries: shown, cut: entries.next().is_some() }.into_ts()?)
    }
}

impl Runner {
    /// Takes a line counted from 0.
    pub(super) fn source_place(&self, line: u32) -> SourcePlace {
        let typed = &self.program().expansion.source_lines[line as usize];
        let offset = self.linked().offsets().range(typed.span_of(Some(Field::Operation))).from;
        SourcePlace { line: line + 1, offset }
    }

    pub(super) fn source_place_at(&self, address: u32) -> Option<SourcePlace> {
        let program = self.program();
        let at = program.expansion.output[program.extent_at(address)?.line].at;
        Some(self.source_place(program.expansion.source_line_of(at)))
    }

    /// As it was written, unless it has no source or has been rewritten.
    pub(super) fn statement_at(&self, address: u32) -> String {
        let read = self.disassembled_at(address);
        let written = written_at(self.program(), address);
        written.filter(|_| !self.is_rewritten(address, read.length)).unwrap_or(read.to_string())
    }
}

/// As it was written, unless the code was rewritten or is data, and so no longer matches its line.
pub(super) fn executed_as_written(program: &Program, effect: &Effect) -> Option<String> {
    written_at(program, effect.address).filter(|text| {
        let operation = text.trim_start_matches('+').split(' ').next().unwrap_or_default();
        operation.eq_ignore_ascii_case(effect.decoded.instruction.mnemonic)
    })
}

fn written_at(program: &Program, address: u32) -> Option<String> {
    let extent = program.extent_at(address).filter(|extent| extent.address == address)?;
    let statement = program.expansion.statement(extent.line)?;
    Some(format!("{} {}", statement.operation, clipped(statement.operand)).trim_end().into())
}

pub(super) fn macro_name(expansion: &Expansion, frame: FrameId) -> String {
    clipped(expansion.text(expansion.macro_of(frame).name))
}

pub(super) fn arguments(expansion: &Expansion, frame: FrameId) -> Vec<CallArgument> {
    let pairs = expansion.macro_of(frame).parameters.iter().zip(expansion.arguments(frame));
    let given = pairs.enumerate().filter(|(_, (_, argument))| argument.passed != Passed::Omitted);
    let described = given.map(|(slot, (parameter, argument))| CallArgument {
        slot,
        name: clipped(expansion.text(parameter.name)),
        value: clipped(expansion.text(argument.value)),
    });
    described.collect()
}
