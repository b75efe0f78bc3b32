//! Reads the parameters that a definition declares.

use crate::expand::complaint::Complaint;
use crate::expand::engine::compose;
use crate::expand::line::{Field, Line, Mark, Origin};
use crate::expand::names::Names;
use crate::expand::record::{Expansion, Parameter};
use crate::expand::syntax::scan::{self, bare};
use crate::expand::syntax::{Header, Mode, Parameters};
use crate::text::{Span, clipped};

/// Parameters as they are declared, and the first mistake among them.
#[derive(Default)]
pub struct Declarations {
    pub list: Vec<Parameter>,
    pub positions: Parameters,
    pub mistake: Option<Box<Complaint>>,
    /// Whether blanks separate them, as in `SWAP P Q`.
    pub is_spaced: bool,
}

impl Declarations {
    pub(super) fn of_header(
        record: &Expansion,
        names: &mut Names,
        line: &Line,
        header: &Header,
    ) -> Self {
        let mut declared = Self::default();
        declared.add(record, names, line.text.part(header.parameters.clone()), None);
        declared.add(record, names, line.text.part(header.label.clone()), Some(Mode::Label));
        declared
    }

    /// Adds the parameters in a list, with this mode or each with its own.
    pub(super) fn add(
        &mut self,
        record: &Expansion,
        names: &mut Names,
        list: Span,
        mode: Option<Mode>,
    ) {
        let (text, syntax) = (record.text(list), record.syntax());
        let comma = |text: &str, at| syntax.argument_end(text, at);
        let parts = scan::parts(text, |text, at| scan::next_gap(&text[..comma(text, at)], at));
        self.is_spaced |= scan::parts(text, comma)
            .any(|part| scan::next_gap(&text[..part.end], part.start) < part.end);
        for range in parts.filter(|range| !range.is_empty()) {
            let (declared, whole) = (syntax.parameter(&text[range.clone()]), list.part(range));
            let name = record.text(whole.part(declared.name.clone()));
            let position = u16::try_from(self.list.len()).unwrap_or(u16::MAX);
            let complaint = if !scan::is_name(bare(name)) {
                let complaint = Complaint::new(format!("{} cannot be a parameter.", clipped(name)));
                Some(complaint.hint(syntax.profile().parameter_advice))
            } else if self.positions.insert(names.intern(bare(name)), position).is_some() {
                let message = format!("The parameter {} is declared twice.", clipped(name));
                Some(Complaint::new(message).hint("Give each parameter a name of its own."))
            } else {
                None
            };
            self.mistake = self.mistake.take().or(complaint);
            self.list.push(Parameter {
                name: whole.part(declared.name),
                default: declared.default.map(|value| whole.part(value)),
                mode: mode.unwrap_or(declared.mode),
            });
        }
    }

    /// The first row of the definition: the macro as a call would name it, with its parameters
    /// marked. `SUM MACRO &A,&B` gives `SUM &A,&B`.
    pub fn prototype(&self, record: &mut Expansion, line: &Line, header: &Header) -> Line {
        let [label, name, list] = [&header.label, &header.name, &header.parameters]
            .map(|part| line.text.part(part.clone()));
        let parts = [(Field::Label, label), (Field::Operation, name), (Field::Operand, list)];
        let first_column = usize::from(!record.profile().has_headings);
        let prototype = compose::in_columns(record, &parts[first_column..]);
        let first_mark = record.marks.next_id();
        for (field, part) in [parts[0], parts[2]] {
            let shift = prototype.fields.get(field).start as u32;
            let is_here = |each: &Parameter| (each.mode == Mode::Label) == (field == Field::Label);
            let here = self.list.iter().enumerate().filter(|(_, each)| is_here(each));
            record.marks.extend(here.map(|(index, parameter)| Mark {
                start: (parameter.name.start - part.start + shift) as u16,
                end: (parameter.name.end - part.start + shift) as u16,
                origin: Origin::Argument(index as u16),
            }));
        }
        Line { marks: record.marks.ids_from(first_mark), ..prototype }
    }
}
