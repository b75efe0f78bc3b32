//! From the last statement to the finished assembly.

use super::Assembler;
use crate::assemble::assembly::{Assembly, Block};
use crate::assemble::flaw::{Flaw, LineFlaw};
use crate::assemble::report;
use crate::assemble::symbols::State;
use crate::expand::Expansion;
use crate::object::ObjectProgram;
use crate::sort;

impl Assembler {
    /// Takes what pass 2 and `close` have made.
    pub(in crate::assemble) fn into_assembly(
        self,
        object: ObjectProgram,
        blocks: Vec<Block>,
        expansion: &Expansion,
    ) -> Assembly {
        let mut failed_lines: Vec<_> = self.flaws.errors.iter().map(|each| each.line).collect();
        sort::by_number(&mut failed_lines, |&line| line.into());
        let diagnostics = report::diagnostics(self.flaws, &self.symbols, expansion);
        let first_block = |section| blocks.partition_point(|block| block.section < section) as u32;
        let (mut rows, mut symbols) = (self.rows, self.symbols.into_table());
        rows.iter_mut().for_each(|row| row.block += first_block(row.section));
        symbols.iter_mut().for_each(|symbol| symbol.block += first_block(symbol.section));
        let literals = self.literals.entries.into_iter().map(|entry| entry.literal).collect();
        Assembly { rows, symbols, literals, blocks, object, diagnostics, failed_lines }
    }

    /// Turns every location into an address, and returns the block table.
    pub(in crate::assemble) fn close(&mut self) -> Vec<Block> {
        self.settle_lone_label();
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
        self.symbols.settle_all(&mut self.flaws);
        blocks
    }

    /// Whether `RESB SIZE` or the like named a constant that is defined further down. No address
    /// goes into a constant, so a second pass 1 can safely know it from the start.
    pub(in crate::assemble) fn lacked_a_constant(&self) -> bool {
        let is_constant = |found: &LineFlaw| match &found.flaw {
            Flaw::NoValue(section, name) => self.symbols.constant(*section, name).is_some(),
            _ => false,
        };
        self.symbols.earlier.is_none() && self.flaws.errors.iter().any(is_constant)
    }

    /// Forgets all but the constants, for that second pass 1.
    pub(in crate::assemble) fn start_again(&mut self) {
        let earlier = std::mem::replace(self, Self::new(self.options));
        self.symbols.earlier = Some(Box::new(earlier.symbols));
    }
}
