//! Seeking to a step must give what stepping there gives, on any program.

use crate::programs::generated;
use crate::*;
use macrolab::expand::{At, Event, FrameId};
use macrolab::explain::{
    Bookmark, Breakpoints, Motion, TABLES, Target, Timeline, go, next_breakpoint, opening_step,
    source_arguments,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::{BTreeMap, BTreeSet};

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn seeking_equals_stepping(source in generated()) {
        let record = traced(&source);
        let mut model = Model::default();
        for step in steps(&record) {
            model.apply(&record, step);
            model.compare(&record, step);
        }
    }

    #[test]
    fn an_unedited_text_keeps_its_place_exactly(source in generated()) {
        let record = traced(&source);
        for step in steps(&record).step_by(3) {
            prop_assert_eq!(Bookmark::new(&record, step).step_in(&record), step);
        }
    }

    #[test]
    fn every_question_has_an_answer_within_the_run(source in generated(), cut in 0..2000usize, lines in 0..90u32) {
        let source = &source[..source.floor_char_boundary(cut)];
        let mut expander = macrolab::pipeline::start(source, Options::traced());
        expander.run(lines);
        ask_everything(expander.expansion());
        ask_everything(&traced(source));
    }
}

/// A macro processor's state, changed by one event at a time.
#[derive(Default)]
struct Model {
    /// Name, first line and last line.
    names: Vec<[String; 3]>,
    stored: u32,
    level: u32,
    skipping: bool,
    output: Vec<String>,
    calls: Vec<Call>,
    shared: BTreeMap<String, String>,
}

struct Call {
    id: FrameId,
    pointer: u32,
    variables: BTreeMap<String, String>,
    skipped: BTreeSet<u32>,
}

impl Model {
    fn apply(&mut self, record: &Expansion, step: u32) {
        let read = record.read_at(step);
        let event = record.steps[step as usize].event;
        if let (Some(call), Some(At::Definition(row))) =
            (self.calls.last_mut(), read.map(|read| read.at))
        {
            match event {
                Event::GetLine | Event::Resume => call.pointer = row,
                Event::Skip(_) | Event::Fail(_) if self.skipping => {
                    call.pointer = row;
                    call.skipped.insert(row);
                }
                Event::Decide(_) | Event::LeaveBranch => call.skipped.retain(|&above| above < row),
                _ => {}
            }
        }
        match event {
            Event::GetLine | Event::Resume => self.skipping = false,
            Event::LeaveBranch => self.skipping = true,
            Event::Decide(row) => self.skipping = !record.decisions[row as usize].value,
            Event::Define(row) => {
                let name = record.text(record.macros[row as usize].name).to_owned();
                self.names.push([name, (self.stored + 1).to_string(), String::new()]);
            }
            Event::Store(_) => {
                let has =
                    |word| record.text(read.unwrap().text).split(' ').any(|part| part == word);
                self.level = self.level + u32::from(has("MACRO")) - u32::from(has("MEND"));
                self.stored += 1;
            }
            Event::EndDefine(_) => self.names.last_mut().unwrap()[2] = self.stored.to_string(),
            Event::Write(line) | Event::WriteLabel(line) | Event::Echo(line) => {
                self.output.push(record.text(record.output[line as usize].line.text).to_owned());
            }
            Event::Expand(id) => {
                let name = record.text(record.macro_of(id).name);
                let [_, first, _] = self.names.iter().rfind(|entry| entry[0] == name).unwrap();
                let pointer = first.parse::<u32>().unwrap() - 1;
                self.calls.push(Call {
                    id,
                    pointer,
                    variables: BTreeMap::new(),
                    skipped: BTreeSet::new(),
                });
            }
            Event::Return(id) => assert_eq!(self.calls.pop().unwrap().id, id),
            Event::Set(row) => {
                let set = record.assignments[row as usize];
                let own = self.calls.last_mut().filter(|_| set.owner.is_some());
                let variables = own.map_or(&mut self.shared, |call| &mut call.variables);
                variables.insert(record.text(set.name).into(), record.text(set.value).into());
            }
            _ => {}
        }
    }

