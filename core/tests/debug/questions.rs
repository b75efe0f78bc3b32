use super::*;
use macrolab::expand::OutputId;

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

#[test]
fn a_place_is_a_variable_an_element_or_a_byte() {
    let session = Session::new(SUMS);
    let place = |name| Place::in_memory(name, session.0.program()).map_err(|it| it.message);
    assert_eq!(place("text"), Ok(Place::Memory(63..68, VariableKind::Bytes)));
    assert_eq!(place("TOTAL + 3"), Ok(Place::Memory(57..60, VariableKind::Words)));
    assert_eq!(place("0x1F"), Ok(Place::Memory(31..32, VariableKind::Bytes)));
    assert_eq!(place("TOTAL+4294967295"), Err("TOTAL+4294967295 lies outside memory.".into()));
    assert_eq!(place("TOTL"), Err("TOTL is not a register, a label or an address.".into()));
}

#[test]
fn a_typed_value_is_read_in_its_format_or_refused() {
    use Format::*;
    let (a, f) = (Place::Register(Register::A), Place::Register(Register::F));
    let (words, text) =
        (Place::Memory(0..6, VariableKind::Words), Place::Memory(0..2, VariableKind::Bytes));
    let in_a = |bits| Some(Change::Register(Register::A, bits));
    let stored = |bytes: &[u8]| Some(Change::Memory(0, bytes.to_vec()));
    for (place, format, typed, change) in [
        (&a, Decimal, "-2", in_a(0xFF_FFFE)),
        (&a, Decimal, "X'1F'", in_a(31)),
        (&a, Hexadecimal, "abc", in_a(0xABC)),
        (&a, Hexadecimal, "C'a'", in_a(0x61)),
        (&a, Characters, "OK", in_a(0x4F4B)),
        (&f, Float, "0.5", Some(Change::Register(Register::F, 0x4008_0000_0000))),
        (&words, Decimal, "1, 256", stored(&[0, 0, 1, 0, 1, 0])),
        (&text, Hexadecimal, "4142", stored(b"AB")),
        (&text, Characters, " ", stored(b" ")),
        (&a, Decimal, "16777216", None),
        (&a, Decimal, "1.5", None),
        (&a, Decimal, "1 2", None),
        (&a, Hexadecimal, "0x", None),
        (&a, Hexadecimal, "é", None),
        (&a, Float, "1", None),
        (&a, Characters, "", None),
        (&f, Float, "nan", None),
        (&text, Characters, "abc", None),
    ] {
        assert_eq!(place.change_to(typed, format).ok(), change, "{typed}");
    }
}

#[test]
fn a_label_of_two_sections_is_told_apart_by_its_section_or_its_address() {
    let session = Session::new("ONE START 0\n RSUB\nN WORD 1\nTWO CSECT\nN RESW 2");
    let place = |name| Place::in_memory(name, session.0.program()).ok();
    assert_eq!(place("N"), Some(Place::Memory(3..6, VariableKind::Words)));
    assert_eq!(place("N@00006"), Some(Place::Memory(6..12, VariableKind::Words)));
    assert_eq!(place("N@TWO"), place("N@00006"));
    assert_eq!(place("n@two+3"), Some(Place::Memory(9..12, VariableKind::Words)));
    assert_eq!(place("N@THREE"), None);
}

#[test]
fn a_line_has_its_own_address_and_not_its_literals() {
    let session = Session::new("P START 100\n USE CODE\n LDA =5\n USE\n LTORG\nQ CSECT\n RSUB\n");
    let addresses =
        [0, 2, 4, 6].map(|line| session.0.program().address_of_line(OutputId::new(line)));
    assert_eq!(addresses, [None, Some(0x103), None, Some(0x106)]);
}
