//! What a line of a loop could read and change, if it were carried out. Every doubt is settled
//! towards "could", so that a loop is never called endless when it is not.

use crate::expand::directive::Directive;
use crate::expand::host::Host;
use crate::expand::line::{Field, Line, Mark, Origin};
use crate::expand::names::{NameId, Names};
use crate::expand::options::Algorithm;
use crate::expand::record::Expansion;
use crate::expand::syntax::Piece;
use crate::expand::syntax::scan::bare;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A macro-time variable, and how it is written.
    Variable(NameId, String),
    /// A word that may be a symbol of the assembler.
    Symbol(String),
    /// A symbol whose name is made by substitution.
    SomeSymbol,
    /// What differs from turn to turn, such as the location counter, or is not followed.
    Unknown,
}

/// A line of a loop, with its arguments substituted if it reads no variable.
pub struct LoopLine {
    pub line: Line,
    pub directive: Option<Directive>,
    pub is_call: bool,
    pub is_in_macro: bool,
    pub variables: VariablesRead,
    /// The variables that it sets or declares.
    pub assigned: Vec<Subject>,
}

pub struct VariablesRead {
    subjects: Vec<Subject>,
    /// Whether the label is known without their values.
    is_label_plain: bool,
}

#[derive(Default)]
pub struct Influence {
    pub(super) reads: Vec<Subject>,
    pub(super) sets: Vec<Subject>,
    /// It decides which other lines are carried out.
    pub(super) steers: bool,
    /// It may leave the loop.
    pub(super) leaves: bool,
    pub(super) calls: bool,
}

impl Subject {
    pub(super) fn may_be(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Variable(one, _), Self::Variable(other, _)) => one == other,
            (Self::Symbol(one), Self::Symbol(other)) => one.to_uppercase() == other.to_uppercase(),
            (Self::Symbol(_) | Self::SomeSymbol, Self::Symbol(_) | Self::SomeSymbol) => true,
            _ => false,
        }
    }
}

/// None if the line has variables and substitution makes its operation, which could be anything.
pub fn variables_read(
    record: &Expansion,
    names: &Names,
    line: &Line,
    pieces: &[Piece],
) -> Option<VariablesRead> {
    let marks = pieces.iter().filter_map(Piece::mark);
    let marks: Vec<Mark> = marks.filter(|mark| mark.origin == Origin::Variable).collect();
    let [label, operation, ..] = Field::ALL.map(|field| line.fields.get(field));
    if !marks.is_empty() && pieces.iter().any(|piece| operation.contains(&piece.range().start)) {
        return None;
    }
    let subjects = marks.iter().map(|mark| {
        let written = record.text(line.text.part(mark.range()));
        let name = names.find(bare(written));
        name.map_or(Subject::Unknown, |name| Subject::Variable(name, written.to_owned()))
    });
    let is_label_plain = marks
        .first()
        .is_none_or(|first| first.range().start >= label.end && pieces.len() == marks.len());
    Some(VariablesRead { subjects: subjects.collect(), is_label_plain })
}

impl VariablesRead {
    pub fn is_empty(&self) -> bool {
        self.subjects.is_empty()
    }
}

impl Influence {
    /// None if the line could do anything at all.
    pub fn of(record: &Expansion, host: Option<&dyn Host>, tried: LoopLine) -> Option<Self> {
        use Directive::*;
        let LoopLine { line, variables, assigned, .. } = tried;
        let operand = record.field(&line, Field::Operand);
        let symbols = host.map(|host| symbols_read(host, operand, !variables.is_empty()));
        let mut influence = Self { reads: variables.subjects, sets: assigned, ..Self::default() };
        influence.reads.extend(symbols.into_iter().flatten());
        if tried.is_call {
            // With one flag, an inner call ends its caller.
            let leaves = record.options.algorithm == Algorithm::Flag && tried.is_in_macro;
            return Some(Self { calls: true, leaves, ..influence });
        }
        match tried.directive {
            Some(Set(_)) => return Some(influence),
            Some(Local(_) | Global(_) | FreshLabels) => influence.reads.push(Subject::Unknown),
            Some(Each | EachCharacter) if !record.profile().marks_names => {
                // With no `&` to mark it, its variable can stand for any name in the lines below.
                (influence.steers, influence.reads) = (true, vec![Subject::Unknown]);
                influence.sets.push(Subject::SomeSymbol);
            }
            Some(Exit | Break | Jump | JumpIf) => {
                (influence.leaves, influence.steers) = (true, true)
            }
            Some(If | ElseIf | While | Until | Repeat | Each | EachCharacter) => {
                influence.steers = true;
            }
            Some(Else | EndIf | Loop | EndLoop | End | JumpLimit | Nothing | Report | List(_))
            | None => {}
            // Such as a definition, which changes what other lines mean.
            Some(_) => return None,
        }
        if host.is_some() && line.fields.has(Field::Label) {
            let label = record.field(&line, Field::Label).trim_end_matches(':');
            influence.sets.push(match variables.is_label_plain {
                true => Subject::Symbol(label.to_owned()),
                false => Subject::SomeSymbol,
            });
            // Any other label gets the location counter.
            if record.field(&line, Field::Operation) != "=" {
                influence.reads.push(Subject::Unknown);
            }
        }
        Some(influence)
    }
}

fn symbols_read(host: &dyn Host, operand: &str, has_variables: bool) -> Vec<Subject> {
    let reads_location = host.location().is_some() && operand.contains(['.', '*']);
    // Jones's FWD(X) turns true once any line has used X.
    if reads_location || operand.to_ascii_uppercase().contains("FWD") {
        return vec![Subject::Unknown];
    }
    if has_variables {
        return vec![Subject::SomeSymbol];
    }
    let words = operand.split(|letter: char| !letter.is_alphanumeric() && !"_$@?".contains(letter));
    words
        .filter(|word| word.starts_with(|letter: char| !letter.is_ascii_digit()))
        .map(|word| Subject::Symbol(word.to_owned()))
        .collect()
}
