//! `macrolab expand`.

use super::reading::Reading;
use super::{Outcome, input, output, report};
use macrolab::pipeline::expand;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// Leave out comment lines and echoed calls; remarks stay
    #[arg(long)]
    no_comments: bool,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file)?;
    let expansion = expand(&source.text, arguments.reading.options());
    output::to_stdout(expansion.print(!arguments.no_comments).as_bytes())?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}
