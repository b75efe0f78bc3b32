//! What the callers of a macro never read, where one flag takes the place of a stack.

use super::Expansion;
use crate::expand::directive::Directive;
use crate::expand::ids::{DefinitionId, FrameId};
use crate::expand::line::{At, Field};
use crate::id::IdRange;

/// The rest of a body, after a call that overwrote its place.
#[derive(Clone, Debug)]
pub struct Unread {
    pub caller: FrameId,
    pub callee: FrameId,
    /// Without the closing line.
    pub rows: IdRange<DefinitionId>,
    /// False if they would only have led to the closing line, as a last `ENDIF` does.
    pub is_loss: bool,
}

/// This is asked after every call, so a longer rest counts as a loss without being searched.
const MOST_IDLE_ROWS: usize = 200;

impl Expansion {
    /// Of the callers of a call, the innermost that loses something. If none does, the innermost
    /// that had any lines left, such as a last `ENDIF`.
    pub fn unread_after(&self, ended: FrameId) -> Option<Unread> {
        let mut rests = self.chain(Some(ended)).filter_map(|callee| {
            let call = self.frame(callee);
            let (Some(caller), At::Definition(row)) = (call.parent, call.at) else { return None };
            let rows = IdRange::new(row + 1, self.macro_of(caller).lines.end - 1);
            let is_loss = rows.len() > MOST_IDLE_ROWS || !self.is_idle(caller, rows);
            (!rows.is_empty()).then_some(Unread { caller, callee, rows, is_loss })
        });
        let innermost = rests.next()?;
        if innermost.is_loss {
            return Some(innermost);
        }
        rests.find(|rest| rest.is_loss).or(Some(innermost))
    }

    /// Whether reading these last rows of a body would write and change nothing.
    fn is_idle(&self, frame: FrameId, mut rows: IdRange<DefinitionId>) -> bool {
        let mut skip_counter = 0;
        while let Some(row) = rows.iter().next() {
            rows.start += 1;
            let field = |field| self.field(&self.definitions[row].line, field);
            // A label is written out, but a sequence symbol is not.
            let writes_label = field(Field::Label).starts_with(|first| first != '.');
            match (self.notation.profile().directive(field(Field::Operation)), skip_counter) {
                (Some(Directive::If), 1..) => skip_counter += 1,
                (Some(Directive::EndIf), 1..) => skip_counter -= 1,
                (_, 1..) => {}
                _ if writes_label => return false,
                (Some(Directive::EndIf | Directive::Nothing), _) => {}
                (Some(Directive::Else | Directive::ElseIf), _) => skip_counter = 1,
                (Some(Directive::Exit), _) => return true,
                (Some(Directive::Jump), _) => {
                    let is_named =
                        |name| self.text(name).eq_ignore_ascii_case(field(Field::Operand));
                    let mut later = self.macro_of(frame).sequences.iter().rev();
                    match later.find(|it| it.row <= row || is_named(it.name)) {
                        Some(target) if target.row > row => rows.start = target.row,
                        _ => return false,
                    }
                }
                _ => return false,
            }
        }
        true
    }
}
