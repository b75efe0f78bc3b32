//! What each directive does in pass 1.

use super::{Assembler, Plan, Task};
use crate::assemble::assembly::RowKind;
use crate::assemble::data::Unit;
use crate::assemble::expression::evaluate;
use crate::assemble::flaw::{Checked, Flaw, flaw};
use crate::assemble::operand::{items, required};
use crate::assemble::symbols::{State, View};
use crate::assemble::token;
use crate::assemble::value::{Base, Value};
use crate::expand::{Field, Statement};

#[derive(Clone, Copy)]
pub(super) enum Directive {
    Data(Unit),
    Reserve(Unit),
    Equate,
    Start,
    Section,
    Use,
    Origin,
    Import,
    Pool,
    End,
    /// One that only pass 2 acts on.
    Later(Task),
}

const NAMES: [(&str, Directive); crate::isa::DIRECTIVES.len()] = [
    ("WORD", Directive::Data(Unit::Word)),
    ("BYTE", Directive::Data(Unit::Byte)),
    ("FLOT", Directive::Data(Unit::Float)),
    ("RESW", Directive::Reserve(Unit::Word)),
    ("RESB", Directive::Reserve(Unit::Byte)),
    ("RESF", Directive::Reserve(Unit::Float)),
    ("EQU", Directive::Equate),
    ("START", Directive::Start),
    ("CSECT", Directive::Section),
    ("USE", Directive::Use),
    ("ORG", Directive::Origin),
    ("EXTREF", Directive::Import),
    ("LTORG", Directive::Pool),
    ("END", Directive::End),
    ("BASE", Directive::Later(Task::Base)),
    ("NOBASE", Directive::Later(Task::NoBase)),
    ("EXTDEF", Directive::Later(Task::Export)),
];

impl Directive {
    pub fn named(name: &str) -> Option<Self> {
        NAMES.iter().find(|known| known.0.eq_ignore_ascii_case(name)).map(|known| known.1)
    }

    /// Whether its label names something other than the current location.
    pub fn takes_a_name(self) -> bool {
        matches!(self, Self::Equate | Self::Start | Self::Section)
    }
}

impl Assembler {
    pub(super) fn directive(&mut self, directive: Directive, statement: &Statement) {
        let Statement { line, operand, .. } = *statement;
        let plain = |task| Plan::empty(RowKind::Directive, task);
        let moved = Plan::empty(RowKind::Position, Task::EndRecord);
        let plan = match directive {
            Directive::Equate => return self.equate(statement),
            Directive::Start => return self.start(statement),
            Directive::Section => return self.section(statement),
            Directive::Data(unit) => {
                let size = self.flaws.check(line, data_size(unit, statement));
                let task = size.map_or(Task::Nothing, |_| Task::Data(unit));
                Plan { kind: RowKind::Data, task, size: size.unwrap_or(unit.size()) as i64 }
            }
            Directive::Reserve(unit) => {
                let count = self.count(statement);
                let size = self.flaws.check(line, count).unwrap_or(0) * unit.size() as i64;
                Plan { kind: RowKind::Reservation, task: Task::EndRecord, size }
            }
            Directive::Use => {
                let name = if operand.is_empty() { Ok("") } else { token::check_name(operand) };
                self.flaws.check(line, name);
                self.layout.enter_block(operand);
                moved
            }
            Directive::Origin if operand.is_empty() => {
                self.layout.restore_origin();
                moved
            }
            Directive::Origin => {
                let done = self.value_now(operand).and_then(|to| self.layout.set_origin(&to));
                self.flaws.check(line, done);
                moved
            }
            Directive::Import => {
                self.import(statement);
                plain(Task::Nothing)
            }
            Directive::Pool => plain(Task::Nothing),
            Directive::End => plain(Task::Entry),
            Directive::Later(task) => plain(task),
        };
        self.add_labelled(statement, plan);
        match directive {
            Directive::Pool => self.pool(line),
            Directive::End => self.last_pool(line),
            _ => {}
        }
    }

