//! The options with which every subcommand reads a program.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use macrolab::expand::{Algorithm, Notation, Options};

#[derive(clap::Args)]
pub struct Reading {
    /// The macro language [default: detected from the text]
    #[arg(long, ignore_case = true, value_parser = notations())]
    notation: Option<Notation>,
    /// How the macro processor works
    #[arg(long, ignore_case = true, value_parser = algorithms(), default_value = "stack")]
    algorithm: Algorithm,
}

impl Reading {
    pub fn options(&self) -> Options {
        Options { trace: false, notation: self.notation, algorithm: self.algorithm }
    }

    pub fn traced(&self) -> Options {
        Options { trace: true, ..self.options() }
    }
}

fn notations() -> impl TypedValueParser<Value = Notation> {
    PossibleValuesParser::new(Notation::all().map(|notation| notation.profile().id))
        .map(|id| Notation::named(&id.to_lowercase()).unwrap_or_default())
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.map(Algorithm::id))
        .map(|id| Algorithm::named(&id.to_lowercase()).unwrap_or_default())
}
