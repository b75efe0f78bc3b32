//! Tables as files.

use super::{step_saying, table, traced};
use macrolab::expand::FrameId;
use macrolab::explain::expand::{Book, Moment, Style};
use macrolab::export::{Format, Sheet, write};
use macrolab::trace::Moment as _;

const PROGRAM: &str = "\
PUT     MACRO   &A,&TO=OUT
        LDA     &A
        MEND
        PUT     =C'X'
";

fn written(format: Format, sheets: Vec<Sheet>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes, format, sheets.into_iter()).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn exported(format: Format, ids: &[&str]) -> String {
    let record = traced(PROGRAM);
    let moment = Moment::new(&record, record.frames[FrameId::FIRST].steps.start);
    let sheet = |id: &&str| Sheet::of(&table(&moment, id), &moment, usize::MAX);
    written(format, ids.iter().map(sheet).collect())
}

/// The line that a table of this one cell gives it.
fn line_of(format: Format, cell: &str) -> String {
    let sheet = Sheet::new("T".into(), vec!["C".into()], &[vec![cell.into()]]);
    let from_end = if format == Format::Latex { 2 } else { 0 };
    written(format, vec![sheet]).lines().nth_back(from_end).unwrap().to_owned()
}

#[test]
fn csv_has_titles_only_between_tables() {
    let argtab = "Position,Parameter,Argument,Note\r\n?1,&A,'=C'X',\r\n?2,&TO,OUT,default\r\n";
    assert_eq!(exported(Format::Csv, &["argtab"]), argtab);
    let both = exported(Format::Csv, &["namtab", "argtab"]);
    assert!(both.starts_with("NAMTAB\r\n"), "{both}");
    assert!(both.ends_with(&format!("\r\n\r\nARGTAB,\"Macro = PUT\"\r\n{argtab}")), "{both}");
}

#[test]
fn a_spreadsheet_finds_nothing_to_evaluate_or_reformat() {
    for (cell, field) in [
        ("=1+1", "'=1+1"),
        ("+JSUB", "'+JSUB"),
        ("@RET", "'@RET"),
        ("-A1", "'-A1"),
        ("＝1", "'＝1"),
        ("\t=A1", "\"'        =A1\""),
        ("\r=A1", "\\r=A1"),
        ("A;=B1", "\"A;'=B1\""),
        ("A\",=B1", "\"A\"\",=B1\""),
        ("0030", "'0030"),
        ("1E03", "'1E03"),
        ("1/2", "'1/2"),
        ("1234567890123456", "'1234567890123456"),
        ("-1", "-1"),
        ("4096", "4096"),
        ("E1", "E1"),
    ] {
        assert_eq!(line_of(Format::Csv, cell), field);
    }
}

#[test]
fn markdown_keeps_program_text_out_of_the_markup() {
    let argtab = "\
**ARGTAB**, Macro = `PUT`

| Position | Parameter | Argument | Note      |
| -------- | --------- | -------- | --------- |
| `?1`     | `&A`      | `=C'X'`  |           |
| `?2`     | `&TO`     | `OUT`    | `default` |
";
    assert_eq!(exported(Format::Markdown, &["argtab"]), argtab);
    assert_eq!(line_of(Format::Markdown, "<b>*A*"), "| `<b>*A*` |");
    assert_eq!(line_of(Format::Markdown, "`A``"), "| ``` `A`` ``` |");
    assert_eq!(line_of(Format::Markdown, r"A\|<b>"), r"| A\\\|\<b\> |");
}

#[test]
fn latex_keeps_program_text_out_of_the_markup() {
    assert_eq!(
        line_of(Format::Latex, r"\x{&A_1} 5% #$^~--"),
        r"\texttt{\textbackslash{}x\{\&A\_1\}~5\%~\#\$\textasciicircum{}\textasciitilde{}-{}-} \\"
    );
}

#[test]
fn latex_splits_a_long_table_and_keeps_an_empty_one() {
    for (rows, tabulars) in [(0, 1), (40, 1), (41, 2)] {
        let sheet = Sheet::new("T".into(), vec!["C".into()], &vec![vec!["A".into()]; rows]);
        let text = written(Format::Latex, vec![sheet]);
        assert_eq!(text.matches(r"\begin{tabular}").count(), tabulars);
        assert_eq!(text.matches(r"\texttt{A}").count(), rows);
    }
}

#[test]
fn every_table_of_every_style_has_a_line_for_each_row() {
    let record = traced(PROGRAM);
    for book in Book::ALL {
        let style = Style { book, from_zero: false };
        let moment = Moment::new(&record, step_saying(&record, "=C'X'")).styled(style);
        for table in moment.tables() {
            let text = written(Format::Csv, vec![Sheet::of(&table, &moment, usize::MAX)]);
            assert_eq!(text.lines().count(), 1 + table.row_count, "{text}");
        }
    }
}
