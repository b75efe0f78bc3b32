//! The megabyte of memory, with what the machine must remember about each byte.

use super::Fault;
use super::slot::Slot;
use crate::object::MEMORY_SIZE;
use std::ops::Range;
use std::rc::Rc;

pub struct Memory {
    bytes: Box<[u8; SIZE]>,
    flags: Box<[u8; SIZE]>,
    /// As of the last save or restore.
    saved: Pages,
    dirty: [bool; PAGES],
    /// Their bytes are never `PLAIN`, so a watch costs nothing until they are stored into.
    watched: Vec<Range<u32>>,
    /// Whether a store into them is refused, so that the run stops before it.
    pub(super) guards_watched: bool,
}

/// All of memory at one moment. `None` is a page that nothing has touched.
#[derive(Clone)]
pub(super) struct Pages(Vec<Option<Rc<Page>>>);

struct Page {
    bytes: Vec<u8>,
    flags: Vec<u8>,
}

const SIZE: usize = MEMORY_SIZE as usize;
const PAGE: usize = 4096;
const PAGES: usize = SIZE / PAGE;

/// Loaded or written.
const DEFINED: u8 = 1;
/// Written since the last save, so its page is already known to be dirty.
const FRESH: u8 = 2;
/// Possibly part of a decoded instruction.
const CODE: u8 = 4;
/// A store to such bytes needs no bookkeeping, so that one comparison guards the usual store.
const PLAIN: u8 = DEFINED | FRESH;

impl Memory {
    pub fn read<const N: usize>(&self, address: u32) -> Result<[u8; N], Fault> {
        let start = checked::<N>(address)?;
        let mut bytes = [0; N];
        bytes.copy_from_slice(&self.bytes[start..start + N]);
        Ok(bytes)
    }

    pub fn byte(&self, address: u32) -> Result<u8, Fault> {
        Ok(self.bytes[checked::<1>(address)?])
    }

    pub fn word(&self, address: u32) -> Result<u32, Fault> {
        let start = checked::<3>(address)?;
        let byte = |offset: usize| u32::from(self.bytes[start + offset]);
        Ok(byte(0) << 16 | byte(1) << 8 | byte(2))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..]
    }

    /// Whether the byte has been loaded or written.
    pub fn is_defined(&self, address: u32) -> bool {
        self.flags.get(address as usize).is_some_and(|flags| flags & DEFINED != 0)
    }

    pub(super) fn new() -> Self {
        let zeros = || vec![0; SIZE].try_into().expect("the length is SIZE");
        Self {
            bytes: zeros(),
            flags: zeros(),
            saved: Pages(vec![None; PAGES]),
            dirty: [false; PAGES],
            watched: Vec::new(),
            guards_watched: true,
        }
    }

    /// Says whether the bytes were stored, which watched ones may not be.
    // As a call, it makes programs take up to 18% longer in Chromium.
    #[inline(always)]
    pub(super) fn store<const N: usize>(
        &mut self,
        address: u32,
        bytes: [u8; N],
        code: &[Slot],
    ) -> Result<bool, Fault> {
        let start = checked::<N>(address)?;
        if self.flags[start..start + N] != [PLAIN; N] && !self.admit(start..start + N, code) {
            return Ok(false);
        }
        for (cell, byte) in self.bytes[start..start + N].iter_mut().zip(bytes) {
            *cell = byte;
        }
        Ok(true)
    }

    /// The bytes must lie in memory.
    pub(super) fn write(&mut self, address: u32, bytes: &[u8], code: &[Slot]) {
        let range = address as usize..address as usize + bytes.len();
        self.note_write(range.clone(), code);
        self.bytes[range].copy_from_slice(bytes);
    }

    pub(super) fn set_watched(&mut self, watched: Vec<Range<u32>>) {
        if watched != self.watched {
            let bytes = watched.iter().flat_map(|range| range.start..range.end.min(MEMORY_SIZE));
            bytes.for_each(|address| self.flags[address as usize] &= !FRESH);
            self.watched = watched;
        }
    }

    pub(super) fn mark_as_code(&mut self, addresses: Range<u32>) {
        addresses.for_each(|address| self.flags[address as usize] |= CODE);
    }

    pub(super) fn save(&mut self) -> Pages {
        for page in 0..PAGES {
            if std::mem::take(&mut self.dirty[page]) {
                let flags = &mut self.flags[span(page)];
                flags.iter_mut().for_each(|flags| *flags &= !FRESH);
                let flags = flags.iter().map(|flags| flags & DEFINED).collect();
                let bytes = self.bytes[span(page)].to_vec();
                self.saved.0[page] = Some(Rc::new(Page { bytes, flags }));
            }
        }
        self.saved.clone()
    }

    pub(super) fn restore(&mut self, pages: &Pages, code: &[Slot]) {
        for (page, wanted) in pages.0.iter().enumerate() {
            let same =
                wanted.as_ref().map(Rc::as_ptr) == self.saved.0[page].as_ref().map(Rc::as_ptr);
            if same && !self.dirty[page] {
                continue;
            }
            forget(code, span(page));
            let blank = &[0; PAGE][..];
            self.bytes[span(page)]
                .copy_from_slice(wanted.as_ref().map_or(blank, |page| &page.bytes));
            self.flags[span(page)]
                .copy_from_slice(wanted.as_ref().map_or(blank, |page| &page.flags));
        }
        self.saved = pages.clone();
        self.dirty = [false; PAGES];
    }

    fn admit(&mut self, range: Range<usize>, code: &[Slot]) -> bool {
        let is_refused =
            self.guards_watched && range.clone().any(|address| self.is_watched(address));
        if !is_refused {
            self.note_write(range, code);
        }
        !is_refused
    }

    fn is_watched(&self, address: usize) -> bool {
        self.watched.iter().any(|range| range.contains(&(address as u32)))
    }

    fn note_write(&mut self, range: Range<usize>, code: &[Slot]) {
        for address in range {
            if self.flags[address] & CODE != 0 {
                forget(code, address..address + 1);
            }
            self.flags[address] = if self.is_watched(address) { DEFINED } else { PLAIN };
            self.dirty[address / PAGE] = true;
        }
    }
}

fn checked<const N: usize>(address: u32) -> Result<usize, Fault> {
    if address as usize <= SIZE - N { Ok(address as usize) } else { Err(Fault::Address(address)) }
}

fn span(page: usize) -> Range<usize> {
    page * PAGE..(page + 1) * PAGE
}

/// Drops every decoded instruction that could hold one of these bytes.
fn forget(code: &[Slot], bytes: Range<usize>) {
    let slots = code.iter().take(bytes.end).skip(bytes.start.saturating_sub(3));
    slots.for_each(Slot::forget);
}
