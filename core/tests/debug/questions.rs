use super::*;
use macrolab::isa::Register;

/// The source line and the step of each hit.
fn ask(session: &Session, question: Question, wanted: usize) -> Vec<(u32, u64)> {
    let program = session.0.program();
    let mut search = Search::new(session.0.history(), question, 0..u64::MAX, wanted);
    while !search.work(program, 1001) {}
    let line = |hit: &Hit| program.whereabouts(hit.effect.address).unwrap().lines[0] + 1;
    search.hits().iter().map(|hit| (line(hit), hit.step)).collect()
}

#[test]
fn the_last_writer_is_found_without_moving() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(20));
    assert_eq!(ask(&session, Question::WritesToMemory(session.bytes_of("CALLS")), 1), [(4, 11)]);
    assert_eq!(ask(&session, Question::WritesToRegister(Register::X), 9), [(14, 15), (11, 0)]);
    assert_eq!(ask(&session, Question::WritesToMemory(session.bytes_of("TEXT")), 1), []);
    assert_eq!(session.now(), 20);
}

#[test]
fn a_writer_is_found_many_checkpoints_ago() {
    let mut session =
        Session::new(" STA ONCE\nTOP ADD #1\n STA OFTEN\n J TOP\nONCE RESW 1\nOFTEN RESW 1");
    session.go(Command::RunFor(900_000));
    assert_eq!(ask(&session, Question::WritesToMemory(session.bytes_of("ONCE")), 1), [(1, 0)]);
}

#[test]
fn a_trace_is_by_instruction_branch_or_subroutine() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(18));
    assert_eq!(ask(&session, Question::Instructions, 2), [(2, 17), (15, 16)]);
    assert_eq!(ask(&session, Question::Branches, 2), [(15, 16), (20, 14)]);
    assert_eq!(ask(&session, Question::Subroutines, 9), [(20, 14), (21, 13), (19, 12), (13, 7)]);
}

#[test]
fn costs_are_counted_for_calls_macros_and_subroutines() {
    let mut session = Session::new(SUMS);
    let mut counter = Counter::new(session.0.history());
    for command in [Command::Run, Command::GoTo(9), Command::Run] {
        session.go(command);
        while !counter.work(session.0.history(), 5) {}
    }
    let costs = counter.costs(session.0.program());
    let cost = |bytes, executed| Cost { bytes, executed };
    assert_eq!(costs.whole, cost(68, 50));
    assert_eq!(costs.calls, [cost(18, 18), cost(9, 9), cost(9, 9), cost(9, 9)]);
    assert_eq!(costs.macros, [(cost(27, 27), 3), (cost(18, 18), 1)]);
    let subroutines = costs.subroutines.iter().map(|each| (each.body, each.linkage, each.callers));
    assert!(subroutines.eq([(cost(18, 18), cost(3, 3), 1), (cost(3, 3), cost(3, 3), 1)]));
}
