//! What has just happened to the machine, in a sentence.

use super::Runner;
use super::chain::executed_as_written;
use super::data::number;
use super::registers::{condition, register_values};
use macrolab::debug::{Change, Executed, Pause, Program};
use macrolab::isa::Register;
use macrolab::machine::{End, Finding, Registers, Reporter, Stop};
use macrolab::object::hexadecimal;
use macrolab::text::grouped;
use serde::Serialize;
use tsify::Tsify;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum RunStatus {
    /// The program has errors, or is empty.
    Unrunnable,
    Ready,
    Waiting,
    Ended,
    Faulted,
}

impl Runner {
    pub(super) fn status(
        &self,
        fault: Option<&Finding>,
        reporter: &Reporter,
    ) -> (RunStatus, String) {
        if let Some(obstacle) = self.linked().obstacle() {
            return (RunStatus::Unrunnable, obstacle.into());
        }
        if let Some(Finding { diagnostic, .. }) = fault {
            // Problems lists only what a line has done, so it cannot give that hint.
            let more = match &diagnostic.hint {
                Some(hint) if reporter.is_misled_by_hand() => format!(" {hint}"),
                _ => self.changes_here(),
            };
            return (RunStatus::Faulted, format!("Stopped. {}{more}", diagnostic.message));
        }
        if let Some(end) = self.machine().end() {
            let how = match end {
                End::JumpedToItself => "with a jump to itself",
                End::Returned if self.machine().is_pc_set_by_hand() => {
                    "because PC was set by hand to FFFFF, its return address"
                }
                End::Returned => "by returning to its caller",
            };
            return (RunStatus::Ended, format!("The program has ended, {how}."));
        }
        if let Some((_, sentence)) = self.stopped_by() {
            return (RunStatus::Ready, sentence + &self.changes_here());
        }
        let sentence = match (
            self.debugger().pause(),
            self.debugger().last_executed(),
            self.machine().steps(),
        ) {
            (Pause::Machine(Stop::NeedsInput(device)), ..) => {
                let sentence =
                    format!("Device {device:02X} needs input. Type some, or end the input.");
                return (RunStatus::Waiting, sentence);
            }
            (_, Some(executed), steps) if steps == self.before().steps() + 1 => {
                narrate(executed, self.before().registers(), self.program())
            }
            (.., 0) if self.program().extent_at(self.machine().pc()).is_none() => format!(
                "The program is loaded. Step executes the instruction at {:05X}, and Run the rest.",
                self.machine().pc()
            ),
            (.., 0) => {
                "The program is loaded. Step executes the marked line, and Run the rest.".into()
            }
            (.., steps) => format!("Paused before instruction {}.", grouped(steps + 1)),
        };
        (RunStatus::Ready, sentence + &self.changes_here())
    }

    /// The values that were set from outside at this moment, which are not the last instruction's doing.
    fn changes_here(&self) -> String {
        let history = self.debugger().history();
        let mut names = Vec::new();
        let mut is_key = false;
        for edit in history.edits().iter().filter(|edit| edit.step == history.now()) {
            is_key |= matches!(edit.change, Change::Key(..));
            if let Some((name, _)) = self.set_by_hand(&edit.change)
                && !names.contains(&name)
            {
                names.push(name);
            }
        }
        let by_hand = match &names[..] {
            [] => String::new(),
            [name] => format!(" Here {name} was set by hand."),
            [one, other] => format!(" Here {one} and {other} were set by hand."),
            _ => format!(" Here {} values were set by hand.", names.len()),
        };
        by_hand + if is_key { " Here a key was pressed." } else { "" }
    }
}

/// One step in words, such as `TIX LIMIT: X is now 3, CC is <.`
fn narrate(executed: &Executed, before: &Registers, program: &Program) -> String {
    let Executed { effect, registers: now, stored: bytes } = executed;
    let (next, mnemonic) = (now.get(Register::PC) as u32, effect.decoded.instruction.mnemonic);
    let changed = register_values(now, before).into_iter().take(7).filter(|value| value.changed);
    let mut parts: Vec<_> = changed
        .map(|value| format!("{} is now {} ({})", value.name, value.hex, value.meaning))
        .collect();
    if let Some(range) = &effect.stored {
        let hex = hexadecimal(bytes);
        parts.push(format!("{} is now {hex} ({})", program.name_of(range.start), number(bytes)));
    }
    match mnemonic {
        "TD" if now.condition().is_lt() => parts.push("the device is ready, so CC is <".into()),
        "TD" => parts.push("the device is busy, so CC is =".into()),
        "COMP" | "COMPF" | "COMPR" | "TIX" | "TIXR" => {
            parts.push(format!("CC is {}", condition(now)))
        }
        "WD" => {
            let byte = now.get(Register::A) as u8;
            let shown = byte.is_ascii_graphic().then(|| format!(" (“{}”)", char::from(byte)));
            parts.push(format!("the byte {byte:02X}{} is written", shown.unwrap_or_default()));
        }
        _ if next != effect.address + effect.decoded.length => {
            parts.push(format!("the run goes on at {}", program.name_of(next)));
        }
        "JEQ" | "JGT" | "JLT" if effect.target != Some(next) => {
            parts.push(format!("CC is {}, so there is no jump", condition(now)));
        }
        _ if parts.is_empty() => parts.push("no value changes".into()),
        _ => {}
    }
    let statement = executed_as_written(program, effect).unwrap_or(mnemonic.into());
    format!("{statement}: {}.", parts.join(", and "))
}
