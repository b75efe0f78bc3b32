//! Where lines come from: the source at the bottom of a stack, and a macro's body for each call.
//!
//! A position is a row of DEFTAB within a call. Outside, it is a line of the source or, in the
//! second of two passes, of the intermediate file.

mod blocks;
mod jumps;
mod loops;

pub use blocks::{Blocks, Opening, Skipped};
pub use jumps::Jumps;
pub use loops::{Loop, Watch};

use super::budget::Progress;
use crate::expand::directive::Directive;
use crate::expand::ids::{CopiedId, FrameId};
use crate::expand::line::{At, Site};
use crate::expand::names::NameId;
use crate::expand::record::Expansion;
use rustc_hash::FxHashMap;
use std::ops::Range;

pub struct Inputs {
    current: Input,
    /// The inputs that are waiting for a call to end, the source first.
    waiting: Vec<Input>,
    /// The line being worked on.
    at: At,
    /// The position of each sequence symbol outside every macro, once a jump has needed one.
    source_targets: Option<FxHashMap<NameId, u32>>,
    is_closed: bool,
}

#[derive(Default)]
struct Input {
    frame: Option<FrameId>,
    /// The positions still to read.
    rest: Range<u32>,
    blocks: Blocks,
    jumps: Jumps,
}

impl Inputs {
    pub fn new(source_lines: usize) -> Self {
        let current = Input { rest: 0..source_lines as u32, ..Input::default() };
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
    pub fn position(&self) -> u32 {
        self.current.rest.start - 1
    }

    /// For a block that the current line opens.
    pub fn opening_here(&self, directive: Directive) -> Opening {
        Opening { at: self.at, position: self.position(), directive }
    }

    /// The positions that the current input has still to read.
    pub fn rest(&self) -> Range<u32> {
        self.current.rest.clone()
    }

    pub fn line_at(&self, record: &Expansion, position: u32) -> At {
        match (self.current.frame, record.second_pass) {
            (Some(_), _) => At::Definition(position),
            (None, Some(_)) => {
                At::Source(record.intermediate[CopiedId::from(position)].source_line)
            }
            (None, None) => At::Source(position),
        }
    }

    pub fn move_on(&mut self, record: &Expansion) {
        self.point_at(record, self.current.rest.start);
        self.current.rest.start += 1;
    }

    /// Makes a line the one that messages point at, without reading on from there.
    pub fn point_at(&mut self, record: &Expansion, position: u32) {
        self.at = self.line_at(record, position);
    }

    pub fn continue_from(&mut self, position: u32) {
        self.current.rest.start = position;
    }

    pub fn start_intermediate_file(&mut self, record: &Expansion) {
        self.current.rest = 0..record.intermediate.len() as u32;
    }

    /// Unless the caller is saved, it is never returned to.
    pub fn enter_call(&mut self, frame: FrameId, body: Range<u32>, saves_caller: bool) {
        let body = Input { frame: Some(frame), rest: body, ..Input::default() };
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
        &self.current.blocks
    }

    pub fn blocks_mut(&mut self) -> &mut Blocks {
        &mut self.current.blocks
    }

    pub fn jumps_mut(&mut self) -> &mut Jumps {
        &mut self.current.jumps
    }

    pub fn source_targets(&self) -> Option<&FxHashMap<NameId, u32>> {
        self.source_targets.as_ref()
    }

    pub fn keep_source_targets(&mut self, targets: FxHashMap<NameId, u32>) {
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
            input.blocks.loops().map(|(opening, open)| (open.turns(), opening.at, input.frame))
        });
        let (turns, at, frame) = loops.max()?;
        (turns > self.depth(record)).then_some(Site { at, frame })
    }

    pub fn progress(&self, record: &Expansion) -> Progress {
        let rest = &self.waiting.first().unwrap_or(&self.current).rest;
        let first_pass = record.second_pass.map_or(0, |_| record.source_lines.len());
        Progress { position: first_pass + rest.start as usize, end: first_pass + rest.end as usize }
    }
}
