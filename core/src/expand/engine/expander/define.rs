//! DEFINE: enters a macro in NAMTAB and its lines in DEFTAB.

use super::getline::{Context, Template};
use super::prototype::{Declarations, Signature};
use super::{Expander, Statement};
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::names::NameId;
use crate::expand::syntax::{Directive, Header, Parameters, Piece, Takes};
use crate::expand::{
    Algorithm, At, DefinitionLine, Event, Field, Line, Macro, Mode, Origin, limits,
};
use crate::text::{Span, clipped};
use std::mem::take;
use std::ops::Range;

/// The definition being read.
pub struct Definition {
    /// Its row of NAMTAB.
    pub row: u32,
    opened: At,
    /// The parameters of each definition that is open within it. LEVEL is one more than their number.
    pub inner: Vec<Parameters>,
    pub has_bare_parameters: bool,
    /// The variables of the loops that are open in its own body.
    pub loop_variables: Vec<NameId>,
    /// For each open loop, how many inner definitions and loop variables were there before it.
    loops: Vec<(usize, usize)>,
    awaits_inner_prototype: bool,
}

impl Expander {
    pub(super) fn begin_definition(&mut self, line: &Line) -> Outcome<()> {
        match self.syntax.header(self.record.text(line.text), line.fields) {
            Some(header) => self.open_definition(line, header, self.at),
            None => {
                self.heading = Some(self.at);
                self.step(Event::Heading);
                Ok(())
            }
        }
    }

    /// Takes the line after a `MACRO` that stood alone.
    #[inline(never)]
    pub(super) fn read_prototype(&mut self, statement: Statement, heading: At) -> Outcome<()> {
        if statement.operation.is_none() {
            self.step(Event::DropComment);
            return Ok(());
        }
        self.heading = None;
        if self.directive_of(&statement) == Some(Directive::EndMacro) {
            return Err(self.nameless());
        }
        self.open_definition(&statement.line, Header::of_prototype(statement.line.fields), heading)
    }

    fn open_definition(&mut self, line: &Line, header: Header, opened: At) -> Outcome<()> {
        if header.name.is_empty() {
            self.error(self.nameless());
        }
        let Declarations { list, positions, mistake, is_spaced } = self.read_header(line, &header);
        if let Some(complaint) = mistake {
            self.error(complaint.at(Field::Operand).causality(Causality::Cause));
        }
        self.warn_of_broken_prototype(line);
        let has_bare_parameters =
            list.iter().any(|each| !self.record.text(each.name).starts_with('&'));
        let (row, first) = (self.record.macros.len() as u32, self.record.definitions.len());
        let prototype = self.prototype(line, &header, &list)?;
        self.add_work(size_of::<Macro>() + list.len() * limits::ENTRY_BYTES)?;
        let name = line.text.part(header.name);
        self.record.macro_names.insert(self.record.text(name).to_ascii_uppercase());
        self.record.macros.push(Macro {
            name,
            parameters: list,
            sequences: Vec::new(),
            lines: Span::new(first, first),
            defined_in: self.input.frame,
            step: self.next_step(),
            completed: None,
            replaced: None,
            purged: None,
        });
        let arity = self.record.macros[row as usize].arity();
        self.signatures.push(Signature {
            parameters: positions,
            arity,
            is_spaced,
            ..Signature::default()
        });
        self.definition = Some(Definition {
            row,
            opened,
            inner: Vec::new(),
            has_bare_parameters,
            loop_variables: Vec::new(),
            loops: Vec::new(),
            awaits_inner_prototype: false,
        });
        self.step(Event::Define(row));
        self.store(row, prototype, Template::default(), 1)
    }

    /// The definition is taken out while a line is added, and put back unless the line closes it.
    #[inline(never)]
    pub(super) fn define_line(&mut self, statement: Statement) -> Outcome<()> {
        let Some(mut definition) = self.definition.take() else { return Ok(()) };
        let added = self.add_line(&mut definition, statement);
        match added {
            Ok(true) => self.close_definition(definition.row),
            _ => self.definition = Some(definition),
        }
        added.map(drop)
    }

