use super::*;
use macrolab::machine::devices::{Event, KEPT_LOG, MisuseKind, Phase, colour};

/// Sends the bytes to a disk at device 2, without waiting, and then reads so many.
fn disk_after(bytes: &[u8], reads: usize, latency: u32) -> Session {
    let sends: String = bytes.iter().map(|byte| format!(" LDA #{byte}\n WD #2\n")).collect();
    let mut session = Session::new(&format!("{sends}{} RSUB", " RD #2\n".repeat(reads)));
    session.0.edit(Change::Disk(2));
    session.0.edit(Change::Latency { device: 2, instructions: latency });
    session.go(Command::Run);
    session
}

fn mistakes(session: &Session) -> Vec<MisuseKind> {
    session.0.machine().devices().misuses().iter().map(|misuse| misuse.kind).collect()
}

#[test]
fn a_block_that_was_written_is_read_back_and_both_are_counted() {
    let data: Vec<u8> = (100..132).collect();
    let session = disk_after(&[b"W\x02\x05", &data[..], b"R\x02\x05"].concat(), 32, 0);
    let devices = session.0.machine().devices();
    let disk = devices.disk().unwrap();
    assert_eq!(disk.blocks()[21].bytes[..], data);
    assert_eq!((disk.reads(), disk.writes(), disk.phase()), (1, 1, Phase::Command));
    let read = devices.log().entries().iter().skip(38).map(|entry| entry.event);
    assert!(read.eq(data.into_iter().map(Event::Read)));
    assert_eq!((devices.output(), mistakes(&session)), (&[][..], vec![]));
}

#[test]
fn each_breach_of_the_protocol_is_flagged_and_writes_nothing() {
    for (bytes, reads, latency, kind) in [
        (&b"X"[..], 0, 0, MisuseKind::NoSuchCommand),
        (b"R\x08\x00", 0, 0, MisuseKind::NoSuchBlock),
        (b"W\xFF\xFF", 0, 0, MisuseKind::NoSuchBlock),
        (b"R\x00\x00", 33, 0, MisuseKind::NothingToRead),
        (b"W\x00\x00A", 1, 0, MisuseKind::NothingToRead),
        (b"R\x00\x00R", 0, 0, MisuseKind::BlockLeftUnread),
        (b"R\x00\x00", 1, 50, MisuseKind::Busy),
    ] {
        let session = disk_after(bytes, reads, latency);
        assert_eq!(mistakes(&session), [kind]);
        assert_eq!(session.0.machine().devices().disk().unwrap().writes(), 0);
    }
}

#[test]
fn the_log_folds_a_wait_loop_and_keeps_only_the_latest_entries() {
    let mut session = Session::new("TOP WD #1\nWAIT TD #1\n JEQ WAIT\n J TOP");
    session.0.edit(Change::Latency { device: 1, instructions: 6 });
    session.go(Command::RunFor(10));
    let entries = session.0.machine().devices().log().entries();
    assert_eq!(
        entries.iter().map(|entry| (entry.access.step, entry.event)).collect::<Vec<_>>(),
        [(0, Event::Wrote(0)), (1, Event::Busy { times: 3 }), (7, Event::Ready)]
    );
    session.go(Command::GoTo(10_000));
    let log = session.0.machine().devices().log();
    assert_eq!((log.entries().len(), log.dropped()), (KEPT_LOG, 2000));
}

#[test]
fn a_pixel_is_an_intensity_and_three_channels() {
    assert_eq!([0xFF, 0b00_11_10_01, 0xC0].map(colour), [[240; 3], [60, 40, 20], [0; 3]]);
}
