//! `macrolab asm`.

use super::guard::OutputFile;
use super::input::Source;
use super::outcome::{Failure, Outcome, Status};
use super::reading::{Reading, require_sic};
use super::{input, output, report};
use macrolab::assemble::{Listing, Options, OwnAssembly, assemble, pairs};
use macrolab::expand::{Destination, Expansion};
use macrolab::load::{Module, load};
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
pub enum Machine {
    Sic,
    Xe,
}

impl Machine {
    pub fn options(self) -> Options {
        Options { plain_sic: self == Self::Sic }
    }
}

pub fn run(arguments: &Arguments) -> Outcome {
    let target = arguments.output.as_deref().filter(|path| *path != Path::new("-"));
    let target = target.map(|path| OutputFile::new("-o", path, [&arguments.file])).transpose()?;
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let expansion = expand(&source.text, arguments.reading.options());
    if expansion.notation.profile().destination == Destination::OwnAssembler {
        return print_own_assembly(arguments, &source, &expansion);
    }
    require_sic(&source, &expansion)?;
    let assembly = assemble(&expansion, arguments.machine.options());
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
        print_bytes(image.segments().flat_map(|(_, bytes)| bytes.iter().copied()))?;
    }
    match target {
        Some(file) => file.write(|out| write!(out, "{}", assembly.object))?,
        None if arguments.output.is_none() && (arguments.listing || arguments.hex) => {}
        None => output::stream(|out| write!(out, "{}", assembly.object))?,
    }
    Ok(status)
}

/// For a notation whose own assembler has already done the work.
fn print_own_assembly(arguments: &Arguments, source: &Source, expansion: &Expansion) -> Outcome {
    if arguments.output.is_some() {
        let title = expansion.notation.profile().title;
        return Err(Failure(format!(
            "{title} notation has no object program. Leave out -o, and use --listing or --hex."
        )));
    }
    let result = OwnAssembly::new(expansion);
    let status = report::diagnostics(source, &[&expansion.diagnostics]);
    if !arguments.hex {
        output::stream(|out| result.write_listing(expansion, out))?;
    } else if status == Status::Success {
        print_bytes(result.memory.iter().map(|byte| byte.value))?;
    }
    Ok(status)
}

fn print_bytes(bytes: impl Iterator<Item = u8>) -> Result<(), Failure> {
    let bytes: Vec<u8> = bytes.collect();
    output::stream(|out| bytes.chunks(16).try_for_each(|line| writeln!(out, "{}", pairs(line))))
}
