//! Titles, captions and other prose that was pasted with a program.

use super::Expander;
use crate::expand::At;
use crate::expand::complaint::Complaint;
use crate::expand::syntax::Alphabet;

/// How many lines a title may have.
const TITLE_LINES: usize = 6;

const ANY: Alphabet = Alphabet::of("");
const MACRO: Alphabet = Alphabet::of("MACRO");

impl Expander {
    /// MASM's `COMMENT !` makes prose of all up to the line with the next `!`.
    pub(super) fn set_aside_comment_blocks(&mut self) {
        let (mut blocks, mut open) = (Vec::new(), None);
        for (index, alphabet) in (0..).zip(&self.layout.alphabets) {
            let line = || self.source_text(index);
            match open {
                None if alphabet.may_spell(const { Alphabet::of("COMMENT") }) => {
                    open = comment_delimiter(line()).map(|delimiter| (index, delimiter));
                }
                Some((first, delimiter)) if line().contains(delimiter) => {
                    blocks.push(first..=index);
                    open = None;
                }
                _ => {}
            }
        }
        blocks.into_iter().flatten().for_each(|index| self.comment_out(index));
    }

    /// A title such as `Macro example 1` would be read as a definition, and decide the notation.
    /// Such lines are titles if, without them, each definition has its closing line.
    pub(super) fn set_aside_titles_that_say_macro(&mut self) {
        let (mut titles, mut open) = (Vec::new(), 0isize);
        let is_title = |line: &str| {
            let words: Vec<&str> = line.split_whitespace().take(3).collect();
            let is_plain = words.iter().all(|word| word.starts_with(char::is_alphanumeric));
            let is_worded = words.len() > 2 || words.len() == 2 && is_mixed_case(line);
            is_plain && is_worded && !line.contains(['&', ',', '(', '='])
        };
        for (index, line) in
            self.written_lines(MACRO).filter(|(_, line)| has_word(line, &["MACRO"]))
        {
            if is_title(line) { titles.push(index) } else { open += 1 }
        }
        let is_closing = |line| has_word(line, &["MEND", "ENDM", "ENDMAC"]);
        if titles.is_empty() || !self.written_lines(ANY).any(|(_, line)| is_closing(line)) {
            return;
        }
        for (_, line) in self.written_lines(ANY) {
            open += isize::from(has_word(line, &["REPT", "REPEAT", "IRP", "IRPC", "FOR", "FORC"]));
            open -= isize::from(is_closing(line));
        }
        // Any that closing lines are left over for are definitions, and titles come first.
        let surplus = titles.len().saturating_sub((-open).max(0) as usize);
        for index in titles.into_iter().take(surplus.min(TITLE_LINES)) {
            if !self.is_called(index) {
                self.set_aside_title(index);
            }
        }
    }

    /// A definition that lacks its closing line is no title.
    fn is_called(&self, index: u32) -> bool {
        let header = self.source_text(index);
        let name = header.split_whitespace().find(|word| !word.eq_ignore_ascii_case("MACRO"));
        let is_call = |line: &str| {
            has_word(line, name.as_slice()) && !has_word(line, &["MACRO", "START", "END"])
        };
        let follows_heading =
            |other: u32| self.source_text(other - 1).trim().eq_ignore_ascii_case("MACRO");
        let mut calls =
            self.written_lines(ANY).filter(|(other, line)| *other > index && is_call(line));
        calls.next().is_some_and(|(other, _)| !follows_heading(other))
    }

    /// Needs the names of the instructions and the macros.
    pub(super) fn set_aside_other_prose(&mut self) {
        let is_known = |line: &str| {
            line.split_whitespace()
                .take(2)
                .any(|word| self.names.takes(word.trim_end_matches(':')).is_some())
        };
        let heading: Vec<_> = self
            .written_lines(ANY)
            .take_while(|(_, line)| !is_known(line))
            .take(TITLE_LINES + 1)
            .collect();
        let next = self.written_lines(ANY).nth(heading.len());
        let is_before_start = heading.len() <= TITLE_LINES
            && next.is_some_and(|(_, line)| has_word(line, &["START"]));
        let titles = heading
            .iter()
            .take_while(|(_, line)| next.is_some() && (is_before_start || reads_as_title(line)));
        let titles: Vec<u32> = titles.map(|(index, _)| *index).collect();

        // Lab programs for SIC borrow other languages' comment marks.
        let is_foreign_comment = |line: &str| {
            let rest = line.trim_start_matches(['*', '/', '#']);
            rest.len() < line.len()
                && self.profile.borrows_comment_marks
                && (line.starts_with("//") || !is_known(rest))
        };
        let may_be_either = |alphabet: Alphabet| {
            alphabet.has_any(const { Alphabet::of("*/#(:'…") })
                || alphabet.may_spell(const { Alphabet::of("FIG.") })
        };
        let is_either = |line: &str| is_caption(line) || is_foreign_comment(line);
        let others = self.lines_with(may_be_either).filter(|(_, line)| is_either(line.trim()));
        let others: Vec<u32> = others.map(|(index, _)| index).collect();
        for index in titles.into_iter().filter(|index| !others.contains(index)) {
            self.set_aside_title(index);
        }
        others.into_iter().for_each(|index| self.comment_out(index));
    }

    fn set_aside_title(&mut self, index: u32) {
        self.comment_out(index);
        let complaint = Complaint::new("This line is read as a title, and kept as a comment.");
        self.note_at(
            At::Source(index),
            complaint.hint("If it is a statement, check the spelling of its operation."),
        );
    }

    /// The lines that are comments in no notation, and may spell the word.
    fn written_lines(&self, word: Alphabet) -> impl Iterator<Item = (u32, &str)> {
        let lines = self.lines_with(move |alphabet| alphabet.may_spell(word));
        lines.filter_map(|(index, line)| Some((index, self.unless_comment(line)?)))
    }

    #[inline(never)]
    fn unless_comment<'a>(&self, line: &'a str) -> Option<&'a str> {
        let line = line.trim();
        let is_comment = match line.as_bytes() {
            [] | [b';' | b'*', ..] | [b'.'] | [b'.', b' ', ..] => true,
            [b'.', ..] => !has_word(line, &["MEND"]) && self.syntax.is_comment(line),
            _ => false,
        };
        (!is_comment).then_some(line)
    }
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
