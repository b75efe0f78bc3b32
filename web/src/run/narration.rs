//! What has just happened to the machine, in a sentence.

use super::Runner;
use super::chain::executed_as_written;
use super::data::number;
use super::state::{RunStatus, condition, register_values};
use macrolab::debug::{Pause, Program};
use macrolab::isa::Register;
use macrolab::machine::{Effect, End, Finding, Machine, Registers, Stop};
use macrolab::object::hexadecimal;
use macrolab::text::grouped;

impl Runner {
    pub(super) fn status(&self, fault: Option<&Finding>) -> (RunStatus, String) {
        if let Some(obstacle) = self.linked.obstacle() {
            return (RunStatus::Unrunnable, obstacle.into());
        }
        if let Some(fault) = fault {
            return (RunStatus::Faulted, format!("Stopped. {}", fault.diagnostic.message));
        }
        if let Some(end) = self.machine().end() {
            let how = match end {
                End::JumpedToItself => "with a jump to itself",
                End::Returned => "by returning to its caller",
            };
            return (RunStatus::Ended, format!("The program has ended, {how}."));
        }
        if let Some((_, sentence)) = self.stopped_by() {
            return (RunStatus::Ready, sentence);
        }
        let sentence =
            match (self.debugger.pause(), self.debugger.last_effect(), self.machine().steps()) {
                (Pause::Machine(Stop::NeedsInput(device)), ..) => {
                    let sentence =
                        format!("Device {device:02X} needs input. Type some, or end the input.");
                    return (RunStatus::Waiting, sentence);
                }
                (_, Some(effect), steps) if steps == self.steps_before + 1 => {
                    narrate(effect, &self.registers_before, self.machine(), &self.program)
                }
                (.., 0) => {
                    "The program is loaded. Step executes the marked line, and Run the rest.".into()
                }
                (.., steps) => format!("Paused before instruction {}.", grouped(steps + 1)),
            };
        (RunStatus::Ready, sentence)
    }
}

/// One step in words, such as `TIX LIMIT: X is now 3, CC is <.`
fn narrate(effect: &Effect, before: &Registers, machine: &Machine, program: &Program) -> String {
    let (now, mnemonic) = (machine.registers(), effect.decoded.instruction.mnemonic);
    let changed = register_values(now, before).into_iter().take(7).filter(|value| value.changed);
    let mut parts: Vec<_> = changed
        .map(|value| format!("{} is now {} ({})", value.name, value.hex, value.meaning))
        .collect();
    if let Some(range) = &effect.stored {
        let bytes = &machine.memory().bytes()[range.start as usize..range.end as usize];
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
        _ if machine.pc() != effect.address + effect.decoded.length => {
            parts.push(format!("the run goes on at {}", program.name_of(machine.pc())));
        }
        "JEQ" | "JGT" | "JLT" if effect.target != Some(machine.pc()) => {
            parts.push(format!("CC is {}, so there is no jump", condition(now)));
        }
        _ if parts.is_empty() => parts.push("no value changes".into()),
        _ => {}
    }
    let statement = executed_as_written(program, effect).unwrap_or(mnemonic.into());
    format!("{statement}: {}.", parts.join(", and "))
}
