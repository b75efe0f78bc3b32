//! Keeps an output from destroying an input, as `asm a.asm -o ./a.asm` would, by whatever name or
//! redirection either is reached.

use super::outcome::Failure;
use same_file::Handle;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// A file to write that the command does not read. No subcommand creates a file in any other way.
pub struct OutputFile<'a>(&'a Path);

impl<'a> OutputFile<'a> {
    /// Leaves the file as it is. `option` is the flag that named it, and `-` is standard input.
    pub fn new(
        option: &str,
        path: &'a Path,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Self, Failure> {
        let Some(output) = stored(path) else { return Ok(Self(path)) };
        let is_output =
            |input: &Path| read_from(input).is_some_and(|handle: Handle| handle == output);
        let Some(input) = inputs.into_iter().find(|input| is_output(input.as_ref())) else {
            return Ok(Self(path));
        };
        let alias = match input.as_ref() {
            input if input == Path::new("-") => " as standard input".to_owned(),
            input if input != path => format!(" as {}", input.display()),
            _ => String::new(),
        };
        Err(Failure(format!(
            "{option} would erase {}, which this command reads{alias}. Name another file.",
            path.display()
        )))
    }

    pub fn create(&self) -> Result<File, Failure> {
        File::create(self.0).map_err(|error| self.failure(&error))
    }

    /// Replaces the file's contents with what `write` gives.
    pub fn write(
        &self,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let mut out = BufWriter::new(self.create()?);
        write(&mut out).and_then(|()| out.flush()).map_err(|error| self.failure(&error))
    }

    fn failure(&self, error: &io::Error) -> Failure {
        Failure(format!("cannot write {}: {error}", self.0.display()))
    }
}

/// Refuses an input, or `-`, to which the shell has also sent standard output.
pub fn apart_from_stdout(input: &Path) -> Result<(), Failure> {
    let output = redirected(Handle::stdout());
    if output.is_none() || output != read_from(input) {
        return Ok(());
    }
    let name = if input == Path::new("-") { Path::new("standard input") } else { input };
    Err(Failure(format!(
        "{} is also the file that standard output goes to. Send the output to another file.",
        name.display()
    )))
}

/// Whether two paths lead to one existing file.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    stored(one).is_some_and(|one| Some(one) == stored(other))
}

fn read_from(input: &Path) -> Option<Handle> {
    if input == Path::new("-") { redirected(Handle::stdin()) } else { stored(input) }
}

/// Terminals, pipes and `/dev/null` hold nothing to lose, and opening a named pipe would wait.
fn stored(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

fn redirected(stream: io::Result<Handle>) -> Option<Handle> {
    stream.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|about| about.is_file()))
}
