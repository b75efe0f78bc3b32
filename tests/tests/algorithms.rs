//! What must hold across notations and algorithms.

use macrolab::expand::{Algorithm, Event, Notation, Options};
use macrolab::pipeline::expand;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// A macro's body. A number picks a parameter, modulo how many there are.
#[derive(Clone, Debug)]
enum Part {
    Plain,
    Uses(usize),
    IfEquals(usize, u8, Vec<Part>),
}

#[derive(Clone, Debug)]
struct Macro {
    parameters: usize,
    body: Vec<Part>,
    /// Each call's macro, among those defined so far, whether it has a label, and its arguments.
    calls_after: Vec<(usize, bool, [u8; 3])>,
}

fn programs() -> impl Strategy<Value = Vec<Macro>> {
    let leaf = prop_oneof![Just(Part::Plain), (0..3usize).prop_map(Part::Uses)];
    let part = leaf.prop_recursive(3, 12, 3, |part| {
        (0..3usize, 0..3u8, prop::collection::vec(part, 0..3))
            .prop_map(|(parameter, value, body)| Part::IfEquals(parameter, value, body))
    });
    let calls = prop::collection::vec((0..4usize, any::<bool>(), [0..3u8, 0..3u8, 0..3u8]), 0..4);
    let one = (1..=3usize, prop::collection::vec(part, 0..5), calls)
        .prop_map(|(parameters, body, calls_after)| Macro { parameters, body, calls_after });
    prop::collection::vec(one, 1..4)
}

/// How a notation writes each thing, with `@`, `#` and `?` for what varies.
struct Dialect {
    id: &'static str,
    sigil: &'static str,
    header: &'static str,
    closing: &'static str,
    data: &'static str,
    open_if: &'static str,
    close_if: &'static str,
    colon: &'static str,
}

#[rustfmt::skip]
const DIALECTS: [Dialect; 4] = [
    Dialect { id: "beck", sigil: "&", header: "@ MACRO #", closing: " MEND", data: "WORD", open_if: " IF (@ EQ #)", close_if: " ENDIF", colon: "" },
    Dialect { id: "ibm", sigil: "&", header: " MACRO\n @ #", closing: " MEND", data: "DS", open_if: " AIF (@ NE #).S?", close_if: ".S? ANOP", colon: "" },
    Dialect { id: "jones", sigil: "", header: " MACRO @ #", closing: " ENDMAC", data: "B", open_if: " IF @ = #", close_if: " ENDIF", colon: ":" },
    Dialect { id: "masm", sigil: "", header: "@ MACRO #", closing: " ENDM", data: "DB", open_if: " IF @ EQ #", close_if: " ENDIF", colon: ":" },
];

impl Dialect {
    fn program(&self, macros: &[Macro]) -> String {
        let mut lines = Vec::new();
        for (index, each) in macros.iter().enumerate() {
            let names: Vec<_> =
                (0..each.parameters).map(|n| format!("{}P{n}", self.sigil)).collect();
            lines.push(
                self.header.replace('@', &format!("M{index}")).replace('#', &names.join(",")),
            );
            self.body(&each.body, &names, &mut lines);
            lines.push(self.closing.into());
            for (called, has_label, arguments) in &each.calls_after {
                let called = called % (index + 1);
                let label =
                    if *has_label { format!("L{}{}", lines.len(), self.colon) } else { "".into() };
                let arguments = arguments.map(|value| value.to_string());
                lines.push(format!(
                    "{label} M{called} {}",
                    arguments[..macros[called].parameters].join(",")
                ));
            }
        }
        lines.join("\n")
    }

    fn body(&self, parts: &[Part], names: &[String], lines: &mut Vec<String>) {
        for part in parts {
            match part {
                Part::Plain => lines.push(format!(" {} 9", self.data)),
                Part::Uses(n) => lines.push(format!(" {} {}", self.data, names[n % names.len()])),
                Part::IfEquals(n, value, body) => {
                    let serial = lines.len().to_string();
                    let condition = self.open_if.replace('@', &names[n % names.len()]);
                    lines.push(condition.replace('#', &value.to_string()).replace('?', &serial));
                    self.body(body, names, lines);
                    lines.push(self.close_if.replace('?', &serial));
                }
            }
        }
    }
}

/// The values that the program generates, worked out without the expander.
fn values(macros: &[Macro]) -> Vec<String> {
    fn of(parts: &[Part], arguments: &[u8]) -> Vec<u8> {
        let value = |n: &usize| arguments[n % arguments.len()];
        let each = parts.iter().map(|part| match part {
            Part::Plain => vec![9],
            Part::Uses(n) => vec![value(n)],
            Part::IfEquals(n, wanted, body) if value(n) == *wanted => of(body, arguments),
            Part::IfEquals(..) => vec![],
        });
        each.flatten().collect()
    }
    let calls = macros.iter().enumerate().flat_map(|(index, each)| {
        each.calls_after.iter().flat_map(move |(called, _, arguments)| {
            let called = &macros[called % (index + 1)];
            of(&called.body, &arguments[..called.parameters])
        })
    });
    calls.map(|value| value.to_string()).collect()
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn all_algorithms_agree_on_plain_programs(macros in programs()) {
        for dialect in &DIALECTS {
            let source = dialect.program(&macros);
            let by_stack = expand(&source, Options::default());
            prop_assert_eq!(by_stack.notation.profile().id, dialect.id);
            let data = by_stack.statements().filter(|each| each.operation == dialect.data);
            prop_assert_eq!(data.map(|each| each.operand).collect::<Vec<_>>(), values(&macros));
            for algorithm in Algorithm::ALL {
                let expansion = expand(&source, Options { algorithm, ..Options::traced() });
                prop_assert_eq!(&expansion.diagnostics[..], &[], "{}", source);
                prop_assert_eq!(expansion.print(true), by_stack.print(true));
            }
        }
    }
}

#[test]
fn the_notation_is_detected() {
    let cases = [
        ("", "beck"),
        ("M MACRO &A\n", "beck"),
        ("B WORD 1\nW RESB 1", "beck"),
        (". ENDM and ENDMAC are only mentioned\nM MACRO\n MEND", "beck"),
        ("10 M MACRO &A\n20 MEND", "beck"),
        (" macro\n M &A\n.X mend", "ibm"),
        ("MACRO M\n REPT 2\n ENDM\nMEND", "ibm"),
        ("MACRO\nM &A\nENDM", "ibm"),
        ("P START\n BALR 15,0\nA DC F'1'\n END", "ibm"),
        ("MACRO M A\nENDMAC ; done", "jones"),
        ("A = 1\nL: B A", "jones"),
        ("M MACRO A\nM ENDM", "masm"),
        (" REPT 2\n NOP\n ENDM", "masm"),
        ("X DW 0\n MOV AX,X\n END", "masm"),
    ];
    for (source, id) in cases {
        assert_eq!(
            Some(expand(source, Options::default()).notation),
            Notation::named(id),
            "{source}"
        );
    }
}

#[test]
fn the_skip_counter_counts_the_blocks_that_must_close() {
    let source = "IF 0\nB 1\nIF 1\nB 2\nELSE\nB 3\nENDIF\nELSE\nB 4\nENDIF";
    let expansion = expand(source, Options::traced());
    let counters = expansion.steps.iter().filter_map(|step| match step.event {
        Event::Skip { counter } => Some(counter),
        Event::Resume => Some(0),
        _ => None,
    });
    assert_eq!(counters.collect::<Vec<_>>(), [1, 2, 2, 2, 2, 1, 0]);
}
