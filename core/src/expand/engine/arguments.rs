//! Fills ARGTAB from a call's label and operand.

use super::definitions::Definitions;
use crate::expand::complaint::{Complaint, NameKind, Outcome};
use crate::expand::ids::{ArgumentId, MacroId};
use crate::expand::line::{Field, Line};
use crate::expand::record::{Argument, Expansion, Macro, Passed};
use crate::expand::syntax::Mode;
use crate::expand::syntax::scan::{self, bare};
use crate::id::IdRange;
use crate::text::{Span, clipped};

/// Appends one argument for each of the macro's parameters, as if the call had no operand.
pub fn add_defaults(record: &mut Expansion, call: &Line, called: MacroId) {
    let label = call.span(Field::Label);
    let parameters = &record.macros[called].parameters;
    record.arguments.extend(parameters.iter().map(|parameter| {
        let (value, given, passed) = match (parameter.mode, parameter.default) {
            (Mode::Label, _) if !label.is_empty() => (label, label, Passed::AsLabel),
            (_, Some(value)) => (value, Span::default(), Passed::ByDefault),
            _ => (Span::default(), Span::default(), Passed::Omitted),
        };
        Argument { value, given, passed }
    }));
}

/// Puts what the operand gives in the arguments from `first` on. Returns the position of the last
/// that it gives by position, which may be more than the macro takes.
pub fn place(
    record: &mut Expansion,
    definitions: &Definitions,
    call: &Line,
    called: MacroId,
    first: ArgumentId,
) -> Outcome<usize> {
    let (syntax, profile) = (record.syntax(), record.profile());
    let (entry, signature) = (&record.macros[called], definitions.signature(called));
    // After a macro with no parameters, the rest of the line is a remark.
    if signature.arity == 0 && profile.blank_starts_remark {
        return Ok(0);
    }
    let (text, operand) = (&record.text, call.span(Field::Operand));
    let list = &text[operand.range()];
    let slots = &mut record.arguments[IdRange::new(first, first + signature.arity as u32)];
    let has_keywords = profile.has_keyword_arguments && list.bytes().any(|byte| byte == b'=');
    let argument_end = |text: &str, at| {
        let comma = syntax.argument_end(text, at);
        if signature.is_spaced { scan::next_gap(&text[..comma], at) } else { comma }
    };
    let (mut position, mut given) = (0, 0);
    for range in scan::parts(list, argument_end) {
        let whole = operand.part(range);
        let keyword = has_keywords.then(|| scan::keyword(&text[whole.range()])).flatten();
        let (index, value, passed) = if let Some((name, value)) = keyword {
            let name = bare(&text[whole.part(name).range()]);
            let index = definitions.names().find(name).and_then(|id| signature.parameters.get(&id));
            let index = index.map(|index| usize::from(*index)).filter(|index| *index < slots.len());
            let index = index.ok_or_else(|| unknown_keyword(text, entry, called, name))?;
            (index, whole.part(value), Passed::ByKeyword)
        } else {
            position += 1;
            if whole.is_empty() {
                continue;
            }
            given = position;
            (position - 1, whole, Passed::ByPosition)
        };
        let Some(slot) = slots.get_mut(index) else { continue };
        if matches!(slot.passed, Passed::ByPosition | Passed::ByKeyword) {
            return Err(given_twice(&text[entry.parameters[index].name.range()]));
        }
        *slot = Argument { value, given: value, passed };
    }
    Ok(given)
}

/// The arguments of a call that have no keyword, as one list: `(A,B)` of `M A,B,SIZE=4`.
pub fn as_list(record: &mut Expansion, call: &Line) -> Span {
    let text = record.field(call, Field::Operand);
    let arguments = scan::between_commas(text).map(|range| &text[range]);
    let members: Vec<_> = arguments.filter(|each| scan::keyword(each).is_none()).collect();
    record.keep_text(&format!("({})", members.join(",")))
}

fn given_twice(parameter: &str) -> Box<Complaint> {
    Complaint::new(format!("This call gives {} a value twice.", clipped(parameter)))
        .hint("Pass each argument once, either by position or by keyword.")
        .at(Field::Operand)
}

fn unknown_keyword(text: &str, called: &Macro, row: MacroId, keyword: &str) -> Box<Complaint> {
    let parameters = called.parameters.iter().take(called.arity().min(30));
    let names: Vec<_> = parameters.map(|parameter| bare(&text[parameter.name.range()])).collect();
    let name = clipped(&text[called.name.range()]);
    Complaint::new(format!("{name} has no parameter named {}.", clipped(keyword)))
        .hint(format!("Its parameters are {}.", clipped(&names.join(", "))))
        .unknown(NameKind::Keyword(row), keyword)
        .at(Field::Operand)
}
