//! Ends, faults, devices, breakpoints, code that rewrites itself, and checkpoints.

use super::*;
use crate::isa::{INSTRUCTIONS, Malformed};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const HALTED: Option<Stop> = Some(Stop::Ended(End::JumpedToItself));

fn halt() -> Vec<u8> {
    encode("J", 0b110010, -3)
}

#[test]
fn a_jump_to_itself_ends_the_run_for_good() {
    let mut machine = machine(&[immediate("LDA", 1), halt()]);
    assert_eq!([machine.run(1), machine.run(1), machine.run(9)], [None, HALTED, HALTED]);
    assert_eq!((machine.steps(), machine.pc()), (2, START + 3));
}

#[test]
fn reaching_the_return_address_ends_the_run_whatever_the_budget() {
    let ways = [
        vec![direct("RSUB", 0)],
        vec![direct("STL", 0x200), encode("J", 0b100000, 0x200)],
        vec![encode("J", 0b110001, RETURN_ADDRESS as i32)],
        vec![vec![opcode("RMO"), 0x28]],
    ];
    for code in ways {
        let length = code.len() as u32;
        for budget in [length, length + 1, 1000] {
            let mut machine = machine(&code);
            assert_eq!(machine.run(budget), Some(Stop::Ended(End::Returned)));
            assert_eq!((machine.steps(), machine.pc()), (length.into(), RETURN_ADDRESS));
            assert_eq!(machine.step(), Err(Stop::Ended(End::Returned)));
        }
    }
}

#[test]
fn an_instruction_or_a_breakpoint_at_the_return_address_is_not_reached() {
    let code = [direct("RSUB", 0)];
    let mut machine = machine(&code).with(&[(A, 1)]).holding(RETURN_ADDRESS, &[opcode("FLOAT")]);
    machine.set_breakpoints([RETURN_ADDRESS]);
    assert_eq!((machine.run(9), machine.get(F)), (Some(Stop::Ended(End::Returned)), 0));
}

#[test]
fn a_fault_changes_nothing() {
    let huge = [(F, 0x7FF8_0000_0000)];
    let cases = [
        (immediate("DIV", 0), Fault::DivisionByZero),
        (vec![opcode("DIVR"), 0x10], Fault::DivisionByZero),
        (immediate("DIVF", 0), Fault::DivisionByZero),
        (immediate("MULF", 2), Fault::FloatOverflow),
        (vec![opcode("FIX")], Fault::FixOverflow),
        (encode("TIX", 0b110001, 0xF_FFFE), Fault::Address(0xF_FFFE)),
        (encode("STF", 0b110001, 0xF_FFFB), Fault::Address(0xF_FFFB)),
        (encode("LDCH", 0b110010, -0x104), Fault::Address(0xFF_FFFF)),
        (vec![0xFF], Fault::Malformed(Malformed::Opcode(0xFF))),
        (vec![opcode("CLEAR"), 0x70], Fault::Malformed(Malformed::Register(7))),
        (encode("LDA", 0b110110, 0), Fault::Malformed(Malformed::Flags(0b110110))),
        (encode("LDA", 0b011000, 0), Fault::Malformed(Malformed::Flags(0b011000))),
        (vec![opcode("LDA"), 0], Fault::CutOff),
        (vec![], Fault::NoInstruction),
    ];
    for (code, fault) in cases {
        let mut machine = machine(&[code]).with(&huge);
        let before = *machine.registers();
        assert_eq!(machine.run(5), Some(Stop::Fault(fault)));
        assert_eq!(machine.step(), Err(Stop::Fault(fault)));
        assert_eq!((*machine.registers(), machine.steps()), (before, 0));
    }
}

#[test]
fn a_wild_jump_remembers_where_it_came_from() {
    for (to, fault) in [(0x500, Fault::NoInstruction), (0x10_0000, Fault::JumpOutside)] {
        let mut machine = machine(&[direct("RSUB", 0)]).with(&[(L, to)]);
        assert_eq!(machine.run(5), Some(Stop::Fault(fault)));
        assert_eq!(machine.previous(), Some(START));
    }
}

#[test]
fn a_read_waits_for_input_and_gives_zero_after_its_end() {
    let mut machine = machine(&[immediate("RD", 7), immediate("RD", 7), halt()]);
    assert_eq!((machine.run(9), machine.steps()), (Some(Stop::NeedsInput(7)), 0));
    machine.devices_mut().get_mut(7).feed(&[0xE9]);
    assert_eq!((machine.run(9), machine.get(A)), (Some(Stop::NeedsInput(7)), 0xE9));
    machine.devices_mut().get_mut(7).end_input();
    assert_eq!((machine.run(9), machine.get(A)), (HALTED, 0));
}

