//! DEFINE: enters a macro in NAMTAB and its lines in DEFTAB.

use super::getline::Template;
use super::{Expander, Statement};
use crate::expand::problem::{Outcome, Problem};
use crate::expand::syntax::scan::{self, bare};
use crate::expand::syntax::{Directive, Parameters, Takes};
use crate::expand::{
    At, DefinitionLine, Event, Field, Line, Macro, Mark, Origin, Parameter, limits,
};
use crate::text::{Span, clipped};

/// The definition being read.
pub struct Definition {
    /// Its row of NAMTAB.
    row: u32,
    opened: At,
    /// The parameters of each definition that is open within it. LEVEL is one more than their number.
    pub inner: Vec<Parameters>,
    pub has_bare_parameters: bool,
}

impl Expander {
    pub(super) fn open_definition(&mut self, line: &Line) -> Outcome<()> {
        let label = self.record.field(line, Field::Label).trim_end_matches(':');
        let name = line.text.part(line.fields.get(Field::Label)).part(0..label.len());
        if name.is_empty() {
            let hint = "Put the name before MACRO, as in SWAP MACRO &A,&B.";
            self.error(*Problem::new("This macro has no name.").hint(hint));
        }
        let (parameters, positions) = self.read_parameters(line, true);
        let has_bare_parameters =
            parameters.iter().any(|each| !self.record.text(each.name).starts_with('&'));
        let (row, first) = (self.record.macros.len() as u32, self.record.definitions.len());
        let prototype = self.prototype(name, line, &parameters)?;
        self.add_work(size_of::<Macro>() + parameters.len() * limits::ENTRY_BYTES)?;
        self.record.macros.push(Macro {
            name,
            parameters,
            lines: Span::new(first, first),
            defined_in: self.input.frame,
            step: self.next_step(),
            completed: None,
            replaced: None,
        });
        self.parameters.push(positions);
        self.definition =
            Some(Definition { row, opened: self.at, inner: Vec::new(), has_bare_parameters });
        self.step(Event::Define(row));
        self.store(row, prototype, Template::default(), 1)
    }

    pub(super) fn define_line(&mut self, statement: Statement) -> Outcome<()> {
        let Some(row) = self.definition.as_ref().map(|definition| definition.row) else {
            return Ok(());
        };
        let mut line = statement.line;
        if statement.operation.is_none() && !line.fields.has(Field::Label) {
            self.step(Event::DropComment);
            return Ok(());
        }
        let directive = statement.operation.and_then(|name| self.names[name].directive);
        let opens = directive == Some(Directive::Macro);
        if opens {
            self.open_inner(&line)?;
        }
        let template = self.parse(statement, Some(row), opens);
        let first_mark = self.record.marks.len();
        self.record
            .marks
            .extend(self.pieces[template.pieces.range()].iter().filter_map(|piece| piece.mark()));
        line.marks = Span::new(first_mark, self.record.marks.len());

        let Some(inner) = self.definition.as_mut().map(|definition| &mut definition.inner) else {
            return Ok(());
        };
        let is_last = directive == Some(Directive::EndMacro) && inner.pop().is_none();
        let level = if is_last { 0 } else { inner.len() as u32 + 1 };
        self.store(row, line, template, level)?;
        if is_last {
            self.close_definition(row);
        }
        Ok(())
    }

    /// Reports what the end of a body or of the source leaves open.
    pub(super) fn abandon_open_structures(&mut self) {
        if let Some(definition) = self.definition.take() {
            let name = clipped(self.record.text(self.record.macros[definition.row as usize].name));
            let problem = Problem::new(format!(
                "The definition of {name} has no MEND, so it takes in every line after it."
            ));
            self.error_at(
                definition.opened,
                *problem.hint("Add MEND after the last line of its body."),
            );
        }
        self.abandon_blocks();
    }

    /// Points out a macro that was used where it is not defined, since its outer macro never ran.
    pub(super) fn warn_of_macros_never_defined(&mut self) {
        let unused = self
            .names
            .iter()
            .filter(|(_, name)| name.as_macro.is_some() && name.built_in.is_none());
        let mut uses: Vec<_> =
            unused.filter_map(|(word, name)| Some((name.passed_through?, clipped(word)))).collect();
        uses.sort();
        if self.record.diagnostics.has_errors() {
            return;
        }
        for ((at, frame), word) in uses {
            let problem = Problem::new(format!(
                "The definition of {word} is never reached, so this line is not expanded."
            ))
            .hint("Call the macro that contains the definition first, or check the IF around it.");
            self.warn_at(at, frame, *problem.at(Field::Operation));
        }
    }

