//! Beck's tables: NAMTAB, DEFTAB and ARGTAB.

use super::{TableView, arguments, definitions, names, output, stack, variables};

pub static TABLES: &[&dyn TableView] = &[
    &names::NAMTAB,
    &definitions::DEFTAB,
    &arguments::ARGTAB,
    &variables::Variables,
    &stack::Frames { columns: &["Macro", "DEFTAB", "Arguments"], has_array: true },
    &stack::Array,
    &output::Output,
];
