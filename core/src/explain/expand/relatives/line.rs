//! The relatives of whole things: lines, macros and calls.

use super::search::Search;
use crate::expand::{
    At, DefinitionId, Event, FrameId, MacroId, Origin, OutputId, OutputKind, OutputLine, Step,
};
use crate::explain::expand::item::Item;
use crate::explain::expand::pieces::{
    is_prototype, output_pieces, typed_arguments, typed_parameters, typed_sequences,
};
use crate::explain::expand::record::{event_at, line_begun, name_of};
use crate::explain::expand::words::shown;
use crate::id::{Id, IdRange};
use crate::text::{Span, clipped, counted};

impl Search<'_> {
    pub(super) fn source(&mut self, offset: u32) {
        let (record, now) = (self.record, self.moment.step);
        let after = record.source_lines.partition_point(|line| line.typed.start <= offset);
        let Some(line) = (after as u32).checked_sub(1) else { return };
        let slot_in = |typed: Vec<(Span, u16)>| {
            let mut typed = typed.into_iter();
            typed.rfind(|(span, _)| (span.start..=span.end).contains(&offset)).map(|(_, slot)| slot)
        };
        let is_call = |&id: &FrameId| record.frames[id].at == At::Source(line);
        let begun = record.frames.partition_point(|frame| frame.steps.start <= now);
        if let Some(frame) = nearest(begun, record.frames.len(), is_call) {
            return match slot_in(typed_arguments(record, frame)) {
                Some(slot) => self.argument(frame, slot),
                None => self.call(frame),
            };
        }
        let is_stored = |&row: &DefinitionId| record.definitions[row].source_line == line;
        let stored = nearest(self.moment.sizes.definitions, record.definitions.len(), is_stored);
        if let Some(row) = stored {
            return match slot_in(typed_parameters(record, row)) {
                Some(slot) => self.parameter(row, slot),
                None => {
                    let mut symbols = typed_sequences(record, row).into_iter();
                    match symbols.find(|span| (span.start..=span.end).contains(&offset)) {
                        Some(symbol) => self.sequence(row, record.text(symbol)),
                        None => self.definition(row),
                    }
                }
            };
        }
        self.written_line(At::Source(line));
    }

    pub(super) fn output_line(&mut self, line: OutputId) {
        let record = self.record;
        let written = &record.output[line];
        let (pieces, owner) = output_pieces(record, line);
        match owner.filter(|_| written.kind == OutputKind::Echo) {
            Some(called) => self.call(called),
            None => {
                self.light_output(line);
                for (frame, slot) in pieces.iter().filter_map(|piece| owner.zip(piece.slot())) {
                    self.light_argument(frame, slot);
                }
                self.found.sentence = format!(
                    "Line {} of the output comes from {}.",
                    line.number(),
                    self.origin(written)
                );
            }
        }
        self.found.step = Some(written.step);
    }

    pub(super) fn output_piece(&mut self, line: OutputId, index: u32) {
        let record = self.record;
        let written = &record.output[line];
        let (pieces, owner) = output_pieces(record, line);
        let Some(piece) = pieces.get(index as usize) else { return self.output_line(line) };
        let text = shown(&record.text(written.line.text)[piece.range.clone()]);
        let set = self.assignments_behind(line).into_iter().find(|&(piece, _)| piece == index);
        match (piece.origin, owner, set) {
            (Origin::Argument(slot), Some(frame), _) => {
                if let At::Definition(row) = written.at {
                    self.found.definitions.add(row);
                }
                self.argument(frame, slot);
            }
            (Origin::CallLabel(frame), ..) => {
                self.light_calls(Some(frame));
                let fate = match event_at(record, written.step) {
                    Event::WriteLabel(_) => "on a line of its own",
                    _ => "moved to the first statement that it generated",
                };
                self.found.sentence =
                    format!("{text} is the label of {}, {fate}.", self.call_at(frame));
            }
            (Origin::UniqueLabel, Some(frame), _) => {
                self.light_output(line);
                self.found.sentence = format!("{text} is unique to {}.", self.call_at(frame));
            }
            (Origin::Variable, _, Some((_, row))) => self.assignment(row),
            _ => self.output_line(line),
        }
        self.found.output.add(line);
        self.found.pieces.push(Item::OutputPiece { line, piece: index });
        self.found.step = Some(written.step);
    }

    pub(super) fn definition(&mut self, row: DefinitionId) {
        let stored = &self.record.definitions[row];
        if is_prototype(self.record, row) {
            return self.defined(stored.owner);
        }
        self.written_line(At::Definition(row));
        self.found.step.get_or_insert(stored.step);
        let place = self.moment.place(At::Definition(row));
        self.found.sentence = format!(
            "{}{} belongs to {}, and was typed on line {} of the source.",
            place[..1].to_uppercase(),
            &place[1..],
            clipped(self.record.text(self.record.macros[stored.owner].name)),
            stored.source_line + 1
        );
    }

    pub(super) fn defined(&mut self, row: MacroId) {
        let record = self.record;
        let defined = &record.macros[row];
        if !defined.lines.is_empty() {
            self.light_line(At::Definition(defined.lines.start));
        }
        self.found.macros.add(row);
        defined.lines.iter().for_each(|row| self.found.definitions.add(row));
        let calls = self.light_calls_where(|frame| record.frame(frame).called == row);
        self.found.step = Some(defined.completed.unwrap_or(defined.step));
        self.found.sentence = format!(
            "{} takes {}, and the whole run calls it {}.",
            clipped(record.text(defined.name)),
            self.moment.extent(defined),
            counted(calls, "time")
        );
    }

    pub(super) fn call(&mut self, frame: FrameId) {
        let record = self.record;
        let (call, called) = (record.frame(frame), record.macro_of(frame));
        self.found.macros.add(call.called);
        called.lines.iter().for_each(|row| self.found.definitions.add(row));
        self.light_line(call.at);
        self.light_line(At::Definition(called.lines.start));
        self.found.frames.add(frame);
        let output = self.record.output_of(frame);
        output.iter().for_each(|line| self.found.output.add(line));
        self.found.step = Some(call.steps.start);
        let name = name_of(record, frame);
        self.found.sentence = match output.len() {
            0 | 1 => {
                format!("The call of {name} at {} generates nothing.", self.moment.spot(call.at))
            }
            _ => format!(
                "The call of {name} at {} writes lines {} to {} of the output.",
                self.moment.spot(call.at),
                output.start.number(),
                (output.end - 1).number()
            ),
        };
    }

    /// A line of the source or of a body, and all that came of it.
    fn written_line(&mut self, at: At) {
        let record = self.record;
        self.light_line(at);
        self.light_calls_where(|frame| record.frame(frame).at == at);
        for (line, _) in record.output.with_ids().filter(|(_, line)| line.at == at) {
            self.found.output.add(line);
        }
        self.found.step = self.reading_of(at);
        let Some(read) = self.found.step else { return };
        for event in (read + 1..).map(|step| event_at(record, step)) {
            match event {
                Event::Set(row) => self.found.assignments.add(row),
                Event::Decide(_) => {}
                _ => break,
            }
        }
    }

    /// A step that reads the line: in the call under way if there is one, or else near it.
    pub(super) fn reading_of(&self, at: At) -> Option<u32> {
        let record = self.record;
        let pass = record.second_pass.filter(|_| self.moment.is_in_second_pass()).unwrap_or(0);
        let from = self.moment.top().map_or(pass, |frame| record.frame(frame).steps.start) as usize;
        let reads = |step: &Step| line_begun(record, step).is_some_and(|read| read.at == at);
        let (before, after) = record.steps.split_at(from);
        let step = after.iter().position(reads).map(|step| from + step);
        step.or_else(|| before.iter().rposition(reads)).map(|step| step as u32)
    }

    /// Lights some calls with their output, and counts them.
    fn light_calls_where(&mut self, wanted: impl Fn(FrameId) -> bool) -> usize {
        let (mut count, mut lit_to, mut last_at) = (0, OutputId::FIRST, None);
        for frame in self.record.frames.ids().iter().filter(|&id| wanted(id)) {
            let (at, output) = (self.record.frame(frame).at, self.record.output_of(frame));
            self.found.frames.add(frame);
            IdRange::new(output.start.max(lit_to), output.end)
                .iter()
                .for_each(|line| self.found.output.add(line));
            lit_to = lit_to.max(output.end);
            if self.has_room_in_source() && last_at.replace(at) != Some(at) {
                let line = self.record.source_line_of(at);
                self.light_span(self.record.source_lines[line as usize].span_of(None));
            }
            count += 1;
        }
        count
    }

    fn light_output(&mut self, line: OutputId) {
        let written = &self.record.output[line];
        self.found.output.add(line);
        self.light_line(written.at);
        self.light_calls(written.frame);
    }

    fn call_at(&self, frame: FrameId) -> String {
        let at = self.record.frame(frame).at;
        format!("the call of {} at {}", name_of(self.record, frame), self.moment.spot(at))
    }

    fn origin(&self, written: &OutputLine) -> String {
        match written.frame {
            Some(frame) => format!("{}, in {}", self.moment.place(written.at), self.call_at(frame)),
            None => self.moment.place(written.at),
        }
    }
}

/// The last wanted row among those made so far, or else the first that is still to come.
fn nearest<I: Id>(made: usize, count: usize, wanted: impl Fn(&I) -> bool) -> Option<I> {
    (0..made).map(I::new).rfind(&wanted).or_else(|| (made..count).map(I::new).find(&wanted))
}
