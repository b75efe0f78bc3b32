//! The names that are known before the run starts. They tell a label from an operation.

use super::lines::Lines;
use crate::expand::directive::Takes;
use crate::expand::limits;
use crate::expand::line::Field;
use crate::expand::names::Names;
use crate::expand::syntax::{Alphabet, Column, Syntax, is_comment_line, scan};

/// The notation's instructions and directives.
pub fn built_in_names(syntax: &dyn Syntax) -> Names {
    let mut names = Names::default();
    syntax.teach(&mut names);
    for (word, directive) in syntax.profile().directives {
        let name = names.entry(word);
        (name.directive, name.built_in) = (Some(*directive), Some(directive.takes()));
    }
    names
}

/// Adds the macros and variables that the source declares, and says whether it has any use for
/// a macro processor.
pub fn declare_names(lines: &mut Lines, syntax: &dyn Syntax, names: &mut Names) -> bool {
    let (mut uses_macros, mut follows_heading) = (false, false);
    let words = syntax.profile().directives.iter().map(|(word, _)| *word);
    let telling: Vec<_> = words.chain(["."]).map(Alphabet::of).collect();
    for index in 0..lines.count() {
        let alphabet = lines.alphabet(index);
        if !follows_heading && !telling.iter().any(|word| alphabet.may_spell(*word)) {
            continue;
        }
        let text = lines.text(index);
        if is_comment_line(syntax, text) || text.len() > limits::LINE_BYTES {
            continue;
        }
        let is_prototype = std::mem::replace(&mut follows_heading, syntax.is_heading(text));
        if is_prototype {
            let fields = syntax.split_prototype(text, Column::Unknown, names);
            let name = &text[fields.get(Field::Operation)];
            if scan::is_name(name) {
                names.entry(name).as_macro = Some(Takes::Arguments);
            }
            lines.mark_as_prototype(index);
        } else {
            uses_macros |= syntax.survey(text, names);
        }
    }
    uses_macros
}
