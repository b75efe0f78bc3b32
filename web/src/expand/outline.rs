//! The output with some calls folded.

use super::Session;
use super::table::{Row, RowQuery};
use macrolab::explain::expand as engine;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Deserialize, Tsify)]
pub struct Folding {
    /// Calls deeper than this are folded.
    #[tsify(optional)]
    pub depth: Option<u32>,
    /// The frames that go against `depth`.
    pub toggled: Vec<u32>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Outline {
    pub row_count: u32,
    /// The depth of the run's deepest call, or 0 if it has none.
    pub deepest: u32,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineRows {
    pub rows: Vec<OutlineRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineRow {
    pub row: Row,
    pub kind: RowKind,
    /// The call that the row is, or else the one that wrote it.
    pub call: Option<OutlineCall>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineCall {
    pub frame: u32,
    pub row: u32,
}

mirror!(
    /// A call is `folded` or `unfolded`.
    RowKind = engine::RowKind { Line, Unfolded, Folded }
);

/// The last outline that was asked for, with what it was made from.
pub(crate) struct KeptOutline {
    folding: engine::Folding,
    steps: usize,
    outline: Rc<engine::Outline>,
}

#[wasm_bindgen]
impl Session {
    pub fn outline(&self, step: u32, folding: Ts<Folding>) -> Result<Ts<Outline>, JsError> {
        let outline = self.folded(folding)?;
        let row_count = outline.row_count(&self.at(step));
        Ok(Outline { row_count, deepest: outline.deepest }.into_ts()?)
    }

    /// The row that shows an output line, or that hides it.
    #[wasm_bindgen(js_name = outlineRowOf)]
    pub fn outline_row_of(&self, line: u32, folding: Ts<Folding>) -> Result<u32, JsError> {
        Ok(self.folded(folding)?.row_of(line))
    }

    #[wasm_bindgen(js_name = outlineRows)]
    pub fn outline_rows(
        &self,
        query: Ts<RowQuery>,
        folding: Ts<Folding>,
    ) -> Result<Ts<OutlineRows>, JsError> {
        let RowQuery { step, first, count, focus, .. } = query.to_rust()?;
        let (record, outline) = (self.record(), self.folded(folding)?);
        let relatives = focus.map(|focus| self.related(step, focus));
        let related =
            |target| relatives.as_ref().is_some_and(|found| found.includes(record, target));
        let rows = outline.rows(&self.at(step), first..first.saturating_add(count));
        let rows = rows.into_iter().zip(first..=u32::MAX).map(|(shown, index)| {
            let is_lit = relatives.as_ref().is_some_and(|found| shown.is_among(found));
            OutlineRow {
                row: Row { related: is_lit, ..Row::new(shown.row, index, related) },
                kind: shown.kind.into(),
                call: shown.call.map(|call| OutlineCall {
                    frame: call.index() as u32,
                    row: outline.row_of(record.frame(call).output.start),
                }),
            }
        });
        Ok(OutlineRows { rows: rows.collect() }.into_ts()?)
    }
}

impl Session {
    fn folded(&self, folding: Ts<Folding>) -> Result<Rc<engine::Outline>, JsError> {
        let Folding { depth, toggled } = folding.to_rust()?;
        let folding = engine::Folding { depth, toggled: toggled.into_iter().collect() };
        let steps = self.record().steps.len();
        let mut kept = self.outline.borrow_mut();
        kept.take_if(|kept| kept.folding != folding || kept.steps != steps);
        let kept = kept.get_or_insert_with(|| {
            let outline = Rc::new(engine::Outline::new(self.record(), &folding));
            KeptOutline { folding, steps, outline }
        });
        Ok(Rc::clone(&kept.outline))
    }
}
