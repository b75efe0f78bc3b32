//! Where finished lines go: to the record, to a printer, and to an assembler that runs in step.

mod assembling;
mod repeated_labels;

pub use assembling::InStep;

use crate::expand::host::Host;
use crate::expand::ids::FrameId;
use crate::expand::line::Line;
use crate::expand::names::NameId;
use crate::expand::record::{Expansion, OutputKind};
use repeated_labels::WrittenLabels;

#[derive(Default)]
pub struct Output {
    /// Present in a run that is wanted only for its text.
    printer: Option<Printer>,
    assembler: Option<InStep>,
    /// The call whose label still needs a statement.
    labelled_call: Option<FrameId>,
    labels: WrittenLabels,
    end: End,
}

struct Printer {
    with_comments: bool,
    text: String,
}

/// Where the run stands relative to the program's `END`.
#[derive(Clone, Copy, Default, PartialEq)]
enum End {
    #[default]
    Ahead,
    JustWritten,
    Behind,
}

impl Output {
    pub fn print_only(&mut self, with_comments: bool) {
        self.printer = Some(Printer { with_comments, text: String::new() });
    }

    /// Hands over the text that has been printed since the last time.
    pub fn flush(&mut self, write: impl FnOnce(&str)) {
        if let Some(Printer { text, .. }) = &mut self.printer {
            write(text);
            text.clear();
        }
    }

    pub fn is_printed(&self) -> bool {
        self.printer.is_some()
    }

    /// Whether lines get rows in the record. An assembler reads those even if they are printed.
    pub fn is_recorded(&self) -> bool {
        self.printer.is_none() || self.assembler.is_some()
    }

    /// Whether a comment would only be counted, so that it need not be made.
    pub fn drops_comments(&self) -> bool {
        self.printer.as_ref().is_some_and(|printer| !printer.with_comments)
    }

    pub fn attach(&mut self, assembler: InStep) {
        self.assembler = Some(assembler);
    }

    pub fn into_assembler(self) -> Option<InStep> {
        self.assembler
    }

    pub fn assembler(&mut self) -> Option<&mut InStep> {
        self.assembler.as_mut()
    }

    /// What answers for symbols, if an assembler runs in step.
    pub fn host(&mut self) -> Option<&mut (dyn Host + 'static)> {
        self.assembler.as_mut().map(InStep::host)
    }

    /// Does nothing in a run that only records.
    pub fn print(&mut self, record: &Expansion, line: &Line, kind: OutputKind) {
        if let Some(Printer { with_comments, text }) = &mut self.printer
            && (*with_comments || kind == OutputKind::Statement)
        {
            text.push_str(record.text(line.text));
            text.push('\n');
        }
    }

    pub fn hold_label_of(&mut self, call: FrameId) {
        self.labelled_call = Some(call);
    }

    /// The call whose label is being held for the next statement.
    pub fn labelled_call(&self) -> Option<FrameId> {
        self.labelled_call
    }

    pub fn take_labelled_call(&mut self) -> Option<FrameId> {
        self.labelled_call.take()
    }

    /// Notes a statement's operation, and says whether it is the first statement after `END`.
    pub fn is_first_after_end(&mut self, operation: Option<NameId>) -> bool {
        let is_first = self.end == End::JustWritten;
        if is_first {
            self.end = End::Behind;
        } else if operation == Some(NameId::END) && self.end == End::Ahead {
            self.end = End::JustWritten;
        }
        is_first
    }

    /// Notes a label that goes to the output. Says whether an earlier call defined it too, but
    /// only once for each label.
    pub fn repeats_label(
        &mut self,
        record: &Expansion,
        line: &Line,
        frame: Option<FrameId>,
    ) -> bool {
        self.labels.is_following() && self.labels.note(record, line, frame)
    }
}
