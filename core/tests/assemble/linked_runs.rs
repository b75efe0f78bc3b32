//! Runs of several files: where they start, and whose line a fault is blamed on.

use super::*;
use macrolab::load::{Image, Module, load};
use macrolab::machine::{Machine, Reporter, Stop};
use macrolab::object::read;

fn linked(source: &str, file: &str) -> Image {
    let (object, problems) = read(&file.replace('|', "\n"));
    assert!(problems.is_empty(), "{problems:?}");
    let image = load(&[Module::Assembled(&sound(source)), Module::Object(&object)], Some(0x100));
    assert!(!image.has_errors(), "{:?}", image.diagnostics);
    image
}

#[test]
fn a_source_without_an_entry_leaves_the_start_to_the_main_program() {
    let caller = object("MAIN START 0| EXTREF TWICE| +JSUB TWICE| J *| END MAIN");
    let sharing = object("MAIN START 0| EXTDEF V| EXTREF TWICE| +JSUB TWICE| J *|V WORD 1| END");
    let library = object("LIB START 0| EXTDEF HALF| EXTREF V|HALF +LDA V| RSUB");
    for (source, file, module) in [
        ("SUB START 0| EXTDEF TWICE|TWICE MUL #2| RSUB| END", &caller, 1),
        ("TWICE START 0| MUL #2| RSUB", &caller, 1),
        ("SUB START 0| EXTDEF TWICE| EXTREF V| RSUB|TWICE +ADD V| RSUB| END", &sharing, 1),
        ("SUB START 0| RSUB| END", &object(" J *"), 1),
        ("DATA START 0| EXTDEF V|V WORD 1", &library, 1),
        ("SUB START 0| EXTDEF TWICE|TWICE MUL #2| RSUB| END TWICE", &caller, 0),
        // A library has an E record with an address like any other file.
        ("P START 0| EXTDEF V| EXTREF HALF| +JSUB HALF| J *|V WORD 1| END", &library, 0),
        ("P START 0| EXTREF LIB| +JSUB LIB| J *", &object("LIB START 0| RSUB"), 0),
    ] {
        let image = linked(source, file);
        assert_eq!(image.entry, image.sections[module].address, "{source}");
    }
}

#[test]
fn of_several_entries_the_main_programs_is_taken_or_else_the_choice_is_told() {
    let library = "LIB START 0| EXTDEF UP,DOWN|UP ADD #1| RSUB|DOWN SUB #1| RSUB| END";
    let calls_first = "MAIN START 0| EXTREF UP|GO +JSUB UP| J *| END GO";
    let calls_second = "MAIN START 0| EXTREF DOWN|GO +JSUB DOWN| J *| END GO";
    let alone = "SOLO START 0|GO J *| END GO";
    let (source, file) = (true, false);
    for (files, starts_in, warning) in [
        ([(library, file), (calls_first, source)], 1, None),
        ([(library, file), (calls_first, file)], 1, None),
        ([(library, file), (calls_second, source)], 1, None),
        ([(calls_second, file), (library, file)], 0, None),
        ([(calls_first, source), (library, file)], 0, None),
        // An object file does not show whether DOWN is code, or data of a main program.
        ([(library, file), (calls_second, file)], 0, Some("Both LIB and MAIN name an entry.")),
        ([(alone, source), (library, file)], 0, Some("Both SOLO and LIB name an entry.")),
    ] {
        let assemblies = files.map(|(text, _)| sound(text));
        let objects = files.map(|(text, _)| read(&object(text).replace('|', "\n")).0);
        let modules = [0, 1].map(|index| match files[index].1 {
            true => Module::Assembled(&assemblies[index]),
            false => Module::Object(&objects[index]),
        });
        let image = load(&modules, None);
        assert_eq!(image.entry, image.sections[starts_in].address, "{files:?}");
        let mut messages = image.diagnostics.iter().flat_map(|each| each.iter());
        let first_sentence = messages.next().and_then(|it| it.message.split_inclusive('.').next());
        assert_eq!(first_sentence, warning, "{files:?}");
    }
}

#[test]
fn a_fault_in_an_object_file_is_blamed_on_its_record() {
    for (records, line, message) in [
        (
            "T00000003010001|T00000303250000|E000000",
            3,
            "At 00103: This instruction divides by zero.",
        ),
        (
            "T00000003010001|T000003033F0500|E000000",
            3,
            "At 00103: This instruction jumped to 00500",
        ),
        ("T00000003010001|E000000", 2, "At 00100: After this instruction the program ran on"),
        ("T00000003010001|T00000303FFFFFF|E000000", 3, "At 00103: The bytes at 00103 are not"),
        ("T00000003010001|T00000003250000|E000000", 3, "At 00100: This instruction divides"),
        ("T00000003010001|E000004", 1, "The run starts at 00104"),
    ] {
        let file = format!("HP     000000000009|{records}");
        let image = linked("", &file);
        let mut machine = Machine::new(image.segments(), image.entry);
        let Some(Stop::Fault(fault)) = machine.run(10) else { panic!("{records}") };
        let found = Reporter { machine: &machine, image: &image, expansions: &[] }.fault(fault);
        let above = file[..found.diagnostic.place.span.start as usize].matches('|').count();
        assert_eq!((found.module, above + 1), (1, line), "{records}");
        assert!(found.diagnostic.message.starts_with(message), "{}", found.diagnostic.message);
    }
}
