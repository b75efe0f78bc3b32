//! Pass 2: the bytes of each row, and the object program that holds them.

mod linkage;

use super::addressing::{DeclaredBase, MemoryInstruction};
use super::assembly::{Addressing, Mode, Row, RowKind};
use super::data::{Item, Unit};
use super::expression::evaluate;
use super::flaw::{Checked, Flaw, Flaws, flaw};
use super::literals::{self, Literals};
use super::operand::{self, items, required};
use super::pass1::{Assembler, Task};
use super::symbols::{State, Symbols, View};
use super::value::Value;
use super::{Options, instruction, literal_size};
use crate::expand::{Expansion, Field};
use crate::isa::{Form, Instruction};
use crate::object::{ObjectProgram, Section};
use crate::text::Span;
use std::ops::Range;

/// What pass 2 carries from one row to the next.
#[derive(Default)]
pub(super) struct Encoder {
    sections: Vec<Section>,
    /// One for each section.
    bases: Vec<DeclaredBase>,
    record_is_open: bool,
}

impl Encoder {
    pub fn new(first: &Assembler, expansion: &Expansion) -> Self {
        let layouts = first.layout.sections.iter();
        let mut sections: Vec<_> =
            layouts.map(|layout| linkage::section(layout, expansion)).collect();
        sections[0].entry = Some(sections[0].start);
        Self { bases: vec![DeclaredBase::Nothing; sections.len()], sections, record_is_open: false }
    }

    /// Gives these rows their code.
    pub fn run(&mut self, first: &mut Assembler, expansion: &Expansion, indices: Range<usize>) {
        let Assembler { options, symbols, literals, tasks, flaws, rows, .. } = first;
        let Self { sections, bases, record_is_open } = self;
        let options = *options;
        let mut pass =
            Pass { options, symbols, literals, expansion, flaws, sections, bases, record_is_open };
        for index in indices {
            rows[index] = pass.row(rows[index], tasks[index], rows);
        }
    }

    pub fn into_object(self) -> ObjectProgram {
        ObjectProgram { sections: self.sections }
    }
}

struct Pass<'a> {
    options: Options,
    symbols: &'a Symbols,
    literals: &'a Literals,
    expansion: &'a Expansion,
    flaws: &'a mut Flaws,
    sections: &'a mut [Section],
    bases: &'a mut [DeclaredBase],
    record_is_open: &'a mut bool,
}

impl<'a> Pass<'a> {
    /// The row with its code. A row with an error leaves nothing in the object program.
    fn row(&mut self, mut row: Row, task: Task, rows: &[Row]) -> Row {
        let section = self.section(&row);
        let (code, modifications) = (section.code.len(), section.modifications.len());
        let (line, done) = match task {
            Task::Literal(literal) => {
                let entry = &self.literals.entries[literal as usize];
                (entry.literal.line, self.literal(&row, entry, &rows[entry.user as usize]))
            }
            task => (row.line, self.statement(&mut row, task, rows)),
        };
        let succeeded = self.flaws.check(line, done).is_some();
        let section = &mut self.sections[row.section as usize];
        if !succeeded {
            section.code.truncate(code);
            section.modifications.truncate(modifications);
        }
        row.code = Span::new(code, section.code.len());
        if !row.code.is_empty() {
            section.add_text(row.address, row.code, *self.record_is_open);
            *self.record_is_open = true;
        }
        row
    }

