//! Each limit stops a runaway program, names itself, and keeps what came before.

use macrolab::diagnostic::DiagnosticId;
use macrolab::expand::{Event, Expansion, Options};
use macrolab::pipeline::expand;
use std::collections::HashSet;

fn stopped(source: &str, words: &[&str]) -> Expansion {
    let expansion = expand(source, Options::default());
    assert!(expansion.cut_short);
    let [diagnostic] = &expansion.diagnostics[..] else { panic!("{:#?}", expansion.diagnostics) };
    for word in words {
        assert!(diagnostic.message.contains(word), "{}", diagnostic.message);
    }
    expansion
}

/// A macro whose loop counts, but never to its end.
fn counting_for_ever(name: &str, body: &str) -> String {
    format!("{name} MACRO\n WHILE (&N GE 0)\n&N SET &N+1\n{body} ENDW\n MEND\n {name}")
}

#[test]
fn recursion_stops_at_the_call_depth_with_a_folded_backtrace() {
    let expansion = stopped("DIVE MACRO\n DIVE\n MEND\n DIVE", &["DIVE", "2,000"]);
    assert_eq!(expansion.frames.len(), 2000);
    let calls = &expansion.diagnostics[0].place.calls;
    assert_eq!((calls.len(), calls.iter().map(|call| call.folded).sum::<u32>()), (8, 1992));
}

#[test]
fn a_loop_that_writes_nothing_stops_at_the_lines_read() {
    let idle = counting_for_ever("IDLE", &format!(" IF 0\n{} ENDIF\n", " RSUB\n".repeat(50)));
    stopped(&idle, &["loop in IDLE", "5,000,000"]);
}

#[test]
fn a_writing_loop_stops_at_the_output_lines() {
    let source = counting_for_ever("FLOOD", &" RSUB\n".repeat(50));
    assert_eq!(stopped(&source, &["1,000,000 lines"]).output.len(), 1_000_000);
}

#[test]
fn long_lines_stop_at_the_output_size_or_the_work() {
    let looped = |line: String| counting_for_ever("WIDE", &(line + "\n"));
    let remark = "x".repeat(60_000);
    stopped(&looped(format!(" RSUB {remark}")), &["64 MiB"]);
    stopped(&looped(format!("&V SET 1 {remark}")), &["192 MiB"]);
}

#[test]
fn a_trace_stops_at_its_own_size() {
    let names: Vec<String> = (0..40).map(|number| format!("L{number}")).collect();
    let source = format!("M MACRO\n REPT 9000000\n LOCAL {}\n ENDM\n ENDM\n M", names.join(","));
    let expansion = expand(&source, Options::traced());
    assert!(expansion.diagnostics[0].message.contains("loop in M passes the limit of 384 MiB"));
    assert_eq!(expansion.bytes() >> 20, 384);
}

#[test]
fn a_doubling_argument_stops_at_the_line_length() {
    stopped("DOUBLE MACRO &T\n DOUBLE &T&T\n MEND\n DOUBLE AB", &["DOUBLE", "64 KiB"]);
}

#[test]
fn a_huge_source_is_refused() {
    assert!(stopped(&" RSUB\n".repeat(1_500_000), &["8 MiB"]).output.is_empty());
}

#[test]
fn a_typed_line_that_is_too_long_is_the_only_one_lost() {
    let expansion = expand(&format!(" WORD {}\n RSUB", "1".repeat(70_000)), Options::default());
    assert!(expansion.diagnostics[0].message.contains("64 KiB"));
    assert_eq!(expansion.print(false), " RSUB\n");
}

#[test]
fn deep_nesting_is_an_error_and_no_overflow_of_the_host_stack() {
    let brackets = format!("&V SET {}1{}", "(".repeat(5000), ")".repeat(5000));
    let subscripts = format!("&V SET 1\n WORD {}1{}", "&V[".repeat(5000), "]".repeat(5000));
    for source in [brackets, subscripts] {
        let expansion = expand(&source, Options::default());
        assert!(expansion.diagnostics[0].message.contains("200"), "{:?}", expansion.diagnostics);
    }
}

#[test]
fn labels_stay_unique_past_the_two_letter_counter() {
    let source = format!("TAG MACRO\n$A RSUB\n$AA RSUB\n MEND\n{}", " TAG\n".repeat(3000));
    let expansion = expand(&source, Options::default());
    let labels: Vec<_> = expansion.statements().map(|statement| statement.label).collect();
    assert_eq!(
        [0, 25, 26, 36, 1295].map(|call| labels[2 * call]),
        ["$AAA", "$AZA", "$A0A", "$BAA", "$99A"]
    );
    assert_eq!(labels.iter().collect::<HashSet<_>>().len(), 6000);
}

#[test]
fn a_runaway_comes_in_slices_and_keeps_its_steps() {
    let mut expander =
        macrolab::pipeline::start("DIVE MACRO\n DIVE\n MEND\n DIVE", Options::traced());
    assert!(!expander.run(100));
    assert_eq!(expander.expansion().reads.len(), 100);
    while !expander.run(100) {}
    let steps = &expander.expansion().steps;
    assert!(matches!(steps[steps.len() - 2].event, Event::Fail(Some(DiagnosticId::FIRST))));
}
