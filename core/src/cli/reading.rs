//! The options with which every subcommand reads a program.

use super::input::Source;
use super::outcome::Failure;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use macrolab::decode::Encoding;
use macrolab::expand::{Algorithm, Destination, Expansion, Notation, Options};

#[derive(clap::Args)]
pub struct Reading {
    /// The macro language [default: detected from the text]
    #[arg(long, ignore_case = true, value_parser = notations())]
    notation: Option<Notation>,
    /// How the macro processor works
    #[arg(long, ignore_case = true, value_parser = algorithms(), default_value = "stack")]
    algorithm: Algorithm,
    /// How the file is saved, such as utf-8, windows-1252, big5, euc-kr, gbk or shift-jis [default: detected]
    #[arg(long, value_name = "E", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

impl Reading {
    pub fn options(&self) -> Options {
        Options { trace: false, notation: self.notation, algorithm: self.algorithm }
    }

    pub fn traced(&self) -> Options {
        Options { trace: true, ..self.options() }
    }
}

/// Keeps a program for another machine from the SIC/XE assembler, which would reject every line.
pub fn require_sic(source: &Source, expansion: &Expansion) -> Result<(), Failure> {
    let profile = expansion.notation.profile();
    let Some(limit) = profile.limit() else { return Ok(()) };
    let command = if profile.destination == Destination::OwnAssembler { "asm" } else { "expand" };
    let (name, sic) = (&source.name, Notation::default().profile().id);
    Err(Failure(format!(
        "{name}: {limit} Use `macrolab {command}`, or --notation {sic} if it is a SIC/XE program."
    )))
}

pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    macrolab::decode::named(label)
        .ok_or("try utf-8, utf-16le, utf-16be, windows-1252, big5, euc-kr, gbk or shift-jis")
}

fn notations() -> impl TypedValueParser<Value = Notation> {
    PossibleValuesParser::new(Notation::all().map(|notation| notation.profile().id))
        .map(|id| Notation::named(&id.to_lowercase()).unwrap_or_default())
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.map(Algorithm::id))
        .map(|id| Algorithm::named(&id.to_lowercase()).unwrap_or_default())
}
