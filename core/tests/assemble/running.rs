//! Whole programs, from their source to what the machine does with them.

use super::*;
use macrolab::isa::Register::{self, *};
use macrolab::load::{Image, Module, load};
use macrolab::machine::{Machine, Reporter, Stop};

const INPUT_DEVICE: u8 = 0xF3;

struct Ran {
    expansion: Expansion,
    image: Image,
    machine: Machine,
    stop: Option<Stop>,
}

impl Ran {
    fn new(program: &str, input: &[u8]) -> Self {
        let image = load(&[Module::Assembled(&sound(program))], None);
        let mut machine = Machine::new(image.segments(), image.entry);
        let device = machine.devices_mut().get_mut(INPUT_DEVICE);
        device.feed(input);
        device.end_input();
        let stop = machine.run(5000);
        Self { expansion: expanded(program), image, machine, stop }
    }

    fn word(&self, name: &str) -> u32 {
        self.machine.memory().word(self.image.symbol(name).unwrap().address).unwrap()
    }

    fn reporter<'a>(&'a self, expansions: &'a [&'a Expansion]) -> Reporter<'a> {
        Reporter { machine: &self.machine, image: &self.image, expansions }
    }
}

#[track_caller]
fn finished(program: &str, input: &[u8]) -> Ran {
    let ran = Ran::new(program, input);
    assert!(ran.machine.end().is_some(), "{:?} in {program}", ran.stop);
    ran
}

#[track_caller]
fn registers<const N: usize>(program: &str, wanted: [Register; N]) -> [u64; N] {
    let ran = finished(program, b"");
    wanted.map(|register| ran.machine.registers().get(register))
}

/// Prints its input backwards. The table puts the subroutine out of format 3's reach.
const MIRROR: &str = "MIRROR START 200|GO +LDB #COUNT| BASE COUNT| +JSUB FILL|\
    BACK LDA COUNT| COMP #0|DONE JEQ DONE| SUB #1| STA COUNT| RMO A,X| LDCH TEXT,X| WD #6| J BACK|\
    TEXT RESB 3000|COUNT RESW 1|\
    FILL CLEAR X| CLEAR A|MORE RD =X'F3'| COMP #0| JEQ FULL| +STCH TEXT,X| TIXR X| J MORE|\
    FULL STX COUNT| RSUB| END GO";

#[test]
fn a_whole_program_has_the_right_records() {
    let wanted = [
        "HMIRROR000200000BFA",
        "T0002001C69100DDA4B100DDD034000290000332FFD1D00010F4000AC0153A006",
        "T00021C06DD00063F2FE6",
        "T000DDD1DB410B400DB201529000033200957900222B8103F2FEE132FE44F0000F3",
        "M00000105|M00000505|M000BEB05|E000200",
    ];
    assert_eq!(object(MIRROR), wanted.join("|"));
}

#[test]
fn and_reverses_its_input() {
    let ran = finished(MIRROR, b"drawer");
    let output: Vec<_> = ran.machine.devices().output().iter().map(|each| each.byte).collect();
    assert_eq!(output, b"reward");
}

#[test]
fn a_program_runs_where_start_puts_it() {
    assert_eq!(registers("P START 2A0| FIX|ME LDT #ME| RSUB", [T]), [0x2A1]);
}

#[test]
fn a_left_shift_goes_round_and_a_right_one_keeps_the_sign() {
    let program = " LDA =X'C12345'| RMO A,S| SHIFTL A,8| SHIFTR S,8| RSUB";
    assert_eq!(registers(program, [A, S]), [0x2345C1, 0xFFC123]);
}

#[test]
fn negative_numbers_divide_towards_zero_and_compare_as_less() {
    let program = " LDS #5| LDA =-23| DIVR S,A| COMPR A,S| JGT OUT| DIV =-2| RMO A,T|OUT RSUB";
    assert_eq!(registers(program, [T]), [2]);
}

#[test]
fn a_byte_leaves_the_rest_of_a_alone() {
    let program = " LDA =X'ABCDEF'| LDCH =C'z'| RMO A,T| RD =X'F3'| RSUB";
    assert_eq!(registers(program, [T, A]), [0xABCD7A, 0xABCD00]);
}

#[test]
fn floats_have_an_exponent_in_excess_1024() {
    let program = " LDA #5| FLOAT| MULF =F'1.25'| FIX| RSUB";
    assert_eq!(registers(program, [F, A]), [0x403C_8000_0000, 6]);
}

#[test]
fn a_pointer_may_be_an_expression() {
    let program =
        " LDA ROW+2*3| STA @SLOT| RSUB|ROW WORD 0,0,100/(1+3)|LAST RESW 1|SLOT WORD ROW+9";
    assert_eq!(finished(program, b"").word("LAST"), 25);
}

#[test]
fn a_fault_names_the_body_line_and_its_call() {
    let program = "PER MACRO &BY| DIV &BY| MEND| PER #4| PER NONE| RSUB|NONE WORD 0";
    let ran = Ran::new(program, b"");
    let Some(Stop::Fault(fault)) = ran.stop else { panic!("{:?}", ran.stop) };
    let found = ran.reporter(&[&ran.expansion]).fault(fault).diagnostic;
    let line = |start: u32| program[..start as usize].matches('|').count() + 1;
    assert!(found.message.contains("zero"), "{}", found.message);
    assert_eq!([found.place.span.start, found.place.calls[0].span.start].map(line), [2, 5]);
}

#[test]
fn an_endless_loop_is_told_how_long_it_ran() {
    let ran = Ran::new("SPIN TIXR T| J SPIN", b"");
    assert!(ran.stop.is_none());
    let message = ran.reporter(&[&ran.expansion]).step_limit().diagnostic.message;
    assert!(message.contains("5,000"), "{message}");
}
