//! The conditionals and loops that are open in one input, and the skip counter that passes over
//! their lines.

use super::loops::Loop;
use super::position::Position;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::variables::Variables;
use crate::expand::line::At;

#[derive(Default)]
pub struct Blocks {
    /// Outermost first.
    open: Vec<Block>,
    /// How many blocks must close before lines count again.
    skip_counter: u32,
}

/// The first line of a block.
#[derive(Clone, Copy)]
pub struct Opening {
    pub at: At,
    pub position: Position,
    pub directive: Directive,
}

struct Block {
    opening: Opening,
    kind: Kind,
}

enum Kind {
    If { has_else: bool, was_taken: bool },
    Loop(Box<Loop>),
}

/// What a line that is passed over means for the block that is being skipped.
pub enum Skipped {
    Within,
    /// It is that block's own `ELSE` or `ELSEIF`.
    NextBranch(Directive),
    Closing,
}

impl Blocks {
    pub(super) const NONE: Self = Self { open: Vec::new(), skip_counter: 0 };

    pub fn count(&self) -> usize {
        self.open.len()
    }

    pub fn is_empty(&self) -> bool {
        self.open.is_empty()
    }

    /// Of the block that has so many around it.
    pub fn opening(&self, depth: usize) -> Option<Opening> {
        self.open.get(depth).map(|block| block.opening)
    }

    pub fn innermost_opening(&self) -> Option<Opening> {
        self.open.last().map(|block| block.opening)
    }

    /// The innermost loop or the innermost conditional, with how many blocks are around it.
    pub fn innermost(&self, is_loop: bool) -> Option<(usize, Opening)> {
        let depth = self.open.iter().rposition(|block| block.as_loop().is_some() == is_loop)?;
        Some((depth, self.open[depth].opening))
    }

    /// Whether the innermost block is a loop that has just sent the reader back to its first line.
    pub fn is_returning(&self) -> bool {
        self.open.last().and_then(Block::as_loop).is_some_and(Loop::is_returning)
    }

    pub fn loops(&self) -> impl Iterator<Item = (Opening, &Loop)> {
        self.open.iter().filter_map(|block| Some((block.opening, block.as_loop()?)))
    }

    /// The innermost block, if it is a loop.
    pub fn current_loop(&mut self) -> Option<&mut Loop> {
        match &mut self.open.last_mut()?.kind {
            Kind::Loop(open) => Some(open),
            Kind::If { .. } => None,
        }
    }

    pub fn open_if(&mut self, opening: Opening) {
        self.open.push(Block { opening, kind: Kind::If { has_else: false, was_taken: false } });
    }

    pub fn open_loop(&mut self, opening: Opening, planned: Loop) {
        self.open.push(Block { opening, kind: Kind::Loop(Box::new(planned)) });
    }

    /// Closes the innermost block. A loop's variables end with it.
    pub fn close(&mut self, variables: &mut Variables) {
        if let Some(Block { kind: Kind::Loop(ended), .. }) = self.open.pop() {
            variables.drop_loop_variables(ended.variable_count());
        }
    }

    /// At the end of the input, where nothing is left to read their variables.
    pub fn clear(&mut self) {
        *self = Self::default();
    }

    /// Goes on to the `ELSE` or `ELSEIF` of the innermost block. Says whether that branch may be
    /// taken, since none before it was.
    pub fn next_branch(&mut self, directive: Directive) -> Outcome<bool> {
        let is_leaving_taken_branch = !self.is_skipping();
        let Some(Block { kind: Kind::If { has_else, was_taken }, .. }) = self.open.last_mut()
        else {
            return Ok(false);
        };
        if *has_else {
            return Err(Complaint::new("This IF already has an ELSE.")
                .hint("Remove this one, or put a new IF … ENDIF inside the first ELSE."));
        }
        *has_else = directive == Directive::Else;
        *was_taken |= is_leaving_taken_branch;
        Ok(!*was_taken)
    }

    /// Closes the conditionals within the innermost loop, and says whether there is such a loop.
    pub fn unwind_to_loop(&mut self) -> bool {
        self.innermost(true).map(|(depth, _)| self.open.truncate(depth + 1)).is_some()
    }

    /// Ends the loops under way, so that one mistake is not repeated until a limit is reached.
    pub fn spoil_loops(&mut self) {
        for block in self.open.iter_mut().rev() {
            match &mut block.kind {
                // Those around it were spoilt at the same time.
                Kind::Loop(open) if open.is_spoilt() => break,
                Kind::Loop(open) => open.spoil(),
                Kind::If { .. } => {}
            }
        }
    }

    pub fn skip_counter(&self) -> u32 {
        self.skip_counter
    }

    pub fn is_skipping(&self) -> bool {
        self.skip_counter > 0
    }

    /// Starts or stops passing over the lines of the innermost block.
    pub fn set_skipping(&mut self, is_skipping: bool) {
        self.skip_counter = u32::from(is_skipping);
    }

    /// Passes over a line with this directive. Only blocks of the skipped one's kind are counted.
    pub fn skip(&mut self, directive: Option<Directive>) -> Skipped {
        let in_loop = self.current_loop().is_some();
        let (opens, closes) = match directive {
            // A definition counts as a loop here: in MASM, `ENDM` closes both.
            Some(word) if in_loop => (
                word.opens_loop() || word == Directive::Macro,
                word.closes_loop() || word == Directive::EndMacro,
            ),
            _ => (directive == Some(Directive::If), directive == Some(Directive::EndIf)),
        };
        self.skip_counter = self.skip_counter + u32::from(opens) - u32::from(closes);
        match (self.skip_counter, directive) {
            (0, _) => Skipped::Closing,
            (1, Some(word @ (Directive::Else | Directive::ElseIf))) if !in_loop => {
                Skipped::NextBranch(word)
            }
            _ => Skipped::Within,
        }
    }
}

impl Block {
    fn as_loop(&self) -> Option<&Loop> {
        match &self.kind {
            Kind::Loop(open) => Some(open),
            Kind::If { .. } => None,
        }
    }
}
