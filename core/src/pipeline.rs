//! Starts an expansion. This is where the expander meets the assembler that may steer it.

use crate::assemble::Assembler;
use crate::expand::{Expander, Expansion, Host, Options, Outcome, Statement};

/// An expander that has read nothing yet.
pub fn start(source: &str, options: Options) -> Expander {
    Expander::new(source, options, || Box::new(FirstPass(Assembler::new(Default::default()))))
}

/// Expands the whole source at once.
pub fn expand(source: &str, options: Options) -> Expansion {
    let mut expander = start(source, options);
    while !expander.run(u32::MAX) {}
    expander.into_expansion()
}

/// Its messages are left to the full assembly, which can word them knowing the whole program.
struct FirstPass(Assembler);

impl Host for FirstPass {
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
