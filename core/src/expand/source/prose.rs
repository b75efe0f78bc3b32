//! Makes comments of titles, captions and other prose that was pasted with a program.

use super::lines::Lines;
use crate::expand::complaint::{Complaint, Finding};
use crate::expand::line::Site;
use crate::expand::names::Names;
use crate::expand::notation::Notation;
use crate::expand::syntax::{Alphabet, Syntax};

/// How many lines a title may have.
const TITLE_LINES: usize = 6;

const ANY: Alphabet = Alphabet::of("");
const MACRO: Alphabet = Alphabet::of("MACRO");

/// MASM's `COMMENT !` makes prose of all up to the line with the next `!`.
pub fn set_aside_comment_blocks(lines: &mut Lines) {
    let (mut blocks, mut open) = (Vec::new(), None);
    for index in 0..lines.count() {
        match open {
            None if lines.alphabet(index).may_spell(const { Alphabet::of("COMMENT") }) => {
                open = comment_delimiter(lines.text(index)).map(|delimiter| (index, delimiter));
            }
            Some((first, delimiter)) if lines.text(index).contains(delimiter) => {
                blocks.push(first..=index);
                open = None;
            }
            _ => {}
        }
    }
    blocks.into_iter().flatten().for_each(|index| lines.comment_out(index));
}

/// A title such as `Macro example 1` would be read as a definition, and decide the notation.
/// Such lines are titles if, without them, each definition has its closing line.
pub fn set_aside_titles_that_say_macro(lines: &mut Lines) -> Vec<Finding> {
    // The notation cannot be detected until these titles have gone.
    let syntax = Notation::default().syntax();
    let (mut suspects, mut openings) = (Vec::new(), 0usize);
    let may_be_title = |line: &str| {
        let words: Vec<&str> = line.split_whitespace().take(3).collect();
        let is_plain = words.iter().all(|word| word.starts_with(char::is_alphanumeric));
        let is_worded = words.len() > 2 || words.len() == 2 && is_mixed_case(line);
        is_plain && is_worded && !line.contains(['&', ',', '(', '='])
    };
    for (index, line) in code(lines, syntax, MACRO).filter(|(_, line)| has_word(line, &["MACRO"])) {
        if may_be_title(line) { suspects.push(index) } else { openings += 1 }
    }
    if suspects.is_empty() {
        return Vec::new();
    }
    let count = |words| code(lines, syntax, ANY).filter(|(_, line)| has_word(line, words)).count();
    let closings = count(&["MEND", "ENDM", "ENDMAC"]);
    if closings == 0 {
        return Vec::new();
    }
    openings += count(&["REPT", "REPEAT", "IRP", "IRPC", "FOR", "FORC"]);
    // A closing line that nothing else opens shows that one suspect is a definition. Titles stand
    // at the top, so it is the last:
    //
    //     Macro example 1      a title
    //     MACRO Twice Count    a definition, or else nothing would open the ENDMAC
    //     ENDMAC
    let definitions = closings.saturating_sub(openings);
    suspects.truncate(suspects.len().saturating_sub(definitions).min(TITLE_LINES));
    let mut notes = Vec::new();
    for index in suspects {
        if !is_called(lines, syntax, index) {
            notes.push(set_aside_title(lines, index));
        }
    }
    notes
}

/// Whether a later line calls the macro that this one would define. Then it is no title, but a
/// definition that lacks its closing line.
fn is_called(lines: &Lines, syntax: &dyn Syntax, index: u32) -> bool {
    let header = lines.text(index);
    let name = header.split_whitespace().find(|word| !word.eq_ignore_ascii_case("MACRO"));
    let is_call =
        |line: &str| has_word(line, name.as_slice()) && !has_word(line, &["MACRO", "START", "END"]);
    let follows_heading = |other: u32| lines.text(other - 1).trim().eq_ignore_ascii_case("MACRO");
    let mut calls =
        code(lines, syntax, ANY).filter(|(other, line)| *other > index && is_call(line));
    calls.next().is_some_and(|(other, _)| !follows_heading(other))
}

