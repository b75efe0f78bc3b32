//! What marking forgives, on the blanks that real programs give.

use super::trace_in;
use macrolab::explain::expand::Book;
use macrolab::trace::{Blank, Cell, Form, exam};

/// The blanks of one table, row by row.
fn blanks(source: &str, book: Book, heading: &str) -> Vec<Blank> {
    let sheets = exam(&trace_in(book, source));
    let sheet = sheets.into_iter().find(|sheet| sheet.heading == heading).unwrap();
    let blank = |cell| if let Cell::Blank(blank) = cell { Some(blank) } else { None };
    sheet.rows.into_iter().flatten().filter_map(blank).collect()
}

/// The line that a body of one line generates, for a call without arguments.
fn generated(line: &str) -> Blank {
    blanks(&format!("M MACRO &E\n{line}\n MEND\n M\n"), Book::Beck, "Expanded output").remove(0)
}

#[track_caller]
fn assert_marks(blank: &Blank, right: &[&str], wrong: &[&str]) {
    for given in right {
        assert_eq!(blank.correction(given), None, "{given:?} for {:?}", blank.answer);
    }
    for given in wrong {
        assert!(blank.correction(given).is_some(), "{given:?} passes for {:?}", blank.answer);
    }
}

#[test]
fn any_remark_may_follow_a_whole_statement() {
    assert_marks(
        &generated(" STA SUM  (kept)"),
        &["sta sum", "STA SUM (kept)", "STA SUM it's the total", "STA SUM ; 1", "STA SUM . so"],
        &["STA SUM,X", "STA SUM + 1", "STA SUM 1", "STA SUM or ALL", "STA SUMS", "STA SUM.X"],
    );
    assert_marks(&generated(" RSUB"), &["RSUB go back"], &[]);
    assert_marks(&generated(" J *"), &["J * for ever"], &["J *X"]);
}

#[test]
fn a_word_in_place_of_an_empty_argument_is_no_remark() {
    assert_marks(&generated(" LDA &E"), &["LDA", "LDA ; nothing"], &["LDA E"]);
    assert_marks(&generated(" RMO A,&E"), &["RMO A,"], &["RMO A, X"]);
}

#[test]
fn where_a_remark_needs_its_semicolon_marking_does_too() {
    let source = "M MACRO N\n DB N ; so many\n ENDM\n M 4\n";
    let line = &blanks(source, Book::Beck, "Expanded output")[0];
    assert_marks(line, &["DB 4", "db 4 ;four"], &["DB 4 DUP(0)"]);
    let source = "MACRO M N\nAT: B N ; so many\nENDMAC\n M 4\n";
    let line = &blanks(source, Book::Jones, "String pool")[0];
    assert_marks(line, &["AT:_B_#1@", "at b #1", "AT:_B_#1_;_so_many@"], &["AT: B #1 N"]);
}

#[test]
fn only_a_labels_colon_is_layout() {
    let source = "M MACRO\n LOCAL L\nL: MOV AX,ES:PORT\n ENDM\n M\n";
    assert_marks(
        &blanks(source, Book::Beck, "Expanded output")[0],
        &["??0000 MOV AX,ES:PORT", "??0000:MOV AX, ES : PORT"],
        &["??0000: MOV AX,ES PORT"],
    );
    assert_marks(&blanks(source, Book::Beck, "ARGTAB")[0], &["??0000:"], &["??0001:"]);
    let source = " MACRO\n&L M\n&L DC 1\n MEND\nTOP M\n";
    assert_marks(&blanks(source, Book::Donovan, "Call ALA")[0], &["top:"], &[]);
}

#[test]
fn a_name_may_lack_its_ampersand_but_an_argument_may_not_gain_one() {
    let source = "M MACRO &SUM,&B\n&I SET &I+1\n LDA &SUM\n MEND\n M SUM\n";
    let stored = blanks(source, Book::Beck, "DEFTAB");
    assert_marks(&stored[0], &["M SUM,B", "m &sum, b"], &["M SUM", "M &SUM,&B &C"]);
    assert_marks(&stored[1], &["I SET I+1"], &[]);
    assert_marks(&blanks(source, Book::Beck, "Expanded output")[0], &["LDA SUM"], &["LDA &SUM"]);
}

#[test]
fn a_number_may_have_more_leading_zeros_but_not_fewer() {
    let source = "M MACRO &DEV\n TD =X'&DEV'\n MEND\n M 05\n";
    assert_marks(&blanks(source, Book::Beck, "NAMTAB")[2], &["03"], &["30", "13"]);
    assert_marks(&blanks(source, Book::Beck, "ARGTAB")[0], &["05"], &["5"]);
    assert_marks(&generated(" LDA #3"), &["LDA #03"], &[]);
    assert_marks(&generated(" BYTE X'05'"), &[], &["BYTE X'5'", "BYTE X'0005'"]);
    assert_marks(&Blank::new("1.5", Form::Value, 0), &["01.5"], &["1.05"]);
}

