//! The one expansion loop: a state machine with its own stack of inputs.

mod algorithm;
mod arguments;
#[path = "output/assembling.rs"]
mod assembling;
#[path = "expander/blocks.rs"]
mod blocks;
#[path = "expander/call.rs"]
mod call;
#[path = "../lint/symptoms.rs"]
mod causes;
#[path = "../lint/closing.rs"]
mod closing;
#[path = "expander/define.rs"]
mod define;
#[path = "../lint/endless.rs"]
mod endless;
#[path = "expander/getline.rs"]
mod getline;
#[path = "../lint/influence.rs"]
mod influence;
#[path = "inputs/jumps.rs"]
mod jump_loops;
#[path = "expander/jumps.rs"]
mod jumps;
#[path = "../source/labels.rs"]
mod labels;
mod loops;
#[path = "../source/mentions.rs"]
mod mentions;
#[path = "../lint/misspelling.rs"]
mod misspelling;
#[path = "../lint/nesting.rs"]
mod nesting;
mod printing;
#[path = "../source/prose.rs"]
mod prose;
#[path = "definitions/prototype.rs"]
mod prototype;
mod purge;
#[path = "../source/way_back.rs"]
mod reading;
#[path = "../lint/readings.rs"]
mod readings;
#[path = "output/repeated_labels.rs"]
mod repeated_labels;
#[path = "expander/report.rs"]
mod report;
#[path = "budget/room.rs"]
mod room;
#[path = "../source/survey.rs"]
mod source;
mod subscripts;
mod substitute;
#[path = "../lint/fields.rs"]
mod suspicions;
#[path = "budget/mod.rs"]
mod usage;
#[path = "expander/assign.rs"]
mod variables;
#[path = "expander/write.rs"]
mod write;

use super::complaint::{Causality, Complaint, Outcome};
use super::names::{Name, NameId, Names};
use super::syntax::{Destination, Directive, Piece, Profile, Syntax};
use super::{
    Algorithm, At, Event, Expansion, Field, FrameId, Host, Line, Notation, Options, OutputKind,
    Step,
};
use crate::text::{Span, clipped};
use assembling::Rehearsal;
use blocks::Block;
use define::Definition;
use getline::Template;
use jumps::Targets;
use prototype::Signature;
use source::Layout;
use usage::Usage;
use variables::Variables;

pub struct Expander {
    record: Expansion,
    syntax: &'static dyn Syntax,
    profile: &'static Profile,
    /// The assembler that takes each statement as it is written, if one does.
    host: Option<Box<dyn Host>>,
    rehearsal: Rehearsal,
    names: Names,
    layout: Layout,
    reading: reading::Reading,
    /// One for each row of DEFTAB.
    templates: Vec<Template>,
    pieces: Vec<Piece>,
    /// One for each row of NAMTAB.
    signatures: Vec<Signature>,
    targets: Targets,
    /// Where lines come from now.
    input: Input,
    /// The inputs that are waiting for a call to end, the source first.
    waiting: Vec<Input>,
    /// The line being worked on.
    at: At,
    /// A `MACRO` whose prototype is still to come.
    heading: Option<At>,
    definition: Option<Definition>,
    /// How many blocks must close before lines count again.
    skip_counter: u32,
    lists_skipped: bool,
    shared: Variables,
    fresh_labels: usize,
    /// The call whose label still needs a statement.
    labelled_call: Option<FrameId>,
    written_labels: repeated_labels::WrittenLabels,
    end: write::End,
    end_name: NameId,
    /// The value of a variable that has not been set.
    zero: Span,
    usage: Usage,
    forecast: room::Forecast,
    printer: Option<printing::Printer>,
    causes: causes::Causes,
    /// Gathered when a name first proves unknown.
    mentions: std::cell::OnceCell<mentions::Mentions>,
    finished: bool,
}

