//! A second account of the tables, kept by following the events one by one.

use crate::*;
use macrolab::expand::{Algorithm, At, DecisionKind, Directive, Event, FrameId, Mode};
use std::collections::{BTreeMap, BTreeSet};

/// A macro processor's state, changed by one event at a time.
#[derive(Default)]
pub struct Model {
    /// Name, first line and last line.
    names: Vec<[String; 3]>,
    stored: u32,
    /// For each open definition, the loops that are open in it.
    open: Vec<u32>,
    copied: usize,
    symbols: Vec<String>,
    skipping: bool,
    output: Vec<String>,
    calls: Vec<Call>,
    shared: BTreeMap<String, String>,
}

struct Call {
    id: FrameId,
    pointer: u32,
    variables: BTreeMap<String, String>,
    /// The row of each decision that stands, and the rows that it passed over.
    decided: Vec<(u32, Vec<u32>)>,
}

impl Model {
    pub fn apply(&mut self, record: &Expansion, step: u32) {
        let read = record.read_at(step);
        let event = record.steps[step as usize].event;
        if let (Some(call), Some(At::Definition(row))) =
            (self.calls.last_mut(), read.map(|read| read.at))
        {
            let row = u32::from(row);
            match event {
                Event::GetLine | Event::Resume => call.pointer = row,
                Event::Skip { .. } | Event::Fail(_) if self.skipping => {
                    call.pointer = row;
                    call.decided.last_mut().unwrap().1.push(row);
                }
                Event::Decide(_) | Event::LeaveBranch => {
                    call.decided.retain(|(above, _)| *above < row);
                    let mut passed = Vec::new();
                    if let Event::Decide(made) = event
                        && let decision = record.decisions[made]
                        && let DecisionKind::Jump { target: At::Definition(target) } = decision.kind
                        && decision.value
                    {
                        let target = u32::from(target);
                        passed.extend(row + 1..target);
                        call.decided.retain(|(at, rows)| {
                            target > row || *rows.last().unwrap_or(at) < target
                        });
                    }
                    call.decided.push((row, passed));
                }
                _ => {}
            }
        }
        match event {
            Event::GetLine | Event::Resume => self.skipping = false,
            Event::LeaveBranch => self.skipping = true,
            Event::Decide(row) => {
                let decision = record.decisions[row];
                let goes_on =
                    matches!(decision.kind, DecisionKind::Jump { .. } | DecisionKind::Until);
                self.skipping = !decision.value && !goes_on;
            }
            Event::Copy(_) => self.copied += 1,
            Event::Assemble(_) => {
                let symbols = &record.assembled.as_ref().unwrap().symbols;
                if let Some(symbol) = symbols.iter().find(|symbol| symbol.step == step) {
                    let name = record.text(symbol.name).to_owned();
                    if !self.symbols.contains(&name) {
                        self.symbols.push(name);
                    }
                }
            }
            Event::Define(row) => {
                let name = record.text(record.macros[row].name).to_owned();
                self.names.push([name, (self.stored + 1).to_string(), String::new()]);
            }
            Event::Store(_) => {
                let mut words = record.text(read.unwrap().text).split_whitespace().take(2);
                let directive = words.find_map(|word| record.notation.profile().directive(word));
                match (directive, self.open.last_mut()) {
                    (_, None) | (Some(Directive::Macro), _) => self.open.push(0),
                    (Some(word), Some(loops)) if word.opens_loop() => *loops += 1,
                    (Some(word), Some(loops @ 1..)) if word.closes_loop() => *loops -= 1,
                    (Some(Directive::EndMacro | Directive::End), _) => _ = self.open.pop(),
                    _ => {}
                }
                self.stored += 1;
            }
            Event::EndDefine(_) => self.names.last_mut().unwrap()[2] = self.stored.to_string(),
            Event::Write(line) | Event::WriteLabel(line) | Event::Echo(line) => {
                self.output.push(record.text(record.output[line].line.text).to_owned());
            }
            Event::Expand(id) => {
                let name = record.text(record.macro_of(id).name);
                let [_, first, _] = self.names.iter().rfind(|entry| entry[0] == name).unwrap();
                let pointer = first.parse::<u32>().unwrap() - 1;
                self.calls.push(Call {
                    id,
                    pointer,
                    variables: BTreeMap::new(),
                    decided: Vec::new(),
                });
            }
            Event::Return(id) => {
                assert_eq!(self.calls.pop().unwrap().id, id);
                if record.options.algorithm == Algorithm::Flag {
                    self.calls.clear();
                }
            }
            Event::Set(row) => {
                let set = record.assignments[row];
                let own = self.calls.last_mut().filter(|_| set.owner.is_some());
                let variables = own.map_or(&mut self.shared, |call| &mut call.variables);
                variables.insert(record.text(set.name).into(), record.text(set.value).into());
            }
            _ => {}
        }
    }

