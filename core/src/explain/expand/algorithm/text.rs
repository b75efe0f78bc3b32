//! The pseudo-code of every algorithm. Words in braces come from the notation and the style.

use super::Cue;
use crate::expand::{Algorithm, Destination, Directive};
use crate::explain::expand::Moment;
use Directive as D;
use Needs::{Nothing, That, Word};

pub struct Outline {
    pub name: &'static str,
    pub needs: Needs,
    pub lines: &'static [Line],
}

pub type Line = (Cue, Needs, &'static str);

/// What a line or a procedure is shown for.
#[derive(Clone, Copy)]
pub enum Needs {
    Nothing,
    /// A notation with such a directive, which `{word}` then stands for.
    Word(fn(Directive) -> bool),
    That(fn(&Moment) -> bool),
}

pub fn outlines(algorithm: Algorithm) -> impl Iterator<Item = &'static Outline> {
    static STACK: [Outline; 5] = [MAIN, GETLINE, PROCESSLINE, DEFINE, EXPAND];
    static FLAG: [Outline; 5] = [FLAG_MAIN, FLAG_GETLINE, PROCESSLINE, DEFINE, FLAG_EXPAND];
    static TWO_PASS: [Outline; 6] = [PASS_1, PASS_2, GETLINE, PROCESSLINE, DEFINE, EXPAND];
    static INTEGRATED: [Outline; 5] = [ASSEMBLER, GETLINE, PROCESSLINE, DEFINE, EXPAND];
    static SHARED: [Outline; 5] = [OBEY, BRANCH, LOOP, SKIP, ASSEMBLE];
    let own: &[Outline] = match algorithm {
        Algorithm::Stack => &STACK,
        Algorithm::Flag => &FLAG,
        Algorithm::TwoPass => &TWO_PASS,
        Algorithm::Integrated => &INTEGRATED,
    };
    own.iter().chain(&SHARED)
}

const SP: Needs = That(|at| at.has_stack_pointer());
const NO_SP: Needs = That(|at| !at.has_stack_pointer());
const ONE_PASS: Needs = That(|at| at.algorithm() != Algorithm::TwoPass);
const TWO_PASSES: Needs = That(|at| at.algorithm() == Algorithm::TwoPass);
const ASSEMBLES: Needs = That(|at| at.record.assembled.is_some());
const MAKES_BYTES: Needs =
    That(|at| at.record.notation.profile().destination == Destination::OwnAssembler);
const OBEYS: Needs = Word(|word| {
    matches!(word, D::Local(_) | D::FreshLabels | D::JumpLimit | D::Report | D::List(_))
});
const SKIPS: Needs = Word(|word| word == D::If || word.opens_loop());
const LOOPS: Needs = Word(Directive::opens_loop);

const MAIN: Outline = Outline {
    name: "MAIN",
    needs: Nothing,
    lines: &[
        (Cue::Start, SP, "empty the tables; SP := -1"),
        (Cue::Start, NO_SP, "empty the tables and the stack"),
        (Cue::None, Nothing, "while a line is left"),
        (Cue::None, Nothing, "  GETLINE"),
        (Cue::None, Nothing, "  PROCESSLINE"),
        (Cue::Fail, Nothing, "  on an error, report it"),
        (Cue::Finish, Nothing, "stop"),
    ],
};

const FLAG_MAIN: Outline = Outline {
    name: "MAIN",
    needs: Nothing,
    lines: &[
        (Cue::Start, Nothing, "empty the tables; {flag} := {off}"),
        (Cue::None, Nothing, "while a line is left"),
        (Cue::None, Nothing, "  GETLINE; PROCESSLINE"),
        (Cue::Fail, Nothing, "  on an error, report it"),
        (Cue::Finish, Nothing, "stop"),
    ],
};

const PASS_1: Outline = Outline {
    name: "PASS 1",
    needs: Nothing,
    lines: &[
        (Cue::Start, Nothing, "empty the tables"),
        (Cue::None, Nothing, "while a source line is left"),
        (Cue::ReadSource, Nothing, "  read it"),
        (Cue::None, Nothing, "  MACRO: DEFINE"),
        (Cue::Copy, Nothing, "  else copy it for pass 2"),
        (Cue::FailInFirstPass, Nothing, "  on an error, report it"),
        (Cue::None, Nothing, "go on to PASS 2"),
    ],
};

