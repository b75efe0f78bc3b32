//! The one expansion loop: a state machine with its own stack of inputs.

mod blocks;
mod call;
mod define;
mod getline;
mod report;
mod source;
mod substitute;
mod variables;
mod write;

use super::names::{NameId, Names};
use super::notation::beck::Beck;
use super::problem::{Outcome, Problem};
use super::syntax::{Directive, Parameters, Piece, Syntax};
use super::{At, Event, Expansion, Field, FrameId, Line, Options, OutputKind, Step};
use crate::text::{Span, clipped};
use blocks::Block;
use define::Definition;
use getline::Template;
use report::Usage;
use source::Layout;
use variables::Variables;

pub struct Expander {
    record: Expansion,
    syntax: &'static dyn Syntax,
    names: Names,
    layout: Layout,
    /// One for each row of DEFTAB.
    templates: Vec<Template>,
    pieces: Vec<Piece>,
    /// One for each row of NAMTAB.
    parameters: Vec<Parameters>,
    /// Where lines come from now.
    input: Input,
    /// The inputs that are waiting for a call to end, the source first.
    waiting: Vec<Input>,
    /// The line being worked on.
    at: At,
    definition: Option<Definition>,
    /// How many blocks must close before lines count again.
    skip_counter: u32,
    shared: Variables,
    /// The call whose label still needs a statement.
    labelled_call: Option<FrameId>,
    end: write::End,
    end_name: NameId,
    /// The value of a variable that has not been set.
    zero: Span,
    usage: Usage,
    finished: bool,
}

/// The source, or the body of a call that is under way.
#[derive(Default)]
struct Input {
    frame: Option<FrameId>,
    /// The lines still to read.
    lines: Span,
    blocks: Vec<Block>,
    locals: Variables,
}

/// A line as GETLINE delivers it.
#[derive(Clone, Copy)]
struct Statement {
    line: Line,
    operation: Option<NameId>,
}

impl Expander {
    pub fn new(source: &str, options: Options) -> Self {
        let text = [source, "0"].concat();
        let mut names = Names::default();
        let end_name = names.intern("END");
        let mut expander = Self {
            record: Expansion { options, text, source_length: source.len(), ..Default::default() },
            syntax: &Beck,
            names,
            layout: Layout::default(),
            templates: Vec::new(),
            pieces: Vec::new(),
            parameters: Vec::new(),
            input: Input::default(),
            waiting: Vec::new(),
            at: At::Source(0),
            definition: None,
            skip_counter: 0,
            shared: Variables::default(),
            labelled_call: None,
            end: write::End::NotSeen,
            end_name,
            zero: Span::new(source.len(), source.len() + 1),
            usage: Usage::default(),
            finished: false,
        };
        expander.step(Event::Start);
        expander.open_source();
        expander
    }

    /// Reads about `lines` lines, fewer if they are long, and says whether the run is over.
    pub fn run(&mut self, lines: u32) -> bool {
        let pause = self.usage.effort() + u64::from(lines);
        while !self.finished && self.usage.effort() < pause {
            if self.input.lines.is_empty() {
                self.close_source();
            } else if let Err(problem) = self.advance() {
                self.fail(*problem);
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
        let statement = self.get_line()?;
        if self.definition.is_some() {
            self.define_line(statement)
        } else {
            self.process_line(statement)
        }
    }

    fn process_line(&mut self, statement: Statement) -> Outcome<()> {
        let line = &statement.line;
        let Some(operation) = statement.operation else {
            return match line.fields.has(Field::Label) {
                true => self.write_statement(statement),
                false => self.write(*line, OutputKind::Comment, Event::Write),
            };
        };
        let name = &self.names[operation];
        if let Some(called) = name.defined {
            return self.call(line, called);
        }
        let Some(directive) = name.directive else { return self.write_statement(statement) };
        if !matches!(directive, Directive::Macro | Directive::Set | Directive::EndMacro) {
            self.keep_label(line)?;
        }
        match directive {
            Directive::Macro => self.open_definition(line),
            Directive::Set => self.set(line).inspect_err(|_| self.break_loops()),
            Directive::If => self.open_if(line),
            Directive::Else => self.leave_branch(),
            Directive::EndIf => self.close_if(),
            Directive::While => self.open_while(line),
            Directive::EndLoop => self.close_loop(line),
            Directive::Exit if self.input.frame.is_some() => self.leave_call(),
            Directive::Exit | Directive::EndMacro => {
                let word = clipped(self.record.field(line, Field::Operation));
                Err(Problem::new(format!("{word} stands outside every macro definition."))
                    .hint("Remove it, or check the MACRO line that it belongs to."))
            }
        }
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
                Event::Start | Event::Finish => u32::MAX,
                _ => self.last_read(),
            };
            self.record.steps.push(Step { event, read, frame: self.input.frame });
        }
    }

    fn last_read(&self) -> u32 {
        (self.record.reads.len() as u32).wrapping_sub(1)
    }

    fn finish(&mut self) {
        (self.finished, self.input) = (true, Input::default());
        self.step(Event::Finish);
    }
}
