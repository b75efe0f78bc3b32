use super::*;
use macrolab::machine::Machine;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// It reads, writes, waits for a slow device, calls, rewrites its own code, and sends the disk
/// one byte of an endless write command, for ever.
const BUSY: &str = "\
TOP     TD      #1
        JEQ     TOP
        RD      #0
PATCH   ADD     #0
        WD      #1
        STCH    PATCH+2
        STCH    LOG,X
        JSUB    NEXT
        J       TOP
NEXT    STA     SUM
        LDA     SENT
        ADD     #1
        STA     SENT
        DIV     #35
        MUL     #35
        SUB     SENT
        ADD     #1
        COMP    #0
        JEQ     ORDER
        LDA     SENT
        DIV     #5
        AND     #7
        J       SEND
ORDER   LDA     #87
SEND    WD      #2
        LDA     SUM
        TIX     #4000
        JLT     DONE
        CLEAR   X
DONE    RSUB
SUM     WORD    0
SENT    WORD    0
LOG     RESB    4000
";

fn busy() -> Session {
    let mut session = Session::new(BUSY);
    session.0.feed(0, b"\x01\x02\x03 and then zeros", true);
    session.0.edit(Change::Latency { device: 1, instructions: 9 });
    session.0.edit(Change::Disk(2));
    session
}

fn state(machine: &Machine) -> impl PartialEq + std::fmt::Debug + use<> {
    let devices = [0, 1, 2].map(|number| machine.devices().get(number));
    (
        (machine.steps(), *machine.registers(), machine.calls().clone(), machine.previous()),
        machine.memory().bytes()[..4200].to_vec(),
        devices
            .map(|device| (device.position(), device.reads(), device.writes(), device.latency())),
        machine.devices().output().to_vec(),
        (machine.devices().log().clone(), machine.devices().disk().cloned()),
    )
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn steps_forward_and_as_many_back_restore_everything(
        start in prop_oneof![0..200u64, 800..1000u64, 262_130..262_150u64],
        count in 1..12usize,
    ) {
        let mut session = busy();
        session.go(Command::GoTo(start));
        let mut states = Vec::new();
        for _ in 0..count {
            states.push(state(session.0.machine()));
            session.go(Command::Step(Unit::Instruction));
        }
        while let Some(earlier) = states.pop() {
            session.go(Command::Back(Unit::Instruction));
            prop_assert!(state(session.0.machine()) == earlier, "at step {}", session.now());
        }
    }
}

#[test]
fn the_disk_and_the_log_go_back_past_a_checkpoint() {
    let mut session = busy();
    session.go(Command::GoTo(270_000));
    let earlier = state(session.0.machine());
    let writes = |session: &Session| session.0.machine().devices().disk().unwrap().writes();
    let written = writes(&session);
    session.go(Command::GoTo(600_000));
    assert!(0 < written && written < writes(&session));
    assert_eq!(session.0.machine().devices().misuses(), []);
    session.go(Command::GoTo(270_000));
    assert!(state(session.0.machine()) == earlier);
}

#[test]
fn code_that_rewrites_itself_runs_in_both_directions() {
    let written = |session: &Session| -> Vec<u8> {
        session.0.machine().devices().output().iter().map(|each| each.byte).collect()
    };
    let mut session = busy();
    session.break_at(6, None);
    (0..3).for_each(|_| _ = session.go(Command::Run));
    assert_eq!(written(&session), [1, 3, 6]);
    assert_eq!(session.go(Command::RunBack), Pause::Breakpoint(0));
    assert_eq!(
        (written(&session), session.0.machine().devices().get(0).position()),
        (vec![1, 3], 2)
    );
    session.go(Command::Run);
    assert_eq!(written(&session), [1, 3, 6]);
}

#[test]
fn twenty_million_instructions_back_need_a_bounded_number_of_checkpoints() {
    let mut session = Session::new("TOP LDA N\n ADD #1\n STA N\n J TOP\nN WORD 0");
    session.go(Command::RunFor(20_000_000));
    assert_eq!((session.value("N"), session.0.history().checkpoint_count()), (5_000_000, 64));
    session.go(Command::GoTo(400_003));
    assert_eq!(session.value("N"), 100_001);
}

#[test]
fn back_by_line_retraces_the_steps_by_line() {
    let mut session = Session::new(SUMS);
    let mut moments = Vec::new();
    for _ in 0..15 {
        moments.push(session.now());
        session.go(Command::Step(Unit::Line));
    }
    while let Some(moment) = moments.pop() {
        session.go(Command::Back(Unit::Line));
        assert_eq!(session.now(), moment);
    }
}

#[test]
fn running_back_stops_before_a_watched_store_and_at_the_start() {
    let mut session = Session::new(SUMS);
    session.go(Command::Run);
    session.watch(&[("TOTAL", Some("TOTAL = 99")), ("TOTAL", Some("TOTAL = 12"))]);
    assert_eq!(session.go(Command::RunBack), Pause::BeforeWatchpoint(1));
    assert_eq!((session.lines(), session.value("TOTAL")), (vec![4, 7, 12], 11));
    assert_eq!((session.go(Command::RunBack), session.now()), (Pause::Done, 0));
}

#[test]
fn values_changed_by_hand_survive_going_back_and_forth_until_undone() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(2));
    session.0.edit(Change::Register(Register::A, 100));
    session.go(Command::RunFor(20));
    session.0.edit(Change::Memory(session.bytes_of("CALLS").start, vec![0, 0, 50]));
    session.go(Command::GoTo(1));
    assert_eq!(session.value("A"), 0);
    session.go(Command::Run);
    assert_eq!([session.value("TOTAL"), session.value("CALLS")], [133, 52]);
    session.0.undo_edit(0);
    session.finish();
    assert_eq!([session.value("TOTAL"), session.value("CALLS")], [33, 52]);
}

#[test]
fn a_long_search_says_how_far_back_it_is() {
    let mut session = Session::new("TOP ADD #1\n J TOP\n");
    session.go(Command::RunFor(600_000));
    session.0.start(Command::RunBack);
    let mut reached = Vec::new();
    while !session.0.work(50_000) {
        reached.extend(session.0.searched_back_to());
    }
    reached.dedup();
    assert!(reached.len() > 2 && reached.is_sorted_by(|one, next| one > next), "{reached:?}");
    assert_eq!((session.now(), session.0.searched_back_to()), (0, None));
}

#[test]
fn a_step_back_that_is_cut_short_by_the_next_still_counts_as_one() {
    for unit in [Unit::Instruction, Unit::Line] {
        let mut session = Session::new("TOP ADD #1\n J TOP\n");
        session.go(Command::RunFor(200_000));
        for _ in 0..3 {
            session.0.start(Command::Back(unit));
            assert!(!session.0.work(1000));
        }
        session.0.call_off();
        assert_eq!(session.now(), 199_997);
    }
}

#[test]
fn a_step_does_not_cut_short_a_long_way_back() {
    let mut session = Session::new("TOP ADD #1\n J TOP\n");
    session.0.edit(Change::Register(Register::X, 1));
    session.go(Command::RunFor(900_000));
    session.0.undo_edit(0);
    session.0.work(1000);
    session.go(Command::Back(Unit::Instruction));
    assert_eq!(session.now(), 900_000);
}
