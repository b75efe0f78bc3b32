//! The program as memory holds it now.

use super::Runner;
use macrolab::assemble::RowKind;
use macrolab::isa::{Disassembled, Register, disassemble};
use macrolab::object::{MEMORY_SIZE, hexadecimal};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Tsify)]
pub struct DisassembledRows {
    pub rows: Vec<DisassembledRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct DisassembledRow {
    pub address: u32,
    pub code: String,
    pub label: String,
    pub operation: String,
    pub operand: String,
    /// Whether it is an instruction that differs from what was loaded there.
    pub rewritten: bool,
}

/// How much is read from PC on, where nothing was loaded.
const BYTES_AT_PC: u32 = 48;
const DATA_BYTES_IN_ROW: u32 = 3;

#[wasm_bindgen]
impl Runner {
    /// The address of each row: all that was loaded, and what lies at PC.
    #[wasm_bindgen(js_name = disassemblyAddresses)]
    pub fn disassembly_addresses(&self) -> Vec<u32> {
        let (image, pc) = (&self.program().image, self.machine().pc());
        let mut spans: Vec<_> = image.loaded.iter().map(|span| span.start..span.end).collect();
        if pc < MEMORY_SIZE && !spans.is_empty() && !spans.iter().any(|span| span.contains(&pc)) {
            let index = spans.partition_point(|span| span.start < pc);
            spans.insert(index, pc..MEMORY_SIZE.min(pc + BYTES_AT_PC));
        }
        let (mut addresses, mut address) = (Vec::new(), 0);
        for span in spans {
            address = span.start.max(address);
            while address < span.end {
                addresses.push(address);
                let length = self.data_length(address).unwrap_or_else(|| {
                    self.machine().instruction_at(address).map_or(1, |read| read.length)
                });
                // Whatever came before, a row starts at PC.
                address = (address + length).min(if address < pc { pc } else { u32::MAX });
            }
        }
        addresses
    }

    pub fn disassembly(&self, addresses: &[u32]) -> Result<Ts<DisassembledRows>, JsError> {
        let memory = self.machine().memory().bytes();
        let rows = addresses.iter().filter(|address| **address < MEMORY_SIZE).map(|&address| {
            let (read, data) = (self.disassembled_at(address), self.data_length(address));
            let length = data.unwrap_or(read.length) as usize;
            let code = hexadecimal(&memory[address as usize..][..length]);
            let (operation, operand) = match data {
                Some(_) => ("BYTE".into(), format!("X'{code}'")),
                None => (read.operation, read.operand),
            };
            let label = self.label_at(address).unwrap_or_default().into();
            let rewritten = data.is_none() && self.is_rewritten(address, read.length);
            DisassembledRow { address, code, label, operation, operand, rewritten }
        });
        Ok(DisassembledRows { rows: rows.collect() }.into_ts()?)
    }
}

impl Runner {
    pub(super) fn disassembled_at(&self, address: u32) -> Disassembled {
        let machine = self.machine();
        let bytes = machine.memory().bytes().get(address as usize..).unwrap_or_default();
        // Until B is loaded, a label worked out from it would mislead.
        let base = Some(machine.registers().get(Register::B) as u32).filter(|base| *base != 0);
        disassemble(bytes, address, base, |target| self.label_at(target))
    }

    pub(super) fn is_rewritten(&self, address: u32, length: u32) -> bool {
        let (loaded, now) = (&self.program().image.memory, self.machine().memory());
        (address..address + length)
            .any(|at| now.byte(at).unwrap_or(0) != loaded.get(at as usize).copied().unwrap_or(0))
    }

    /// The last of several, since a section's name comes before the label of its first statement.
    fn label_at(&self, address: u32) -> Option<&str> {
        let mut symbols = self.program().image.symbols.iter();
        symbols.rfind(|symbol| symbol.address == address).map(|symbol| symbol.name.as_str())
    }

    /// The length of a row of data here. What PC has reached is code, however it was declared.
    fn data_length(&self, address: u32) -> Option<u32> {
        let program = self.program();
        let extent = program.extent_at(address)?;
        let bytes = extent.address..extent.address + extent.size;
        let is_code = matches!(program.kind(extent), RowKind::Instruction(..))
            || bytes.contains(&self.machine().pc());
        (!is_code).then(|| DATA_BYTES_IN_ROW.min(bytes.end - address))
    }
}
