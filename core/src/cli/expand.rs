//! `macrolab expand`.

use super::outcome::Outcome;
use super::reading::Reading;
use super::{input, output, report};
use macrolab::diagnostic::Diagnostics;
use macrolab::explain::expand::{Folding, Outline};
use macrolab::pipeline;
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
    let mut source = input::read(&arguments.file, arguments.reading.encoding)?;
    let Arguments { depth, no_comments, ref reading, .. } = *arguments;
    let mut diagnostics = Diagnostics::default();
    output::stream(|out| {
        // The run goes on if writing fails, since its messages decide the exit status.
        let mut written = Ok(());
        let mut write = |text: &str| {
            if written.is_ok() {
                written = out.write_all(text.as_bytes());
            }
        };
        if depth.is_none() {
            let text = std::mem::take(&mut source.text);
            (source.text, diagnostics) =
                pipeline::print(text, reading.options(), !no_comments, write);
        } else {
            // Only the trace keeps a call's text, and tells where its label went.
            let expansion = pipeline::expand(&source.text, reading.traced());
            let outline = Outline::new(&expansion, &Folding { depth, ..Folding::default() });
            write(&outline.print(&expansion, !no_comments));
            diagnostics = expansion.diagnostics;
        }
        written
    })?;
    Ok(report::diagnostics(&source, &[&diagnostics]))
}
