//! Names lines that a copy from a slide or a page has joined into one.

use crate::expand::complaint::Complaint;
use crate::expand::syntax::Alphabet;
use crate::expand::syntax::scan::is_name;
use crate::text::clipped;

/// Fewer words than this may be a statement whose remark speaks of macros.
const WORDS_IN_A_DEFINITION: usize = 10;
const GUTTER: &str = "        ";

/// The letters of `MACRO` and of any closing word.
const DEFINITION: Alphabet = Alphabet::of("MACRO END");

pub fn may_be_joined(line: Alphabet) -> bool {
    line.may_spell(DEFINITION) || line.has_any(const { Alphabet::of(":") })
}

/// `code` is the cleaned statement without its remark, and `typed` is the whole line.
pub fn joined_lines(code: &str, typed: &str, alphabet: Alphabet) -> Option<Box<Complaint>> {
    if alphabet.may_spell(DEFINITION) && holds_whole_definition(typed) {
        let complaint =
            Complaint::new("This line holds a whole definition: its line breaks were lost.");
        return Some(complaint.hint("Put each statement on a line of its own."));
    }
    let message = format!(
        "{} looks like the start of a second column, printed beside the program.",
        clipped(label_after_gutter(code)?)
    );
    Some(Complaint::new(message).hint("Keep one column of the figure, and delete the other."))
}

fn holds_whole_definition(line: &str) -> bool {
    let has = |text: &str, wanted: &[&str]| text.split_whitespace().any(|it| wanted.contains(&it));
    let before_comment = || line.split(';').next().unwrap_or_default();
    line.len() > 2 * WORDS_IN_A_DEFINITION
        && has(line, &["MEND", "ENDM", "ENDMAC"])
        && has(before_comment(), &["MACRO"])
        && line.split_whitespace().count() >= WORDS_IN_A_DEFINITION
}

/// The `TWO:` of `B 1          TWO: B 2`.
fn label_after_gutter(code: &str) -> Option<&str> {
    let before = &code[..code.as_bytes().windows(2).position(|pair| pair == b": ")?];
    if before.len() <= GUTTER.len() {
        return None;
    }
    let (statement, name) = before.rsplit_once(GUTTER)?;
    let is_whole =
        statement.trim_end().ends_with(|last: char| last.is_alphanumeric() || last == ')');
    // MASM's segment registers, as in `ES: [BX]`, have two letters.
    (is_whole && name.len() > 2 && is_name(name) && !statement.contains(['\'', '"']))
        .then(|| &code[before.len() - name.len()..=before.len()])
}
