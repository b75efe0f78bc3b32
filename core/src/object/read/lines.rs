//! The lines of an object file that are records, less what typing and copying have added.

use crate::character::{is_invisible, latin_twin};
use crate::text::Span;

pub(super) struct Line {
    pub span: Span,
    /// The record's letter, in upper case.
    pub letter: char,
    pub rest: String,
    /// The first letter that was read as the Latin one that it is drawn like.
    pub look_alike: Option<char>,
}

/// Every line but the blank ones, the comments, and the `END` with which lab sheets close a file.
pub(super) fn records(text: &str) -> impl Iterator<Item = Line> {
    let lines = text.split_inclusive(['\n', '\r']).scan(0, |end, line| {
        *end += line.len();
        let line = line.trim_start_matches(is_blank);
        let (start, record) = (*end - line.len(), line.trim_end_matches(is_blank));
        Some((Span::new(start, start + record.len()), record))
    });
    lines.filter_map(|(span, typed)| {
        let (plain, look_alike) = plain(typed);
        let mut characters = without_closing_mark(&plain).chars();
        let letter = characters.next().filter(|first| *first != '.')?.to_ascii_uppercase();
        let rest = characters.as_str();
        let is_end = letter == 'E' && rest.eq_ignore_ascii_case("ND");
        (!is_end).then(|| Line { span, letter, rest: rest.to_owned(), look_alike })
    })
}

/// DOS ends a file with U+001A.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{1a}' || is_invisible(character)
}

/// Drops the `$` with which some files close a record. A name may end in `$` too, so it goes from
/// `R^READ^$` but stays in `R^READ$`.
fn without_closing_mark(record: &str) -> &str {
    let Some(rest) = record.strip_suffix('$') else { return record };
    let last_word = rest.rsplit(['^', ' ', '\t', '+', '-']).next().unwrap_or_default();
    let ends_a_name = match rest.as_bytes().first().map(u8::to_ascii_uppercase) {
        Some(b'R') => !last_word.is_empty(),
        Some(b'M') => {
            last_word.starts_with(|first: char| !first.is_ascii_digit()) && last_word != rest
        }
        _ => false,
    };
    if ends_a_name { record } else { rest.trim_end() }
}

/// As in a source, a word in another alphabet is kept unless each of its letters has a Latin twin.
fn plain(typed: &str) -> (String, Option<char>) {
    if typed.is_ascii() {
        return (typed.to_owned(), None);
    }
    let visible = typed.chars().filter(|each| !is_invisible(*each)).map(|each| match each {
        '\u{2010}'..='\u{2015}' | '−' => '-',
        'ˆ' | '∧' | '‸' | '⌃' => '^',
        _ => each,
    });
    let (mut plain, mut look_alike) = (String::new(), None);
    for word in visible.collect::<String>().split_inclusive(|each: char| !each.is_alphanumeric()) {
        let is_foreign = |each: char| each.is_alphanumeric() && !each.is_ascii();
        let is_latin = word.chars().all(|each| !is_foreign(each) || latin_twin(each).is_some());
        for letter in word.chars() {
            let twin = latin_twin(letter).filter(|_| is_latin);
            look_alike = look_alike.or(twin.map(|_| letter));
            plain.push(twin.unwrap_or(letter));
        }
    }
    (plain, look_alike)
}
