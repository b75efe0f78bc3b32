//! Finds the names of parameters and loop variables in a line, and each `&` that joins one.

use super::symbols::is_name_letter;
use crate::expand::directive::Directive;
use crate::expand::line::Field;
use crate::expand::syntax::{PieceFinder, PieceKind, Reference};
use std::ops::Range;

pub fn find(finder: &mut PieceFinder) {
    if finder.directive() == Some(Directive::FreshLabels) {
        return;
    }
    let line = &finder.line[..finder.fields.code_end()];
    let operand = finder.fields.get(Field::Operand);
    // A loop's own variable is being named, not used.
    let is_loop = matches!(finder.directive(), Some(Directive::Each | Directive::EachCharacter));
    let (mut at, mut quote, mut joined_until) = (0, None, 0);
    while let Some(letter) = line[at..].chars().next() {
        let name = word(line, at);
        if name.is_empty() {
            if quote == Some(letter) {
                quote = None;
            } else if quote.is_none() && "'\"".contains(letter) && line[at + 1..].contains(letter) {
                quote = Some(letter);
            }
            at += letter.len_utf8();
            continue;
        }
        at = name.end;
        let Some(reference) = finder.reference(&line[name.clone()]) else { continue };
        let before = line[..name.start].trim_end_matches('&').len()..name.start;
        let after = name.end..line.len() - line[name.end..].trim_start_matches('&').len();
        let is_joined = !before.is_empty() || !after.is_empty();
        if quote.is_some() && !is_joined || is_loop && name.start == operand.start {
            continue;
        }
        let left = line[..before.start].trim_end_matches(is_name_letter).len()..before.start;
        let right = word(line, after.end);
        let touches_name =
            !before.is_empty() && !left.is_empty() || !after.is_empty() && !right.is_empty();
        if before.start >= joined_until {
            join(finder, before, left);
        }
        let kind = match reference {
            Reference::Variable(_) if touches_name && quote.is_none() => {
                PieceKind::Unquoted(reference)
            }
            _ => PieceKind::Value(reference),
        };
        finder.push(name, kind);
        joined_until = after.end;
        join(finder, after, right);
    }
}

fn word(line: &str, from: usize) -> Range<usize> {
    from..line.len() - line[from..].trim_start_matches(is_name_letter).len()
}

/// Drops the ampersands beside a name, but for one that an inner macro still needs: there `A&&B`
/// keeps one, to join its own parameter `B`.
fn join(finder: &mut PieceFinder, marks: Range<usize>, neighbour: Range<usize>) {
    let is_wanted_later = finder.scope.deferred
        && !finder.scope.inner_name.contains(&marks.start)
        && (marks.len() > 1 || finder.is_inner_parameter(&finder.line[neighbour]));
    let dropped = marks.start + usize::from(is_wanted_later)..marks.end;
    if !dropped.is_empty() {
        finder.push(dropped, PieceKind::Nothing);
    }
}