#[test]
fn latency_makes_a_wait_loop_spin_and_flags_a_hasty_write() {
    let write = || immediate("WD", 5);
    let wait = [immediate("TD", 5), encode("JEQ", 0b110010, -6)].concat();
    let mut machine = machine(&[write(), wait, write(), write(), halt()]);
    machine.devices_mut().get_mut(5).set_latency(4);
    assert_eq!(machine.run(99), HALTED);
    // The tests at steps 1 and 3 find the device busy, and the one at step 5 finds it ready.
    assert_eq!(machine.steps(), 10);
    let hasty = devices::Misuse { address: START + 12, device: 5, kind: devices::MisuseKind::Busy };
    assert_eq!(machine.devices().misuses(), [hasty]);
}

#[test]
fn endless_output_is_counted_but_not_all_kept() {
    let mut machine = machine(&[immediate("WD", 1), direct("J", START)]);
    machine.run(2 * KEPT_OUTPUT as u32 + 2);
    assert_eq!(machine.devices().output().len(), KEPT_OUTPUT);
    assert_eq!(machine.devices().get(1).writes(), KEPT_OUTPUT as u64 + 1);
}

#[test]
fn a_breakpoint_stops_each_time_round_until_it_is_removed() {
    let mut machine = machine(&[immediate("ADD", 1), direct("J", START)]);
    machine.run(4);
    machine.set_breakpoints([START + 3]);
    for count in [3, 4] {
        assert_eq!((machine.run(99), machine.get(A)), (Some(Stop::Breakpoint), count));
        machine.step().unwrap();
    }
    machine.set_breakpoints([]);
    assert_eq!(machine.run(99), None);
}

#[test]
fn code_that_rewrites_itself_runs_forwards_and_again_from_a_checkpoint() {
    // Each round stores A in the last byte of the ADD, so A doubles.
    let doubling = [encode("ADD", 0b010001, 1), direct("STCH", START + 3), direct("J", START)];
    let mut machine = machine(&doubling);
    machine.run(6);
    let checkpoint = machine.checkpoint();
    for _ in 0..2 {
        machine.run(12);
        assert_eq!(machine.get(A), 32);
        machine.restore(&checkpoint);
        assert_eq!((machine.get(A), machine.steps()), (2, 6));
    }
}

#[test]
fn going_back_makes_written_bytes_unwritten() {
    let mut machine = machine(&[encode("STL", 0b110001, 0x4FFF)]);
    let checkpoint = machine.checkpoint();
    machine.run(1);
    assert!(machine.memory().is_defined(0x5001));
    machine.restore(&checkpoint);
    assert!(!machine.memory().is_defined(0x5001));
    assert_eq!(machine.memory().word(0x4FFF), Ok(0));
}

/// A loop of instructions whose addresses often fall on the loop itself.
fn tangle() -> impl Strategy<Value = Vec<Vec<u8>>> {
    let instruction = (0..INSTRUCTIONS.len(), 0..0x48_u8).prop_map(|(index, operand)| {
        let known = &INSTRUCTIONS[index];
        match known.form {
            _ if Slot::new(0, isa::decode([known.opcode, 0, 0, 0]).unwrap()).is_err() => vec![],
            isa::Form::Memory => direct(known.mnemonic, START + u32::from(operand / 3 * 3)),
            isa::Form::Bare => vec![known.opcode],
            isa::Form::NoAddress => vec![],
            _ => vec![known.opcode, operand & 0x55],
        }
    });
    prop::collection::vec(instruction, 1..12).prop_map(|mut code| {
        code.push(direct("J", START));
        code
    })
}

fn state(machine: &Machine) -> impl PartialEq + std::fmt::Debug + use<> {
    let devices = machine.devices();
    let positions: Vec<_> = (0..=255).map(|number| devices.get(number).position()).collect();
    let memory = machine.memory().bytes()[..0x200].to_vec();
    let progress = (*machine.registers(), machine.steps(), machine.previous(), machine.end());
    (progress, memory, positions, devices.output().to_vec(), devices.misuses().to_vec())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 128,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// A step always decodes afresh, so it is the model for the cache of decoded instructions.
    #[test]
    fn running_stepping_and_replaying_agree(code in tangle(), first in 0..40_u32, then in 0..40_u32) {
        let [mut running, mut stepping] = [(); 2].map(|()| {
            let mut machine = machine(&code).with(&[(A, 0x19_0007), (X, 3)]);
            for number in 0..=255 {
                machine.devices_mut().get_mut(number).feed(b"some input");
                machine.devices_mut().get_mut(number).set_latency(3);
            }
            machine
        });
        running.run(first);
        let (checkpoint, middle) = (running.checkpoint(), state(&running));
        running.run(then);
        let _ = (0..first + then).try_for_each(|_| stepping.step().map(drop));
        prop_assert_eq!(state(&running), state(&stepping));
        running.checkpoint();
        running.restore(&checkpoint);
        prop_assert_eq!(state(&running), middle);
        running.run(then);
        prop_assert_eq!(state(&running), state(&stepping));
    }
}
