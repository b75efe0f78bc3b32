//! Kinds of instruction before which a run can be made to stop.

use super::slot::{Slot, op::*};
use crate::isa::Register;
use std::cmp::Ordering;

/// Trapped instructions are never kept decoded, so a trap costs nothing until it is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    Every,
    /// Any that could change the order of execution.
    Jump,
    /// Any that could call a subroutine or return from one.
    CallOrReturn,
}

impl Trap {
    pub(super) fn catches(self, slot: &Slot) -> bool {
        match self {
            Trap::Every => true,
            Trap::Jump => writes(slot, Register::PC),
            Trap::CallOrReturn => match slot.op() {
                J | JEQ | JGT | JLT => slot.operand().is_computed(),
                _ => writes(slot, Register::PC),
            },
        }
    }
}

/// Whether the instruction writes PC as things stand, which a conditional jump may not.
pub(super) fn jumps(slot: &Slot, condition: Ordering) -> bool {
    match slot.op() {
        JEQ => condition.is_eq(),
        JGT => condition.is_gt(),
        JLT => condition.is_lt(),
        _ => writes(slot, Register::PC),
    }
}

/// Whether the instruction can write the register.
pub(super) fn writes(slot: &Slot, register: Register) -> bool {
    let written: &[Register] = match slot.op() {
        LDA | LDCH | RD | ADD | SUB | MUL | DIV | AND | OR | FIX => &[Register::A],
        LDX => &[Register::X],
        LDL => &[Register::L],
        LDB => &[Register::B],
        LDS => &[Register::S],
        LDT => &[Register::T],
        LDF | ADDF | SUBF | MULF | DIVF | FLOAT | NORM => &[Register::F],
        COMP | COMPR | COMPF | TD => &[Register::SW],
        TIX | TIXR => &[Register::X, Register::SW],
        J | JEQ | JGT | JLT | RSUB => &[Register::PC],
        JSUB => &[Register::L, Register::PC],
        CLEAR | SHIFTL | SHIFTR => return slot.first == register.number(),
        RMO | ADDR | SUBR | MULR | DIVR => return slot.second == register.number(),
        _ => &[],
    };
    written.contains(&register)
}
