//! Picks a member of a list, and of a list within it.

use super::Expander;
use crate::expand::Field;
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::syntax::{Reference, scan};
use crate::text::{Span, clipped};

impl Expander {
    pub(super) fn first_item(
        &mut self,
        list: Reference,
        value: Span,
        number: i64,
    ) -> Outcome<Span> {
        match (list, number, self.input.frame) {
            (Reference::Operands, 0, Some(frame)) => Ok(self.record.frame(frame).label),
            _ => self.item(value, number),
        }
    }

    /// A member past the end of the list is empty, so that a loop can stop at it.
    pub(super) fn item(&mut self, list: Span, number: i64) -> Outcome<Span> {
        if number < 1 {
            return Err(Complaint::new(format!(
                "The subscript is {number}, but a list's members count from 1."
            ))
            .hint("Set the counter to 1 before the loop: a variable starts at 0.")
            .causality(Causality::Symptom)
            .at(Field::Operand));
        }
        self.add_work(list.len())?;
        let index = usize::try_from(number - 1).unwrap_or(usize::MAX);
        Ok(list.part(scan::items(self.record.text(list)).nth(index).unwrap_or_default()))
    }

    /// Where round brackets make a subscript, `&BASE(R2)` was probably meant as an address.
    pub(super) fn blame_bracket(&self, complaint: Box<Complaint>, name: Span) -> Box<Complaint> {
        if complaint.fatal || self.record.text.as_bytes()[name.end as usize] != b'(' {
            return complaint;
        }
        let (name, joiner) = (clipped(self.record.text(name)), self.profile.joiner);
        complaint.hint(format!(
            "A bracket straight after {name} picks a member of a list. To keep the bracket, write {name}{joiner}(…)."
        ))
    }

    /// So was `&FIELD(4,13)`, if it stands for no list.
    #[cold]
    pub(super) fn warn_of_address(&mut self, list: Reference, value: Span, name: Span) {
        let text = self.record.text(value);
        if matches!(list, Reference::Parameter(_)) && !text.is_empty() && !text.starts_with('(') {
            let name_text = clipped(self.record.text(name));
            let message =
                format!("{name_text} has several subscripts, but {} is no list.", clipped(text));
            let complaint =
                Complaint::new(message).hint("Pass a list of lists, such as ((1,2),(3,4)).");
            self.warn(self.blame_bracket(complaint, name).at(Field::Operand));
        }
    }
}
