//! Finds the pieces of a line in notations that mark their names with `&`.

use super::scan::{self, after_bracket, after_quote, skip_blanks};
use super::{Inner, PieceFinder, PieceKind, Reference};
use crate::expand::directive::Directive;
use crate::expand::line::Field;
use std::ops::Range;

/// What one such notation adds. Each function takes the rest of the field, and returns where the
/// search goes on if it found something.
pub struct Marks {
    /// The bracket that opens a subscript.
    pub subscript: char,
    /// Is offered each character first.
    pub special: fn(Search, &mut PieceFinder, Range<usize>) -> Option<usize>,
    /// Is offered what follows a name.
    pub after_name: fn(Search, &mut PieceFinder, Range<usize>) -> Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Search {
    marks: &'static Marks,
    pub field: Field,
    /// In an inner definition only the outer macro's parameters are replaced now. The rest, such as
    /// the `$` of `$LOOP`, waits for the inner macro's calls.
    pub deferred: bool,
    /// Within quotes or in a remark.
    pub is_prose: bool,
    has_keywords: bool,
}

pub fn find(finder: &mut PieceFinder, marks: &'static Marks) {
    let operation = finder.names.get(&finder.line[finder.fields.get(Field::Operation)]);
    let directive = finder.directive();
    let is_call = operation.is_some_and(|name| name.as_macro.is_some());
    for field in Field::ALL {
        let mut range = finder.fields.get(field);
        let deferred = finder.scope.deferred && !finder.scope.inner_name.contains(&range.start);
        // In `&I SET &I+1` only the second `&I` is replaced by its value.
        match (field, directive.filter(|_| !deferred)) {
            (Field::Label, Some(Directive::Set(_))) => continue,
            (Field::Operand, Some(Directive::Local(_) | Directive::Global(_))) => continue,
            (Field::Operand, Some(Directive::Each | Directive::EachCharacter)) => {
                range.start = scan::next_comma(&finder.line[..range.end], range.start);
            }
            _ => {}
        }
        let has_keywords = is_call && field == Field::Operand;
        Search { marks, field, deferred, is_prose: false, has_keywords }.run(finder, range);
    }
}

impl Search {
    /// Whether operators take effect here and now.
    pub fn is_live(self) -> bool {
        !self.is_prose && !self.deferred
    }

    /// Pushes a piece that spans `whole`, and then those `inside` it.
    pub fn around(
        self,
        finder: &mut PieceFinder,
        whole: Range<usize>,
        inside: Range<usize>,
        kind: impl FnOnce(Inner) -> PieceKind,
    ) -> usize {
        let (deeper, end) = (Search { has_keywords: false, ..self }, whole.end);
        finder.push_around(whole, inside.clone(), kind, |finder| deeper.run(finder, inside));
        end
    }

    /// Pushes a member of the list that `name` stands for, if a subscript follows it.
    pub fn item(
        self,
        finder: &mut PieceFinder,
        name: Range<usize>,
        limit: usize,
        list: Reference,
    ) -> Option<usize> {
        let line = &finder.line[..limit];
        let inside = bracketed(line, name.end, self.marks.subscript)?;
        let waits = |name: &str| finder.reference(&name[..scan::name_end(name, 0)]).is_none();
        if self.deferred && line[inside.clone()].split('&').skip(1).any(waits) {
            return None;
        }
        let whole = name.start..inside.end + 1;
        Some(self.around(finder, whole, inside, |inner| PieceKind::Item(list, inner)))
    }

    /// Pushes a name and the bracket after it, which is known not to close, if there is one.
    pub fn unclosed(
        self,
        finder: &mut PieceFinder,
        name: Range<usize>,
        bracket: char,
    ) -> Option<usize> {
        (self.is_live() && finder.line[name.end..].starts_with(bracket)).then(|| {
            finder.push(name.start..name.end + 1, PieceKind::Unclosed);
            name.end + 1
        })
    }

    fn run(mut self, finder: &mut PieceFinder, range: Range<usize>) {
        let line = &finder.line[..range.end];
        let (mut at, mut quoted_until) = (range.start, 0);
        while let Some(letter) = line[at..].chars().next() {
            self.is_prose = at < quoted_until || self.field == Field::Remark;
            let next = at + letter.len_utf8();
            let found =
                (self.marks.special)(self, finder, at..range.end).or_else(|| match letter {
                    '\'' | '"' if !self.is_prose => {
                        quoted_until = after_quote(line, at).unwrap_or(0);
                        None
                    }
                    '&' => self.name(finder, at..range.end),
                    _ if finder.scope.has_bare_parameters && !self.is_prose => {
                        let end = finder.name_end(at, range.end).max(next);
                        if let Some(reference) = finder.reference(&line[at..end]) {
                            finder.push(at..end, PieceKind::Value(reference));
                        }
                        Some(end)
                    }
                    _ => None,
                });
            at = found.unwrap_or(next);
        }
    }

    fn name(self, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
        let (line, at) = (&finder.line[..rest.end], rest.start);
        let end = finder.name_end(at + 1, rest.end);
        let name = Some(&line[at + 1..end]).filter(|name| scan::starts_name(name))?;
        if !self.is_prose && self.names_keyword(finder, at..end) {
            return Some(end);
        }
        let reference = match finder.reference(name) {
            Some(reference) => reference,
            None if self.deferred => return Some(end),
            None => {
                let id = finder.names.intern(name);
                // `R&D` in a remark, or in a string outside every macro, is only text.
                let is_text = self.field == Field::Remark
                    || self.is_prose && finder.scope.parameters.is_none();
                if is_text && !finder.names[id].is_variable {
                    return Some(end);
                }
                Reference::Variable(id)
            }
        };
        let is_list = self.marks.subscript == '['
            || self.field != Field::Remark && matches!(reference, Reference::Parameter(_));
        let item = is_list.then(|| {
            let item = self.item(finder, at..end, rest.end, reference);
            item.or_else(|| {
                (end < rest.end).then(|| self.unclosed(finder, at..end, self.marks.subscript))?
            })
        });
        let item = item.flatten();
        let end = item.unwrap_or_else(|| {
            finder.push(at..end, PieceKind::Value(reference));
            end
        });
        (self.marks.after_name)(self, finder, end..rest.end).or(Some(end))
    }

    /// In the call `INNER &SIZE=4`, `&SIZE` is the inner macro's.
    fn names_keyword(self, finder: &PieceFinder, name: Range<usize>) -> bool {
        let operand = finder.fields.get(Field::Operand);
        self.has_keywords
            && finder.line[skip_blanks(finder.line, name.end)..].starts_with('=')
            && (name.start == operand.start || finder.line[..name.start].trim_end().ends_with(','))
    }
}

/// The text within the bracket that opens at `open`.
pub fn bracketed(line: &str, open: usize, bracket: char) -> Option<Range<usize>> {
    line[open..].starts_with(bracket).then(|| Some(open + 1..after_bracket(line, open)? - 1))?
}
