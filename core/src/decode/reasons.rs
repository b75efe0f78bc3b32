//! Why a file was read as it was, or not at all.

use encoding_rs::Encoding;
use std::fmt;

/// Why a file was read in its encoding.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    /// By its byte order mark, which also outweighs a chosen encoding.
    Marked,
    Chosen,
    /// UTF-8 or UTF-16, which other text hardly ever resembles.
    Evident,
    Guessed,
}

/// Displays as what follows the file's name in a sentence.
#[derive(Debug, PartialEq)]
pub enum Refusal {
    TooLarge,
    Binary,
    Malformed { encoding: &'static Encoding, line: usize, basis: Basis },
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooLarge => out.write_str(
                "is larger than 8 MiB, the limit for a source. Split it into smaller programs.",
            ),
            Self::Binary => out.write_str(
                "is not plain text. If it is a document, copy the program out of it, \
                 or save it as UTF-8 text.",
            ),
            Self::Malformed { encoding, line, .. } => write!(
                out,
                "has bytes on line {line} that are not {}. Retype that line and save the file as UTF-8.",
                encoding.name()
            ),
        }
    }
}
