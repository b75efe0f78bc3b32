//! Pass 1: an address for each statement, and a value for each label.

mod directive;
mod finish;
mod statement;

use super::Options;
use super::assembly::{Row, RowKind, Symbol, SymbolKind};
use super::data::Unit;
use super::expression::evaluate;
use super::flaw::{Checked, Flaw, Flaws};
use super::layout::Layout;
use super::literals::Literals;
use super::symbols::{State, Symbols};
use super::token;
use super::value::Value;
use crate::expand::{Field, OutputId, Statement};
use crate::text::Span;

#[derive(Debug)]
pub struct Assembler {
    pub(super) options: Options,
    pub(super) layout: Layout,
    pub(super) symbols: Symbols,
    pub(super) literals: Literals,
    pub(super) flaws: Flaws,
    /// Until the blocks are placed, a row's block and address are its counter and location.
    pub(super) rows: Vec<Row>,
    /// One for each row.
    pub(super) tasks: Vec<Task>,
    /// How many more searches through waiting `EQU`s may fail, which keeps pass 1 linear.
    failed_searches_left: u32,
    out_of_memory: bool,
    /// A label alone on its line, with that line. The next statement decides what it names.
    lone_label: Option<(OutputId, String)>,
}

/// What pass 2 has to do for a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Task {
    Nothing,
    /// With the literal that it uses.
    Instruction(Option<u32>),
    Data(Unit),
    Literal(u32),
    /// With its row of SYMTAB.
    Equate(u32),
    EndRecord,
    Base,
    /// It may have been meant as `BASE`, so what is out of reach after it is not reported.
    Unreadable,
    NoBase,
    Export,
    Entry,
}

/// The row that a statement gets in pass 1, and what it leaves for pass 2.
struct Plan {
    kind: RowKind,
    task: Task,
    size: i64,
}

impl Assembler {
    pub fn new(options: Options) -> Self {
        let mut symbols = Symbols::default();
        symbols.name_section(0, "", 0);
        Self {
            options,
            layout: Layout::new(options.memory_size()),
            symbols,
            literals: Literals::default(),
            flaws: Flaws::default(),
            rows: Vec::new(),
            tasks: Vec::new(),
            failed_searches_left: 100,
            out_of_memory: false,
            lone_label: None,
        }
    }

    /// LOCCTR. In a named block it counts from the block's start.
    pub fn location(&self) -> u32 {
        self.layout.location()
    }

    /// The value of a symbol or an expression, if the statements so far settle it.
    pub fn value_of(&mut self, expression: &str) -> Option<i32> {
        self.settle_lone_label();
        let value = self.value_now(expression).ok().filter(|value| !value.is_external())?;
        Some(value.number as i32)
    }

    fn value_now(&mut self, expression: &str) -> Checked<Value> {
        let section = self.layout.current;
        if self.failed_searches_left > 0 && !self.symbols.settle_for(section, expression) {
            self.failed_searches_left -= 1;
        }
        evaluate(expression, &self.symbols.view(section, self.layout.here()))
    }

    /// Gives the waiting literals their places, after the statement on `line`.
    fn pool(&mut self, line: OutputId) {
        for index in self.literals.take_pool() {
            let entry = &mut self.literals.entries[index];
            entry.literal.row = self.rows.len() as u32;
            let size = entry.bytes.as_ref().map_or(Unit::Word.size(), |bytes| bytes.len()) as i64;
            let index = index as u32;
            self.add(
                line,
                Plan { kind: RowKind::Literal(index), task: Task::Literal(index), size },
            );
        }
    }

    /// The pool that closes a section lies after everything in the current block.
    fn last_pool(&mut self, line: OutputId) {
        if self.literals.are_waiting() {
            self.layout.move_to_end();
            self.pool(line);
        }
    }

    /// Gives a waiting label the current location, for when no next statement will decide.
    fn settle_lone_label(&mut self) {
        if let Some((line, label)) = self.lone_label.take() {
            self.label_here(line, &label);
        }
    }

    fn label_here(&mut self, line: OutputId, label: &str) {
        let statement = Statement { line, label, operation: "", operand: "" };
        self.add_labelled(&statement, Plan::empty(RowKind::Position, Task::Nothing));
    }

    fn add_labelled(&mut self, statement: &Statement, plan: Plan) {
        let here = self.layout.here();
        let size = self.add(statement.line, plan);
        self.define(statement.label, statement.line, State::Known(here), size);
    }

    /// Returns the room that the row was given.
    fn add(&mut self, line: OutputId, Plan { kind, mut task, size }: Plan) -> u32 {
        let (section, block, address) = (self.layout.current, self.layout.block(), self.location());
        let size = match self.layout.advance(size) {
            Ok(()) => size as u32,
            Err(flaw) => {
                if !std::mem::replace(&mut self.out_of_memory, true) {
                    self.flaws.error(line, Field::Operand, flaw);
                }
                task = Task::Nothing;
                0
            }
        };
        self.rows.push(Row { line, section, block, address, size, code: Span::default(), kind });
        self.tasks.push(task);
        size
    }

    /// Says whether a symbol was made.
    fn define(&mut self, name: &str, line: OutputId, state: State, size: u32) -> bool {
        if name.is_empty() {
            return false;
        }
        // A line that could not be read may be a comment, and has had its message.
        let quiet = self.flaws.errors.last().is_some_and(|last| last.line == line);
        let defined = token::check_name(name)
            .and_then(|name| self.symbols.define(self.symbol(name, line, size), state));
        match defined {
            Ok(()) => return true,
            Err(Flaw::Worded(_)) if quiet => {}
            Err(flaw) => self.flaws.error(line, Field::Label, flaw),
        }
        false
    }

    fn symbol(&self, name: &str, line: OutputId, size: u32) -> Symbol {
        let (section, block) = (self.layout.current, self.layout.block());
        let (name, kind) = (name.to_owned(), SymbolKind::Unknown);
        Symbol { name, value: 0, kind, section, block, size, line }
    }
}

impl Plan {
    fn empty(kind: RowKind, task: Task) -> Self {
        Self { kind, task, size: 0 }
    }
}
