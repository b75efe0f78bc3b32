//! The log of device use, and the disk.

use super::Runner;
use macrolab::debug::Change;
use macrolab::machine::devices::{Direction, Disk, Entry, Event, Phase};
use macrolab::text::grouped;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Debug, Serialize, Tsify)]
pub struct LogWindow {
    pub rows: Vec<LogRow>,
    /// How many rows the log has, and how many it has let go.
    pub count: usize,
    pub dropped: f64,
}

#[derive(Debug, Serialize, Tsify)]
pub struct LogRow {
    /// How many instructions were executed before it.
    pub step: f64,
    pub line: Option<u32>,
    pub mnemonic: &'static str,
    pub device: u8,
    pub result: String,
}

#[derive(Debug, Serialize, Tsify)]
pub struct DiskState {
    pub device: u8,
    pub latency: u32,
    pub tracks: Vec<Vec<DiskBlock>>,
    pub head: Option<usize>,
    pub reads: f64,
    pub writes: f64,
    /// What it waits for.
    pub sentence: String,
}

#[derive(Debug, Serialize, Tsify)]
pub struct DiskBlock {
    pub number: usize,
    pub bytes: Vec<u8>,
    pub reads: f64,
    pub writes: f64,
}

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(js_name = deviceLog)]
    pub fn device_log(&self, first: usize, count: usize) -> Result<Ts<LogWindow>, JsError> {
        let log = self.machine().devices().log();
        let rows = log.entries().iter().skip(first).take(count).map(|entry| self.log_row(entry));
        let (count, dropped) = (log.entries().len(), log.dropped() as f64);
        Ok(LogWindow { rows: rows.collect(), count, dropped }.into_ts()?)
    }

    #[wasm_bindgen(js_name = attachDisk)]
    pub fn attach_disk(&mut self, device: u8) {
        self.debugger_mut().edit(Change::Disk(device));
    }

    pub fn disk(&self) -> Result<Option<Ts<DiskState>>, JsError> {
        let devices = self.machine().devices();
        let Some(disk) = devices.disk() else { return Ok(None) };
        let mut blocks = disk.blocks().iter().enumerate().map(|(number, block)| DiskBlock {
            number,
            bytes: block.bytes.to_vec(),
            reads: block.reads as f64,
            writes: block.writes as f64,
        });
        let tracks =
            (0..Disk::TRACKS).map(|_| blocks.by_ref().take(Disk::SECTORS.into()).collect());
        let state = DiskState {
            device: disk.device(),
            latency: devices.get(disk.device()).latency(),
            tracks: tracks.collect(),
            head: disk.head(),
            reads: disk.reads() as f64,
            writes: disk.writes() as f64,
            sentence: sentence(disk.phase()),
        };
        Ok(Some(state.into_ts()?))
    }
}

impl Runner {
    fn log_row(&self, Entry { access, event }: &Entry) -> LogRow {
        let (mnemonic, result) = match *event {
            Event::Ready => ("TD", "ready".into()),
            Event::Busy { times: 1 } => ("TD", "busy".into()),
            Event::Busy { times } => ("TD", format!("busy, {} times", grouped(times.into()))),
            Event::Read(byte) => ("RD", shown(byte)),
            Event::Wrote(byte) => ("WD", shown(byte)),
        };
        let line = self.source_place_at(access.address).map(|place| place.line);
        LogRow { step: access.step as f64, line, mnemonic, device: access.device, result }
    }
}

fn shown(byte: u8) -> String {
    match byte {
        b' '..=b'~' => format!("{byte:02X} '{}'", char::from(byte)),
        _ => format!("{byte:02X}"),
    }
}

fn sentence(phase: Phase) -> String {
    match phase {
        Phase::Command => "Waiting for R or W.".into(),
        Phase::Track(_) => "Waiting for a track.".into(),
        Phase::Sector(_, track) => format!("Waiting for a sector of track {track}."),
        Phase::Bytes { direction, block, moved } => {
            let verb = if direction == Direction::Read { "Reading" } else { "Writing" };
            format!("{verb} block {block}: {moved} of {} bytes.", Disk::BLOCK_SIZE)
        }
    }
}
