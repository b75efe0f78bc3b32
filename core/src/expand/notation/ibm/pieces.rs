//! Finds `&SYSNDX`, `&SYSLIST`, `N'&P`, `K'&P`, sequence symbols and the joining dot in a line.

use super::split::is_sequence_symbol;
use crate::expand::directive::Directive;
use crate::expand::line::Field;
use crate::expand::syntax::ampersand::{Marks, Search, bracketed};
use crate::expand::syntax::{PieceFinder, PieceKind, Reference, scan};
use std::ops::Range;

pub static MARKS: Marks = Marks { subscript: '(', special, after_name };

fn special(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    match line.as_bytes()[at] {
        // It is the assembler that makes one ampersand of two.
        b'&' if line[at + 1..].starts_with('&') => Some(at + 2),
        b'&' if !search.deferred => {
            finder.scope.parameters?;
            let end = system_variable(search, finder, rest.clone())?;
            after_name(search, finder, end..rest.end).or(Some(end))
        }
        b'N' | b'n' | b'K' | b'k' if !search.is_prose => attribute(search, finder, rest),
        b'.' if search.is_live() && is_sequence_symbol(&line[at..]) => {
            sequence(search, finder, rest)
        }
        b'(' if search.is_live() => {
            let end = finder.substituted_until(at).filter(|end| *end < rest.end)?;
            search.item(finder, at..end, rest.end, Reference::Literal)
        }
        _ => None,
    }
}

fn system_variable(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    if let Some(end) = scan::after_word(line, at + 1, "SYSNDX") {
        finder.push(at..end, PieceKind::Unique);
        return Some(end);
    }
    let end = scan::after_word(line, at + 1, "SYSLIST")?;
    if search.field == Field::Remark || finder.reference("SYSLIST").is_some() {
        return None;
    }
    search.item(finder, at..end, rest.end, Reference::Operands).or_else(|| {
        finder.push(at..end, PieceKind::Value(Reference::Operands));
        Some(end)
    })
}

fn after_name(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let line = &finder.line[..rest.end];
    let after_dot = line[rest.start..].strip_prefix('.')?;
    let is_target = is_jump(finder) && scan::is_name(after_dot);
    let joins = search.field != Field::Remark && !is_target;
    joins.then(|| {
        finder.push(rest.start..rest.start + 1, PieceKind::Nothing);
        rest.start + 1
    })
}

fn attribute(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    let (line, at) = (&finder.line[..rest.end], rest.start);
    if !line[at + 1..].starts_with("'&") || !scan::is_attribute(line.as_bytes(), at + 1) {
        return None;
    }
    let name_end = finder.name_end(at + 3, rest.end);
    // An outer parameter's attribute is taken now, since its name will be gone.
    if search.deferred && finder.reference(&line[at + 3..name_end]).is_none() {
        return Some(name_end);
    }
    let end = bracketed(line, name_end, '(').map_or(name_end, |inside| inside.end + 1);
    let is_count = line[at..].starts_with(['N', 'n']);
    let kind = if is_count { PieceKind::Count } else { PieceKind::Length };
    Some(search.around(finder, at..end, at + 2..end, kind))
}

fn sequence(search: Search, finder: &mut PieceFinder, rest: Range<usize>) -> Option<usize> {
    if scan::name_end(&finder.line[..rest.end], rest.start + 1) != rest.end {
        return None;
    }
    let kind = match search.field {
        Field::Label if rest == finder.fields.get(Field::Label) => PieceKind::Anchor,
        Field::Operand if is_jump(finder) => PieceKind::Target,
        _ => return None,
    };
    finder.push(rest.clone(), kind);
    Some(rest.end)
}

fn is_jump(finder: &PieceFinder) -> bool {
    matches!(finder.directive(), Some(Directive::Jump | Directive::JumpIf))
}
