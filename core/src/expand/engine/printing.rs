//! A run that is wanted only for its text. It prints as it goes and forgets each finished call, so
//! its memory does not grow with the output.

use super::Expander;
use crate::diagnostic::Diagnostics;
use crate::expand::OutputKind;
use crate::text::Span;

pub struct Printer {
    with_comments: bool,
    text: String,
    /// Where the tables ended before the outermost call, unless something outlives that call.
    before_call: Option<Ends>,
    forgotten_calls: usize,
}

#[derive(Clone, Copy)]
struct Ends {
    text: usize,
    frames: usize,
    arguments: usize,
}

impl Expander {
    /// From now on the output is for [`Self::printed`]. Of the record, only the source and the
    /// diagnostics stay whole.
    pub(crate) fn print_only(&mut self, with_comments: bool) {
        debug_assert!(!self.is_tracing());
        let text = String::new();
        self.printer = Some(Printer { with_comments, text, before_call: None, forgotten_calls: 0 });
    }

    /// The text that has been printed and not yet cleared.
    pub(crate) fn printed(&mut self) -> Option<&mut String> {
        Some(&mut self.printer.as_mut()?.text)
    }

    pub(crate) fn into_messages(mut self) -> (String, Diagnostics) {
        self.record.text.truncate(self.record.source_length);
        (self.record.text, self.record.diagnostics)
    }

    /// Says whether the line needs no row in the record. An assembler reads those rows.
    pub(super) fn print(&mut self, line: Span, kind: OutputKind) -> bool {
        let Some(printer) = &mut self.printer else { return false };
        if printer.with_comments || kind == OutputKind::Statement {
            printer.text.push_str(self.record.text(line));
            printer.text.push('\n');
        }
        self.host.is_none()
    }

    /// Whether a comment would only be counted, so that it need not be made.
    pub(super) fn drops_comments(&self) -> bool {
        self.printer.as_ref().is_some_and(|printer| !printer.with_comments)
    }

    pub(super) fn begin_outermost_call(&mut self) {
        let Some(printer) = self.printer.as_mut().filter(|_| self.host.is_none()) else { return };
        printer.before_call = Some(Ends {
            text: self.record.text.len(),
            frames: self.record.frames.len(),
            arguments: self.record.arguments.len(),
        });
    }

    /// Must be called by whatever keeps a call's text or frame beyond the outermost call.
    pub(super) fn outlive_call(&mut self) {
        if let Some(printer) = &mut self.printer {
            printer.before_call = None;
        }
    }

    /// Done between lines of the source.
    pub(super) fn forget_last_call(&mut self) {
        let Some(printer) = &mut self.printer else { return };
        let Some(Ends { text, frames, arguments }) = printer.before_call.take() else { return };
        printer.forgotten_calls += self.record.frames.len() - frames;
        self.record.text.truncate(text);
        self.record.frames.truncate(frames);
        self.record.arguments.truncate(arguments);
    }

    /// How many calls began before the current one.
    pub(super) fn serial_of_call(&self) -> usize {
        let forgotten = self.printer.as_ref().map_or(0, |printer| printer.forgotten_calls);
        self.input.frame.map_or(0, |frame| frame.index() + forgotten)
    }
}
