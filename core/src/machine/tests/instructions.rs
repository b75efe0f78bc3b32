//! Each instruction against values worked out by hand, in every addressing mode.

use super::*;
use crate::isa::{Form, INSTRUCTIONS};

type Values = &'static [(Register, u64)];

const LESS: (Register, u64) = (SW, 0x01_0000);
const EQUAL: (Register, u64) = (SW, 0);
const GREATER: (Register, u64) = (SW, 0x02_0000);
const ONE: u64 = 0x4018_0000_0000;
const THREE: u64 = 0x402C_0000_0000;
const SIX: u64 = 0x403C_0000_0000;
const MINUS_THREE_AND_A_HALF: u64 = 0xC02E_0000_0000;

/// The registers that each case starts from.
const BEFORE: Values =
    &[(A, 0xFF_FFF2), (X, 5), (L, 0x11_2233), (B, 0x40), (S, 0x80_0001), (T, 4), (F, SIX), GREATER];

/// With the operand 3: as a byte, a word or a float, whichever the instruction reads. A is -14.
const READS: &[(&str, Values)] = &[
    ("LDA", &[(A, 3)]),
    ("LDX", &[(X, 3)]),
    ("LDL", &[(L, 3)]),
    ("LDB", &[(B, 3)]),
    ("LDS", &[(S, 3)]),
    ("LDT", &[(T, 3)]),
    ("LDCH", &[(A, 0xFF_FF03)]),
    ("ADD", &[(A, 0xFF_FFF5)]),
    ("SUB", &[(A, 0xFF_FFEF)]),
    ("MUL", &[(A, 0xFF_FFD6)]),
    ("DIV", &[(A, 0xFF_FFFC)]),
    ("AND", &[(A, 2)]),
    ("OR", &[(A, 0xFF_FFF3)]),
    ("COMP", &[LESS]),
    ("TIX", &[(X, 6), GREATER]),
    ("LDF", &[(F, THREE)]),
    ("ADDF", &[(F, 0x4049_0000_0000)]),
    ("SUBF", &[(F, THREE)]),
    ("MULF", &[(F, 0x4059_0000_0000)]),
    ("DIVF", &[(F, 0x4028_0000_0000)]),
    ("COMPF", &[GREATER]),
    ("TD", &[LESS]),
    ("RD", &[(A, 0xFF_FF5A)]),
    ("WD", &[]),
];

const STORES: &[(&str, &[u8])] = &[
    ("STA", &[0xFF, 0xFF, 0xF2]),
    ("STX", &[0, 0, 5]),
    ("STL", &[0x11, 0x22, 0x33]),
    ("STB", &[0, 0, 0x40]),
    ("STS", &[0x80, 0, 1]),
    ("STT", &[0, 0, 4]),
    ("STSW", &[2, 0, 0]),
    ("STCH", &[0xF2]),
    ("STF", &[0x40, 0x3C, 0, 0, 0, 0]),
];

/// Whether each jumps when CC is <, = and >.
const JUMPS: &[(&str, [bool; 3])] = &[
    ("J", [true; 3]),
    ("JSUB", [true; 3]),
    ("JLT", [true, false, false]),
    ("JEQ", [false, true, false]),
    ("JGT", [false, false, true]),
];

/// The mnemonic, the second byte if there is one, changes to `BEFORE`, and the result.
const OTHERS: &[(&str, &[u8], Values, Values)] = &[
    ("CLEAR", &[0x40], &[], &[(S, 0)]),
    ("CLEAR", &[0x60], &[], &[(F, 0)]),
    ("RMO", &[0x05], &[], &[(T, 0xFF_FFF2)]),
    ("RMO", &[0x80], &[], &[(A, 0x102)]),
    ("RMO", &[0x38], &[], &[(PC, 0x40)]),
    ("RMO", &[0x60], &[], &[(A, 6)]),
    ("ADDR", &[0x44], &[], &[(S, 2)]),
    ("SUBR", &[0x15], &[], &[(T, 0xFF_FFFF)]),
    ("MULR", &[0x05], &[], &[(T, 0xFF_FFC8)]),
    ("DIVR", &[0x50], &[], &[(A, 0xFF_FFFD)]),
    ("DIVR", &[0x50], &[(A, 0x80_0000), (T, 0xFF_FFFF)], &[(A, 0x80_0000)]),
    ("COMPR", &[0x05], &[], &[LESS]),
    ("COMPR", &[0x55], &[], &[EQUAL]),
    ("COMPR", &[0x54], &[(SW, 0xFD_FFFF)], &[(SW, 0xFE_FFFF)]),
    ("SHIFTL", &[0x40], &[], &[(S, 3)]),
    ("SHIFTL", &[0x2F], &[], &[(L, 0x33_1122)]),
    ("SHIFTR", &[0x43], &[], &[(S, 0xF8_0000)]),
    ("SHIFTR", &[0x2F], &[], &[(L, 0x11)]),
    ("TIXR", &[0x30], &[], &[(X, 6), LESS]),
    ("TIXR", &[0x50], &[(X, 3)], &[(X, 4), EQUAL]),
    ("TIXR", &[0x50], &[(X, 0xFF_FFFF)], &[(X, 0), LESS]),
    ("FLOAT", &[], &[], &[(F, 0xC04E_0000_0000)]),
    ("FIX", &[], &[(F, MINUS_THREE_AND_A_HALF)], &[(A, 0xFF_FFFD)]),
    ("NORM", &[], &[(F, 0x4041_0000_0000)], &[(F, ONE)]),
    ("RSUB", &[0, 0], &[(L, 0x777)], &[(PC, 0x777)]),
];

