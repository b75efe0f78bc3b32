//! Plants one mistake at a time in the examples. A student takes the first fix that is offered,
//! so that fix must bring the example's expansion back.

use super::{Example, examples, statements};
use macrolab::assemble::assemble;
use macrolab::diagnostic::{Diagnostic, merged};
use macrolab::expand::{Destination, Expansion, Field, Options};
use macrolab::pipeline::start;
use std::collections::BTreeSet;
use std::ops::Range;

/// Words that close something in one macro language or another.
const CLOSINGS: [&str; 7] = ["MEND", "ENDM", "ENDMAC", "ENDIF", "ENDW", "ENDWHILE", "ENDLOOP"];

/// Only one mistake in so many is tried, to keep the test quick. With 1 there are about 4,300.
const STRIDE: usize = 7;

#[test]
fn the_first_fix_of_a_planted_mistake_restores_the_expansion() {
    let (mut planted, mut mended, mut wrong) = (0, 0, Vec::new());
    for example in examples() {
        let original = example.expand();
        let options = Options { trace: false, notation: None, ..original.options };
        for (range, slip) in mistakes(&example, &original).into_iter().step_by(STRIDE) {
            let spoilt = edited(&example.source, range.clone(), &slip);
            let Some(expansion) = expand_unless_endless(&spoilt, options) else { continue };
            let mut fixes = messages(&expansion).into_iter().filter_map(|told| told.fix).peekable();
            planted += 1;
            mended += usize::from(fixes.peek().is_some());
            for fix in fixes {
                let fixed = edited(&spoilt, fix.span.range(), &fix.replacement);
                let result = expand_unless_endless(&fixed, options);
                if result.is_none_or(|result| statements(&result) != statements(&original)) {
                    let line = spoilt[..range.start].matches('\n').count();
                    let line = spoilt.lines().nth(line).unwrap_or_default();
                    wrong.push(format!("{}: {line}: {}", example.name, fix.title));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{} of {planted} are made worse: {wrong:#?}", wrong.len());
    assert!(mended * 2 > planted, "only {mended} of {planted} have a fix");
}

/// Slips in each name that the macro processor reads, wrong closing words, and lost joiners.
fn mistakes(example: &Example, original: &Expansion) -> Vec<(Range<usize>, String)> {
    let (source, profile) = (&example.source, original.notation.profile());
    let is_macro = |word| original.macros.iter().any(|each| original.text(each.name) == word);
    let mut all = Vec::new();
    for line in &original.source_lines {
        let start = line.typed.start as usize;
        let code = &source[start..start + line.typed_fields.code_end()];
        let mut at = start;
        for word in code.split(|letter: char| !letter.is_ascii_alphanumeric()) {
            let (range, before) = (at..at + word.len(), &source[start..at]);
            at = range.end + 1;
            if !word.starts_with(char::is_alphabetic) {
                continue;
            }
            let is_operation = line.span_of(Some(Field::Operation)).range() == range;
            let is_directive = is_operation && profile.directive(word).is_some();
            let is_keyword = source[range.end..].starts_with('=');
            if is_directive || is_keyword || is_macro(word) || before.ends_with(['&', '.']) {
                all.extend(slips(word).into_iter().map(|slip| (range.clone(), slip)));
            }
            if is_directive && CLOSINGS.contains(&word) {
                let others = CLOSINGS.iter().filter(|other| **other != word);
                all.extend(others.map(|other| (range.clone(), other.to_string())));
            }
            let joiner = ["->", "."].into_iter().find(|it| source[range.end..].starts_with(it));
            if let Some(joiner) = joiner.filter(|_| before.ends_with('&')) {
                all.push((range.end..range.end + joiner.len(), String::new()));
            }
        }
    }
    all
}

/// The word with letters swapped, dropped, doubled, added or mistyped.
fn slips(word: &str) -> BTreeSet<String> {
    let last = word.len() - 1;
    let mut all = BTreeSet::from([format!("{word}S"), format!("{word}{}", &word[last..])]);
    if last > 0 {
        let swapped: String = word[last - 1..].chars().rev().collect();
        let mistyped = if word.ends_with(char::is_numeric) { "9" } else { "Q" };
        all.insert(edited(word, last - 1..last + 1, &swapped));
        all.insert(edited(word, last..last + 1, mistyped));
        all.insert(edited(word, last..last + 1, ""));
        all.insert(edited(word, 1..2, ""));
    }
    all.remove(word);
    all
}

fn edited(text: &str, range: Range<usize>, new: &str) -> String {
    [&text[..range.start], new, &text[range.end..]].concat()
}

/// A misspelt counter may start a runaway, and those have tests of their own.
fn expand_unless_endless(source: &str, options: Options) -> Option<Expansion> {
    let mut expander = start(source, options);
    (0..3).any(|_| expander.run(1_500)).then(|| expander.into_expansion())
}

fn messages(expansion: &Expansion) -> Vec<Diagnostic> {
    let is_sic = expansion.notation.profile().destination == Destination::Sic;
    let assembly = is_sic.then(|| assemble(expansion, Default::default()).diagnostics);
    merged(&[&expansion.diagnostics, &assembly.unwrap_or_default()]).into_iter().cloned().collect()
}
