//! A loop that cannot end is named after its first turns, and a loop that can is left alone.

use macrolab::expand::{Algorithm, Expansion, Options};
use macrolab::pipeline::expand;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn beck(lines: &str) -> String {
    format!("SHOW MACRO &V\n WORD &V\n MEND\nM MACRO &N\n&I SET 0\n&J SET 0\n{lines}\n MEND\n M 30")
}

fn masm(lines: &str) -> String {
    format!("M MACRO C,N\nI = 0\nJ = 0\n{lines}\n ENDM\n M I,30")
}

fn under(algorithm: Algorithm, source: &str) -> Expansion {
    expand(source, Options { algorithm, ..Options::traced() })
}

#[track_caller]
fn is_named(source: &str, line: &str, reason: &str) {
    let expansion = under(Algorithm::Stack, source);
    let [told] = &expansion.diagnostics[..] else { panic!("{:#?}", expansion.diagnostics) };
    assert_eq!(told.message, format!("This loop cannot end: {reason}."));
    assert_eq!(&source[told.place.span.range()], line);
    assert!(expansion.steps.len() < 300 && !expansion.cut_short);
    assert_eq!(expand(source, Options::default()).print(true), expansion.print(true));
}

#[track_caller]
fn ends(source: &str) {
    let expansion = under(Algorithm::Stack, source);
    assert!(expansion.diagnostics.is_empty(), "{:#?}", expansion.diagnostics);
}

#[test]
fn a_counter_that_nothing_changes_is_named() {
    let (test, reason) = ("(&I LT &N)", "nothing in it changes &I");
    is_named(&beck(" WHILE (&I LT &N)\n ENDW"), test, reason);
    is_named(&beck(" WHILE (&I LT &N)\n&J SET &J+1\n SHOW &J\n ENDW"), test, reason);
    let branching = " WHILE (&I LT &N)\n&J SET &J+1\n IF (&J GT 2)\n RSUB\n ENDIF\n ENDW";
    is_named(&beck(branching), test, reason);
    let outside = "SHOW MACRO &V\n WORD &V\n MEND\n&I SET 0\n WHILE (&I LT 3)\n SHOW &I\n ENDW";
    is_named(outside, "(&I LT 3)", reason);
    is_named(&masm(" WHILE C LT N\nJ = J+1\n DB J\n ENDM"), "C LT N", "nothing in it changes I");
    let jones = "I = 0\nJ = 0\nLOOP\nJ = J+1\n B J\nENDLOOP I>3";
    is_named(jones, "I>3", "nothing in it changes I");
}

#[test]
fn a_counter_that_gets_nowhere_is_named() {
    let reason =
        |value| format!("after 4 turns it is where it was after 2, and &I is {value} again");
    is_named(&beck(" WHILE (&I LT &N)\n&I SET &J+1\n ENDW"), "(&I LT &N)", &reason(1));
    is_named(&beck(" WHILE (&I LT &N)\n&I SET 1-&I\n ENDW"), "(&I LT &N)", &reason(0));
    let never_left = " WHILE (1 EQ 1)\n IF (&I EQ 5)\n MEXIT\n ENDIF\n ENDW";
    is_named(&beck(never_left), "(1 EQ 1)", "nothing in it changes &I");
}

#[test]
fn a_constant_condition_is_named() {
    let reason = "its condition is the same in every turn, and no turn leaves it";
    is_named(&beck(" WHILE (&N GT 0)\n&I SET &I+1\n ENDW"), "(&N GT 0)", reason);
    is_named(&masm(" WHILE 1\n LOCAL A,B\nA: JMP B\n ENDM"), "1", reason);
}

#[test]
fn a_loop_of_jumps_is_named_unless_it_ends() {
    let ibm = |lines: &str| format!(" MACRO\n M &N\n LCLA &I,&J\n{lines}\n.OUT MEND\n M 30");
    let reason = "nothing in it changes &I";
    is_named(&ibm(".L ANOP\n&J SETA &J+1\n AIF (&I LT &N).L"), "(&I LT &N).L", reason);
    is_named(&ibm(".L AIF (&I EQ &N).OUT\n BR 14\n AGO .L"), ".L", reason);
    is_named(&ibm(".L BR 14\n AGO .L"), ".L", "no turn leaves it");
    ends(&ibm(".L AIF (&I EQ &N).OUT\n&I SETA &I+1\n AGO .L"));
    // The counter is changed outside the lines between the target and the jump.
    ends(&ibm(
        ".L AIF (&I EQ &N).OUT\n AGO .FAR\n.BACK AGO .L\n.FAR ANOP\n&I SETA &I+1\n AGO .BACK",
    ));
    // The inner loop stands alike in each turn of the outer one.
    let inner = ".L ANOP\n&J SETA &J+1\n AIF (&J LT 2).L";
    ends(&ibm(&format!(".O ANOP\n&J SETA 0\n{inner}\n&I SETA &I+1\n AIF (&I LT &N).O")));
    ends(&ibm(&format!(" REPT &N\n&J SETA 0\n{inner}\n ENDM")));
}

