//! Turning the passes' flaws into diagnostics, with one message for one mistake.

use super::flaw::{Flaw, Flaws, LineFlaw, OutOfReach, Remedy};
use super::misspelling::{Speller, Suggestion, suggest};
use super::symbols::{State, Symbols};
use super::token::{self, is_hexadecimal};
use crate::character::foreign;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Diagnostics, Fix, Place};
use crate::expand::{Expansion, Field, OutputId, Statement};
use crate::isa::{self, DIRECTIVES, INSTRUCTIONS, Register};
use crate::object::is_object_file;
use crate::sort;
use crate::text::{SearchBudget, clipped, counted};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn diagnostics(flaws: Flaws, symbols: &Symbols, source: &Expansion) -> Diagnostics {
    // After an error in expanding, the output is not what was meant, so its flaws would mislead.
    if source.diagnostics.has_errors() {
        return Diagnostics::default();
    }
    if let Some(first) = flaws.errors.first().filter(|_| is_object_file(source.source())) {
        return not_a_source(source.place_of_output(first.line, None));
    }
    let refused: Vec<_> = flaws.errors.iter().map(|error| error.line).collect();
    let foreseen = source.warnings_behind(&refused);
    if !foreseen.is_empty() {
        return foreseen;
    }
    let mut all = flaws.errors;
    all.extend(flaws.warnings);
    sort::by_number(&mut all, |found| found.line.into());
    let report = Report {
        symbols,
        expansion: source,
        speller: Speller::new(source),
        budget: SearchBudget::default(),
    };
    let mut diagnostics = Diagnostics::default();
    for (found, others) in report.grouped(&all) {
        if diagnostics.is_full(found.severity) {
            // It is only counted, which spares the search for a place and a hint.
            diagnostics.push(Diagnostic::new(found.severity, Place::default(), ""));
        } else if let Some(diagnostic) = report.diagnostic(found, &others) {
            diagnostics.push(diagnostic);
        }
    }
    diagnostics
}

/// One message in place of one for each record.
fn not_a_source(place: Place) -> Diagnostics {
    let hint = "To run it, give its file a name that ends in .obj, and open that.";
    let mut diagnostics = Diagnostics::default();
    diagnostics.push(
        Diagnostic::error(place, "This is an object program, which is already assembled.")
            .hint(hint),
    );
    diagnostics
}

struct Report<'a> {
    symbols: &'a Symbols,
    expansion: &'a Expansion,
    speller: Speller<'a>,
    budget: SearchBudget,
}

/// A message and a hint.
type Wording = (String, String);

