//! From the bytes of a file to its text, for the command line and the page alike.

mod bytes;
mod guess;
mod reasons;

use bytes::{is_binary, strictly};
use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
pub use encoding_rs::{Encoding, WINDOWS_1252};
pub use reasons::{Basis, Refusal};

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
