//! The output level by level.

use super::{steps, traced, words_of};
use macrolab::expand::{Algorithm, Expansion, FrameId, Options, OutputId};
use macrolab::explain::expand::{Folding, Item, Moment, Outline};
use macrolab::pipeline::expand;

const NESTED: &str = "\
PUT     MACRO   &V
        LDA     &V
        WD      PORT
        MEND
PAIR    MACRO   &A,&B
        PUT     &A
        PUT     &B
        MEND
TOP     PAIR    X,Y
        RSUB
";

fn outline(record: &Expansion, depth: Option<u32>, toggled: &[u32]) -> Outline {
    Outline::new(
        record,
        &Folding { depth, toggled: toggled.iter().copied().map(FrameId::from).collect() },
    )
}

fn statements(record: &Expansion, depth: Option<u32>, toggled: &[u32]) -> Vec<String> {
    let text = outline(record, depth, toggled).print(record, false);
    text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn a_deeper_call_stands_as_itself_and_the_label_appears_once() {
    let record = traced(NESTED);
    assert_eq!(statements(&record, Some(0), &[]), ["TOP PAIR X,Y", "RSUB"]);
    assert_eq!(statements(&record, Some(1), &[]), ["TOP PUT X", "PUT Y", "RSUB"]);
    assert_eq!(outline(&record, Some(2), &[]).print(&record, true), record.print(true));
    assert!(outline(&record, Some(1), &[]).print(&record, true).contains("\nTOP     PUT     X\n"));
}

#[test]
fn one_call_goes_against_the_depth() {
    let record = traced(NESTED);
    assert_eq!(statements(&record, None, &[2]), ["TOP LDA X", "WD PORT", "PUT Y", "RSUB"]);
    assert_eq!(statements(&record, Some(0), &[0]), ["TOP PUT X", "PUT Y", "RSUB"]);
}

#[test]
fn a_label_passes_over_a_call_that_writes_nothing() {
    let source = "NIL MACRO\n MEND\nOUT MACRO\n NIL\n RSUB\n MEND\nHERE OUT\n";
    assert_eq!(statements(&traced(source), Some(1), &[]), ["NIL", "HERE RSUB"]);
}

#[test]
fn every_notation_folds() {
    let ibm =
        " MACRO\n&L ONE &R\n&L LR &R,0\n MEND\n MACRO\n&L TWO &R\n&L ONE &R\n MEND\nGO TWO 5\n";
    let jones = "MACRO ONE V\n W V\nENDMAC\nMACRO TWO V\n ONE V\nENDMAC\n TWO 5\n";
    let masm = "one MACRO r\n push r\n ENDM\ntwo MACRO r\n one r\n ENDM\ngo: two ax\n";
    for (source, call) in [(ibm, "GO ONE 5"), (jones, "ONE 5"), (masm, "go: one ax")] {
        assert_eq!(statements(&traced(source), Some(1), &[]), [call]);
    }
}

#[test]
fn rows_grow_with_the_steps_under_every_algorithm() {
    for algorithm in Algorithm::ALL {
        let record = expand(NESTED, Options { algorithm, ..Options::traced() });
        let outline = outline(&record, Some(1), &[]);
        let rows_at = |step| -> Vec<String> {
            let rows = outline.rows(&Moment::new(&record, step), 0..u32::MAX);
            rows.iter().map(|shown| words_of(&shown.row)).collect()
        };
        let all = rows_at(u32::MAX);
        assert_eq!(all[..2], ["1 .TOP PAIR X,Y", "2 TOP PUT X"]);
        assert_eq!(all.len(), if algorithm == Algorithm::Flag { 3 } else { 4 });
        assert!(steps(&record).all(|step| all.starts_with(&rows_at(step))));
    }
}

#[test]
fn a_folded_call_is_lit_for_a_line_that_it_hides() {
    let record = traced(NESTED);
    let end = Moment::new(&record, u32::MAX);
    let relatives = end.relatives(Item::Output { line: OutputId::new(5) }.target());
    let rows = outline(&record, Some(1), &[]).rows(&end, 0..u32::MAX);
    let lit: Vec<_> =
        rows.iter().map(|row| row.is_lit(|target| relatives.includes(&record, target))).collect();
    assert_eq!(lit, [false, false, true, false]);
}

#[test]
fn a_call_that_never_returns_folds() {
    let record = traced("SPIN MACRO\n LDA X\n SPIN\n MEND\n SPIN\n");
    assert_eq!(statements(&record, Some(1), &[]), ["LDA X", "SPIN"]);
}

#[test]
fn a_label_that_is_an_argument_keeps_its_place() {
    let record = traced(" MACRO\n&L ONE &R\n&L LR &R,0\n MEND\nÉTÉ   ONE 5\n");
    let rows = outline(&record, Some(0), &[]).rows(&Moment::new(&record, u32::MAX), 0..1);
    let parts = rows[0].row.cells[1].iter().filter(|part| part.slot.is_some());
    assert_eq!(parts.map(|part| part.text.as_str()).collect::<Vec<_>>(), ["ÉTÉ", "5"]);
}