    fn open_inner(&mut self, line: &Line) -> Outcome<()> {
        let (_, positions) = self.read_parameters(line, false);
        let Some(definition) = &mut self.definition else { return Ok(()) };
        definition.inner.push(positions);
        if definition.inner.len() > limits::NESTING {
            let message = format!("Definitions nest deeper than the limit of {}.", limits::NESTING);
            return Err(Problem::new(message).hint("Check that each MACRO has its MEND.").fatal());
        }
        Ok(())
    }

    fn store(&mut self, owner: u32, line: Line, template: Template, level: u32) -> Outcome<()> {
        let (row, step) = (self.record.definitions.len() as u32, self.next_step());
        let source_line = self.record.source_line_of(self.at);
        self.record.definitions.push(DefinitionLine { line, source_line, owner, level, step });
        self.record.macros[owner as usize].lines.end = row + 1;
        self.templates.push(template);
        self.usage.marks_in_deftab = self.record.marks.len();
        self.step(Event::Store(row));
        self.add_work(size_of::<DefinitionLine>() + template.pieces.len() * limits::ENTRY_BYTES)
    }

    fn close_definition(&mut self, row: u32) {
        self.definition = None;
        let step = self.next_step();
        let defined = &mut self.record.macros[row as usize];
        defined.completed = Some(step);
        let takes = if defined.parameters.is_empty() { Takes::Nothing } else { Takes::Arguments };
        let (word, first_row) = (&self.record.text[defined.name.range()], defined.lines.start);
        let name = self.names.entry(word);
        name.as_macro = Some(takes);
        let (earlier, early_use) = (name.defined.replace(row), name.passed_through.take());
        if let Some((at, frame)) = early_use {
            let line = self.record.source_line_of(At::Definition(first_row)) + 1;
            let problem = Problem::new(format!("{} is defined later, on line {line}, so this line is not expanded.", clipped(word)))
                .hint("A one-pass macro processor must meet a definition before its first call: move it up.");
            self.warn_at(at, frame, *problem.at(Field::Operation));
        }
        if let Some(earlier) = earlier {
            self.record.macros[earlier as usize].replaced = Some(step);
        }
        self.step(Event::EndDefine(row));
    }

    /// An inner prototype is read again when its turn comes, so its mistakes wait until then.
    fn read_parameters(&mut self, line: &Line, reports: bool) -> (Vec<Parameter>, Parameters) {
        let operand = line.text.part(line.fields.get(Field::Operand));
        let (mut parameters, mut positions) = (Vec::new(), Parameters::default());
        let mut problems = Vec::new();
        for range in
            scan::between_commas(self.record.text(operand)).filter(|range| !range.is_empty())
        {
            let whole = operand.part(range);
            let parameter = match scan::keyword(self.record.text(whole)) {
                Some((name, value)) => {
                    Parameter { name: whole.part(name), default: Some(whole.part(value)) }
                }
                None => Parameter { name: whole, default: None },
            };
            let name = self.record.text(parameter.name);
            if !scan::is_name(bare(name)) {
                problems
                    .push(Problem::new(format!("{} cannot be a parameter.", clipped(name))).hint(
                    "A parameter is & and a name, such as &SIZE, or &SIZE=3 to give it a default.",
                ));
            } else if positions
                .insert(self.names.intern(bare(name)), parameters.len() as u16)
                .is_some()
            {
                problems.push(
                    Problem::new(format!("The parameter {} is declared twice.", clipped(name)))
                        .hint("Give each parameter a name of its own."),
                );
            }
            parameters.push(parameter);
        }
        if let Some(problem) = problems.into_iter().next().filter(|_| reports) {
            self.error(*problem.at(Field::Operand));
        }
        (parameters, positions)
    }

    /// The first row of a definition: the macro as a call would name it.
    fn prototype(&mut self, name: Span, line: &Line, parameters: &[Parameter]) -> Outcome<Line> {
        let operand = line.text.part(line.fields.get(Field::Operand));
        let mut prototype = self.compose(&[(Field::Operation, name), (Field::Operand, operand)])?;
        let (shift, first_mark) =
            (prototype.fields.get(Field::Operand).start as u32, self.record.marks.len());
        self.record.marks.extend(parameters.iter().enumerate().map(|(index, parameter)| Mark {
            start: (parameter.name.start - operand.start + shift) as u16,
            end: (parameter.name.end - operand.start + shift) as u16,
            origin: Origin::Argument(index as u16),
        }));
        prototype.marks = Span::new(first_mark, self.record.marks.len());
        Ok(prototype)
    }
}