/// What the flaws of one mistake have in common.
#[derive(PartialEq, Eq, Hash)]
enum Cause<'a> {
    Anywhere(&'a Flaw),
    /// With the line of source.
    OnLine(&'a Flaw, u32),
    OutOfReach(OutOfReach),
    Operation(&'a str),
    /// A `$` label on this line of source, which has another name in each expansion.
    Unique(u32),
    /// The label on this line of source.
    Label(u32),
}

impl Report<'_> {
    /// The first flaw of each mistake, and the lines of the others that it caused.
    fn grouped<'p>(&self, all: &'p [LineFlaw]) -> Vec<(&'p LineFlaw, Vec<OutputId>)> {
        let mut groups: Vec<(&LineFlaw, Vec<OutputId>)> = Vec::new();
        let mut seen = FxHashMap::default();
        for found in all {
            let written = self.expansion.typed_on(found.line);
            let cause = match &found.flaw {
                Flaw::NoValue(_, name) if name.starts_with('$') => {
                    let label = self.expansion.line_lacking_dollar(found.line, name);
                    label.map_or(Cause::Unique(written), Cause::Label)
                }
                Flaw::Duplicate(_) if found.field == Field::Label => Cause::Label(written),
                Flaw::NoValue(..) => Cause::Anywhere(&found.flaw),
                Flaw::SicFallback(what, _) => Cause::OutOfReach(*what),
                Flaw::UnknownOperation => Cause::Operation(self.fields(found).operation),
                flaw => Cause::OnLine(flaw, written),
            };
            let group = *seen.entry(cause).or_insert(groups.len());
            match groups.get_mut(group) {
                Some((_, others)) => others.push(found.line),
                None => groups.push((found, Vec::new())),
            }
        }
        groups
    }

    fn diagnostic(&self, found: &LineFlaw, others: &[OutputId]) -> Option<Diagnostic> {
        let mut repeats = others.len() as u32;
        let (mut kind, mut fix) = (DiagnosticKind::Other, None);
        let (message, hint) = match &found.flaw {
            Flaw::Fixable(remedy, wording) => {
                fix = fix_for(self.expansion, found.line, *remedy);
                (**wording).clone()
            }
            Flaw::Worded(wording) => (**wording).clone(),
            Flaw::SicFallback(_, wording) => {
                let (mut message, hint) = (**wording).clone();
                let mut lines: FxHashSet<_> =
                    others.iter().map(|&line| self.expansion.typed_on(line)).collect();
                lines.remove(&self.expansion.typed_on(found.line));
                if !lines.is_empty() {
                    repeats = 0;
                    let others = counted(lines.len(), "other line");
                    message += &format!(" The same goes for {others}.");
                }
                (message, hint)
            }
            Flaw::NoValue(section, name) => {
                repeats = 0;
                self.no_value(found, *section, name, others, &mut fix)?
            }
            Flaw::UnknownOperation => {
                self.misused_operation(found, &mut fix).unwrap_or_else(|| {
                    kind = DiagnosticKind::UnknownOperation;
                    self.unknown_operation(found, others, &mut fix)
                })
            }
            Flaw::Duplicate(first) => self.duplicate(found, *first, &mut fix),
            Flaw::AlreadyReported => return None,
        };
        let place = self.expansion.place_of_output(found.line, Some(found.field));
        Some(Diagnostic {
            kind,
            repeats,
            fix,
            ..Diagnostic::new(found.severity, place, message).hint(hint)
        })
    }

    fn no_value(
        &self,
        found: &LineFlaw,
        section: u32,
        name: &str,
        others: &[OutputId],
        fix: &mut Option<Fix>,
    ) -> Option<Wording> {
        let shown = clipped(name);
        if let Ok(Some(index)) = self.symbols.find(section, name) {
            let operation = self.fields(found).operation.to_ascii_uppercase();
            let message = format!("{operation} needs the value of {shown} before it is known.");
            let hint = format!("Define {shown}, and the labels that it needs, above this line.");
            let failed = matches!(self.symbols.entry(index).state, State::Failed);
            return (!failed).then_some((message, hint));
        }
        let message = match others.len() {
            0 => format!("The symbol {shown} is not defined."),
            _ => format!(
                "The symbol {shown} is not defined, and has {}.",
                counted(others.len() + 1, "use")
            ),
        };
        Some((message, self.undefined_hint(found, section, name, others, fix)))
    }

    fn undefined_hint(
        &self,
        found: &LineFlaw,
        section: u32,
        name: &str,
        others: &[OutputId],
        fix: &mut Option<Fix>,
    ) -> String {
        let shown = clipped(name);
        let entries = &self.symbols.entries[..];
        let searched = if self.budget.spend(entries.len()) { entries } else { &[] };
        let all = || searched.iter().map(|entry| &entry.symbol);
        let own = all().filter(|symbol| symbol.section == section);
        let names = own.map(|symbol| symbol.name.as_str());
        let is_elsewhere = all().any(|symbol| symbol.name.eq_ignore_ascii_case(name));
        let is_end = self.fields(found).operation.eq_ignore_ascii_case("END");
        if is_elsewhere && is_end {
            "It belongs to a later section, but a program starts in its first one.".to_owned()
        } else if is_elsewhere {
            format!(
                "It belongs to another section. Write EXTDEF {shown} there, and EXTREF {shown} here."
            )
        } else if let Some(hint) = foreign(name) {
            hint
        } else if let Some((hint, mended)) =
            self.expansion.explain_undefined(found.line, found.field, name)
        {
            *fix = mended;
            hint
        } else if let Some(literal) = spelt_out(self.fields(found).operand) {
            let operand = self.fields(found).operand;
            *fix = self.expansion.fix_replacing(found.line, Field::Operand, operand, &literal);
            format!("If it is a number, write {}.", clipped(&literal))
        } else if let Some(Suggestion { hint, only }) = suggest(name, names) {
            let row = only.and_then(|near| self.symbols.find(section, near).ok()?);
            let Some(near) = row.map(|row| &self.symbols.entry(row).symbol) else { return hint };
            let better;
            (better, *fix) = self.speller.mend_symbol(found, others, name, (&near.name, near.line));
            better.unwrap_or(hint)
        } else if Register::named(name).is_some() {
            format!(
                "{shown} is a register, but an address is wanted. RMO, ADDR and COMPR take registers."
            )
        } else if is_hexadecimal(name) && name.contains(|each: char| each.is_ascii_digit()) {
            format!("If it is a hexadecimal number, write 0x{shown}.")
        } else if searched.len() < entries.len() {
            "Check its spelling, and that this section has a line with that label.".to_owned()
        } else {
            format!("Label a line with it, as in {shown} RESW 1, or define it with EQU.")
        }
    }

    /// For a known operation with a stray `+`, or a macro that is defined further down.
    fn misused_operation(&self, found: &LineFlaw, fix: &mut Option<Fix>) -> Option<Wording> {
        let operation = self.fields(found).operation;
        let (shown, bare) = (clipped(operation), operation.trim_start_matches('+'));
        let namesake = self.expansion.late_definition(found.line, bare);
        if bare != operation && (namesake.is_some() || is_operation(bare)) {
            let message =
                format!("Only an instruction can take a +, and only one, unlike {shown}.");
            return Some((message, "Leave out the +.".to_owned()));
        }
        if let Some((line, moving_up)) = namesake {
            let line = line + 1;
            *fix = moving_up;
            let message = format!("The macro {shown} is called before it is defined.");
            return Some((
                message,
                format!("Move its definition, on line {line}, above this call."),
            ));
        }
        None
    }

    fn unknown_operation(
        &self,
        found: &LineFlaw,
        others: &[OutputId],
        fix: &mut Option<Fix>,
    ) -> Wording {
        let Statement { label, operation, operand, .. } = self.fields(found);
        let (shown, bare) = (clipped(operation), operation.trim_start_matches('+'));
        let built_in = INSTRUCTIONS.iter().map(|known| known.mnemonic).chain(DIRECTIVES);
        let directives = self.expansion.notation.profile().directives.iter().map(|known| known.0);
        let macros = self.expansion.defined_names();
        let count = macros.len();
        let known = built_in.chain(directives).map(|word| -> &str { word }).chain(macros);
        let hint = if [label, operation].iter().any(|text| text.starts_with([';', '*', '/', '#'])) {
            "If this is a comment, start it with a full stop.".to_owned()
        } else if let Some(hint) = foreign(operation) {
            hint
        } else if is_operation(operand.trim_start_matches('+')) {
            format!("If {shown} is a label, start it in the first column.")
        } else if ["DB", "DW", "DD", "DC", "DS"].iter().any(|word| word.eq_ignore_ascii_case(bare))
        {
            "SIC/XE declares data with WORD and BYTE, and space with RESW and RESB.".to_owned()
        } else if let Some(Suggestion { hint, only }) =
            self.budget.spend(count).then(|| suggest(bare, known)).flatten()
        {
            let mended = only.map(|near| self.speller.mend_operation(found, others, bare, near));
            let better;
            (better, *fix) = mended.unwrap_or_default();
            better.unwrap_or(hint)
        } else if is_operation(label) {
            format!("If {label} is the operation, put a blank before it.")
        } else {
            "Check its spelling, or define it with MACRO above this line.".to_owned()
        };
        (format!("{shown} is not an instruction, a directive or a macro."), hint)
    }

    fn duplicate(&self, found: &LineFlaw, first: u32, fix: &mut Option<Fix>) -> Wording {
        let entry = self.symbols.entry(first);
        let (name, line) =
            (clipped(&entry.symbol.name), self.expansion.typed_on(entry.symbol.line));
        let (first, second) = (entry.symbol.line, found.line);
        let is_label = found.field == Field::Label;
        if is_label && self.expansion.is_repeated_by_loop(first, second) {
            let message = format!("The label {name} is defined again on each turn of the loop.");
            (message, "Move it out of the loop, or join the loop's counter to it.".to_owned())
        } else if is_label && self.expansion.is_repeated_by_call(first, second, &entry.symbol.name)
        {
            *fix = self.expansion.fix_making_unique(found.line, &entry.symbol.name);
            let message = format!("The label {name} is defined again by each call of the macro.");
            (message, format!("Write ${name} throughout the macro, and each call gets its own."))
        } else if entry.is_external() {
            let message = format!("{name} is already declared external, on line {}.", line + 1);
            (message, "To share a label of this section, use EXTDEF in place of EXTREF.".to_owned())
        } else {
            let message = format!("The symbol {name} is already defined, on line {}.", line + 1);
            (message, "Give one of the two another name.".to_owned())
        }
    }

    fn fields(&self, found: &LineFlaw) -> Statement<'_> {
        let line = found.line;
        self.expansion.statement(line).unwrap_or(Statement {
            line,
            label: "",
            operation: "",
            operand: "",
        })
    }
}

/// SicTools' `=B10` and `=W10`, which here name symbols, in the long form that both read.
fn spelt_out(operand: &str) -> Option<String> {
    let (letter, digits) = operand.strip_prefix('=')?.split_at_checked(1)?;
    let (_, unit) = [("B", "BYTE"), ("W", "WORD")].into_iter().find(|known| known.0 == letter)?;
    token::number(digits).is_ok().then(|| format!("={unit} {digits}"))
}

fn is_operation(name: &str) -> bool {
    isa::instruction(name).is_some()
        || DIRECTIVES.iter().any(|known| known.eq_ignore_ascii_case(name))
}

fn fix_for(source: &Expansion, line: OutputId, remedy: Remedy) -> Option<Fix> {
    let statement = source.statement(line)?;
    let (field, old, new) = match remedy {
        Remedy::Extend => {
            (Field::Operation, statement.operation, format!("+{}", statement.operation))
        }
        Remedy::Literal => {
            let number: i32 = statement.operand.strip_prefix('#')?.parse().ok()?;
            (Field::Operand, statement.operand, format!("={number}"))
        }
        Remedy::Byte(byte) => (Field::Operand, statement.operand, format!("=X'{byte:02X}'")),
    };
    source.fix_replacing(line, field, old, &new)
}
