//! An id for each table of the record. Steps and lines of the source are plain numbers.

crate::id::ids! {
    /// A call.
    FrameId,
    /// A row of ARGTAB, among those of every call.
    ArgumentId,
    MarkId,
}
