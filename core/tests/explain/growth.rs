//! Very long tables and runs. These tests read them a row or a step at a time, so they would
//! take hours if each row or step went through the whole program.

use super::{table, trace_in, traced, words_of};
use macrolab::expand::FrameId;
use macrolab::explain::expand::{Book, Moment, Style};
use macrolab::export::{Format, Sheet, write};
use macrolab::trace::Trace;

const SIZE: usize = 10_000;

fn repeated(part: impl Fn(usize) -> String) -> String {
    (0..SIZE).map(part).collect()
}

/// Asks for every row on its own, and returns the last.
fn last_row(moment: &Moment, id: &str) -> String {
    let table = moment.view(id).unwrap();
    let rows = (0..table.row_count(moment)).flat_map(|row| table.rows(moment, row..row + 1));
    words_of(&rows.collect::<Vec<_>>().pop().unwrap())
}

#[test]
fn dhamdheres_long_tables_are_read_a_row_at_a_time() {
    let style = Style { book: Book::Dhamdhere, from_zero: false };
    let body = repeated(|n| format!(".S{n} ANOP\n&V{n} SET {n}\n"));
    let record = traced(&format!(" MACRO\n M\n{body} MEND\n M\n"));
    let moment = Moment::new(&record, record.frames[FrameId::FIRST].steps.end - 1).styled(style);
    assert_eq!(last_row(&moment, "mdt"), "20001 MEND");
    assert_eq!(last_row(&moment, "evntab"), "10000 V9999");
    assert_eq!(last_row(&moment, "evtab"), "10000 9999");
    assert_eq!(last_row(&moment, "ssntab"), "10000 S9999");
    assert_eq!(last_row(&moment, "sstab"), "10000 19999");

    let record = traced(&repeated(|n| format!("M{n} MACRO &K={n}\n MEND\n")));
    let moment = Moment::new(&record, u32::MAX).styled(style);
    assert_eq!(last_row(&moment, "mnt"), "M9999 0 1 0 10000 10000 -");
    assert_eq!(last_row(&moment, "kpdtab"), "10000 K 9999");
}

#[test]
fn the_steps_of_a_run_share_the_layout_of_the_string_pool() {
    let trace = trace_in(Book::Jones, &repeated(|n| format!("MACRO M{n}\n B 1\nENDMAC\n")));
    let told: Vec<_> =
        (0..=trace.steps().last_step()).map(|step| trace.at(step).sentence()).collect();
    let last =
        "M9999 is now defined, and the op-code table points at the string pool from byte 59995.";
    assert_eq!(told[told.len() - 2], last);
}

#[test]
fn a_trace_in_another_style_says_what_a_fresh_one_would() {
    let source = "A MACRO &K=1\n&V SET 1\n MEND\nB MACRO &K=2\n&W SET 2\n MEND\n";
    let all_rows = |trace: &dyn Trace| {
        let end = trace.at(u32::MAX);
        end.tables().iter().map(|table| end.rows(table.id, 0..usize::MAX)).collect::<Vec<_>>()
    };
    let first = trace_in(Book::Beck, source);
    for (book, from_zero) in Book::ALL.into_iter().flat_map(|book| [(book, false), (book, true)]) {
        let style = Style { book, from_zero };
        assert_eq!(all_rows(&first.styled(style)), all_rows(&trace_in(book, source).styled(style)));
    }
}

#[test]
fn a_change_of_style_does_not_lay_out_the_string_pool_again() {
    let trace = trace_in(Book::Beck, &repeated(|n| format!("MACRO M{n}\n B 1\nENDMAC\n")));
    let (jones, step) =
        (Style { book: Book::Jones, from_zero: false }, trace.steps().last_step() - 1);
    assert!(
        (0..5 * SIZE).all(|_| trace.styled(jones).at(step).sentence().ends_with("byte 59995."))
    );
}

#[test]
fn only_the_end_of_a_runaways_skip_counter_is_printed() {
    let printed = |source: &str| {
        let trace = trace_in(Book::Jones, source);
        let moment = trace.at(u32::MAX);
        let sheet = Sheet::of(&table(&*moment, "counter"), &*moment, usize::MAX);
        let mut bytes = Vec::new();
        write(&mut bytes, Format::Text, [sheet].into_iter()).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    let runaway = printed("MACRO M\nIF 1\n M\nENDIF\nENDMAC\n M\n");
    assert_eq!(runaway.lines().count(), 2 + 100);
    assert!(runaway.starts_with("Skip counter  cond = 0  Earlier rows = "), "{runaway}");
    assert_eq!(printed(&"IF 1\nENDIF\n".repeat(200)).lines().count(), 2 + 400);
}
