//! Slips planted in a sound program, one at a time. A fix that is offered must bring it back.

use super::*;
use macrolab::diagnostic::merged;

const PROGRAM: &str = "\
TALLY   START   100
BUMP    MACRO   &WORD,&STEP
        LDA     &WORD
        ADD     &STEP
        STA     &WORD
        COMP    LIMIT
        MEND
FIRST   CLEAR   X
AGAIN   LDCH    TEXT,X
        COMP    #32
        JEQ     BLANK
        BUMP    COUNT1,UNIT
        J       NEXT
BLANK   BUMP    COUNT2,UNIT
NEXT    TIX     #SIZE
        JLT     AGAIN
        LDA     COUNT1
        SUB     COUNT2
        +STA    EXCESS
        RSUB
TEXT    BYTE    C'to be or not'
SIZE    EQU     *-TEXT
UNIT    WORD    1
LIMIT   WORD    9
COUNT1  WORD    0
COUNT2  WORD    0
EXCESS  RESW    1
        END     FIRST
";

/// The word with one letter dropped, doubled, replaced, or swapped with the next.
fn slips(word: &str) -> impl Iterator<Item = String> {
    (0..word.len()).flat_map(move |at| {
        let (before, letter, after) = (&word[..at], &word[at..=at], &word[at + 1..]);
        let (next, rest) = after.split_at(after.len().min(1));
        [
            format!("{before}{after}"),
            format!("{before}{letter}{letter}{after}"),
            format!("{before}Q{after}"),
            format!("{before}{next}{letter}{rest}"),
        ]
    })
}

/// The source after the first fix of its first message, if the assembler offers one.
fn mended(source: &str) -> Option<String> {
    let expansion = expanded(source);
    let assembly = assemble(&expansion, Options::default());
    let first = merged(&[&expansion.diagnostics, &assembly.diagnostics]).into_iter().next()?;
    let fix = first.fix.as_ref().filter(|_| expansion.diagnostics.is_empty())?;
    let mut source = source.to_owned();
    source.replace_range(fix.span.range(), &fix.replacement);
    Some(source)
}

#[test]
fn the_first_fix_restores_the_object_program() {
    let original = object(PROGRAM);
    let (mut offered, mut wrong) = (0, Vec::new());
    let words = PROGRAM.split(|each: char| !each.is_ascii_alphanumeric() && each != '&');
    for word in words.filter(|word| word.len() > 2 && word.starts_with(char::is_uppercase)) {
        let at = word.as_ptr() as usize - PROGRAM.as_ptr() as usize;
        for slip in slips(word) {
            let source = [&PROGRAM[..at], &slip, &PROGRAM[at + word.len()..]].concat();
            let Some(source) = mended(&source) else { continue };
            offered += 1;
            let assembly = assembled(&source);
            let records = assembly.object.to_string().trim_end().replace('\n', "|");
            if !assembly.diagnostics.is_empty() || records != original {
                wrong.push(format!("{slip} for {word} at {at}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(offered > 400, "only {offered} fixes were offered");
}

#[test]
fn a_slip_in_a_label_is_not_spread_to_its_uses() {
    assert_eq!(
        mended("LOPO TIX #9| JLT LOOP| J LOOP").as_deref(),
        Some("LOOP TIX #9| JLT LOOP| J LOOP")
    );
}

#[test]
fn a_further_numbered_variable_is_not_replaced_by_its_neighbour() {
    assert_eq!(mended(" LDA TEMP1| STA TEMP2|TEMP1 WORD 1"), None);
}

#[test]
fn a_search_for_near_names_is_whole_or_is_not_made() {
    let labels: String = (0..21_000).map(|number| format!("PLACE{number:05} EQU 1|")).collect();
    let uses: String = (20_900..21_000).map(|number| format!(" WORD PLAICE{number}|")).collect();
    let diagnostics = assembled(&format!("{labels}{uses} RSUB")).diagnostics;
    let hints: Vec<_> = diagnostics.iter().filter_map(|each| each.hint.as_deref()).collect();
    let searched = hints.iter().take_while(|hint| hint.starts_with("Did you")).count();
    assert!((1..20).contains(&searched), "{searched}");
    for (hint, number) in hints[..searched].iter().zip(20_900..) {
        assert_eq!(*hint, format!("Did you mean PLACE{number}?"));
    }
    assert!(hints[searched..].iter().all(|hint| hint.starts_with("Check its spelling")));
}
