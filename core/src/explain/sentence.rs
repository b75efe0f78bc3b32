//! One plain sentence for each step, with the actual values in it.

use super::Moment;
use super::algorithm::Cue;
use super::moment::name_of;
use super::pieces::{definition_pieces, marked};
use super::references::{made_from, position};
use crate::expand::{At, Event, Expansion, Field, FrameId, Line, Origin, OutputKind};
use crate::text::{Span, clipped, counted};

impl Moment<'_> {
    pub fn sentence(&self) -> String {
        let record = self.record;
        let here = || self.at().map_or_else(|| "the line".to_owned(), place);
        match self.event {
            Event::Start => "Nothing has been read yet, so the tables are empty.".to_owned(),
            Event::GetLine => self.get_line(),
            Event::Write(line) => self.write(line),
            Event::WriteLabel(line) => format!(
                "The label {} has no statement to go on, so it gets a line of its own.",
                self.field(&record.output[line as usize].line, Field::Label)
            ),
            Event::Define(row) => self.define(row),
            Event::Store(row) => self.store(row),
            Event::DropComment => {
                format!("DEFINE leaves {} out of DEFTAB, since it holds no statement.", here())
            }
            Event::EndDefine(row) => {
                let defined = &record.macros[row as usize];
                format!(
                    "{} is now defined, and NAMTAB points at lines {} to {} of DEFTAB.",
                    self.quote(defined.name),
                    defined.lines.start + 1,
                    defined.lines.end
                )
            }
            Event::Found(row) => format!(
                "PROCESSLINE finds {} in NAMTAB, so {} is a macro call.",
                self.quote(record.macros[row as usize].name),
                here()
            ),
            Event::Expand(frame) => self.expand(frame),
            Event::Echo(_) => format!(
                "EXPAND writes the call of {} to the output as a comment.",
                self.top().map(|frame| name_of(record, frame)).unwrap_or_default()
            ),
            Event::Return(frame) => format!(
                "{} ends, so its frame is popped, SP is {} again, and reading goes on after {}.",
                name_of(record, frame),
                self.stack_pointer(),
                place(record.frame(frame).at)
            ),
            Event::Set(row) => self.set(row),
            Event::Heading => {
                "MACRO starts a definition, and the next line is its prototype.".to_owned()
            }
            Event::DropInner => {
                format!("Pass 1 leaves out {}, which is part of the inner definition.", here())
            }
            Event::Abandon(frame) => self.abandon(frame),
            Event::Copy(row) => format!(
                "Pass 1 copies {} to line {} of the intermediate file, since it is no part of a definition.",
                here(),
                row + 1
            ),
            Event::SecondPass => format!(
                "Pass 1 has stored {}, and pass 2 starts at the top of the intermediate file.",
                counted(record.macros.len(), "definition")
            ),
            Event::Assemble(row) => self.assemble(row),
            Event::EndLoop => {
                format!("The loop has made its last turn, so reading goes on after {}.", here())
            }
            Event::Obey(directive) => self.obey(directive),
            Event::Report(row) => {
                match row.and_then(|row| record.diagnostics.get(usize::from(row))) {
                    Some(diagnostic) => diagnostic.message.clone(),
                    None => format!(
                        "{} asks for a message, but there are too many to keep.",
                        self.word()
                    ),
                }
            }
            Event::Decide(row) => self.decide(row),
            Event::Skip(counter) => {
                format!("The processor skips {}, and the skip counter is {counter}.", here())
            }
            Event::LeaveBranch => format!(
                "The branch that was taken ends at {}, so the ELSE branch is skipped.",
                here()
            ),
            Event::Resume => {
                format!("The skip counter falls to 0 at {}, so the next line counts again.", here())
            }
            Event::EndIf => format!("ENDIF at {} closes the branch that was taken.", here()),
            Event::Repeat => {
                format!("{} at {} goes back to the first line of its loop.", self.word(), here())
            }
            Event::Fail(row) => {
                match row.and_then(|row| record.diagnostics.get(usize::from(row))) {
                    Some(diagnostic) => format!("Error at {}: {}", here(), diagnostic.message),
                    None => format!("There is an error at {}, so the line is given up.", here()),
                }
            }
            Event::Finish => format!(
                "{}, after {}, {} and {} of output.",
                if record.cut_short { "A limit stops the run" } else { "The source ends" },
                counted(record.macros.len(), "definition"),
                counted(record.frames.len(), "call"),
                counted(record.output.len(), "line")
            ),
        }
    }

    fn get_line(&self) -> String {
        let record = self.record;
        let Some(read) = self.read() else { return "GETLINE reads a line.".to_owned() };
        let (text, pieces) = (record.text(read.text), marked(record, read.text, read.marks));
        if !pieces.is_empty() {
            let Some(written) = made_from(record, read.at, &pieces) else {
                let line = clipped(&text.split_whitespace().collect::<Vec<_>>().join(" "));
                return format!("GETLINE reads {}, which becomes {line}.", place(read.at));
            };
            let changes = listed(written.iter().zip(pieces).map(|(written, piece)| {
                format!("{} becomes {}", clipped(written), shown(&text[piece.range]))
            }));
            return format!("GETLINE reads {}, where {changes}.", place(read.at));
        }
        let line = match read.at {
            At::Source(line) => &record.source_lines[line as usize].line,
            At::Definition(row) => &record.definitions[row as usize].line,
        };
        match statement(record, line) {
            _ if text.trim().is_empty() => {
                format!("GETLINE reads {}, an empty line.", place(read.at))
            }
            statement if statement.is_empty() => {
                format!("GETLINE reads {}, a comment.", place(read.at))
            }
            statement => format!("GETLINE reads {}: {statement}.", place(read.at)),
        }
    }

    fn write(&self, line: u32) -> String {
        let row = &self.record.output[line as usize];
        let number = line + 1;
        if row.kind != OutputKind::Statement || !row.line.fields.has(Field::Operation) {
            return format!(
                "The line has no operation, so it is copied to line {number} of the output."
            );
        }
        let label = self.record.marks(row.line.marks).iter().find_map(|mark| match mark.origin {
            Origin::CallLabel(frame) => Some(self.quote(self.record.frame(frame).label)),
            _ => None,
        });
        format!(
            "{} is not in NAMTAB, so PROCESSLINE writes {} as line {number} of the output{}.",
            self.field(&row.line, Field::Operation),
            statement(self.record, &row.line),
            label.map(|label| format!(", with the call's label {label}")).unwrap_or_default()
        )
    }

    fn define(&self, row: u32) -> String {
        let (earlier, later) = self.record.macros.split_at(row as usize);
        let replaces = earlier.iter().rev().any(|old| {
            old.replaced.is_some_and(|step| step >= self.step)
                && self.record.text(old.name).eq_ignore_ascii_case(self.record.text(later[0].name))
        });
        format!(
            "MACRO starts a definition, so DEFINE enters {} in NAMTAB{}.",
            self.quote(later[0].name),
            if replaces { ", to replace the earlier macro of that name" } else { "" }
        )
    }

    fn store(&self, row: u32) -> String {
        let record = self.record;
        let stored = &record.definitions[row as usize];
        let owner = &record.macros[stored.owner as usize];
        let (number, level, name) = (row + 1, stored.level, self.quote(owner.name));
        let (what, effect) = match self.cue() {
            Cue::StorePrototype => {
                (format!("the prototype of {name}"), format!(", and LEVEL is {level}"))
            }
            Cue::StoreMacro => {
                ("an inner MACRO".to_owned(), format!(", and LEVEL rises to {level}"))
            }
            Cue::StoreMend if level > 0 => (
                "an inner MEND".to_owned(),
                format!(", and LEVEL falls to {level}, so {name} goes on"),
            ),
            Cue::StoreMend => ("MEND".to_owned(), ", and LEVEL falls to 0".to_owned()),
            _ => {
                let pieces = definition_pieces(record, row);
                let changes = listed(pieces.iter().filter_map(|piece| {
                    let slot = usize::from(piece.slot()?);
                    Some(format!(
                        "{} for {}",
                        position(slot),
                        self.quote(owner.parameters.get(slot)?.name)
                    ))
                }));
                let effect = if changes.is_empty() { changes } else { format!(", with {changes}") };
                (statement(record, &stored.line), effect)
            }
        };
        format!("DEFINE stores {what} as line {number} of DEFTAB{effect}.")
    }

    fn expand(&self, frame: FrameId) -> String {
        let record = self.record;
        let arguments =
            listed(record.arguments(frame).iter().enumerate().map(|(slot, argument)| {
                format!("{} is {}", position(slot), shown(record.text(argument.value)))
            }));
        format!(
            "EXPAND pushes a frame for {} at SP = {}, {}.",
            name_of(record, frame),
            self.stack_pointer(),
            match arguments.is_empty() {
                true => "with nothing in its ARGTAB".to_owned(),
                false => format!("and in its ARGTAB {arguments}"),
            }
        )
    }

    pub(super) fn quote(&self, text: Span) -> String {
        clipped(self.record.text(text))
    }

    pub(super) fn field(&self, line: &Line, field: Field) -> String {
        clipped(self.record.field(line, field))
    }
}

