//! Finds `&NAME`, `&LIST[i]`, `%NITEMS(…)`, `$LABEL`, `->` and `&&` in a line.

use crate::expand::Field;
use crate::expand::syntax::scan::{self, after_arrow, after_bracket, after_quote, skip_blanks};
use crate::expand::syntax::{Directive, Inner, PieceFinder, PieceKind, Reference};
use std::ops::Range;

pub fn find(finder: &mut PieceFinder) {
    let operation = finder.names.get(&finder.line[finder.fields.get(Field::Operation)]);
    let is_set = operation.is_some_and(|name| name.directive == Some(Directive::Set));
    let is_call = operation.is_some_and(|name| name.as_macro.is_some());
    for field in Field::ALL {
        let names_inner_macro = field == Field::Label && finder.scope.opens_definition;
        let deferred = !finder.scope.inner.is_empty() && !names_inner_macro;
        if field == Field::Label && is_set && !deferred {
            continue;
        }
        let search = Search { field, deferred, has_keywords: is_call && field == Field::Operand };
        search.run(finder, finder.fields.get(field));
    }
}

#[derive(Clone, Copy)]
struct Search {
    field: Field,
    /// In an inner definition all but the outer parameters wait for the inner macro's calls.
    deferred: bool,
    has_keywords: bool,
}

impl Search {
    fn run(self, finder: &mut PieceFinder, range: Range<usize>) {
        let line = &finder.line[..range.end];
        let in_body = finder.scope.parameters.is_some();
        let (mut at, mut quoted_until) = (range.start, 0);
        while let Some(letter) = line[at..].chars().next() {
            let is_prose = at < quoted_until || self.field == Field::Remark;
            let is_live = !is_prose && !self.deferred;
            let next = at + letter.len_utf8();
            let found = match letter {
                '\'' | '"' if !is_prose => {
                    quoted_until = after_quote(line, at).unwrap_or(0);
                    None
                }
                '&' => self.ampersand(finder, at..range.end, is_prose),
                '$' if is_live && in_body => unique(finder, at..range.end),
                '%' if !self.deferred && !is_prose => self.count(finder, at..range.end),
                '(' if is_live => self.literal_list(finder, at..range.end),
                ' ' | '\t' if !is_live => None,
                ' ' | '\t' | '-' | '→' if is_live => join(finder, at..range.end)
                    .or(Some(skip_blanks(line, next)).filter(|_| letter.is_whitespace())),
                _ if finder.scope.has_bare_parameters && !is_prose => {
                    let end = finder.name_end(at, range.end).max(next);
                    if let Some(index) = finder.parameter(&line[at..end]) {
                        finder.push(at..end, PieceKind::Value(Reference::Parameter(index)));
                    }
                    Some(end)
                }
                _ => None,
            };
            at = found.unwrap_or(next);
        }
    }

    /// Each of these takes the rest of the field, and returns where the search goes on.
    fn ampersand(
        self,
        finder: &mut PieceFinder,
        rest: Range<usize>,
        is_prose: bool,
    ) -> Option<usize> {
        let (line, at) = (&finder.line[..rest.end], rest.start);
        if line[at + 1..].starts_with('&') {
            if !self.deferred {
                finder.push(at..at + 1, PieceKind::Nothing);
            }
            return Some(at + 2);
        }
        let end = finder.name_end(at + 1, rest.end);
        let name = Some(&line[at + 1..end]).filter(|name| scan::starts_name(name))?;
        if !is_prose && self.names_keyword(finder, at..end) {
            return Some(end);
        }
        let reference = match finder.parameter(name) {
            Some(index) => Reference::Parameter(index),
            None if self.deferred => return Some(end),
            None => {
                let id = finder.names.intern(name);
                // `R&D` in a remark, or in a string outside every macro, is only text.
                let is_text =
                    self.field == Field::Remark || is_prose && finder.scope.parameters.is_none();
                if is_text && !finder.names[id].is_variable {
                    return Some(end);
                }
                Reference::Variable(id)
            }
        };
        let end = self.item(finder, at..end, rest.end, reference).unwrap_or_else(|| {
            finder.push(at..end, PieceKind::Value(reference));
            end
        });
        // Within quotes an arrow joins only where it ends a name.
        let joins_now = is_prose && after_arrow(line, end).is_some();
        if joins_now { join(finder, end..rest.end) } else { Some(end) }
    }

    /// In the call `INNER &SIZE=4`, `&SIZE` is the inner macro's.
    fn names_keyword(self, finder: &PieceFinder, name: Range<usize>) -> bool {
        let operand = finder.fields.get(Field::Operand);
        self.has_keywords
            && finder.line[skip_blanks(finder.line, name.end)..].starts_with('=')
            && (name.start == operand.start || finder.line[..name.start].trim_end().ends_with(','))
    }

    fn item(
        self,
        finder: &mut PieceFinder,
        name: Range<usize>,
        limit: usize,
        list: Reference,
    ) -> Option<usize> {
        let line = &finder.line[..limit];
        let inside = bracketed(line, name.end, '[')?;
        let waits = |name: &str| finder.parameter(&name[..scan::name_end(name, 0)]).is_none();
        if self.deferred && line[inside.clone()].split('&').skip(1).any(waits) {
            return None;
        }
        Some(self.around(finder, name.start, inside, |inner| PieceKind::Item(list, inner)))
    }

    fn literal_list(self, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
        let end = finder.substituted_until(rest.start).filter(|end| *end < rest.end)?;
        self.item(finder, rest.start..end, rest.end, Reference::Literal)
    }

    fn count(self, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
        let line = &finder.line[..rest.end];
        let open = skip_blanks(line, scan::after_word(line, rest.start + 1, "NITEMS")?);
        let inside = bracketed(line, open, '(')?;
        Some(self.around(finder, rest.start, inside, PieceKind::Count))
    }

    fn around(
        self,
        finder: &mut PieceFinder,
        start: usize,
        inside: Range<usize>,
        kind: impl FnOnce(Inner) -> PieceKind,
    ) -> usize {
        let deeper = Search { has_keywords: false, ..self };
        let end = inside.end + 1;
        finder.push_around(start..end, inside.clone(), kind, |finder| deeper.run(finder, inside));
        end
    }
}

fn bracketed(line: &str, open: usize, bracket: char) -> Option<Range<usize>> {
    line[open..].starts_with(bracket).then(|| Some(open + 1..after_bracket(line, open)? - 1))?
}

fn unique(finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    let starts_label = scan::name_end(line, at + 1) > at + 1 || line[at + 1..].starts_with('&');
    // One that an outer call has made unique is not renamed again.
    if starts_label && finder.substituted_until(at).is_none() {
        finder.push(at..at + 1, PieceKind::Unique);
    }
    None
}

fn join(finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let line = &finder.line[..rest.end];
    let end = skip_blanks(line, after_arrow(line, skip_blanks(line, rest.start))?);
    finder.push(rest.start..end, PieceKind::Nothing);
    Some(end)
}
