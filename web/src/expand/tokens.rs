//! The colours of the source.

use crate::offsets::Offsets;
use crate::trace::Tone;
use macrolab::assist::source_tones;
use macrolab::expand::Expansion;
use serde::Serialize;
use std::ops::Range;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct SourceTokens {
    pub tokens: Vec<SourceToken>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct SourceToken {
    pub from: u32,
    pub to: u32,
    pub tone: Tone,
}

impl SourceTokens {
    pub(crate) fn new(record: &Expansion, lines: Range<u32>, offsets: &Offsets) -> Self {
        let tokens = source_tones(record, lines).into_iter().map(|(span, tone)| {
            let range = offsets.range(span);
            SourceToken { from: range.from, to: range.to, tone: tone.into() }
        });
        Self { tokens: tokens.collect() }
    }
}