    pub fn compare(&self, record: &Expansion, step: u32) {
        let texts = |id| rows(record, step, id).iter().map(Row::texts).collect::<Vec<_>>();
        let column = |id, index: usize| {
            texts(id).into_iter().map(|mut row| row.remove(index)).collect::<Vec<_>>()
        };
        let given = |call: &Call, as_label: bool| -> Vec<String> {
            let parameters = &record.macro_of(call.id).parameters;
            let pairs = record.arguments(call.id).iter().zip(parameters);
            let wanted = pairs.filter(|(_, parameter)| (parameter.mode == Mode::Label) == as_label);
            wanted.map(|(given, _)| record.text(given.value).into()).collect()
        };
        let arguments = |call: &Call| [given(call, true), given(call, false)].concat();
        let top = self.calls.last();
        assert_eq!(texts("namtab"), self.names);
        assert_eq!(column("output", 1), self.output);
        assert_eq!(column("argtab", 2), top.map(arguments).unwrap_or_default());
        assert_eq!(fact(record, step, "deftab"), format!("LEVEL = {}", self.open.len()));
        if record.options.algorithm == Algorithm::TwoPass {
            assert_eq!(texts("intermediate").len(), self.copied);
        }
        if record.assembled.is_some() {
            assert_eq!(column("symtab", 0), self.symbols);
        }

        let (mut array, mut sp) = (Vec::new(), -1);
        for call in &self.calls {
            let label = record.text(record.frame(call.id).label).to_owned();
            let previous = std::mem::replace(&mut sp, array.len() as i32 + 1);
            array.extend([previous.to_string(), (call.pointer + 1).to_string(), label]);
            array.extend(given(call, false));
        }
        if record.options.algorithm != Algorithm::Flag {
            assert_eq!(column("array", 1), array);
            assert_eq!(fact(record, step, "stack"), format!("SP = {sp}"));
        }

        let in_sight = top.into_iter().flat_map(|call| &call.variables).chain(&self.shared);
        let wanted: BTreeSet<_> =
            in_sight.map(|(name, value)| vec![name.clone(), value.clone()]).collect();
        assert_eq!(BTreeSet::from_iter(texts("variables")), wanted);

        let deftab = rows(record, step, "deftab");
        assert_eq!(deftab.len() as u32, self.stored);
        // A branch is dimmed whole, as soon as it is ruled out.
        if let Some(call) = top.filter(|_| !self.skipping) {
            let body = record.macro_of(call.id).lines;
            let dimmed = body.iter().map(u32::from).filter(|&row| deftab[row as usize].skipped);
            let passed = call.decided.iter().flat_map(|(_, rows)| rows.iter().copied());
            assert_eq!(dimmed.collect::<BTreeSet<_>>(), passed.collect());
            assert!(!deftab[call.pointer as usize].skipped, "the line being read is dimmed");
        }
    }
}
