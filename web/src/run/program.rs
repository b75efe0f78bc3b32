//! What the page asks about the program, as opposed to its run.

use super::{Caller, Position, Runner};
use crate::diagnostic::{Diagnostic, Diagnostics};
use macrolab::assemble::{Assembly, Options, assemble};
use macrolab::debug::Program;
use macrolab::expand::Expansion;
use macrolab::load::{Image, Module, load};
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The image is empty if an earlier stage failed.
pub(super) fn build(expansion: Rc<Expansion>) -> Program {
    let mut program =
        Program { expansion, assembly: Rc::new(Assembly::default()), image: Image::default() };
    if !has_errors(&program) && !program.expansion.cut_short {
        program.assembly = Rc::new(assemble(&program.expansion, Options::default()));
    }
    if !has_errors(&program) {
        program.image = load(&[Module::Assembled(&program.assembly)], None);
    }
    program
}

#[wasm_bindgen]
impl Runner {
    /// From expanding, assembling and loading.
    pub fn problems(&self) -> Result<Ts<Diagnostics>, JsError> {
        let all = stages(&self.program).flat_map(|stage| stage.iter());
        let problems = Diagnostics {
            list: all.map(|found| Diagnostic::new(found, &self.offsets)).collect(),
            dropped: stages(&self.program).map(|stage| stage.dropped()).sum(),
        };
        Ok(problems.into_ts()?)
    }

    /// Where a line of the expanded output lies, if it takes any memory.
    #[wasm_bindgen(js_name = addressOfLine)]
    pub fn address_of_line(&self, line: u32) -> Option<u32> {
        let mut extents = self.program.image.extents.iter();
        extents
            .find(|extent| extent.module == 0 && extent.line == line)
            .map(|extent| extent.address)
    }

    #[wasm_bindgen(js_name = addressOfLabel)]
    pub fn address_of_label(&self, name: &str) -> Option<u32> {
        self.program.image.symbol(name).map(|symbol| symbol.address)
    }
}

impl Runner {
    /// Why the program cannot run.
    pub(super) fn obstacle(&self) -> Option<&'static str> {
        if has_errors(&self.program) {
            Some("The program cannot run until the errors under Problems are mended.")
        } else if self.program.expansion.cut_short {
            Some("The program cannot run, because its expansion was stopped before the end.")
        } else if self.program.image.loaded.is_empty() {
            Some("There is nothing to run: the program has no instructions yet.")
        } else {
            None
        }
    }

    pub(super) fn position(&self, address: u32) -> Option<Position> {
        let output_line = self.program.extent_at(address)?.line;
        let place = self.program.expansion.place_of_output(output_line, None);
        let line_of = |span| self.offsets.range(span).line;
        let callers = place.calls.into_iter().map(|call| Caller {
            name: call.name,
            line: line_of(call.span),
            folded: call.folded,
        });
        Some(Position { output_line, source_line: line_of(place.span), callers: callers.collect() })
    }
}

fn has_errors(program: &Program) -> bool {
    stages(program).any(|stage| stage.has_errors())
}

fn stages(program: &Program) -> impl Iterator<Item = &macrolab::diagnostic::Diagnostics> {
    [&program.expansion.diagnostics, &program.assembly.diagnostics]
        .into_iter()
        .chain(&program.image.diagnostics)
}
