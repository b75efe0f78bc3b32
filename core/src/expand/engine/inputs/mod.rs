//! Where lines come from: the source at the bottom of a stack, and a macro's body for each call.

mod blocks;
mod jumps;
mod loops;
mod position;

pub use blocks::{Blocks, Opening, Skipped};
pub use jumps::Jumps;
pub use loops::{Loop, Watch};
pub use position::Position;

use super::budget::Progress;
use crate::expand::directive::Directive;
use crate::expand::ids::{CopiedId, DefinitionId, FrameId};
use crate::expand::line::{At, Site};
use crate::expand::names::NameId;
use crate::expand::record::Expansion;
use crate::id::IdRange;
use rustc_hash::FxHashMap;

pub struct Inputs {
    current: Input,
    /// The inputs that are waiting for a call to end, the source first.
    waiting: Vec<Input>,
    /// The line being worked on.
    at: At,
    /// The position of each sequence symbol outside every macro, once a jump has needed one.
    source_targets: Option<FxHashMap<NameId, Position>>,
    is_closed: bool,
}

#[derive(Default)]
struct Input {
    frame: Option<FrameId>,
    /// What is still to read.
    rest: IdRange<Position>,
    /// None until it is written to, which in most calls is never.
    control: Option<Box<Control>>,
}

/// What conditionals, loops and jumps have left open in one input.
#[derive(Default)]
struct Control {
    blocks: Blocks,
    jumps: Jumps,
}

impl Input {
    fn blocks(&self) -> &Blocks {
        self.control.as_ref().map_or(const { &Blocks::NONE }, |control| &control.blocks)
    }
}

impl Inputs {
    pub fn new(source_lines: usize) -> Self {
        let current = Input { rest: IdRange::first(source_lines), ..Input::default() };
        let at = At::Source(0);
        Self { current, waiting: Vec::new(), at, source_targets: None, is_closed: false }
    }

    /// The line being worked on, and the call that it was read in.
    pub fn here(&self) -> Site {
        Site { at: self.at, frame: self.current.frame }
    }

    pub fn frame(&self) -> Option<FrameId> {
        self.current.frame
    }

    /// Of the line that was read last.
    pub fn position(&self) -> Position {
        self.current.rest.start - 1
    }

    /// For a block that the current line opens.
    pub fn opening_here(&self, directive: Directive) -> Opening {
        Opening { at: self.at, position: self.position(), directive }
    }

    /// The positions that the current input has still to read.
    pub fn rest(&self) -> IdRange<Position> {
        self.current.rest
    }

    pub fn line_at(&self, record: &Expansion, position: Position) -> At {
        match (self.current.frame, record.second_pass) {
            (Some(_), _) => At::Definition(DefinitionId::new(position.index())),
            (None, Some(_)) => {
                At::Source(record.intermediate[CopiedId::new(position.index())].source_line)
            }
            (None, None) => At::Source(position.into()),
        }
    }

    pub fn move_on(&mut self, record: &Expansion) {
        self.point_at(record, self.current.rest.start);
        self.current.rest.start += 1;
    }

    /// Makes a line the one that messages point at, without reading on from there.
    pub fn point_at(&mut self, record: &Expansion, position: Position) {
        self.at = self.line_at(record, position);
    }

    pub fn continue_from(&mut self, position: Position) {
        self.current.rest.start = position;
    }

    pub fn start_intermediate_file(&mut self, record: &Expansion) {
        self.current.rest = IdRange::first(record.intermediate.len());
    }

    /// Unless the caller is saved, it is never returned to.
    pub fn enter_call(&mut self, frame: FrameId, body: IdRange<DefinitionId>, saves_caller: bool) {
        let rest = IdRange::new(body.start.into(), body.end.into());
        let body = Input { frame: Some(frame), rest, control: None };
        let caller = std::mem::replace(&mut self.current, body);
        if saves_caller {
            self.waiting.push(caller);
        }
    }

    pub fn leave_call(&mut self) {
        self.current = self.waiting.pop().unwrap_or_default();
    }

    /// Ends the run, whatever was left to read.
    pub fn close(&mut self) {
        (self.current, self.is_closed) = (Input::default(), true);
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// Those of the current input, like its jumps.
    pub fn blocks(&self) -> &Blocks {
        self.current.blocks()
    }

    pub fn blocks_mut(&mut self) -> &mut Blocks {
        &mut self.current.control.get_or_insert_default().blocks
    }

    pub fn jumps_mut(&mut self) -> &mut Jumps {
        &mut self.current.control.get_or_insert_default().jumps
    }

    pub fn source_targets(&self) -> Option<&FxHashMap<NameId, Position>> {
        self.source_targets.as_ref()
    }

    pub fn keep_source_targets(&mut self, targets: FxHashMap<NameId, Position>) {
        self.source_targets = Some(targets);
    }

    /// How many calls led to the current line.
    pub fn depth(&self, record: &Expansion) -> u32 {
        self.current.frame.map_or(0, |frame| record.frame(frame).depth)
    }

    /// The open loop that has turned most often, if that is more often than calls have nested.
    /// It is the likely cause of a runaway.
    pub fn busiest_loop(&self, record: &Expansion) -> Option<Site> {
        let inputs = self.waiting.iter().chain([&self.current]);
        let loops = inputs.flat_map(|input| {
            input.blocks().loops().map(|(opening, open)| (open.turns(), opening.at, input.frame))
        });
        let (turns, at, frame) = loops.max()?;
        (turns > self.depth(record)).then_some(Site { at, frame })
    }

    pub fn progress(&self, record: &Expansion) -> Progress {
        let rest = &self.waiting.first().unwrap_or(&self.current).rest;
        let first_pass = record.second_pass.map_or(0, |_| record.source_lines.len());
        Progress { position: first_pass + rest.start.index(), end: first_pass + rest.end.index() }
    }
}
