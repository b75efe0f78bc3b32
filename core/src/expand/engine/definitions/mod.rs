//! The macros: what each name calls, and NAMTAB and DEFTAB in the form that expansion needs.

mod open;
mod prototype;
mod templates;

pub use prototype::Declarations;
pub use templates::{InputLine, Template};

use super::budget::Budget;
use super::variables::Variable;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::directive::{Directive, Takes};
use crate::expand::ids::{DefinitionId, FrameId, MacroId, MarkId};
use crate::expand::line::{At, Field, Line, Mark, Origin, Site};
use crate::expand::names::{NameId, Names};
use crate::expand::record::{DefinitionLine, Expansion, Macro, Sequence};
use crate::expand::syntax::{Header, Mode, Parameters, Piece, Scope};
use crate::id::{IdRange, IdVec};
use crate::text::{Span, clipped};
use open::OpenDefinition;
use rustc_hash::FxHashMap;
use std::mem::take;
use templates::Templates;

pub struct Definitions {
    names: Names,
    templates: Templates,
    signatures: IdVec<MacroId, Signature>,
    /// The line that each sequence symbol of each macro marks.
    sequences: FxHashMap<(MacroId, NameId), DefinitionId>,
    /// A `MACRO` whose prototype is still to come.
    heading: Option<At>,
    open: Option<OpenDefinition>,
    /// The first of the record's marks after those of the last row of DEFTAB.
    first_unstored_mark: MarkId,
}

/// What calls need to know of a macro, beside its row of NAMTAB.
#[derive(Default)]
pub struct Signature {
    pub parameters: Parameters,
    /// How many of them an operand can give a value.
    pub arity: usize,
    /// Whether the body uses a label parameter, and so places a call's label itself.
    pub places_label: bool,
    /// Whether blanks separate its parameters, and so may separate its arguments.
    pub is_spaced: bool,
    /// Whether the body reads its call's arguments as a list, so that there may be any number.
    pub reads_operands: bool,
    /// Whether a call had too many arguments, which suggests that a parameter is missing.
    pub was_given_surplus: bool,
}

/// A line of a body that is ready to be stored.
pub struct BodyLine {
    pub template: Template,
    /// Whether it belongs to a definition within the definition.
    pub is_inner: bool,
    /// LEVEL after it, which is 0 after the closing line.
    pub level: u32,
}

/// A definition that has just been completed.
pub struct Completed {
    pub row: MacroId,
    /// Where its name was written out as an operation before.
    pub early_use: Option<Site>,
    /// The macro that the name called until now.
    pub replaced: Option<MacroId>,
}

impl Definitions {
    pub fn new(names: Names) -> Self {
        Self {
            names,
            templates: Templates::default(),
            signatures: IdVec::default(),
            sequences: FxHashMap::default(),
            heading: None,
            open: None,
            first_unstored_mark: MarkId::FIRST,
        }
    }

    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn intern(&mut self, name: &str) -> NameId {
        self.names.intern(name)
    }

    /// Each name in a list with commas between.
    pub fn variables_in(&mut self, record: &Expansion, list: Span) -> Vec<Variable> {
        Variable::all_in(record, &mut self.names, list)
    }

    /// The variable that a loop's first line names, and the text after its comma.
    pub fn loop_variable(&mut self, record: &Expansion, line: &Line) -> Outcome<(Variable, Span)> {
        Variable::of_loop(record, &mut self.names, line)
    }

    pub fn called_by(&self, line: &InputLine) -> Option<MacroId> {
        self.names[line.operation?].defined
    }

    /// The directive that a line's operation spells, even if a macro has taken that name.
    pub fn directive_of(&self, line: &InputLine) -> Option<Directive> {
        self.names[line.operation?].directive
    }

    /// The directive that a line would carry out, which is none if it is a call.
    pub fn directive_obeyed(&self, line: &InputLine) -> Option<Directive> {
        self.directive_of(line).filter(|_| self.called_by(line).is_none())
    }

    pub fn signature(&self, row: MacroId) -> &Signature {
        &self.signatures[row]
    }

    /// Where the name stands among the parameters of a call's macro.
    pub fn parameter(&self, record: &Expansion, frame: FrameId, name: NameId) -> Option<u16> {
        self.signature(record.frame(frame).called).parameters.get(&name).copied()
    }