    fn count(&mut self, statement: &Statement) -> Checked<i64> {
        let value = self.value_now(required(statement.operand, statement.operation, "1")?)?;
        if !value.is_absolute() {
            let hint = "Give a number, or the distance between two labels of one block.";
            return Err(flaw("The amount to reserve must be a number, not an address.", hint));
        }
        if value.number < 0 {
            let message = format!("The amount to reserve comes to {}.", value.number);
            return Err(flaw(message, "It cannot be negative. To move back, use ORG."));
        }
        Ok(value.number)
    }

    fn equate(&mut self, statement: &Statement) {
        let Statement { line, label, operand, .. } = *statement;
        if label.is_empty() {
            let hint = "Put the name in the label field, as in SIZE EQU 80.";
            self.flaws.error(line, Field::Operation, flaw("EQU has no name to define.", hint));
        }
        let here = self.layout.here();
        let view = View { exact: true, ..self.symbols.view(self.layout.current, here.clone()) };
        let state = match evaluate(operand, &view) {
            Ok(value) => State::Known(value),
            Err(_) => State::Waiting(Box::new((operand.to_owned(), here))),
        };
        let task = Task::Equate(self.symbols.entries.len() as u32);
        let defined = self.define(label, line, state, 0);
        self.add(line, Plan::empty(RowKind::Directive, if defined { task } else { Task::Nothing }));
    }

    fn start(&mut self, statement: &Statement) {
        if !self.layout.is_fresh() {
            let hint = "Move it to the top. To begin a further section, use CSECT.";
            let flaw = flaw("START must come once, before all instructions and data.", hint);
            self.flaws.error(statement.line, Field::Operation, flaw);
            return self.add_labelled(statement, Plan::empty(RowKind::Directive, Task::Nothing));
        }
        let start = token::start_address(statement.operand).and_then(|start| {
            let fits = start < self.options.memory_size();
            if fits { Ok(start) } else { Err(self.layout.too_large()) }
        });
        let start = self.flaws.check(statement.line, start).unwrap_or(0);
        self.enter_section(statement, start);
    }

    fn section(&mut self, statement: &Statement) {
        if statement.label.is_empty() {
            let hint = "Put the name in the label field, as in READ CSECT.";
            let flaw = flaw("This control section has no name.", hint);
            self.flaws.error(statement.line, Field::Operation, flaw);
        }
        if let Some(last) = self.rows.last() {
            self.last_pool(last.line);
        }
        self.enter_section(statement, 0);
    }

    fn enter_section(&mut self, &Statement { line, label, .. }: &Statement, start: u32) {
        if let Some(flaw) = token::check_name(label).err().filter(|_| !label.is_empty()) {
            self.flaws.error(line, Field::Label, flaw);
        }
        self.layout.enter_section(label, start, line);
        let start = self.layout.section().start;
        self.symbols.name_section(self.layout.current, label, start);
        self.add(line, Plan::empty(RowKind::Position, Task::EndRecord));
    }

    fn import(&mut self, &Statement { line, operand, .. }: &Statement) {
        for name in items(operand) {
            let index = self.layout.section().references.len() as u32;
            let state = State::Known(Value::based(Base::External(index), 0));
            let defined = token::check_name(name)
                .and_then(|name| self.symbols.define(self.symbol(name, line, 0), state));
            match defined {
                Ok(()) => self.layout.section().references.push((name.to_owned(), line)),
                // A macro may declare the same external name in each of its expansions.
                Err(Flaw::Duplicate(first)) if self.symbols.entry(first).is_external() => {}
                Err(flaw) => self.flaws.error(line, Field::Operand, flaw),
            }
        }
    }
}

fn data_size(unit: Unit, statement: &Statement) -> Checked<usize> {
    let operand = required(statement.operand, statement.operation, "5")?;
    items(operand).map(|text| unit.item(text).map(|item| unit.size_of(&item))).sum()
}
