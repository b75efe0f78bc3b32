//! Compares two expansions, forgiving all that a correct macro may do differently.

use super::words::{is_name, words};
use crate::expand::Statement;
use rustc_hash::FxHashSet;

/// A statement, with every label that stands on it or alone above it.
struct Placed<'a> {
    labels: Vec<String>,
    statement: Option<Statement<'a>>,
}

/// The first statements that differ, as written. Layout, letter case and remarks do not count, nor
/// do the names of labels other than those in `calls`, nor whether a label has a line of its own.
pub fn first_difference<'a>(
    made: impl Iterator<Item = Statement<'a>>,
    wanted: impl Iterator<Item = Statement<'a>>,
    calls: &str,
) -> Option<[Option<String>; 2]> {
    let given: FxHashSet<String> =
        words(calls).filter(|word| is_name(word)).map(str::to_uppercase).collect();
    let [made, wanted] = [placed(made), placed(wanted)].map(|lines| {
        let shapes = lines.iter().map(|line| (shape(line, &lines, &given), shown(line)));
        shapes.collect::<Vec<_>>()
    });
    let at = (0..made.len().max(wanted.len()))
        .find(|at| made.get(*at).map(|line| &line.0) != wanted.get(*at).map(|line| &line.0))?;
    Some([made, wanted].map(|lines| lines.get(at).map(|line| line.1.clone())))
}

fn placed<'a>(statements: impl Iterator<Item = Statement<'a>>) -> Vec<Placed<'a>> {
    let (mut lines, mut labels) = (Vec::new(), Vec::new());
    for statement in statements.take(2000) {
        labels.extend((!statement.label.is_empty()).then(|| statement.label.to_uppercase()));
        let text = format!("{} {}", statement.operation, statement.operand).to_uppercase();
        if !["", "EQU *", "DS 0H"].contains(&text.trim()) {
            lines.push(Placed { labels: std::mem::take(&mut labels), statement: Some(statement) });
        }
    }
    lines.extend((!labels.is_empty()).then_some(Placed { labels, statement: None }));
    lines
}

/// The text to compare. A made-up label becomes the number of its statement, so that `J $AALOOP`
/// and `J AGAIN` can both be `J @2`.
fn shape(line: &Placed, all: &[Placed], given: &FxHashSet<String>) -> String {
    let is_made_up = |name: &str| !given.contains(name) && !is_built_from(name, given);
    let mut text: Vec<String> =
        line.labels.iter().filter(|label| !is_made_up(label)).cloned().collect();
    let statement = line.statement.map(|each| format!("{} {}", each.operation, each.operand));
    let mut is_quoted = false;
    for word in words(&statement.unwrap_or_default()) {
        is_quoted ^= word == "'";
        let name = word.to_uppercase();
        let home = || {
            all.iter().position(|line| line.labels.contains(&name)).filter(|_| is_made_up(&name))
        };
        match word {
            _ if is_quoted => text.push(word.to_owned()),
            " " | "\t" => {}
            _ => text.push(home().map_or(name.clone(), |index| format!("@{index}"))),
        }
    }
    text.join(" ")
}

/// A label such as `TABEND`, joined from an argument, is part of what the macro is asked to make.
fn is_built_from(name: &str, given: &FxHashSet<String>) -> bool {
    let is_serial = name.starts_with(['$', '?']) || name.contains('$') || name.contains("000");
    !is_serial && given.iter().any(|word| word.len() > 1 && name.contains(word.as_str()))
}

fn shown(line: &Placed) -> String {
    let statement = line.statement.iter().flat_map(|each| [each.operation, each.operand]);
    let parts: Vec<&str> = line.labels.iter().map(String::as_str).chain(statement).collect();
    parts.join(" ").trim().to_owned()
}
