//! From bytes to an instruction and its operands.

use super::{Form, INSTRUCTIONS, Instruction, Register};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub instruction: &'static Instruction,
    /// In bytes, which is also the format's number.
    pub length: u32,
    pub operands: Operands,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operands {
    None,
    Register(Register),
    TwoRegisters(Register, Register),
    /// The count is from 1 to 16.
    Shift(Register, u8),
    Number(u8),
    Memory(Address),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    pub access: Access,
    pub relative: Relative,
    pub indexed: bool,
    /// The address field, or the displacement. Only a PC-relative one can be negative.
    pub field: i32,
}

/// The n and i bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Simple, with SIC's 15-bit address.
    Sic,
    Immediate,
    Indirect,
    Simple,
}

/// The b and p bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relative {
    No,
    Pc,
    Base,
}

/// Why some bytes are not an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    Opcode(u8),
    Register(u8),
    /// The bits n i x b p e, in a combination that has no meaning.
    Flags(u8),
}

/// By the six high bits. In formats 3 and 4 the other two are n and i.
static BY_OPCODE: [Option<&Instruction>; 64] = {
    let (mut table, mut index) = ([None; _], 0);
    while index < INSTRUCTIONS.len() {
        table[INSTRUCTIONS[index].opcode as usize / 4] = Some(&INSTRUCTIONS[index]);
        index += 1;
    }
    table
};

/// Reads the instruction that begins these bytes. A short one ignores the rest.
pub fn decode(bytes: [u8; 4]) -> Result<Decoded, Malformed> {
    let [first, second, ..] = bytes;
    let instruction = BY_OPCODE[usize::from(first / 4)]
        .filter(|known| {
            known.opcode == first || matches!(known.form, Form::Memory | Form::NoAddress)
        })
        .ok_or(Malformed::Opcode(first))?;
    let register = |number| Register::numbered(number).ok_or(Malformed::Register(number));
    let (high, low) = (second >> 4, second & 15);
    let (length, operands) = match instruction.form {
        Form::Bare => (1, Operands::None),
        Form::Register => (2, Operands::Register(register(high)?)),
        Form::TwoRegisters => (2, Operands::TwoRegisters(register(high)?, register(low)?)),
        Form::Shift => (2, Operands::Shift(register(high)?, low + 1)),
        Form::Number => (2, Operands::Number(high)),
        Form::NoAddress => (address(bytes)?.0, Operands::None),
        Form::Memory => address(bytes).map(|(length, at)| (length, Operands::Memory(at)))?,
    };
    Ok(Decoded { instruction, length, operands })
}

fn address(bytes: [u8; 4]) -> Result<(u32, Address), Malformed> {
    let bits = i32::from_be_bytes(bytes);
    let flags = (bits >> 20 & 0x3F) as u8;
    let access =
        [Access::Sic, Access::Immediate, Access::Indirect, Access::Simple][usize::from(flags >> 4)];
    let indexed = flags & 0b1000 != 0;
    let (length, relative, field) = match (access, flags & 0b111) {
        (Access::Sic, _) => (3, Relative::No, bits >> 8 & 0x7FFF),
        (Access::Immediate | Access::Indirect, _) if indexed => {
            return Err(Malformed::Flags(flags));
        }
        (_, 0b000) => (3, Relative::No, bits >> 8 & 0xFFF),
        (_, 0b001) => (4, Relative::No, bits & 0xF_FFFF),
        (_, 0b010) => (3, Relative::Pc, bits << 12 >> 20),
        (_, 0b100) => (3, Relative::Base, bits >> 8 & 0xFFF),
        _ => return Err(Malformed::Flags(flags)),
    };
    Ok((length, Address { access, relative, indexed, field }))
}
