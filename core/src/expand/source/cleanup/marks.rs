//! Marks such as `**` and `-`, which lab programs put in a field that is empty.

use super::word;
use crate::expand::syntax::Alphabet;
use std::ops::Range;

/// A word is such a mark only where more than one line uses it so.
#[derive(Default)]
pub struct EmptyMarks<'a> {
    first: Vec<&'a str>,
    last: Vec<&'a str>,
}

const CLOSING_WORDS: [&str; 4] = ["MEND", "ENDM", "ENDMAC", "END"];

pub fn may_be_in(line: Alphabet) -> bool {
    const WORDS: [Alphabet; 3] = [Alphabet::of("NULL"), Alphabet::of("NIL"), Alphabet::of("NONE")];
    line.has_any(const { Alphabet::of("*-_~#$–") })
        || WORDS.iter().any(|word| line.may_spell(*word))
}

impl<'a> EmptyMarks<'a> {
    /// `lines` are those of `all` that marks [`may_be_in`].
    pub fn of(lines: &[&'a str], all: impl Iterator<Item = &'a str> + Clone) -> Self {
        let mut first = repeated(lines, |line| Some(&line[word(line, 0)]));
        first.retain(|mark| {
            !mark.starts_with(['*', 'N', 'n']) || precedes_closing(mark, lines, all.clone())
        });
        let mut last = repeated(lines, last_of_short_line);
        // At the end of a line, as in `LDA NULL`, a word may well be a symbol.
        last.retain(|mark| !mark.contains(char::is_alphabetic));
        last.retain(|mark| follows_bare_operation(mark, lines));
        last.extend(&first);
        // `J *` jumps to the location counter.
        last.retain(|mark| !["*", "$"].contains(mark));
        Self { first, last }
    }

    /// The marks in the label field and at the end. Either range may be empty.
    pub fn in_line(&self, line: &str, from: usize) -> [Range<usize>; 2] {
        if self.last.is_empty() && self.first.is_empty() {
            return [0..0, 0..0];
        }
        let (first, end) = (word(line, from), line.trim_end().len());
        let last = last_of_short_line(&line[from..]).filter(|word| has(&self.last, word));
        let is_marked = has(&self.first, &line[first.clone()]);
        [if is_marked { first } else { 0..0 }, end - last.map_or(0, str::len)..end]
    }
}

/// `–` counts as `-` or `--`, since a word processor makes dashes of some and leaves others.
fn has(marks: &[&str], word: &str) -> bool {
    let is_dash = |word: &str| ["–", "—", "−"].contains(&word);
    let may_become_dash = |word: &str| is_dash(word) || ["-", "--"].contains(&word);
    marks.iter().any(|mark| {
        *mark == word
            || is_dash(mark) && may_become_dash(word)
            || is_dash(word) && may_become_dash(mark)
    })
}

fn is_mark(word: &str) -> bool {
    let Some(first) = word.chars().next() else { return false };
    match first {
        'N' | 'n' => ["NULL", "NIL", "NONE"].iter().any(|mark| mark.eq_ignore_ascii_case(word)),
        '*' | '-' | '_' | '~' | '#' | '$' | '–' | '—' | '−' => {
            word.len() <= 9 && word.chars().all(|letter| letter == first)
        }
        _ => false,
    }
}

/// The marks that more than one line has in the place that `pick` looks at.
fn repeated<'a>(lines: &[&'a str], pick: fn(&str) -> Option<&str>) -> Vec<&'a str> {
    let (mut once, mut twice) = (Vec::new(), Vec::new());
    for word in lines.iter().filter_map(|line| pick(line)).filter(|word| is_mark(word)) {
        let seen = if has(&once, word) { &mut twice } else { &mut once };
        if !has(seen, word) {
            seen.push(word);
        }
    }
    twice
}

/// The second or third word of a line that has no more.
fn last_of_short_line(line: &str) -> Option<&str> {
    let (before, last) = line.trim_end().rsplit_once(char::is_whitespace)?;
    (is_mark(last) && (1..=2).contains(&before.split_whitespace().take(3).count())).then_some(last)
}

/// `CALC -` may pass a minus sign, but `MEND -` shows that the sign stands for nothing.
fn follows_bare_operation(mark: &str, lines: &[&str]) -> bool {
    lines.iter().filter(|line| last_of_short_line(line).is_some_and(|word| has(&[mark], word))).any(
        |line| {
            let operation = line.split_whitespace().nth_back(1).unwrap_or_default();
            let mut bare = CLOSING_WORDS.iter().chain(&["MACRO", "START", "RSUB", "STOP", "LTORG"]);
            bare.any(|word| word.eq_ignore_ascii_case(operation))
        },
    )
}

/// A star may start a comment, and `NIL` may be a name. Either is a mark only if the program would
/// otherwise lack its closing line: it has `** MEND **`, and no plain `MEND`.
fn precedes_closing<'a>(
    mark: &str,
    lines: &[&str],
    all: impl Iterator<Item = &'a str> + Clone,
) -> bool {
    CLOSING_WORDS.iter().any(|closing| {
        let is_closing = |word: &str| word.eq_ignore_ascii_case(closing);
        let is_marked = |line: &&str| {
            let mut words = line.split_whitespace();
            words.next() == Some(mark)
                && words.next().is_some_and(is_closing)
                && words.nth(1).is_none()
        };
        let is_unmarked = |line: &str| {
            let mut words = line.split_whitespace().take(2).peekable();
            words.peek().is_some_and(|first| *first != mark && !first.starts_with('*'))
                && words.any(is_closing)
        };
        lines.iter().any(is_marked) && !all.clone().any(is_unmarked)
    })
}
