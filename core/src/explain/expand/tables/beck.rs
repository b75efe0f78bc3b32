//! Beck's tables: NAMTAB, DEFTAB and ARGTAB.

use super::{arguments, definitions, names, output, stack, variables};
use crate::explain::expand::book::{Conventions, Flag, Vocabulary};

pub(in crate::explain::expand) static CONVENTIONS: Conventions = Conventions {
    id: "beck",
    tables: &[
        &names::NAMTAB,
        &definitions::DEFTAB,
        &arguments::ARGTAB,
        &variables::Variables,
        &stack::Frames { columns: &["Macro", "DEFTAB", "Arguments"], has_array: true },
        &stack::Array,
        &output::Output,
    ],
    vocabulary: Vocabulary {
        names: "NAMTAB",
        definitions: "DEFTAB",
        arguments: "ARGTAB",
        level: "LEVEL",
        place: "line",
        pointer: "the DEFTAB pointer",
        flag: Flag::EXPANDING,
    },
    around_parameter: ["?", ""],
    extent: |first, last| format!("lines {first} to {last} of DEFTAB"),
    stores_prototype: true,
    has_string_pool: false,
    numbers_symbols: false,
    keeps_end_pointer: true,
    names_include_instructions: false,
    lists_parameters: false,
    lists_bare_names: false,
    heads_rows_by_number: false,
    names_arguments: true,
    has_parameter_stack: false,
    has_stack_pointer: true,
    always_shows_flag: false,
    missing_label: None,
    saved_place: |name| format!("{name} in DEFTAB"),
};
