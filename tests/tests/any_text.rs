//! No text makes any stage panic.

use macrolab::assemble::assemble;
use macrolab::expand::{Algorithm, Notation, Options};
use macrolab::explain::{Comparison, Folding, Moment, Outline};
use macrolab::pipeline;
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
        algorithm in select(&Algorithm::ALL[..]),
    ) {
        let mut expander = pipeline::start(&source, Options { notation, algorithm, ..Options::traced() });
        // A runaway program is left part of the way. The limits have tests of their own.
        (0..3).any(|_| expander.run(400));
        let expansion = expander.into_expansion();
        for step in 0..expansion.steps.len().min(300) as u32 {
            prop_assert!(!Moment::new(&expansion, step).sentence().is_empty());
        }
        let assembly = assemble(&expansion, Default::default());
        for diagnostic in expansion.diagnostics.iter().chain(assembly.diagnostics.iter()) {
            prop_assert!(source.get(diagnostic.place.span.range()).is_some(), "{diagnostic:?}");
        }
    }

    #[test]
    fn damaged_programs_fold_and_compare(
        source in damaged(),
        algorithms in prop::array::uniform2(select(&Algorithm::ALL[..])),
        depth in 0..3u32,
    ) {
        let runs = algorithms.map(|algorithm| {
            let mut expander = pipeline::start(&source, Options { algorithm, ..Options::traced() });
            (0..3).any(|_| expander.run(400));
            expander.into_expansion()
        });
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
