//! Very long tables and runs. These tests read them a row or a step at a time, so they would
//! take hours if each row or step went through the whole program.

use super::{steps, traced, words_of};
use macrolab::expand::{Expander, Options};
use macrolab::explain::expand::{Book, Moment, Moments, Style};
use macrolab::export::{Format, Sheet, write};

const SIZE: usize = 10_000;

fn repeated(part: impl Fn(usize) -> String) -> String {
    (0..SIZE).map(part).collect()
}

/// Asks for every row on its own, and returns the last.
fn last_row(moment: &Moment, id: &str) -> String {
    let table = moment.table(id).unwrap();
    let rows = (0..table.row_count(moment)).flat_map(|row| table.rows(moment, row..row + 1));
    words_of(&rows.collect::<Vec<_>>().pop().unwrap())
}

#[test]
fn dhamdheres_long_tables_are_read_a_row_at_a_time() {
    let style = Style { book: Book::Dhamdhere, from_zero: false };
    let body = repeated(|n| format!(".S{n} ANOP\n&V{n} SET {n}\n"));
    let record = traced(&format!(" MACRO\n M\n{body} MEND\n M\n"));
    let moment = Moment::new(&record, record.frames[0].steps.end - 1).styled(style);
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
    let record = traced(&repeated(|n| format!("MACRO M{n}\n B 1\nENDMAC\n")));
    let moments = Moments::default();
    let told: Vec<_> = steps(&record).map(|step| moments.at(&record, step).sentence()).collect();
    let last =
        "M9999 is now defined, and the op-code table points at the string pool from byte 59995.";
    assert_eq!(told[told.len() - 2], last);
}

#[test]
fn what_moments_share_keeps_up_with_a_run_under_way() {
    let source = "A MACRO &K=1\n&V SET 1\n MEND\nB MACRO &K=2\n&W SET 2\n MEND\n";
    let mut run: Expander = macrolab::pipeline::start(source, Options::traced());
    let (moments, mut is_done) = (Moments::default(), false);
    while !is_done {
        is_done = run.run(1);
        for book in Book::ALL {
            let both =
                [moments.at(run.expansion(), u32::MAX), Moment::new(run.expansion(), u32::MAX)];
            let [shared, fresh] = both.map(|moment| {
                let moment = moment.styled(Style { book, from_zero: false });
                moment.tables().map(|table| table.rows(&moment, 0..usize::MAX)).collect::<Vec<_>>()
            });
            assert_eq!(shared, fresh);
        }
    }
}

#[test]
fn only_the_end_of_a_runaways_skip_counter_is_printed() {
    let printed = |source: &str| {
        let record = traced(source);
        let moment =
            Moment::new(&record, u32::MAX).styled(Style { book: Book::Jones, from_zero: false });
        let sheet = Sheet::of(moment.table("counter").unwrap(), &moment, usize::MAX);
        let mut bytes = Vec::new();
        write(&mut bytes, Format::Text, [sheet].into_iter()).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    let runaway = printed("MACRO M\nIF 1\n M\nENDIF\nENDMAC\n M\n");
    assert_eq!(runaway.lines().count(), 2 + 100);
    assert!(runaway.starts_with("Skip counter  cond = 0  Earlier rows = "), "{runaway}");
    assert_eq!(printed(&"IF 1\nENDIF\n".repeat(200)).lines().count(), 2 + 400);
}
