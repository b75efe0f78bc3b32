//! The debugger, driven as the page drives it.

mod backwards;
mod devices;
mod forwards;
mod hand;
mod questions;
mod stops;

use macrolab::assemble::assemble;
use macrolab::debug::*;
use macrolab::isa::Register;
use macrolab::load::{Module, load};
use macrolab::pipeline::expand;
use std::rc::Rc;

/// Line numbers in the tests count from 1, as an editor's do.
const SUMS: &str = "\
BUMP    MACRO   &V,&BY
        LDA     &V
        ADD     #&BY
        STA     &V
        MEND
TWICE   MACRO   &V
        BUMP    &V,1
        BUMP    &V,10
        MEND
SUMS    START   0
        LDX     #0
AGAIN   TWICE   TOTAL
        JSUB    COUNT
        TIX     #3
        JLT     AGAIN
        J       *
COUNT   STL     BACK
        BUMP    CALLS,1
        JSUB    LEAF
        J       @BACK
LEAF    RSUB
TOTAL   WORD    0
CALLS   WORD    0
BACK    RESW    1
TEXT    BYTE    C'HELLO'
";

struct Session(Debugger);

impl Session {
    fn new(source: &str) -> Self {
        let expansion = Rc::new(expand(source, Default::default()));
        let assembly = Rc::new(assemble(&expansion, Default::default()));
        assert_eq!(&assembly.diagnostics[..], &[]);
        let image = load(&[Module::Assembled(&assembly)], None);
        Self(Debugger::new(Rc::new(Program { expansion, assembly, image })))
    }

    /// In slices of an awkward size, so that their ends fall everywhere.
    fn go(&mut self, command: Command) -> Pause {
        self.0.start(command);
        self.finish()
    }

    fn finish(&mut self) -> Pause {
        let budget = if self.now() < 1000 { 37 } else { 100_003 };
        while !self.0.work(budget) {}
        self.0.pause()
    }

    fn now(&self) -> u64 {
        self.0.history().now()
    }

    fn value(&self, expression: &str) -> i64 {
        value_of(expression, self.0.program(), self.0.machine()).unwrap()
    }

    /// The lines of the traceback.
    fn lines(&self) -> Vec<u32> {
        let callers = traceback(self.0.program(), self.0.machine(), self.0.machine().pc());
        callers.map(|caller| caller.source_line.unwrap() + 1).collect()
    }

    fn break_at(&mut self, line: u32, condition: Option<&str>) {
        let addresses = self.0.program().addresses_of(Location::Source(line - 1));
        let condition =
            condition.map(|text| Condition::new(text, self.0.program(), self.0.machine()).unwrap());
        self.0.set_stops(Stops {
            breakpoints: vec![Breakpoint { addresses, condition }],
            ..Stops::default()
        });
    }

    /// A register, or else memory.
    fn watch(&mut self, watched: &[(&str, Option<&str>)]) {
        let (program, machine) = (self.0.program(), self.0.machine());
        let watchpoints = watched.iter().map(|(name, condition)| Watchpoint {
            place: Register::named(name)
                .map_or_else(|| Place::in_memory(name, program).unwrap(), Place::Register),
            condition: condition.map(|text| Condition::new(text, program, machine).unwrap()),
        });
        self.0.set_stops(Stops { watchpoints: watchpoints.collect(), ..Stops::default() });
    }

    fn bytes_of(&self, name: &str) -> std::ops::Range<u32> {
        self.0.program().variable(self.0.program().image.symbol(name).unwrap()).bytes
    }
}
