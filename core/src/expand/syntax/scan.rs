//! Names, blanks, quotes and brackets. Offsets are bytes, and always fall between characters.

use std::ops::Range;

pub fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

pub fn skip_blanks(text: &str, mut at: usize) -> usize {
    const SPACES: u64 = u64::from_le_bytes([b' '; 8]);
    let bytes = text.as_bytes();
    while bytes.get(at).is_some_and(|byte| is_blank(*byte)) {
        at += 1;
        // Columns are lined up with runs of spaces, so these are passed eight at a time.
        if let Some(chunk) = bytes[at..].first_chunk() {
            at += (u64::from_le_bytes(*chunk) ^ SPACES).trailing_zeros() as usize / 8;
        }
    }
    at
}

pub fn trim(text: &str, range: Range<usize>) -> Range<usize> {
    let (bytes, Range { mut start, mut end }) = (text.as_bytes(), range);
    while start < end && is_blank(bytes[start]) {
        start += 1;
    }
    while start < end && is_blank(bytes[end - 1]) {
        end -= 1;
    }
    start..end
}

/// Where the run of letters, digits and underscores that starts at `from` ends.
pub fn name_end(text: &str, from: usize) -> usize {
    let rest = &text[from..];
    from + rest
        .find(|letter: char| !letter.is_alphanumeric() && letter != '_')
        .unwrap_or(rest.len())
}

pub fn starts_name(text: &str) -> bool {
    text.starts_with(|letter: char| letter.is_alphabetic() || letter == '_')
}

pub fn is_name(text: &str) -> bool {
    starts_name(text) && name_end(text, 0) == text.len()
}

/// The end of `word`, if it stands at `from` in any letter case.
pub fn after_word(text: &str, from: usize, word: &str) -> Option<usize> {
    let end = from + word.len();
    (text.get(from..end)?.eq_ignore_ascii_case(word) && name_end(text, end) == end).then_some(end)
}

/// The end of the joining operator, if one stands at `from`.
pub fn after_arrow(text: &str, from: usize) -> Option<usize> {
    match text.as_bytes()[from..] {
        [b'-', b'>', ..] => Some(from + "->".len()),
        [0xE2, 0x86, 0x92, ..] => Some(from + "→".len()),
        _ => None,
    }
}

/// The end of the quoted text that opens at `from`. A lone apostrophe opens nothing.
pub fn after_quote(text: &str, from: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    match bytes[from] {
        b'\'' if is_attribute(bytes, from) => None,
        b'\'' => memchr::memchr(b'\'', &bytes[from + 1..]).map(|length| from + length + 2),
        b'"' => {
            let mut at = from + 1;
            while at < bytes.len() && bytes[at] != b'"' {
                at += if bytes[at] == b'\\' { 2 } else { 1 };
            }
            Some((at + 1).min(bytes.len()))
        }
        _ => None,
    }
}

/// The apostrophe in `N'&LIST` or `L'NAME` asks for an attribute.
pub fn is_attribute(bytes: &[u8], quote: usize) -> bool {
    let stands_alone = |before: &[u8]| {
        before.last().is_none_or(|byte| !byte.is_ascii_alphanumeric() && *byte != b'&')
    };
    let Some((letter, before)) = bytes[..quote].split_last() else { return false };
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"&_$#@*".contains(byte);
    let is_name = |text: &[u8]| {
        let length = text.iter().take_while(is_in_name).count();
        length > 0 && !text[0].is_ascii_digit() && text.get(length) != Some(&b'\'')
    };
    stands_alone(before)
        && match letter.to_ascii_uppercase() {
            b'N' | b'K' => bytes.get(quote + 1) == Some(&b'&'),
            b'L' | b'T' | b'S' | b'I' | b'O' => is_name(&bytes[quote + 1..]),
            _ => false,
        }
}

