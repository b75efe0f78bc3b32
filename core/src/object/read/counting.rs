//! Tools differ in whether they count addresses from 0 or from the section's start.

use crate::object::{Modification, Section, Text};
use crate::sort;

/// Brings a section's numbers to the book's way of counting. In one that starts at 1000, a T record
/// at 0003 can only mean 1003. What would lie outside the section,
/// or name no field, gives the other way away.
pub(super) fn settle(section: &mut Section) {
    let start = section.start;
    count_from(start, section.texts.iter_mut().map(|text| &mut text.address));
    count_from(start, section.definitions.iter_mut().map(|row| &mut row.address));
    count_from(start, section.entry.iter_mut());
    if start > 0 && modifications_give_addresses(section) {
        section.modifications.iter_mut().for_each(|change| change.offset -= start);
    }
    let ends = section.texts.iter().map(|text| text.address - start + text.code.len() as u32);
    section.length = ends.fold(section.length, u32::max);
}

fn count_from<'a>(start: u32, addresses: impl Iterator<Item = &'a mut u32>) {
    let addresses: Vec<_> = addresses.collect();
    if addresses.iter().any(|address| **address < start) {
        addresses.into_iter().for_each(|address| *address += start);
    }
}

fn modifications_give_addresses(section: &Section) -> bool {
    let changes = || section.modifications.iter();
    if changes().any(|change| change.offset < section.start) {
        return false;
    }
    let mut texts = section.texts.clone();
    sort::by_number(&mut texts, |text| text.address);
    let likelihood = |origin: u32| -> usize {
        changes().map(|change| likeness(section, &texts, origin + change.offset, change)).sum()
    };
    let (as_addresses, as_offsets) = (likelihood(0), likelihood(section.start));
    as_addresses > as_offsets
        || as_addresses == as_offsets && changes().any(|change| change.offset >= section.length)
}

/// How much the address looks like this record's field: 0 if no code is there, and at most 2.
fn likeness(section: &Section, texts: &[Text], address: u32, change: &Modification) -> usize {
    /// The flag e, in the byte in which a 20-bit address begins.
    const EXTENDED: u8 = 0x10;
    let holder = texts[..texts.partition_point(|text| text.address <= address)].last();
    let first_byte = holder
        .and_then(|text| section.code[text.code.range()].get((address - text.address) as usize));
    match first_byte {
        Some(byte) if change.half_bytes == 5 && byte & EXTENDED == 0 => 1,
        Some(_) => 2,
        None => 0,
    }
}
