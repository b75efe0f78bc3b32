//! A set of rows.

use crate::id::Id;

#[derive(Debug)]
pub(in crate::explain::expand) struct LitRows<I> {
    rows: Vec<bool>,
    /// The row that was added first, and so matters most.
    foremost: Option<I>,
}

impl<I> Default for LitRows<I> {
    fn default() -> Self {
        Self { rows: Vec::new(), foremost: None }
    }
}

impl<I: Id> LitRows<I> {
    pub fn add(&mut self, id: I) {
        let row = id.index();
        if row >= self.rows.len() {
            self.rows.resize((row + 1).next_power_of_two(), false);
        }
        self.rows[row] = true;
        self.foremost.get_or_insert(id);
    }

    pub fn has(&self, id: I) -> bool {
        self.rows.get(id.index()) == Some(&true)
    }

    /// The row that matters most, in a table that has only `count` so far.
    pub fn foremost(&self, count: usize) -> Option<usize> {
        self.foremost.map(I::index).filter(|&row| row < count).or_else(|| self.latest_run(count))
    }

    /// Where the last run of neighbouring rows starts, in a table that has only `count` so far.
    pub fn latest_run(&self, count: usize) -> Option<usize> {
        let last = self.rows[..count.min(self.rows.len())].iter().rposition(|&lit| lit)?;
        Some(self.rows[..last].iter().rposition(|&lit| !lit).map_or(0, |unlit| unlit + 1))
    }
}
