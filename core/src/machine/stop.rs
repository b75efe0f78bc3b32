//! The reasons for which the machine stops.

use crate::isa::Malformed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Ended(End),
    /// The instruction at PC has changed nothing.
    Fault(Fault),
    /// The `RD` at PC waits until this device is given more input, or its input is ended.
    NeedsInput(u8),
    /// The instruction at PC has a breakpoint or a trap, or would store into watched bytes.
    Breakpoint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    JumpedToItself,
    /// PC reached [`RETURN_ADDRESS`](super::RETURN_ADDRESS).
    Returned,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    /// A floating-point result does not fit in 48 bits.
    FloatOverflow,
    /// F does not fit in a word.
    FixOverflow,
    /// The operand at this address does not lie wholly in memory.
    Address(u32),
    /// PC is beyond memory.
    JumpOutside,
    /// The byte at PC was never loaded or written.
    NoInstruction,
    /// A later byte of the instruction was never loaded or written.
    CutOff,
    Malformed(Malformed),
    /// The instruction with this opcode needs an operating system.
    Supervisor(u8),
}
