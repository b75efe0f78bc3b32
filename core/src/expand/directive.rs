//! The statements that the macro processor carries out itself, whatever a notation calls them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Macro,
    EndMacro,
    /// Closes the innermost loop or, if none is open, the definition.
    End,
    Exit,
    /// Leaves the innermost loop or, if none is open, the call.
    Break,
    /// Declares labels that each call makes afresh.
    FreshLabels,
    /// Takes macros out of use.
    Purge,
    Set(Sort),
    Local(Sort),
    Global(Sort),
    If,
    ElseIf,
    Else,
    EndIf,
    While,
    EndLoop,
    /// Opens a loop whose test is on its closing line.
    Loop,
    Until,
    /// Repeats its lines a number of times.
    Repeat,
    /// Repeats its lines for each member of a list.
    Each,
    EachCharacter,
    Jump,
    JumpIf,
    /// Sets how many jumps one expansion may take.
    JumpLimit,
    /// A place for a sequence symbol.
    Nothing,
    Report,
    /// Shows or hides skipped lines in the listing.
    List(bool),
}

/// What a variable holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Any,
    Number,
    Truth,
    Text,
}

/// What follows an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Nothing,
    Operand,
    OptionalOperand,
    /// An operand, on a line that nearly always has a label.
    Data,
    Arguments,
    /// Up to this many, which blanks may separate.
    SpacedArguments(u16),
    Parameters,
    /// An expression, in which words such as `EQ` are operators.
    Expression,
}

impl Directive {
    pub fn opens_loop(self) -> bool {
        matches!(self, Self::While | Self::Loop | Self::Repeat | Self::Each | Self::EachCharacter)
    }

    pub fn closes_loop(self) -> bool {
        matches!(self, Self::EndLoop | Self::Until | Self::End)
    }

    pub(crate) fn takes(self) -> Takes {
        use Directive::*;
        match self {
            Macro => Takes::Parameters,
            EndMacro | End | Exit | Break | Else | EndIf | EndLoop | Loop | Nothing => {
                Takes::Nothing
            }
            Set(_) | If | ElseIf | While | Until | Repeat | JumpIf | JumpLimit => Takes::Expression,
            FreshLabels | Purge | Local(_) | Global(_) | Each | EachCharacter | Jump | Report
            | List(_) => Takes::Operand,
        }
    }
}
