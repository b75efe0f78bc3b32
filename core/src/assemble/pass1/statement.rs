//! Reads one statement in pass 1: an instruction, a directive or a label alone.

use super::directive::Directive;
use super::{Assembler, Plan, Task};
use crate::assemble::assembly::RowKind;
use crate::assemble::flaw::{Checked, Flaw};
use crate::assemble::symbols::State;
use crate::assemble::{instruction, operand};
use crate::expand::{Field, Statement};
use crate::isa::{self, Form, Instruction};

impl Assembler {
    pub fn read(&mut self, statement: Statement) {
        let Some((line, label)) = self.lone_label.take() else { return self.read_whole(statement) };
        let directive = Directive::named(statement.operation);
        if statement.label.is_empty() && directive.is_some_and(Directive::takes_a_name) {
            self.add(line, Plan::empty(RowKind::Directive, Task::Nothing));
            self.read_whole(Statement { label: &label, ..statement });
        } else {
            self.label_here(line, &label);
            self.read_whole(statement);
        }
    }

    fn read_whole(&mut self, statement: Statement) {
        let statement =
            Statement { operand: operand::without_remark(statement.operand), ..statement };
        let mnemonic = statement.operation.strip_prefix('+').unwrap_or(statement.operation);
        if let Some(instruction) = isa::instruction(mnemonic) {
            let plan = self.instruction(instruction, &statement);
            self.add_labelled(&statement, plan);
        } else if let Some(directive) = Directive::named(statement.operation) {
            self.directive(directive, &statement);
        } else if statement.operation.is_empty() {
            self.lone_label = Some((statement.line, statement.label.to_owned()));
        } else {
            self.flaws.error(statement.line, Field::Operation, Flaw::UnknownOperation);
            // The label may have been meant for EQU or EXTREF, so nothing is concluded from it.
            self.define(statement.label, statement.line, State::Failed, 0);
            self.add(statement.line, Plan::empty(RowKind::Directive, Task::Unreadable));
        }
    }

    fn instruction(&mut self, instruction: &'static Instruction, statement: &Statement) -> Plan {
        let extended = statement.operation.starts_with('+');
        let task = match instruction::check(instruction, extended, self.options) {
            Ok(()) => {
                let literal = self.literal_in(instruction, statement);
                self.flaws.check(statement.line, literal).map(Task::Instruction)
            }
            Err(flaw) => {
                self.flaws.error(statement.line, Field::Operation, flaw);
                None
            }
        };
        Plan {
            kind: RowKind::Instruction(instruction, None),
            task: task.unwrap_or(Task::Nothing),
            size: instruction::size(instruction, extended).into(),
        }
    }

    fn literal_in(&mut self, instruction: &Instruction, at: &Statement) -> Checked<Option<u32>> {
        if instruction.form != Form::Memory || !operand::holds(at.operand, b'=') {
            return Ok(None);
        }
        let operand = operand::memory(at.operand)?;
        if !operand.address.starts_with('=') {
            return Ok(None);
        }
        self.literals.add(operand.address, at.line, self.rows.len() as u32).map(Some)
    }
}
