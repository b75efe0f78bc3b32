//! The characters that a line has. Most lines cannot hold what a search wants, and this shows it
//! at a glance.

use super::scan::skip_blanks;

/// A set of ASCII letters, in either case, and punctuation. It leaves out blanks and digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Alphabet(u64);

// Each character from `!` to the backquote has a bit. The digits' bits are free for the rest.
const fn bit(character: u8) -> u64 {
    1 << (character - b'!')
}

const LINE_END: u64 = bit(b'9');

static BITS: [u64; 256] = {
    let (mut bits, mut byte) = ([0; 256], 0);
    while byte < bits.len() {
        bits[byte] = match (byte as u8).to_ascii_uppercase() {
            b' ' | b'\t' | b'0'..=b'9' => 0,
            b'\n' | b'\r' => LINE_END,
            character @ b'!'..=b'`' => bit(character),
            character @ b'{'..=b'~' => bit(character - b'{' + b'0'),
            _ => Alphabet::UNUSUAL.0,
        };
        byte += 1;
    }
    bits
};

impl Alphabet {
    /// A control character, or one beyond ASCII.
    pub const UNUSUAL: Self = Self(bit(b'7'));
    /// A digit that starts the line's first word.
    pub const LEADING_DIGIT: Self = Self(bit(b'8'));

    pub const fn of(text: &str) -> Self {
        let (mut bits, mut at) = (0, 0);
        while at < text.len() {
            bits |= BITS[text.as_bytes()[at] as usize];
            at += 1;
        }
        Self(bits)
    }

    /// The alphabet of the line that starts at `from`, and where that line ends.
    pub fn of_line(text: &str, from: usize) -> (Self, usize) {
        let (bytes, mut at) = (text.as_bytes(), skip_blanks(text, from));
        let is_numbered = bytes.get(at).is_some_and(u8::is_ascii_digit);
        let mut bits = if is_numbered { Self::LEADING_DIGIT.0 } else { 0 };
        let bit_of = |byte: &u8| BITS[usize::from(*byte)];
        for chunk in bytes[at..].as_chunks::<4>().0 {
            let more = chunk.iter().fold(0, |bits, byte| bits | bit_of(byte));
            if more & LINE_END != 0 {
                break;
            }
            (bits, at) = (bits | more, at + chunk.len());
        }
        while let Some(more) = bytes.get(at).map(bit_of).filter(|more| *more != LINE_END) {
            (bits, at) = (bits | more, at + 1);
        }
        (Self(bits), at)
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn has_any(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Whether the line has every character of the word.
    pub fn may_spell(self, word: Self) -> bool {
        self.0 & word.0 == word.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sign_and_letter_is_told_from_the_others() {
        let characters = (b'!'..=b'~').filter(|byte| !byte.is_ascii_digit());
        let all: Vec<String> = characters.map(|byte| char::from(byte).into()).collect();
        for one in &all {
            let alphabet = Alphabet::of_line(one, 0).0;
            assert!(!alphabet.has_any(Alphabet::UNUSUAL.with(Alphabet::LEADING_DIGIT)), "{one}");
            for other in &all {
                assert_eq!(alphabet.has_any(Alphabet::of(other)), one.eq_ignore_ascii_case(other));
            }
        }
    }

    #[test]
    fn a_line_ends_at_its_first_break() {
        let expected = Alphabet::of("LDA").with(Alphabet::UNUSUAL).with(Alphabet::LEADING_DIGIT);
        assert_eq!(Alphabet::of_line("X\n\t10 lda é\r\nSTA", 2), (expected, 12));
    }
}
