//! Holds the course's challenges to their word: wrong answers fail, and right ones pass.

mod equivalent;
mod right;
mod spoil;

use equivalent::EQUIVALENT;
use macrolab::course::{Challenge, Lesson};
use std::fs;
use std::path::Path;

/// Each with its lesson's number.
fn challenges() -> Vec<(u32, Challenge)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../www/lessons");
    let mut all: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| {
            let entry = entry.unwrap();
            let lesson = Lesson::read(&fs::read_to_string(entry.path()).unwrap()).unwrap();
            (entry.file_name().to_str().unwrap()[..2].parse().unwrap(), lesson.challenge.unwrap())
        })
        .collect();
    all.sort_by_key(|(number, _)| *number);
    all
}

#[test]
fn a_spoilt_solution_fails_unless_it_is_listed_as_equivalent() {
    let (mut passing, mut tried) = (Vec::new(), 0);
    for (number, challenge) in challenges() {
        let spoilt = spoil::spoilt(&challenge);
        assert!(spoilt.len() >= 8, "lesson {number} was hardly spoilt");
        tried += spoilt.len();
        let passes = spoilt.into_iter().filter(|each| challenge.accepts(&each.answer));
        passing.extend(passes.map(|each| (number, each.change)));
    }
    let listed: Vec<_> = EQUIVALENT
        .iter()
        .flat_map(|it| it.changes.iter().map(|(number, change)| (*number, change.to_string())))
        .collect();
    let unlisted: Vec<_> = passing.iter().filter(|each| !listed.contains(each)).collect();
    println!("{} of {tried} spoilt answers pass", passing.len());
    assert!(unlisted.is_empty(), "these pass. Add a check, or give a reason: {unlisted:#?}");
    for it in EQUIVALENT {
        for (number, change) in it.changes {
            let passes = passing.contains(&(*number, change.to_string()));
            assert!(passes, "lesson {number} fails “{change}”, although {}", it.reason);
        }
    }
}

#[test]
fn right_answers_pass_however_they_are_written() {
    let challenges = challenges();
    for (number, answer) in right::ANSWERS {
        let (_, challenge) = challenges.iter().find(|(each, _)| each == number).unwrap();
        let mut failures = challenge.mark(answer).outcomes.into_iter().filter_map(|it| it.failure);
        assert_eq!(failures.next(), None, "lesson {number}:\n{answer}");
    }
}

/// A fix typed while stepping through a check makes that program the answer.
#[test]
fn the_program_of_a_check_is_as_good_an_answer_as_its_own() {
    for (number, challenge) in challenges() {
        let others = right::ANSWERS.iter().filter(|(each, _)| *each == number).map(|it| it.1);
        for answer in others.chain(challenge.solution.as_deref()) {
            for tried in challenge.mark(answer).outcomes {
                assert!(challenge.accepts(&tried.source), "{}", tried.source);
            }
        }
    }
}
