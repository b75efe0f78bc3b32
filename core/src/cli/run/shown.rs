//! What `--show` prints.

use super::units::Unit;
use crate::cli::outcome::Failure;
use macrolab::isa::Register;
use macrolab::load::Image;
use macrolab::machine::Machine;
use macrolab::text::nearest;

pub enum Shown<'a> {
    Register(Register),
    Memory { name: &'a str, address: u32, words: u32 },
}

impl<'a> Shown<'a> {
    /// A register's name in capitals means the register, even if a label is spelt the same.
    pub fn find(name: &'a str, image: &Image, units: &[Unit]) -> Result<Self, Failure> {
        let register = Register::named(name);
        let symbol = image.symbol(name).filter(|_| register.is_none_or(|it| it.name() != name));
        let word = symbol.map(|symbol| {
            let address = symbol.address;
            let is_float = image.extent_at(address).is_some_and(|extent| {
                (address - extent.address).is_multiple_of(6)
                    && units[extent.module as usize].declares_float(extent.line)
            });
            Self::Memory { name, address, words: if is_float { 2 } else { 1 } }
        });
        word.or(register.map(Self::Register)).ok_or_else(|| {
            let close = nearest(name, image.symbols.iter().map(|symbol| symbol.name.as_str()));
            let hint = close.map(|close| format!(" Did you mean {close}?")).unwrap_or_default();
            Failure(format!("--show: {name:?} is neither a register nor a label.{hint}"))
        })
    }

    pub fn line(&self, machine: &Machine) -> String {
        match *self {
            Self::Register(register) => {
                let digits = if register == Register::F { 12 } else { 6 };
                format!("{}={:0digits$X}\n", register.name(), machine.registers().get(register))
            }
            Self::Memory { name, address, words } => {
                let words = (0..words)
                    .map(|index| machine.memory().word(address.saturating_add(3 * index)));
                let digits: Result<String, _> =
                    words.map(|word| word.map(|word| format!("{word:06X}"))).collect();
                format!("{name}={}\n", digits.as_deref().unwrap_or("outside memory"))
            }
        }
    }
}
