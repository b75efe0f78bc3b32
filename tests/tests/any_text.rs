//! No text makes any stage panic.

use macrolab::expand::{Algorithm, Notation, Options};
use macrolab::explain::expand::{Comparison, Folding, Moment, Outline};
use macrolab::pipeline;
use macrolab_tests::{assemble_and_run, expand_and_explain, expand_briefly, print_like};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use std::fs;
use std::path::Path;

/// Damage starts from programs that work, since random text rarely gets past the first line.
fn samples() -> Vec<String> {
    let folders = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("programs")).unwrap();
    let files = folders.flat_map(|folder| fs::read_dir(folder.unwrap().path()).unwrap());
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.sort();
    let program = |text: String| {
        let lines = text.lines().take_while(|line| !line.starts_with("--- "));
        let code = lines
            .filter(|line| !line.starts_with("//:"))
            .map(|line| line.split("//~").next().unwrap());
        code.collect::<Vec<_>>().join("\n")
    };
    paths.iter().map(|path| program(fs::read_to_string(path).unwrap())).collect()
}

const SCRAPS: &str = "\n|\n| | |\t|,|(|)|[|]|<|>|'|\"|&|&&|$|%|!|.|:|;|;;|=|?|#|*|-|->|→|é|字|😀|’|Х|\u{a0}|\r|0|-1|\
    99999999999999999999|N'|&A|&SYSNDX|.X|MACRO|MEND|ENDM|ENDMAC|IF|ELSE|ENDIF|AGO|EXITM|LOCAL|IRP|LOOP|**";

fn damaged() -> impl Strategy<Value = String> {
    let edit =
        (any::<Index>(), 0..6usize, select(SCRAPS.split('|').chain([""]).collect::<Vec<_>>()));
    (select(samples()), prop::collection::vec(edit, 1..8)).prop_map(|(mut text, edits)| {
        for (at, length, scrap) in edits {
            let start = text.floor_char_boundary(at.index(text.len() + 1));
            text.replace_range(start..text.floor_char_boundary(start + length), scrap);
        }
        text
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn damaged_programs_get_messages_with_places(
        source in damaged(),
        notation in prop::option::weighted(0.2, select(Notation::all().collect::<Vec<_>>())),
    ) {
        expand_and_explain(&source, notation);
        assemble_and_run(&source);
    }

    #[test]
    fn damaged_programs_print_what_they_record(source in damaged(), algorithm in select(&Algorithm::ALL[..])) {
        let mut expander = pipeline::start(&source, Options { algorithm, ..Options::default() });
        if expander.run(1_000) {
            print_like(expander.expansion());
        }
    }

    #[test]
    fn damaged_programs_fold_and_compare(
        source in damaged(),
        algorithms in prop::array::uniform2(select(&Algorithm::ALL[..])),
        depth in 0..3u32,
    ) {
        let runs = algorithms.map(|algorithm| expand_briefly(&source, Options { algorithm, ..Options::traced() }));
        let outline = Outline::new(&runs[0], &Folding { depth: Some(depth), ..Folding::default() });
        let rows = outline.rows(&Moment::new(&runs[0], u32::MAX), 0..u32::MAX);
        let shown: String = rows.iter().map(|shown| shown.row.texts().remove(1) + "\n").collect();
        prop_assert_eq!(shown, outline.print(&runs[0], true));

        let mut comparison = Comparison::default();
        comparison.advance(runs.each_ref(), usize::MAX);
        let agree = comparison.verdict(runs.each_ref()).steps.is_none();
        prop_assert_eq!(agree, runs[0].print(true) == runs[1].print(true));
    }
}
