//! Names damage that cannot be undone with certainty.

use super::joined;
use crate::character::{describe, is_greek_or_cyrillic};
use crate::expand::complaint::Complaint;
use crate::expand::syntax::Alphabet;
use crate::text::clipped;

const SIGNS: Alphabet = Alphabet::of("<\\|").with(Alphabet::UNUSUAL);

pub fn may_be_damaged(line: Alphabet) -> bool {
    line.has_any(SIGNS) || joined::may_be_joined(line)
}

/// `code` is the cleaned statement without its remark, and `typed` is the whole line.
pub fn damage(code: &str, typed: &str, alphabet: Alphabet) -> Option<Box<Complaint>> {
    if code.is_empty() {
        return None;
    }
    let stray = alphabet.has_any(SIGNS).then(|| stray_characters(code, typed)).flatten();
    stray.or_else(|| joined::joined_lines(code, typed, alphabet))
}

fn stray_characters(code: &str, typed: &str) -> Option<Box<Complaint>> {
    let code = code.split(['\'', '"']).next().unwrap_or_default().trim_start();
    let is_break =
        |letter| matches!(letter, '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let (message, hint) = if let Some(tag) =
        ["<mark>", "</mark>", "<u>", "</u>", "<sub>", "<sup>", "<br>"]
            .iter()
            .find(|tag| typed.contains(**tag))
    {
        (
            format!("{tag} is HTML markup that came with the copy."),
            "Delete the tags and keep the text between them.".to_owned(),
        )
    } else if let Some(command) = latex_command(typed) {
        (
            format!("{command} is LaTeX markup that came with the copy."),
            "Type what the slide shows in its place.".to_owned(),
        )
    } else if code.starts_with('|') {
        (
            "This line is a row of a table, with | between its fields.".to_owned(),
            "Replace each | with a blank.".to_owned(),
        )
    } else if let Some(letter) = typed.trim().chars().find(|letter| is_break(*letter)) {
        let message = format!(
            "This line holds {}, a line break that editors do not all honour.",
            describe(letter)
        );
        return Some(
            Complaint::new(message)
                .hint("Press Enter in its place.")
                .mend(letter.to_string(), "\n"),
        );
    } else if let Some((word, letter)) = mixed_word(code) {
        (
            format!("{} holds {} among Latin letters.", clipped(word), describe(letter)),
            "Type the word again with a Latin keyboard.".to_owned(),
        )
    } else {
        let letter = code
            .chars()
            .find(|letter| *letter == '\u{fffd}' || letter.is_control() && *letter != '\t')?;
        (
            format!("This line holds {}, which is no part of any statement.", describe(letter)),
            "Delete it. If the program came from a file, try another encoding.".to_owned(),
        )
    };
    Some(Complaint::new(message).hint(hint))
}

fn latex_command(text: &str) -> Option<&'static str> {
    ["\\mathbf", "\\mathrm", "\\mathtt", "\\text", "\\rightarrow", "\\underline"]
        .into_iter()
        .find(|command| text.contains(command))
}

fn mixed_word(code: &str) -> Option<(&str, char)> {
    let mut words = code.split(|letter: char| !letter.is_alphanumeric());
    words.find_map(|word| {
        let letter = word.chars().find(|letter| is_greek_or_cyrillic(*letter))?;
        word.contains(|letter: char| letter.is_ascii_alphabetic()).then_some((word, letter))
    })
}
