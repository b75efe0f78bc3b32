//! Which known words an unknown one may be a misspelling of.

use crate::text::{clipped, did_you_mean, near_names, share_a_stem};

/// How unlike two words are, if they are near at all. Two swapped letters are the likeliest slip.
pub fn distance(word: &str, known: &str) -> Option<usize> {
    let (edits, _) = near_names(word, &mut std::iter::once(known)).pop()?;
    Some(2 * edits - usize::from(is_swapped(word, known)))
}

/// The candidates that share the least rank. More than one means that nothing tells them apart.
pub fn best<Rank: Ord + Copy, T>(ranked: impl Iterator<Item = (Rank, T)>) -> Vec<T> {
    let ranked: Vec<_> = ranked.collect();
    let least = ranked.iter().map(|(rank, _)| *rank).min();
    ranked.into_iter().filter(|(rank, _)| Some(*rank) == least).map(|(_, each)| each).collect()
}

/// The hint that offers the first few of these words, each clipped.
pub fn offer(words: &[impl AsRef<str>]) -> String {
    let shown: Vec<String> = words.iter().take(4).map(|word| clipped(word.as_ref())).collect();
    did_you_mean(&shown)
}

/// Whether two names differ only in a closing number. An unknown `R3` beside an `R2` that is in
/// use may as well be one more of the series, which its author forgot to declare.
pub fn is_same_series(word: &str, known: &str) -> bool {
    let is_numbered = |name: &str| name.ends_with(|letter: char| letter.is_ascii_digit());
    is_numbered(word) && is_numbered(known) && share_a_stem(word, known)
}

/// Whether two neighbouring letters have changed places, in a word of three or more.
pub fn is_swapped(word: &str, known: &str) -> bool {
    let (word, known) = (word.as_bytes(), known.as_bytes());
    if word.len() < 3 || word.len() != known.len() {
        return false;
    }
    let same = |here: usize, there: usize| word[here].eq_ignore_ascii_case(&known[there]);
    (0..word.len() - 1).find(|&at| !same(at, at)).is_some_and(|at| {
        same(at, at + 1)
            && same(at + 1, at)
            && word[at + 2..].eq_ignore_ascii_case(&known[at + 2..])
    })
}
