//! A memory of one answer.

use std::cell::RefCell;
use std::rc::Rc;

/// The last thing that was worked out, since every pane asks the same question in turn.
pub struct Latest<Question, Answer>(RefCell<Option<(Question, Rc<Answer>)>>);

impl<Question, Answer> Default for Latest<Question, Answer> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<Question: PartialEq, Answer> Latest<Question, Answer> {
    pub fn get(&self, question: Question, work: impl FnOnce(&Question) -> Answer) -> Rc<Answer> {
        let kept = self.0.take().filter(|(asked, _)| *asked == question);
        let answer = kept.map_or_else(|| Rc::new(work(&question)), |(_, answer)| answer);
        self.0.replace(Some((question, Rc::clone(&answer))));
        answer
    }
}
