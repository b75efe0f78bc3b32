//! Questions to predict, tables to fill in, and the reasons for their answers.

use super::{trace_in, traced};
use macrolab::explain::expand::{Book, ExpansionTrace};
use macrolab::trace::{Blank, Cell, Question, Trace, exam, next_question};
use std::rc::Rc;

const TOPICS: [&str; 6] = ["line", "arguments", "branch", "label", "pointer", "variable"];

const BECK: &str = "\
PUT     MACRO   &CHAR,&DEV=05
$WAIT   TD      =X'&DEV'
        JEQ     $WAIT     not yet
        MEND
MAYBE   MACRO   &N
&M      SET     &N*2
        IF      (&M GT 3)
        PUT     A
        ENDIF
        MEND
        MAYBE   2
";

fn questions(trace: &dyn Trace, topics: &[&str]) -> Vec<Question> {
    let after = |step| next_question(trace, topics, [step, u32::MAX]);
    std::iter::successors(after(0), |last| after(last.step)).collect()
}

fn answers(source: &str, topics: &[&str]) -> Vec<String> {
    let told = |(caption, blank): &(String, Blank)| format!("{caption}: {}", folded(&blank.answer));
    let joined = |asked: &Question| asked.blanks.iter().map(told).collect::<Vec<_>>().join("; ");
    questions(&ExpansionTrace::new(Rc::new(traced(source))), topics).iter().map(joined).collect()
}

fn folded(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn sheets(source: &str, book: Book) -> Vec<String> {
    let sheets = exam(&trace_in(book, source));
    let told = sheets.iter().map(|sheet| {
        let blanks = sheet.rows.iter().flatten().filter_map(|cell| match cell {
            Cell::Blank(blank) => Some(folded(&blank.answer)),
            Cell::Given(_) => None,
        });
        format!("{}: {}", sheet.heading, blanks.collect::<Vec<_>>().join(" | "))
    });
    told.collect()
}

#[test]
fn a_question_comes_wherever_something_is_decided() {
    assert_eq!(
        answers(BECK, &TOPICS),
        [
            "?1 (&N): 2; SP: 1",
            "&M: 4",
            "Answer: Yes",
            "?1 (&CHAR): A; ?2 (&DEV): 05; SP: 5",
            "Label: $ABWAIT",
            "Line: JEQ $ABWAIT",
            "SP: 1",
        ]
    );
    assert_eq!(answers(BECK, &["line"]), ["Line: $ABWAIT TD =X'05'", "Line: JEQ $ABWAIT"]);
}

#[test]
fn the_other_notations_are_asked_in_their_own_terms() {
    let ibm = " MACRO\n&L M &A\n AIF (&A EQ 1).X\nL&SYSNDX B &A\n.X MEND\nTOP M 2\n";
    assert_eq!(
        answers(ibm, &TOPICS),
        ["#0 (&L): TOP; #1 (&A): 2; SP: 1", "Answer: No", "Label: L0001"]
    );
    let masm = "M MACRO A\n LOCAL L\nL: JMP A\n ENDM\n M X\n";
    assert_eq!(answers(masm, &["label", "line"]), ["?2 (L): ??0000", "Line: ??0000: JMP X"]);
    let jones = "MACRO M =A\n B A\nENDMAC\nM 1 + 2\n";
    assert_eq!(answers(jones, &TOPICS), ["#1 (A): 3", "Line: B 3"]);
}

#[test]
fn a_wrong_line_gets_the_steps_that_made_it() {
    let trace = trace_in(Book::Beck, BECK);
    let blank = &questions(&trace, &["line"])[1].blanks[0].1;
    assert_eq!(
        blank.correction("jeq $aawait").unwrap(),
        "You wrote $aawait where $ABWAIT belongs. It is JEQ $ABWAIT."
    );
    assert_eq!(blank.correction("jeq $abwait not yet"), None);
    assert!(trace.at(blank.step).reason().contains("$WAIT becomes $ABWAIT. JEQ is not"));
}

#[test]
fn each_style_sets_its_own_tables() {
    let source = "M MACRO &A\n LDA &A\n MEND\nP START 0\nTOP M Q\n";
    let output = "Expanded output: TOP LDA Q";
    assert_eq!(
        sheets(source, Book::Beck),
        ["DEFTAB: M &A | LDA ?1 | MEND", "NAMTAB: M | 1 | 3", "ARGTAB: Q", output]
    );
    assert_eq!(
        sheets(source, Book::Donovan),
        ["MDT: M &A | LDA #1 | MEND", "MNT: M | 1", "Call ALA: Q", output]
    );
    assert_eq!(
        sheets(source, Book::Dhamdhere),
        ["PNTAB: A", "MDT: LDA (P,1) | MEND", "MNT: M | 1 | 0 | 0 | 1 | - | -", "APTAB: Q", output]
    );
    assert_eq!(
        sheets(source, Book::Jones),
        ["String pool: _LDA_#1@ | &", "Op-code table: M | 1", "Parameter stack: Q@", output]
    );
    assert!(sheets(" LDA #1\n", Book::Beck).is_empty());
}