    fn compare(&self, record: &Expansion, step: u32) {
        let texts = |id| rows(record, step, id).iter().map(Row::texts).collect::<Vec<_>>();
        let column = |id, index: usize| {
            texts(id).into_iter().map(|mut row| row.remove(index)).collect::<Vec<_>>()
        };
        let arguments = |call: &Call| -> Vec<String> {
            record.arguments(call.id).iter().map(|given| record.text(given.value).into()).collect()
        };
        let top = self.calls.last();
        assert_eq!(texts("namtab"), self.names);
        assert_eq!(column("output", 1), self.output);
        assert_eq!(column("argtab", 2), top.map(arguments).unwrap_or_default());
        assert_eq!(fact(record, step, "deftab"), format!("LEVEL = {}", self.level));

        let (mut array, mut sp) = (Vec::new(), -1);
        for call in &self.calls {
            let label = record.text(record.frame(call.id).label).to_owned();
            let previous = std::mem::replace(&mut sp, array.len() as i32 + 1);
            array.extend([previous.to_string(), (call.pointer + 1).to_string(), label]);
            array.extend(arguments(call));
        }
        assert_eq!(column("array", 1), array);
        assert_eq!(fact(record, step, "stack"), format!("SP = {sp}"));

        let in_sight = top.into_iter().flat_map(|call| &call.variables).chain(&self.shared);
        let wanted: BTreeSet<_> =
            in_sight.map(|(name, value)| vec![name.clone(), value.clone()]).collect();
        assert_eq!(BTreeSet::from_iter(texts("variables")), wanted);

        let deftab = rows(record, step, "deftab");
        assert_eq!(deftab.len() as u32, self.stored);
        // A branch is dimmed whole, as soon as it is ruled out.
        if let Some(call) = top.filter(|_| !self.skipping) {
            let body = record.macro_of(call.id).lines;
            let dimmed = (body.start..body.end).filter(|&row| deftab[row as usize].skipped);
            assert_eq!(dimmed.collect::<BTreeSet<_>>(), call.skipped);
        }
    }
}

fn ask_everything(record: &Expansion) {
    let last = steps(record).end.saturating_sub(1);
    let far = u32::MAX;
    let breakpoints = Breakpoints { source_lines: vec![0, 9, far], definition_rows: vec![0, far] };
    assert!(opening_step(record) <= last);
    assert!(
        Timeline::new(record, far).bars.iter().all(|bar| bar.first <= bar.last && bar.last <= last)
    );
    let typed = source_arguments(record, 0..far);
    assert!(typed.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start));
    for step in steps(record).chain([far]) {
        let moment = Moment::new(record, step);
        assert!(moment.sentence().ends_with(['.', '?']));
        assert!(moment.line_marks(3..far).iter().all(|mark| mark.line >= 3));
        for motion in [Motion::Step, Motion::Line, Motion::Over, Motion::Out] {
            let (back, on) = (go(record, step, motion, true), go(record, step, motion, false));
            assert!(
                (back < moment.step || back == 0) && (on > moment.step || on == last) && on <= last
            );
        }
        assert!(
            next_breakpoint(record, step, &breakpoints, false).is_none_or(|found| found > step)
        );
        assert!(Bookmark::new(record, step).step_in(record) <= last);
    }
    for step in [last / 2, far] {
        let moment = Moment::new(record, step);
        let mut targets = vec![
            Target::Output { line: far },
            Target::OutputPiece { line: 0, piece: far },
            Target::DefinitionPiece { row: 0, piece: far },
            Target::Macro { row: far },
            Target::Frame { frame: far },
            Target::Argument { frame: 0, slot: u16::MAX },
            Target::Assignment { row: far },
            Target::Source { offset: far },
        ];
        targets.extend(
            (0..=record.source().len() as u32).step_by(3).map(|offset| Target::Source { offset }),
        );
        for row in TABLES.iter().flat_map(|table| table.rows(&moment, 0..60)) {
            targets.extend(
                row.cells.iter().flatten().filter_map(|part| part.target).chain(row.target),
            );
        }
        for target in targets {
            let found = moment.relatives(target);
            assert!(found.step.is_none_or(|step| step <= last));
            assert!(found.source.iter().all(|span| record.source().get(span.range()).is_some()));
            for table in TABLES {
                assert!(
                    table
                        .related_row(&moment, &found)
                        .is_none_or(|row| row < table.row_count(&moment))
                );
            }
        }
    }
}