pub(super) fn place(at: At) -> String {
    match at {
        At::Source(line) => format!("line {} of the source", line + 1),
        At::Definition(row) => format!("line {} of DEFTAB", row + 1),
    }
}

/// A value, in a form that can follow "is" or "becomes".
pub(super) fn shown(value: &str) -> String {
    if value.is_empty() { "empty".to_owned() } else { clipped(value) }
}

/// The line without its remark and its layout.
fn statement(record: &Expansion, line: &Line) -> String {
    let fields = [Field::Label, Field::Operation, Field::Operand];
    let present = fields.into_iter().filter(|field| line.fields.has(*field));
    clipped(&present.map(|field| record.field(line, field)).collect::<Vec<_>>().join(" "))
}

/// `a, b and c`, without repeats, and cut after a few.
pub(super) fn listed(items: impl Iterator<Item = String>) -> String {
    const MOST: usize = 5;
    let mut kept = Vec::new();
    for item in items {
        if kept.contains(&item) {
            continue;
        }
        if kept.len() == MOST {
            return kept.join(", ") + " and so on";
        }
        kept.push(item);
    }
    match kept.pop() {
        Some(last) if !kept.is_empty() => format!("{} and {last}", kept.join(", ")),
        last => last.unwrap_or_default(),
    }
}
