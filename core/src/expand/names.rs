//! Every name the processor has met, in any letter case, with all that it knows of each.

use super::syntax::{Directive, Takes};
use super::{At, FrameId};
use rustc_hash::FxHashMap;
use std::ops::{Index, IndexMut};

#[derive(Debug, Default)]
pub struct Names {
    ids: FxHashMap<Box<[u8]>, NameId>,
    entries: Vec<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NameId(pub u32);

#[derive(Debug, Default)]
pub struct Name {
    pub directive: Option<Directive>,
    /// For an instruction or directive, what follows it.
    pub built_in: Option<Takes>,
    /// The same for a macro of this name, anywhere in the source or generated so far.
    pub as_macro: Option<Takes>,
    /// The row of NAMTAB that the name calls now.
    pub defined: Option<u32>,
    /// Where it was first written out as an operation that is no macro.
    pub passed_through: Option<(At, Option<FrameId>)>,
    /// Whether some line gives a variable of this name a value.
    pub is_variable: bool,
    /// Whether a warning has said that nothing sets it.
    pub was_warned_of: bool,
}

impl Names {
    pub fn find(&self, name: &str) -> Option<NameId> {
        with_folded(name, |key| self.ids.get(key).copied())
    }

    pub fn get(&self, name: &str) -> Option<&Name> {
        self.find(name).map(|id| &self[id])
    }

    pub fn intern(&mut self, name: &str) -> NameId {
        with_folded(name, |key| {
            self.ids.get(key).copied().unwrap_or_else(|| {
                let id = NameId(self.entries.len() as u32);
                self.entries.push(Name::default());
                self.ids.insert(key.into(), id);
                id
            })
        })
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

    /// In upper case, and in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Name)> {
        self.ids.iter().filter_map(|(key, id)| Some((str::from_utf8(key).ok()?, &self[*id])))
    }
}

impl Index<NameId> for Names {
    type Output = Name;

    fn index(&self, id: NameId) -> &Name {
        &self.entries[id.0 as usize]
    }
}

impl IndexMut<NameId> for Names {
    fn index_mut(&mut self, id: NameId) -> &mut Name {
        &mut self.entries[id.0 as usize]
    }
}

/// Upper-cases on the stack where it can, since this runs for every line.
fn with_folded<T>(name: &str, use_key: impl FnOnce(&[u8]) -> T) -> T {
    let mut buffer = [0; 24];
    match buffer.get_mut(..name.len()) {
        Some(key) if name.is_ascii() => {
            key.iter_mut().zip(name.bytes()).for_each(|(to, from)| *to = from.to_ascii_uppercase());
            use_key(key)
        }
        _ => use_key(name.chars().flat_map(char::to_uppercase).collect::<String>().as_bytes()),
    }
}
