//! Lines of the source that split into fields, but hardly into those that were meant.

use super::damage::{damage, may_be_damaged};
use crate::character::describe;
use crate::diagnostic::{Diagnostic, Place};
use crate::expand::complaint::{Complaint, Finding};
use crate::expand::limits;
use crate::expand::line::{Field, Line, Site};
use crate::expand::names::Names;
use crate::expand::record::Expansion;
use crate::expand::source::{LookAlikes, Source};
use crate::expand::syntax::Alphabet;
use crate::isa::{self, Form};
use crate::text::{clipped, counted, grouped};

/// For a line that has just been read. A loop reads it again, but the fault is told only once.
pub fn doubtful_line(
    record: &Expansion,
    source: &Source,
    names: &Names,
    index: u32,
    line: &Line,
) -> Option<Finding> {
    let (source_line, alphabet) = (&record.source_lines[index as usize], source.alphabet(index));
    if source_line.line.text.len() > limits::LINE_BYTES {
        let size = grouped(source_line.line.text.len() as u64);
        let message = format!("This line has {size} bytes, which is past the limit of 64 KiB.");
        let complaint = Complaint::new(message).hint("Break it into shorter lines.");
        return Some(Finding::error(Site::source(index), complaint));
    }
    let mut complaint = None;
    if may_be_missplit(record, line, alphabet) {
        complaint = missplit(record, source, names, source_line.is_prototype, line);
    }
    if complaint.is_none() && may_be_damaged(alphabet) {
        let code = record.text(line.text.part(0..line.fields.code_end()));
        complaint = damage(code, record.text(source_line.typed), alphabet);
    }
    let complaint = complaint?;
    let span = source_line.span_of(complaint.field);
    let is_twin = |told: &Diagnostic| told.place.span == span && told.message == complaint.message;
    (!record.diagnostics.iter().any(is_twin))
        .then(|| Finding::warning(Site::source(index), complaint))
}

/// A feature of the real assembler that is not read here, at the first line that uses it.
pub fn unread_feature(
    record: &Expansion,
    index: u32,
    line: &Line,
    is_call: bool,
) -> Option<Finding> {
    // A call is the usual line, and has no such feature unless it is continued in column 72.
    const SHORT: usize = 70;
    if is_call && line.text.len() <= SHORT {
        return None;
    }
    let (severity, complaint) =
        record.syntax().unread_feature(record.text(line.text), line.fields)?;
    let is_new = record.diagnostics.iter().all(|told| told.message != complaint.message);
    is_new.then_some(Finding { severity, site: Site::source(index), complaint })
}

pub fn look_alikes(LookAlikes { first, span, count }: LookAlikes) -> Diagnostic {
    let others = match count - 1 {
        0 => String::new(),
        others => format!(" The same goes for {}.", counted(others, "other letter")),
    };
    let message = format!(
        "This is {}, and is read as the Latin letter that it looks like.{others}",
        describe(first)
    );
    Diagnostic::warning(Place { span, calls: Vec::new() }, message)
        .hint("Other tools will not read it so. Type it again with a Latin keyboard.")
}

/// A quick test that spares most lines the full one.
fn may_be_missplit(record: &Expansion, line: &Line, alphabet: Alphabet) -> bool {
    has_close_letter(line)
        || alphabet.has_any(const { Alphabet::of("&*-~=") })
        || alphabet.may_spell(const { Alphabet::of("MACRO") })
        || line.fields.get(Field::Label).len() == 1
        || record.field(line, Field::Operation).bytes().any(|byte| byte == b',')
}

/// Whether the remark is one character, a blank away from the operand, like the X of `LDA BUF X`.
fn has_close_letter(line: &Line) -> bool {
    let remark = line.fields.get(Field::Remark);
    remark.len() == 1 && remark.start == line.fields.get(Field::Operand).end + 1
}

fn missplit(
    record: &Expansion,
    source: &Source,
    names: &Names,
    is_prototype: bool,
    line: &Line,
) -> Option<Box<Complaint>> {
    let [label, operation, operand, remark] = Field::ALL.map(|field| record.field(line, field));
    let is_macro = |word| names.get(word).is_some_and(|name| name.as_macro.is_some());
    let (profile, says_macro) = (record.profile(), operation.eq_ignore_ascii_case("MACRO"));
    let complaint = if profile.assigns_with_equals && operation == "=" {
        let name = label.strip_suffix(':')?.trim_end();
        Complaint::new(format!(
            "The colon is ignored: = gives {} a value, so it is no label.",
            clipped(name)
        ))
        .hint("Remove the colon. For a label, put it on a line of its own.")
        .mend(label, name)
        .at(Field::Label)
    } else if !profile.blank_starts_remark {
        // The slips below come of fields that only blanks divide.
        return None;
    } else if operand.ends_with('&') && !operand.ends_with("&&") {
        Complaint::new("This & has no name straight after it.")
            .hint("Remove the blank between & and the name.")
            .at(Field::Operand)
    } else if has_close_letter(line) && remark.eq_ignore_ascii_case("X") && takes_address(operation)
    {
        let is_plain = !operand.contains([',', '#', '@', '=']);
        is_plain
            .then(|| Complaint::new("X is read as a remark, so the address is not indexed."))?
            .hint(format!("Indexing needs a comma: {},X.", clipped(operand)))
            .mend(format!("{operand} {remark}"), format!("{operand},{remark}"))
            .at(Field::Remark)
    } else if says_macro && is_prototype {
        Complaint::new("The line above already says MACRO, so this macro is named MACRO.")
            .hint("Keep only one of the two.")
            .at(Field::Operation)
    } else if says_macro && label.is_empty() && starts_with_parameters(operand) {
        Complaint::new("This definition has parameters, but no name before them.")
            .hint(format!("A definition starts like this: {}.", profile.sample_header))
            .at(Field::Operand)
    } else if source.uses_macros()
        && !label.is_empty()
        && label.chars().all(|letter| "*-~".contains(letter))
    {
        Complaint::new(format!("{} is read as a label.", clipped(label)))
            .hint(format!(
                "Delete it if it marks an empty field. A comment starts with “{}”.",
                profile.comment_mark
            ))
            .at(Field::Label)
    } else if source.uses_macros() && (label == "," || label.is_empty() && operation == ",") {
        Complaint::new("This line starts with a comma, so it is no statement.").hint(format!(
            "Join it to the line above. If it is a comment, start it with “{}”.",
            profile.comment_mark
        ))
    } else {
        let (name, _) = operation.split_once(',').filter(|(name, _)| is_macro(name))?;
        Complaint::new(format!("A comma follows {}, so this line is no call.", clipped(name)))
            .hint("Put a blank between the macro's name and its arguments.")
            .mend(format!("{name},"), format!("{name} "))
            .at(Field::Operation)
    };
    Some(complaint)
}

fn takes_address(operation: &str) -> bool {
    let mnemonic = operation.trim_start_matches('+');
    let mut instructions = isa::INSTRUCTIONS.iter();
    instructions
        .any(|each| each.form == Form::Memory && each.mnemonic.eq_ignore_ascii_case(mnemonic))
}

fn starts_with_parameters(operand: &str) -> bool {
    operand.starts_with('&') && operand.split(' ').next().is_some_and(|word| word.contains(','))
}
