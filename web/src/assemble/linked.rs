//! A session's program, loaded once for every view that needs it.

use super::assembling::Assembling;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::offsets::Offsets;
use macrolab::debug::Program;
use macrolab::diagnostic::{self as engine, Severity};
use macrolab::load::{Image, Module, load};
use macrolab::machine::Finding;
use macrolab::object;
use macrolab::text::LineIndex;
use serde::Serialize;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// It outlives the session; `free` it too.
#[wasm_bindgen]
#[derive(Clone)]
pub struct Linked {
    /// The source is module 0, and the object files follow. Its image is empty if the source or
    /// an object file has an error.
    program: Rc<Program>,
    offsets: Rc<Offsets>,
    file_lines: Rc<[LineIndex]>,
    file_problems: FileProblems,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct FileProblems {
    pub list: Vec<FileProblem>,
}

/// What the loader, or a run, has to say about an object file.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct FileProblem {
    /// An index into the files.
    pub file: usize,
    /// Counted from 1.
    pub line: u32,
    pub fatal: bool,
    pub message: String,
    pub hint: Option<String>,
}

#[wasm_bindgen]
impl Linked {
    /// Takes an assembly that is done, and the text of each object file.
    #[wasm_bindgen(constructor)]
    pub fn new(done: &Assembling, address: Option<u32>, files: Vec<String>) -> Self {
        let (expansion, assembly, offsets) = done.results();
        let (objects, read): (Vec<_>, Vec<_>) = files.iter().map(|text| object::read(text)).unzip();
        let own = [&expansion.diagnostics, &assembly.diagnostics];
        let has_errors = read.iter().chain(own).any(|stage| stage.has_errors());
        let image = if expansion.cut_short || has_errors {
            Image::default()
        } else {
            let own = std::iter::once(Module::Assembled(&assembly));
            load(&own.chain(objects.iter().map(Module::Object)).collect::<Vec<_>>(), address)
        };
        let stages = read.iter().enumerate().chain(image.diagnostics.iter().skip(1).enumerate());
        let file_lines: Rc<[_]> = files.iter().map(|text| LineIndex::new(text)).collect();
        let list = stages.flat_map(|(file, stage)| {
            let lines = &file_lines[file];
            stage.iter().map(move |found| FileProblem::new(file, lines, found))
        });
        let file_problems = FileProblems { list: list.collect() };
        let program = Rc::new(Program { expansion, assembly, image });
        Self { program, offsets, file_lines, file_problems }
    }

    /// From expanding, assembling and loading the source.
    pub fn problems(&self) -> Result<Ts<Diagnostics>, JsError> {
        Ok(self.diagnostics().into_ts()?)
    }

    #[wasm_bindgen(js_name = fileProblems)]
    pub fn file_problems(&self) -> Result<Ts<FileProblems>, JsError> {
        Ok(self.file_problems.clone().into_ts()?)
    }
}

impl Linked {
    pub(crate) fn program(&self) -> &Rc<Program> {
        &self.program
    }

    pub(crate) fn offsets(&self) -> &Rc<Offsets> {
        &self.offsets
    }

    pub(super) fn diagnostics(&self) -> Diagnostics {
        let all = engine::merged(&self.stages().collect::<Vec<_>>()).into_iter();
        let list = all.map(|found| Diagnostic::new(found, &self.offsets)).collect();
        let dropped = self.stages().map(|stage| stage.dropped()).sum();
        Diagnostics { list, dropped }
    }

    /// Why it cannot run.
    pub(crate) fn obstacle(&self) -> Option<&'static str> {
        if self.stages().any(|stage| stage.has_errors()) {
            Some("The program cannot run until the errors under Problems are mended.")
        } else if self.file_problems.list.iter().any(|problem| problem.fatal) {
            Some("An object file cannot be loaded. The reason is under Object files.")
        } else if self.program.expansion.cut_short {
            Some("The program cannot run, because its expansion was stopped before the end.")
        } else if self.program.image.loaded.is_empty() {
            Some("There is nothing to run: the program has no instructions yet.")
        } else {
            None
        }
    }

    /// Sorts a run's findings into those about the source and those about object files. What the
    /// loader had to say of the files is added to the latter.
    pub(crate) fn sort_findings(
        &self,
        findings: impl Iterator<Item = Finding>,
    ) -> (Vec<Diagnostic>, Vec<FileProblem>) {
        let (mut in_source, mut in_files) = (Vec::new(), Vec::new());
        for Finding { module, diagnostic, .. } in findings {
            match (module as usize).checked_sub(1) {
                Some(file) => {
                    in_files.push(FileProblem::new(file, &self.file_lines[file], &diagnostic))
                }
                None => in_source.push(Diagnostic::new(&diagnostic, &self.offsets)),
            }
        }
        in_files.extend_from_slice(&self.file_problems.list);
        (in_source, in_files)
    }

    fn stages(&self) -> impl Iterator<Item = &engine::Diagnostics> {
        let Program { expansion, assembly, image } = &*self.program;
        [&expansion.diagnostics, &assembly.diagnostics].into_iter().chain(image.diagnostics.first())
    }
}

impl FileProblem {
    fn new(file: usize, lines: &LineIndex, found: &engine::Diagnostic) -> Self {
        Self {
            file,
            line: lines.line_of(found.place.span.start).0 + 1,
            fatal: found.severity == Severity::Error,
            message: found.message.clone(),
            hint: found.hint.clone(),
        }
    }
}
