//! The words that show which notation a program is in.

use rustc_hash::FxHashSet;

/// The first two words of each statement, in any letter case.
#[derive(Default)]
pub struct Clues {
    first: FxHashSet<u64>,
    second: FxHashSet<u64>,
    /// Whether some statement starts a word with `&`.
    pub marks_names: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    None,
    /// It uses words that other notations have too.
    Hint,
    /// It uses the instructions of this notation's machine.
    Instructions,
    /// It opens a definition or a block in this notation's way.
    Opening,
    /// It closes no definition, but has this notation's parameters and statements.
    Unclosed,
    /// It closes one in a way that only this notation has.
    Closing,
}

impl Clues {
    /// Reads as far as the first line that has a word which `settles` the matter.
    pub fn gather<'a>(lines: impl Iterator<Item = &'a str>, settles: &[&str]) -> Self {
        let settles: Vec<u64> = settles.iter().map(|word| key(word)).collect();
        let mut clues = Self::default();
        for line in lines {
            let mut words = line.split_ascii_whitespace().skip_while(|word| {
                word.starts_with(|letter: char| letter.is_ascii_digit()) || word.ends_with(':')
            });
            let Some(first) = words.next() else { continue };
            let second = key(words.next().unwrap_or_default());
            // `.DONE MEND` is a statement, where a dot is not the comment mark.
            let is_statement =
                first.len() > 1 && first.starts_with('.') && settles.contains(&second);
            if first.starts_with([';', '*', '.']) && !is_statement {
                continue;
            }
            clues.marks_names |=
                line.as_bytes().windows(2).any(|pair| matches!(pair, b" &" | b"\t&"));
            clues.first.insert(key(first));
            clues.second.insert(second);
            if settles.contains(&key(first)) || settles.contains(&second) {
                break;
            }
        }
        clues
    }

    pub fn is_first(&self, word: &str) -> bool {
        self.first.contains(&key(word))
    }

    pub fn is_second(&self, word: &str) -> bool {
        self.second.contains(&key(word))
    }

    /// Whether there is a `MACRO`, but no `&` and no closing word to show the notation.
    pub fn has_bare_unclosed_macro(&self) -> bool {
        self.has_any("MACRO") && !self.marks_names && !self.has_any("MEND ENDM ENDMAC")
    }

    /// `words` is a list with blanks between.
    pub fn has_any(&self, words: &str) -> bool {
        words.split(' ').any(|word| self.is_first(word) || self.is_second(word))
    }
}

/// A word as one number. No word that shows a notation has more than eight letters, so all longer
/// ones are 0.
fn key(word: &str) -> u64 {
    let letters = word.bytes().take_while(|byte| !matches!(byte, b';' | b'('));
    letters
        .take(9)
        .enumerate()
        .try_fold(0, |key, (index, byte)| {
            (index < 8).then(|| key << 8 | u64::from(byte.to_ascii_uppercase()))
        })
        .unwrap_or(0)
}
