//! Two runs of one program, side by side.

use super::Session;
use crate::clock;
use crate::trace::Segment;
use macrolab::expand::{Expansion, OutputId};
use macrolab::explain::expand as engine;
use serde::Serialize;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Call `advance` until it is done, then ask. It outlives its sessions; `free` it too.
#[wasm_bindgen]
pub struct Comparison {
    runs: [Rc<Expansion>; 2],
    pairing: engine::Comparison,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Verdict {
    /// That the outputs agree, or why they do not.
    pub sentence: String,
    /// In each run, the step that causes the first difference. Empty if they agree.
    pub steps: Vec<u32>,
    pub row_count: u32,
    /// How many stretches of rows differ.
    pub differences: u32,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ComparedRows {
    pub rows: Vec<ComparedRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ComparedRow {
    /// The left, then the right.
    pub sides: Vec<ComparedLine>,
    pub differs: bool,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ComparedLine {
    /// Counted from 1. Absent where only the other side has a line.
    pub number: Option<u32>,
    pub segments: Vec<Segment>,
}

const PAIRS_BETWEEN_CLOCK_READS: usize = 256;

#[wasm_bindgen]
impl Comparison {
    #[wasm_bindgen(constructor)]
    pub fn new(left: &Session, right: &Session) -> Result<Self, JsError> {
        let runs = left.expansion().zip(right.expansion());
        let runs = runs.ok_or_else(|| JsError::new("Both expansions must be done."))?;
        Ok(Self { runs: runs.into(), pairing: engine::Comparison::default() })
    }

    /// Pairs lines for about this long, and says whether all are paired.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        let runs = self.runs.each_ref().map(Rc::as_ref);
        clock::work_for(milliseconds, || self.pairing.advance(runs, PAIRS_BETWEEN_CLOCK_READS))
    }

    pub fn verdict(&self) -> Result<Ts<Verdict>, JsError> {
        let engine::Verdict { sentence, steps } = self.pairing.verdict(self.runs());
        let verdict = Verdict {
            sentence,
            steps: steps.into_iter().flatten().collect(),
            row_count: self.pairing.pairs.len() as u32,
            differences: self.pairing.differences.len() as u32,
        };
        Ok(verdict.into_ts()?)
    }

    /// The row at which a stretch of differing rows begins.
    #[wasm_bindgen(js_name = rowOfDifference)]
    pub fn row_of_difference(&self, index: usize) -> Option<u32> {
        self.pairing.differences.get(index).copied()
    }

    pub fn rows(&self, first: usize, count: usize) -> Result<Ts<ComparedRows>, JsError> {
        let rows = self.pairing.pairs.iter().skip(first).take(count).map(|pair| {
            let sides = pair.lines.into_iter().zip(pair.statements(self.runs()));
            let sides = sides.map(|(line, segments)| ComparedLine {
                number: line.map(OutputId::number),
                segments: segments.into_iter().map(|part| Segment::new(part, |_| false)).collect(),
            });
            ComparedRow { sides: sides.collect(), differs: pair.differs }
        });
        Ok(ComparedRows { rows: rows.collect() }.into_ts()?)
    }
}

impl Comparison {
    fn runs(&self) -> engine::Runs<'_> {
        self.runs.each_ref().map(Rc::as_ref)
    }
}
