use super::*;
use macrolab::machine::{End, Stop};

const ENDED: Pause = Pause::Machine(Stop::Ended(End::JumpedToItself));

fn walk(command: Command, count: usize) -> Vec<Vec<u32>> {
    let mut session = Session::new(SUMS);
    let step = |_| {
        session.go(command.clone());
        session.lines()
    };
    (0..count).map(step).collect()
}

#[test]
fn a_macro_call_is_one_line_and_the_traceback_has_both_kinds_of_call() {
    let expected: [&[u32]; 8] =
        [&[2, 7, 12], &[13], &[17, 13], &[2, 18, 13], &[19, 13], &[21, 19, 13], &[20, 13], &[14]];
    assert_eq!(walk(Command::Step(Unit::Line), 8), expected);
}

#[test]
fn over_does_not_enter_a_subroutine() {
    let by_line: [&[u32]; 5] = [&[2, 7, 12], &[13], &[14], &[15], &[2, 7, 12]];
    assert_eq!(walk(Command::Over(Unit::Line), 5), by_line);
    assert_eq!(
        walk(Command::Over(Unit::Instruction), 8)[5..],
        [vec![4, 8, 12], vec![13], vec![14]]
    );
}

#[test]
fn out_leaves_the_subroutine_or_else_the_macro_call() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(2));
    session.go(Command::Out(Unit::Instruction));
    assert_eq!(session.lines(), [13]);
    session.go(Command::RunFor(2));
    session.go(Command::Out(Unit::Line));
    assert_eq!((session.lines(), session.value("CALLS")), (vec![14], 1));
}

#[test]
fn a_breakpoint_in_a_body_hits_in_every_expansion_and_one_on_a_call_or_a_prototype_once_a_call() {
    for (line, expected) in [(3, 9), (7, 3), (12, 3), (11, 1), (1, 9), (6, 3), (22, 0)] {
        let mut session = Session::new(SUMS);
        session.break_at(line, None);
        let hits = std::iter::repeat_with(|| session.go(Command::Run));
        assert_eq!(hits.take_while(|pause| *pause == Pause::Breakpoint(0)).count(), expected);
        assert_eq!(session.0.pause(), ENDED);
    }
}

#[test]
fn a_condition_picks_the_hit() {
    let mut session = Session::new(SUMS);
    session.break_at(4, Some("a > 5 AND CALLS = 1 AND TOTAL <> X'0B'"));
    assert_eq!(session.go(Command::Run), Pause::Breakpoint(0));
    assert_eq!((session.lines(), session.value("A")), (vec![4, 8, 12], 22));
}

#[test]
fn expressions_read_names_and_name_their_mistakes() {
    let session = Session::new(SUMS);
    let values = ["TEXT[X+1]", "#CALLS - #TOTAL", "0x10 + C'A'", "TEXT = 'H'"];
    assert_eq!(values.map(|text| session.value(text)), [69, 3, 81, 1]);
    let problem =
        Condition::new("0 AND TOTL", session.0.program(), session.0.machine()).unwrap_err();
    assert_eq!(problem.hint.as_deref(), Some("Did you mean TOTAL?"));
}

#[test]
fn a_watchpoint_stops_after_each_store() {
    let mut session = Session::new(SUMS);
    session.go(Command::RunFor(5));
    session.watch(&[("TOTAL", None)]);
    let mut seen = Vec::new();
    while session.go(Command::Run) == Pause::Watchpoint(0) {
        seen.push(session.value("TOTAL"));
    }
    assert_eq!(seen, [11, 12, 22, 23, 33]);
}

#[test]
fn a_command_that_waits_for_input_goes_on_when_it_comes() {
    let mut session = Session::new(" JSUB GET\n J *\nGET RD #5\n RSUB");
    assert_eq!(session.go(Command::Over(Unit::Line)), Pause::Machine(Stop::NeedsInput(5)));
    session.0.feed(5, b"k", false);
    assert_eq!(
        (session.finish(), session.lines(), session.value("A")),
        (Pause::Done, vec![2], 107)
    );
}

#[test]
fn an_edited_program_runs_to_where_the_old_one_stood() {
    let mut old = Session::new(SUMS);
    old.break_at(3, Some("A = 12"));
    old.go(Command::Run);
    let mut counter = Counter::new(old.0.history());
    while !counter.work(old.0.history(), 7) {}
    let earlier_visits = counter.executions(old.0.machine().pc());
    let whereabouts = old.0.program().whereabouts(old.0.machine().pc()).unwrap();

    let mut new = Session::new(&SUMS.replace("LDX     #0", "+LDX    #0").replace("V,10", "V,20"));
    let address = new.0.program().address_at(&whereabouts).unwrap();
    new.go(Command::RunToVisit { address, earlier_visits });
    assert_eq!((new.lines(), new.value("A")), (old.lines(), 22));
}
