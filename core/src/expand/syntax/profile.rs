//! The plain facts of a notation.
//!
//! Code elsewhere asks for the one fact that it needs. It never asks which notation it has, nor
//! takes one fact as a sign of another.

use super::Alphabet;
use crate::expand::directive::Directive;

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
    pub destination: Destination,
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
    /// Whether parameters and variables start with `&`: `LDA &SIZE`, and not `MOV AX,SIZE`.
    pub(crate) marks_names: bool,
    /// What makes a label differ in each call, if a mark does: the `$` of `$LOOP`.
    pub(crate) unique_label_mark: Option<char>,
    /// Whether a blank ends the operand, so that `ONE` is a remark in `LDA X ONE`.
    pub(crate) blank_starts_remark: bool,
    /// Whether a line like `// Adds two numbers` is taken for a comment, as lab programs mean it.
    pub(crate) borrows_comment_marks: bool,
    /// Whether a call may name a parameter: `RDBUFF INDEV=F1`.
    pub(crate) has_keyword_arguments: bool,
    /// Whether `Syntax::argument` decides what an argument stands for: `<A,B>` passes `A,B`.
    pub(crate) interprets_arguments: bool,
    /// Whether an argument in any field can change how its line splits: `A B` with `B` as `= 3`.
    pub(crate) arguments_reshape_lines: bool,
    /// Whether a loop's list may stand in angle brackets: `IRP R,<AX,BX>`.
    pub(crate) brackets_loop_lists: bool,
    /// Whether `N = 3` gives a symbol a value.
    pub(crate) assigns_with_equals: bool,
    /// Whether its assembler works out conditions under every algorithm, so `IF N` reads a symbol.
    pub(crate) assembler_tests_conditions: bool,
    /// Whether its instructions are those in `isa`. Then all are known, and `LDZ` is surely none.
    pub(crate) has_sic_instructions: bool,
    /// Whether its listings write address 26 as `001A`.
    pub(crate) has_hex_addresses: bool,
}

/// What becomes of the expanded program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// It is assembled and run on SIC/XE.
    Sic,
    /// Expansion and assembly are one process, run twice for forward references.
    OwnAssembler,
    /// It is for a machine of this name, which is not here.
    Foreign { machine: &'static str },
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
        match self.destination {
            Destination::Sic => None,
            Destination::OwnAssembler => Some(format!(
                "Programs in {title} notation are assembled but not run: they are bytes and \
                 words for no particular machine."
            )),
            Destination::Foreign { machine } => Some(format!(
                "Programs in {title} notation are expanded but not assembled or run: they are \
                 for the {machine}, and MacroLab's machine is SIC/XE."
            )),
        }
    }
}
