pub const MACRO_DIRECTIVES: [&str; 9] =
    ["MACRO", "MEND", "MEXIT", "SET", "IF", "ELSE", "ENDIF", "WHILE", "ENDW"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Names,
    Definitions,
    Arguments,
    Variables,
    Stack,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Label,
    Instruction,
    Directive,
    Macro,
    Comment,
    Argument,
    Variable,
    Unique,
    Muted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Step,
    Line,
    Over,
    Out,
}
