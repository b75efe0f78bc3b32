//! PURGE: takes macros out of use, so that their names are plain operations again.

use super::Expander;
use crate::expand::complaint::Complaint;
use crate::expand::syntax::Directive;
use crate::expand::{Event, Field, Line};
use crate::text::clipped;

impl Expander {
    /// The rows stay in the tables, since a call may still be reading them.
    pub(super) fn purge(&mut self, line: &Line) {
        for (id, written) in self.names_in(line.text.part(line.fields.get(Field::Operand))) {
            let name = &mut self.names[id];
            if let Some(row) = name.defined.take() {
                (name.as_macro, name.was_purged) = (None, true);
                self.record.macros[row as usize].purged = Some(self.next_step());
            } else {
                let word = clipped(self.record.text(written));
                let complaint =
                    Complaint::new(format!("{word} is no macro here, so it is not purged."));
                let hint = "Check its spelling, and that its definition comes first.";
                self.warn(complaint.hint(hint).at(Field::Operand).at_word(word));
            }
        }
        self.step(Event::Obey(Directive::Purge));
    }
}
