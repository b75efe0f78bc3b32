//! How a subcommand ends.

pub type Outcome = Result<Status, Failure>;

/// How a subcommand ended that was able to do its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success,
    ProgramErrors,
}

/// A wrong call, or a file that cannot be read or written.
#[derive(Debug)]
pub struct Failure(pub String);
