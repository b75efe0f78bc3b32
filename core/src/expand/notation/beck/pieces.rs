//! Finds `&LIST[i]`, `%NITEMS(…)`, `$LABEL`, `->` and `&&` in a line.

use crate::expand::syntax::ampersand::{Marks, Search, bracketed};
use crate::expand::syntax::scan::{self, after_arrow, skip_blanks};
use crate::expand::syntax::{PieceFinder, PieceKind, Reference};
use std::ops::Range;

pub static MARKS: Marks = Marks { subscript: '[', special, after_name };

fn special(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    match line[at..].chars().next()? {
        '&' if line[at + 1..].starts_with('&') => {
            if !search.deferred {
                finder.push(at..at + 1, PieceKind::Nothing);
            }
            Some(at + 2)
        }
        _ if !search.is_live() => None,
        '$' if finder.scope.parameters.is_some() => unique(finder, rest),
        '%' => {
            let open = skip_blanks(line, scan::after_word(line, at + 1, "NITEMS")?);
            let Some(inside) = bracketed(line, open, '(') else {
                return (open < rest.end).then(|| search.unclosed(finder, at..open, '('))?;
            };
            Some(search.around(finder, at..inside.end + 1, inside, PieceKind::Count))
        }
        '(' => {
            let end = finder.substituted_until(at).filter(|end| *end < rest.end)?;
            search.item(finder, at..end, rest.end, Reference::Literal)
        }
        ' ' | '\t' => join(finder, rest).or(Some(skip_blanks(line, at))),
        '-' | '→' => join(finder, rest),
        _ => None,
    }
}

/// Within quotes an arrow joins only where it ends a name: in `C'&A->B'`, but not in `C'A->B'`.
fn after_name(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    after_arrow(&finder.line[..rest.end], rest.start).filter(|_| search.is_prose)?;
    join(finder, rest)
}

fn unique(finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    let starts_label = scan::name_end(line, at + 1) > at + 1 || line[at + 1..].starts_with('&');
    // One that an outer call has made unique is not renamed again.
    if starts_label && finder.substituted_until(at).is_none() {
        finder.push(at..at + 1, PieceKind::Unique);
    }
    Some(at + 1)
}

fn join(finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let line = &finder.line[..rest.end];
    let end = skip_blanks(line, after_arrow(line, skip_blanks(line, rest.start))?);
    finder.push(rest.start..end, PieceKind::Nothing);
    Some(end)
}
