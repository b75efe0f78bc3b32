//! What must hold of any program: it disassembles, it can be moved, and its records read back.

use super::*;
use macrolab::isa::{Form, INSTRUCTIONS, Register, disassemble};
use macrolab::load::{Image, Module, load};
use macrolab::machine::Machine;
use macrolab::object::read;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Any instruction, in any mode. NEAR is within reach of PC, BASED of B, and FAR of neither.
fn statement() -> impl Strategy<Value = String> {
    let register = || select(&Register::ALL[..]).prop_map(Register::name);
    let parts = (0..INSTRUCTIONS.len(), register(), register(), 0..4096u32, 0..15usize);
    parts.prop_map(|(index, one, other, number, mode)| {
        let name = INSTRUCTIONS[index].mnemonic;
        match INSTRUCTIONS[index].form {
            Form::Bare | Form::NoAddress => name.to_owned(),
            Form::Register => format!("{name} {one}"),
            Form::TwoRegisters => format!("{name} {one},{other}"),
            Form::Shift => format!("{name} {one},{}", number % 16 + 1),
            Form::Number => format!("{name} {}", number % 16),
            Form::Memory => {
                let (prefix, index) =
                    [("", ""), ("", ",X"), ("#", ""), ("@", "")][number as usize % 4];
                match mode % 5 {
                    0 => format!("{name} {prefix}{number}{index}"),
                    1 => format!("{name} {prefix}NEAR+{}{index}", mode / 5),
                    2 => format!("{name} {prefix}BASED+{}{index}", mode / 5 * 2000),
                    3 => format!("+{name} {prefix}FAR+{}{index}", mode / 5 * 99_999),
                    _ => format!("{name} FAR+{}{index}", mode / 5),
                }
            }
        }
    })
}

fn framed(statements: &[String]) -> Assembly {
    let body = statements.join("| ");
    let assembly = assembled(&format!(
        "P START 40| BASE BASED|NEAR {body}| RESB 3000|BASED RESB 5000|FAR RESB 1"
    ));
    assert!(!assembly.diagnostics.has_errors(), "{body}: {:?}", assembly.diagnostics);
    assembly
}

/// Two sections that compute with words reached in every relocatable way.
fn computation() -> impl Strategy<Value = String> {
    let operation = select(&["LDA", "ADD", "SUB", "MUL", "OR", "STA", "ADD", "STA"][..]);
    let operand =
        select(&[" % U", " % @TO_U", " % V,X", " +% V", " % W", " +% OUT", " % @TO_OUT"][..]);
    let step =
        (operation, operand).prop_map(|(operation, operand)| operand.replace('%', operation));
    (prop::collection::vec(step, 1..20), 1..9999).prop_map(|(steps, seed)| {
        format!(
            "P START 30| EXTREF OUT,MORE| +LDB #V| BASE V| LDX #3| LDA ={seed}|{}| +JSUB MORE| J *|\
             U WORD 3|TO_U WORD U|TO_OUT WORD OUT| LTORG| USE LATE| RESB 2100|V WORD 5,7| RESB 4100|\
             W WORD 11|Q CSECT| EXTDEF OUT,MORE|MORE +ADD OUT| RSUB|OUT WORD 13",
            steps.join("|")
        )
    })
}

/// The steps taken, A and the variables, which `names` locates.
fn outcome(image: &Image, names: &Image) -> (u64, u64, [u32; 4]) {
    let mut machine = Machine::new(image.segments(), image.entry);
    machine.run(100);
    assert!(machine.end().is_some() && !image.has_errors());
    let word = |name| machine.memory().word(names.symbol(name).unwrap().address).unwrap();
    (machine.steps(), machine.registers().get(Register::A), ["U", "V", "W", "OUT"].map(word))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn disassembled_code_assembles_to_the_same_bytes(
        statements in prop::collection::vec(statement(), 1..30),
        named: bool,
    ) {
        let first = framed(&statements);
        let image = load(&[Module::Assembled(&first)], None);
        let base = image.symbol("BASED").map(|symbol| symbol.address);
        let name_at = |address| {
            let symbol = image.symbols.iter().find(|symbol| named && symbol.address == address);
            symbol.map(|symbol| symbol.name.as_str())
        };
        let (mut address, mut again) = (0x40, Vec::new());
        while (address as usize) < image.memory.len() {
            let read = disassemble(&image.memory[address as usize..], address, base, name_at);
            address += read.length;
            again.push(read.to_string());
        }
        prop_assert!(!again.iter().any(|statement| statement.starts_with("BYTE")));
        prop_assert_eq!(code_of(&framed(&again)), code_of(&first));
    }

    #[test]
    fn a_relocated_program_behaves_the_same(program in computation(), address in 0..0x6000u32) {
        let assembly = assembled(&program);
        prop_assert!(!assembly.diagnostics.has_errors(), "{:?}", assembly.diagnostics);
        let home = load(&[Module::Assembled(&assembly)], None);
        let moved = load(&[Module::Assembled(&assembly)], Some(address));
        prop_assert_eq!(outcome(&moved, &moved), outcome(&home, &home));

        let (object, problems) = read(&assembly.object.to_string());
        prop_assert!(problems.is_empty());
        let from_text = load(&[Module::Object(&object)], Some(address));
        prop_assert_eq!(outcome(&from_text, &moved), outcome(&home, &home));
    }

    #[test]
    fn no_records_upset_the_reader_or_the_loader(
        records in prop::collection::vec(
            (select(&["HP ", "D", "R", "T", "M", "E"][..]), prop::collection::vec(
                select(&["000000", "FFFFFF", "001000", "01", "05", "^", " ", "+", "P", "é"][..]), 0..5,
            )),
            0..6,
        ),
        start in select(&["000000", "001000", "FFFFFF"][..]),
    ) {
        let lines: Vec<_> = records.iter().map(|(kind, rest)| format!("{kind}{}", rest.concat())).collect();
        let text = format!("HP     {start}000010\n{}", lines.join("\n"));
        let (object, problems) = read(&text);
        prop_assert!(problems.iter().all(|found| text.get(found.place.span.range()).is_some()));
        prop_assert!(load(&[Module::Object(&object)], Some(8)).memory.len() <= 1 << 20);
    }
}