    /// Says whether it was the last line.
    fn add_line(&mut self, definition: &mut Definition, mut statement: Statement) -> Outcome<bool> {
        let line = &mut statement.line;
        let Some(end) = self.syntax.kept(self.record.text(line.text), line.fields) else {
            self.step(Event::DropComment);
            return Ok(false);
        };
        if end < line.text.len() {
            line.text = line.text.part(0..end);
            let kept = Field::ALL
                .map(|field| line.fields.get(field))
                .map(|at| at.start.min(end)..at.end.min(end));
            line.fields = crate::expand::Fields::new(kept);
        }
        let (mut line, directive) = (*line, self.directive_of(&statement));
        let inner_name = self.note_declarations(definition, &line, directive)?;
        let is_inner = !definition.inner.is_empty();
        let template = self.parse(statement, Context::Body { definition, inner_name });
        let is_last = self.note_nesting(definition, &line, directive);
        if is_inner && self.record.options.algorithm == Algorithm::TwoPass {
            self.refuse_inner(directive == Some(Directive::Macro) && definition.inner.len() == 1);
            return Ok(false);
        }
        let first_mark = self.record.marks.len();
        let pieces = &self.pieces[template.pieces.range()];
        self.record.marks.extend(pieces.iter().filter_map(|piece| piece.mark()));
        self.signatures[definition.row as usize].reads_operands |=
            pieces.iter().any(Piece::reads_operands);
        line.marks = Span::new(first_mark, self.record.marks.len());
        self.note_marks(definition.row, &line);
        let level = if is_last { 0 } else { definition.inner.len() as u32 + 1 };
        self.store(definition.row, line, template, level)?;
        Ok(is_last)
    }

    /// Enters the names that a line declares. Returns where it names an inner macro, if it does.
    fn note_declarations(
        &mut self,
        definition: &mut Definition,
        line: &Line,
        directive: Option<Directive>,
    ) -> Outcome<Range<usize>> {
        let mut header =
            take(&mut definition.awaits_inner_prototype).then(|| Header::of_prototype(line.fields));
        if directive == Some(Directive::Macro) {
            if definition.inner.len() == limits::NESTING {
                let message =
                    format!("Definitions nest deeper than the limit of {}.", limits::NESTING);
                let closing = self.profile.closing_word(Directive::Macro);
                return Err(Complaint::new(message)
                    .hint(format!("Check that each MACRO has its {closing}."))
                    .fatal());
            }
            definition.inner.push(Parameters::default());
            header = self.syntax.header(self.record.text(line.text), line.fields);
            definition.awaits_inner_prototype = header.is_none();
        } else if directive == Some(Directive::FreshLabels) {
            self.declare_fresh_labels(definition, line)?;
        }
        let (Some(header), Some(inner)) = (header, definition.inner.last_mut()) else {
            return Ok(0..0);
        };
        // An inner prototype is read again when its turn comes, so its mistakes wait until then.
        *inner = self.read_header(line, &header).positions;
        Ok(header.name)
    }

    fn declare_fresh_labels(&mut self, definition: &mut Definition, line: &Line) -> Outcome<()> {
        let names = line.text.part(line.fields.get(Field::Operand));
        self.add_work(names.len() * limits::ENTRY_BYTES)?;
        if let Some(inner) = definition.inner.last_mut() {
            let mut declared = Declarations { positions: take(inner), ..Declarations::default() };
            self.declare(&mut declared, names, Some(Mode::Fresh));
            *inner = declared.positions;
        } else if definition.loops.is_empty() {
            let row = definition.row as usize;
            let list = take(&mut self.record.macros[row].parameters);
            let positions = take(&mut self.signatures[row].parameters);
            let mut declared = Declarations { list, positions, ..Declarations::default() };
            self.declare(&mut declared, names, Some(Mode::Fresh));
            self.record.macros[row].parameters = declared.list;
            self.signatures[row].parameters = declared.positions;
            if let Some(complaint) = declared.mistake {
                self.error(complaint.at(Field::Operand));
            }
        } else {
            definition
                .loop_variables
                .extend(self.names_in(names).into_iter().map(|(name, _)| name));
        }
        Ok(())
    }

    /// Follows the loops and inner definitions that a line opens or closes.
    /// Says whether it closes the definition itself.
    fn note_nesting(
        &mut self,
        definition: &mut Definition,
        line: &Line,
        directive: Option<Directive>,
    ) -> bool {
        let Some(directive) = directive else { return false };
        let level = definition.inner.len();
        if directive.opens_loop() {
            definition.loops.push((level, definition.loop_variables.len()));
            if level == 0 && matches!(directive, Directive::Each | Directive::EachCharacter) {
                definition
                    .loop_variables
                    .extend(self.loop_variable(line).ok().map(|(name, ..)| name));
            }
            return false;
        }
        let is_here = |(within, _): &mut (usize, usize)| *within == level;
        if directive.closes_loop()
            && let Some((_, variables)) = definition.loops.pop_if(is_here)
        {
            definition.loop_variables.truncate(variables);
            return false;
        }
        if !matches!(directive, Directive::EndMacro | Directive::End) {
            return false;
        }
        while definition.loops.pop_if(is_here).is_some() {}
        definition.inner.pop().is_none()
    }

