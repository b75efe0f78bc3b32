//! Whether bytes are text, and what text.

use encoding_rs::{DecoderResult, Encoding};

/// The text, or as much of it as comes before the first malformed bytes.
pub fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String, String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(text),
    }
}

/// A few stray control characters are left for the reader of programs to point at.
pub fn is_binary(bytes: &[u8]) -> bool {
    let is_control = |byte: u8| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\x0C' | b'\r');
    // Counts that fit in a byte can be made many at a time.
    let count = |chunk: &[u8]| chunk.iter().map(|byte| u8::from(is_control(*byte))).sum::<u8>();
    let controls: usize = bytes.chunks(128).map(|chunk| usize::from(count(chunk))).sum();
    controls > (bytes.len() / 20).max(4)
        || bytes.starts_with(b"%PDF-")
        || bytes.starts_with(b"{\\rtf")
}
