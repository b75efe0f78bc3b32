//! The registers, by name and by the number that format 2 gives them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    A = 0,
    X = 1,
    L = 2,
    B = 3,
    S = 4,
    T = 5,
    F = 6,
    PC = 8,
    SW = 9,
}

impl Register {
    pub const ALL: [Self; 9] =
        [Self::A, Self::X, Self::L, Self::B, Self::S, Self::T, Self::F, Self::PC, Self::SW];

    /// The register with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|register| register.name().eq_ignore_ascii_case(name))
    }

    pub fn numbered(number: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|register| register.number() == number)
    }

    pub fn number(self) -> u8 {
        self as u8
    }

    pub fn name(self) -> &'static str {
        ["A", "X", "L", "B", "S", "T", "F", "", "PC", "SW"][self as usize]
    }
}
