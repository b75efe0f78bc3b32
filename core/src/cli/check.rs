//! `macrolab check`.

use super::guard::{OutputFile, is_same_file};
use super::outcome::{Failure, Outcome, Status};
use super::{input, output};
use macrolab::course::{Challenge, Lesson, Mistake};
use macrolab::decode::Encoding;
use macrolab::export::{self, Sheet};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A lesson's Markdown file
    challenge: PathBuf,
    /// The submissions. A folder stands for every file in it and in its folders
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How to print the marks
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Write the marks to a file. CSV then starts with the byte order mark that Excel needs
    #[arg(short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// How the submissions are saved [default: detected for each]
    #[arg(long, value_name = "E", value_parser = super::reading::encoding)]
    encoding: Option<&'static Encoding>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let challenge = read_challenge(&arguments.challenge)?;
    let mut files = Vec::new();
    arguments.files.iter().try_for_each(|path| gather(path, &mut files))?;
    // The challenge may lie in the folder too.
    files.retain(|path| !is_same_file(path, &arguments.challenge));
    if files.is_empty() {
        return Err(Failure("there is no submission to mark.".to_owned()));
    }
    let inputs = files.iter().chain([&arguments.challenge]);
    let target = arguments.output.as_deref().filter(|path| *path != Path::new("-"));
    let target = target.map(|path| OutputFile::new("-o", path, inputs)).transpose()?;

    let (checks, mut status) = (challenge.checks.len(), Status::Success);
    let mut row = |path: &PathBuf| {
        let (passed, failure) = match input::read(path, arguments.encoding) {
            Ok(answer) => mark(&challenge, &answer.text),
            Err(Failure(message)) => (0, message),
        };
        if passed < checks {
            status = Status::ProgramErrors;
        }
        let result = if passed == checks { "pass" } else { "fail" }.to_owned();
        vec![path.display().to_string(), result, passed.to_string(), checks.to_string(), failure]
    };
    let rows: Vec<_> = files.iter().map(&mut row).collect();
    let columns = ["File", "Result", "Passed", "Checks", "First failure"].map(String::from);
    let sheet = Sheet::new(arguments.challenge.display().to_string(), columns.into(), &rows);
    let (format, file_start) = match arguments.format {
        Format::Text => (export::Format::Text, ""),
        Format::Csv => (export::Format::Csv, "\u{feff}"),
    };
    let write = |out: &mut dyn Write| export::write(out, format, std::iter::once(sheet));
    match target {
        Some(file) => {
            file.write(|out| out.write_all(file_start.as_bytes()).and_then(|()| write(out)))?
        }
        None => output::stream(write)?,
    }
    Ok(status)
}

fn read_challenge(path: &Path) -> Result<Challenge, Failure> {
    let input::Source { name, text } = input::read(path, None)?;
    let lesson = Lesson::read(&text)
        .map_err(|mistake| Failure(format!("{name}:{}: {}", mistake.line, mistake.message)))?;
    for Mistake { line, message } in lesson.warnings() {
        let message = message.replace(char::is_control, "\u{fffd}");
        output::to_stderr(&format!("{name}:{line}: warning: {message}\n"));
    }
    lesson.challenge.ok_or_else(|| Failure(format!("{name} has no heading ## Challenge.")))
}

/// How many checks pass, and what is wrong with the first that does not.
fn mark(challenge: &Challenge, answer: &str) -> (usize, String) {
    let verdict = challenge.mark(answer);
    let mut failures = verdict.outcomes.iter().filter_map(|outcome| {
        outcome.failure.as_ref().map(|failure| format!("{}: {failure}", outcome.name))
    });
    (verdict.passed(), failures.next().unwrap_or_default())
}

/// In order of name. Hidden entries and links within a folder are left out, since a link in a
/// student's archive could lead anywhere.
fn gather(path: &Path, files: &mut Vec<PathBuf>) -> Result<(), Failure> {
    let unreadable = |error| Failure(format!("cannot read {}: {error}", path.display()));
    if path == Path::new("-") || !fs::metadata(path).map_err(unreadable)?.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let mut entries: Vec<_> = fs::read_dir(path).and_then(Iterator::collect).map_err(unreadable)?;
    entries.retain(|entry: &fs::DirEntry| {
        !entry.file_name().as_encoded_bytes().starts_with(b".")
            && entry.file_type().is_ok_and(|kind| kind.is_dir() || kind.is_file())
    });
    entries.sort_by_key(fs::DirEntry::file_name);
    entries.iter().try_for_each(|entry| gather(&entry.path(), files))
}
