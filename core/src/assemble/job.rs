//! Both passes in order, a bounded number of lines at a time.

use super::pass2::Encoder;
use super::{Assembler, Assembly, Block, Options};
use crate::expand::{Expansion, OutputId};

/// An assembly under way. Every method must be given the same expansion.
pub struct Job {
    assembler: Assembler,
    /// The next output line in pass 1, and the next row in pass 2.
    next: usize,
    /// Present once pass 1 is over.
    second: Option<(Encoder, Vec<Block>)>,
}

impl Job {
    pub fn new(expansion: &Expansion, options: Options) -> Self {
        let mut assembler = Assembler::new(options);
        assembler.rows.reserve(expansion.output.len());
        Self { assembler, next: 0, second: None }
    }

    /// Works through up to this many lines, and says whether both passes are over.
    pub fn run(&mut self, expansion: &Expansion, mut lines: usize) -> bool {
        loop {
            let total = self.total(expansion);
            let taken = self.next..self.next + lines.min(total - self.next);
            (self.next, lines) = (taken.end, lines - taken.len());
            if let Some((encoder, _)) = &mut self.second {
                encoder.run(&mut self.assembler, expansion, taken);
                return self.next == total;
            }
            let statements = taken.filter_map(|line| expansion.statement(OutputId::new(line)));
            statements.for_each(|statement| self.assembler.read(statement));
            if self.next < total {
                return false;
            }
            self.end_first_pass(expansion);
        }
    }

    /// The pass that is under way, 1 or 2, and how many hundredths of it are done.
    pub fn progress(&self, expansion: &Expansion) -> (u32, u32) {
        let percent = self.next as u64 * 100 / self.total(expansion).max(1) as u64;
        (1 + u32::from(self.second.is_some()), percent as u32)
    }

    /// Does whatever is left.
    pub fn finish(mut self, expansion: &Expansion) -> Assembly {
        self.run(expansion, usize::MAX);
        let (encoder, blocks) = self.second.unwrap_or_default();
        self.assembler.into_assembly(encoder.into_object(), blocks, expansion)
    }

    fn total(&self, expansion: &Expansion) -> usize {
        if self.second.is_some() { self.assembler.rows.len() } else { expansion.output.len() }
    }

    fn end_first_pass(&mut self, expansion: &Expansion) {
        let blocks = self.assembler.close();
        self.next = 0;
        if self.assembler.lacked_a_constant() {
            self.assembler.start_again();
        } else {
            self.second = Some((Encoder::new(&self.assembler, expansion), blocks));
        }
    }
}