#[test]
fn the_program_goes_on_after_the_loop() {
    let expansion = under(Algorithm::Stack, &beck(" WHILE (&I LT &N)\n FIX\n ENDW\n RSUB"));
    assert_eq!(expansion.print(false), " FIX\n FIX\n FIX\n FIX\n RSUB\n");
}

#[test]
fn a_counter_is_named_within_the_assembler_too() {
    let source = beck(" WHILE (&I LT &N)\n WORD &I\n ENDW");
    let expansion = under(Algorithm::Integrated, &source);
    assert!(expansion.diagnostics[0].message.contains("nothing in it changes &I"));
}

#[test]
fn a_loop_whose_end_comes_late_is_left_alone() {
    let late = |action| format!("&J SET &J+1\n IF (&J EQ &N)\n{action}\n ENDIF\n ENDW");
    ends(&beck(&format!(" WHILE (&I EQ 0)\n{}", late("&I SET 1"))));
    ends(&beck(&format!(" WHILE (1 EQ 1)\n{}", late(" MEXIT"))));
    ends(&beck(" WHILE (&I EQ 0)\n&J SET &J+1\n&I SET &J/&N\n ENDW"));
    ends(
        "M MACRO &OP\n WHILE 1\n&J SET &J+1\n IF (&J EQ 30)\n &OP\n ENDIF\n ENDW\n MEND\n M MEXIT",
    );
    let late = |action| format!("J = J+1\n IF J EQ N\n{action}\n ENDIF\n ENDM");
    ends(&masm(&format!(" WHILE 1\n{}", late(" EXITM"))));
    ends(&masm(&format!(" WHILE I EQ 0\n{}", late("C = 1"))));
    ends(&masm(&format!(" WHILE I EQ 0\n{}", late(" IRP X,<I>\nX = 1\n ENDM"))));
    ends(&masm(
        " WHILE 1\nJ = J+1\n IF J EQ N\nDONE: NOP\n ENDIF\n IFDEF DONE\n EXITM\n ENDIF\n ENDM",
    ));
}

#[test]
fn a_loop_that_a_call_or_an_address_ends_is_left_alone() {
    let tick = "TICK MACRO\n&J SET &J+1\n IF (&J EQ 30)\n&I SET 1\n ENDIF\n MEND";
    ends(&format!("&I SET 0\n&J SET 0\n{tick}\n WHILE (&I EQ 0)\n TICK\n ENDW"));
    let tick = "TICK MACRO\nJ = J+1\nI = J/30\n ENDM";
    ends(&format!("I = 0\nJ = 0\n{tick}\n WHILE I EQ 0\n TICK\n ENDM"));
    ends("LOOP\n B 0\nENDLOOP .>30");
    ends("LOOP\n B 0\nI = ./30\nENDLOOP I>0");
}

#[test]
fn an_endless_loop_is_found_after_many_that_end() {
    let counted = "COUNT MACRO\n&I SET 0\n WHILE (&I LT 9)\n&I SET &I+1\n ENDW\n MEND\n";
    let source = format!("{counted}{} WHILE 1\n ENDW", " COUNT\n".repeat(500));
    let expansion = expand(&source, Options::default());
    assert!(expansion.diagnostics[0].message.contains("cannot end"));
    assert!(!expansion.cut_short);
}

/// `SET`, or `MEXIT`, perhaps under an `IF`, over the variables `&V0` to `&V2`.
#[derive(Clone, Debug)]
struct Action {
    only_if: Option<(usize, i64)>,
    /// The target, the variable that it is worked out from, what is added, and the divisor.
    set: Option<(usize, usize, i64, i64)>,
}

fn action() -> impl Strategy<Value = Action> {
    let set = option::weighted(0.85, (0..3usize, 0..3usize, 0..3i64, select(&[1, 1, 1, 7])));
    (option::of((0..3usize, 0..20i64)), set).prop_map(|(only_if, set)| Action { only_if, set })
}

fn program(actions: &[Action]) -> String {
    let lines = actions.iter().map(|Action { only_if, set }| {
        let line = set.map_or(" MEXIT\n".to_owned(), |(to, from, add, by)| {
            format!("&V{to} SET (&V{from}+{add})/{by}\n")
        });
        only_if.map_or(line.clone(), |(of, is)| format!(" IF (&V{of} EQ {is})\n{line} ENDIF\n"))
    });
    let body: String = lines.collect();
    format!("M MACRO\n&V0 SET 0\n&V1 SET 0\n&V2 SET 0\n WHILE (&V0 LT 5)\n{body} ENDW\n MEND\n M")
}

fn model_ends(actions: &[Action]) -> bool {
    let mut values = [0i64; 3];
    for _ in 0..500 {
        for Action { only_if, set } in actions {
            if only_if.is_none_or(|(of, is)| values[of] == is) {
                let Some((to, from, add, by)) = *set else { return true };
                values[to] = (values[from] + add) / by;
            }
        }
        if values[0] >= 5 {
            return true;
        }
    }
    false
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(11),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_loop_that_ends_is_called_endless(actions in vec(action(), 1..6)) {
        if model_ends(&actions) {
            ends(&program(&actions));
        }
    }
}
