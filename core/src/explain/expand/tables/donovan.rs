//! Donovan's tables: MNT, MDT, the two argument list arrays and the stack.

use super::arguments::{self, Arguments};
use super::definitions::{self, Definitions};
use super::names::{self, Names};
use super::parameters::Parameters;
use super::{Header, Role, TableView, output, stack, stored, variables};
use crate::expand::MacroId;
use crate::trace::{Tone, cell};

pub static TABLES: &[&dyn TableView] = &[
    &MNT,
    &MDT,
    &DEFINITION_ALA,
    &CALL_ALA,
    &variables::Variables,
    &stack::Array,
    &stack::Frames { columns: &["Macro", "MDTP", "Arguments"], has_array: true },
    &output::Output,
];

static MNT: Names = Names {
    header: names::header("mnt", "MNT", &["Index", "Name", "MDT index"]),
    cells: |moment, window| {
        let cells = |id: MacroId| {
            let number = cell(moment.style.number(id.index()), Tone::Muted);
            vec![number, names::name(moment, id), names::start(moment, id)]
        };
        window.map(MacroId::new).map(cells).collect()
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
    subject: |moment| moment.newest_macro(),
};

static CALL_ALA: Arguments = Arguments {
    header: arguments::header("ala", "Call ALA", &["Index", "Argument"]),
    keeps_label: true,
    facts: |moment| {
        let indicator = if moment.top().is_some() { "ON" } else { "OFF" };
        vec![("MDI", indicator.into()), definitions::pointer(moment, "MDTP")]
    },
};
