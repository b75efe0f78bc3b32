//! The boundary of the Expand view.

mod assist;
mod compare;
mod export;
mod link;
mod moment;
mod outline;
mod practice;
mod session;
mod table;
mod tokens;

pub use compare::*;
pub use export::*;
pub use link::*;
pub use moment::*;
pub use outline::*;
pub use session::*;
pub use table::*;
pub use tokens::*;
