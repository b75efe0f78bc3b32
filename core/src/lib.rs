//! The engine behind MacroLab: source → expansion → assembly → machine.
//!
//! The supported interface is the `macrolab` command. The modules below are shared with the
//! project's own page and tests, and change with them.

#[doc(hidden)]
pub mod assemble;
#[doc(hidden)]
pub mod assist;
mod character;
#[doc(hidden)]
pub mod course;
#[doc(hidden)]
pub mod debug;
#[cfg(feature = "decode")]
#[doc(hidden)]
pub mod decode;
#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod expand;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod id;
#[doc(hidden)]
pub mod isa;
#[doc(hidden)]
pub mod load;
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod object;
#[doc(hidden)]
pub mod pipeline;
#[doc(hidden)]
pub mod sort;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod trace;