const PASS_2: Outline = Outline {
    name: "PASS 2",
    needs: Nothing,
    lines: &[
        (Cue::SecondPass, Nothing, "rewind the intermediate file"),
        (Cue::None, Nothing, "while a line is left"),
        (Cue::None, Nothing, "  GETLINE; PROCESSLINE"),
        (Cue::Fail, Nothing, "  on an error, report it"),
        (Cue::Finish, Nothing, "stop"),
    ],
};

const ASSEMBLER: Outline = Outline {
    name: "PASS 1",
    needs: Nothing,
    lines: &[
        (Cue::Start, Nothing, "empty the tables, SYMTAB too"),
        (Cue::None, Nothing, "while a line is left"),
        (Cue::None, Nothing, "  GETLINE; PROCESSLINE"),
        (Cue::None, Nothing, "  ASSEMBLE what was written"),
        (Cue::Fail, Nothing, "  on an error, report it"),
        (Cue::Finish, Nothing, "stop; SYMTAB is ready for pass 2"),
    ],
};

const GETLINE: Outline = Outline {
    name: "GETLINE",
    needs: Nothing,
    lines: &[
        (Cue::None, SP, "if SP = -1"),
        (Cue::None, NO_SP, "if the stack is empty"),
        (Cue::ReadSource, ONE_PASS, "  read the next source line"),
        (Cue::ReadCopy, TWO_PASSES, "  read from the intermediate file"),
        (Cue::None, Nothing, "else"),
        (Cue::None, SP, "  S(SP+1) := S(SP+1) + 1"),
        (Cue::None, NO_SP, "  advance {pointer}"),
        (Cue::ReadDefinition, SP, "  read that {definitions} line; fill in {formal}"),
        (Cue::ReadDefinition, NO_SP, "  read that line; fill in {formal}"),
    ],
};

const FLAG_GETLINE: Outline = Outline {
    name: "GETLINE",
    needs: Nothing,
    lines: &[
        (Cue::None, Nothing, "if {flag} is {on}"),
        (Cue::None, Nothing, "  advance {pointer}"),
        (Cue::ReadDefinition, Nothing, "  read that line; fill in {formal}"),
        (Cue::None, Nothing, "else"),
        (Cue::ReadSource, Nothing, "  read the next source line"),
    ],
};

const PROCESSLINE: Outline = Outline {
    name: "PROCESSLINE",
    needs: Nothing,
    lines: &[
        (Cue::None, Nothing, "look at the operation"),
        (Cue::Found, Nothing, "  in {names}: EXPAND"),
        (Cue::None, ONE_PASS, "  MACRO: DEFINE"),
        (Cue::Set, Word(|word| matches!(word, D::Set(_))), "  {word}: store the variable's value"),
        (Cue::None, Nothing, "  a directive: carry it out"),
        (Cue::Write, Nothing, "  anything else: write the line"),
        (Cue::WriteLabel, Nothing, "write any label left over"),
    ],
};

const DEFINE: Outline = Outline {
    name: "DEFINE",
    needs: Nothing,
    lines: &[
        (
            Cue::Heading,
            That(|at| at.record.notation.profile().has_headings),
            "MACRO alone: read the prototype",
        ),
        (Cue::EnterName, Nothing, "enter the name in {names}"),
        (
            Cue::StorePrototype,
            That(|at| at.conventions().stores_prototype),
            "store the prototype; {level} := 1",
        ),
        (
            Cue::StorePrototype,
            That(|at| !at.conventions().stores_prototype),
            "list the parameters; {level} := 1",
        ),
        (Cue::None, Nothing, "while {level} > 0, read a line"),
        (Cue::DropComment, Nothing, "  a comment: leave it out"),
        (Cue::StoreMacro, ONE_PASS, "  MACRO: store it; {level} + 1"),
        (Cue::DropInner, TWO_PASSES, "  an inner definition: refuse it"),
        (Cue::StoreMend, Nothing, "  {closing}: store it; {level} - 1"),
        (Cue::StoreLine, Nothing, "  else store it, with {formal}"),
        (Cue::EndDefine, Nothing, "complete the entry in {names}"),
    ],
};

const EXPAND: Outline = Outline {
    name: "EXPAND",
    needs: Nothing,
    lines: &[
        (Cue::Push, Nothing, "push a frame; fill {arguments}"),
        (Cue::Echo, Nothing, "write the call as a comment"),
        (Cue::None, Nothing, "until {closing}"),
        (Cue::None, Nothing, "  GETLINE; PROCESSLINE"),
        (Cue::None, Word(|word| matches!(word, D::Exit | D::Break)), "  {word}: stop early"),
        (Cue::Pop, SP, "pop the frame: SP := S(SP)"),
        (Cue::Pop, NO_SP, "pop the frame"),
    ],
};

