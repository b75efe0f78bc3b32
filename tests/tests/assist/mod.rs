//! Tidy, completions and explanations.

use super::{PROGRAMS, hands, meaning, plain_hand, typed};
use macrolab::assist::{Untidy, complete, describe, tidy};
use macrolab::expand::{Notation, Options};
use macrolab::explain::expand::source_arguments;
use macrolab::pipeline::expand;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use std::fs;
use std::path::Path;

fn tidied(source: &str, options: Options) -> Result<String, Untidy> {
    let mut text = source.to_owned();
    for edit in tidy(&expand(source, options), |text| expand(text, options))?.iter().rev() {
        text.replace_range(edit.span.range(), &edit.text);
    }
    Ok(text)
}

#[test]
fn tidy_keeps_the_meaning_of_every_program_and_settles_at_once() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut paths = vec![root.join("programs"), root.join("../www/examples")];
    let (mut changed, mut refused) = (0, Vec::new());
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let file = fs::read_to_string(&path).unwrap();
        let lines = file.lines().take_while(|line| !line.starts_with("--- "));
        let lines = lines.filter(|line| !line.starts_with("//: "));
        // An example's heading is no part of its program.
        let is_example = path.parent().unwrap().ends_with("examples");
        let lines = lines.skip_while(|line| is_example && !line.is_empty());
        let source: String =
            lines.flat_map(|line| [line.split("//~ ").next().unwrap(), "\n"]).collect();
        let settings = file.lines().filter_map(|line| {
            line.strip_prefix("//: ").or(line.get(2..)?.strip_prefix("notation: "))
        });
        let notation = settings.flat_map(|line| line.split([' ', '='])).find_map(Notation::named);
        let options = Options { notation, ..Options::default() };
        let before = expand(&source, options);
        match tidied(&source, options) {
            Ok(once) => {
                let after = expand(&once, options);
                assert_eq!(meaning(&after), meaning(&before), "{path:?}");
                assert_eq!(
                    after.diagnostics.has_errors(),
                    before.diagnostics.has_errors(),
                    "{path:?}"
                );
                assert_eq!(once.lines().count(), source.lines().count(), "{path:?}");
                assert_eq!(tidied(&once, options).as_ref(), Ok(&once), "{path:?}");
                changed += usize::from(once != source);
            }
            Err(Untidy::CutShort) => assert!(before.cut_short),
            Err(reason) => refused.push((path, reason)),
        }
    }
    assert_eq!(refused, []);
    assert!(changed > 20);
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn tidy_gives_one_layout_however_a_program_was_typed(program in select(&PROGRAMS[..]), hand in hands()) {
        let hand = super::Hand { comma: ",", line_end: "\n", has_last_line_end: true, ..hand };
        let layout = |hand| tidied(&typed(program, hand), Options::default()).unwrap().to_uppercase();
        prop_assert_eq!(layout(&hand), layout(&plain_hand()));
    }
}

#[test]
fn tidy_takes_away_what_slides_add() {
    let source = "Example of a macro\n5 讀 MACRO &D\n10 TD =X’&D’ it’s 😀\n15 MEND\n20 GO 讀 F1\n";
    let expected = ". Example of a macro\n讀      MACRO   &D\n        TD      =X'&D'          it’s 😀\n        MEND\nGO      讀      F1\n";
    assert_eq!(tidied(source, Options::default()).unwrap(), expected);
}

#[test]
fn tidy_leaves_a_continued_list_whole() {
    let options = Options { notation: Notation::named("masm"), ..Options::default() };
    let expected = "odd     db      1,\n        3, 5,\n        7\n";
    assert_eq!(tidied("odd db 1,\n 3, 5,\n 7\n", options).unwrap(), expected);
}

#[test]
fn tidy_refuses_a_layout_that_is_read_differently() {
    let record = expand("GO LDA #1\n RSUB", Options::default());
    let misread = |_: &str| expand("GO LDA #1\nRSUB LDA #1", Options::default());
    assert_eq!(tidy(&record, misread), Err(Untidy::WouldChange(Some(1))));
}