/// The source, or the body of a call that is under way.
#[derive(Default)]
struct Input {
    frame: Option<FrameId>,
    /// The lines still to read.
    lines: Span,
    /// Its call's arguments as one list, if the body reads them so.
    operands: Span,
    blocks: Vec<Block>,
    locals: Variables,
    /// The shared variables that it has declared.
    globals: rustc_hash::FxHashSet<NameId>,
    /// The variables of its open loops.
    loop_variables: Vec<NameId>,
    /// An error may have spoilt a counter, so the next jump back is not taken.
    has_failed: bool,
    jumps_taken: u32,
    jump_limit: Option<u32>,
    jump_loops: jump_loops::JumpLoops,
}

/// A line as GETLINE delivers it.
#[derive(Clone, Copy)]
struct Statement {
    line: Line,
    operation: Option<NameId>,
}

impl Expander {
    /// `sic_pass_1` is asked for only if the integrated algorithm expands a SIC/XE program.
    pub(crate) fn new(source: String, options: Options, sic_pass_1: fn() -> Box<dyn Host>) -> Self {
        let mut expander = Self::without_host(source, options);
        let (syntax, profile) = (expander.syntax, expander.profile);
        if profile.destination == Destination::OwnAssembler {
            let (source, notation) =
                (expander.record.source().into(), Some(expander.record.notation));
            let mut first =
                Self::without_host(source, Options { trace: false, notation, ..options });
            first.host = syntax.host();
            expander.rehearsal = Rehearsal::Running(Box::new(first));
        } else if profile.assembler_tests_conditions || options.algorithm == Algorithm::Integrated {
            expander.host = Some(syntax.host().unwrap_or_else(sic_pass_1));
        } else {
            return expander;
        }
        expander.record.assembled = Some(Default::default());
        expander
    }

    fn without_host(mut text: String, options: Options) -> Self {
        let source_length = text.len();
        text.push('0');
        let mut names = Names::default();
        let end_name = names.intern("END");
        let mut expander = Self {
            record: Expansion { options, text, source_length, ..Default::default() },
            syntax: Notation::default().syntax(),
            profile: Notation::default().profile(),
            host: None,
            rehearsal: Rehearsal::None,
            names,
            layout: Layout::default(),
            reading: Default::default(),
            templates: Vec::new(),
            pieces: Vec::new(),
            signatures: Vec::new(),
            targets: Targets::default(),
            input: Input::default(),
            waiting: Vec::new(),
            at: At::Source(0),
            heading: None,
            definition: None,
            skip_counter: 0,
            lists_skipped: true,
            shared: Variables::default(),
            fresh_labels: 0,
            labelled_call: None,
            written_labels: Default::default(),
            end: write::End::NotSeen,
            end_name,
            zero: Span::new(source_length, source_length + 1),
            usage: Usage::default(),
            forecast: Default::default(),
            printer: None,
            causes: Default::default(),
            mentions: Default::default(),
            finished: false,
        };
        expander.step(Event::Start);
        expander.open_source();
        expander.usage.opening_text = expander.record.text.len();
        expander
    }

    /// Reads about `lines` lines, fewer if they are long, and says whether the run is over.
    pub fn run(&mut self, lines: u32) -> bool {
        if !self.rehearse(lines) {
            return false;
        }
        self.make_room();
        let pause = self.usage.effort().saturating_add(lines as usize);
        while !self.finished && self.usage.effort() < pause {
            if self.input.lines.is_empty() {
                self.close_source();
            } else if let Err(complaint) = self.advance() {
                self.fail(complaint);
            }
        }
        self.finished
    }

    /// What has been recorded so far. It is whole and consistent between calls to `run`.
    pub fn expansion(&self) -> &Expansion {
        &self.record
    }

    pub fn into_expansion(self) -> Expansion {
        self.record
    }

