//! Makes a test of each annotated program in `tests/programs`. `docs/building.md` has the format.

use libtest_mimic::{Arguments, Failed, Trial};
use macrolab::assemble::{self, assemble};
use macrolab::diagnostic::Diagnostic;
use macrolab::expand::{Algorithm, Notation, Options};
use macrolab::pipeline::expand;
use std::fs;
use std::path::{Path, PathBuf};

fn main() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("programs");
    let trials = files_in(&root).into_iter().map(|path| {
        let name = path.strip_prefix(&root).unwrap().display().to_string();
        Trial::test(name, move || check(&Program::read(&fs::read_to_string(path)?)))
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
        .into_iter()
        .flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] })
        .collect()
}

#[derive(Default)]
struct Program {
    settings: Vec<String>,
    source: String,
    /// A line number, and the words that a message about that line must have, in order.
    notes: Vec<(usize, String)>,
    expected: Option<String>,
    /// What an own assembler must store, in the order of its statements.
    bytes: Option<String>,
}

impl Program {
    fn read(text: &str) -> Self {
        let cut = |text, heading| match str::split_once(text, heading) {
            Some((text, part)) => (text, Some(part.to_owned())),
            None => (text, None),
        };
        let (text, bytes) = cut(text, "--- assembles to\n");
        let (text, expected) = cut(text, "--- expands to\n");
        let mut program = Program { expected, bytes, ..Program::default() };
        for line in text.lines() {
            if let Some(settings) = line.strip_prefix("//: ") {
                program.settings.extend(settings.split_whitespace().map(String::from));
                continue;
            }
            let mut parts = line.split("//~ ");
            program.source += parts.next().unwrap().trim_end();
            program.source.push('\n');
            let number = program.source.lines().count();
            program.notes.extend(parts.map(|note| (number, note.trim().to_owned())));
        }
        program
    }

    fn has(&self, setting: &str) -> bool {
        self.settings.iter().any(|each| each == setting)
    }
}

fn check(program: &Program) -> Result<(), Failed> {
    assert!(
        program.expected.is_some() || program.bytes.is_some() || !program.notes.is_empty(),
        "the program expects nothing"
    );
    let options = Options {
        trace: false,
        notation: program.settings.iter().find_map(|each| Notation::named(each)),
        algorithm: program
            .settings
            .iter()
            .find_map(|each| Algorithm::named(each))
            .unwrap_or_default(),
    };
    let expansion = expand(&program.source, options);
    let traced = expand(&program.source, Options { trace: true, ..options });
    assert_eq!(expansion.print(true), traced.print(true), "tracing changed the output");
    assert_eq!(expansion.diagnostics, traced.diagnostics, "tracing changed the messages");
    macrolab_tests::print_like(&expansion);

    let mut diagnostics = expansion.diagnostics.to_vec();
    if program.has("assemble") {
        diagnostics.extend(assemble(&expansion, assemble::Options::default()).diagnostics.to_vec());
    }
    check_messages(program, &diagnostics)?;
    if let Some(bytes) = &program.bytes {
        let code = expansion.assembled.iter().flat_map(|assembled| &assembled.code);
        let code: Vec<_> = code.map(|byte| format!("{byte:02X}")).collect();
        assert_eq!(code.join(" "), bytes.split_whitespace().collect::<Vec<_>>().join(" "));
    }
    let printed = expansion.print(program.has("comments"));
    match &program.expected {
        Some(expected) if !printed.lines().map(str::trim_end).eq(expected.lines()) => {
            Err(format!("expected\n{expected}\nbut it expands to\n{printed}").into())
        }
        _ => Ok(()),
    }
}

fn check_messages(program: &Program, diagnostics: &[Diagnostic]) -> Result<(), Failed> {
    let line_of = |offset: u32| program.source[..offset as usize].matches('\n').count() + 1;
    let mut found = Vec::new();
    for diagnostic in diagnostics {
        let Diagnostic { severity, place, message, hint, .. } = diagnostic;
        let severity = format!("{severity:?}").to_lowercase();
        let calls: String =
            place.calls.iter().map(|call| format!(" <{}", line_of(call.span.start))).collect();
        let hint = hint.as_deref().unwrap_or_default();
        found.push((line_of(place.span.start), format!("{severity}: {message} {hint}{calls}")));
    }
    for (line, note) in &program.notes {
        let matches = |text: &str| {
            let parts = note.replacen(": ", ": … ", 1);
            parts.split(" … ").try_fold(text, |rest, part| Some(rest.split_once(part)?.1)).is_some()
        };
        let index = found.iter().position(|(at, text)| at == line && matches(text));
        found.remove(index.ok_or_else(|| format!("line {line} lacks {note:?} among {found:#?}"))?);
    }
    if found.is_empty() { Ok(()) } else { Err(format!("unexpected messages: {found:#?}").into()) }
}
