//! The calls that a worked solution goes through.

use super::Session;
use macrolab::expand::FrameId;
use macrolab::explain::expand::{ListedCall, listed_calls};
use macrolab::text::clipped_to;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MacroCalls {
    /// Of any depth, listed or not.
    pub total: u32,
    /// Those in the source itself.
    pub outermost: u32,
    /// The list ends before a call that stands within a listed one.
    pub ends_within: bool,
    pub list: Vec<MacroCall>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MacroCall {
    /// Among all calls, from 1.
    pub number: u32,
    /// The number of the call that made it.
    pub parent: Option<u32>,
    pub name: String,
    /// The calling line, after substitution.
    pub text: String,
    /// Counted from 1.
    pub source_line: u32,
    /// The step that fills its table of arguments.
    pub first_step: u32,
    /// The last step before it returns.
    pub last_step: u32,
    /// The step that completes its macro's definition.
    pub defined_step: u32,
    /// Each run of output rows that is listed under it: its first from 0, and its length.
    pub runs: Vec<(u32, u32)>,
}

const LONGEST_CALL: usize = 200;

/// The first `count` calls, in the order in which they start.
#[wasm_bindgen(js_name = macroCalls)]
pub fn macro_calls(
    session: &Session,
    count: u32,
    with_nested: bool,
) -> Result<Ts<MacroCalls>, JsError> {
    let record = session.record();

    let listed = listed_calls(record, count as usize, with_nested);
    let next = record.frames.get(FrameId::new(listed.len())).filter(|_| with_nested);
    let list = listed.into_iter().map(|ListedCall { frame: id, lines }| {
        let (frame, called) = (record.frame(id), record.macro_of(id));
        let text = record.read_of(id).map(|read| record.text(read.text));
        let name = record.text(called.name);
        MacroCall {
            number: id.number(),
            parent: frame.parent.map(FrameId::number),
            name: clipped_to(name, LONGEST_CALL),
            text: clipped_to(text.unwrap_or(name), LONGEST_CALL),
            source_line: record.source_line_of(frame.at) + 1,
            first_step: frame.steps.start,
            last_step: frame.steps.end.saturating_sub(1).max(frame.steps.start),
            defined_step: called.completed.unwrap_or(called.step),
            runs: lines.into_iter().map(|run| (run.start.into(), run.len() as u32)).collect(),
        }
    });
    let calls = MacroCalls {
        total: record.frames.len() as u32,
        outermost: record.frames.iter().filter(|frame| frame.parent.is_none()).count() as u32,
        ends_within: next.is_some_and(|call| call.parent.is_some()),
        list: list.collect(),
    };
    Ok(calls.into_ts()?)
}
