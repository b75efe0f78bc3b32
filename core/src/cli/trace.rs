//! `macrolab trace`.

use super::reading::Reading;
use super::{Outcome, input, output, report};
use macrolab::explain::expand::{Moment, Moments};
use macrolab::pipeline::expand;
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// Print a JSON array with one object for each step
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let expansion = expand(&source.text, arguments.reading.traced());
    let steps = expansion.steps.len() as u32;
    let shared = Moments::default();
    let moments = (0..steps).map(|step| shared.at(&expansion, step));
    let procedure = |moment: &Moment| moment.code_line().name;
    output::stream(|out| {
        if !arguments.json {
            let width = steps.saturating_sub(1).to_string().len();
            for moment in moments {
                let (step, procedure) = (moment.step, procedure(&moment));
                writeln!(out, "{step:>width$}  {procedure:<11}  {}", moment.sentence())?;
            }
            return Ok(());
        }
        write!(out, "[")?;
        for moment in moments {
            let step = json!({
                "step": moment.step,
                "procedure": procedure(&moment),
                "line": moment.source_line().map(|line| line + 1),
                "depth": moment.depth(),
                "sentence": moment.sentence(),
            });
            write!(out, "{}\n{step}", if moment.step > 0 { "," } else { "" })?;
        }
        writeln!(out, "\n]")
    })?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}
