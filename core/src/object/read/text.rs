//! What follows a T record's letter. Hand-typed ones often miscount their bytes, or give no count.

use super::fields::Fields;
use crate::character::describe;
use crate::text::{clipped, counted};

pub(super) struct TextRecord {
    pub address: u32,
    pub code: Vec<u8>,
    /// Which of its words the relocation bits mark, counted from 0.
    pub relocated: Vec<usize>,
    pub warning: Option<Warning>,
}

pub(super) struct Warning {
    pub message: String,
    pub hint: String,
}

/// The digits of the relocation bits that may follow the length.
const MASK_DIGITS: usize = 3;
const WORD_DIGITS: usize = 6;

pub(super) fn read(mut fields: Fields) -> Result<TextRecord, String> {
    let strange = fields.words().flat_map(str::chars).find(|each| !each.is_ascii_hexdigit());
    if let Some(character) = strange {
        return Err(format!("This T record cannot be read: it holds {}.", describe(character)));
    }
    let address = fields.number(6).filter(|_| !fields.is_empty());
    let address = address.ok_or("This T record cannot be read: it has no length and no code.")?;
    let (length, words) = split_length(fields)?;
    let digits: Vec<u8> = words.iter().flat_map(|word| word.chars()).map(half_byte).collect();

    let is_counted = |masked: usize| length.is_some_and(|said| digits.len() == 2 * said + masked);
    let sets_mask_apart = words.len() > 1 && words[0].len() == MASK_DIGITS;
    let has_mask = is_counted(MASK_DIGITS) || sets_mask_apart && !is_counted(0);
    // Without a count to vouch for them, a lost digit would shift every byte after it.
    let odd = words.iter().skip(has_mask.into()).find(|word| word.len() % 2 == 1);
    if let Some(word) = odd.filter(|_| !is_counted(0) && !is_counted(MASK_DIGITS)) {
        let (shown, count) = (clipped(word), counted(word.len(), "digit"));
        return Err(format!(
            "This T record cannot be read: {shown} has {count}, and a byte takes two."
        ));
    }
    let (mask, digits) = digits.split_at(if has_mask { MASK_DIGITS } else { 0 });
    let code: Vec<u8> = digits.chunks(2).map(|pair| pair[0] << 4 | pair[1]).collect();
    let marked = 0..(4 * mask.len()).min(code.len() / 3);
    let relocated = marked.filter(|word| mask[word / 4] & 8 >> (word % 4) != 0).collect();
    Ok(TextRecord { address, relocated, warning: miscount(length, code.len()), code })
}

/// The length, if the record gives one, and the words after it.
fn split_length(mut fields: Fields<'_>) -> Result<(Option<usize>, Vec<&str>), String> {
    let words: Vec<&str> = fields.words().collect();
    let (first, digits) = (words[0], words.iter().map(|word| word.len()).sum::<usize>());
    let value = |text: &str| usize::from_str_radix(text, 16).ok();
    let counts_the_rest = |width: usize| {
        let said = first.get(..width).and_then(value).and_then(|said| said.checked_mul(2));
        said.is_some_and(|said| {
            [0, MASK_DIGITS].map(|mask| said.saturating_add(mask)).contains(&(digits - width))
        })
    };
    let is_own_field = fields.is_at_separator() && first.len() > 2;
    if !is_own_field || counts_the_rest(2) {
        let length = fields.number(2).map(|length| length as usize);
        Ok((length, fields.words().collect()))
    } else if words.len() > 1 && counts_the_rest(first.len()) {
        Ok((value(first), words[1..].to_vec()))
    } else if first.len() == WORD_DIGITS {
        Ok((None, words))
    } else {
        Err(format!("This T record cannot be read: {} is not its length.", clipped(first)))
    }
}

fn miscount(said: Option<usize>, held: usize) -> Option<Warning> {
    let bytes = counted(held, "byte");
    let message = match said {
        Some(said) if said == held => return None,
        Some(said) => format!(
            "This T record's length, {said:02X}, says {}, but it holds {bytes}. Those are loaded.",
            counted(said, "byte")
        ),
        None => {
            format!("This T record has no length, so all after its address is loaded: {bytes}.")
        }
    };
    let hint = format!("If the code is complete, write its length in hexadecimal: {held:02X}.");
    Some(Warning { message, hint })
}

fn half_byte(digit: char) -> u8 {
    digit.to_digit(16).unwrap_or_default() as u8
}
