//! From bytes back to a statement.

use super::{Access, Address, Operands, Relative, decode};
use std::fmt;

/// One statement. Put at the same address, under the same `BASE` and for the same machine, it gives
/// the same bytes, provided that the assembler would choose their addressing mode.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Disassembled {
    pub length: u32,
    /// With its `+`. A byte that starts no instruction is a `BYTE`.
    pub operation: String,
    pub operand: String,
    /// The target address before indexing, if there is one and it can be known.
    pub target: Option<u32>,
}

/// Reads the statement that begins `bytes`, which lie at `address`. `base` is what register B
/// holds: without it a base-relative operand reads `(B)+3`. `name_at` gives an address's label.
pub fn disassemble<'a>(
    bytes: &[u8],
    address: u32,
    base: Option<u32>,
    name_at: impl Fn(u32) -> Option<&'a str>,
) -> Disassembled {
    let padded = std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
    let Some(decoded) = decode(padded).ok().filter(|it| it.length as usize <= bytes.len()) else {
        let operand = format!("X'{:02X}'", padded[0]);
        return Disassembled { length: 1, operation: "BYTE".into(), operand, target: None };
    };
    let length = decoded.length;
    let mut target = None;
    let operand = match decoded.operands {
        Operands::None => String::new(),
        Operands::Register(only) => only.name().to_owned(),
        Operands::TwoRegisters(first, second) => format!("{},{}", first.name(), second.name()),
        Operands::Shift(register, count) => format!("{},{count}", register.name()),
        Operands::Number(number) => number.to_string(),
        Operands::Memory(at) => {
            let origin = match at.relative {
                Relative::No => Some(0),
                Relative::Pc => Some(address.wrapping_add(length)),
                Relative::Base => base,
            };
            target = origin.map(|origin| origin.wrapping_add_signed(at.field));
            let name = target.filter(|_| may_be_named(at, length)).and_then(name_at);
            memory_operand(at, address, target, name)
        }
    };
    let plus = if length == 4 { "+" } else { "" };
    let operation = format!("{plus}{}", decoded.instruction.mnemonic);
    Disassembled { length, operation, operand, target }
}

/// A label would change the mode of a direct operand, and misread an immediate number.
fn may_be_named(at: Address, length: u32) -> bool {
    at.relative != Relative::No
        || at.access == Access::Sic
        || (length == 4 && at.access != Access::Immediate)
}

fn memory_operand(at: Address, address: u32, target: Option<u32>, name: Option<&str>) -> String {
    let value = match (name, target) {
        (Some(name), _) => name.to_owned(),
        (_, None) => format!("(B)+{}", at.field),
        (_, Some(target)) if target == address && at.relative != Relative::No => "*".to_owned(),
        (_, Some(target)) if at.relative != Relative::No => {
            format!("*{:+}", target.wrapping_sub(address) as i32)
        }
        (_, Some(target)) if at.access == Access::Immediate || target < 10 => target.to_string(),
        (_, Some(target)) => format!("0x{target:X}"),
    };
    let prefix = match at.access {
        Access::Immediate => "#",
        Access::Indirect => "@",
        Access::Sic | Access::Simple => "",
    };
    format!("{prefix}{value}{}", if at.indexed { ",X" } else { "" })
}

impl fmt::Display for Disassembled {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let gap = if self.operand.is_empty() { "" } else { " " };
        write!(out, "{}{gap}{}", self.operation, self.operand)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_operand_reads_as_it_is_written() {
        let known: [(&[u8], Option<u32>, &str); 12] = [
            (&[0x03, 0x20, 0x0D], None, "LDA COUNT"),
            (&[0x3F, 0x2F, 0xFD], None, "J *"),
            (&[0x3E, 0x2F, 0xFA], None, "J @*-3"),
            (&[0x01, 0x01, 0x10], None, "LDA #272"),
            (&[0x03, 0x01, 0x10], None, "LDA 0x110"),
            (&[0x4B, 0x10, 0x01, 0x10], None, "+JSUB COUNT"),
            (&[0x54, 0x81, 0x10], None, "STCH COUNT,X"),
            (&[0x57, 0xC0, 0x03], None, "STCH (B)+3,X"),
            (&[0x57, 0xC0, 0x03], Some(0x10D), "STCH COUNT,X"),
            (&[0xA4, 0x53], None, "SHIFTL T,4"),
            (&[0xFF, 0, 0], None, "BYTE X'FF'"),
            (&[0x03, 0x20], None, "BYTE X'03'"),
        ];
        for (bytes, base, text) in known {
            let read = disassemble(bytes, 0x100, base, |at| (at == 0x110).then_some("COUNT"));
            assert_eq!(read.to_string(), text);
        }
    }
}