/// `|` is the cursor.
fn at_cursor(source: &str) -> (macrolab::expand::Expansion, u32) {
    let options = Options { trace: true, ..Options::default() };
    (expand(&source.replace('|', ""), options), source.find('|').unwrap() as u32)
}

#[test]
fn completions_suit_their_place() {
    let cases = [
        ("SHOW MACRO\n MEND\n SH|", "SHIFTL SHIFTR SHOW"),
        ("GO +js|", "jsub"),
        ("LDA ST|", ""),
        (" LDA #1\n ADD|", ""),
        (" LDA #1\nLD|", ""),
        (" LDA #1 then LD|", ""),
        ("M MACRO &DEV=1,&DELAY=2,&DEN\n MEND\n M DEV=3,DE|", "DELAY="),
        ("A MACRO &X\n MEND\nM MACRO &P\n&V SET 1\nN MACRO &Q\n LDA &|", "&P &Q &V"),
        (" MACRO\n&L M &P\n LCLA &I\n L 1,&|\n MEND", "&I &L &P"),
        (" MACRO\n M\n LC|\n MEND", "LCL LCLA LCLB LCLC"),
        ("MACRO M COUNT\n B CO|\nENDMAC\n", "COUNT"),
        ("M MACRO REG\n REPT 2\n ENDM\n PUSH RE|\n ENDM", "REG"),
        ("M MACRO\n .E|\n ENDM", ".ERR"),
    ];
    for (source, expected) in cases {
        let (record, offset) = at_cursor(source);
        let entries = complete(&record, offset, false).into_iter().flat_map(|found| found.entries);
        assert_eq!(
            entries.map(|entry| entry.word).collect::<Vec<_>>().join(" "),
            expected,
            "{source}"
        );
    }
}

#[test]
fn a_word_is_explained_in_its_own_notation() {
    let cases = [
        (" +L|DB #4", "+LDB: LDB m (Format 3, or 4 with + · opcode 68 · XE only)"),
        ("10 字\tRSUB\n20\u{a0}ｔ|ixr T", "ｔixr: TIXR r1 (Format 2 · opcode B8 · XE only)"),
        ("M MACRO &A\n MEND\nM MACRO &B=1\n MEND\n |M", "M: M &B=1 (Macro, defined on line 3)"),
        (" MACRO\n M\n |A 1,K\n MEND", "A: A r1,address (Format RX · opcode 5A)"),
        ("MACRO M =N,(L)\nENDMAC\n|M 1,(2)", "M: M =N,(L) (Macro, defined on line 1)"),
        ("M MACRO K\n |IFB <K>\n ENDIF\n ENDM", "IFB: IFB <text> (Macro directive)"),
    ];
    for (source, expected) in cases {
        let (record, offset) = at_cursor(source);
        let (span, entry) = describe(&record, offset).expect(source);
        let found =
            format!("{}: {} {} ({})", record.text(span), entry.word, entry.operands, entry.facts);
        assert_eq!(found, expected);
    }
}

#[test]
fn every_sic_word_is_explained() {
    let mnemonics = macrolab::isa::INSTRUCTIONS.iter().map(|each| each.mnemonic);
    for word in mnemonics.chain(macrolab::isa::DIRECTIVES) {
        let (record, offset) = at_cursor(&format!("P START 0\nGO |{word} 1"));
        assert!(describe(&record, offset).expect(word).1.effect.ends_with('.'));
    }
}

#[test]
fn arguments_are_found_where_they_were_typed() {
    let source =
        "10\tM\tMACRO\t&A,＆B\n20\t\tBYTE\tC‘😀’,&A,＆B\n30\t\tMEND\n40\t讀\tM\t‘字😀’，−1\t😀";
    let record = expand(source, Options { trace: true, ..Options::default() });
    let found = source_arguments(&record, 0..4);
    let found: Vec<_> = found.iter().map(|(span, _)| record.text(*span)).collect();
    assert_eq!(found, ["&A", "＆B", "&A", "＆B", "‘字😀’", "−1"]);
}
