//! One listed row explained: where it came from, and what its bits mean.

use super::origin::calling_lines;
use super::records::RecordIndex;
use macrolab::assemble::{Addressing, Assembly, ListingRow, Mode, Row, RowKind};
use macrolab::debug::Program;
use macrolab::isa::Form;
use macrolab::text::counted;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct ListedDetail {
    /// The line of source that it was made from, counted from 1.
    pub line: u32,
    /// The lines of the calls above it, innermost first.
    pub calls: Vec<u32>,
    /// The record that holds its code.
    pub record: Option<u32>,
    /// The row of SYMTAB that it defines.
    pub symbol: Option<u32>,
    /// Empty unless it is an instruction.
    pub bits: Vec<BitField>,
    /// How the target address is worked out, if there is one.
    pub sum: Option<String>,
    pub sentences: Vec<String>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct BitField {
    pub name: String,
    /// A flag's bit, or hexadecimal digits.
    pub value: String,
}

impl ListedDetail {
    pub(super) fn new(program: &Program, records: &RecordIndex, listed: &ListingRow) -> Self {
        let Program { expansion, assembly, .. } = program;
        let output = &expansion.output[listed.line];
        let symbol = assembly.symbols.binary_search_by_key(&listed.line, |symbol| symbol.line);
        let mut sentences = match listed.row {
            Some(row) if assembly.has_failed(row) => vec!["An error stops this line.".to_owned()],
            Some(row) => sentences(row),
            None => vec!["The assembler passes over this line.".to_owned()],
        };
        sentences.extend(listed.row.and_then(|row| left_to_loader(assembly, row)));
        let record = listed.row.and_then(|row| records.record_of(assembly, row));
        Self {
            line: expansion.source_line_of(output.at) + 1,
            calls: calling_lines(expansion, output.frame).collect(),
            record: record.map(|index| index as u32),
            symbol: symbol.ok().map(|index| index as u32),
            bits: listed.row.map(|row| bits(row, listed.code)).unwrap_or_default(),
            sum: listed.row.filter(|_| !listed.code.is_empty()).and_then(sum),
            sentences,
        }
    }
}

fn bits(row: &Row, code: &[u8]) -> Vec<BitField> {
    let RowKind::Instruction(instruction, addressing) = row.kind else { return Vec::new() };
    let field = |name: &str, value: u32, digits: usize| BitField {
        name: name.to_owned(),
        value: format!("{:0digits$X}", value & ((1 << (4 * digits)) - 1)),
    };
    let mut fields = vec![field("opcode", instruction.opcode.into(), 2)];
    match (addressing, code) {
        (_, []) => fields.clear(),
        (Some(Addressing { flags, displacement, mode, .. }), _) => {
            let (count, name, digits) = match mode {
                Mode::Sic | Mode::SicFallback => (3, "address", 4),
                _ if code.len() == 4 => (6, "address", 5),
                _ => (6, "disp", 3),
            };
            let names = ["n", "i", "x", "b", "p", "e"].into_iter().zip((0..6).rev()).take(count);
            fields.extend(names.map(|(name, bit)| field(name, u32::from(flags >> bit & 1), 1)));
            fields.push(field(name, displacement as u32, digits));
        }
        (None, &[_, second]) => {
            let names = match instruction.form {
                Form::Shift => ["r1", "n − 1"],
                Form::Number => ["n", "r2"],
                _ => ["r1", "r2"],
            };
            let halves = names.into_iter().zip([second >> 4, second]);
            fields.extend(halves.map(|(name, half)| field(name, half.into(), 1)));
        }
        (None, _) => {}
    }
    fields
}

fn sentences(row: &Row) -> Vec<String> {
    let (address, size) = (row.address, counted(row.size as usize, "byte"));
    vec![match row.kind {
        RowKind::Instruction(_, Some(addressing)) => {
            return [Some(reason(row, &addressing)), usage(&addressing)]
                .into_iter()
                .flatten()
                .collect();
        }
        RowKind::Instruction(..) if row.size == 1 => "Format 1 is the opcode alone.".to_owned(),
        RowKind::Instruction(..) => "Format 2 names no memory address.".to_owned(),
        RowKind::Data => format!("It puts {size} at {address:04X}."),
        RowKind::Reservation => format!("It reserves {size} at {address:04X}, with no code."),
        RowKind::Literal(_) => format!("The literal pool holds it in {size} at {address:04X}."),
        RowKind::Equate(value) => format!("It names the value {value}, and takes no memory."),
        RowKind::Position => format!("The location counter stands at {address:04X}."),
        RowKind::Directive => "It directs the assembler, and makes no code.".to_owned(),
    }]
}

fn sum(row: &Row) -> Option<String> {
    let RowKind::Instruction(_, Some(addressing)) = row.kind else { return None };
    let Addressing { displacement, base, target, mode, .. } = addressing;
    let sign = if displacement < 0 { '−' } else { '+' };
    let from = |register: &str, origin: u32| {
        format!("({register}) + disp = {origin:04X} {sign} {:03X}", displacement.abs())
    };
    let terms = match mode {
        Mode::NoOperand => return None,
        Mode::Direct => "disp".to_owned(),
        Mode::PcRelative => from("PC", row.address + row.size),
        Mode::BaseRelative => from("B", base.unwrap_or(0)),
        Mode::Sic | Mode::SicFallback | Mode::Extended => "address".to_owned(),
    };
    let index = if addressing.is_indexed() { ", plus (X)" } else { "" };
    Some(format!("TA = {terms} = {:04X}{index}", target & 0xF_FFFF))
}

fn reason(row: &Row, addressing: &Addressing) -> String {
    let Addressing { displacement, target, mode, .. } = *addressing;
    let from_pc = i64::from(target) - i64::from(row.address + row.size);
    match mode {
        Mode::NoOperand => "It takes no operand, so the field is 0.".to_owned(),
        Mode::Direct => format!("{target} is absolute and fits in 12 bits, so it stands as it is."),
        Mode::PcRelative => format!(
            "PC-relative is tried first, and {displacement} lies within its reach of -2048 to 2047."
        ),
        Mode::BaseRelative if (-2048..2048).contains(&from_pc) => {
            "An absolute address cannot be PC-relative, but BASE covers it.".to_owned()
        }
        Mode::BaseRelative => {
            format!("It is {from_pc} bytes from PC, too far for PC-relative, but BASE covers it.")
        }
        Mode::SicFallback => format!("Format 3 cannot reach {target:04X}, so SIC's form is used."),
        Mode::Sic => "SIC's form holds the whole address in 15 bits.".to_owned(),
        Mode::Extended => "The + asks for format 4, which has a 20-bit field.".to_owned(),
    }
}

/// What the row's M records ask for.
fn left_to_loader(assembly: &Assembly, row: &Row) -> Option<String> {
    let section = assembly.object.sections.get(row.section as usize)?;
    let bytes = row.address..row.address + row.code.len() as u32;
    let own =
        section.modifications.iter().filter(|it| bytes.contains(&(section.start + it.offset)));
    let mut tasks: Vec<_> = own
        .map(|change| {
            let verb = if change.subtract { "subtracts" } else { "adds" };
            match change.reference {
                Some(row) => {
                    format!("{verb} the address of {}", section.references[row as usize].name)
                }
                None => format!("{verb} the distance that the section is moved"),
            }
        })
        .collect();
    tasks.dedup();
    (!tasks.is_empty()).then(|| format!("The loader {}.", tasks.join(" and ")))
}

fn usage(addressing: &Addressing) -> Option<String> {
    let sentence = if addressing.is_immediate() {
        "Immediate: that value is itself the operand."
    } else if addressing.is_indirect() {
        "Indirect: the word there holds the operand's address."
    } else if addressing.is_indexed() {
        "Indexed: X is added when it runs."
    } else {
        return None;
    };
    Some(sentence.to_owned())
}
