//! `macrolab asm`.

use super::reading::Reading;
use super::{Failure, Outcome, Status, input, output, report};
use macrolab::assemble::{Listing, Options, assemble};
use macrolab::load::{Image, Module, load};
use macrolab::object::hexadecimal;
use macrolab::pipeline::expand;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// Write the object program to this file
    #[arg(short, value_name = "OBJ")]
    output: Option<PathBuf>,
    /// Print the listing: each line with its address and code
    #[arg(long, conflicts_with = "hex")]
    listing: bool,
    /// Print only the assembled bytes, lowest address first
    #[arg(long)]
    hex: bool,
    /// The machine to assemble for
    #[arg(long, value_enum, default_value = "xe")]
    machine: Machine,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Machine {
    Sic,
    Xe,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let target = arguments.output.as_deref().filter(|path| *path != Path::new("-"));
    if let Some(path) = target.filter(|path| is_same_file(path, &arguments.file)) {
        return Err(Failure(format!("{} is the source. Give -o another name.", path.display())));
    }
    let source = input::read(&arguments.file)?;
    let expansion = expand(&source.text, arguments.reading.options());
    let assembly = assemble(&expansion, Options { plain_sic: arguments.machine == Machine::Sic });
    let mut stages = vec![&expansion.diagnostics, &assembly.diagnostics];
    let is_sound = !stages.iter().any(|stage| stage.has_errors());
    let image = (arguments.hex && is_sound).then(|| load(&[Module::Assembled(&assembly)], None));
    stages.extend(image.iter().flat_map(|image| &image.diagnostics));
    let status = report::diagnostics(&source, &stages);

    if arguments.listing {
        let listing = Listing { expansion: &expansion, assembly: &assembly };
        output::stream(|out| write!(out, "{listing}"))?;
    }
    // An object program with gaps would load and then misbehave, so none is written.
    if status != Status::Success {
        return Ok(status);
    }
    if let Some(image) = &image {
        output::to_stdout(pairs(image).as_bytes())?;
    }
    match target {
        Some(path) => std::fs::write(path, assembly.object.to_string())
            .map_err(|error| Failure(format!("cannot write {}: {error}", path.display())))?,
        None if arguments.output.is_none() && (arguments.listing || arguments.hex) => {}
        None => output::stream(|out| write!(out, "{}", assembly.object))?,
    }
    Ok(status)
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((one.canonicalize(), other.canonicalize()), (Ok(one), Ok(other)) if one == other)
}

fn pairs(image: &Image) -> String {
    let bytes = image.segments().flat_map(|(_, bytes)| bytes.chunks(1));
    let pairs: Vec<String> = bytes.map(hexadecimal).collect();
    pairs.chunks(16).map(|line| line.join(" ") + "\n").collect()
}