const FLAG_EXPAND: Outline = Outline {
    name: "EXPAND",
    needs: Nothing,
    lines: &[
        (Cue::Push, Nothing, "{flag} := {on}; overwrite {arguments}"),
        (Cue::Echo, Nothing, "write the call as a comment"),
        (Cue::None, Nothing, "until {closing}"),
        (Cue::None, Nothing, "  GETLINE; PROCESSLINE"),
        (Cue::None, Word(|word| matches!(word, D::Exit | D::Break)), "  {word}: stop early"),
        (Cue::Pop, Nothing, "{flag} := {off}"),
        (Cue::Abandon, Nothing, "read the source, whoever called"),
    ],
};

const OBEY: Outline = Outline {
    name: "OBEY",
    needs: OBEYS,
    lines: &[
        (Cue::Local, Word(|word| matches!(word, D::Local(_))), "{word}: declare for this call"),
        (Cue::Global, Word(|word| matches!(word, D::Global(_))), "{word}: declare for all calls"),
        (Cue::FreshLabels, Word(|word| word == D::FreshLabels), "{word}: use made-up labels"),
        (Cue::Purge, Word(|word| word == D::Purge), "{word}: forget the macros"),
        (Cue::JumpLimit, Word(|word| word == D::JumpLimit), "{word}: limit the jumps"),
        (Cue::Report, Word(|word| word == D::Report), "{word}: give the message"),
        (Cue::List(true), Word(|word| word == D::List(true)), "{word}: list skipped lines"),
        (Cue::List(false), Word(|word| word == D::List(false)), "{word}: hide skipped lines"),
    ],
};

const BRANCH: Outline = Outline {
    name: "BRANCH",
    needs: Nothing,
    lines: &[
        (Cue::If, Word(|word| word == D::If), "{word}: when false, SKIP"),
        (Cue::ElseIf, Word(|word| word == D::ElseIf), "{word}: as IF, if none was true"),
        (Cue::Else, Word(|word| word == D::Else), "{word}: SKIP"),
        (Cue::EndIf, Word(|word| word == D::EndIf), "{word}: carry on"),
        (Cue::JumpIf, Word(|word| word == D::JumpIf), "{word}: when true, jump"),
        (Cue::Jump, Word(|word| word == D::Jump), "{word}: jump to the marked line"),
        (Cue::Nothing, Word(|word| word == D::Nothing), "{word}: carry on"),
    ],
};

const LOOP: Outline = Outline {
    name: "LOOP",
    needs: LOOPS,
    lines: &[
        (Cue::While, Word(|word| word == D::While), "{word}: when false, SKIP"),
        (Cue::Loop, Word(|word| word == D::Loop), "{word}: note this place"),
        (Cue::Turn, Word(|word| word == D::Repeat), "{word}, IRP: count a turn, or SKIP"),
        (Cue::Member, Word(|word| word == D::Each), "{word}: take the next member"),
        (Cue::Break, Word(|word| word == D::Break), "{word}: SKIP to the loop's end"),
        (Cue::Until, Word(|word| word == D::Until), "{word}: test the condition"),
        (Cue::Repeat, Word(Directive::closes_loop), "{word}: go back for another turn"),
        (Cue::EndLoop, Nothing, "after the last turn, carry on"),
    ],
};

const SKIP: Outline = Outline {
    name: "SKIP",
    needs: SKIPS,
    lines: &[
        (Cue::None, Nothing, "counter := 1"),
        (Cue::None, Nothing, "while counter > 0"),
        (Cue::Skip, Nothing, "  pass over the next line"),
        (Cue::SkipDeeper, Nothing, "  a block opens: counter + 1"),
        (Cue::SkipShallower, Nothing, "  a block closes: counter - 1"),
        (Cue::Resume, Nothing, "carry on from here"),
    ],
};

const ASSEMBLE: Outline = Outline {
    name: "ASSEMBLE",
    needs: ASSEMBLES,
    lines: &[
        (Cue::None, Nothing, "take the statement just written"),
        (Cue::EnterSymbol, Nothing, "a label: enter it in SYMTAB"),
        (Cue::StoreBytes, MAKES_BYTES, "B or W: store the bytes"),
        (Cue::Advance, Nothing, "move LOCCTR past the statement"),
    ],
};
