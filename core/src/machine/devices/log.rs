//! The latest uses of the devices.

use std::collections::VecDeque;

/// Every checkpoint holds a copy of the log, so it is short.
pub const KEPT_LOG: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Log {
    entries: VecDeque<Entry>,
    dropped: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub access: Access,
    pub event: Event,
}

/// One execution of a `TD`, `RD` or `WD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    /// How many instructions were executed before it.
    pub step: u64,
    pub address: u32,
    pub device: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Ready,
    /// A wait loop is one entry, which has the step of its first test.
    Busy {
        times: u32,
    },
    Read(u8),
    Wrote(u8),
}

impl Log {
    /// Oldest first.
    pub fn entries(&self) -> &VecDeque<Entry> {
        &self.entries
    }

    /// How many earlier entries have made way for these.
    pub fn dropped(&self) -> u64 {
        self.dropped
    }

    pub(super) fn record(&mut self, access: Access, event: Event) {
        if self.entries.len() == KEPT_LOG {
            self.entries.pop_front();
            self.dropped += 1;
        }
        self.entries.push_back(Entry { access, event });
    }

    pub(super) fn record_busy(&mut self, access: Access) {
        match self.entries.back_mut() {
            Some(Entry { access: last, event: Event::Busy { times } })
                if (last.address, last.device) == (access.address, access.device) =>
            {
                *times = times.saturating_add(1);
            }
            _ => self.record(access, Event::Busy { times: 1 }),
        }
    }
}
