//! Curly quotes, dashes, odd blanks and look-alike letters, each as its plain twin.

use super::Cleaned;
use crate::character::{is_invisible, latin_twin};
use crate::expand::syntax::{Alphabet, scan};
use rustc_hash::FxHashSet;
use std::ops::Range;

const ODD: Alphabet = Alphabet::of("\\`").with(Alphabet::UNUSUAL);
/// Without one of these, a line has no typography.
pub const SIGNS: Alphabet = ODD.with(Alphabet::of("&'"));

/// Whether the line has anything that `copy` might change.
pub fn is_in(line: &str, alphabet: Alphabet) -> bool {
    let is_telling = |pair: &[u8]| matches!(pair, b"& " | b"X'" | b"x'");
    alphabet.has_any(ODD) || alphabet.has_any(SIGNS) && line.as_bytes().windows(2).any(is_telling)
}

pub fn leading_name(text: &str) -> &str {
    &text[..scan::name_end(text, 0)]
}

pub fn copy(line: &str, range: Range<usize>, names: &FxHashSet<&str>, into: &mut Cleaned) {
    let line = &line[..range.end];
    let (mut at, mut hexadecimal_end) = (range.start, 0);
    while let Some(letter) = line[at..].chars().next() {
        let mut next = at + letter.len_utf8();
        let after = &line[next..];
        match plain(letter) {
            ' ' if at < hexadecimal_end => {}
            '\'' if at < hexadecimal_end => into.push("'", at),
            quote @ ('\'' | '"') => match closing(line, at, quote) {
                Some(close)
                    if quote == '\'' && is_hexadecimal(&into.text, &line[next..close.start]) =>
                {
                    into.push("'", at);
                    hexadecimal_end = close.end;
                }
                Some(close) if !is_attribute(&into.text, after) => {
                    into.push(quote.encode_utf8(&mut [0; 4]), at);
                    into.keep(line, next..close.start);
                    into.push(quote.encode_utf8(&mut [0; 4]), close.start);
                    next = close.end;
                }
                // A word processor turns the `''` of `IF (&A NE '')` into a lone `”`.
                None if quote == '"' && letter != '"' => into.push("''", at),
                _ => into.push(quote.encode_utf8(&mut [0; 4]), at),
            },
            '\\' if after.starts_with(['$', '_', '*', '&', '#', '[', ']']) => {}
            '&' if after
                .strip_prefix(' ')
                .map(leading_name)
                .is_some_and(|name| !name.is_empty() && names.contains(name)) =>
            {
                into.push("&", at);
                next += 1;
            }
            '≠' => into.push("!=", at),
            '≤' => into.push("<=", at),
            '≥' => into.push(">=", at),
            other if other.is_alphanumeric() => next = copy_word(line, at, into),
            other if is_invisible(other) => {}
            other => into.push(other.encode_utf8(&mut [0; 4]), at),
        }
        at = next;
    }
}

fn plain(letter: char) -> char {
    match letter {
        '‘' | '’' | '‚' | '‛' | '′' | '´' | '`' | 'ʼ' => '\'',
        '“' | '”' | '„' | '″' => '"',
        '‐'..='―' | '−' => '-',
        '•' | '·' | '●' | '∙' | '。' => '.',
        '∗' => '*',
        '、' => ',',
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        '\t' => letter,
        // DOS ends a file with U+001A.
        _ if letter.is_whitespace() || letter == '\u{1a}' => ' ',
        _ => letter,
    }
}

/// A word in another alphabet is kept whole, unless each of its letters has a Latin twin.
fn copy_word(line: &str, from: usize, into: &mut Cleaned) -> usize {
    let letters =
        || line[from..].char_indices().take_while(|(_, letter)| plain(*letter).is_alphanumeric());
    let is_latin =
        letters().all(|(_, letter)| plain(letter).is_ascii() || latin_twin(letter).is_some());
    let mut end = from;
    for (offset, letter) in letters() {
        let twin = latin_twin(letter).filter(|_| is_latin);
        into.look_alikes.extend(twin.map(|_| (into.text.len(), letter)));
        into.push(twin.unwrap_or(plain(letter)).encode_utf8(&mut [0; 4]), from + offset);
        end = from + offset + letter.len_utf8();
    }
    end
}

/// The quote that closes the one at `open`. Within straight quotes, a curly one is text.
fn closing(line: &str, open: usize, quote: char) -> Option<Range<usize>> {
    let is_straight = line[open..].starts_with(quote);
    if let Some(end) = is_straight.then(|| scan::after_quote(line, open)).flatten()
        && end > open + 1
        && line[..end].ends_with(quote)
    {
        return Some(end - 1..end);
    }
    let quotes = line[open..].char_indices().skip(1).filter(|(_, letter)| plain(*letter) == quote);
    let mut quotes =
        quotes.map(|(offset, letter)| open + offset..open + offset + letter.len_utf8());
    quotes.by_ref().take(8).find(|close| !line[close.end..].starts_with(char::is_alphanumeric))
}

fn ends_with_letter(text: &str, letters: &[char]) -> bool {
    let is_joined = |letter: char| letter.is_alphanumeric() || "&_'".contains(letter);
    text.strip_suffix(letters).is_some_and(|before| !before.ends_with(is_joined))
}

fn is_hexadecimal(before: &str, inside: &str) -> bool {
    ends_with_letter(before, &['X', 'x']) && !inside.contains([':', ';', ','])
}

fn is_attribute(before: &str, after: &str) -> bool {
    ends_with_letter(before, &['N', 'n', 'K', 'k']) && after.starts_with('&')
}
