//! The plain facts of a notation.

use super::{Alphabet, Directive};

#[derive(Debug)]
pub struct Profile {
    /// Its name in flags and links.
    pub id: &'static str,
    pub title: &'static str,
    /// The table style that its book uses.
    pub table_style: &'static str,
    /// The first word for each directive is the one that messages use.
    pub directives: &'static [(&'static str, Directive)],
    pub comment_mark: char,
    /// A line for each operation: `WORD operands | effect`, and for an instruction `| facts`.
    /// SIC/XE's facts come from `isa`, and a macro directive needs a line only if it is unusual.
    pub(crate) glossary: &'static str,
    pub target: Target,
    /// The brackets that pick a member of a list, straight after a name.
    pub(crate) subscript: Option<[char; 2]>,
    /// Whether `MACRO` may stand alone, above its prototype.
    pub(crate) has_headings: bool,
    /// The operation and operand after a label that has no statement to go on.
    pub(crate) label_filler: (&'static str, &'static str),
    /// Characters without which a line outside every macro needs no substitution.
    pub(crate) sigils: Alphabet,
    /// What joins a name to the text after it.
    pub(crate) joiner: &'static str,
    /// A first line of a definition, for hints.
    pub sample_header: &'static str,
    /// What a parameter looks like, for hints.
    pub(crate) parameter_advice: &'static str,
    /// Whether a shared variable is seen only where it is declared.
    pub(crate) declares_globals: bool,
}

/// What becomes of the expanded program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// It is assembled and run on SIC/XE.
    Sic,
    /// Expansion and assembly are one process, run twice for forward references.
    OwnAssembler,
    /// It is for a machine of this name, which is not here.
    Foreign {
        machine: &'static str,
        /// Whether conditions always read the assembler's symbols.
        reads_symbols: bool,
    },
}

impl Profile {
    pub fn directive(&self, word: &str) -> Option<Directive> {
        let found = self.directives.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        found.map(|(_, directive)| *directive)
    }

    /// The word that closes what a directive opens.
    pub fn closing_word(&self, opening: Directive) -> &'static str {
        let wanted = match opening {
            Directive::Macro => Directive::EndMacro,
            Directive::If => Directive::EndIf,
            Directive::Loop => Directive::Until,
            _ => Directive::EndLoop,
        };
        let word = |wanted| self.directives.iter().find(|(_, directive)| *directive == wanted);
        word(wanted).or_else(|| word(Directive::End)).map_or("", |(word, _)| word)
    }

    /// Why its programs are not assembled, or not run.
    pub fn limit(&self) -> Option<String> {
        let title = self.title;
        match self.target {
            Target::Sic => None,
            Target::OwnAssembler => Some(format!(
                "Programs in {title} notation are assembled but not run: they are bytes and \
                 words for no particular machine."
            )),
            Target::Foreign { machine, .. } => Some(format!(
                "Programs in {title} notation are expanded but not assembled or run: they are \
                 for the {machine}, and MacroLab's machine is SIC/XE."
            )),
        }
    }

    /// Whether the names of parameters and variables start with `&`.
    pub(crate) fn marks_names(&self) -> bool {
        self.sigils.has_any(Alphabet::of("&"))
    }

    /// Whether arguments are plain text for an assembler that also works out the conditions.
    /// Such a notation has no keyword arguments, and any part of a line can be a parameter.
    pub fn is_textual(&self) -> bool {
        matches!(self.target, Target::OwnAssembler | Target::Foreign { reads_symbols: true, .. })
    }
}
