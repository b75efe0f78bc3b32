//! Finds the word that spoils the nesting of definitions and blocks, and what it should be.

use super::Expander;
use crate::expand::spelling::{best, distance};
use crate::expand::syntax::Directive;
use crate::expand::{Field, Line};
use rustc_hash::FxHashSet;

/// What other macro processors close a definition or a block with.
const FOREIGN_CLOSINGS: &str =
    "MEND ENDM ENDMAC ENDMACRO .ENDM ENDIF ENDC FI ENDW ENDWHILE WEND ENDLOOP ENDR ENDREPT ENDFOR";

/// How many different unknown words are tried.
const MOST_TRIED: usize = 50;

/// A word that would make the program nest rightly, if it were a directive.
pub struct Intruder {
    pub word: String,
    /// Its lines, and its field in each.
    pub places: Vec<(u32, Field)>,
    /// The directives that would do equally well.
    pub meant: Vec<&'static str>,
}

/// A closing word of the notation that does not suit what it closes, such as `ENDW` after `IF`.
pub struct WrongClosing {
    pub opened: usize,
    pub line: usize,
    pub meant: &'static str,
}

impl Expander {
    /// None unless exactly one word can be blamed. Every line must have been split.
    pub(super) fn intruder(&self) -> Option<Intruder> {
        let lines = || self.record.source_lines.iter().map(|each| &each.line);
        let directives = self.directives();
        if nests(&directives) {
            return None;
        }
        let suspects: Vec<_> = (0..)
            .zip(lines())
            .flat_map(|(index, line)| {
                self.suspects(line).map(move |(field, word)| (index, field, word))
            })
            .collect();
        let mut tried = FxHashSet::default();
        let words = suspects.iter().map(|(.., word)| *word);
        let words = words.filter(|word| tried.insert(word.to_uppercase()));
        let words = words.filter(|word| self.resembled(word).next().is_some());
        let mut found = words.take(MOST_TRIED).filter_map(|word| {
            let same = suspects.iter().filter(|(.., other)| other.eq_ignore_ascii_case(word));
            let places: Vec<_> = same.map(|(line, field, _)| (*line, *field)).collect();
            let meant = best(self.resembled(word).filter_map(|(rank, known, directive)| {
                let mut mended = directives.clone();
                places.iter().for_each(|(line, _)| mended[*line as usize] = Some(directive));
                nests(&mended).then_some((rank, known))
            }));
            (!meant.is_empty()).then(|| Intruder { word: word.to_owned(), places, meant })
        });
        found.next().filter(|_| found.next().is_none())
    }

    /// None unless the right closing word there is all that the nesting lacks.
    pub(super) fn wrong_closing(&self) -> Option<WrongClosing> {
        let mut directives = self.directives();
        let (opened, line) = check_nesting(&directives).err()??;
        let meant = self.profile.closing_word(directives[opened]?);
        directives[line] = self.profile.directive(meant);
        nests(&directives).then_some(WrongClosing { opened, line, meant })
    }

    /// That of each source line, where it has one.
    fn directives(&self) -> Vec<Option<Directive>> {
        let directive = |line| self.names.get(self.record.field(line, Field::Operation))?.directive;
        self.record.source_lines.iter().map(|each| directive(&each.line)).collect()
    }

    /// Without its directive a line may have been split wrongly, so any field may hold the word.
    fn suspects<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = (Field, &'a str)> {
        let fields: &[Field] = match self.unknown_operation(line) {
            Some(_) => &[Field::Operation, Field::Operand],
            None if line.fields.has(Field::Operation) => &[],
            None => &[Field::Label],
        };
        fields.iter().filter_map(move |field| {
            let word = self.record.field(line, *field).split_whitespace().next()?;
            let is_known = word.eq_ignore_ascii_case("END") || self.names.takes(word).is_some();
            (!is_known).then_some((*field, word))
        })
    }

    /// The directives that open or close something and that the word may stand for, with a rank.
    fn resembled(&self, word: &str) -> impl Iterator<Item = (usize, &'static str, Directive)> {
        let is_foreign = FOREIGN_CLOSINGS.split(' ').any(|each| each.eq_ignore_ascii_case(word));
        let initial = |word: &str| word.bytes().next().map(|letter| letter.to_ascii_uppercase());
        self.profile.directives.iter().filter_map(move |&(known, directive)| {
            let rank = match is_foreign {
                // IBM's ENDM can close a definition too, but MEND is the usual word.
                true => closes(directive).then_some(usize::from(directive == Directive::End)),
                false if word.len() < 3 || !opens(directive) && !closes(directive) => None,
                false => {
                    distance(word, known).filter(|it| *it == 1 || initial(word) == initial(known))
                }
            };
            Some((rank?, known, directive))
        })
    }
}

fn opens(directive: Directive) -> bool {
    directive.opens_loop() || matches!(directive, Directive::Macro | Directive::If)
}

fn closes(directive: Directive) -> bool {
    directive.closes_loop() || matches!(directive, Directive::EndMacro | Directive::EndIf)
}

/// Whether each opening has a closing of its own kind, in the right order.
pub fn nests(directives: &[Option<Directive>]) -> bool {
    check_nesting(directives).is_ok()
}

/// The error has the lines of an opening and of a closing of another kind, if that is the first fault.
fn check_nesting(directives: &[Option<Directive>]) -> Result<(), Option<(usize, usize)>> {
    use Directive::*;
    let mut open = Vec::new();
    for (line, directive) in directives.iter().enumerate() {
        let Some(directive) = *directive else { continue };
        if opens(directive) {
            open.push((line, directive));
        } else if closes(directive) {
            let (opened, opening) = open.pop().ok_or(None)?;
            let fits = match opening {
                Macro => matches!(directive, EndMacro | End),
                If => directive == EndIf,
                _ => directive.closes_loop(),
            };
            if !fits {
                return Err(Some((opened, line)));
            }
        }
    }
    if open.is_empty() { Ok(()) } else { Err(None) }
}
