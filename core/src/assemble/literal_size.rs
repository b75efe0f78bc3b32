//! The warning for a literal that is not the size of what its instruction reads.

use super::data::Unit;
use super::flaw::{Flaw, Remedy, flaw};
use crate::isa::big_endian;
use crate::text::{clipped, counted};

/// `text` is the literal as this instruction has it, since equal ones share an entry.
pub(super) fn mismatch(mnemonic: &str, text: &str, bytes: &[u8]) -> Option<Flaw> {
    let (read, shown) = (unit_read_by(mnemonic)?, clipped(text));
    let size = bytes.len();
    if size < read.size() {
        let (wanted, held) = (read.size(), counted(size, "byte"));
        let message = format!(
            "{mnemonic} reads {wanted} bytes, but {shown} has {held}, so it also reads whatever follows."
        );
        let hint = match read {
            Unit::Word => format!("Write =X'{:06X}', which fills a word.", big_endian(bytes)),
            _ => "Write a float, as in =F'1.5'.".to_owned(),
        };
        return Some(flaw(message, hint));
    }
    let is_characters =
        text[1..].trim_ascii_start().starts_with(['C', 'c']) && text.ends_with(['\'', '"']);
    if read != Unit::Byte || size != Unit::Word.size() || is_characters {
        return None;
    }
    let message = format!(
        "{mnemonic} reads one byte, but {shown} is a word, so it gets only the leftmost byte."
    );
    match *bytes {
        // As in =0 and =-1, that is the byte that was meant.
        [first, _, last] if first == last => None,
        [0, 0, byte] => Some(
            Remedy::Byte(byte).of(message, format!("Write =X'{byte:02X}', which is one byte.")),
        ),
        _ => Some(flaw(message, "Write a literal of one byte, as in =X'41'.")),
    }
}

/// Nothing for a store or a jump.
fn unit_read_by(mnemonic: &str) -> Option<Unit> {
    match mnemonic {
        "LDCH" | "RD" | "TD" | "WD" => Some(Unit::Byte),
        "ADD" | "AND" | "COMP" | "DIV" | "MUL" | "OR" | "SUB" | "TIX" => Some(Unit::Word),
        "LDA" | "LDB" | "LDL" | "LDS" | "LDT" | "LDX" => Some(Unit::Word),
        "ADDF" | "COMPF" | "DIVF" | "LDF" | "MULF" | "SUBF" => Some(Unit::Float),
        _ => None,
    }
}