const SUPERVISOR: [&str; 7] = ["SVC", "LPS", "STI", "SSK", "SIO", "HIO", "TIO"];

const TARGET: u32 = 0x80;
const POINTER: u32 = 0x60;

/// The instruction in each mode whose target address, with B = 40 and X = 5, is `address`.
fn forms(mnemonic: &str, n_and_i: u32, indexed: bool, address: u32) -> Vec<Vec<u8>> {
    let field = address as i32 - if indexed { 5 } else { 0 };
    let flags = n_and_i << 4 | u32::from(indexed) << 3;
    let relative = [(0b000, 0), (0b001, 0), (0b010, START as i32 + 3), (0b100, 0x40)];
    let reaching = relative.into_iter().filter(|&(bits, origin)| bits != 0b100 || field >= origin);
    reaching.map(|(bits, origin)| encode(mnemonic, flags | bits, field - origin)).collect()
}

/// A machine for each of the 14 ways in which the instruction can name `TARGET`.
fn addressing(mnemonic: &str) -> Vec<Machine> {
    let sic = [[0, TARGET as u8], [0x80, TARGET as u8 - 5]];
    let mut all: Vec<_> = sic.map(|[high, low]| vec![opcode(mnemonic), high, low]).into();
    all.extend(forms(mnemonic, 0b11, false, TARGET));
    all.extend(forms(mnemonic, 0b11, true, TARGET));
    all.extend(forms(mnemonic, 0b10, false, POINTER));
    assert_eq!(all.len(), 14);
    let pointer = [0, 0, TARGET as u8];
    all.into_iter().map(|code| machine(&[code]).with(BEFORE).holding(POINTER, &pointer)).collect()
}

/// Steps once, and checks that these registers changed and no others but PC.
fn check(machine: &mut Machine, changes: &[(Register, u64)]) -> Effect {
    let before = *machine.registers();
    let effect = machine.step().unwrap();
    for register in Register::ALL {
        let unchanged =
            before.get(register) + u64::from(effect.decoded.length) * u64::from(register == PC);
        let change = changes.iter().find(|(changed, _)| *changed == register);
        let wanted = change.map_or(unchanged, |(_, value)| *value);
        assert_eq!(machine.get(register), wanted, "{register:?} after {effect:?}");
    }
    effect
}

#[test]
fn every_instruction_has_a_case() {
    let mut named: Vec<&str> = READS.iter().map(|case| case.0).chain(SUPERVISOR).collect();
    named.extend(STORES.iter().map(|case| case.0).chain(JUMPS.iter().map(|case| case.0)));
    named.extend(OTHERS.iter().map(|case| case.0));
    named.sort_unstable();
    named.dedup();
    assert_eq!(named, INSTRUCTIONS.iter().map(|known| known.mnemonic).collect::<Vec<_>>());
}

#[test]
fn reads() {
    for &(mnemonic, changes) in READS {
        let operand: &[u8] = match mnemonic {
            "LDCH" | "TD" | "RD" | "WD" => &[3, 9, 9],
            _ if mnemonic.ends_with('F') => &isa::float::to_bytes(THREE),
            _ => &[0, 0, 3, 9],
        };
        let stored = addressing(mnemonic).into_iter().map(|each| each.holding(TARGET, operand));
        let immediate = forms(mnemonic, 0b01, false, 3).into_iter();
        for mut machine in stored.chain(immediate.map(|code| machine(&[code]).with(BEFORE))) {
            machine.devices_mut().get_mut(3).feed(b"Z");
            assert_eq!(check(&mut machine, changes).stored, None);
            let written = (mnemonic == "WD").then_some(Written { device: 3, byte: 0xF2 });
            assert_eq!(machine.devices().output(), written.as_slice());
        }
    }
}

