//! One register, variable or byte, shown and changed by name, and the changes made so.

use super::Runner;
use super::data::number;
use macrolab::debug::{Change, Format, Place, VariableKind};
use macrolab::expand::{Complaint, Outcome};
use macrolab::isa::Register;
use macrolab::object::hexadecimal;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

mirror! { ValueFormat = Format { Hexadecimal, Decimal, Characters, Float } }

#[derive(Debug, Serialize, Tsify)]
pub struct NamedValue {
    /// Absent for a register.
    pub address: Option<u32>,
    pub size: usize,
    /// Its first bytes, and those bytes in `format`.
    pub bytes: Vec<u8>,
    pub text: String,
    pub format: ValueFormat,
}

#[derive(Debug, Serialize, Tsify)]
pub struct HandChanges {
    pub rows: Vec<HandChange>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct HandChange {
    /// Its place among all the edits, for undoing it.
    pub index: usize,
    pub step: f64,
    pub name: String,
    pub value: String,
}

const EDITED_BYTES: usize = 48;

#[wasm_bindgen]
impl Runner {
    /// Why a name stands for no memory, if it does not.
    #[wasm_bindgen(js_name = nameProblem)]
    pub fn name_problem(&self, name: &str) -> Option<String> {
        self.place(name, false).err().map(|complaint| worded(&complaint))
    }

    #[wasm_bindgen(js_name = valueNamed)]
    pub fn value_named(
        &self,
        name: &str,
        is_register: bool,
        format: Option<Ts<ValueFormat>>,
    ) -> Result<Option<Ts<NamedValue>>, JsError> {
        let Ok(place) = self.place(name, is_register) else { return Ok(None) };
        let bytes = place.read(self.machine(), EDITED_BYTES);
        let format = format.map(|format| format.to_rust()).transpose()?;
        let format = format.unwrap_or(natural_format(&place, &bytes));
        let value = NamedValue {
            address: place.address(),
            size: place.size(),
            text: written(&bytes, place.kind(), format),
            bytes,
            format,
        };
        Ok(Some(value.into_ts()?))
    }

    /// Returns what is wrong with the value, if it is not taken.
    #[wasm_bindgen(js_name = setValue)]
    pub fn set_value(
        &mut self,
        name: &str,
        is_register: bool,
        format: Ts<ValueFormat>,
        text: &str,
    ) -> Result<Option<String>, JsError> {
        let format = format.to_rust()?.into();
        let change = self.place(name, is_register).and_then(|place| place.change_to(text, format));
        let outcome = change.map(|change| {
            self.begin_command().edit(change);
        });
        Ok(outcome.err().map(|complaint| worded(&complaint)))
    }

    /// Starts a command that replays the run without this change.
    #[wasm_bindgen(js_name = undoChange)]
    pub fn undo_change(&mut self, index: usize) {
        self.begin_command().undo_edit(index);
    }

    /// Changes whenever a change by hand, or undoing one, makes the past another.
    #[wasm_bindgen(js_name = pastVersion)]
    pub fn past_version(&self) -> u32 {
        self.debugger().history().version()
    }

    #[wasm_bindgen(js_name = handChanges)]
    pub fn hand_changes(&self) -> Result<Ts<HandChanges>, JsError> {
        let edits = self.debugger().history().edits().iter().enumerate();
        let rows = edits.filter_map(|(index, edit)| {
            let (name, value) = self.set_by_hand(&edit.change)?;
            Some(HandChange { index, step: edit.step as f64, name, value })
        });
        Ok(HandChanges { rows: rows.collect() }.into_ts()?)
    }
}

impl Runner {
    /// The name and the value, unless the change is a device's.
    pub(super) fn set_by_hand(&self, change: &Change) -> Option<(String, String)> {
        match change {
            Change::Register(register, bits) => {
                let digits = 2 * Place::Register(*register).size();
                Some((register.name().to_owned(), format!("{bits:0digits$X}")))
            }
            Change::Memory(address, bytes) => {
                Some((self.program().name_of(*address), hexadecimal(bytes)))
            }
            _ => None,
        }
    }

    /// A label may be spelled like a register, so the page says which it means.
    pub(super) fn place(&self, name: &str, is_register: bool) -> Outcome<Place> {
        match Register::named(name).filter(|_| is_register) {
            Some(register) => Ok(Place::Register(register)),
            None => Place::in_memory(name, self.program()),
        }
    }
}

fn natural_format(place: &Place, bytes: &[u8]) -> ValueFormat {
    let is_text = || bytes.iter().all(|byte| *byte == 0 || is_printable(byte)) && bytes[0] != 0;
    match (place, place.kind()) {
        (Place::Register(Register::PC | Register::SW | Register::L), _) => ValueFormat::Hexadecimal,
        (_, VariableKind::Words) => ValueFormat::Decimal,
        (_, VariableKind::Floats) => ValueFormat::Float,
        (_, VariableKind::Bytes) if is_text() => ValueFormat::Characters,
        (_, VariableKind::Bytes) => ValueFormat::Hexadecimal,
    }
}

/// In a form that can be typed back. Characters end before the first that cannot be typed.
fn written(bytes: &[u8], kind: VariableKind, format: ValueFormat) -> String {
    let each = |size: usize, show: fn(&[u8]) -> String| {
        bytes.chunks(size).map(show).collect::<Vec<_>>().join(" ")
    };
    match format {
        ValueFormat::Hexadecimal => each(kind.size(), hexadecimal),
        ValueFormat::Decimal => each(kind.size(), number),
        ValueFormat::Float => each(VariableKind::Floats.size(), number),
        ValueFormat::Characters => {
            let padding = bytes.iter().take(kind.size() - 1).take_while(|byte| **byte == 0).count();
            let typable = bytes[padding..].iter().take_while(|byte| is_printable(byte));
            typable.map(|byte| char::from(*byte)).collect()
        }
    }
}

fn is_printable(byte: &u8) -> bool {
    (b' '..=b'~').contains(byte)
}

/// The message and the hint, as one text.
pub(super) fn worded(complaint: &Complaint) -> String {
    format!("{} {}", complaint.message, complaint.hint.as_deref().unwrap_or_default())
        .trim_end()
        .into()
}
