//! Donovan's tables: MNT, MDT, the two argument list arrays and the stack.

use super::arguments::{self, Arguments};
use super::definitions::{self, Definitions};
use super::names::{self, Names};
use super::parameters::Parameters;
use super::{Header, Role, output, stack, stored, variables};
use crate::explain::expand::book::{Conventions, Flag, Vocabulary};
use crate::trace::{Tone, cell};

pub(in crate::explain::expand) static CONVENTIONS: Conventions = Conventions {
    id: "donovan",
    tables: &[
        &MNT,
        &MDT,
        &DEFINITION_ALA,
        &CALL_ALA,
        &variables::Variables,
        &stack::Array,
        &stack::Frames { columns: &["Macro", "MDTP", "Arguments"], has_array: true },
        &output::Output,
    ],
    vocabulary: Vocabulary {
        names: "MNT",
        definitions: "MDT",
        arguments: "ALA",
        level: "MDLC",
        place: "entry",
        pointer: "MDTP",
        flag: Flag { name: "MDI", on: "ON", off: "OFF" },
    },
    around_parameter: ["#", ""],
    extent: definitions::mdt_entries,
    stores_prototype: true,
    has_string_pool: false,
    numbers_symbols: false,
    keeps_end_pointer: false,
    names_include_instructions: false,
    lists_parameters: true,
    lists_bare_names: false,
    heads_rows_by_number: false,
    names_arguments: false,
    has_parameter_stack: false,
    has_stack_pointer: true,
    always_shows_flag: true,
    missing_label: Some("blank"),
    saved_place: |name| format!("MDTP of {name}"),
};

static MNT: Names = Names {
    header: names::header("mnt", "MNT", &["Index", "Name", "MDT index"]),
    cells: |moment, window| {
        let cells = |index| {
            let number = cell(moment.style.number(index), Tone::Muted);
            vec![number, names::name(moment, index), names::start(moment, index)]
        };
        window.map(cells).collect()
    },
    facts: |moment| vec![("MNTC", moment.style.number(moment.sizes.macros).to_string())],
};

static MDT: Definitions = Definitions {
    header: definitions::header("mdt", "MDT", &["Index", "Card"]),
    statements: stored::by_position,
    facts: |moment| {
        let next = moment.style.number(moment.sizes.definitions);
        vec![("MDTC", next.to_string()), definitions::level(moment)]
    },
};

static DEFINITION_ALA: Parameters = Parameters {
    header: Header::new(
        "definition-ala",
        Role::Declarations,
        "Definition ALA",
        &["Index", "Dummy argument"],
        "A prototype's parameters are listed here.",
    ),
    // The array keeps its contents until the next definition.
    subject: |moment| moment.sizes.macros.checked_sub(1),
};

static CALL_ALA: Arguments = Arguments {
    header: arguments::header("ala", "Call ALA", &["Index", "Argument"]),
    keeps_label: true,
    facts: |moment| {
        let indicator = if moment.top().is_some() { "ON" } else { "OFF" };
        vec![("MDI", indicator.into()), definitions::pointer(moment, "MDTP")]
    },
};
