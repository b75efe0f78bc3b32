//! Changes from outside, which must never pass for the program's doing.

use super::*;
use macrolab::machine::Stop;

const ADDING: &str = " ADD #5\n STA SUM\n CLEAR X\n J *\nSUM WORD 0";

#[test]
fn an_instruction_is_not_credited_with_a_change_that_follows_it() {
    let mut session = Session::new(ADDING);
    let sum = session.bytes_of("SUM").start;
    session.0.plan(Edit { step: 1, change: Change::Register(Register::A, 100) });
    session.0.plan(Edit { step: 2, change: Change::Memory(sum, vec![0, 0, 9]) });
    session.0.plan(Edit { step: 2, change: Change::Register(Register::PC, 8) });
    session.watch(&[("A", Some("A = 100")), ("SUM", Some("SUM = 9"))]);

    assert_eq!(session.go(Command::Step(Unit::Instruction)), Pause::Done);
    let left = session.0.last_executed().unwrap().registers.get(Register::A);
    assert_eq!((left, session.value("A")), (5, 100));
    assert_eq!(session.go(Command::Step(Unit::Instruction)), Pause::Done);
    assert_eq!(session.0.last_executed().unwrap().stored, [0, 0, 100]);
    assert_eq!((session.value("SUM"), session.value("PC")), (9, 8));

    let mut search = Search::new(session.0.history(), Question::Instructions, 0..2, 1);
    while !search.work(session.0.program(), 1000) {}
    assert_eq!(search.hits()[0].next, 6);
}

#[test]
fn a_change_keeps_the_reason_for_a_pause_only_while_that_is_true() {
    let mut session = Session::new(ADDING);
    session.go(Command::Run);
    session.watch(&[("SUM", None)]);
    session.go(Command::RunBack);
    session.0.edit(Change::Register(Register::A, 1));
    assert_eq!(session.0.pause(), Pause::BeforeWatchpoint(0));
    session.0.edit(Change::Register(Register::PC, 0));
    assert_eq!(session.0.pause(), Pause::Done);

    session.break_at(2, Some("A = 6"));
    assert_eq!(session.go(Command::Run), Pause::Breakpoint(0));
    session.0.edit(Change::Register(Register::A, 7));
    assert_eq!(session.0.pause(), Pause::Done);
}

#[test]
fn a_read_waits_through_a_change_unless_the_counter_is_moved() {
    for (register, pause, steps) in
        [(Register::X, Pause::Machine(Stop::NeedsInput(5)), 2), (Register::PC, Pause::Done, 0)]
    {
        let mut session = Session::new(" RD #5\n J *");
        session.go(Command::Run);
        session.0.edit(Change::Register(register, 3));
        assert_eq!(session.0.pause(), pause);
        session.0.feed(5, b"k", false);
        session.finish();
        assert_eq!(session.now(), steps);
    }
}

#[test]
fn a_latency_stays_on_going_back_and_leaves_the_past_as_it_was() {
    let mut session = Session::new("TOP WD #1\nWAIT TD #1\n JEQ WAIT\n J TOP");
    for instructions in [20, 100] {
        session.go(Command::RunFor(40));
        session.0.edit(Change::Latency { device: 1, instructions });
    }
    for step in [20, 8] {
        session.go(Command::GoTo(step));
        let device = session.0.machine().devices().get(1);
        assert_eq!((device.latency(), device.writes()), (100, step / 4));
    }
    let change = Change::Latency { device: 1, instructions: 100 };
    assert_eq!(session.0.history().edits(), [Edit { step: 8, change }]);
}

#[test]
fn no_line_is_blamed_for_a_counter_that_was_set_by_hand() {
    let fault_of = |session: &mut Session| {
        let Pause::Machine(Stop::Fault(fault)) = session.go(Command::Run) else { panic!() };
        let (machine, program) = (session.0.machine(), session.0.program());
        let expansions = &[&*program.expansion];
        let reporter = macrolab::machine::Reporter { machine, image: &program.image, expansions };
        (reporter.is_misled_by_hand(), reporter.fault(fault).diagnostic.message)
    };
    for (address, is_by_hand, start) in [
        (0x100, true, "PC was set by hand to 00100, where nothing was ever loaded"),
        (0xFF_FFFF, true, "PC was set by hand to FFFFFF, beyond the end"),
        (9, true, "PC was set by hand to 00009, where the bytes are not an instruction"),
        (6, false, "This line jumped to 00200"),
    ] {
        for steps in [0, 1] {
            let mut session = Session::new(" ADD #5\n J *\n J 512\n WORD -1");
            session.go(Command::RunFor(steps));
            session.0.edit(Change::Register(Register::PC, address));
            let (found, message) = fault_of(&mut session);
            assert!(found == is_by_hand && message.starts_with(start), "{message}");
        }
    }
}