    pub fn note_surplus(&mut self, row: MacroId) {
        self.signatures[row].was_given_surplus = true;
    }

    /// The line that a sequence symbol marks in a macro.
    pub fn sequence(&self, row: MacroId, name: NameId) -> Option<DefinitionId> {
        self.sequences.get(&(row, name)).copied()
    }

    pub fn first_unstored_mark(&self) -> MarkId {
        self.first_unstored_mark
    }

    pub fn template(&self, row: DefinitionId) -> Template {
        self.templates.of_row(row)
    }

    pub fn pieces(&self, template: Template) -> &[Piece] {
        self.templates.pieces(template)
    }

    /// Parses a line outside every macro. The template is good until the next line is parsed.
    pub fn parse_source_line(
        &mut self,
        record: &Expansion,
        budget: &mut Budget,
        line: InputLine,
        loop_variables: &[NameId],
    ) -> Template {
        let scope = Scope {
            parameters: None,
            inner: &[],
            has_bare_parameters: false,
            loop_variables,
            deferred: self.takes_in(&line),
            inner_name: 0..0,
        };
        self.templates.parse(record, budget, &mut self.names, line, scope)
    }

    /// Whether a line that is read now is part of a definition.
    pub fn takes_in(&self, line: &InputLine) -> bool {
        self.is_defining() || self.directive_of(line) == Some(Directive::Macro)
    }

    pub fn is_defining(&self) -> bool {
        self.heading.is_some() || self.open.is_some()
    }

    pub fn awaits_prototype(&self) -> bool {
        self.heading.is_some()
    }

    /// After a `MACRO` that stands alone.
    pub fn await_prototype(&mut self, heading: At) {
        self.heading = Some(heading);
    }

    pub fn take_heading(&mut self) -> Option<At> {
        self.heading.take()
    }

    pub fn read_header(
        &mut self,
        record: &Expansion,
        line: &Line,
        header: &Header,
    ) -> Declarations {
        Declarations::of_header(record, &mut self.names, line, header)
    }

    /// Enters a macro in NAMTAB. It cannot be called until it is complete.
    pub fn open(
        &mut self,
        record: &mut Expansion,
        name: Span,
        declared: Declarations,
        opened: Site,
    ) -> MacroId {
        let first = record.definitions.next_id();
        let Declarations { list, positions: parameters, is_spaced, .. } = declared;
        let has_bare_parameters = list.iter().any(|each| !record.text(each.name).starts_with('&'));
        let entry = Macro {
            name,
            parameters: list,
            sequences: Vec::new(),
            lines: IdRange::new(first, first),
            defined_in: opened.frame,
            step: record.next_step(),
            completed: None,
            replaced: None,
            purged: None,
        };
        let arity = entry.arity();
        self.signatures.push(Signature { parameters, arity, is_spaced, ..Signature::default() });
        self.open = Some(OpenDefinition::new(opened.at, has_bare_parameters));
        record.macro_names.insert(record.text(name).to_ascii_uppercase());
        record.macros.push(entry)
    }

    /// `LOCAL` in the open definition. Returns the first mistake in it, if that is to be told now.
    pub fn declare_fresh_labels(
        &mut self,
        record: &mut Expansion,
        list: Span,
    ) -> Option<Box<Complaint>> {
        if self.open.as_mut()?.takes_fresh_labels(record, &mut self.names, list) {
            return None;
        }
        let (signature, entry) = (self.signatures.last_mut()?, record.macros.last_mut()?);
        let (list_so_far, positions) =
            (take(&mut entry.parameters), take(&mut signature.parameters));
        let mut declared = Declarations { list: list_so_far, positions, ..Declarations::default() };
        declared.add(record, &mut self.names, list, Some(Mode::Fresh));
        signature.parameters = declared.positions;
        record.macros.last_mut()?.parameters = declared.list;
        declared.mistake
    }

