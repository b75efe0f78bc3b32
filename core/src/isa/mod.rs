//! The SIC/XE instruction set: facts that the reader, the assembler and the machine share.

mod decode;
mod disassemble;
pub mod float;
mod register;

pub use decode::*;
pub use disassemble::{Disassembled, disassemble};
pub use register::Register;

use Form::*;

/// What follows the opcode, which also settles the instruction's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Format 1.
    Bare,
    /// Format 2: `r1`.
    Register,
    /// Format 2: `r1,r2`.
    TwoRegisters,
    /// Format 2: `r1,n`.
    Shift,
    /// Format 2: `n`.
    Number,
    /// Format 3 or 4.
    Memory,
    /// Format 3 or 4 without an operand.
    NoAddress,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Instruction {
    pub mnemonic: &'static str,
    pub opcode: u8,
    pub form: Form,
    pub xe_only: bool,
}

/// The instruction with this mnemonic, in any letter case.
pub fn instruction(mnemonic: &str) -> Option<&'static Instruction> {
    static KEYS: [u64; INSTRUCTIONS.len()] = {
        let (mut keys, mut index) = ([0; _], 0);
        while index < keys.len() {
            keys[index] = key(INSTRUCTIONS[index].mnemonic);
            index += 1;
        }
        keys
    };
    let known = &INSTRUCTIONS[KEYS.binary_search(&key(mnemonic)).ok()?];
    (known.mnemonic.len() == mnemonic.len()).then_some(known)
}

/// The first eight bytes in upper case, as one number that sorts as they do.
const fn key(word: &str) -> u64 {
    let (mut key, mut index) = (0, 0);
    while index < word.len() && index < 8 {
        key |= (word.as_bytes()[index].to_ascii_uppercase() as u64) << (56 - 8 * index);
        index += 1;
    }
    key
}

/// The number that these bytes hold in memory.
pub fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, byte| number << 8 | u64::from(*byte))
}

pub const DIRECTIVES: [&str; 17] = [
    "START", "END", "BYTE", "WORD", "RESB", "RESW", "BASE", "NOBASE", "EQU", "ORG", "LTORG", "USE",
    "CSECT", "EXTDEF", "EXTREF", "FLOT", "RESF",
];

/// Sorted by mnemonic.
pub static INSTRUCTIONS: [Instruction; 59] = [
    sic("ADD", 0x18, Memory),
    xe("ADDF", 0x58, Memory),
    xe("ADDR", 0x90, TwoRegisters),
    sic("AND", 0x40, Memory),
    xe("CLEAR", 0xB4, Register),
    sic("COMP", 0x28, Memory),
    xe("COMPF", 0x88, Memory),
    xe("COMPR", 0xA0, TwoRegisters),
    sic("DIV", 0x24, Memory),
    xe("DIVF", 0x64, Memory),
    xe("DIVR", 0x9C, TwoRegisters),
    xe("FIX", 0xC4, Bare),
    xe("FLOAT", 0xC0, Bare),
    xe("HIO", 0xF4, Bare),
    sic("J", 0x3C, Memory),
    sic("JEQ", 0x30, Memory),
    sic("JGT", 0x34, Memory),
    sic("JLT", 0x38, Memory),
    sic("JSUB", 0x48, Memory),
    sic("LDA", 0x00, Memory),
    xe("LDB", 0x68, Memory),
    sic("LDCH", 0x50, Memory),
    xe("LDF", 0x70, Memory),
    sic("LDL", 0x08, Memory),
    xe("LDS", 0x6C, Memory),
    xe("LDT", 0x74, Memory),
    sic("LDX", 0x04, Memory),
    xe("LPS", 0xD0, Memory),
    sic("MUL", 0x20, Memory),
    xe("MULF", 0x60, Memory),
    xe("MULR", 0x98, TwoRegisters),
    xe("NORM", 0xC8, Bare),
    sic("OR", 0x44, Memory),
    sic("RD", 0xD8, Memory),
    xe("RMO", 0xAC, TwoRegisters),
    sic("RSUB", 0x4C, NoAddress),
    xe("SHIFTL", 0xA4, Shift),
    xe("SHIFTR", 0xA8, Shift),
    xe("SIO", 0xF0, Bare),
    xe("SSK", 0xEC, Memory),
    sic("STA", 0x0C, Memory),
    xe("STB", 0x78, Memory),
    sic("STCH", 0x54, Memory),
    xe("STF", 0x80, Memory),
    xe("STI", 0xD4, Memory),
    sic("STL", 0x14, Memory),
    xe("STS", 0x7C, Memory),
    sic("STSW", 0xE8, Memory),
    xe("STT", 0x84, Memory),
    sic("STX", 0x10, Memory),
    sic("SUB", 0x1C, Memory),
    xe("SUBF", 0x5C, Memory),
    xe("SUBR", 0x94, TwoRegisters),
    xe("SVC", 0xB0, Number),
    sic("TD", 0xE0, Memory),
    xe("TIO", 0xF8, Bare),
    sic("TIX", 0x2C, Memory),
    xe("TIXR", 0xB8, Register),
    sic("WD", 0xDC, Memory),
];

const fn sic(mnemonic: &'static str, opcode: u8, form: Form) -> Instruction {
    Instruction { mnemonic, opcode, form, xe_only: false }
}

const fn xe(mnemonic: &'static str, opcode: u8, form: Form) -> Instruction {
    Instruction { mnemonic, opcode, form, xe_only: true }
}
