//! Marks an answer: its macro definitions are put before each check's calls, expanded and run.

use super::likeness::first_difference;
use super::{Challenge, Check};
use crate::assemble::assemble;
use crate::debug::{self, value_of};
use crate::diagnostic::{Diagnostic, Severity};
use crate::expand::{At, Directive, Expansion, Field, Options, Target};
use crate::load::{Module, load};
use crate::machine::{Machine, Reporter, Stop};
use crate::pipeline;
use crate::text::{LineIndex, clipped, counted, grouped};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// One for each check.
    pub outcomes: Vec<Outcome>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub name: String,
    /// Why it failed, if it did.
    pub failure: Option<String>,
    /// The program that was tried, so that the student can step through it.
    pub source: String,
}

/// An answer is marked at once, so these are far below the limits of the playground.
const MOST_LINES: u32 = 50_000;
const MOST_INSTRUCTIONS: u32 = 2_000_000;

impl Verdict {
    pub fn passed(&self) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.failure.is_none()).count()
    }

    pub fn is_pass(&self) -> bool {
        self.passed() == self.outcomes.len()
    }
}

impl Challenge {
    pub fn mark(&self, answer: &str) -> Verdict {
        let (record, _) = expand(answer, self.starter.settings.options());
        let definitions = definitions_in(&record);
        let outcomes = self.checks.iter().map(|check| {
            let source = format!("{definitions}{}", check.program.source);
            let notation = check.program.settings.notation.or(Some(record.notation));
            let failure = match record.macros.is_empty() {
                true => Err("The answer defines no macro. The checks make their own calls of it."
                    .to_owned()),
                false => {
                    check.judge(&source, Options { notation, ..check.program.settings.options() })
                }
            };
            Outcome { name: check.name.clone(), failure: failure.err(), source }
        });
        Verdict { outcomes: outcomes.collect() }
    }
}

impl Check {
    fn judge(&self, source: &str, options: Options) -> Result<(), String> {
        let (expansion, is_whole) = expand(source, options);
        let tell = |found: &[Diagnostic]| self.first_error(source, found).map_or(Ok(()), Err);
        if self.refuses {
            let objects = |each: &Diagnostic| {
                each.severity == Severity::Error && !each.place.calls.is_empty()
            };
            let has_objected = expansion.diagnostics.iter().any(objects) && is_whole;
            return has_objected
                .then_some(())
                .ok_or("The macro should object to this call with an error.".to_owned());
        }
        tell(&expansion.diagnostics)?;
        if !is_whole {
            return Err(
                "The expansion does not end. Check the condition of each loop or recursion."
                    .to_owned(),
            );
        }
        if let Some(wanted) = &self.expands_to {
            let quoted = |line: Option<String>| {
                line.map_or("nothing more".to_owned(), |line| format!("“{}”", clipped(&line)))
            };
            let difference =
                first_difference(&expansion, &expand(wanted, options).0, &self.program.source);
            if let Some([made, wanted]) = difference.map(|lines| lines.map(quoted)) {
                return Err(format!("The expansion has {made} where {wanted} is wanted."));
            }
        }
        if expansion.notation.profile().target != Target::Sic {
            if self.needs_run() {
                return Err(
                    "This check runs the program, so the answer must be in Beck's notation."
                        .to_owned(),
                );
            }
            return self.judge_bytes(
                expansion.assembled.as_ref().map_or(&[], |assembled| &assembled.code),
            );
        }
        if !self.needs_run() && self.bytes.is_none() && self.most_bytes.is_none() {
            return Ok(());
        }
        let assembly = Rc::new(assemble(&expansion, Default::default()));
        tell(&assembly.diagnostics)?;
        let image = load(&[Module::Assembled(&assembly)], None);
        image.diagnostics.iter().try_for_each(|found| tell(found))?;
        self.judge_bytes(
            &image.segments().flat_map(|(_, bytes)| bytes).copied().collect::<Vec<_>>(),
        )?;
        let program = debug::Program { expansion: Rc::new(expansion), assembly, image };
        if self.needs_run() { self.judge_run(&program, source) } else { Ok(()) }
    }

    fn judge_bytes(&self, code: &[u8]) -> Result<(), String> {
        let made = code.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ");
        let wanted = self
            .bytes
            .as_ref()
            .map(|bytes| bytes.to_uppercase().split_whitespace().collect::<Vec<_>>().join(" "));
        if let Some(wanted) = wanted.filter(|wanted| *wanted != made) {
            return Err(format!(
                "The bytes are “{}”, but should be “{}”.",
                clipped(&made),
                clipped(&wanted)
            ));
        }
        match self.most_bytes.filter(|most| code.len() as u64 > *most) {
            Some(most) => Err(format!(
                "The program takes {}, but {most} are enough.",
                counted(code.len(), "byte")
            )),
            None => Ok(()),
        }
    }