#[test]
fn case_and_blanks_count_in_a_string() {
    assert_marks(
        &generated(" BYTE C'I'"),
        &["byte c'I'", "BYTE C’I’"],
        &["BYTE C'i'", "BYTE C' I'"],
    );
    assert_marks(&generated(" BYTE C'a b'"), &["byte c'a b'"], &["BYTE C'A B'", "BYTE C'a  b'"]);
    assert_marks(&generated(" BYTE X'F1'"), &["byte x'f1'"], &[]);
    assert_marks(&Blank::new("'x'", Form::Value, 0), &["'x'"], &["'X'"]);
    let source = " MACRO\n M &A\n AIF (N'&A EQ 1).Z\n DC C'&A'\n.Z MEND\n";
    let stored = blanks(source, Book::Dhamdhere, "MDT");
    assert_marks(&stored[0], &["aif (n'(p,1) eq 1) (s,1)"], &[]);
    assert_marks(&stored[1], &["dc c'(p,1)'"], &[]);
}

#[test]
fn dhamdheres_tables_may_be_written_as_either_course_does() {
    let source = " MACRO\n M &A\n.UP ADD AREG,&A\n AIF (&A EQ 1).UP\n.OUT MEND\n M 2\n";
    let stored = blanks(source, Book::Dhamdhere, "MDT");
    assert_marks(
        &stored[0],
        &["(S,1) ADD AREG,(P,1)", "ADD AREG,(P,1)", ".UP ADD AREG,(P,1)"],
        &["(S,2) ADD AREG,(P,1)", "+ ADD AREG,(P,1)"],
    );
    assert_marks(&stored[1], &[], &["AIF ((P,1) EQ 1)"]);
    assert_marks(&stored[2], &["MEND", "(S,2) MEND"], &[]);
    let entry = blanks(source, Book::Dhamdhere, "MNT");
    assert_marks(&entry[5], &["-", "0", "", "none"], &["1"]);
    assert_marks(&entry[6], &["1"], &["-", "0"]);
    let line = &blanks(source, Book::Dhamdhere, "Expanded output")[0];
    assert_marks(line, &["+ ADD AREG,2", "+ADD AREG,2"], &["++ADD AREG,2"]);
}

#[test]
fn a_plus_marks_a_generated_line_unless_it_asks_for_format_4() {
    assert_marks(&generated(" LDA SUM"), &["+ LDA SUM", "+\tlda sum"], &["+LDA SUM", "+ +LDA SUM"]);
    assert_marks(&generated(" +LDA SUM"), &["+LDA SUM", "+ +LDA SUM", "++LDA SUM"], &["LDA SUM"]);
    assert_marks(&generated("TOP LDA SUM"), &["+TOP LDA SUM", "+TOP: LDA SUM"], &["TOP +LDA SUM"]);
    assert_marks(&generated(" WORD 1"), &["+WORD 1"], &[]);
}

#[test]
fn a_correction_says_where_the_answer_goes_wrong_and_what_was_wanted() {
    let line = generated("TOP     STCH    BUF,X");
    for (wrong, correction) in [
        ("", "This was left empty."),
        ("STCH BUF,X", "You left out TOP."),
        ("TOP STCH #BUF,X", "Leave out #."),
        ("TOP STCH BUF", "The end of the line is missing."),
        ("TOP STCH BUF,X,Y", "The line should end sooner."),
        ("TOPSTCH BUF,X", "You wrote TOPSTCH where TOP belongs."),
        ("TOP STCH BUF X", "You left out a comma."),
        (".TOP2 STCH BUF,X", "You wrote .TOP2 where TOP belongs."),
    ] {
        assert_eq!(line.correction(wrong), Some(format!("{correction} It is TOP STCH BUF,X.")));
    }
    let stored = Blank::new("ADD (P,2),(E,1)", Form::Statement, 0);
    for (wrong, correction) in
        [("ADD (P,2),M", "M where (E,1)"), ("ADD (P,1),M", "(P,1) where (P,2)")]
    {
        assert!(
            stored
                .correction(wrong)
                .unwrap()
                .starts_with(&format!("You wrote {correction} belongs."))
        );
    }
    let value = |answer| Blank::new(answer, Form::Value, 0);
    assert_eq!(value("-1").correction("1").unwrap(), "It is -1.");
    assert_eq!(value("-1").correction("").unwrap(), "This was left empty. It is -1.");
    assert_eq!(value("").correction("0").unwrap(), "Nothing belongs here.");
}

#[test]
fn layout_and_typography_do_not_count() {
    assert_marks(&generated("TOP STCH BUF,X"), &["top stch buf , x", "TOP:\tSTCH BUF,X"], &[]);
    assert_marks(&Blank::new("-1", Form::Value, 0), &["−1"], &[]);
    assert_marks(&Blank::new("", Form::Value, 0), &["empty", "-", " "], &[]);
    assert_marks(&Blank::new("REG", Form::Name, 0), &["&reg"], &[]);
}