#[test]
fn an_immediate_operand_can_be_base_relative() {
    check(&mut machine(&[encode("LDA", 0b010100, 0xFFF)]).with(BEFORE), &[(A, 0x103F)]);
}

#[test]
fn the_widest_address_fields() {
    let far = |code| machine(&[code]).holding(0x7FFF, &[0, 0, 1]).holding(0xF_FFFD, &[0, 0, 2]);
    check(&mut far(vec![opcode("LDA"), 0x7F, 0xFF]), &[(A, 1)]);
    check(&mut far(encode("LDA", 0b110001, 0xF_FFFD)), &[(A, 2)]);
    check(&mut far(encode("LDA", 0b111001, 0x8000)).with(&[(X, 0xFF_FFFF)]), &[(A, 1)]);
}

#[test]
fn comparisons_give_each_condition() {
    for (operand, condition) in [(7, LESS), (6, EQUAL), (5, GREATER)] {
        for (mnemonic, register) in [("COMP", (A, 6)), ("COMPF", (F, SIX)), ("TIX", (X, 5))] {
            let mut machine =
                machine(&[immediate(mnemonic, operand)]).with(&[register, (SW, 0x3_0000)]);
            machine.step().unwrap();
            assert_eq!(machine.get(SW), condition.1, "{mnemonic} #{operand}");
        }
    }
}

#[test]
fn stores() {
    for &(mnemonic, bytes) in STORES {
        for machine in addressing(mnemonic) {
            let mut machine = machine.holding(TARGET - 1, &[0xAA; 8]);
            let stored = check(&mut machine, &[]).stored;
            assert_eq!(stored, Some(TARGET..TARGET + bytes.len() as u32));
            let around = &machine.memory().bytes()[TARGET as usize - 1..][..bytes.len() + 2];
            assert_eq!(around, [&[0xAA], bytes, &[0xAA]].concat(), "{mnemonic}");
        }
    }
}

#[test]
fn jumps() {
    for &(mnemonic, taken) in JUMPS {
        for (condition, taken) in [LESS, EQUAL, GREATER].into_iter().zip(taken) {
            let immediate = forms(mnemonic, 0b01, false, TARGET).into_iter();
            let immediate = immediate.map(|code| machine(&[code]).with(BEFORE));
            for machine in addressing(mnemonic).into_iter().chain(immediate) {
                let next = START + machine.instruction_at(START).unwrap().length;
                let changes = [(PC, TARGET.into()), (L, next.into())];
                let count = usize::from(taken) + usize::from(mnemonic == "JSUB");
                check(&mut machine.with(&[condition]), &changes[..count]);
            }
        }
    }
}

#[test]
fn instructions_without_an_address() {
    for &(mnemonic, rest, before, changes) in OTHERS {
        let code = [&[opcode(mnemonic)], rest].concat();
        let length = code.len() as u32;
        let effect = check(&mut machine(&[code]).with(BEFORE).with(before), changes);
        assert_eq!(effect.decoded.length, length);
    }
}

#[test]
fn supervisor_instructions_are_refused() {
    for mnemonic in SUPERVISOR {
        let known = isa::instruction(mnemonic).unwrap();
        let first = known.opcode | if known.form == Form::Memory { 3 } else { 0 };
        let stop = machine(&[vec![first, 0, 0]]).run(1);
        assert_eq!(stop, Some(Stop::Fault(Fault::Supervisor(known.opcode))));
    }
}

/// The processor has code of its own for the usual kinds of format 3, and none for format 4.
#[test]
fn format_3_does_what_format_4_does() {
    let data: Vec<u8> = (1..40).collect();
    let outcome = |code: &[u8]| {
        // Both end at the same address, so that PC and L can be compared.
        let start = 4 - code.len() as u32;
        let mut machine = Machine::new([(start, code), (0x100, &data)], start);
        machine.set_register(Register::A, 0x01_0203);
        machine.set_register(Register::X, 5);
        (machine.run(1), *machine.registers(), machine.memory().bytes()[0x100..0x120].to_vec())
    };
    let addressed = isa::INSTRUCTIONS.iter().filter(|known| known.form == isa::Form::Memory);
    for known in addressed.filter(|known| !["LPS", "SSK", "STI", "RD"].contains(&known.mnemonic)) {
        for (access, index) in [(3, 0), (1, 0), (3, 0x80)] {
            let first = known.opcode | access;
            let (short, long) = ([first, index | 1, 0], [first, index | 0x10, 1, 0]);
            assert_eq!(outcome(&short), outcome(&long), "{} {short:02X?}", known.mnemonic);
        }
    }
}
