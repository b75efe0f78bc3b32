//! An answer as words, so that its layout does not count.

use super::Form;
use crate::text::clipped;

/// A name or a number, or any other character on its own.
#[derive(Clone, Debug)]
pub(super) struct Word {
    pub text: String,
    /// A blank stands before it.
    pub is_apart: bool,
    exactness: Exactness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exactness {
    /// Letter case and leading zeros do not count.
    Loose,
    /// In `X'05'`, or after a decimal point, every digit counts.
    Digits,
    /// In a string, letter case and blanks count too.
    Characters,
}

impl Word {
    pub fn is_met_by(&self, given: &Self) -> bool {
        let (wanted, upper) = (self.text.to_uppercase(), given.text.to_uppercase());
        if let Some(name) =
            wanted.strip_prefix('&').filter(|it| it.starts_with(char::is_alphabetic))
        {
            return upper.strip_prefix('&').unwrap_or(&upper) == name;
        }
        match self.exactness {
            Exactness::Characters => self.text == given.text,
            Exactness::Loose if wanted.bytes().all(|byte| byte.is_ascii_digit()) => {
                upper.strip_suffix(&wanted).is_some_and(|rest| rest.bytes().all(|it| it == b'0'))
            }
            _ => wanted == upper,
        }
    }

    /// As a message names it.
    pub fn shown(&self) -> String {
        match self.text.as_str() {
            " " => "a blank".to_owned(),
            "," => "a comma".to_owned(),
            "." => "a full stop".to_owned(),
            text => clipped(text),
        }
    }
}

/// The field or operand that holds a word, as a message names it: `(E,1)`, and not its `(`.
pub(super) fn term_around(words: &[Word], at: usize) -> String {
    let (mut term, mut depth) = (0..0, 0u32);
    for (index, word) in words.iter().enumerate() {
        let is_beside_comma = word.text == "," || index > 0 && words[index - 1].text == ",";
        if depth == 0 && (word.is_apart || is_beside_comma) {
            if index > at {
                break;
            }
            term.start = index;
        }
        term.end = index + 1;
        depth = (depth + u32::from(word.text == "(")).saturating_sub(u32::from(word.text == ")"));
    }
    match &words[term] {
        [only] => only.shown(),
        term => clipped(&term.iter().map(|word| word.text.as_str()).collect::<String>()),
    }
}

pub(super) fn words(text: &str, form: Form) -> Vec<Word> {
    let mut text = text.trim().replace('→', "->");
    text = text.replace(['‘', '’'], "'").replace(['“', '”'], "\"").replace(['−', '–'], "-");
    let mut words = match form {
        Form::Pooled => split(&text.trim_end_matches('@').replace('_', " ")),
        Form::Name => split(text.trim_start_matches(['&', '.']).trim_end_matches(':')),
        _ => split(&text),
    };
    let colon = words.iter().position(|word| word.text == ":").filter(|_| form.is_line());
    if let Some(colon) = colon.filter(|&at| words[..at].iter().skip(1).all(|it| !it.is_apart)) {
        // It ends the line's first field, so it is a label's.
        words.remove(colon);
    }
    words
}

fn split(text: &str) -> Vec<Word> {
    let is_letter = |letter: char| letter.is_alphanumeric() || "_$?&".contains(letter);
    let (mut words, mut previous) = (Vec::<Word>::new(), ' ');
    let mut quoted: Option<(char, Exactness)> = None;
    for (at, letter) in text.char_indices() {
        let is_apart = previous.is_whitespace();
        let exactness = match quoted {
            // A stored string may hold a marker, such as (P,1).
            Some(_) if previous == '(' && text[at + letter.len_utf8()..].starts_with(',') => {
                Exactness::Digits
            }
            Some((_, exactness)) => exactness,
            None if previous == '.' => Exactness::Digits,
            None => Exactness::Loose,
        };
        if quoted.is_some_and(|(quote, _)| quote == letter) {
            quoted = None;
        } else if quoted.is_none() && matches!(letter, '\'' | '"') {
            let prefix = words.last().filter(|_| is_letter(previous)).map_or("", |it| &it.text);
            quoted = within_quotes(prefix).map(|exactness| (letter, exactness));
        }
        match words.last_mut() {
            Some(word) if is_letter(previous) && is_letter(letter) => word.text.push(letter),
            _ if letter.is_whitespace() && exactness != Exactness::Characters => {}
            _ => words.push(Word { text: letter.into(), is_apart, exactness }),
        }
        previous = letter;
    }
    words
}

/// What counts in a quotation after this word. None if the quote opens none, as in `N'&LIST`.
fn within_quotes(prefix: &str) -> Option<Exactness> {
    // A constant's type may have a count before it and a length after it: `2CL8`.
    let kind = prefix.trim_matches(|letter: char| letter.is_ascii_digit()).to_ascii_uppercase();
    match kind.as_str() {
        _ if prefix.is_empty() => Some(Exactness::Characters),
        "C" | "CL" => Some(Exactness::Characters),
        "X" | "XL" | "B" | "F" | "H" | "D" | "E" | "P" | "Z" => Some(Exactness::Digits),
        _ => None,
    }
}
