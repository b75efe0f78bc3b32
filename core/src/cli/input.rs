//! Reading a program from a file or from standard input.

use super::Failure;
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
pub fn read(path: &Path) -> Result<Source, Failure> {
    let piped = path == Path::new("-");
    let name = if piped { "<stdin>".to_owned() } else { path.display().to_string() };
    let bytes = if piped { bounded(io::stdin()) } else { File::open(path).and_then(bounded) };
    let mut bytes = bytes.map_err(|error| Failure(format!("cannot read {name}: {error}")))?;
    if bytes.starts_with(BYTE_ORDER_MARK) {
        bytes.drain(..BYTE_ORDER_MARK.len());
    }
    if bytes.len() > LARGEST {
        return Err(Failure(format!(
            "{name} is larger than 8 MiB, the limit for a source. Split it into smaller programs."
        )));
    }
    match String::from_utf8(bytes) {
        Ok(text) => Ok(Source { name, text }),
        Err(error) => {
            let readable = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = memchr::memchr_iter(b'\n', readable).count() + 1;
            Err(Failure(format!("{name}:{line}: this is not UTF-8 text. Save the file as UTF-8.")))
        }
    }
}

const LARGEST: usize = 8 << 20;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Stops just past the limit, so that an endless stream cannot fill memory.
fn bounded(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take((LARGEST + BYTE_ORDER_MARK.len() + 1) as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
