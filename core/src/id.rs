//! Row numbers that know their table, so that a row of one cannot be looked up in another.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut, Range};

/// What [`IdVec`] and [`IdRange`] need of the types that `ids!` declares.
pub trait Id: Copy + Ord {
    fn new(index: usize) -> Self;
    fn index(self) -> usize;
}

/// Declares id types. Each takes 4 bytes, even within an `Option`.
///
/// As a `u32`, which is how an id reaches the page, it counts from 0.
macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident,)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(std::num::NonZeroU32);

        impl $name {
            pub const FIRST: Self = Self(std::num::NonZeroU32::MIN);
            /// Past the end of any table.
            pub const MAX: Self = Self(std::num::NonZeroU32::MAX);

            pub fn new(index: usize) -> Self {
                Self::from(index as u32)
            }

            /// Counted from 0.
            pub fn index(self) -> usize {
                u32::from(self) as usize
            }

            /// Counted from 1.
            pub fn number(self) -> u32 {
                self.0.get()
            }

            pub fn previous(self) -> Option<Self> {
                std::num::NonZeroU32::new(self.0.get() - 1).map(Self)
            }
        }

        impl $crate::id::Id for $name {
            fn new(index: usize) -> Self {
                Self::new(index)
            }

            fn index(self) -> usize {
                self.index()
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::FIRST
            }
        }

        impl From<u32> for $name {
            fn from(index: u32) -> Self {
                std::num::NonZeroU32::new(index.wrapping_add(1)).map_or(Self::MAX, Self)
            }
        }

        impl From<$name> for u32 {
            fn from(id: $name) -> Self {
                id.0.get() - 1
            }
        }

        impl std::ops::Add<u32> for $name {
            type Output = Self;

            fn add(self, rows: u32) -> Self {
                Self(self.0.saturating_add(rows))
            }
        }

        impl std::ops::AddAssign<u32> for $name {
            fn add_assign(&mut self, rows: u32) {
                *self = *self + rows;
            }
        }

        impl std::ops::Sub<u32> for $name {
            type Output = Self;

            fn sub(self, rows: u32) -> Self {
                Self::from(u32::from(self) - rows)
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                write!(out, "{}({})", stringify!($name), self.index())
            }
        }
    )+};
}
pub(crate) use ids;

/// Neighbouring rows of one table, from `start` up to but not including `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IdRange<I> {
    pub start: I,
    pub end: I,
}

impl<I: Id> IdRange<I> {
    pub fn new(start: I, end: I) -> Self {
        Self { start, end }
    }

    /// The first so many rows of a table.
    pub fn first(count: usize) -> Self {
        Self::new(I::new(0), I::new(count))
    }

    pub fn indexes(self) -> Range<usize> {
        self.start.index()..self.end.index()
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = I> + Clone {
        self.indexes().map(I::new)
    }

    /// Zero if it ends before it starts.
    pub fn len(self) -> usize {
        self.indexes().len()
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }
}

impl<I: Id> Default for IdRange<I> {
    fn default() -> Self {
        Self::first(0)
    }
}

/// A `Vec` that only an `I` or a range of them can index. For all else it is a slice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdVec<I, T> {
    rows: Vec<T>,
    id: PhantomData<I>,
}

impl<I: Id, T> IdVec<I, T> {
    /// The id that the next row will get.
    pub fn next_id(&self) -> I {
        I::new(self.rows.len())
    }

    pub fn last_id(&self) -> Option<I> {
        self.rows.len().checked_sub(1).map(I::new)
    }

    pub fn ids(&self) -> IdRange<I> {
        IdRange::first(self.rows.len())
    }

    /// All the rows that have been added since `start` was the next id.
    pub fn ids_from(&self, start: I) -> IdRange<I> {
        IdRange::new(start, self.next_id())
    }

    pub fn with_ids(&self) -> impl DoubleEndedIterator<Item = (I, &T)> + Clone {
        self.rows.iter().enumerate().map(|(index, row)| (I::new(index), row))
    }

    /// Of the first row that passes a test.
    pub fn find_id(&self, test: impl FnMut(&T) -> bool) -> Option<I> {
        self.rows.iter().position(test).map(I::new)
    }

    /// Of the first row that fails a test, where all that pass it come first.
    pub fn partition_id(&self, test: impl FnMut(&T) -> bool) -> I {
        I::new(self.rows.partition_point(test))
    }

    pub fn get(&self, id: I) -> Option<&T> {
        self.rows.get(id.index())
    }

    /// The first so many rows.
    pub fn prefix(&self, count: usize) -> &[T] {
        &self.rows[..count]
    }

    /// The rows from this one on.
    pub fn since(&self, start: I) -> &[T] {
        &self.rows[start.index()..]
    }

    pub fn push(&mut self, row: T) -> I {
        let id = self.next_id();
        self.rows.push(row);
        id
    }

    /// Removes this row and all after it.
    pub fn truncate(&mut self, end: I) {
        self.rows.truncate(end.index());
    }

    /// For what only adds rows, or room for them.
    pub(crate) fn as_mut_vec(&mut self) -> &mut Vec<T> {
        &mut self.rows
    }
}

impl<I, T> Default for IdVec<I, T> {
    fn default() -> Self {
        Self { rows: Vec::new(), id: PhantomData }
    }
}

impl<I, T> FromIterator<T> for IdVec<I, T> {
    fn from_iter<Rows: IntoIterator<Item = T>>(rows: Rows) -> Self {
        Self { rows: Vec::from_iter(rows), id: PhantomData }
    }
}

impl<I, T> Extend<T> for IdVec<I, T> {
    fn extend<Rows: IntoIterator<Item = T>>(&mut self, rows: Rows) {
        self.rows.extend(rows);
    }
}

impl<I, T> Deref for IdVec<I, T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.rows
    }
}

impl<I, T> DerefMut for IdVec<I, T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.rows
    }
}

impl<'a, I, T> IntoIterator for &'a IdVec<I, T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.rows.iter()
    }
}

impl<I: Id, T> Index<I> for IdVec<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.rows[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for IdVec<I, T> {
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.rows[id.index()]
    }
}

impl<I: Id, T> Index<IdRange<I>> for IdVec<I, T> {
    type Output = [T];

    fn index(&self, ids: IdRange<I>) -> &[T] {
        &self.rows[ids.indexes()]
    }
}

impl<I: Id, T> IndexMut<IdRange<I>> for IdVec<I, T> {
    fn index_mut(&mut self, ids: IdRange<I>) -> &mut [T] {
        &mut self.rows[ids.indexes()]
    }
}
