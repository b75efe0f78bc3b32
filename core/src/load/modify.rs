//! Carrying out a section's M records.

use super::externals::Externals;
use super::image::Image;
use super::placed::Placed;
use crate::diagnostic::Severity;
use crate::isa::big_endian;
use crate::object::Modification;
use crate::sort;

impl Placed<'_> {
    pub(super) fn link(&self, externals: &Externals, image: &mut Image) {
        let references = &self.section.references;
        let addresses: Vec<_> =
            references.iter().map(|each| externals.address(&each.name)).collect();
        let mut reported = vec![false; references.len()];
        for row in self.section.modifications.iter().filter_map(|change| change.reference) {
            let (row, diagnostics) = (row as usize, &mut image.diagnostics[self.module]);
            let is_news = addresses[row].is_none() && !std::mem::replace(&mut reported[row], true);
            if is_news && !diagnostics.is_full(Severity::Error) {
                diagnostics.push(externals.missing(&references[row]));
            }
        }

        let term = |change: &Modification| {
            let amount = match change.reference {
                Some(row) => i64::from(addresses[row as usize]?),
                None => i64::from(self.address) - i64::from(self.section.start),
            };
            Some(if change.subtract { -amount } else { amount })
        };
        // Only the sum of a field's terms has to fit in it.
        let mut changes = self.section.modifications.clone();
        sort::by_number(&mut changes, |change| change.offset);
        let place = |change: &Modification| (change.offset, change.half_bytes);
        for field in changes.chunk_by(|one, other| place(one) == place(other)) {
            if let Some(amount) = field.iter().map(term).sum() {
                self.modify(field, amount, image);
            }
        }
    }

    /// All the changes are to one field.
    fn modify(&self, changes: &[Modification], amount: i64, image: &mut Image) {
        let Modification { offset, half_bytes, record, .. } = changes[0];
        let start = self.address.saturating_add(offset) as usize;
        let end = start.saturating_add(usize::from(half_bytes).div_ceil(2));
        let Some(field) = image.memory.get_mut(start..end).filter(|field| field.len() <= 3) else {
            let message = format!("The M record for {offset:06X} names no field.");
            return self.report(
                record,
                message,
                "No code is loaded there. Check its address.",
                image,
            );
        };
        // Four half-bytes are SIC's address field, whose first bit is x.
        let bits = if half_bytes == 4 { 15 } else { 4 * half_bytes };
        let (old, size) = (big_endian(field) as i64, 1_i64 << bits);
        let sum = old % size + amount;
        let new = (old - old % size + sum.rem_euclid(size)).to_be_bytes();
        field.copy_from_slice(&new[8 - field.len()..]);

        // A format 4 address or a word holds any address, and a negative difference too.
        let is_external = changes.iter().any(|change| change.reference.is_some());
        let lowest = if is_external && half_bytes != 4 { -size / 2 } else { 0 };
        // The field may have begun negative, as for TABLE-3.
        let may_be_negative = is_external && half_bytes != 4 && old % size >= size / 2;
        let highest = if may_be_negative { 2 * size } else { size };
        if half_bytes > 4 || (lowest..highest).contains(&sum) {
            return;
        }
        let wanted = format!("{}{:05X}", if sum < 0 { "-" } else { "" }, sum.abs());
        let instruction = start.saturating_sub(1);
        let message = match half_bytes {
            4 => format!(
                "The instruction at {instruction:05X} has SIC's 15-bit address, which cannot reach {wanted}."
            ),
            _ => format!("The field at {start:05X} has {bits} bits, which cannot hold {wanted}."),
        };
        let hint = if sum < 0 {
            "Load the program where it was assembled, or check the M record."
        } else {
            "Load the program lower, or use format 4 there."
        };
        self.report(record, message, hint, image);
    }
}
