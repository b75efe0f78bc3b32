//! From the bytes of a file to its text, for the command line and the page alike.

mod guess;

use encoding_rs::{BIG5, DecoderResult, EUC_KR, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
pub use encoding_rs::{Encoding, WINDOWS_1252};
use std::fmt;

const LARGEST_TEXT: usize = 8 << 20;
/// The largest text in UTF-16, with its mark. Nobody need read further than one byte past this.
pub const LARGEST_FILE: usize = 2 * LARGEST_TEXT + 2;

#[derive(Debug, PartialEq)]
pub struct Decoded {
    /// Without a byte order mark, or the Ctrl-Z with which DOS ends a file.
    pub text: String,
    pub encoding: &'static Encoding,
    pub basis: Basis,
}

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

/// Decodes exactly or not at all: no byte is ever replaced or skipped.
pub fn decode(bytes: Vec<u8>, chosen: Option<&'static Encoding>) -> Result<Decoded, Refusal> {
    if bytes.len() > LARGEST_FILE {
        return Err(Refusal::TooLarge);
    }
    let (encoding, basis) = match (Encoding::for_bom(&bytes), chosen) {
        (Some((marked, _)), _) => (marked, Basis::Marked),
        (None, Some(chosen)) => (chosen, Basis::Chosen),
        (None, None) => guess::encoding(&bytes)?,
    };
    let text = match String::from_utf8(bytes) {
        Ok(text) if encoding == UTF_8 => Ok(text),
        Ok(text) => strictly(text.as_bytes(), encoding),
        Err(other) => strictly(other.as_bytes(), encoding),
    };
    let mut text = text.map_err(|readable| {
        let line = readable.replace("\r\n", "\n").matches(['\r', '\n']).count() + 1;
        Refusal::Malformed { encoding, line, basis }
    })?;
    text.truncate(text.trim_end_matches('\u{1a}').len());
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    if is_binary(text.as_bytes()) {
        Err(Refusal::Binary)
    } else if text.len() > LARGEST_TEXT {
        Err(Refusal::TooLarge)
    } else {
        Ok(Decoded { text, encoding, basis })
    }
}

/// The encoding with this label of the WHATWG Encoding Standard, or this name from Windows or Python.
pub fn named(label: &str) -> Option<&'static Encoding> {
    match label.to_lowercase().replace(['-', '_'], "").as_str() {
        "utf8sig" => Some(UTF_8),
        "utf16" | "utf16le" => Some(UTF_16LE),
        "utf16be" => Some(UTF_16BE),
        "latin1" => Some(WINDOWS_1252),
        "cp932" => Some(SHIFT_JIS),
        "cp936" => Some(GBK),
        "cp949" | "euckr" => Some(EUC_KR),
        "cp950" => Some(BIG5),
        _ => Encoding::for_label_no_replacement(label.as_bytes()),
    }
}

/// The text, or as much of it as comes before the first malformed bytes.
fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String, String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(text),
    }
}

/// A few stray control characters are left for the reader of programs to point at.
fn is_binary(bytes: &[u8]) -> bool {
    let is_control = |byte: u8| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\x0C' | b'\r');
    // Counts that fit in a byte can be made many at a time.
    let count = |chunk: &[u8]| chunk.iter().map(|byte| u8::from(is_control(*byte))).sum::<u8>();
    let controls: usize = bytes.chunks(128).map(|chunk| usize::from(count(chunk))).sum();
    controls > (bytes.len() / 20).max(4)
        || bytes.starts_with(b"%PDF-")
        || bytes.starts_with(b"{\\rtf")
}
