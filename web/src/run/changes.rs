//! What was done to a run from outside, as plain data that the page can keep and give back.

use super::Runner;
use macrolab::debug::{Change, Edit};
use macrolab::isa::Register;
use macrolab::machine::devices::KEYBOARD;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct RunChanges {
    /// By step.
    pub list: Vec<RunChange>,
}

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct RunChange {
    /// How many instructions came before it.
    pub step: f64,
    pub set: Setting,
}

#[derive(Debug, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Setting {
    Register { name: String, bits: f64 },
    Memory { address: u32, bytes: Vec<u8> },
    Key(u8),
    Latency { device: u8, instructions: u32 },
}

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(js_name = runChanges)]
    pub fn run_changes(&self) -> Result<Ts<RunChanges>, JsError> {
        let list = self.debugger().history().edits().iter().filter_map(|edit| {
            Some(RunChange { step: edit.step as f64, set: Setting::of(edit.change.clone())? })
        });
        Ok(RunChanges { list: list.collect() }.into_ts()?)
    }

    /// Call it at the start of a run, which then makes each change when it comes to its step.
    #[wasm_bindgen(js_name = planChanges)]
    pub fn plan_changes(&mut self, changes: Ts<RunChanges>) -> Result<(), JsError> {
        for RunChange { step, set } in changes.to_rust()?.list {
            if let Some(change) = set.into_change() {
                self.debugger_mut().plan(Edit { step: step as u64, change });
            }
        }
        Ok(())
    }
}

impl Setting {
    fn of(change: Change) -> Option<Self> {
        Some(match change {
            Change::Register(register, bits) => {
                Self::Register { name: register.name().into(), bits: bits as f64 }
            }
            Change::Memory(address, bytes) => Self::Memory { address, bytes },
            Change::Key(_, code) => Self::Key(code),
            Change::Latency { device, instructions } => Self::Latency { device, instructions },
            // The page keeps the disk with the program, as it is there from the start.
            Change::Disk(_) => return None,
        })
    }

    fn into_change(self) -> Option<Change> {
        Some(match self {
            Self::Register { name, bits } => Change::Register(Register::named(&name)?, bits as u64),
            Self::Memory { address, bytes } => Change::Memory(address, bytes),
            Self::Key(code) => Change::Key(KEYBOARD, code),
            Self::Latency { device, instructions } => Change::Latency { device, instructions },
        })
    }
}
