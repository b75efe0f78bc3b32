//! Room for the tables of a long run.

use super::Expansion;

/// An entry of a `BTreeSet`, whose nodes are half empty when entries come in order.
const INDEX_ENTRY_BYTES: usize = 26;

impl Expansion {
    /// About how much memory the run has filled. The source and spare room are not counted.
    pub fn bytes(&self) -> usize {
        let indexed = self.assignments.len() + self.decisions.len();
        let assembled = self.assembled.as_ref().map_or(0, |assembled| {
            size_of_val(&*assembled.statements)
                + size_of_val(&*assembled.symbols)
                + size_of_val(&*assembled.unassembled)
        });
        size_of_val(&*self.steps)
            + size_of_val(&*self.reads)
            + size_of_val(&*self.assignments)
            + size_of_val(&*self.decisions)
            + size_of_val(&*self.frames)
            + size_of_val(&*self.arguments)
            + size_of_val(&*self.marks)
            + size_of_val(&*self.output)
            + size_of_val(&*self.definitions)
            + size_of_val(&*self.macros)
            + indexed * INDEX_ENTRY_BYTES
            + assembled
            + (self.text.len() - self.source_length)
    }

    /// Makes sure of room for this many times what the run has made so far, which is all the text
    /// but `given` bytes. Room is not touched until it is used, and where there is none to be had,
    /// tables grow as usual.
    pub(in crate::expand) fn reserve(&mut self, times: f32, given: usize) {
        fn grow<Row>(table: &mut Vec<Row>, times: f32) {
            table.try_reserve(lacking(table.len(), table.capacity(), times)).ok();
        }
        grow(&mut self.steps, times);
        grow(self.reads.as_mut_vec(), times);
        grow(self.assignments.as_mut_vec(), times);
        grow(self.decisions.as_mut_vec(), times);
        grow(self.frames.as_mut_vec(), times);
        grow(self.arguments.as_mut_vec(), times);
        grow(self.marks.as_mut_vec(), times);
        grow(self.output.as_mut_vec(), times);
        grow(self.definitions.as_mut_vec(), times);
        grow(self.macros.as_mut_vec(), times);
        if let Some(assembled) = &mut self.assembled {
            grow(assembled.statements.as_mut_vec(), times);
            grow(assembled.symbols.as_mut_vec(), times);
            grow(&mut assembled.unassembled, times);
        }
        let (made, room) = (self.text.len() - given, self.text.capacity() - given);
        self.text.try_reserve(lacking(made, room, times)).ok();
    }
}

/// How much to ask for beyond what is used. The spare quarter absorbs a forecast that creeps up,
/// as it does where numbers that count up get longer.
fn lacking(used: usize, room: usize, times: f32) -> usize {
    let expected = (used as f32 * times) as usize;
    if expected > room { expected + expected / 4 - used } else { 0 }
}
