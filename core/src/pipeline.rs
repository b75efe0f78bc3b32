//! Starts an expansion. This is where the expander meets the assembler that may steer it.

use crate::assemble::Assembler;
use crate::diagnostic::Diagnostics;
use crate::expand::{Expander, Expansion, Host, Options, Outcome, Statement, prepare};

/// An expander that has read nothing yet.
pub fn start(source: &str, options: Options) -> Expander {
    // With room for the first text that the run makes, so that this is the only copy.
    let mut text = String::with_capacity(source.len() + 4096);
    text.push_str(source);
    start_with(text, options)
}

fn start_with(source: String, options: Options) -> Expander {
    Expander::new(prepare(source, options), || {
        Box::new(SicPass1(Assembler::new(Default::default())))
    })
}

/// Expands the whole source at once.
pub fn expand(source: &str, options: Options) -> Expansion {
    let mut expander = start(source, options);
    while !expander.run(u32::MAX) {}
    expander.into_expansion()
}

/// Expands the source for its text alone, which goes to `write` piece by piece. Gives the source
/// back, with the messages about it.
pub fn print(
    source: String,
    options: Options,
    with_comments: bool,
    write: impl FnMut(&str),
) -> (String, Diagnostics) {
    start_with(source, Options { trace: false, ..options }).print(with_comments, write)
}

/// The SIC/XE assembler's pass 1. Its messages are left to the full assembly, which can
/// word them knowing the whole program.
struct SicPass1(Assembler);

impl Host for SicPass1 {
    fn read(&mut self, statement: Statement, _: &mut Vec<u8>) -> Outcome<()> {
        self.0.read(statement);
        Ok(())
    }

    fn location(&self) -> Option<u32> {
        Some(self.0.location())
    }

    fn value_of(&mut self, name: &str) -> Option<i64> {
        self.0.value_of(name).map(i64::from)
    }
}
