//! Reading a program from a file or from standard input.

use super::outcome::Failure;
use super::{guard, output};
use macrolab::decode::{Basis, Decoded, Encoding, LARGEST_FILE, Refusal, decode};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub struct Source {
    /// What messages call it.
    pub name: String,
    /// Without a byte order mark.
    pub text: String,
}

/// Reads the file, or standard input for `-`.
pub fn read(path: &Path, chosen: Option<&'static Encoding>) -> Result<Source, Failure> {
    guard::apart_from_stdout(path)?;
    let piped = path == Path::new("-");
    let name = if piped { "<stdin>".to_owned() } else { path.display().to_string() };
    let bytes = if piped { bounded(io::stdin()) } else { File::open(path).and_then(bounded) };
    let bytes = bytes.map_err(|error| Failure(format!("cannot read {name}: {error}")))?;
    let Decoded { text, encoding, basis } = decode(bytes, chosen).map_err(|refusal| {
        let advice = match refusal {
            Refusal::Malformed { basis, .. } if basis != Basis::Marked => {
                " If it is in another encoding, name that with --encoding."
            }
            _ => "",
        };
        Failure(format!("{name} {refusal}{advice}"))
    })?;
    if basis == Basis::Guessed {
        output::to_stderr(&format!(
            "{name}: note: This is not UTF-8, and was read as {}. If that is wrong, use --encoding.\n",
            encoding.name()
        ));
    }
    Ok(Source { name, text })
}

/// A file as it is, up to just past the limit on a source.
pub fn bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    guard::apart_from_stdout(path)?;
    let bytes = File::open(path).and_then(bounded);
    bytes.map_err(|error| Failure(format!("cannot read {}: {error}", path.display())))
}

/// Stops just past the limit, so that an endless stream cannot fill memory.
fn bounded(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
