//! The boundary of the Expand view.

mod link;
mod moment;
mod session;
mod table;

pub use link::*;
pub use moment::*;
pub use session::*;
pub use table::*;
