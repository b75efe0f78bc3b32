//! Whether an answer is right, and if not, where it goes wrong.

use super::word::{Word, term_around, words};
use super::{Blank, Form};
use crate::text::clipped_to;

const WAYS_TO_SAY_EMPTY: [&str; 6] = ["-", "''", "EMPTY", "BLANK", "NULL", "NONE"];
/// They carry an expression on, so they start no remark.
const OPERATORS: [&str; 9] = ["EQ", "NE", "LT", "LE", "GT", "GE", "AND", "OR", "MOD"];
const LONGEST_ANSWER: usize = 120;

impl Blank {
    /// Says what is wrong with an answer, if anything is, and what was wanted.
    pub fn correction(&self, given: &str) -> Option<String> {
        let readings = [Some(given), self.without_plus(given)].into_iter().flatten();
        let readings: Vec<_> = readings.map(|text| words(text, self.form)).collect();
        let is_met = |answer: &String| {
            let wanted = words(answer, self.form);
            readings.iter().any(|given| self.accepts(given, &wanted))
        };
        let is_right = is_met(&self.answer) || self.other_answers.iter().any(is_met);
        readings.last().filter(|_| !is_right).map(|given| self.complaint(given))
    }

    /// The rest of a line that starts with the mark of a generated one.
    fn without_plus<'a>(&self, given: &'a str) -> Option<&'a str> {
        given.trim_start().strip_prefix('+').filter(|rest| match self.form {
            Form::Generated => true,
            Form::Instruction => !rest.starts_with(char::is_alphabetic),
            _ => false,
        })
    }

    fn accepts(&self, given: &[Word], wanted: &[Word]) -> bool {
        if wanted.is_empty() {
            let text: String = given.iter().map(|word| word.text.to_uppercase()).collect();
            return given.is_empty() || WAYS_TO_SAY_EMPTY.contains(&&*text);
        }
        let Some((code, rest)) = given.split_at_checked(wanted.len()) else { return false };
        are_same(code, wanted) && (rest.is_empty() || self.form.is_line() && self.is_remark(rest))
    }

    fn is_remark(&self, rest: &[Word]) -> bool {
        let Some(Word { text, is_apart, .. }) = rest.first() else { return false };
        let is_prose = match text.as_str() {
            "." => true,
            "/" => rest.get(1).is_some_and(|next| next.text == "/"),
            _ if OPERATORS.iter().any(|word| word.eq_ignore_ascii_case(text)) => false,
            _ => text.starts_with(char::is_alphabetic),
        };
        text == ";"
            || self.takes_remark && *is_apart && is_prose
            || are_same(rest, &words(&self.remark, self.form))
    }

    fn complaint(&self, given: &[Word]) -> String {
        let wanted = words(&self.answer, self.form);
        if wanted.is_empty() {
            return "Nothing belongs here.".to_owned();
        }
        let answer = clipped_to(&single_spaced(&self.answer, &wanted), LONGEST_ANSWER);
        match (given.is_empty(), self.form.is_line()) {
            (true, _) => format!("This was left empty. It is {answer}."),
            (false, false) => format!("It is {answer}."),
            (false, true) => format!("{} It is {answer}.", difference(given, &wanted)),
        }
    }
}

fn are_same(given: &[Word], wanted: &[Word]) -> bool {
    given.len() == wanted.len() && wanted.iter().zip(given).all(|(it, given)| it.is_met_by(given))
}

fn difference(given: &[Word], wanted: &[Word]) -> String {
    let same = wanted.iter().zip(given).take_while(|(it, given)| it.is_met_by(given)).count();
    match [given, wanted].map(|words| words.get(same).map(Word::shown)) {
        [Some(extra), _] if are_same(&given[same + 1..], &wanted[same..]) => {
            format!("Leave out {extra}.")
        }
        [_, Some(missing)] if are_same(&given[same..], &wanted[same + 1..]) => {
            format!("You left out {missing}.")
        }
        [Some(_), Some(_)] => {
            let [extra, missing] = [given, wanted].map(|words| term_around(words, same));
            format!("You wrote {extra} where {missing} belongs.")
        }
        [Some(_), None] => "The line should end sooner.".to_owned(),
        [None, _] => "The end of the line is missing.".to_owned(),
    }
}

/// Without its columns, unless it has blanks that count.
fn single_spaced(answer: &str, words: &[Word]) -> String {
    match words.iter().any(|word| word.text == " ") {
        true => answer.trim().to_owned(),
        false => answer.split_whitespace().collect::<Vec<_>>().join(" "),
    }
}
