//! `macrolab share`: a link in the page's format, as docs/formats.md describes it.

use super::outcome::{Failure, Outcome};
use super::reading::Reading;
use super::run::streams::Mapping;
use super::tables::{books, no_such_step};
use super::{asm, input, output, report};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use macrolab::expand::Algorithm;
use macrolab::expand::limits::SOURCE_BYTES;
use macrolab::explain::expand::{Book, Moment};
use macrolab::pipeline::expand;
use miniz_oxide::deflate::compress_to_vec;
use serde_json::{Map, Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// The address of the MacroLab page, such as https://example.edu/macrolab/
    #[arg(long, value_name = "URL", value_parser = page_address)]
    base: String,
    /// Words for whoever opens the link
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
    /// The view to open in
    #[arg(long, value_parser = ["expand", "assemble", "run"], default_value = "expand")]
    view: String,
    /// The step to open at, numbered as by `trace`
    #[arg(long, value_name = "N", default_value_t = 0)]
    step: u32,
    /// Whose tables to show [default: those of the notation's book]
    #[arg(long, ignore_case = true, value_parser = books())]
    style: Option<Book>,
    /// Set breakpoints on these source lines, as in 4,12
    #[arg(long = "break", value_name = "LINES", value_delimiter = ',')]
    breakpoints: Vec<usize>,
    /// Give a device this file as its input, as in F1=data.txt
    #[arg(long = "in", value_name = "DEVICE=PATH")]
    inputs: Vec<Mapping>,
    /// The machine to assemble for
    #[arg(long, value_enum, default_value = "xe")]
    machine: asm::Machine,
    #[command(flatten)]
    reading: Reading,
}

/// Chrome's limit on an address.
const LONGEST_LINK: usize = 2 << 20;

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let expansion = expand(&source.text, arguments.reading.traced());
    let last = Moment::new(&expansion, u32::MAX).step;
    if arguments.step > last {
        return Err(no_such_step(arguments.step, last));
    }
    let name = arguments.file.file_name().filter(|name| *name != "-");
    let record = without_nulls(json!({
        "name": name.map(|name| name.to_string_lossy()),
        "note": arguments.note.as_deref().map(str::trim).filter(|note| !note.is_empty()),
        "workspace": workspace(arguments, &source.text)?,
    }));
    let text = record.to_string();
    let link = format!("{}#program={}\n", arguments.base, pack(&text));
    if text.len() > SOURCE_BYTES || link.len() > LONGEST_LINK {
        let name = source.name;
        return Err(Failure(format!("{name} is too large for a link. Send it as a file instead.")));
    }
    output::to_stdout(link.as_bytes())?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}

/// Without the fields that have their default values.
fn workspace(arguments: &Arguments, source: &str) -> Result<Value, Failure> {
    let Arguments { view, step, breakpoints, .. } = arguments;
    // The page's editor has only one kind of line end.
    let source = source.replace("\r\n", "\n").replace('\r', "\n");
    let lines = source.lines().count();
    if let Some(line) = breakpoints.iter().find(|line| !(1..=lines).contains(line)) {
        return Err(Failure(format!("there is no line {line}. The lines run from 1 to {lines}.")));
    }
    let mut device_input = Map::new();
    for Mapping { device, path } in &arguments.inputs {
        device_input.insert(format!("{device:02X}"), as_typed(&input::bytes(path)?).into());
    }
    let options = arguments.reading.options();
    Ok(without_nulls(json!({
        "source": source,
        "notation": options.notation.map(|notation| notation.profile().id),
        "algorithm": (options.algorithm != Algorithm::default()).then(|| options.algorithm.id()),
        "book": arguments.style.map(Book::id),
        "view": (view != "expand").then_some(view),
        "step": (*step > 0).then_some(step),
        "breakpoints": (!breakpoints.is_empty()).then_some(breakpoints),
        "plainSic": arguments.machine.options().plain_sic.then_some(true),
        "deviceInput": (!device_input.is_empty()).then_some(device_input),
    })))
}

fn without_nulls(mut record: Value) -> Value {
    if let Some(fields) = record.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
    }
    record
}

/// What one would type on the page to give a device these bytes.
fn as_typed(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &chunk.valid().replace('\\', r"\\").replace('\r', r"\r").replace('\0', r"\0");
        text.extend(chunk.invalid().iter().map(|byte| format!(r"\x{byte:02X}")));
    }
    text
}

fn pack(text: &str) -> String {
    let data = compress_to_vec(text.as_bytes(), 9);
    format!("1.{}.{:08x}", BASE64_URL_SAFE_NO_PAD.encode(&data), crc32fast::hash(&data))
}

/// An old link will do, since its fragment is dropped.
fn page_address(url: &str) -> Result<String, &'static str> {
    let address = url.split('#').next().unwrap_or_default().trim();
    match address.split_once("://") {
        Some((scheme, rest))
            if !rest.is_empty()
                && ["http", "https", "file"].contains(&scheme.to_lowercase().as_str()) =>
        {
            Ok(address.replace(' ', "%20"))
        }
        _ => Err("give the whole address, starting with https://, http:// or file://"),
    }
}
