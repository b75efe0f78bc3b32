//! Fills ARGTAB from a call's label and operand.

use super::Expander;
use crate::diagnostic::DiagnosticKind;
use crate::expand::complaint::{Causality, Complaint, NameKind, Outcome};
use crate::expand::syntax::Given;
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{Argument, Field, Line, Macro, Mode, Passed, limits};
use crate::text::{Span, clipped, counted};

impl Expander {
    /// Appends one argument for each of the macro's parameters.
    pub(super) fn bind_arguments(&mut self, line: &Line, called: u32) -> Outcome<()> {
        let first = self.record.arguments.len();
        let label = line.text.part(line.fields.get(Field::Label));
        let parameters = &self.record.macros[called as usize].parameters;
        self.record.arguments.extend(parameters.iter().map(|parameter| {
            let (value, given, passed) = match (parameter.mode, parameter.default) {
                (Mode::Label, _) if !label.is_empty() => (label, label, Passed::AsLabel),
                (_, Some(value)) => (value, Span::default(), Passed::ByDefault),
                _ => (Span::default(), Span::default(), Passed::Omitted),
            };
            Argument { value, given, passed }
        }));
        self.add_work((parameters.len() + 1) * limits::ENTRY_BYTES)?;
        self.place_arguments(line, called, first)?;
        let (operand, has_remark) =
            (line.fields.get(Field::Operand), line.fields.has(Field::Remark));
        let is_attached = operand.start == line.fields.get(Field::Operation).end;
        if self.profile.interprets_arguments {
            self.apply_modes(called, first)?;
        } else if self.profile.blank_starts_remark
            && !operand.is_empty()
            && (has_remark || is_attached)
        {
            self.warn_of_missing_commas(line, first);
        }
        Ok(())
    }

    /// What a text that is passed to a macro or a loop stands for.
    pub(super) fn value_of_argument(&mut self, given: Span, mode: Mode) -> Outcome<Span> {
        let Some(host) = self.host.as_deref_mut().filter(|_| self.profile.interprets_arguments)
        else {
            return Ok(given);
        };
        match self.syntax.argument(self.record.text(given), mode, host)? {
            Given::Part(range) => Ok(given.part(range)),
            Given::Made(text) => self.keep_value(&text),
            Given::Doubtful(complaint) => {
                self.warn(complaint);
                Ok(given)
            }
        }
    }

    /// The arguments of a call that have no keyword, as one list.
    #[cold]
    pub(super) fn list_of_operands(&mut self, line: &Line) -> Outcome<Span> {
        let text = self.record.field(line, Field::Operand);
        let arguments = scan::between_commas(text).map(|range| &text[range]);
        let members: Vec<_> = arguments.filter(|each| scan::keyword(each).is_none()).collect();
        self.keep_value(&format!("({})", members.join(",")))
    }

    pub(super) fn fresh_label(&mut self) -> Outcome<Span> {
        let start = self.record.text.len();
        self.syntax.write_unique(self.fresh_labels, &mut self.record.text);
        self.fresh_labels += 1;
        self.finish_text(start)
    }

