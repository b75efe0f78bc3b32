//! Registers and memory by name, and the values that a student types for them.

use super::{Change, Program, VariableKind};
use crate::expand::{Complaint, Outcome};
use crate::isa::{Register, big_endian, float};
use crate::machine::{Effect, Machine};
use crate::object::MEMORY_SIZE;
use crate::text::{clipped, counted, grouped};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Register(Register),
    Memory(Range<u32>, VariableKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Hexadecimal,
    Decimal,
    Characters,
    Float,
}

impl Place {
    /// A whole variable as `TABLE`, one element as `TABLE+6`, or a byte by its hexadecimal address.
    pub fn in_memory(text: &str, program: &Program) -> Outcome<Self> {
        let (name, offset) = text.split_once('+').map_or((text, None), |(a, b)| (a, Some(b)));
        let (name, offset) = (name.trim(), offset.map(|digits| digits.trim().parse::<u32>()));
        let (start, size, kind) = match (program.label(name), offset) {
            (Some(symbol), None) => {
                let variable = program.variable(symbol);
                (symbol.address, variable.bytes.len(), variable.kind)
            }
            (Some(symbol), Some(Ok(offset))) => {
                let kind = program.variable(symbol).kind;
                (symbol.address.saturating_add(offset), kind.size(), kind)
            }
            _ => match u32::from_str_radix(hexadecimal(text).unwrap_or(text), 16) {
                Ok(address) => (address, 1, VariableKind::Bytes),
                Err(_) => return Err(unknown(text, program)),
            },
        };
        match start.checked_add(size as u32).filter(|end| *end <= MEMORY_SIZE) {
            Some(end) => Ok(Self::Memory(start..end, kind)),
            None => Err(Complaint::new(format!("{} lies outside memory.", clipped(text)))
                .hint("The last address is FFFFF.")),
        }
    }

    /// A register has none.
    pub fn address(&self) -> Option<u32> {
        if let Self::Memory(bytes, _) = self { Some(bytes.start) } else { None }
    }

    pub fn kind(&self) -> VariableKind {
        match self {
            Self::Register(Register::F) => VariableKind::Floats,
            Self::Register(_) => VariableKind::Words,
            Self::Memory(_, kind) => *kind,
        }
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Register(_) => self.kind().size(),
            Self::Memory(bytes, _) => bytes.len(),
        }
    }

    /// Its first bytes.
    pub fn read(&self, machine: &Machine, most: usize) -> Vec<u8> {
        let length = self.size().min(most);
        match self {
            Self::Register(register) => float::to_bytes(machine.registers().get(*register))
                [6 - self.size()..][..length]
                .to_vec(),
            Self::Memory(bytes, _) => {
                machine.memory().bytes()[bytes.start as usize..][..length].to_vec()
            }
        }
    }

    pub(super) fn is_written_by(&self, effect: &Effect) -> bool {
        match self {
            Self::Register(register) => effect.writes(*register),
            Self::Memory(bytes, _) => effect.stores_into(bytes),
        }
    }

    pub fn is_set_by(&self, change: &Change) -> bool {
        match (self, change) {
            (Self::Register(own), Change::Register(register, _)) => own == register,
            (Self::Memory(own, _), Change::Memory(start, bytes)) => {
                *start < own.end && own.start < start + bytes.len() as u32
            }
            (Self::Memory(own, _), Change::Key(address, _)) => own.contains(address),
            _ => false,
        }
    }

    /// Numbers fill the elements from the first on. `0x1F`, `X'1F'` and `C'a'` hold in any format
    /// but characters, where the text is taken as it stands.
    pub fn change_to(&self, text: &str, format: Format) -> Outcome<Change> {
        let element = self.kind().size();
        let quoted = text.trim().strip_prefix(['C', 'c']).and_then(unquoted);
        let bytes = match quoted.filter(|_| format != Format::Characters) {
            Some(characters) => padded(characters.as_bytes(), element),
            None if format == Format::Characters => padded(text.as_bytes(), element),
            None => {
                let words = text.split([',', ' ']).filter(|word| !word.is_empty());
                let elements = words.map(|word| element_of(word, format, element));
                elements.collect::<Outcome<Vec<_>>>()?.concat()
            }
        };
        if bytes.is_empty() {
            return Err(Complaint::new("The value is missing.").hint("Type one, such as 0."));
        }
        if bytes.len() > self.size() {
            let (needed, room) = (counted(bytes.len(), "byte"), grouped(self.size() as u64));
            return Err(Complaint::new(format!(
                "This takes {needed}, and there is room for {room}."
            )));
        }
        Ok(match self {
            Self::Register(register) => Change::Register(*register, big_endian(&bytes)),
            Self::Memory(own, _) => Change::Memory(own.start, bytes),
        })
    }
}

fn element_of(word: &str, format: Format, size: usize) -> Outcome<Vec<u8>> {
    let wrong = |what: &str, hint: &str| {
        Complaint::new(format!("{} is not {what}.", clipped(word))).hint(hint.to_owned())
    };
    if let Some(digits) = hexadecimal(word).or((format == Format::Hexadecimal).then_some(word)) {
        let digits: Option<Vec<u32>> = digits.chars().map(|digit| digit.to_digit(16)).collect();
        let digits = digits
            .filter(|digits| !digits.is_empty())
            .ok_or_else(|| wrong("hexadecimal", "Use the digits 0 to 9 and A to F."))?;
        let byte = |pair: &[u32]| pair.iter().fold(0, |byte, digit| byte << 4 | *digit as u8);
        return Ok(padded(&digits.rchunks(2).rev().map(byte).collect::<Vec<_>>(), size));
    }
    if format == Format::Float || size == 6 {
        let bits = word.parse().ok().and_then(float::from_f64);
        let bits =
            bits.ok_or_else(|| wrong("a number that a float holds", "Write 1.5 or 2e-3."))?;
        return Ok(float::to_bytes(bits).to_vec());
    }
    let (least, most) = (-(1_i64 << (8 * size - 1)), (1_i64 << (8 * size)) - 1);
    match word.parse::<i64>() {
        Ok(value) if (least..=most).contains(&value) => {
            Ok(value.to_be_bytes()[8 - size..].to_vec())
        }
        _ => Err(wrong(
            &format!("a whole number from -{} to {}", grouped(-least as u64), grouped(most as u64)),
            "Write 31, 0x1F or C'a'.",
        )),
    }
}

/// Less than an element goes in its low bytes, where `LDCH` puts a character.
fn padded(bytes: &[u8], element: usize) -> Vec<u8> {
    let zeros = if bytes.is_empty() { 0 } else { element.saturating_sub(bytes.len()) };
    [&[0; 6][..zeros], bytes].concat()
}

fn hexadecimal(word: &str) -> Option<&str> {
    let quoted = word.strip_prefix(['X', 'x']).and_then(unquoted);
    quoted.or(word.strip_prefix("0x")).or(word.strip_prefix("0X"))
}

fn unquoted(text: &str) -> Option<&str> {
    text.strip_prefix('\'')?.strip_suffix('\'')
}

fn unknown(text: &str, program: &Program) -> Box<Complaint> {
    let hint = program.suggestion(text).unwrap_or("Write A, TOTAL, TABLE+3 or 1F00.".into());
    Complaint::new(format!("{} is not a register, a label or an address.", clipped(text)))
        .hint(hint)
}
