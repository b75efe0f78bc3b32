//! The chosen algorithm as pseudo-code, and the line of it that each step carries out.

mod cue;
mod text;

use super::Moment;
use crate::expand::Directive;
use crate::trace::{CodeLine, Procedure};
pub(super) use cue::Cue;
use text::{Line, Needs, Outline};

impl Moment<'_> {
    /// The same at every step. It has the notation's directives and the style's table names.
    pub fn procedures(&self) -> Vec<Procedure> {
        let written = |outline: &Outline| Procedure {
            name: outline.name,
            lines: self.lines_of(outline).map(|line| self.filled(line)).collect(),
        };
        self.outlines().map(written).collect()
    }

    pub fn code_line(&self) -> CodeLine {
        let cue = self.cue();
        let found = self.outlines().enumerate().find_map(|(procedure, outline)| {
            let line = self.lines_of(outline).position(|line| line.0 == cue)?;
            Some(CodeLine { procedure, line })
        });
        found.unwrap_or_default()
    }

    fn outlines(&self) -> impl Iterator<Item = &'static Outline> {
        text::outlines(self.algorithm()).filter(|outline| self.has(outline.needs))
    }

    fn lines_of(&self, outline: &Outline) -> impl Iterator<Item = &'static Line> {
        outline.lines.iter().filter(|line| self.has(line.1))
    }

    fn has(&self, needs: Needs) -> bool {
        match needs {
            Needs::Nothing => true,
            Needs::Word(wanted) => self.word_for(wanted).is_some(),
            Needs::That(holds) => holds(self),
        }
    }

    /// The notation's first word for such a directive.
    fn word_for(&self, wanted: fn(Directive) -> bool) -> Option<&'static str> {
        let mut directives = self.record.notation.profile().directives.iter();
        directives.find(|(_, directive)| wanted(*directive)).map(|(word, _)| *word)
    }

    fn filled(&self, (_, needs, text): &Line) -> String {
        let words = self.vocabulary();
        let (flag, any_parameter) = (words.flag, self.conventions().parameter("n"));
        let word = match needs {
            Needs::Word(wanted) => self.word_for(*wanted),
            _ => None,
        };
        let blanks = [
            ("{word}", word.unwrap_or_default()),
            ("{names}", words.names),
            ("{definitions}", words.definitions),
            ("{arguments}", words.arguments),
            ("{level}", words.level),
            ("{flag}", flag.name),
            ("{on}", flag.on),
            ("{off}", flag.off),
            ("{pointer}", words.pointer),
            ("{formal}", &any_parameter),
            ("{closing}", self.closing_word()),
        ];
        blanks.iter().fold((*text).to_owned(), |text, (blank, word)| text.replace(blank, word))
    }
}
