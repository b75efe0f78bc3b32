//! As much of an assembler's first pass as the integrated algorithm shows: addresses and symbols.

use super::instructions;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::expression::{Expression, TEXTBOOK};
use crate::expand::host::{Host, Statement};
use crate::expand::syntax::scan;
use rustc_hash::FxHashMap;

pub struct FirstPass {
    /// None after a statement whose length is not known, rather than a guess.
    location: Option<u32>,
    symbols: FxHashMap<String, i64>,
    /// Literals take room at `LTORG`, and this pass does not collect them.
    has_literals: bool,
}

impl Default for FirstPass {
    fn default() -> Self {
        Self { location: Some(0), symbols: FxHashMap::default(), has_literals: false }
    }
}

impl Host for FirstPass {
    fn read(&mut self, statement: Statement, _: &mut Vec<u8>) -> Outcome<()> {
        let Statement { label, operation, operand, .. } = statement;
        let operation = operation.to_ascii_uppercase();
        self.has_literals |= operand.contains('=');
        let mut value = self.location.map(i64::from);
        match operation.as_str() {
            "EQU" => value = self.number(operand),
            "START" | "ORG" | "ORIGIN" => {
                let is_top = operation == "START" && operand.is_empty();
                value = if is_top { Some(0) } else { self.number(operand) };
                self.location = value.and_then(|value| value.try_into().ok());
            }
            "DC" | "DS" => value = self.reserve(&operation, operand).map(i64::from),
            "CNOP" => self.location = self.after_padding(operand),
            "LTORG" if self.has_literals => self.location = None,
            "" | "END" | "USING" | "DROP" | "ENTRY" | "EXTRN" | "CSECT" | "LTORG" => {}
            // Dhamdhere's BC names its condition, where the 360's has a mask.
            "BC" if operand.starts_with(char::is_alphabetic) && !operand.contains('\'') => {
                value = self.place(Some((1, 1))).map(i64::from);
            }
            _ => {
                let room = instructions::length(&operation).map(|length| (length.min(2), length));
                value = self.place(room).map(i64::from);
            }
        }
        if let Some(value) = value.filter(|_| !label.is_empty()) {
            self.symbols.insert(label.to_uppercase(), value);
        }
        Ok(())
    }

    fn location(&self) -> Option<u32> {
        self.location
    }

    fn value_of(&mut self, name: &str) -> Option<i64> {
        self.symbols.get(&name.to_uppercase()).copied()
    }
}

impl FirstPass {
    fn number(&mut self, text: &str) -> Option<i64> {
        let mut term = |rest: &str, _| {
            let end = if rest.starts_with('*') { 1 } else { scan::name_end(rest, 0) };
            let value = match &rest[..end] {
                "*" => self.location.map(i64::from),
                word => word.parse().ok().or_else(|| self.value_of(word)),
            };
            value.map(|value| (value, end)).ok_or_else(|| Complaint::new("Not known yet."))
        };
        Expression::of_numbers(text, &TEXTBOOK, &mut term).number().ok()
    }

    /// Takes an alignment and a length, and returns the address.
    fn place(&mut self, room: Option<(u32, u32)>) -> Option<u32> {
        let (location, (alignment, length)) = self.location.take().zip(room)?;
        let address = location.checked_next_multiple_of(alignment)?;
        self.location = address.checked_add(length);
        Some(address)
    }

    /// Returns the address of the first constant.
    fn reserve(&mut self, operation: &str, operand: &str) -> Option<u32> {
        let start = self.location;
        let addresses: Vec<_> = scan::between_commas(operand)
            .map(|part| self.place(room_of(operation, &operand[part])))
            .collect();
        addresses.first().copied().flatten().or(start)
    }

    /// `CNOP 2,4` pads until the address leaves 2 when divided by 4.
    fn after_padding(&mut self, operand: &str) -> Option<u32> {
        let (offset, boundary) = operand.split_once(',')?;
        let (offset, boundary) = (self.number(offset)?, self.number(boundary)?);
        let location = i64::from(self.location?);
        let padding = offset.checked_sub(location)?.checked_rem_euclid(boundary)?;
        location.checked_add(padding)?.try_into().ok()
    }
}

/// The alignment and length of a constant such as `3F'1,2'`, `CL8` or Dhamdhere's `DS 5`.
fn room_of(operation: &str, constant: &str) -> Option<(u32, u32)> {
    let (copies, rest) = leading_number(constant);
    let Some(kind) = rest.bytes().next().filter(u8::is_ascii_alphabetic) else {
        return Some((1, if operation == "DS" { copies? } else { 1 }));
    };
    let (explicit, rest) =
        rest[1..].strip_prefix(['L', 'l']).map_or((None, &rest[1..]), leading_number);
    let value = rest.get(1..rest.len().saturating_sub(1)).unwrap_or_default();
    let values = value.split(',').count() as u32;
    let digits = value.bytes().filter(u8::is_ascii_hexdigit).count() as u32;
    let (alignment, length, count) = match kind.to_ascii_uppercase() {
        b'F' | b'A' | b'V' | b'E' => (4, 4, values),
        b'H' | b'Y' | b'S' => (2, 2, values),
        b'D' => (8, 8, values),
        b'C' => (1, value.replace("''", "'").replace("&&", "&").chars().count() as u32, 1),
        b'X' if values == 1 => (1, digits.div_ceil(2), 1),
        b'B' if values == 1 => (1, digits.div_ceil(8), 1),
        b'P' if values == 1 => (1, digits / 2 + 1, 1),
        b'Z' if values == 1 => (1, digits, 1),
        _ => return None,
    };
    let (alignment, length) = explicit.map_or((alignment, length.max(1)), |length| (1, length));
    Some((alignment, length.checked_mul(count)?.checked_mul(copies.unwrap_or(1))?))
}

fn leading_number(text: &str) -> (Option<u32>, &str) {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    (text[..text.len() - rest.len()].parse().ok(), rest)
}
