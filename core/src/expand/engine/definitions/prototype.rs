//! Reads the parameters that a definition declares.

use super::Expander;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::syntax::scan::{self, bare};
use crate::expand::syntax::{Header, Parameters};
use crate::expand::{Field, Line, Mark, Mode, Origin, Parameter};
use crate::text::{Span, clipped};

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

/// Parameters as they are declared, and the first mistake among them.
#[derive(Default)]
pub struct Declarations {
    pub list: Vec<Parameter>,
    pub positions: Parameters,
    pub mistake: Option<Box<Complaint>>,
    pub is_spaced: bool,
}

impl Expander {
    pub(super) fn read_header(&mut self, line: &Line, header: &Header) -> Declarations {
        let mut declarations = Declarations::default();
        self.declare(&mut declarations, line.text.part(header.parameters.clone()), None);
        self.declare(&mut declarations, line.text.part(header.label.clone()), Some(Mode::Label));
        declarations
    }

    /// Adds the parameters in a list, with this mode or each with its own.
    pub(super) fn declare(&mut self, into: &mut Declarations, list: Span, mode: Option<Mode>) {
        let (text, syntax) = (self.record.text(list), self.syntax);
        let comma = |text: &str, at| syntax.argument_end(text, at);
        let parts = scan::parts(text, |text, at| scan::next_gap(&text[..comma(text, at)], at));
        into.is_spaced |= scan::parts(text, comma)
            .any(|part| scan::next_gap(&text[..part.end], part.start) < part.end);
        for range in parts.filter(|range| !range.is_empty()) {
            let (declared, whole) = (syntax.parameter(&text[range.clone()]), list.part(range));
            let name = self.record.text(whole.part(declared.name.clone()));
            let position = u16::try_from(into.list.len()).unwrap_or(u16::MAX);
            let complaint = if !scan::is_name(bare(name)) {
                let complaint = Complaint::new(format!("{} cannot be a parameter.", clipped(name)));
                Some(complaint.hint(self.profile.parameter_advice))
            } else if into.positions.insert(self.names.intern(bare(name)), position).is_some() {
                let message = format!("The parameter {} is declared twice.", clipped(name));
                Some(Complaint::new(message).hint("Give each parameter a name of its own."))
            } else {
                None
            };
            into.mistake = into.mistake.take().or(complaint);
            into.list.push(Parameter {
                name: whole.part(declared.name),
                default: declared.default.map(|value| whole.part(value)),
                mode: mode.unwrap_or(declared.mode),
            });
        }
    }

    /// The first row of a definition: the macro as a call would name it.
    pub(super) fn prototype(
        &mut self,
        line: &Line,
        header: &Header,
        parameters: &[Parameter],
    ) -> Outcome<Line> {
        let [label, name, list] = [&header.label, &header.name, &header.parameters]
            .map(|part| line.text.part(part.clone()));
        let parts = [(Field::Label, label), (Field::Operation, name), (Field::Operand, list)];
        let mut prototype = self.compose(&parts[usize::from(!self.profile.has_headings)..])?;
        let first_mark = self.record.marks.len();
        for (field, part) in [parts[0], parts[2]] {
            let shift = prototype.fields.get(field).start as u32;
            let is_here = |each: &Parameter| (each.mode == Mode::Label) == (field == Field::Label);
            let here = parameters.iter().enumerate().filter(|(_, each)| is_here(each));
            self.record.marks.extend(here.map(|(index, parameter)| Mark {
                start: (parameter.name.start - part.start + shift) as u16,
                end: (parameter.name.end - part.start + shift) as u16,
                origin: Origin::Argument(index as u16),
            }));
        }
        prototype.marks = Span::new(first_mark, self.record.marks.len());
        Ok(prototype)
    }
}
