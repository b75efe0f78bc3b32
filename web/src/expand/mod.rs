//! The boundary of the Expand view.

mod assist;
mod choices;
mod compare;
mod export;
mod link;
mod moment;
mod outline;
mod practice;
mod session;
mod table;
mod tokens;

pub use session::Session;
