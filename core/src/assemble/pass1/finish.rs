//! From the last statement to the finished assembly.

use super::Assembler;
use crate::assemble::assembly::{Assembly, Block};
use crate::assemble::fault::Fault;
use crate::assemble::symbols::State;
use crate::assemble::{pass2, report};
use crate::expand::Expansion;

impl Assembler {
    /// Ends pass 1 and runs pass 2. `expansion` holds the statements that were read.
    pub fn finish(mut self, expansion: &Expansion) -> Assembly {
        let mut blocks = self.close();
        if self.lacked_a_constant() {
            let earlier = Box::new(self.symbols);
            self = Self::new(self.options);
            self.symbols.earlier = Some(earlier);
            self.read_all(expansion);
            blocks = self.close();
        }
        let object = pass2::run(&mut self, expansion);
        let mut failed_lines: Vec<_> = self.problems.errors.iter().map(|each| each.line).collect();
        failed_lines.sort_unstable();
        let diagnostics = report::diagnostics(self.problems, &self.symbols, expansion);
        let first_block = |section| blocks.partition_point(|block| block.section < section) as u32;
        let (mut rows, mut symbols) = (self.rows, self.symbols.into_table());
        rows.iter_mut().for_each(|row| row.block += first_block(row.section));
        symbols.iter_mut().for_each(|symbol| symbol.block += first_block(symbol.section));
        let literals = self.literals.entries.into_iter().map(|entry| entry.literal).collect();
        Assembly { rows, symbols, literals, blocks, object, diagnostics, failed_lines }
    }

    /// Turns every location into an address, and returns the block table.
    fn close(&mut self) -> Vec<Block> {
        if let Some(last) = self.rows.last() {
            self.last_pool(last.line);
        }
        let blocks = self.layout.place_blocks();
        for row in &mut self.rows {
            row.address += self.layout.shift(row.section, row.block);
        }
        for entry in &mut self.symbols.entries {
            let shift_of = |block| self.layout.shift(entry.symbol.section, block);
            match &mut entry.state {
                State::Known(value) => value.place(shift_of),
                State::Waiting(waiting) => waiting.1.place(shift_of),
                State::Failed => {}
            }
        }
        self.symbols.settle_all(&mut self.problems);
        blocks
    }

    /// Whether a size or an origin named a constant that is defined further down. No address
    /// goes into a constant, so a second pass 1 can safely know it from the start.
    fn lacked_a_constant(&self) -> bool {
        self.problems.errors.iter().any(|problem| match &problem.fault {
            Fault::NoValue(section, name) => self.symbols.constant(*section, name).is_some(),
            _ => false,
        })
    }
}