    fn advance(&mut self) -> Outcome<()> {
        self.move_to_next_line()?;
        if self.input.frame.is_some() && self.input.lines.is_empty() {
            return self.close_body();
        }
        if self.skip_counter > 0 {
            return self.skip_line();
        }
        let mut statement = self.as_written();
        if let Err(complaint) = self.deliver(&mut statement) {
            return self.give_up(&statement, complaint);
        }
        match self.heading {
            Some(heading) => self.read_prototype(statement, heading),
            None if self.definition.is_some() => self.define_line(statement),
            None if self.is_first_of_two_passes() => self.sort_line(statement),
            None => self.process_line(&statement),
        }
    }

    fn process_line(&mut self, statement: &Statement) -> Outcome<()> {
        let line = &statement.line;
        let name = statement.operation.map(|operation| &self.names[operation]);
        match name {
            Some(&Name { defined: Some(called), .. }) => return self.call(line, called),
            None if !line.fields.has(Field::Label) => {
                return self.write(line, OutputKind::Comment, Event::Write);
            }
            _ => {}
        }
        // Outside every macro, `LOCAL` is the assembler's, for a procedure's variables.
        let is_outside = || self.input.frame.is_none() && self.input.blocks.is_empty();
        match name
            .and_then(|name| name.directive)
            .filter(|it| *it != Directive::FreshLabels || !is_outside())
        {
            Some(directive) => self.obey(directive, line),
            None => self.write_statement(statement),
        }
    }

    #[inline(never)]
    fn obey(&mut self, directive: Directive, line: &Line) -> Outcome<()> {
        use Directive::*;
        if !matches!(directive, Macro | Set(_) | EndMacro) {
            self.keep_label(line)?;
        }
        if matches!(directive, If | Else | EndIf) {
            self.list_unassembled(line, false);
        }
        match directive {
            Macro if self.record.second_pass.is_some() => {
                return Err(algorithm::too_late_to_define());
            }
            Macro => self.begin_definition(line)?,
            Set(sort) => self.set(line, sort).inspect_err(|_| self.break_loops())?,
            Local(sort) => self.declare_variables(line, sort, false)?,
            Global(sort) => self.declare_variables(line, sort, true)?,
            FreshLabels => self.make_fresh_labels(line)?,
            Purge => self.purge(line),
            If => self.open_if(line),
            Else | ElseIf => self.leave_branch(directive)?,
            EndIf => self.close_if()?,
            While | Loop | Repeat | Each | EachCharacter => self.open_loop(line, directive)?,
            EndLoop | Until | End => self.close_loop(line, directive)?,
            Jump | JumpIf => self.jump(line, directive == JumpIf)?,
            JumpLimit => self.limit_jumps(line)?,
            Report => self.report_for_program(line),
            List(shown) => {
                if self.record.field(line, Field::Operand).eq_ignore_ascii_case("CND") {
                    self.lists_skipped = shown;
                }
                self.step(Event::Obey(directive));
            }
            Nothing => self.step(Event::Obey(directive)),
            Break if self.leave_loop() => {}
            Exit | Break if self.input.frame.is_some() => self.leave_call()?,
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

    fn directive_of(&self, statement: &Statement) -> Option<Directive> {
        self.names[statement.operation?].directive
    }

    fn is_tracing(&self) -> bool {
        self.record.options.trace
    }

    /// The number that the next step will have.
    fn next_step(&self) -> u32 {
        self.record.steps.len() as u32
    }

    fn step(&mut self, event: Event) {
        if self.is_tracing() {
            let read = match event {
                Event::Start | Event::SecondPass | Event::Finish => u32::MAX,
                _ => self.last_read(),
            };
            self.record.steps.push(Step { event, read, frame: self.input.frame });
        }
    }

    fn last_read(&self) -> u32 {
        (self.record.reads.len() as u32).wrapping_sub(1)
    }

    fn finish(&mut self) {
        self.warn_of_look_alikes();
        if self.is_tracing() {
            self.split_lines_not_reached();
        }
        self.blame_misspellings();
        self.withdraw_symptoms();
        (self.finished, self.input) = (true, Input::default());
        self.step(Event::Finish);
    }
}
