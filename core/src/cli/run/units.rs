//! The files of a run, from their text to one image.

use crate::cli::input::{self, Source};
use crate::cli::outcome::{Failure, Status};
use crate::cli::reading::{Reading, require_sic};
use crate::cli::report;
use macrolab::assemble::{Assembly, Options, assemble};
use macrolab::diagnostic::Diagnostics;
use macrolab::expand::{Expansion, OutputId, Statement};
use macrolab::load::{Image, Module, load};
use macrolab::object::{self, MEMORY_SIZE, ObjectProgram};
use macrolab::pipeline::expand;
use std::path::Path;

/// One file, ready for the loader.
pub struct Unit {
    pub source: Source,
    /// Empty for an object file.
    pub expansion: Expansion,
    contents: Contents,
}

enum Contents {
    Assembled(Assembly),
    Object(ObjectProgram, Diagnostics),
}

impl Unit {
    pub fn new(path: &Path, reading: &Reading, options: Options) -> Result<Self, Failure> {
        let source = input::read(path, reading.encoding)?;
        let named_so = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("obj"));
        if named_so || object::is_object_file(&source.text) {
            let (object, diagnostics) = object::read(&source.text);
            let contents = Contents::Object(object, diagnostics);
            return Ok(Self { source, expansion: Expansion::default(), contents });
        }
        let expansion = expand(&source.text, reading.options());
        require_sic(&source, &expansion)?;
        // A broken expansion would only draw more messages about the same mistake.
        let assembly = if expansion.diagnostics.has_errors() {
            Assembly::default()
        } else {
            assemble(&expansion, options)
        };
        Ok(Self { source, expansion, contents: Contents::Assembled(assembly) })
    }

    /// Whether the statement on this output line declares a float.
    pub fn declares_float(&self, line: OutputId) -> bool {
        self.expansion.statement(line).is_some_and(|Statement { operation, operand, .. }| {
            let is = |name: &str| operation.eq_ignore_ascii_case(name);
            let holds_one = operand.starts_with("F'") || operand.starts_with("f'");
            is("FLOT") || is("RESF") || holds_one && (is("BYTE") || is("WORD"))
        })
    }

    fn module(&self) -> Module<'_> {
        match &self.contents {
            Contents::Assembled(assembly) => Module::Assembled(assembly),
            Contents::Object(object, _) => Module::Object(object),
        }
    }

    fn report(&self) -> Status {
        let own = match &self.contents {
            Contents::Assembled(assembly) => &assembly.diagnostics,
            Contents::Object(_, diagnostics) => diagnostics,
        };
        report::diagnostics(&self.source, &[&self.expansion.diagnostics, own])
    }
}

/// Reports on every stage up to loading. `None` if any found an error.
pub fn link(units: &[Unit], address: Option<u32>) -> Option<Image> {
    if units.iter().map(Unit::report).max() == Some(Status::ProgramErrors) {
        return None;
    }
    let image = load(&units.iter().map(Unit::module).collect::<Vec<_>>(), address);
    for (unit, diagnostics) in units.iter().zip(&image.diagnostics) {
        report::diagnostics(&unit.source, &[diagnostics]);
    }
    (!image.has_errors()).then_some(image)
}

pub fn load_address(text: &str) -> Result<u32, &'static str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    let address = u32::from_str_radix(digits, 16).ok().filter(|address| *address < MEMORY_SIZE);
    address.ok_or("write a hexadecimal address from 0 to FFFFF, such as 4000")
}
