//! Which known name an unknown one may misspell.

use std::borrow::Borrow;
use std::cell::Cell;

/// The candidate that `name` most likely misspells, if any is close.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    near_names(name, &mut candidates.into_iter()).into_iter().min().map(|(_, near)| near)
}

/// `Did you mean A, B or C?`
pub(crate) fn did_you_mean<S: Borrow<str>>(names: &[S]) -> String {
    match names {
        [before @ .., last] if !before.is_empty() => {
            format!("Did you mean {} or {}?", before.join(", "), last.borrow())
        }
        _ => format!("Did you mean {}?", names.concat()),
    }
}

/// Whether two names are alike but for closing digits, as `TEMP`, `TEMP2` and `temp3` are.
pub(crate) fn share_a_stem(one: &str, other: &str) -> bool {
    let [one, other] =
        [one, other].map(|name| name.trim_end_matches(|letter: char| letter.is_ascii_digit()));
    one.eq_ignore_ascii_case(other)
}

/// Each candidate that is close in any letter case, after the number of slips that it takes.
// Not generic, so that its many callers share one copy.
pub(crate) fn near_names<'a>(
    name: &str,
    candidates: &mut dyn Iterator<Item = &'a str>,
) -> Vec<(usize, &'a str)> {
    const LONGEST_NAME: usize = 64;
    if name.len() > LONGEST_NAME || name.is_empty() {
        return Vec::new();
    }
    let name = name.to_uppercase();
    let letters: Vec<char> = name.chars().collect();
    let allowed = (letters.len() / 3).clamp(1, 3);
    let mut other = Vec::new();
    let alike = candidates.filter(|candidate| candidate.len().abs_diff(name.len()) <= allowed);
    let near = alike.filter_map(|candidate| {
        other.clear();
        if candidate.is_ascii() {
            other.extend(candidate.bytes().map(|byte| char::from(byte.to_ascii_uppercase())));
        } else {
            other.extend(candidate.chars().flat_map(char::to_uppercase));
        }
        Some((slips(&letters, &other, allowed.min(name.len() - 1))?, candidate))
    });
    near.collect()
}

/// How many letters must be added, dropped, replaced or swapped with their neighbour, if at most
/// `allowed`. A full table of distances would cost the square of the length for each candidate.
fn slips(one: &[char], other: &[char], allowed: usize) -> Option<usize> {
    if one.len().abs_diff(other.len()) > allowed {
        return None;
    }
    let shared = one.iter().zip(other).take_while(|(left, right)| left == right).count();
    let (one, other) = (&one[shared..], &other[shared..]);
    if one.is_empty() || other.is_empty() {
        return Some(one.len() + other.len());
    }
    let mut left = allowed.checked_sub(1)?;
    let is_swapped = matches!((one, other), ([a, b, ..], [c, d, ..]) if (a, b) == (d, c));
    let mut fewest = None;
    for (from_one, from_other) in
        [(1, 1), (1, 0), (0, 1), (2, 2)].into_iter().take(3 + usize::from(is_swapped))
    {
        if let Some(further) = slips(&one[from_one..], &other[from_other..], left) {
            (fewest, left) = (Some(further + 1), further);
        }
    }
    fewest
}

/// How many more names one stage may look through for its hints. A hundred searches of a huge
/// table would freeze the page, and a search of part of it could name the wrong one.
pub(crate) struct SearchBudget(Cell<usize>);

impl Default for SearchBudget {
    fn default() -> Self {
        Self(Cell::new(200_000))
    }
}

impl SearchBudget {
    /// Whether there is anything left for a whole search of this many names. The first always runs.
    pub fn spend(&self, names: usize) -> bool {
        self.0.replace(self.0.get().saturating_sub(names)) > 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn only_a_close_name_is_suggested() {
        assert_eq!(nearest("totl", ["COUNT", "TOTAL"]), Some("TOTAL"));
        assert_eq!(nearest("Q", ["A", "TOTAL"]), None);
        assert_eq!(nearest("číslo", ["ČÍSLA"]), Some("ČÍSLA"));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn slips_are_the_optimal_string_alignment_distance(
            one in prop::collection::vec(prop::char::range('A', 'C'), 0..8),
            other in prop::collection::vec(prop::char::range('A', 'C'), 0..8),
            allowed in 0..4usize,
        ) {
            let distance = strsim::osa_distance(&String::from_iter(&one), &String::from_iter(&other));
            prop_assert_eq!(slips(&one, &other, allowed), (distance <= allowed).then_some(distance));
        }
    }
}
