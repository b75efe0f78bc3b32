//! The words of an operand, in any notation.

fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || "_$?".contains(letter)
}

pub fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| is_letter(first) && !first.is_ascii_digit())
}

/// Names, and each other character on its own.
pub fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let length =
            text.find(|letter| !is_letter(letter)).unwrap_or(text.len()).max(first.len_utf8());
        let (word, rest) = text.split_at(length);
        text = rest;
        Some(word)
    })
}

/// Those that may be symbols, in capitals: not a parameter, nor any part of `C'text'`.
pub fn names(text: &str) -> Vec<String> {
    marked(text).filter(|(_, is_symbol)| *is_symbol).map(|(word, _)| word.to_uppercase()).collect()
}

/// `new_name` is given each of the [`names`] with the word before it and the text after it.
pub fn renamed<'a>(
    text: &str,
    new_name: impl Fn(&str, &str, &str) -> Option<&'a String>,
) -> String {
    let (mut result, mut before, mut rest) = (String::new(), "", text);
    for (word, is_symbol) in marked(text) {
        rest = &rest[word.len()..];
        let new = is_symbol.then(|| new_name(before, &word.to_uppercase(), rest)).flatten();
        result += new.map_or(word, String::as_str);
        if !word.trim().is_empty() {
            before = word;
        }
    }
    result
}

/// Each word, and whether it may be a symbol.
fn marked(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let all: Vec<&str> = words(text).collect();
    let mut is_quoted = false;
    (0..all.len()).map(move |at| {
        let word = all[at];
        is_quoted ^= word == "'";
        let is_parameter = all[..at].last() == Some(&"&");
        (word, is_name(word) && !is_quoted && !is_parameter && all.get(at + 1) != Some(&"'"))
    })
}