    /// Notes a sequence symbol on the line about to be stored, and a use of the label parameter.
    fn note_marks(&mut self, owner: u32, line: &Line) {
        let parameters = &self.record.macros[owner as usize].parameters;
        let marks = self.record.marks(line.marks);
        self.signatures[owner as usize].places_label |= marks.iter().any(|mark| {
            matches!(mark.origin, Origin::Argument(index) if parameters[usize::from(index)].mode == Mode::Label)
        });
        let label = line.fields.get(Field::Label);
        if marks
            .first()
            .is_some_and(|mark| mark.origin == Origin::Sequence && mark.range() == label)
        {
            self.enter_sequence(owner, line.text.part(label));
        }
    }

    /// Reports what the end of a body or of the source leaves open.
    #[cold]
    pub(super) fn abandon_open_structures(&mut self) {
        if let Some(heading) = self.heading.take() {
            self.error_at(heading, self.nameless());
        }
        if let Some(definition) = self.definition.take() {
            let name = clipped(self.record.text(self.record.macros[definition.row as usize].name));
            let closing = self.profile.closing_word(Directive::Macro);
            let complaint = Complaint::new(format!(
                "The definition of {name} has no {closing}, so it takes in every line after it."
            ));
            let hint = format!("Add {closing} after the last line of its body.");
            if let Some((line, complaint)) = self.closing_behind_full_stop(definition.opened) {
                self.error_at(At::Source(line), complaint);
            } else if !name.is_empty() {
                self.error_at(definition.opened, complaint.hint(hint));
            }
        }
        self.abandon_blocks();
    }

    /// Points out a macro that was used where it is not defined, since its outer macro never ran.
    pub(super) fn warn_of_macros_never_defined(&mut self) {
        let unused = self
            .names
            .iter()
            .filter(|(_, name)| name.as_macro.is_some() && name.built_in.is_none());
        let uses: Vec<_> =
            unused.filter_map(|(word, name)| Some((name.passed_through?, clipped(word)))).collect();
        if self.record.diagnostics.has_errors() {
            return;
        }
        for ((at, frame), word) in uses {
            let complaint = Complaint::new(format!(
                "The definition of {word} is never reached, so this line is not expanded."
            ))
            .hint("Call the macro that contains the definition first, or check the IF around it.");
            self.warn_at(at, frame, complaint.at(Field::Operation));
        }
    }

    fn nameless(&self) -> Box<Complaint> {
        let hint = format!("Start the definition like this: {}.", self.profile.sample_header);
        Complaint::new("This macro has no name.").hint(hint)
    }

    fn store(&mut self, owner: u32, line: Line, template: Template, level: u32) -> Outcome<()> {
        let (row, step) = (self.record.definitions.len() as u32, self.next_step());
        let source_line = self.record.source_line_of(self.at);
        self.record.definitions.push(DefinitionLine { line, source_line, owner, level, step });
        self.record.macros[owner as usize].lines.end = row + 1;
        self.templates.push(template);
        self.outlive_call();
        self.usage.marks_in_deftab = self.record.marks.len();
        self.step(Event::Store(row));
        self.add_work(size_of::<DefinitionLine>() + template.pieces.len() * limits::ENTRY_BYTES)
    }

    fn close_definition(&mut self, row: u32) {
        let step = self.next_step();
        let defined = &mut self.record.macros[row as usize];
        defined.completed = Some(step);
        let takes = match defined.arity() {
            _ if self.signatures[row as usize].reads_operands => Takes::Arguments,
            0 => Takes::Nothing,
            count if self.signatures[row as usize].is_spaced => {
                Takes::SpacedArguments(count as u16)
            }
            _ => Takes::Arguments,
        };
        let (word, first_row) = (&self.record.text[defined.name.range()], defined.lines.start);
        let name = self.names.entry(word);
        name.as_macro = Some(takes);
        let (earlier, early_use) = (name.defined.replace(row), name.passed_through.take());
        if let Some((at, frame)) = early_use.filter(|_| !name.was_purged) {
            let line = self.record.source_line_of(At::Definition(first_row)) + 1;
            let complaint = Complaint::new(format!("{} is defined later, on line {line}, so this line is not expanded.", clipped(word)))
                .hint("A one-pass macro processor must meet a definition before its first call: move it up.");
            self.warn_at(at, frame, complaint.at(Field::Operation));
        }
        if let Some(earlier) = earlier {
            self.record.macros[earlier as usize].replaced = Some(step);
            self.warn_of_second_definition(earlier, first_row);
        }
        self.warn_of_forgotten_ampersands(row);
        self.step(Event::EndDefine(row));
    }
}
