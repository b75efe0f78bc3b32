//! Every name the processor has met, in any letter case, with all that it knows of each.

use super::directive::{Directive, Takes};
use super::ids::MacroId;
use rustc_hash::FxHashMap;
use std::ops::{Index, IndexMut};

#[derive(Debug)]
pub struct Names {
    /// Most names are short, and are found as one number. The others go by their spelling.
    short: FxHashMap<u64, NameId>,
    long: FxHashMap<String, NameId>,
    entries: Vec<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NameId(pub u32);

#[derive(Debug, Default)]
pub struct Name {
    /// In upper case.
    spelling: Box<str>,
    pub directive: Option<Directive>,
    /// For an instruction or directive, what follows it.
    pub built_in: Option<Takes>,
    /// The same for a macro of this name, anywhere in the source or generated so far.
    pub as_macro: Option<Takes>,
    /// The macro that the name calls now.
    pub defined: Option<MacroId>,
    /// Whether a macro of this name was taken out of use, so that a plain use is no mistake.
    pub was_purged: bool,
    /// Whether some line gives a variable of this name a value.
    pub is_variable: bool,
}

impl NameId {
    /// The assembler's `END`, which every notation has.
    pub const END: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Default for Names {
    fn default() -> Self {
        let (short, long) = (FxHashMap::default(), FxHashMap::default());
        let mut names = Self { short, long, entries: Vec::new() };
        names.add("END");
        names
    }
}

impl Names {
    pub fn find(&self, name: &str) -> Option<NameId> {
        match short_key(name) {
            Some(key) => self.short.get(&key).copied(),
            None => self.find_folded(name),
        }
    }

    pub fn get(&self, name: &str) -> Option<&Name> {
        self.find(name).map(|id| &self[id])
    }

    pub fn intern(&mut self, name: &str) -> NameId {
        self.find(name).unwrap_or_else(|| self.add(name))
    }

    pub fn entry(&mut self, name: &str) -> &mut Name {
        let id = self.intern(name);
        &mut self[id]
    }

    /// What follows the word, if it is known as an operation. Macros come first.
    pub fn takes(&self, word: &str) -> Option<Takes> {
        let name = self.get(word.strip_prefix('+').unwrap_or(word))?;
        name.as_macro.or(name.built_in)
    }

    pub fn directive(&self, word: &str) -> Option<Directive> {
        self.get(word)?.directive
    }

    /// In the order in which they were met.
    pub fn iter(&self) -> impl Iterator<Item = (NameId, &Name)> {
        (0..).map(NameId).zip(&self.entries)
    }

    /// Folding can make a name short, as it makes `SS` of `ß`.
    // Apart, so that finding a short name needs no stack frame.
    #[inline(never)]
    fn find_folded(&self, name: &str) -> Option<NameId> {
        let name = name.to_uppercase();
        short_key(&name).map_or_else(|| self.long.get(&name), |key| self.short.get(&key)).copied()
    }

    fn add(&mut self, name: &str) -> NameId {
        let (id, name) = (NameId(self.entries.len() as u32), name.to_uppercase());
        self.entries.push(Name { spelling: name.as_str().into(), ..Name::default() });
        match short_key(&name) {
            Some(key) => self.short.insert(key, id),
            None => self.long.insert(name, id),
        };
        id
    }
}

impl Name {
    pub fn spelling(&self) -> &str {
        &self.spelling
    }
}

impl Index<NameId> for Names {
    type Output = Name;

    fn index(&self, id: NameId) -> &Name {
        &self.entries[id.index()]
    }
}

impl IndexMut<NameId> for Names {
    fn index_mut(&mut self, id: NameId) -> &mut Name {
        &mut self.entries[id.index()]
    }
}

/// An ASCII name of up to seven characters in upper case, behind a 1 that marks its length:
/// `lda` is 0x01_4C_44_41.
fn short_key(name: &str) -> Option<u64> {
    const EACH_BYTE: u64 = u64::from_ne_bytes([1; 8]);
    const HIGH_BITS: u64 = 0x80 * EACH_BYTE;
    if name.len() > 7 {
        return None;
    }
    let key = name.bytes().fold(1, |key: u64, byte| key << 8 | u64::from(byte));
    // An ASCII byte gets its high bit if it is at least this great.
    let from = |least: u8| key.wrapping_add(u64::from(0x80 - least) * EACH_BYTE) & HIGH_BITS;
    let lower_case = from(b'a') & !from(b'z' + 1);
    (key & HIGH_BITS == 0).then_some(key ^ lower_case >> 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_one_exactly_when_their_upper_cases_are() {
        let words =
            ["az", "AZ", "`{", "@[", "\0AZ", "", "ß", "ss", "endloop", "ElseIfB1", "ELSEIFB1", "é"];
        let mut names = Names::default();
        let ids = words.map(|word| names.intern(word));
        for (one, id) in words.iter().zip(ids) {
            for other in words {
                let is_same = one.to_uppercase() == other.to_uppercase();
                assert_eq!(names.find(other) == Some(id), is_same, "{one} {other}");
            }
        }
    }
}
