//! From text as people bring it to a source that can be expanded.
//!
//! Line numbers and typography are taken away, titles and captions become comments, and the
//! notation is detected. The steps go in this order because each needs what the last one found.

mod cleanup;
mod labels;
mod lines;
mod mentions;
mod prose;
mod reading;
mod survey;
mod way_back;

pub use mentions::{Mention, Mentions, words};
pub use reading::Source;
pub use way_back::LookAlikes;

use super::complaint::Finding;
use super::limits;
use super::names::Names;
use super::notation::Notation;
use super::options::Options;
use super::record::Expansion;
use crate::diagnostic::{Diagnostic, Place};
use crate::text::grouped;
use labels::Labels;
use lines::Lines;

pub struct Prepared {
    /// It holds the source's lines, and nothing of a run yet.
    pub record: Expansion,
    pub source: Source,
    /// The notation's own words, and the macros and variables that the source declares.
    pub names: Names,
    /// A note for each line that was taken for a title.
    pub notes: Vec<Finding>,
}

/// A text that is too long gives no lines, and a record that is `cut_short` and says why.
pub fn prepare(text: String, options: Options) -> Prepared {
    if text.len() > limits::SOURCE_BYTES {
        return refuse(text, options);
    }
    let mut lines = Lines::of(text);
    lines.clean();
    prose::set_aside_comment_blocks(&mut lines);
    let mut notes = prose::set_aside_titles_that_say_macro(&mut lines);
    let notation = options.notation.unwrap_or_else(|| Notation::detect(lines.texts()));
    let mut names = survey::built_in_names(notation.syntax());
    let uses_macros = survey::declare_names(&mut lines, notation.syntax(), &mut names);
    notes.extend(prose::set_aside_other_prose(&mut lines, notation.syntax(), &names));
    let labels = Labels::of(&lines, notation.syntax(), &names);
    let (record, alphabets, way_back) = lines.into_record(options, notation);
    Prepared { record, source: Source::new(alphabets, labels, uses_macros, way_back), names, notes }
}

fn refuse(text: String, options: Options) -> Prepared {
    let size = grouped(text.len() as u64);
    let message = format!("The source has {size} bytes, which is past the limit of 8 MiB.");
    let refusal = Diagnostic::error(Place::default(), message);
    let source_length = text.len();
    let mut record = Expansion::of_source(options, text, source_length);
    record.cut_short = true;
    record.diagnostics.push(refusal.hint("Split the program into smaller files."));
    Prepared { record, source: Source::default(), names: Names::default(), notes: Vec::new() }
}
