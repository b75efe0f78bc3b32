//! A number plus the addresses that are not known yet, under the book's rules for relative terms.

use super::flaw::{Checked, Flaw, flaw};
use smallvec::{SmallVec, smallvec};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Value {
    pub number: i64,
    /// Each base with the number of times that it is added, which is never 0. A label has its block
    /// once, and in `LAST-FIRST` the two cancel.
    pub terms: SmallVec<[(Base, i32); 2]>,
    /// Whether an address went into it, even one that cancelled out.
    pub from_address: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    /// A block of the section at hand. Once blocks are placed, only block 0 is left.
    Block(u32),
    /// One of the section's references.
    External(u32),
}

const MOST_TERMS: i32 = 64;

impl Value {
    pub fn absolute(number: i64) -> Self {
        Self { number, ..Self::default() }
    }

    pub fn based(base: Base, number: u32) -> Self {
        Self { number: number.into(), terms: smallvec![(base, 1)], from_address: true }
    }

    /// An address in a section whose blocks are placed.
    pub fn relative(address: u32) -> Self {
        Self::based(Base::Block(0), address)
    }

    pub fn is_absolute(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_external(&self) -> bool {
        self.terms.iter().any(|(base, _)| matches!(base, Base::External(_)))
    }

    pub fn combine(mut self, operator: char, other: Self) -> Checked<Self> {
        self.from_address |= other.from_address;
        let number = match operator {
            '+' | '-' => {
                let sign = if operator == '+' { 1 } else { -1 };
                for (base, count) in other.terms {
                    self.add_term(base, count * sign);
                }
                self.number + other.number * i64::from(sign)
            }
            _ if !self.is_absolute() || !other.is_absolute() => {
                let hint = "Use the distance between two labels, as in (LAST-FIRST)/3.";
                return Err(flaw("An address cannot be multiplied or divided.", hint));
            }
            '*' => self.number.saturating_mul(other.number),
            _ if other.number == 0 => {
                return Err(flaw("This expression divides by zero.", "Check the divisor."));
            }
            '/' => self.number / other.number,
            _ => self.number % other.number,
        };
        if self.terms.iter().map(|(_, count)| count.abs()).sum::<i32>() > MOST_TERMS {
            let message = format!("This expression adds up more than {MOST_TERMS} addresses.");
            return Err(flaw(message, "Split it into several words."));
        }
        self.number = i32::try_from(number).map_err(|_| overflow())?.into();
        Ok(self)
    }

    /// Refuses a sum that is neither absolute nor relative. The loader sums up external ones.
    pub fn meaningful(self) -> Checked<Self> {
        let relative: i32 = self.terms.iter().map(|(_, count)| count).sum();
        let message = match relative {
            _ if i32::try_from(self.number).is_err() => return Err(overflow()),
            0 | 1 => return Ok(self),
            _ if self.is_external() => return Ok(self),
            ..0 => "This expression subtracts an address from a number, which has no meaning.",
            _ => "This expression adds two addresses, which has no meaning.",
        };
        Err(flaw(message, "Labels must cancel in pairs, as in LAST-FIRST; one may be left, added."))
    }

    /// Turns offsets in blocks into addresses in the section.
    pub fn place(&mut self, shift_of: impl Fn(u32) -> u32) {
        for (base, count) in std::mem::take(&mut self.terms) {
            if let Base::Block(block) = base {
                self.number += i64::from(shift_of(block)) * i64::from(count);
                self.add_term(Base::Block(0), count);
            } else {
                self.add_term(base, count);
            }
        }
    }

    fn add_term(&mut self, base: Base, count: i32) {
        match self.terms.iter().position(|term| term.0 == base) {
            Some(index) if self.terms[index].1 == -count => _ = self.terms.remove(index),
            Some(index) => self.terms[index].1 += count,
            None => self.terms.push((base, count)),
        }
    }
}

fn overflow() -> Flaw {
    flaw("The value of this expression is too large.", "A word holds at most 16777215.")
}
