//! A loaded program, and the ways between its addresses and its lines.

use super::{Caller, Position};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::offsets::Offsets;
use macrolab::assemble::{Assembly, Options, RowKind, assemble};
use macrolab::expand::{At, Expansion};
use macrolab::load::{Extent, Image, Module, load};
use std::collections::BTreeSet;
use std::rc::Rc;

pub struct Program {
    pub expansion: Rc<Expansion>,
    pub offsets: Rc<Offsets>,
    pub assembly: Assembly,
    /// Empty if an earlier stage failed.
    pub image: Image,
}

impl Program {
    pub fn new(expansion: Rc<Expansion>, offsets: Rc<Offsets>) -> Self {
        let mut program =
            Self { expansion, offsets, assembly: Assembly::default(), image: Image::default() };
        if !program.has_errors() && !program.expansion.cut_short {
            program.assembly = assemble(&program.expansion, Options::default());
        }
        if !program.has_errors() {
            program.image = load(&[Module::Assembled(&program.assembly)], None);
        }
        program
    }

    /// Why it cannot run.
    pub fn obstacle(&self) -> Option<&'static str> {
        if self.has_errors() {
            Some("The program cannot run until the errors under Problems are mended.")
        } else if self.expansion.cut_short {
            Some("The program cannot run, because its expansion was stopped before the end.")
        } else if self.image.loaded.is_empty() {
            Some("There is nothing to run: the program has no instructions yet.")
        } else {
            None
        }
    }

    pub fn problems(&self) -> Diagnostics {
        let all = self.stages().flat_map(|stage| stage.iter());
        Diagnostics {
            list: all.map(|found| Diagnostic::new(found, &self.offsets)).collect(),
            dropped: self.stages().map(|stage| stage.dropped()).sum(),
        }
    }

    /// Where a line of the output lies, if it takes any memory.
    pub fn address_of(&self, line: u32) -> Option<u32> {
        self.assembly.row_of_line(line).filter(|row| row.size > 0).map(|row| row.address)
    }

    pub fn position(&self, address: u32) -> Option<Position> {
        let output_line = self.image.extent_at(address)?.line;
        let place = self.expansion.place_of_output(output_line, None);
        let line_of = |span| self.offsets.range(span).line;
        let callers = place.calls.into_iter().map(|call| Caller {
            name: call.name,
            line: line_of(call.span),
            folded: call.folded,
        });
        Some(Position { output_line, source_line: line_of(place.span), callers: callers.collect() })
    }

    pub fn kind(&self, extent: &Extent) -> RowKind {
        self.assembly.rows[extent.row as usize].kind
    }

    /// The instructions written on these source lines, and the first of each call made on them.
    pub fn addresses_of(&self, source_lines: &[u32]) -> Vec<u32> {
        let expansion = &self.expansion;
        let is_wanted = |at: At| source_lines.contains(&(expansion.source_line_of(at) + 1));
        let mut entered = BTreeSet::new();
        let instructions = self.image.extents.iter().filter(|extent| {
            let line = &expansion.output[extent.line as usize];
            matches!(self.kind(extent), RowKind::Instruction(..)) && {
                let opened = expansion.chain(line.frame).take_while(|frame| entered.insert(*frame));
                let wanted_calls = opened.filter(|frame| is_wanted(expansion.frame(*frame).at));
                wanted_calls.count() > 0 || is_wanted(line.at)
            }
        });
        instructions.map(|extent| extent.address).collect()
    }

    /// An address as a student would say it: `BUFFER+3`, or else in hexadecimal.
    pub fn name_of(&self, address: u32) -> String {
        let mut symbols = self.image.symbols.iter();
        let holder =
            symbols.find(|it| (it.address..it.address + it.size.max(1)).contains(&address));
        match holder {
            Some(symbol) if symbol.address == address => symbol.name.clone(),
            Some(symbol) => format!("{}+{}", symbol.name, address - symbol.address),
            None => format!("{address:05X}"),
        }
    }

    fn has_errors(&self) -> bool {
        self.stages().any(|stage| stage.has_errors())
    }

    fn stages(&self) -> impl Iterator<Item = &macrolab::diagnostic::Diagnostics> {
        [&self.expansion.diagnostics, &self.assembly.diagnostics]
            .into_iter()
            .chain(&self.image.diagnostics)
    }
}
