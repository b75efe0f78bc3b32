//! An id for each table of the record. Steps and lines of the source are plain numbers.

crate::id::ids! {
    /// A call.
    FrameId,
    /// A row of ARGTAB, among those of every call.
    ArgumentId,
    MarkId,
    /// A line of the expanded program.
    OutputId,
    /// A row of NAMTAB.
    MacroId,
    /// A row of DEFTAB.
    DefinitionId,
    /// A line as GETLINE delivered it.
    ReadId,
    AssignmentId,
    DecisionId,
    /// A line of the intermediate file.
    CopiedId,
    /// A statement that an assembler took as it was written.
    PlacementId,
    SymbolValueId,
}