/// The end of the bracketed text that opens at `from`, if it closes.
pub fn after_bracket(text: &str, from: usize) -> Option<usize> {
    let (mut depth, mut at) = (0usize, from);
    while at < text.len() {
        match text.as_bytes()[at] {
            b'(' | b'[' => depth += 1,
            b')' | b']' if depth <= 1 => return Some(at + 1),
            b')' | b']' => depth -= 1,
            _ => {}
        }
        at = after_quote(text, at).unwrap_or(at + 1);
    }
    None
}

/// The next place at which a separator could stand: past one byte, a quote or a bracket.
pub fn after_unit(text: &str, from: usize) -> usize {
    match text.as_bytes()[from] {
        b'(' | b'[' => after_bracket(text, from).unwrap_or(text.len()),
        b'\'' | b'"' => after_quote(text, from).unwrap_or(from + 1),
        _ => from + 1,
    }
}

/// The next comma outside quotes and brackets, or the end of the text.
pub fn next_comma(text: &str, mut at: usize) -> usize {
    while let Some(&byte) = text.as_bytes().get(at) {
        at = match byte {
            // Letters and digits come after the comma in ASCII, and quotes and `(` before it.
            b'-'.. if byte != b'[' => at + 1,
            b',' => break,
            _ => after_unit(text, at),
        };
    }
    at
}

/// The next blank that separates two values, or the end of the text. One beside `=`, or after a
/// sign that marks a parameter, does not.
pub fn next_gap(text: &str, from: usize) -> usize {
    let mut at = skip_blanks(text, from);
    while at < text.len() {
        let next = skip_blanks(text, at);
        let is_joined = || text[..at].ends_with(['=', '?', '&']) || text[next..].starts_with("= ");
        if next == at {
            let angle = text[at..].strip_prefix('<').and_then(|rest| rest.find('>'));
            at = angle.map_or_else(|| after_unit(text, at), |length| at + length + 2);
            at = text.ceil_char_boundary(at);
        } else if next == text.len() || is_joined() {
            at = next;
        } else {
            break;
        }
    }
    at
}

/// The trimmed parts between commas. Empty text has none.
pub fn between_commas(text: &str) -> impl Iterator<Item = Range<usize>> {
    parts(text, next_comma)
}

/// The trimmed parts between the separators that `next` finds.
pub fn parts(
    text: &str,
    next: impl Fn(&str, usize) -> usize,
) -> impl Iterator<Item = Range<usize>> {
    let mut start = if skip_blanks(text, 0) == text.len() { usize::MAX } else { 0 };
    std::iter::from_fn(move || {
        let end = next(text, Some(start).filter(|start| *start <= text.len())?);
        let part = trim(text, start..end);
        start = end + 1;
        Some(part)
    })
}

/// The bytes of characters `start..end`, as far as the text has them.
pub fn characters(text: &str, start: i64, end: i64) -> Range<usize> {
    let offset = |index: i64| {
        let index = usize::try_from(index.max(0)).unwrap_or(usize::MAX);
        text.char_indices().nth(index).map_or(text.len(), |(offset, _)| offset)
    };
    offset(start)..offset(end.max(start))
}

/// The members of a list such as `(1,2,3)`. Any other text is a list of one, unless it is empty.
pub fn items(text: &str) -> impl Iterator<Item = Range<usize>> {
    let is_list = text.starts_with('(') && after_bracket(text, 0) == Some(text.len());
    let inside = if is_list { &text[1..text.len() - 1] } else { "" };
    let members = between_commas(inside).map(|item| item.start + 1..item.end + 1);
    members.chain((!is_list && !text.is_empty()).then_some(0..text.len()))
}

/// Splits `NAME=value` or `&NAME=value` into the name, with its `&`, and the value.
pub fn keyword(text: &str) -> Option<(Range<usize>, Range<usize>)> {
    let equals = text.bytes().position(|byte| byte == b'=')?;
    let name = trim(text, 0..equals);
    is_name(bare(&text[name.clone()])).then(|| (name, trim(text, equals + 1..text.len())))
}

/// A parameter's or variable's name without its `&`.
pub fn bare(name: &str) -> &str {
    name.strip_prefix('&').unwrap_or(name)
}