    fn statement(&mut self, row: &mut Row, task: Task, rows: &[Row]) -> Checked<()> {
        let line = &self.expansion.output[row.line].line;
        let text = operand::without_remark(self.expansion.field(line, Field::Operand));
        match (task, row.kind) {
            (Task::Instruction(literal), RowKind::Instruction(instruction, _)) => {
                let entry = literal.map(|index| &self.literals.entries[index as usize]);
                let address = entry.map(|entry| rows[entry.literal.row as usize].address);
                let addressing = self.instruction(row, instruction, text, address)?;
                // With an index, a literal is a table.
                if let Some(entry) = entry.filter(|_| !addressing.is_some_and(|it| it.is_indexed()))
                {
                    self.check_literal_size(row, instruction.mnemonic, text, entry);
                }
                row.kind = RowKind::Instruction(instruction, addressing);
            }
            (Task::Data(unit), _) => self.data(row, unit, text)?,
            (Task::Equate(symbol), _) => {
                if let State::Known(value) = &self.symbols.entry(symbol).state {
                    row.kind = RowKind::Equate(value.number as i32);
                }
            }
            (Task::EndRecord, _) => *self.record_is_open = false,
            (Task::Base, _) => self.base(row, text)?,
            (Task::NoBase, _) => self.bases[row.section as usize] = DeclaredBase::Nothing,
            (Task::Unreadable, _) => {
                let base = &mut self.bases[row.section as usize];
                if matches!(base, DeclaredBase::Nothing) {
                    *base = DeclaredBase::Unknown;
                }
            }
            (Task::Export, _) => items(text).for_each(|name| {
                let done = self.export(row, name);
                self.flaws.check(row.line, done);
            }),
            (Task::Entry, _) if !text.is_empty() => {
                let view = self.view(row);
                if let Some(warning) = linkage::set_entry(&mut self.sections[0], text, view)? {
                    self.flaws.warning(row.line, || warning);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn instruction(
        &mut self,
        row: &Row,
        instruction: &'static Instruction,
        text: &str,
        literal: Option<u32>,
    ) -> Checked<Option<Addressing>> {
        let (opcode, extended, options) = (instruction.opcode, row.size == 4, self.options);
        let addressing = match instruction.form {
            Form::Bare => {
                self.emit(row, &[opcode]);
                return Ok(None);
            }
            Form::NoAddress => Addressing::without_operand(extended, options),
            Form::Memory => {
                let operand = operand::memory(required(text, instruction.mnemonic, "NAME")?)?;
                let target = match literal {
                    Some(address) => Value::relative(address),
                    None => evaluate(operand.address, &self.view(row))?,
                };
                let (pc, base) = (row.address + row.size, &self.bases[row.section as usize]);
                let to_encode =
                    MemoryInstruction { instruction, extended, operand, target, pc, base, options };
                let addressing = to_encode.choose()?;
                // A line that could not be read may have been the BASE that covers it.
                if addressing.mode == Mode::SicFallback && !matches!(base, DeclaredBase::Unknown) {
                    self.flaws.warning(row.line, || to_encode.fallback_warning());
                }
                let target = to_encode.target;
                match addressing.mode {
                    Mode::Extended => self.relocate(row, row.address + 1, 5, &target),
                    Mode::Sic | Mode::SicFallback => {
                        self.relocate(row, row.address + 1, 4, &target)
                    }
                    _ => {}
                }
                addressing
            }
            _ => {
                let registers = instruction::registers(instruction, text, &self.view(row))?;
                self.emit(row, &[opcode, registers]);
                return Ok(None);
            }
        };
        self.emit(row, &addressing.pack(opcode));
        Ok(Some(addressing))
    }

    fn data(&mut self, row: &Row, unit: Unit, text: &str) -> Checked<()> {
        let mut address = row.address;
        for text in items(text) {
            let item = unit.item(text)?;
            match &item {
                Item::Constant(bytes, padding) => {
                    self.emit(row, bytes);
                    self.emit(row, &[0; Unit::Float as usize][..*padding]);
                    if bytes.len() < unit.size() && text.starts_with(['X', 'x']) {
                        self.flaws.warning(row.line, || padded(text));
                    }
                }
                Item::Expression(text) => {
                    self.value(row, address, unit, &evaluate(text, &self.view(row))?)?;
                }
            }
            address += unit.size_of(&item) as u32;
        }
        Ok(())
    }

    fn check_literal_size(
        &mut self,
        row: &Row,
        mnemonic: &str,
        text: &str,
        entry: &literals::Entry,
    ) {
        // One without a value gets its error in the pool.
        let word =
            || Unit::Word.encode(&evaluate(literals::body(text).1, &self.view(row)).ok()?).ok();
        let bytes = entry.bytes.clone().or_else(word);
        if let Some(flaw) = bytes.and_then(|bytes| literal_size::mismatch(mnemonic, text, &bytes)) {
            self.flaws.warning(row.line, || flaw);
        }
    }

    fn literal(&mut self, row: &Row, entry: &literals::Entry, user: &Row) -> Checked<()> {
        let Some(bytes) = &entry.bytes else {
            let value = evaluate(literals::body(&entry.literal.text).1, &self.view(user))?;
            return self.value(row, row.address, Unit::Word, &value);
        };
        self.emit(row, bytes);
        Ok(())
    }

    fn value(&mut self, row: &Row, address: u32, unit: Unit, value: &Value) -> Checked<()> {
        self.relocate(row, address, 6, value);
        self.emit(row, &unit.encode(value)?);
        Ok(())
    }

    fn base(&mut self, row: &Row, text: &str) -> Checked<()> {
        self.bases[row.section as usize] = DeclaredBase::Unknown;
        let text = required(text, "BASE", "NAME")?;
        let value = evaluate(text.strip_prefix('#').unwrap_or(text), &self.view(row))?;
        if value.is_external() {
            let hint = "Reach external symbols with format 4.";
            return Err(flaw("BASE needs an address that this section knows.", hint));
        }
        self.bases[row.section as usize] = DeclaredBase::Holds(value);
        Ok(())
    }

    fn export(&mut self, row: &Row, name: &str) -> Checked<()> {
        let place = self.expansion.place_of_output(row.line, Some(Field::Operand));
        let definition = linkage::definition(name, &self.view(row), place)?;
        self.section(row).definitions.push(definition);
        Ok(())
    }

    fn relocate(&mut self, row: &Row, address: u32, half_bytes: u8, value: &Value) {
        // A plain SIC program is absolute: it is loaded where it was assembled.
        let is_fixed = self.options.plain_sic && row.section == 0;
        linkage::relocate(self.section(row), is_fixed, address, half_bytes, value);
    }

    fn emit(&mut self, row: &Row, bytes: &[u8]) {
        self.section(row).code.extend_from_slice(bytes);
    }

    fn section(&mut self, row: &Row) -> &mut Section {
        &mut self.sections[row.section as usize]
    }

    fn view(&self, row: &Row) -> View<'a> {
        self.symbols.view(row.section, Value::relative(row.address))
    }
}

fn padded(text: &str) -> Flaw {
    let message = format!("{text} is too short, so zeros are added on its right.");
    flaw(message, "Write all of its digits, or write a number such as 0x1F.")
}
