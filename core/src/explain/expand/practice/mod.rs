//! What Predict and Fill in ask about an expansion.

mod blank;
pub(super) mod exam;
pub(super) mod predict;
