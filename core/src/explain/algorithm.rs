//! The stack algorithm as pseudo-code, and the line of it that each step carries out.

use super::Moment;
use crate::expand::{At, DecisionKind, Event};

pub struct Procedure {
    pub name: &'static str,
    lines: &'static [(Cue, &'static str)],
}

/// Indices into [`PROCEDURES`] and into that procedure's lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CodeLine {
    pub procedure: usize,
    pub line: usize,
}

pub static PROCEDURES: [Procedure; 7] = [
    Procedure {
        name: "MAIN",
        lines: &[
            (Cue::Start, "empty the tables; SP := -1"),
            (Cue::None, "while a line is left"),
            (Cue::None, "  GETLINE"),
            (Cue::None, "  PROCESSLINE"),
            (Cue::Fail, "  on an error, report it"),
            (Cue::Finish, "stop"),
        ],
    },
    Procedure {
        name: "GETLINE",
        lines: &[
            (Cue::None, "if SP = -1"),
            (Cue::ReadSource, "  read the next source line"),
            (Cue::None, "else"),
            (Cue::None, "  S(SP+1) := S(SP+1) + 1"),
            (Cue::ReadDefinition, "  read that DEFTAB line; fill in ?n"),
        ],
    },
    Procedure {
        name: "PROCESSLINE",
        lines: &[
            (Cue::None, "look at the operation"),
            (Cue::Found, "  in NAMTAB: EXPAND"),
            (Cue::None, "  MACRO: DEFINE"),
            (Cue::Set, "  SET: store the variable's value"),
            (Cue::None, "  IF, WHILE and the like: BRANCH"),
            (Cue::Write, "  anything else: write the line"),
        ],
    },
    Procedure {
        name: "DEFINE",
        lines: &[
            (Cue::EnterName, "enter the name in NAMTAB"),
            (Cue::StorePrototype, "store the prototype; LEVEL := 1"),
            (Cue::None, "while LEVEL > 0, GETLINE"),
            (Cue::DropComment, "  a comment: leave it out"),
            (Cue::StoreMacro, "  MACRO: store it; LEVEL + 1"),
            (Cue::StoreMend, "  MEND: store it; LEVEL - 1"),
            (Cue::StoreLine, "  else store it, with ?1, ?2…"),
            (Cue::EndDefine, "put the end pointer in NAMTAB"),
        ],
    },
    Procedure {
        name: "EXPAND",
        lines: &[
            (Cue::Push, "push a frame; fill its ARGTAB"),
            (Cue::Echo, "write the call as a comment"),
            (Cue::None, "until MEND or MEXIT"),
            (Cue::None, "  GETLINE; PROCESSLINE"),
            (Cue::WriteLabel, "write any label left over"),
            (Cue::Pop, "pop the frame: SP := S(SP)"),
        ],
    },
    Procedure {
        name: "BRANCH",
        lines: &[
            (Cue::If, "IF: when false, SKIP"),
            (Cue::Else, "ELSE: SKIP"),
            (Cue::EndIf, "ENDIF: carry on"),
            (Cue::While, "WHILE: when false, SKIP"),
            (Cue::Repeat, "ENDW: go back to the WHILE"),
        ],
    },
    Procedure {
        name: "SKIP",
        lines: &[
            (Cue::None, "counter := 1"),
            (Cue::None, "while counter > 0"),
            (Cue::Skip, "  pass over the next line"),
            (Cue::None, "  a block opens: counter + 1"),
            (Cue::None, "  a block closes: counter - 1"),
            (Cue::Resume, "carry on from here"),
        ],
    },
];

impl Procedure {
    pub fn lines(&self) -> impl Iterator<Item = &'static str> {
        self.lines.iter().map(|(_, text)| *text)
    }
}

impl Moment<'_> {
    pub fn code_line(&self) -> CodeLine {
        let cue = self.cue();
        let found = PROCEDURES.iter().enumerate().find_map(|(procedure, code)| {
            let line = code.lines.iter().position(|(lit_by, _)| *lit_by == cue)?;
            Some(CodeLine { procedure, line })
        });
        found.unwrap_or_default()
    }

    pub(super) fn cue(&self) -> Cue {
        match self.event {
            Event::Start | Event::SecondPass => Cue::Start,
            Event::GetLine if matches!(self.at(), Some(At::Definition(_))) => Cue::ReadDefinition,
            Event::GetLine => Cue::ReadSource,
            Event::Write(_) | Event::Copy(_) | Event::Assemble(_) => Cue::Write,
            Event::WriteLabel(_) => Cue::WriteLabel,
            Event::Heading | Event::Define(_) => Cue::EnterName,
            Event::Store(row) => self.store_cue(row as usize),
            Event::DropComment | Event::DropInner => Cue::DropComment,
            Event::EndDefine(_) => Cue::EndDefine,
            Event::Found(_) => Cue::Found,
            Event::Expand(_) => Cue::Push,
            Event::Echo(_) => Cue::Echo,
            Event::Return(_) | Event::Abandon(_) => Cue::Pop,
            Event::Set(_) => Cue::Set,
            Event::Decide(row) => match self.record.decisions[row as usize].kind {
                DecisionKind::If | DecisionKind::Jump { .. } => Cue::If,
                DecisionKind::While | DecisionKind::Until | DecisionKind::Turn { .. } => Cue::While,
                DecisionKind::Else | DecisionKind::Break => Cue::Else,
            },
            Event::Skip(_) => Cue::Skip,
            Event::LeaveBranch => Cue::Else,
            Event::Resume => Cue::Resume,
            Event::EndIf | Event::EndLoop | Event::Obey(_) => Cue::EndIf,
            Event::Repeat => Cue::Repeat,
            Event::Fail(_) | Event::Report(_) => Cue::Fail,
            Event::Finish => Cue::Finish,
        }
    }

    fn store_cue(&self, row: usize) -> Cue {
        let rows = &self.record.definitions;
        if super::pieces::is_prototype(self.record, row as u32) {
            return Cue::StorePrototype;
        }
        match rows[row].level.cmp(&rows[row - 1].level) {
            std::cmp::Ordering::Greater => Cue::StoreMacro,
            std::cmp::Ordering::Less => Cue::StoreMend,
            std::cmp::Ordering::Equal => Cue::StoreLine,
        }
    }
}

/// The kind of step that lights a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cue {
    None,
    Start,
    Finish,
    Fail,
    ReadSource,
    ReadDefinition,
    Found,
    Set,
    Write,
    EnterName,
    StorePrototype,
    DropComment,
    StoreMacro,
    StoreMend,
    StoreLine,
    EndDefine,
    Push,
    Echo,
    WriteLabel,
    Pop,
    If,
    Else,
    EndIf,
    While,
    Repeat,
    Skip,
    Resume,
}
