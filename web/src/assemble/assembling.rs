//! Assembling a session's program in slices.

use crate::clock;
use crate::expand::Session;
use crate::offsets::Offsets;
use macrolab::assemble::{Assembly, Job, Options};
use macrolab::expand::Expansion;
use serde::Serialize;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// It outlives the session; `free` it too.
#[wasm_bindgen]
pub struct Assembling {
    expansion: Rc<Expansion>,
    offsets: Rc<Offsets>,
    job: Option<Job>,
    /// Empty until the job is done.
    assembly: Rc<Assembly>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct AssemblyProgress {
    pub pass: u32,
    pub percent: u32,
}

/// Both passes count, so a program of half as many lines never needs a second slice.
const LINES_BETWEEN_CLOCK_READS: usize = 4096;

#[wasm_bindgen]
impl Assembling {
    /// Takes a session that has finished.
    #[wasm_bindgen(constructor)]
    pub fn new(session: &Session, plain_sic: bool) -> Self {
        let expansion = session.expansion().unwrap_or_default();
        let job = Some(Job::new(&expansion, Options { plain_sic }));
        Self { expansion, offsets: session.offsets(), job, assembly: Rc::default() }
    }

    /// Works for about this long, and says how far it has come unless it is done.
    pub fn advance(&mut self, milliseconds: f64) -> Result<Option<Ts<AssemblyProgress>>, JsError> {
        Ok(self.assemble_for(milliseconds).map(|progress| progress.into_ts()).transpose()?)
    }
}

impl Assembling {
    pub(crate) fn assemble_for(&mut self, milliseconds: f64) -> Option<AssemblyProgress> {
        let mut job = self.job.take()?;
        if clock::work_for(milliseconds, || job.run(&self.expansion, LINES_BETWEEN_CLOCK_READS)) {
            self.assembly = Rc::new(job.finish(&self.expansion));
            return None;
        }
        let (pass, percent) = self.job.insert(job).progress(&self.expansion);
        Some(AssemblyProgress { pass, percent })
    }

    /// What the loader is given, and the offsets of its source.
    pub(super) fn results(&self) -> (Rc<Expansion>, Rc<Assembly>, Rc<Offsets>) {
        (self.expansion.clone(), self.assembly.clone(), self.offsets.clone())
    }
}
