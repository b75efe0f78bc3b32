//! The debugger's stops, as the page knows them.

use macrolab::debug::Pause;

/// For each of the debugger's stops, its index among those wanted and the words that tell of it.
/// Add them in the order in which the debugger gets them.
#[derive(Default)]
pub(super) struct StopNames {
    breakpoints: Vec<(usize, String)>,
    watchpoints: Vec<(usize, String)>,
}

impl StopNames {
    pub fn add_breakpoint(&mut self, wanted: usize, words: String) {
        self.breakpoints.push((wanted, words));
    }

    pub fn add_watchpoint(&mut self, wanted: usize, words: String) {
        self.watchpoints.push((wanted, words));
    }

    /// The wanted stop behind a pause, and a sentence: "Paused at a breakpoint."
    pub fn of(&self, pause: Pause) -> Option<(usize, String)> {
        let (when, (wanted, words)) = match pause {
            Pause::Breakpoint(index) => ("at", self.breakpoints.get(index)?),
            Pause::Watchpoint(index) => ("after", self.watchpoints.get(index)?),
            Pause::BeforeWatchpoint(index) => ("before", self.watchpoints.get(index)?),
            Pause::Done | Pause::Machine(_) => return None,
        };
        Some((*wanted, format!("Paused {when} {words}.")))
    }
}
