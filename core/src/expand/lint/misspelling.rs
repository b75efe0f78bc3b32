//! Finds misspelt directives and calls, which would otherwise pass for instructions.
//! Every line of the source must have been split.

use super::closing::foreign_closing_words;
use super::nesting::{misspelt_directive, unknown_operation, wrong_closing};
use super::readings::Advice;
use crate::diagnostic::{DiagnosticId, Fix, Severity};
use crate::expand::complaint::{Causality, Complaint, Finding};
use crate::expand::directive::Directive;
use crate::expand::line::{At, Field, Site};
use crate::expand::names::Names;
use crate::expand::record::Expansion;
use crate::expand::source::{Prepared, Source};
use crate::expand::spelling::{best, distance, is_swapped, offer};
use crate::expand::syntax::{Destination, Profile};
use crate::text::clipped;
use rustc_hash::{FxHashMap, FxHashSet};

/// The searches are spared for programs larger than students write.
pub const MOST_LINES_REVIEWED: usize = 2_000;
const MOST_MACROS: usize = 100;

/// How many lines have each operation, in upper case.
type Operations = FxHashMap<String, usize>;

/// An operation that was probably meant as a directive or a call.
pub struct Misspelling {
    word: String,
    line: u32,
    advice: Advice,
}

/// The one wrong word that has made the program read in another notation, or nest wrongly.
pub fn misreading(
    record: &Expansion,
    names: &Names,
    runs_cleanly: fn(Prepared) -> bool,
) -> Vec<Finding> {
    let wrong_nesting =
        || misspelt_directive(record, names).or_else(|| Some(vec![wrong_closing(record, names)?]));
    foreign_closing_words(record, names, runs_cleanly)
        .or_else(|| record.diagnostics.has_errors().then(wrong_nesting)?)
        .unwrap_or_default()
}

/// One for each word, top to bottom.
pub fn misspellings(record: &Expansion, source: &Source, names: &Names) -> Vec<Misspelling> {
    let mut operations = Operations::default();
    for each in record.source_lines.iter().filter(|each| !each.is_prototype) {
        let word = record.field(&each.line, Field::Operation);
        *operations.entry(word.to_uppercase()).or_default() += 1;
    }
    let mut told = FxHashSet::default();
    let found = record.source_lines_of(None).filter_map(|index| {
        let word =
            Some(record.source_field(index, Field::Operation)).filter(|it| !told.contains(it))?;
        let (line, advice) = misspelt_prototype(record, source, names, word, &operations)
            .or_else(|| Some((index, misspelt_operation(record, names, index)?)))?;
        told.insert(word);
        Some(Misspelling { word: word.to_owned(), line, advice })
    });
    found.collect()
}

impl Misspelling {
    /// None if there is a message about the word already, as from an assembler.
    pub fn finding(&self, record: &Expansion) -> Option<Finding> {
        self.message_row(record).is_none().then(|| {
            let message = format!(
                "{} is not a directive or a macro, so it is taken for an instruction.",
                clipped(&self.word)
            );
            let complaint =
                Complaint::new(message).at(Field::Operation).causality(Causality::LateCause);
            // Its symptoms may be errors, and only an error can stand in for those.
            let is_error = record.diagnostics.has_errors();
            let severity = if is_error { Severity::Error } else { Severity::Warning };
            Finding { severity, site: Site::source(self.line), complaint }
        })
    }

    /// With the message that it belongs to.
    pub fn into_advice(self, record: &Expansion) -> Option<(DiagnosticId, Advice)> {
        Some((self.message_row(record)?, self.advice))
    }

    fn message_row(&self, record: &Expansion) -> Option<DiagnosticId> {
        let span = record.source_lines[self.line as usize].span_of(Some(Field::Operation));
        record.diagnostics.about(span)
    }
}

/// Where several lines call `SWAP` and none calls the `SAWP` that is defined, the definition is
/// wrong. Gives the line of the first call.
fn misspelt_prototype(
    record: &Expansion,
    source: &Source,
    names: &Names,
    word: &str,
    operations: &Operations,
) -> Option<(u32, Advice)> {
    let lines_with = |word: &str| operations.get(&word.to_uppercase()).copied().unwrap_or(0);
    let id = names
        .find(word)
        .filter(|id| names[*id].built_in.is_none() && names[*id].defined.is_none())?;
    let call = record.first_plain_use(id).filter(|_| lines_with(word) > 1)?;
    // Where the instructions are not all known, a word that is merely near may well be one.
    let is_near = |name| match record.profile().has_sic_instructions {
        true => distance(word, name).is_some(),
        false => is_swapped(word, name),
    };
    let mut near = record.macros.iter().take(MOST_MACROS).filter_map(|each| {
        let line = record.source_line_of(At::Definition(each.lines.start));
        let name = record.text(each.name);
        (lines_with(name) == 0 && is_near(name)).then_some((name, line))
    });
    let first = near.next()?;
    let (name, line) = near.all(|other| other == first).then_some(first)?;
    let mentions = source.mentions(record);
    let mention = mentions.anywhere(name).find(|each| each.line == line);
    let (old, new, line) = (clipped(name), clipped(word), line + 1);
    let fix = mentions.respell(mention.as_slice(), word, format!("Write {new} on line {line}"));
    let hint = format!("Is the {old} on line {line}, which nothing calls, a misspelt {new}?");
    Some((record.source_line_of(call.at), Advice { hint, fixes: fix.into_iter().collect() }))
}

/// The instructions of other machines are not all known, so only a very close word counts.
fn misspelt_operation(record: &Expansion, names: &Names, index: u32) -> Option<Advice> {
    let (source_line, profile) = (&record.source_lines[index as usize], record.profile());
    let word = unknown_operation(record, names, &source_line.line)?;
    let sets = record.source_field(index, Field::Label).starts_with('&');
    let directives = profile.directives.iter();
    let directives = directives.filter(|(_, each)| sets || !matches!(each, Directive::Set(_)));
    // The SIC/XE assembler knows every operation, so it finds a misspelt call itself.
    let macros = record.macros.iter().take(MOST_MACROS);
    let macros = macros.filter(|_| profile.destination != Destination::Sic);
    let macros = macros.map(|each| record.text(each.name));
    let mut known = directives.map(|(known, _)| *known).chain(macros);
    let meant = known.find(|known| is_swapped(word, known));
    let meant = meant.or_else(|| misspelt_set(profile, word).filter(|_| sets))?;
    let span = source_line.span_of(Some(Field::Operation));
    let fix = Fix::replacing(record.source(), span, word, meant);
    Some(Advice { hint: offer(&[meant]), fixes: fix.into_iter().collect() })
}

/// After a label with `&`, a word such as `SETT` or `SETS` is hardly an instruction.
fn misspelt_set(profile: &Profile, word: &str) -> Option<&'static str> {
    let near = profile.directives.iter().filter_map(|&(known, directive)| {
        let is_longer = word.to_ascii_uppercase().starts_with(known);
        let is_set = matches!(directive, Directive::Set(_));
        Some((distance(word, known).filter(|_| is_set && is_longer)?, known))
    });
    match best(near)[..] {
        [only] => Some(only),
        _ => None,
    }
}
