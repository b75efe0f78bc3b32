//! How a worked solution shares the output of each example among the calls that it lists.

use macrolab::expand::{Algorithm, Expansion, FrameId, Notation, Options, OutputKind};
use macrolab::explain::expand::listed_calls;
use macrolab::pipeline::expand;
use std::fs;
use std::path::Path;

#[test]
fn each_written_line_is_listed_under_exactly_one_call() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../www/examples");
    let mut lines_seen = 0;
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let source = fs::read_to_string(&path).unwrap();
        let notation =
            source.lines().find_map(|line| Notation::named(line.strip_prefix(". notation: ")?));
        for algorithm in Algorithm::ALL {
            let record = expand(&source, Options { notation, algorithm, trace: true });
            for count in 0..=record.frames.len() {
                for with_nested in [true, false] {
                    let case = format!("{path:?}, {algorithm:?}, {count} calls, {with_nested}");
                    lines_seen += check(&record, count, with_nested, &case);
                }
            }
        }
    }
    assert!(lines_seen > 0);
}

/// Returns how many lines were listed.
fn check(record: &Expansion, count: usize, with_nested: bool, case: &str) -> usize {
    let calls = listed_calls(record, count, with_nested);
    let mut under = vec![Vec::new(); record.output.len()];
    for call in &calls {
        call.lines
            .iter()
            .flat_map(|run| run.iter())
            .for_each(|line| under[line.index()].push(call.frame));
    }
    let is_listed = |frame: &FrameId| calls.iter().any(|call| call.frame == *frame);
    for (line, written) in record.output.iter().enumerate() {
        // A line belongs to the call on top of the stack, and an echo to the one below that.
        let stack = record.chain(record.steps[written.step as usize].frame);
        let owner = stack.skip(usize::from(written.kind == OutputKind::Echo)).find(is_listed);
        assert_eq!(under[line], Vec::from_iter(owner), "line {} of {case}", line + 1);
    }
    under.iter().flatten().count()
}
