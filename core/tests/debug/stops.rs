use super::*;

/// The steps at which runs in one direction pause, until one goes all the way.
fn pauses(session: &mut Session, command: Command) -> Vec<u64> {
    let next = || match session.go(command.clone()) {
        Pause::Done | Pause::Machine(_) => None,
        _ => Some(session.now()),
    };
    std::iter::from_fn(next).take(20).collect()
}

#[test]
fn a_breakpoint_on_the_first_instruction_stops_any_run_once_but_no_step() {
    let at_start = || {
        let mut session = Session::new(SUMS);
        session.break_at(11, None);
        session
    };
    for command in [Command::Run, Command::RunFor(5), Command::RunTo(vec![6])] {
        let mut session = at_start();
        assert_eq!((session.go(command.clone()), session.now()), (Pause::Breakpoint(0), 0));
        session.go(command);
        assert!(session.now() > 0);
    }
    let mut session = at_start();
    assert_eq!((session.go(Command::Step(Unit::Instruction)), session.now()), (Pause::Done, 1));
}

#[test]
fn a_register_is_watched_in_both_directions_even_in_code_that_has_run() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(20));
    session.watch(&[("X", None)]);
    assert_eq!(pauses(&mut session, Command::Run), [32, 48]);
    assert_eq!(pauses(&mut session, Command::RunBack), [47, 31, 15, 0]);
    session.watch(&[("A", Some("A = 22"))]);
    assert_eq!(pauses(&mut session, Command::Run), [22, 34]);
}

#[test]
fn only_a_jump_that_is_taken_writes_the_counter() {
    let mut session = Session::new("TOP TIX #2\n JLT TOP\n CLEAR A\n J *");
    session.watch(&[("PC", None)]);
    assert_eq!(pauses(&mut session, Command::Run), [2, 6]);
    let question = Question::WritesToRegister(Register::PC);
    let mut search = Search::new(session.0.history(), question, 0..5, 1);
    while !search.work(session.0.program(), 1000) {}
    assert_eq!(search.hits()[0].step, 1);
}

/// Each section has its own N and STEP, and only the second shares SUM.
const SECTIONS: &str = "\
ONE     START   0
        EXTREF  TWO,THREE
STEP    EQU     1
        +JSUB   TWO
        +JSUB   THREE
        J       *
N       WORD    1
SUM     WORD    10
TWO     CSECT
        EXTDEF  SUM
        STA     SUM
        RSUB
N       WORD    2
STEP    WORD    7
SUM     WORD    20
THREE   CSECT
        EXTREF  SUM
        +STL    SUM
        RSUB
";

#[test]
fn a_name_in_a_condition_means_what_it_does_in_its_section() {
    for (line, condition, expected) in [
        (5, "N = 1 AND STEP = 1 AND SUM = 10", &[3][..]),
        (11, "N = 2 AND STEP = 7 AND SUM = 20", &[1]),
        (11, "N = 1", &[]),
        (11, "N@0000B = 1", &[1]),
        (11, "N@ONE = 1 AND n@two = 2", &[1]),
        (18, "SUM = 0 AND N = 1", &[4]),
    ] {
        let mut session = Session::new(SECTIONS);
        session.break_at(line, Some(condition));
        assert_eq!(pauses(&mut session, Command::Run), expected, "{condition}");
    }
    let mut session = Session::new(SECTIONS);
    session.watch(&[("SUM@1D", Some("N = 2"))]);
    assert_eq!(pauses(&mut session, Command::Run), [2, 5]);
}

#[test]
fn a_watched_place_is_spelt_so_that_it_is_not_taken_for_another() {
    let session = Session::new(SECTIONS);
    let program = session.0.program();
    let spelt = ["A", "STEP+3", "n+3"].map(|text| {
        program.spelt_out(text, Place::in_memory(text, program).unwrap().address().unwrap())
    });
    assert_eq!(spelt, ["address 0000A", "STEP+3", "N@ONE+3"]);
}

#[test]
fn a_macro_line_that_stands_alone_stops_at_each_call_in_the_run_and_in_the_expansion() {
    use macrolab::expand::{Event, Options};
    use macrolab::trace::next_breakpoint;
    let source = " MACRO\n* Adds twice.\n TWICE &N\n ADD #&N\n ADD #&N\n MEND\n CLEAR A\n TWICE 1\n TWICE 2\n RSUB\n";
    let record = expand(source, Options::traced());
    let stops = |line| {
        let set = [line];
        let next = |&step: &u32| next_breakpoint(&record, step, &set, false);
        let steps = std::iter::successors(next(&0), next);
        steps.map(|step| record.steps[step as usize].event).collect::<Vec<_>>()
    };
    assert!(matches!(stops(0)[..], [Event::Expand(_), Event::Expand(_)]), "{:?}", stops(0));
    assert_eq!((stops(1), stops(2)), (vec![], stops(0)));

    let mut session = Session::new(source);
    session.break_at(1, None);
    assert_eq!(pauses(&mut session, Command::Run), [1, 3]);
}
