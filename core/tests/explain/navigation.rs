use crate::programs::{BRANCHING, NESTED};
use crate::*;
use macrolab::trace::{Bookmark, Motion, Steps, Timeline, go, next_breakpoint};

/// The source line of every stop, counted from 1, going from one end to the other.
fn stops(record: &Expansion, motion: Motion, backward: bool) -> Vec<u32> {
    let start = if backward { steps(record).end - 1 } else { 0 };
    let next = |&step: &u32| Some(go(record, step, motion, backward)).filter(|&next| next != step);
    lines_of(record, std::iter::successors(Some(start), next))
}

fn lines_of(record: &Expansion, steps: impl Iterator<Item = u32>) -> Vec<u32> {
    steps.filter_map(|step| Some(Moment::new(record, step).source_line()? + 1)).collect()
}

fn hits(record: &Expansion, source_lines: &[u32], definition_rows: &[u32]) -> Vec<u32> {
    // A breakpoint on a row of DEFTAB is kept on the line that the row was made from.
    let stored = definition_rows.iter().filter_map(|&row| record.definitions.get(row.into()));
    let set: Vec<u32> = stored.map(|row| row.source_line).chain(source_lines.to_vec()).collect();
    let next = |&step: &u32| next_breakpoint(record, step, &set, false);
    let found: Vec<u32> = std::iter::successors(next(&0), next).collect();
    assert_eq!(next_breakpoint(record, u32::MAX, &set, true), found.last().copied());
    lines_of(record, found.into_iter())
}

#[test]
fn line_by_line_stops_once_on_each_line_in_both_directions() {
    let record = traced(NESTED);
    let mut wanted =
        vec![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 6, 7, 2, 3, 8, 9, 11, 6, 7, 2, 3, 8, 9, 12];
    assert_eq!(stops(&record, Motion::Line, false), wanted);
    wanted.reverse();
    assert_eq!(stops(&record, Motion::Line, true), wanted);
}

#[test]
fn over_takes_a_definition_or_a_call_in_one_move() {
    let record = traced(NESTED);
    assert_eq!(stops(&record, Motion::Over, false), [3, 9, 9, 9, 12]);
    assert_eq!(stops(&record, Motion::Over, true), [12, 9, 9, 9, 3]);
    let before_inner_call = step_saying(&record, "as line 2 of the output");
    assert_eq!(
        go(&record, before_inner_call, Motion::Over, false),
        step_saying(&record, "SHOW ends")
    );
}

#[test]
fn over_does_not_leave_a_call_that_was_just_entered() {
    let record = traced(NESTED);
    let echoed = step_saying(&record, "writes the call of MOVE");
    assert_eq!(
        go(&record, echoed, Motion::Over, false),
        step_saying(&record, "as line 2 of the output")
    );
}

#[test]
fn out_leaves_the_innermost_call_at_either_end() {
    let record = traced(NESTED);
    let inner = step_saying(&record, "?1 becomes 06");
    let out = go(&record, inner, Motion::Out, false);
    assert_eq!(out, step_saying(&record, "SHOW ends"));
    assert_eq!(go(&record, out, Motion::Out, false), step_saying(&record, "MOVE ends"));
    assert_eq!(go(&record, inner, Motion::Out, true), step_saying(&record, "?3 becomes 06"));
}

#[test]
fn breakpoints_stop_on_calls_bodies_and_prototypes() {
    let record = traced(NESTED);
    assert_eq!(hits(&record, &[10, u32::MAX], &[u32::MAX]), [11]);
    assert_eq!(hits(&record, &[1], &[]), [2, 2]);
    assert_eq!(hits(&record, &[], &[5]), [7, 7]);
    assert_eq!(hits(&record, &[], &[3]), [10, 11]);
    assert_eq!(hits(&traced(BRANCHING), &[4], &[]), [5], "a skipped line does not stop");
}

#[test]
fn the_page_opens_where_an_argument_first_reaches_the_output() {
    let record = traced(NESTED);
    assert_eq!(record.opening_step(), step_saying(&record, "as line 2 of the output"));
    let plain = traced(" RSUB\n");
    assert_eq!(plain.opening_step(), steps(&plain).end - 1);
}

#[test]
fn the_place_is_kept_through_edits() {
    let record = traced(NESTED);
    let bookmark = Bookmark::new(&record, step_saying(&record, "?1 becomes 07"));
    let kept = |source: String| {
        let edited = traced(&source);
        sentence(&edited, bookmark.step_in(&edited))
    };
    let same = "GETLINE reads line 2 of DEFTAB, where ?1 becomes 07.";
    assert_eq!(kept(format!(" CLEAR A\n\n{NESTED}")), same);
    assert_eq!(kept(format!(" CLEAR A\n{NESTED} END\n")), same);
    assert_eq!(kept(NESTED.replace("AGAIN", " MOVE A,B,01\nAGAIN")), same);
    assert_eq!(kept(NESTED.replace("07", "F3")), same.replace("07", "F3"));
    assert_eq!(
        kept(NESTED.replace("SHOW    &LOG", "TD &LOG")),
        "GETLINE reads line 6 of DEFTAB, where ?3 becomes 07."
    );
    assert!(kept(String::new()).starts_with("The source ends"));
}

#[test]
fn the_timeline_has_a_bar_for_each_call_until_they_are_too_narrow() {
    let record = traced(NESTED);
    let bars = Timeline::new(&record, 1000).bars;
    let bars: Vec<_> = bars.iter().map(|bar| (&*bar.name, bar.depth)).collect();
    assert_eq!(
        bars,
        [("SHOW", 0), ("MOVE", 0), ("MOVE", 1), ("MOVE", 1), ("SHOW", 2), ("SHOW", 2)]
    );

    let many = traced(&format!("{NESTED}{}", " MOVE A,B,C\n".repeat(998)));
    let timeline = Timeline::new(&many, 50);
    assert_eq!(timeline.depths, [2; 50]);
    assert!(timeline.bars.len() <= 110);
    let calls = timeline.bars.iter().filter(|bar| bar.depth > 0).map(|bar| bar.count);
    assert_eq!(calls.sum::<u32>(), 2000);
}