    fn judge_run(&self, program: &debug::Program, source: &str) -> Result<(), String> {
        let mut machine = Machine::new(program.image.segments(), program.image.entry);
        for number in 0..=u8::MAX {
            let device = machine.devices_mut().get_mut(number);
            device.feed(self.program.input.as_bytes());
            device.end_input();
        }
        if let Some(number) = self.program.disk {
            machine.devices_mut().attach_disk(number);
        }
        match machine.run(MOST_INSTRUCTIONS) {
            Some(Stop::Ended(_)) => {}
            Some(Stop::Fault(fault)) => {
                let reporter = Reporter {
                    machine: &machine,
                    image: &program.image,
                    expansions: &[&program.expansion],
                };
                return Err(self
                    .first_error(source, &[reporter.fault(fault).diagnostic])
                    .unwrap_or_default());
            }
            _ => {
                return Err(format!(
                    "The program is still running after {} instructions.",
                    grouped(MOST_INSTRUCTIONS.into())
                ));
            }
        }
        let printed: Vec<u8> = machine.devices().output().iter().map(|each| each.byte).collect();
        if let Some(wanted) = self.prints.as_ref().filter(|wanted| wanted.as_bytes() != printed) {
            let [printed, wanted] = [&*String::from_utf8_lossy(&printed), wanted]
                .map(|text| clipped(&text.escape_debug().to_string()));
            return Err(format!("The program prints “{printed}”, but should print “{wanted}”."));
        }
        self.ends_with.iter().try_for_each(|condition| holds(condition, program, &machine))?;
        match self.most_instructions.filter(|most| machine.steps() > *most) {
            Some(most) => Err(format!(
                "The run takes {} instructions, but {most} are enough.",
                grouped(machine.steps())
            )),
            None => Ok(()),
        }
    }

    /// The answer's lines keep their numbers in the program that is tried.
    fn first_error(&self, source: &str, found: &[Diagnostic]) -> Option<String> {
        let error = found.iter().find(|each| each.severity == Severity::Error)?;
        let is_in_answer =
            (error.place.span.start as usize) < source.len() - self.program.source.len();
        let place = match is_in_answer {
            true => {
                format!("Line {}", LineIndex::new(source).line_of(error.place.span.start).0 + 1)
            }
            false => "In the check's own lines".to_owned(),
        };
        Some(
            format!("{place}: {} {}", error.message, error.hint.as_deref().unwrap_or_default())
                .trim_end()
                .to_owned(),
        )
    }
}

fn holds(condition: &str, program: &debug::Program, machine: &Machine) -> Result<(), String> {
    let value = |text| {
        value_of(text, program, machine)
            .map_err(|problem| format!("The check cannot test {condition}. {}", problem.message))
    };
    if value(condition)? != 0 {
        return Ok(());
    }
    Err(match condition.split_once(" = ").filter(|(_, right)| !right.contains(' ')) {
        Some((left, right)) => {
            format!("At the end {left} is {}, but should be {right}.", value(left)?)
        }
        None => format!("At the end {condition} should hold, but does not."),
    })
}

/// Also says whether the expansion ended.
fn expand(source: &str, options: Options) -> (Expansion, bool) {
    let mut expander = pipeline::start(source, options);
    let is_whole = expander.run(MOST_LINES) && !expander.expansion().cut_short;
    (expander.into_expansion(), is_whole)
}

/// The definitions and the variables set outside them, in plain columns, on the lines that they had.
fn definitions_in(record: &Expansion) -> String {
    let (profile, mut kept) = (record.notation.profile(), vec![false; record.source_lines.len()]);
    for defined in record.macros.iter().filter(|each| each.defined_in.is_none()) {
        let [first, last] = [defined.lines.start, defined.lines.end - 1]
            .map(|row| record.source_line_of(At::Definition(row)) as usize);
        let lines = &record.source_lines[..first];
        let heading = lines.iter().rposition(|each| each.line.fields.has(Field::Operation));
        kept[heading.filter(|_| record.source_lines[first].is_prototype).unwrap_or(first)..=last]
            .fill(true);
    }
    let lines = record.source_lines.iter().zip(kept).map(|(source, is_kept)| {
        let [label, operation, operand, _] =
            Field::ALL.map(|field| record.field(&source.line, field));
        let is_variable = operation == "=" && label != "."
            || matches!(
                profile.directive(operation),
                Some(Directive::Set(_) | Directive::Global(_))
            );
        let line = format!("{label:7} {operation:7} {operand}");
        format!("{}\n", if is_kept || is_variable { line.trim_end() } else { "" })
    });
    lines.collect::<String>().trim_end().to_owned() + "\n"
}
