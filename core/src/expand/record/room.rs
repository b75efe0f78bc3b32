//! Room for a run that looks endless. Tables that doubled their way to a limit would stall the
//! page with each copy, and leave holes as large as themselves in memory that never shrinks.

use super::Expansion;

impl Expansion {
    /// Makes room for this many times what the run has made so far. Room is not touched until it
    /// is used, and where there is none to be had, tables grow as usual.
    pub(crate) fn reserve(&mut self, times: usize) {
        fn grow<Row>(table: &mut Vec<Row>, times: usize) {
            table.try_reserve_exact(table.len() * times).ok();
        }
        grow(&mut self.steps, times);
        grow(&mut self.reads, times);
        grow(&mut self.assignments, times);
        grow(&mut self.decisions, times);
        grow(&mut self.frames, times);
        grow(&mut self.arguments, times);
        grow(&mut self.marks, times);
        grow(&mut self.output, times);
        grow(&mut self.definitions, times);
        grow(&mut self.macros, times);
        // Numbers that count up get longer.
        self.text.try_reserve_exact((self.text.len() - self.source_length) * times * 5 / 4).ok();
    }
}
