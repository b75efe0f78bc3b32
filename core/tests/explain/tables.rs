use crate::programs::{BRANCHING, DEFINING, NESTED};
use crate::*;
use macrolab::explain::expand::source_arguments;
use macrolab::trace::{Pointers, Tone};

#[test]
fn deftab_shows_parameters_by_position_and_namtab_points_into_it() {
    let record = traced(NESTED);
    let deftab = [
        "1 SHOW &PORT",
        "2 WD =X'?1'",
        "3 MEND",
        "4 MOVE &FROM,&TO,&LOG",
        "5 LDA ?1",
        "6 SHOW ?3",
        "7 STA ?2 KEEP IT",
        "8 MEND",
    ];
    assert_eq!(words(&record, u32::MAX, "deftab"), deftab);
    assert_eq!(words(&record, u32::MAX, "namtab"), ["SHOW 1 3", "MOVE 4 8"]);
    let storing = step_saying(&record, "as line 5 of DEFTAB");
    let pointers = rows(&record, storing, "namtab")[1].pointers;
    assert_eq!(pointers, Some(Pointers { first: 3, last: None }));
}

#[test]
fn sp_is_1_in_a_macro_of_three_arguments_and_7_in_the_macro_it_calls() {
    let record = traced(NESTED);
    let mut values: Vec<String> = steps(&record).map(|step| fact(&record, step, "array")).collect();
    values.dedup();
    assert_eq!(values[..5], ["SP = -1", "SP = 1", "SP = 7", "SP = 1", "SP = -1"]);

    let inner = step_saying(&record, "?1 becomes 06");
    let cells: Vec<String> =
        rows(&record, inner, "array").iter().map(|row| row.texts().remove(1)).collect();
    assert_eq!(cells, ["-1", "6", "AGAIN", "OLD", "NEW", "06", "1", "2", "", "06"]);
    assert_eq!(words(&record, inner, "stack"), ["SHOW 2 06", "MOVE 6 OLD,NEW,06"]);
    assert_eq!(words(&record, inner, "argtab"), ["?1 &PORT 06"]);
}

#[test]
fn an_argument_has_one_colour_in_the_call_and_in_every_table() {
    let record = traced(NESTED);
    let step = step_saying(&record, "MOVE ends") - 1;
    let coloured = |id| -> Vec<String> {
        let segments = rows(&record, step, id).into_iter().flat_map(|row| row.cells).flatten();
        segments.filter(|part| part.slot == Some(1)).map(|part| part.text).collect()
    };
    assert_eq!(coloured("argtab"), ["?2", "NEW"]);
    assert_eq!(coloured("deftab"), ["&TO", "?2"]);
    assert_eq!(coloured("output"), ["NEW", "NEW"]);
    let typed = source_arguments(&record, 0..10).into_iter().filter(|(_, slot)| *slot == 1);
    assert_eq!(typed.map(|(span, _)| record.text(span)).collect::<Vec<_>>(), ["&TO", "&TO", "NEW"]);
}

#[test]
fn fields_have_their_tones() {
    let record = traced(NESTED);
    let tones = |row: usize| -> Vec<Tone> {
        let cell = rows(&record, u32::MAX, "deftab").remove(row).cells.remove(1);
        cell.iter().filter(|part| !part.text.trim().is_empty()).map(|part| part.tone).collect()
    };
    assert_eq!(tones(5), [Tone::Macro, Tone::Argument]);
    assert_eq!(tones(6), [Tone::Instruction, Tone::Argument, Tone::Comment]);
    assert_eq!(tones(7), [Tone::Directive]);
}

#[test]
fn the_branch_not_taken_is_dimmed_anew_on_each_turn_of_a_loop() {
    let record = traced(BRANCHING);
    let dimmed = |step| -> Vec<String> {
        rows(&record, step, "deftab").iter().filter(|row| row.skipped).map(words_of).collect()
    };
    let (first, second) = (step_saying(&record, "makes &I 2"), step_saying(&record, "makes &I 3"));
    assert_eq!(dimmed(first), ["7 WORD &I"]);
    assert_eq!(dimmed(second), ["5 $TOP WORD ?2"]);
    assert_eq!(rows(&record, second, "deftab")[3].note.as_deref(), Some("false"));
    assert_eq!(words(&record, second, "variables"), ["&I 3"]);
    assert_eq!(rows(&record, second, "argtab")[1].note.as_deref(), Some("default"));

    let marks = Moment::new(&record, second).line_marks(0..u32::MAX);
    let marks: Vec<_> = marks.iter().map(|mark| (mark.line, mark.skipped, mark.calling)).collect();
    assert_eq!(marks, [(2, false, false), (3, false, false), (4, true, false), (11, false, true)]);
}

#[test]
fn a_branch_outside_macros_is_dimmed_even_when_its_condition_is_out_of_view() {
    let record = traced(
        "&I SET 0\n WHILE (&I LT 2)\n IF (&I EQ 0)\n FIX\n FIX\n ELSE\n NORM\n ENDIF\n&I SET &I+1\n ENDW\n",
    );
    let dimmed = |words, first| -> Vec<u32> {
        let marks = Moment::new(&record, step_saying(&record, words)).line_marks(first..9);
        marks.iter().filter(|mark| mark.skipped).map(|mark| mark.line).collect()
    };
    assert_eq!(dimmed("makes &I 1", 0), [6]);
    assert_eq!(dimmed("makes &I 2", 0), [3, 4]);
    assert_eq!(dimmed("makes &I 2", 4), [4]);
}

#[test]
fn level_counts_open_definitions_and_a_replaced_macro_is_dimmed() {
    let record = traced(DEFINING);
    assert_eq!(fact(&record, step_saying(&record, "an inner MACRO"), "deftab"), "LEVEL = 2");
    assert_eq!(fact(&record, step_saying(&record, "an inner MEND"), "deftab"), "LEVEL = 1");
    assert_eq!(fact(&record, u32::MAX, "deftab"), "LEVEL = 0");
    let dimmed: Vec<bool> =
        rows(&record, u32::MAX, "namtab").iter().map(|row| row.skipped).collect();
    assert_eq!(dimmed, [false, true, false]);
}

#[test]
fn a_purged_macro_is_dimmed_from_that_step_on() {
    let record = traced("BEEP MACRO\n INT 10h\n ENDM\n PURGE BEEP");
    let step = step_saying(&record, "PURGE takes the macros that it names out of use");
    let notes = [step - 1, step].map(|step| rows(&record, step, "namtab")[0].note.clone());
    assert_eq!(notes, [None, Some("purged".to_owned())]);
}

#[test]
fn a_window_is_the_same_rows_as_in_the_whole_table() {
    let record = traced(NESTED);
    let moment = Moment::new(&record, step_saying(&record, "?1 becomes 07"));
    for table in moment.views() {
        let all = table.rows(&moment, 0..usize::MAX);
        for start in 0..all.len() + 2 {
            let wanted: Vec<Row> = all.iter().skip(start).take(3).cloned().collect();
            assert_eq!(table.rows(&moment, start..start + 3), wanted);
        }
    }
}

#[test]
fn a_remark_keeps_its_column_in_deftab() {
    let record = traced("M MACRO &LONGER\n LDA &LONGER  FIRST\n STA TOTAL    SECOND\n MEND\n");
    let deftab = rows(&record, u32::MAX, "deftab");
    assert_eq!(deftab[1].texts()[1], " LDA ?1       FIRST");
    assert_eq!(deftab[2].texts()[1], " STA TOTAL    SECOND");
}
