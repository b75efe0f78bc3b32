//! How a lesson's programs are read and shown.

use crate::expand::{Algorithm, Notation, Options};
use crate::explain::expand::{Book, Style};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    /// None to detect it, and to follow it with the style.
    pub notation: Option<Notation>,
    pub algorithm: Algorithm,
    pub book: Option<Book>,
}

impl Settings {
    pub fn options(self) -> Options {
        Options { trace: false, notation: self.notation, algorithm: self.algorithm }
    }

    pub fn style(self, notation: Notation) -> Style {
        Style { book: self.book.unwrap_or(Book::of(notation)), from_zero: false }
    }

    /// Says whether the key is one of these settings, or else what its values are.
    pub(super) fn set(&mut self, key: &str, value: &str) -> Result<bool, String> {
        let one_of = |ids: Vec<&str>| format!("The {key} is one of {}.", ids.join(", "));
        let value = &value.to_ascii_lowercase();
        match key {
            "notation" => {
                let ids = || one_of(Notation::all().map(|each| each.profile().id).collect());
                self.notation = Some(Notation::named(value).ok_or_else(ids)?);
            }
            "algorithm" => {
                let ids = || one_of(Algorithm::ALL.map(Algorithm::id).into());
                self.algorithm = Algorithm::named(value).ok_or_else(ids)?;
            }
            "style" => {
                self.book =
                    Some(Book::named(value).ok_or_else(|| one_of(Book::ALL.map(Book::id).into()))?)
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
