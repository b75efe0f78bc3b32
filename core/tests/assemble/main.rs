//! The assembler and the loader, against values worked out from the instruction formats.
//!
//! In a program here `|` ends a line, and a line without a label starts with a blank.

mod encoding;
mod fixes;
mod hostile;
mod layout;
mod linked_runs;
mod loading;
mod messages;
mod object_files;
mod planted;
mod properties;
mod running;

use macrolab::assemble::{Assembly, Options, assemble};
use macrolab::expand::Expansion;
use macrolab::object::hexadecimal;
use macrolab::pipeline::expand;

const SIC: Options = Options { plain_sic: true };

fn expanded(program: &str) -> Expansion {
    expand(&program.replace('|', "\n"), Default::default())
}

fn assembled(program: &str) -> Assembly {
    assemble(&expanded(program), Options::default())
}

#[track_caller]
fn sound(program: &str) -> Assembly {
    let assembly = assembled(program);
    assert_eq!(assembly.diagnostics[..], [], "in {program}");
    assembly
}

/// Each row's code, with a blank between rows.
fn code_of(assembly: &Assembly) -> String {
    let rows = assembly.rows.iter().filter(|row| !row.code.is_empty());
    rows.map(|row| hexadecimal(assembly.code(row))).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn code(program: &str) -> String {
    code_of(&sound(program))
}

#[track_caller]
fn object(program: &str) -> String {
    sound(program).object.to_string().trim_end().replace('\n', "|")
}
