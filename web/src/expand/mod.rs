//! The boundary of the Expand view: what is the expander's own, and no part of a `Trace`.

mod assist;
mod calls;
mod choices;
mod compare;
mod outline;
mod session;
mod tokens;

pub use session::Session;
