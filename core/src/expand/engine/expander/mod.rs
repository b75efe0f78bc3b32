//! The loop: reads a line, and defines, calls, obeys or writes it.
//!
//! It keeps its own stack of inputs, and never recurses on the host's. A method here joins parts.
//! What needs only one of them belongs to that part.

mod assign;
mod blocks;
mod call;
mod define;
mod endless;
mod getline;
mod jumps;
mod report;
mod write;

use super::budget::Budget;
use super::definitions::{Definitions, InputLine};
use super::inputs::Inputs;
use super::output::{InStep, Output};
use super::variables::Variables;
use crate::diagnostic::Diagnostics;
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::directive::Directive;
use crate::expand::host::Host;
use crate::expand::line::{Field, Line};
use crate::expand::lint;
use crate::expand::options::{Algorithm, Options};
use crate::expand::record::{Assembled, CopiedLine, Event, Expansion, OutputKind};
use crate::expand::source::{Prepared, Source, prepare};
use crate::expand::syntax::Destination;
use crate::text::clipped;

pub struct Expander {
    /// All that the run has made so far: the tables, the steps and the messages.
    record: Expansion,
    /// How to split the lines of the source.
    source: Source,
    inputs: Inputs,
    definitions: Definitions,
    variables: Variables,
    output: Output,
    budget: Budget,
    /// Jones's assembler expands the program in each of its two passes. This expander, which
    /// leaves no steps, runs the first to its end before this one starts on the second.
    first_pass: Option<Box<Expander>>,
}

impl Expander {
    /// `sic_pass_1` is asked for only if the integrated algorithm expands a SIC/XE program.
    pub(crate) fn new(source: Prepared, sic_pass_1: fn() -> Box<dyn Host>) -> Self {
        let mut expander = Self::without_host(source);
        let record = &expander.record;
        let (options, profile) = (record.options, record.profile());
        let assembler = || InStep::new(record.syntax().host().unwrap_or_else(sic_pass_1));
        if profile.destination == Destination::OwnAssembler {
            let options = Options { trace: false, notation: Some(record.notation), ..options };
            let mut first = Self::without_host(prepare(record.source().into(), options));
            first.output.attach(assembler());
            expander.first_pass = Some(Box::new(first));
        } else if profile.assembler_tests_conditions || options.algorithm == Algorithm::Integrated {
            expander.output.attach(assembler());
        } else {
            return expander;
        }
        expander.record.assembled = Some(Assembled::default());
        expander
    }

    fn without_host(Prepared { mut record, source, names, notes }: Prepared) -> Self {
        let mut expander = Self {
            source,
            inputs: Inputs::new(record.source_lines.len()),
            definitions: Definitions::new(names),
            variables: Variables::new(&mut record),
            output: Output::default(),
            budget: Budget::new(&record),
            first_pass: None,
            record,
        };
        expander.step(Event::Start);
        expander.report_all(notes);
        if expander.record.cut_short {
            expander.finish();
        }
        expander
    }

    /// Reads about `lines` lines, fewer if they are long, and says whether the run is over.
    pub fn run(&mut self, lines: u32) -> bool {
        if !self.run_first_pass(lines) {
            return false;
        }
        if !self.output.is_printed() {
            let progress = self.inputs.progress(&self.record);
            self.budget.make_room(&mut self.record, progress);
        }
        let pause = self.budget.effort().saturating_add(lines as usize);
        while !self.inputs.is_closed() && self.budget.effort() < pause {
            if self.inputs.rest().is_empty() {
                self.close_source();
            } else if let Err(complaint) = self.advance() {
                self.fail(complaint);
            }
        }
        self.inputs.is_closed()
    }

    /// What has been recorded so far. It is whole and consistent between calls to `run`.
    pub fn expansion(&self) -> &Expansion {
        &self.record
    }

    pub fn into_expansion(self) -> Expansion {
        self.record
    }

    /// Makes no room beyond what a record of this many [bytes](Expansion::bytes) needs, for a
    /// caller that will stop the run there.
    pub fn expect_at_most(&mut self, bytes: usize) {
        self.budget.expect_at_most(bytes);
    }

    /// Runs to the end for the text alone, which goes to `write` piece by piece. Each finished call
    /// is forgotten, so memory does not grow with the output. Gives back the source and its messages.
    pub(crate) fn print(
        mut self,
        with_comments: bool,
        mut write: impl FnMut(&str),
    ) -> (String, Diagnostics) {
        /// Few enough that their text stays in the processor's cache.
        const LINES_A_PIECE: u32 = 4_096;
        debug_assert!(!self.record.is_traced());
        self.output.print_only(with_comments);
        let mut is_over = false;
        while !is_over {
            is_over = self.run(LINES_A_PIECE);
            self.output.flush(&mut write);
        }
        self.record.text.truncate(self.record.source_length);
        (self.record.text, self.record.diagnostics)
    }

