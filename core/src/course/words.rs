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
    let all: Vec<&str> = words(text).collect();
    let mut is_quoted = false;
    let found = all.iter().enumerate().filter(|(at, word)| {
        is_quoted ^= **word == "'";
        let is_parameter = all[..*at].last() == Some(&"&");
        is_name(word) && !is_quoted && !is_parameter && all.get(at + 1) != Some(&"'")
    });
    found.map(|(_, word)| word.to_uppercase()).collect()
}
