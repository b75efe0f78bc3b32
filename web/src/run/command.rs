//! The debugger's commands, as the page words them.

use macrolab::debug::{self, Location, Program, Unit};
use serde::Deserialize;
use tsify::Tsify;

#[derive(Clone, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Command {
    Step(StepUnit),
    Over(StepUnit),
    Out(StepUnit),
    Back(StepUnit),
    Run,
    RunBack,
    RunFor(f64),
    RunTo(ProgramLine),
    /// To the moment after so many instructions.
    GoTo(f64),
}

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum StepUnit {
    Instruction,
    Line,
}

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ProgramLine {
    /// Counted from 1.
    Source(u32),
    /// Counted from 0.
    Output(u32),
}

impl Command {
    pub(super) fn resolve(self, program: &Program) -> debug::Command {
        match self {
            Self::Step(unit) => debug::Command::Step(unit.into()),
            Self::Over(unit) => debug::Command::Over(unit.into()),
            Self::Out(unit) => debug::Command::Out(unit.into()),
            Self::Back(unit) => debug::Command::Back(unit.into()),
            Self::Run => debug::Command::Run,
            Self::RunBack => debug::Command::RunBack,
            Self::RunFor(count) => debug::Command::RunFor(count as u64),
            Self::RunTo(line) => debug::Command::RunTo(line.addresses(program)),
            Self::GoTo(step) => debug::Command::GoTo(step as u64),
        }
    }
}

impl ProgramLine {
    pub(super) fn addresses(self, program: &Program) -> Vec<u32> {
        program.addresses_of(match self {
            Self::Source(line) => Location::Source(line.wrapping_sub(1)),
            Self::Output(line) => Location::Output(line.into()),
        })
    }
}

impl From<StepUnit> for Unit {
    fn from(unit: StepUnit) -> Self {
        match unit {
            StepUnit::Instruction => Self::Instruction,
            StepUnit::Line => Self::Line,
        }
    }
}
