//! `macrolab expand`.

use super::reading::Reading;
use super::{Outcome, input, output, report};
use macrolab::explain::{Folding, Outline};
use macrolab::pipeline::expand;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// Leave out comment lines and echoed calls; remarks stay
    #[arg(long)]
    no_comments: bool,
    /// Show only N levels of expansion; a deeper call stands as the call itself
    #[arg(long, value_name = "N")]
    depth: Option<u32>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let Arguments { depth, no_comments, ref reading, .. } = *arguments;
    // Only the trace keeps a call's text, and tells where its label went.
    let options = if depth.is_some() { reading.traced() } else { reading.options() };
    let expansion = expand(&source.text, options);
    let text = match depth {
        None => expansion.print(!no_comments),
        Some(_) => Outline::new(&expansion, &Folding { depth, ..Folding::default() })
            .print(&expansion, !no_comments),
    };
    output::to_stdout(text.as_bytes())?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}
