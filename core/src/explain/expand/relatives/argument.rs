//! Following an argument: up to the text that was typed, and down through the calls it is passed to.

use super::found::argument_id;
use super::search::{MOST_SOURCE_SPANS, Search};
use crate::expand::{
    At, DefinitionId, Field, FrameId, MacroId, Mode, Origin, OutputId, OutputKind, Passed,
};
use crate::explain::expand::pieces::{passed_down, typed_arguments, typed_parameters};
use crate::explain::expand::record::name_of;
use crate::explain::expand::words::shown;
use crate::id::IdRange;
use crate::sort;
use crate::text::{Span, clipped};

impl Search<'_> {
    pub(super) fn argument(&mut self, frame: FrameId, slot: u16) {
        let record = self.record;
        let (root, root_slot) = self.follow_up(frame, slot);
        let end = record.frame(frame).steps.end;
        let inner = record.frames.partition_id(|call| call.steps.start <= end);
        self.follow_down(IdRange::new(frame + 1, inner));
        self.light_uses(self.record.output_of(root));
        self.found.step = Some(record.frame(frame).steps.start);

        let line = |at| record.source_line_of(at) + 1;
        let passed = if root == frame { "" } else { " and passed down" };
        let (argument, call_line) =
            (record.arguments(root)[usize::from(root_slot)], line(record.frame(root).at));
        let source = format!("on line {call_line} of the source");
        let origin = match argument.passed {
            Passed::ByDefault => format!("taken from the prototype of {}", name_of(record, root)),
            Passed::Omitted => format!("left out {source}"),
            Passed::AsLabel => format!("the label of the call {source}"),
            Passed::Generated => format!("a label made up for the call {source}"),
            _ if record.text(argument.given) != record.text(argument.value) => {
                format!("given as {} {source}", shown(record.text(argument.given)))
            }
            _ => format!("given {source}"),
        };
        let (index, called) = (usize::from(slot), record.macro_of(frame));
        self.found.sentence = format!(
            "{} ({}) of {} is {}, {origin}{passed}.",
            self.moment.style.parameter(called, slot),
            clipped(record.text(called.parameters[index].name)),
            name_of(record, frame),
            shown(record.text(record.arguments(frame)[index].value)),
        );
    }

    /// A parameter as it stands in a row of DEFTAB, and what every call puts there.
    pub(super) fn parameter(&mut self, row: DefinitionId, slot: u16) {
        let record = self.record;
        let owner = record.definitions[row].owner;
        let calls_it = |frame: &FrameId| record.frame(*frame).called == owner;
        self.found.definitions.add(row);
        if let Some(frame) = record.chain(self.moment.top()).find(calls_it) {
            self.argument(frame, slot);
        } else {
            self.found.parameters.insert((owner, slot));
            for frame in record.frames.ids().iter().filter(calls_it) {
                self.found.arguments.add(argument_id(record, frame, slot));
                if self.has_room_in_source() && record.frame(frame).parent.is_none() {
                    self.light_typed(typed_arguments(record, frame), &[slot]);
                }
            }
            self.follow_down(record.frames.ids());
            self.light_uses(record.output.ids());
            let defined = &record.macros[owner];
            let parameter = &defined.parameters[usize::from(slot)];
            let what = match parameter.mode {
                Mode::Label => "the label of".to_owned(),
                Mode::Fresh => "a label made up for".to_owned(),
                Mode::Value => format!("the value of argument {} of", u32::from(slot) + 1),
                _ => format!("argument {} of", u32::from(slot) + 1),
            };
            self.found.sentence = format!(
                "{} stands for {}, which is {what} each call of {}.",
                self.moment.style.parameter(defined, slot),
                clipped(record.text(parameter.name)),
                clipped(record.text(defined.name))
            );
        }
        let stored = record.definitions[row].step;
        self.found.step = Some(self.reading_of(At::Definition(row)).unwrap_or(stored));
    }

    pub(super) fn light_argument(&mut self, frame: FrameId, slot: u16) {
        self.found.arguments.add(argument_id(self.record, frame, slot));
    }

    /// Lights the argument and the callers' arguments that it was made of. Returns the outermost.
    fn follow_up(&mut self, mut frame: FrameId, slot: u16) -> (FrameId, u16) {
        let record = self.record;
        let mut slots = vec![slot];
        let mut typed = Vec::new();
        loop {
            let call = record.frame(frame);
            self.found.frames.add(frame);
            self.found.macros.add(call.called);
            let mut above = Vec::new();
            for &slot in &slots {
                self.light_argument(frame, slot);
                self.found.parameters.insert((call.called, slot));
                let before = above.len();
                above.extend(passed_down(record, frame, slot));
                if above.len() == before {
                    typed.push((frame, slot));
                }
            }
            sort::by_number(&mut above, |&slot| slot.into());
            above.dedup();
            match call.parent.filter(|_| !above.is_empty()) {
                Some(parent) => (frame, slots) = (parent, above),
                None => break,
            }
        }
        for (frame, slot) in typed.into_iter().rev().take(MOST_SOURCE_SPANS) {
            self.light_origin(frame, slot);
        }
        (frame, slots[0])
    }

    /// Lights the place where an argument's text was typed.
    fn light_origin(&mut self, frame: FrameId, slot: u16) {
        let record = self.record;
        let at = match record.arguments(frame)[usize::from(slot)].passed {
            Passed::ByDefault => {
                let prototype = record.macro_of(frame).lines.start;
                self.light_typed(typed_parameters(record, prototype), &[slot]);
                return;
            }
            Passed::Generated => {
                let mut rows = record.macro_of(frame).lines.iter();
                _ = rows.any(|row| self.light_typed(typed_parameters(record, row), &[slot]));
                return;
            }
            _ if self.light_typed(typed_arguments(record, frame), &[slot]) => return,
            _ => record.frame(frame).at,
        };
        let line = &record.source_lines[record.source_line_of(at) as usize];
        self.light_span(line.span_of(Some(Field::Operand)));
    }

    /// Lights the arguments of these calls that are made of one that is lit.
    fn follow_down(&mut self, frames: IdRange<FrameId>) {
        let record = self.record;
        for frame in frames.iter() {
            let call = record.frame(frame);
            let Some(parent) = call.parent else { continue };
            for slot in (0..=u16::MAX).take(call.arguments.len()) {
                let is_lit = |outer| self.found.arguments.has(argument_id(record, parent, outer));
                if passed_down(record, frame, slot).any(is_lit) {
                    self.light_argument(frame, slot);
                    self.found.frames.add(frame);
                    self.found.parameters.insert((call.called, slot));
                }
            }
        }
    }

    /// Lights the lines of output, of DEFTAB and of the source that use what is lit.
    fn light_uses(&mut self, output: IdRange<OutputId>) {
        let record = self.record;
        for line in output.iter() {
            let written = &record.output[line];
            let Some(frame) = written.frame.filter(|_| written.kind != OutputKind::Echo) else {
                continue;
            };
            let uses = record.marks(written.line.marks).iter().any(|mark| match mark.origin {
                Origin::Argument(slot) => {
                    self.found.arguments.has(argument_id(record, frame, slot))
                }
                _ => false,
            });
            if uses {
                self.found.output.add(line);
            }
        }
        let mut parameters: Vec<(MacroId, u16)> = self.found.parameters.iter().copied().collect();
        sort::by_number(&mut parameters, |&(_, slot)| slot.into());
        sort::by_number(&mut parameters, |&(called, _)| called.into());
        for of_one in parameters.chunk_by(|a, b| a.0 == b.0) {
            let slots: Vec<u16> = of_one.iter().map(|(_, slot)| *slot).collect();
            let owner = of_one[0].0;
            self.found.macros.add(owner);
            for row in record.macros[owner].lines.iter() {
                let mut marks = record.marks(record.definitions[row].line.marks).iter();
                if marks.any(|mark| slots.iter().any(|&slot| mark.origin == Origin::Argument(slot)))
                {
                    self.found.definitions.add(row);
                }
                if self.has_room_in_source() {
                    self.light_typed(typed_parameters(record, row), &slots);
                }
            }
        }
    }

    /// Says whether any of the slots was there to light.
    fn light_typed(&mut self, mut typed: Vec<(Span, u16)>, slots: &[u16]) -> bool {
        typed.retain(|(_, slot)| slots.contains(slot));
        typed.iter().for_each(|(span, _)| self.light_span(*span));
        !typed.is_empty()
    }
}
