//! The listing, symbols and bytes of a program that its notation's own assembler took line by line.

use crate::expand::{Assembled, At, Expansion, OutputId, Placement, PlacementId, SymbolValue};
use crate::id::IdVec;
use crate::object::hexadecimal;
use crate::sort;
use std::io::{self, Write};
use std::sync::LazyLock;

/// The result of assembling in step with expansion, as Jones's notation does. Every method takes
/// the expansion that it was made from.
#[derive(Debug, Default)]
pub struct OwnAssembly {
    entries: Vec<Entry>,
    /// The row of the listing for each line.
    listed: IdVec<OutputId, u32>,
    /// Each symbol once, with its last value, in order of first definition.
    pub symbols: Vec<SymbolValue>,
    /// Lowest address first. Where two statements store at one address, the later one stays.
    pub memory: Vec<StoredByte>,
}

#[derive(Clone, Copy, Debug)]
pub struct StoredByte {
    pub address: u32,
    pub value: u8,
    /// The output line that stored it.
    pub line: OutputId,
}

pub struct OwnAssemblyRow<'a> {
    pub entry: Entry,
    pub at: At,
    pub text: &'a str,
    /// Where its bytes go, or where it moves the location counter to.
    pub location: Option<u32>,
    pub code: &'a [u8],
    pub is_skipped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Output(OutputId),
    /// An index into [`Assembled::unassembled`].
    Unassembled(u32),
}

const BYTES_IN_A_LINE: usize = 4;

static NOTHING: LazyLock<Assembled> = LazyLock::new(Assembled::default);

impl OwnAssembly {
    pub fn new(expansion: &Expansion) -> Self {
        let assembled = assembled(expansion);
        let (mut entries, mut listed) = (Vec::new(), IdVec::default());
        let mut unassembled = assembled.unassembled.iter().zip(0..).peekable();
        for line in expansion.output.ids().iter() {
            while let Some((_, index)) = unassembled.next_if(|(next, _)| next.before <= line) {
                entries.push(Entry::Unassembled(index));
            }
            listed.push(entries.len() as u32);
            entries.push(Entry::Output(line));
        }
        entries.extend(unassembled.map(|(_, index)| Entry::Unassembled(index)));
        Self { entries, listed, symbols: last_values(assembled), memory: memory(assembled) }
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// Where this output line is listed.
    pub fn index_of_line(&self, line: OutputId) -> u32 {
        self.listed[line]
    }

    /// `index` is less than [`count`](Self::count).
    pub fn row<'a>(&self, expansion: &'a Expansion, index: usize) -> OwnAssemblyRow<'a> {
        let (assembled, entry) = (assembled(expansion), self.entries[index]);
        let (at, text, is_skipped, placement) = match entry {
            Entry::Unassembled(index) => {
                let line = assembled.unassembled[index as usize];
                (line.at, line.text, line.is_skipped, None)
            }
            Entry::Output(line) => {
                let written = &expansion.output[line];
                let found = assembled.statements.binary_search_by_key(&line, |each| each.line);
                (
                    written.at,
                    written.line.text,
                    false,
                    found.ok().map(|at| assembled.statements[PlacementId::new(at)]),
                )
            }
        };
        OwnAssemblyRow {
            entry,
            at,
            text: expansion.text(text).trim_end(),
            location: placement.and_then(|placement| location(expansion, placement)),
            code: placement.map_or(&[], |placement| &assembled.code[placement.code.range()]),
            is_skipped,
        }
    }

    pub fn write_listing(&self, expansion: &Expansion, out: &mut dyn Write) -> io::Result<()> {
        for index in 0..self.count() {
            let OwnAssemblyRow { text, location, code, is_skipped, .. } =
                self.row(expansion, index);
            let location = location.map(|value| format!("{value:04X}")).unwrap_or_default();
            let mut code = code.chunks(BYTES_IN_A_LINE).map(pairs);
            let first = if is_skipped { "skipped".into() } else { code.next().unwrap_or_default() };
            writeln!(out, "{}", format!("{location:>6}  {first:12}  {text}").trim_end())?;
            code.try_for_each(|more| writeln!(out, "{:8}{more}", ""))?;
        }
        Ok(())
    }
}

/// Hexadecimal, with a blank between bytes.
pub fn pairs(bytes: &[u8]) -> String {
    bytes.chunks(1).map(hexadecimal).collect::<Vec<_>>().join(" ")
}

fn assembled(expansion: &Expansion) -> &Assembled {
    expansion.assembled.as_ref().unwrap_or(&NOTHING)
}

fn location(expansion: &Expansion, placement: Placement) -> Option<u32> {
    let Placement { line, before, after, code, .. } = placement;
    let is_bare_label = || expansion.statement(line).is_some_and(|it| it.operation.is_empty());
    match code.is_empty() {
        false => before,
        true => after.filter(|_| after != before || is_bare_label()),
    }
}

fn last_values(assembled: &Assembled) -> Vec<SymbolValue> {
    (0..).map_while(|entry| assembled.symbol_at(u32::MAX, entry).copied()).collect()
}

fn memory(assembled: &Assembled) -> Vec<StoredByte> {
    let mut stored = Vec::new();
    // Latest first, so that the byte which stays is the first at its address.
    for &Placement { line, before, code, .. } in assembled.statements.iter().rev() {
        let bytes = assembled.code[code.range()].iter().zip(before.unwrap_or(0)..);
        stored.extend(bytes.map(|(&value, address)| StoredByte { address, value, line }));
    }
    sort::by_number(&mut stored, |byte| byte.address);
    stored.dedup_by_key(|byte| byte.address);
    stored
}