    /// Parses a line of the open definition, and follows what it opens or closes.
    pub fn read_body_line(
        &mut self,
        record: &Expansion,
        budget: &mut Budget,
        line: InputLine,
    ) -> Outcome<Option<BodyLine>> {
        let directive = self.directive_of(&line);
        let (Some(open), Some(signature)) = (&mut self.open, self.signatures.last()) else {
            return Ok(None);
        };
        let inner_name = open.enter_line(record, &mut self.names, &line.line, directive)?;
        let scope = open.scope(&signature.parameters, inner_name);
        let is_inner = scope.deferred;
        let template = self.templates.parse(record, budget, &mut self.names, line, scope);
        let level = open.leave_line(record, &mut self.names, &line.line, directive);
        Ok(Some(BodyLine { template, is_inner, level }))
    }

    /// Marks what the line that DEFTAB takes next refers to, and notes what that says of its macro.
    /// Returns the mistake, if it repeats a sequence symbol.
    pub fn mark_body_line(
        &mut self,
        record: &mut Expansion,
        line: &mut Line,
        template: Template,
    ) -> Option<Box<Complaint>> {
        let (first_mark, pieces) = (record.marks.next_id(), self.templates.pieces(template));
        record.marks.extend(pieces.iter().filter_map(Piece::mark));
        line.marks = record.marks.ids_from(first_mark);
        let (marks, owner) = (record.marks(line.marks), record.macros.last_id()?);
        let is_label_parameter = |mark: &Mark| match mark.origin {
            Origin::Argument(index) => {
                record.macros[owner].parameters[usize::from(index)].mode == Mode::Label
            }
            _ => false,
        };
        let signature = &mut self.signatures[owner];
        signature.reads_operands |= pieces.iter().any(Piece::reads_operands);
        signature.places_label |= marks.iter().any(is_label_parameter);

        let label = line.fields.get(Field::Label);
        marks.first().filter(|mark| mark.origin == Origin::Sequence && mark.range() == label)?;
        let (name, row) = (line.span(Field::Label), record.definitions.next_id());
        let key = (owner, self.names.intern(record.text(name)));
        if *self.sequences.entry(key).or_insert(row) != row {
            let name = clipped(record.text(name));
            let complaint = Complaint::new(format!("{name} already marks a line of this macro."));
            return Some(complaint.hint("Rename one of the two.").at(Field::Label));
        }
        record.macros[owner].sequences.push(Sequence { name, row });
        None
    }

    /// Adds a line to the open definition.
    pub fn store(
        &mut self,
        record: &mut Expansion,
        at: At,
        line: Line,
        template: Template,
        level: u32,
    ) -> DefinitionId {
        let owner = record.macros.next_id() - 1;
        let (source_line, step) = (record.source_line_of(at), record.next_step());
        let row = record.definitions.push(DefinitionLine { line, source_line, owner, level, step });
        record.macros[owner].lines.end = row + 1;
        self.templates.store(template);
        self.first_unstored_mark = record.marks.next_id();
        row
    }

    /// From now on the name of the open definition calls it.
    pub fn complete(&mut self, record: &mut Expansion) -> Completed {
        self.open = None;
        let (row, step) = (record.macros.next_id() - 1, record.next_step());
        record.macros[row].completed = Some(step);
        let takes = match *self.signature(row) {
            Signature { reads_operands: true, .. } => Takes::Arguments,
            Signature { arity: 0, .. } => Takes::Nothing,
            Signature { is_spaced: true, arity, .. } => Takes::SpacedArguments(arity as u16),
            _ => Takes::Arguments,
        };
        let id = self.names.intern(record.text(record.macros[row].name));
        let name = &mut self.names[id];
        name.as_macro = Some(takes);
        let replaced = name.defined.replace(row);
        if let Some(earlier) = replaced {
            record.macros[earlier].replaced = Some(step);
        }
        Completed {
            row,
            early_use: record.take_plain_use(id).filter(|_| !name.was_purged),
            replaced,
        }
    }

    /// Gives up the open definition, if there is one, and says where it began.
    pub fn abandon(&mut self) -> Option<At> {
        self.open.take().map(|open| open.opened())
    }

    /// Takes a macro out of use, and says whether there was one. Its rows stay in the tables,
    /// since a call may still be reading them.
    pub fn purge(&mut self, record: &mut Expansion, name: NameId) -> bool {
        let name = &mut self.names[name];
        let Some(row) = name.defined.take() else { return false };
        (name.as_macro, name.was_purged) = (None, true);
        record.macros[row].purged = Some(record.next_step());
        true
    }
}
