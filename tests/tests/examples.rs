//! Runs every program of the page's Examples menu, and checks it against its own header.

use macrolab::assemble::{self, assemble};
use macrolab::expand::{self};
use macrolab::load::{Module, load};
use macrolab::machine::{Machine, Stop};
use macrolab::pipeline::expand;
use std::fs;
use std::path::Path;

/// A longer line would not fit the Source pane in a window 1366 pixels wide.
const COLUMNS: usize = 46;

#[test]
fn every_example_prints_what_its_header_says() {
    for example in examples() {
        let expected = example.field("output");
        assert!(!expected.is_empty(), "{} has no output line", example.name);
        assert_eq!(example.run().trim_end(), expected.trim_end(), "{}", example.name);
    }
}

#[test]
fn every_example_fits_the_source_pane() {
    for example in examples() {
        let long = example.source.lines().find(|line| line.chars().count() > COLUMNS);
        assert_eq!(long, None, "{}", example.name);
    }
}

struct Example {
    name: String,
    header: String,
    source: String,
}

fn examples() -> Vec<Example> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../www/examples");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let programs = files.filter(|path| path.extension().is_some_and(|ending| ending == "asm"));
    let examples: Vec<_> = programs.map(|path| Example::read(&path)).collect();
    assert!(!examples.is_empty());
    examples
}

impl Example {
    fn read(path: &Path) -> Self {
        let text = fs::read_to_string(path).unwrap();
        let (header, source) = text.split_once("\n\n").expect("a blank line ends the header");
        Self { name: path.display().to_string(), header: header.into(), source: source.into() }
    }

    fn field(&self, name: &str) -> String {
        let prefix = format!(". {name}: ");
        let values = self.header.lines().filter_map(|line| line.strip_prefix(&prefix));
        values.map(|value| format!("{value}\n")).collect()
    }

    /// What device 1 receives. No stage may have anything to report.
    fn run(&self) -> String {
        let expansion = expand(&self.source, expand::Options::traced());
        let assembly = assemble(&expansion, assemble::Options::default());
        let image = load(&[Module::Assembled(&assembly)], None);
        for found in [&expansion.diagnostics, &assembly.diagnostics, &image.diagnostics[0]] {
            assert!(found.is_empty(), "{}: {found:#?}", self.name);
        }

        let mut machine = Machine::new(image.segments(), image.entry);
        let input = machine.devices_mut().get_mut(0);
        input.feed(self.field("input").as_bytes());
        input.end_input();
        let stop = machine.run(100_000);
        assert!(matches!(stop, Some(Stop::Ended(_))), "{}: {stop:?}", self.name);
        let printed = machine.devices().output().iter().filter(|written| written.device == 1);
        printed.map(|written| char::from(written.byte)).collect()
    }
}