    fn place_arguments(&mut self, line: &Line, called: u32, first: usize) -> Outcome<()> {
        let (record, syntax) = (&mut self.record, self.syntax);
        let called_macro = &record.macros[called as usize];
        let signature = &self.signatures[called as usize];
        let (count, has_keywords) = (signature.arity, self.profile.has_keyword_arguments);
        // After a macro with no parameters, the rest of the line is a remark.
        if count == 0 && self.profile.blank_starts_remark {
            return Ok(());
        }
        let (text, operand) = (&record.text, line.text.part(line.fields.get(Field::Operand)));
        let (mut position, mut given) = (0, 0);
        let (list, slots) = (&text[operand.range()], &mut record.arguments[first..first + count]);
        let has_keywords = has_keywords && list.bytes().any(|byte| byte == b'=');
        let is_spaced = signature.is_spaced;
        let argument_end = |text: &str, at| {
            let comma = syntax.argument_end(text, at);
            if is_spaced { scan::next_gap(&text[..comma], at) } else { comma }
        };
        for range in scan::parts(list, argument_end) {
            let whole = operand.part(range);
            let keyword = has_keywords.then(|| scan::keyword(&text[whole.range()])).flatten();
            let (index, value, passed) = if let Some((name, value)) = keyword {
                let name = bare(&text[whole.part(name).range()]);
                let index = self.names.find(name).and_then(|name| signature.parameters.get(&name));
                let index = index.map(|index| usize::from(*index)).filter(|index| *index < count);
                let index =
                    index.ok_or_else(|| unknown_keyword(text, called_macro, called, name))?;
                (index, whole.part(value), Passed::ByKeyword)
            } else {
                position += 1;
                if whole.is_empty() {
                    continue;
                }
                given = position;
                (position - 1, whole, Passed::ByPosition)
            };
            let Some(slot) = slots.get_mut(index) else {
                continue;
            };
            if matches!(slot.passed, Passed::ByPosition | Passed::ByKeyword) {
                return Err(given_twice(&text[called_macro.parameters[index].name.range()]));
            }
            *slot = Argument { value, given: value, passed };
        }
        if given > count && !signature.reads_operands {
            let mut complaint = too_many(&text[called_macro.name.range()], count, given);
            if given == count + 1 && !line.fields.has(Field::Label) {
                complaint.hint = advice_on_label(text, called_macro, list).or(complaint.hint);
            }
            self.signatures[called as usize].was_given_surplus = true;
            self.warn(complaint);
        }
        Ok(())
    }

    #[inline(never)]
    fn apply_modes(&mut self, called: u32, first: usize) -> Outcome<()> {
        for slot in first..self.record.arguments.len() {
            let parameter = &self.record.macros[called as usize].parameters[slot - first];
            let argument = self.record.arguments[slot];
            self.record.arguments[slot] = match (argument.passed, parameter.mode) {
                (Passed::ByPosition, mode) => {
                    Argument { value: self.value_of_argument(argument.given, mode)?, ..argument }
                }
                (_, Mode::Fresh | Mode::FreshIfOmitted) => {
                    Argument { value: self.fresh_label()?, passed: Passed::Generated, ..argument }
                }
                (_, Mode::Required) => {
                    let name = clipped(self.record.text(parameter.name));
                    return Err(Complaint::new(format!(
                        "This call omits {name}, which is required."
                    ))
                    .kind(DiagnosticKind::OmittedArgument)
                    .hint("Pass a value for it."));
                }
                _ => argument,
            };
        }
        Ok(())
    }
}

#[cold]
fn given_twice(parameter: &str) -> Box<Complaint> {
    Complaint::new(format!("This call gives {} a value twice.", clipped(parameter)))
        .hint("Pass each argument once, either by position or by keyword.")
        .at(Field::Operand)
}

#[cold]
fn too_many(name: &str, count: usize, given: usize) -> Box<Complaint> {
    let (name, takes) = (clipped(name), counted(count, "argument"));
    Complaint::new(format!("{name} takes {takes}, but this call gives {given}."))
        .hint("The rest are ignored. To pass a list as one argument, put it in brackets.")
        .causality(Causality::Symptom)
        .at(Field::Operand)
}

/// A prototype shows its label parameter first, so a caller may take it for the first argument.
#[cold]
fn advice_on_label(text: &str, called: &Macro, operand: &str) -> Option<String> {
    let parameter = called.parameters.iter().find(|each| each.mode == Mode::Label)?;
    let (first, rest) = operand.split_once(',').filter(|(first, _)| scan::is_name(first.trim()))?;
    let call = format!("{} {} {}", first.trim(), &text[called.name.range()], rest.trim());
    Some(format!(
        "The last is ignored. {} takes the call's label, which goes before the macro's name: {}.",
        clipped(&text[parameter.name.range()]),
        clipped(&call)
    ))
}

#[cold]
fn unknown_keyword(text: &str, called: &Macro, row: u32, keyword: &str) -> Box<Complaint> {
    let parameters = called.parameters.iter().take(called.arity().min(30));
    let names: Vec<_> = parameters.map(|parameter| bare(&text[parameter.name.range()])).collect();
    let name = clipped(&text[called.name.range()]);
    Complaint::new(format!("{name} has no parameter named {}.", clipped(keyword)))
        .hint(format!("Its parameters are {}.", clipped(&names.join(", "))))
        .unknown(NameKind::Keyword(row), keyword)
        .at(Field::Operand)
}
