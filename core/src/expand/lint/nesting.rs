//! Finds the word that spoils the nesting of definitions and blocks, and what it should be.

use crate::expand::complaint::{Complaint, Finding};
use crate::expand::directive::Directive;
use crate::expand::line::{Field, Line, Site};
use crate::expand::names::Names;
use crate::expand::record::Expansion;
use crate::expand::spelling::{best, distance, offer};
use crate::expand::syntax::Profile;
use crate::text::clipped;
use rustc_hash::FxHashSet;

/// What other macro processors close a definition or a block with.
const FOREIGN_CLOSINGS: &str =
    "MEND ENDM ENDMAC ENDMACRO .ENDM ENDIF ENDC FI ENDW ENDWHILE WEND ENDLOOP ENDR ENDREPT ENDFOR";

/// How many different unknown words are tried.
const MOST_TRIED: usize = 50;

/// An unknown word, such as `MNED`, with which the program would nest rightly if it were a
/// directive. One error for each line that has it, and none unless exactly one word can be blamed.
pub fn misspelt_directive(record: &Expansion, names: &Names) -> Option<Vec<Finding>> {
    let (profile, directives) = (record.profile(), directives(record, names));
    if nests(&directives) {
        return None;
    }
    let suspects: Vec<_> = (0..)
        .zip(&record.source_lines)
        .flat_map(|(index, each)| {
            suspects(record, names, &each.line).map(move |(field, word)| (index, field, word))
        })
        .collect();
    let places_of =
        |word| suspects.iter().filter(move |(.., other)| other.eq_ignore_ascii_case(word));
    let mut tried = FxHashSet::default();
    let words = suspects.iter().map(|(.., word)| *word);
    let words = words.filter(|word| tried.insert(word.to_uppercase()));
    let words = words.filter(|word| resembled(profile, word).next().is_some());
    let mut found = words.take(MOST_TRIED).filter_map(|word| {
        let meant = best(resembled(profile, word).filter_map(|(rank, known, directive)| {
            let mut mended = directives.clone();
            places_of(word).for_each(|(line, ..)| mended[*line as usize] = Some(directive));
            nests(&mended).then_some((rank, known))
        }));
        (!meant.is_empty()).then_some((word, meant))
    });
    let (word, meant) = found.next().filter(|_| found.next().is_none())?;
    let findings = places_of(word).map(|&(line, field, as_written)| {
        let message = format!("{} is not a directive, but one is missing here.", clipped(word));
        let mut complaint = Complaint::new(message).hint(offer(&meant)).at(field);
        if let [only] = meant[..] {
            complaint = complaint.mend(as_written, only);
        }
        Finding::error(Site::source(line), complaint)
    });
    Some(findings.collect())
}

/// A closing word of the notation that does not suit what it closes, such as `ENDW` after `IF`.
/// None unless the right word there is all that the nesting lacks.
pub fn wrong_closing(record: &Expansion, names: &Names) -> Option<Finding> {
    let mut directives = directives(record, names);
    let Nesting::Mismatched { opened, closed } = nesting(&directives) else { return None };
    let meant = record.profile().closing_word(directives[opened]?);
    directives[closed] = record.profile().directive(meant);
    let [opening, closing] =
        [opened, closed].map(|at| record.source_field(at as u32, Field::Operation));
    let opened = opened + 1;
    let complaint =
        Complaint::new(format!("{closing} cannot close the {opening} on line {opened}."))
            .hint(format!(
                "Write {meant} here, unless it is line {opened} that has the wrong word."
            ))
            .mend(closing, meant)
            .at(Field::Operation);
    nests(&directives).then(|| Finding::error(Site::source(closed as u32), complaint))
}

/// A line's operation, unless it is a known word or is made by substitution.
pub fn unknown_operation<'a>(record: &'a Expansion, names: &Names, line: &Line) -> Option<&'a str> {
    let word = record.field(line, Field::Operation);
    (!word.is_empty() && !word.contains('&') && names.takes(word).is_none()).then_some(word)
}

/// That of each source line, where it has one.
fn directives(record: &Expansion, names: &Names) -> Vec<Option<Directive>> {
    let lines = record.source_lines.iter();
    lines.map(|each| names.directive(record.field(&each.line, Field::Operation))).collect()
}

/// Without its directive a line may have been split wrongly, so any field may hold the word:
/// `MNED` alone may be a label, and the `MARCO` of `SUM MARCO &A` an operand.
fn suspects<'a>(
    record: &'a Expansion,
    names: &'a Names,
    line: &'a Line,
) -> impl Iterator<Item = (Field, &'a str)> {
    let fields: &[Field] = match unknown_operation(record, names, line) {
        Some(_) => &[Field::Operation, Field::Operand],
        None if line.fields.has(Field::Operation) => &[],
        None => &[Field::Label],
    };
    fields.iter().filter_map(move |field| {
        let word = record.field(line, *field).split_whitespace().next()?;
        let is_known = word.eq_ignore_ascii_case("END") || names.takes(word).is_some();
        (!is_known).then_some((*field, word))
    })
}

/// The directives that open or close something and that the word may stand for, with a rank.
fn resembled(
    profile: &Profile,
    word: &str,
) -> impl Iterator<Item = (usize, &'static str, Directive)> {
    let is_foreign = FOREIGN_CLOSINGS.split(' ').any(|each| each.eq_ignore_ascii_case(word));
    let initial = |word: &str| word.bytes().next().map(|letter| letter.to_ascii_uppercase());
    profile.directives.iter().filter_map(move |&(known, directive)| {
        let rank = match is_foreign {
            // IBM's ENDM can close a definition too, but MEND is the usual word.
            true => closes(directive).then_some(usize::from(directive == Directive::End)),
            false if word.len() < 3 || !opens(directive) && !closes(directive) => None,
            false => distance(word, known).filter(|it| *it == 1 || initial(word) == initial(known)),
        };
        Some((rank?, known, directive))
    })
}

fn opens(directive: Directive) -> bool {
    directive.opens_loop() || matches!(directive, Directive::Macro | Directive::If)
}

fn closes(directive: Directive) -> bool {
    directive.closes_loop() || matches!(directive, Directive::EndMacro | Directive::EndIf)
}

/// Whether each opening has a closing of its own kind, in the right order.
pub fn nests(directives: &[Option<Directive>]) -> bool {
    matches!(nesting(directives), Nesting::Sound)
}

/// The first fault, if there is one.
enum Nesting {
    Sound,
    /// The lines of an opening, and of a closing of another kind.
    Mismatched {
        opened: usize,
        closed: usize,
    },
    Unbalanced,
}

fn nesting(directives: &[Option<Directive>]) -> Nesting {
    let mut open = Vec::new();
    for (line, directive) in directives.iter().enumerate() {
        let Some(directive) = *directive else { continue };
        if opens(directive) {
            open.push((line, directive));
        } else if closes(directive) {
            let Some((opened, opening)) = open.pop() else { return Nesting::Unbalanced };
            let fits = match opening {
                Directive::Macro => matches!(directive, Directive::EndMacro | Directive::End),
                Directive::If => directive == Directive::EndIf,
                _ => directive.closes_loop(),
            };
            if !fits {
                return Nesting::Mismatched { opened, closed: line };
            }
        }
    }
    if open.is_empty() { Nesting::Sound } else { Nesting::Unbalanced }
}
