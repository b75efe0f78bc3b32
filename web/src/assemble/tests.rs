use super::Assembling;
use super::assembled::Assembled;
use crate::testing::{expanded, linked};

const PROGRAM: &str = "\
. 😀
BUMP    MACRO   &BY
        ADD     #&BY
        MEND
MAIN    START   0
        BUMP    5
        RSUB
        END     MAIN
";

#[test]
fn a_listed_row_leads_back_to_its_body_line_and_its_call() {
    let assembled = Assembled::new(&linked(PROGRAM, &[]));
    let sizes = assembled.sizes();
    assert_eq!((sizes.bytes, sizes.sections, sizes.failed), (6, 1, false));
    let add = sizes.first_code.unwrap();
    let rows = assembled.listed_in_view(add, 2, Some(6)).rows;
    let rows: Vec<_> = rows.iter().map(|row| (&*row.code, row.related)).collect();
    assert_eq!(rows, [("190005", true), ("4F0000", false)]);
    let detail = assembled.detail_of(add).unwrap();
    assert_eq!((detail.line, detail.calls), (3, vec![6]));
    assert!(assembled.detail_of(sizes.listed).is_none());
    assert!(assembled.listed_in_view(u32::MAX, 9, None).rows.is_empty());
}

#[test]
fn the_cursor_is_found_in_utf16() {
    let assembled = Assembled::new(&linked(PROGRAM, &[]));
    let line_start = PROGRAM[..PROGRAM.find("        RSUB").unwrap()].encode_utf16().count() as u32;
    assert_eq!([line_start - 1, line_start].map(|at| assembled.source_line_at(at)), [6, 7]);
}

#[test]
fn a_long_program_is_assembled_in_slices() {
    let mut assembling = Assembling::new(&expanded(&" RSUB\n".repeat(5000)), false);
    let slices = std::iter::from_fn(|| assembling.assemble_for(0.0));
    assert_eq!(slices.map(|progress| progress.pass).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn an_error_is_placed_in_the_source_and_keeps_the_program_from_running() {
    let linked = linked(". 😀\n LDA NOWHERE\n", &[]);
    let range = linked.diagnostics().list[0].range;
    assert_eq!((range.from, range.line, range.column), (10, 2, 6));
    assert!(linked.obstacle().unwrap().contains("errors under Problems"));
    assert!(Assembled::new(&linked).sizes().failed);
}

#[test]
fn a_bad_object_file_is_blamed_and_not_the_source() {
    let linked = linked(PROGRAM, &["not an object program\n"]);
    let (in_source, in_files) = linked.sort_findings(std::iter::empty());
    assert!(in_source.is_empty() && linked.diagnostics().list.is_empty());
    assert_eq!((in_files[0].file, in_files[0].line, in_files[0].fatal), (0, 1, true));
    assert!(linked.obstacle().unwrap().contains("object file"));
}