    /// Says whether it is over, or there is none.
    fn run_first_pass(&mut self, lines: u32) -> bool {
        if let Some(first) = self.first_pass.take_if(|first| first.run(lines))
            && let Some(assembler) = first.output.into_assembler()
        {
            self.output.attach(assembler.into_second_pass(first.record));
        }
        self.first_pass.is_none()
    }

    // Within the loop of `run`, which saves a call for every line.
    #[inline(always)]
    fn advance(&mut self) -> Outcome<()> {
        self.move_to_next_line()?;
        if self.inputs.frame().is_some() && self.inputs.rest().is_empty() {
            return self.close_body();
        }
        if self.inputs.blocks().is_skipping() {
            return self.skip_line();
        }
        let mut line = self.as_written();
        if let Err(complaint) = self.deliver(&mut line) {
            self.give_up(&line, complaint)
        } else if self.definitions.is_defining() {
            self.define_line(line)
        } else if self.is_first_of_two_passes() {
            self.sort_line(line)
        } else {
            self.process_line(&line)
        }
    }

    /// PROCESSLINE.
    fn process_line(&mut self, input: &InputLine) -> Outcome<()> {
        let line = &input.line;
        if let Some(called) = self.definitions.called_by(input) {
            return self.call(line, called);
        }
        let is_outside = || self.inputs.frame().is_none() && self.inputs.blocks().is_empty();
        match self.definitions.directive_of(input) {
            // Outside every macro, `LOCAL` is the assembler's, for a procedure's variables.
            Some(Directive::FreshLabels) if is_outside() => self.write_statement(input),
            Some(directive) => self.obey(directive, line),
            None if input.operation.is_none() && !line.fields.has(Field::Label) => {
                self.write(self.inputs.here(), line, OutputKind::Comment, Event::Write)
            }
            None => self.write_statement(input),
        }
    }

    fn obey(&mut self, directive: Directive, line: &Line) -> Outcome<()> {
        use Directive::*;
        if !matches!(directive, Macro | Set(_) | EndMacro) {
            self.keep_label(line)?;
        }
        if matches!(directive, If | Else | EndIf) {
            self.list_unassembled(line, false);
        }
        match directive {
            Macro => self.begin_definition(line)?,
            Set(sort) => {
                self.set(line, sort).inspect_err(|_| self.inputs.blocks_mut().spoil_loops())?
            }
            Local(sort) => self.declare_variables(line, sort, false)?,
            Global(sort) => self.declare_variables(line, sort, true)?,
            FreshLabels => self.make_fresh_labels(line)?,
            Purge => self.purge(line),
            If => self.open_if(line),
            Else | ElseIf => self.leave_branch(directive)?,
            EndIf => self.close_if()?,
            While | Loop | Repeat | Each | EachCharacter => self.open_loop(line, directive)?,
            EndLoop | Until | End => self.close_loop(line, directive)?,
            Jump | JumpIf => self.jump(line, directive)?,
            JumpLimit => self.limit_jumps(line)?,
            Report => self.report_for_program(line),
            List(is_shown) => self.set_listing(line, is_shown),
            Nothing => self.step(Event::Obey(directive)),
            Break if self.leave_loop() => {}
            Exit | Break if self.inputs.frame().is_some() => self.leave_call()?,
            Exit | Break | EndMacro => {
                let word = clipped(self.record.field(line, Field::Operation));
                return Err(Complaint::new(format!(
                    "{word} stands outside every macro definition."
                ))
                .hint("Remove it, or check the MACRO line that it belongs to.")
                .causality(Causality::LateCause));
            }
        }
        Ok(())
    }

    /// Under the two-pass algorithm, the first pass takes definitions and expands nothing.
    fn is_first_of_two_passes(&self) -> bool {
        self.record.options.algorithm == Algorithm::TwoPass && self.record.second_pass.is_none()
    }

    /// Takes a definition, or copies any other line for the second pass.
    fn sort_line(&mut self, line: InputLine) -> Outcome<()> {
        if self.definitions.directive_of(&line) == Some(Directive::Macro) {
            return self.begin_definition(&line.line);
        }
        let step = self.record.next_step();
        let source_line = self.record.source_line_of(self.inputs.here().at);
        let row = self.record.intermediate.push(CopiedLine { source_line, step });
        self.step(Event::Copy(row));
        Ok(())
    }

    fn close_source(&mut self) {
        self.abandon_open_structures();
        if self.is_first_of_two_passes() {
            self.record.second_pass = Some(self.record.next_step());
            self.inputs.start_intermediate_file(&self.record);
            return self.step(Event::SecondPass);
        }
        self.compare_with_first_pass(None);
        self.report_all(lint::macros_never_defined(&self.record, self.definitions.names()));
        self.finish();
    }

    fn finish(&mut self) {
        self.review();
        self.inputs.close();
        self.step(Event::Finish);
    }

    fn step(&mut self, event: Event) {
        self.record.add_step(event, self.inputs.frame());
    }
}
