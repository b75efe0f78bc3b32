//! `macrolab run`.

mod shown;
pub mod streams;
mod units;

use super::asm;
use super::outcome::{Failure, Outcome, Status};
use super::reading::Reading;
use super::{output, report};
use macrolab::diagnostic::Diagnostics;
use macrolab::machine::{KEPT_OUTPUT, Machine, Reporter, Stop};
use shown::Shown;
use std::path::PathBuf;
use streams::{Mapping, Streams};
use units::{Unit, link, load_address};

#[derive(clap::Args)]
pub struct Arguments {
    /// The sources and object files to link, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Load the program at this hexadecimal address
    #[arg(long, value_name = "ADDRESS", value_parser = load_address)]
    load_at: Option<u32>,
    /// The machine to assemble for
    #[arg(long, value_enum, default_value = "xe")]
    machine: asm::Machine,
    /// Read a device from a file in place of standard input, as in F1=data.txt
    #[arg(long = "in", value_name = "DEVICE=PATH")]
    inputs: Vec<Mapping>,
    /// Write a device to a file in place of standard output, as in 05=copy.txt
    #[arg(long = "out", value_name = "DEVICE=PATH")]
    outputs: Vec<Mapping>,
    /// Make this device a blank disk, and report its transfers at the end
    #[arg(long, value_name = "DEVICE", value_parser = streams::device_number)]
    disk: Option<u8>,
    /// Print these registers, words and floats at the end, as in A,TOTAL
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    show: Vec<String>,
    /// Stop with an error after this many instructions
    #[arg(long, value_name = "N", default_value_t = 1_000_000_000)]
    max_steps: u64,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let options = arguments.machine.options();
    let units = arguments.files.iter().map(|file| Unit::new(file, &arguments.reading, options));
    let units = units.collect::<Result<Vec<_>, _>>()?;
    let Some(image) = link(&units, arguments.load_at) else { return Ok(Status::ProgramErrors) };
    let shown = arguments.show.iter().map(|name| Shown::find(name.trim(), &image, &units));
    let shown = shown.collect::<Result<Vec<_>, _>>()?;
    let mut streams = Streams::open(&arguments.inputs, &arguments.outputs, &arguments.files)?;

    let mut machine = Machine::new(image.segments(), image.entry);
    if let Some(device) = arguments.disk {
        machine.devices_mut().attach_disk(device);
    }
    let stop = drive(&mut machine, &mut streams, arguments.max_steps)?;
    if streams.reader_left() {
        return Ok(Status::Success);
    }
    if !shown.is_empty() {
        let lines: String = shown.iter().map(|shown| shown.line(&machine)).collect();
        let start = if streams.is_inside_line() { "\n" } else { "" };
        output::to_stdout(format!("{start}{lines}").as_bytes())?;
    }

    if let Some(disk) = machine.devices().disk() {
        let (device, reads, writes) = (disk.device(), disk.reads(), disk.writes());
        output::to_stderr(&format!(
            "Blocks moved by disk {device:02X}: {reads} read, {writes} written.\n"
        ));
    }

    let expansions: Vec<_> = units.iter().map(|unit| &unit.expansion).collect();
    let reporter = Reporter { machine: &machine, image: &image, expansions: &expansions };
    let failure = match stop {
        Some(Stop::Fault(fault)) => Some(reporter.fault(fault)),
        Some(_) => None,
        None => Some(reporter.step_limit()),
    };
    let statuses = reporter.warnings().into_iter().chain(failure).map(|finding| {
        let mut list = Diagnostics::default();
        list.push(finding.diagnostic);
        report::diagnostics(&units[finding.module as usize].source, &[&list])
    });
    Ok(statuses.max().unwrap_or(Status::Success))
}

/// Runs until the machine stops for good, or `None` at the limit.
fn drive(
    machine: &mut Machine,
    streams: &mut Streams,
    limit: u64,
) -> Result<Option<Stop>, Failure> {
    loop {
        // No more instructions at once than bytes of output are kept.
        let stop = machine.run((limit - machine.steps()).min(KEPT_OUTPUT as u64) as u32);
        streams.write(machine.devices_mut().drain_output())?;
        if let Some(Stop::NeedsInput(number)) = stop.filter(|_| !streams.reader_left()) {
            let device = machine.devices_mut().get_mut(number);
            match streams.read(number)? {
                Some(byte) => device.feed(&[byte]),
                None => device.end_input(),
            }
            continue;
        }
        streams.flush()?;
        if stop.is_some() || machine.steps() == limit || streams.reader_left() {
            return Ok(stop);
        }
    }
}