/// Titles above the first known operation, and captions anywhere.
pub fn set_aside_other_prose(
    lines: &mut Lines,
    syntax: &dyn Syntax,
    names: &Names,
) -> Vec<Finding> {
    let is_known = |line: &str| {
        let mut words = line.split_whitespace().take(2);
        words.any(|word| names.takes(word.trim_end_matches(':')).is_some())
    };
    let heading: Vec<_> = code(lines, syntax, ANY)
        .take_while(|(_, line)| !is_known(line))
        .take(TITLE_LINES + 1)
        .collect();
    let next = code(lines, syntax, ANY).nth(heading.len());
    let is_before_start =
        heading.len() <= TITLE_LINES && next.is_some_and(|(_, line)| has_word(line, &["START"]));
    let titles = heading
        .iter()
        .take_while(|(_, line)| next.is_some() && (is_before_start || reads_as_title(line)));
    let mut titles: Vec<u32> = titles.map(|(index, _)| *index).collect();

    let is_foreign_comment = |line: &str| {
        let rest = line.trim_start_matches(['*', '/', '#']);
        rest.len() < line.len()
            && syntax.profile().borrows_comment_marks
            && (line.starts_with("//") || !is_known(rest))
    };
    let may_be_either = |alphabet: Alphabet| {
        alphabet.has_any(const { Alphabet::of("*/#(:'…") })
            || alphabet.may_spell(const { Alphabet::of("FIG.") })
    };
    let is_either = |line: &str| is_caption(line) || is_foreign_comment(line);
    let others = lines.with(may_be_either).filter(|(_, line)| is_either(line.trim()));
    let others: Vec<u32> = others.map(|(index, _)| index).collect();
    titles.retain(|index| !others.contains(index));
    others.into_iter().for_each(|index| lines.comment_out(index));
    titles.into_iter().map(|index| set_aside_title(lines, index)).collect()
}

fn set_aside_title(lines: &mut Lines, index: u32) -> Finding {
    lines.comment_out(index);
    let complaint = Complaint::new("This line is read as a title, and kept as a comment.")
        .hint("If it is a statement, check the spelling of its operation.");
    Finding::note(Site::source(index), complaint)
}

/// The lines, trimmed, that may spell the word and are not plainly comments.
fn code<'a>(
    lines: &'a Lines,
    syntax: &dyn Syntax,
    word: Alphabet,
) -> impl Iterator<Item = (u32, &'a str)> {
    let is_comment = |line: &str| match line.as_bytes() {
        [] | [b';' | b'*', ..] | [b'.'] | [b'.', b' ', ..] => true,
        // `.DONE MEND` is a statement with a sequence symbol.
        [b'.', ..] => !has_word(line, &["MEND"]) && syntax.is_comment(line),
        _ => false,
    };
    let found = lines.with(move |alphabet| alphabet.may_spell(word));
    found.map(|(index, line)| (index, line.trim())).filter(move |(_, line)| !is_comment(line))
}

/// The delimiter of a `COMMENT` that goes on past its first line.
fn comment_delimiter(line: &str) -> Option<char> {
    let (word, rest) = line.trim_start().split_at_checked("COMMENT".len())?;
    let mut rest = word.eq_ignore_ascii_case("COMMENT").then(|| rest.trim_start().chars())?;
    let delimiter = rest.next().filter(|first| "!@#$%^&*~/|".contains(*first))?;
    let is_argument =
        rest.as_str().starts_with(char::is_alphanumeric) && "#@&$".contains(delimiter);
    (!is_argument && !rest.as_str().contains(delimiter)).then_some(delimiter)
}

/// Whether the first or second word of the line is one of these.
fn has_word(line: &str, words: &[&str]) -> bool {
    line.split_whitespace()
        .take(2)
        .any(|word| words.iter().any(|wanted| wanted.eq_ignore_ascii_case(word)))
}

fn is_mixed_case(text: &str) -> bool {
    text.split_whitespace()
        .any(|word| word.contains(char::is_uppercase) && word.contains(char::is_lowercase))
}

fn reads_as_title(line: &str) -> bool {
    let first = line.split([' ', '\t', ':']).next().unwrap_or_default();
    let announces =
        has_word(first, &["EXAMPLE", "EXERCISE", "PROGRAM", "INPUT", "QUESTION", "ASSIGNMENT"]);
    let announces = announces || ["Source Text", "Source Code", "Source Program"].contains(&line);
    let words = line.split_whitespace().count();
    let is_sentence = words > 2 && is_mixed_case(line) && !line.contains(':');
    !line.contains([',', '&', '=', ';'])
        && (is_sentence || announces && (is_mixed_case(line) || line.ends_with(':')))
}

/// `Figure 4.1 …`, `(b)`, a code fence, or the dots that stand for lines left out.
fn is_caption(line: &str) -> bool {
    match line.as_bytes() {
        [b'(', b'a'..=b'h', b')']
        | [b':']
        | [b'\'', b'\'', b'\'' | b'`', ..]
        | [b'\'', b'`', b'\'', ..] => true,
        [b'F' | b'f', ..] => {
            let (first, rest) = line.split_once(' ').unwrap_or_default();
            let number = rest.split_once('.').map(|(chapter, _)| chapter.parse::<u8>());
            has_word(first, &["FIGURE", "FIG."]) && number.is_some_and(|number| number.is_ok())
        }
        _ => ["…", "⋮"].contains(&line),
    }
}
