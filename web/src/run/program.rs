//! What the page asks about the program, as opposed to its run.

use super::Runner;
use crate::diagnostic::Diagnostics;
use serde::Serialize;
use std::hash::{DefaultHasher, Hash, Hasher};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Position {
    /// Counted from 0.
    pub output_line: u32,
    /// Counted from 1, like a caller's.
    pub source_line: u32,
    /// Innermost first.
    pub callers: Vec<Caller>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Caller {
    pub name: String,
    pub line: u32,
    /// How many calls between this one and the next are left out.
    pub folded: u32,
}

#[wasm_bindgen]
impl Runner {
    /// From expanding, assembling and loading.
    pub fn problems(&self) -> Result<Ts<Diagnostics>, JsError> {
        self.linked().problems()
    }

    /// The same for two programs that load the same bytes and start at the same place.
    pub fn fingerprint(&self) -> u64 {
        let (image, mut hasher) = (&self.program().image, DefaultHasher::new());
        image.entry.hash(&mut hasher);
        image.segments().for_each(|segment| segment.hash(&mut hasher));
        hasher.finish()
    }

    /// Where a line of the expanded output lies, if it takes any memory.
    #[wasm_bindgen(js_name = addressOfLine)]
    pub fn address_of_line(&self, line: u32) -> Option<u32> {
        self.program().address_of_line(line.into())
    }

    #[wasm_bindgen(js_name = addressOfLabel)]
    pub fn address_of_label(&self, name: &str) -> Option<u32> {
        self.program().image.symbol(name).map(|symbol| symbol.address)
    }
}

impl Runner {
    pub(super) fn position(&self, address: u32) -> Option<Position> {
        let output_line = self.program().extent_at(address)?.line;
        let place = self.program().expansion.place_of_output(output_line, None);
        let line_of = |span| self.linked().offsets().range(span).line;
        let callers = place.calls.into_iter().map(|call| Caller {
            name: call.name,
            line: line_of(call.span),
            folded: call.folded,
        });
        Some(Position {
            output_line: output_line.into(),
            source_line: line_of(place.span),
            callers: callers.collect(),
        })
    }
}
