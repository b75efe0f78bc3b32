//! Macro-time variables: the shared ones, and those of each call and loop.

use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::directive::Sort;
use crate::expand::ids::FrameId;
use crate::expand::line::{Field, Line};
use crate::expand::names::{NameId, Names};
use crate::expand::record::{Assignment, AssignmentKind, Event, Expansion, Lasting};
use crate::expand::syntax::scan::{self, bare};
use crate::text::{Span, clipped};
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Variables {
    shared: FxHashMap<NameId, Lasting<Span>>,
    /// None until it is written to, which in most calls is never.
    scope: Option<Box<Scope>>,
    /// The scopes of the inputs that are waiting for a call to end.
    waiting: Vec<Option<Box<Scope>>>,
    /// Whether a shared variable is seen only where it is declared.
    declares_globals: bool,
    /// The value of a variable that has not been set.
    zero: Span,
    warned_of: FxHashSet<NameId>,
    /// How many labels have been made up for `LOCAL` and the like.
    fresh_labels: usize,
}

/// What belongs to one call, or to the source.
#[derive(Default)]
struct Scope {
    locals: FxHashMap<NameId, Span>,
    /// The shared variables that it has declared.
    globals: FxHashSet<NameId>,
    /// The variables of its open loops, outermost first, and the local value that each one hides.
    loop_variables: Vec<NameId>,
    hidden: Vec<Option<Span>>,
    /// The call's arguments as one list, if the body reads them as `&SYSLIST`.
    operands: Span,
}

/// A variable, and how the line at hand writes it.
#[derive(Clone, Copy)]
pub struct Variable {
    pub name: NameId,
    pub written: Span,
}

impl Variable {
    /// Each name in a list with commas between.
    pub fn all_in(record: &Expansion, names: &mut Names, list: Span) -> Vec<Self> {
        let parts = scan::between_commas(record.text(list)).filter(|part| !part.is_empty());
        parts.map(|part| Self::written_as(record, names, list.part(part))).collect()
    }

    /// The `R` of `IRP R,<AX,BX>`, and the text after its comma.
    pub fn of_loop(record: &Expansion, names: &mut Names, line: &Line) -> Outcome<(Self, Span)> {
        let operand = line.span(Field::Operand);
        let text = record.text(operand);
        let comma = text.find(',').unwrap_or(text.len());
        let name = scan::trim(text, 0..comma);
        if !scan::is_name(bare(&text[name.clone()])) {
            let word = clipped(record.field(line, Field::Operation));
            return Err(Complaint::new(format!("{word} needs the name of a variable first."))
                .hint("Write the name, a comma, and then the values that it is to take.")
                .at(Field::Operand));
        }
        let rest = scan::trim(text, (comma + 1).min(text.len())..text.len());
        Ok((Self::written_as(record, names, operand.part(name)), operand.part(rest)))
    }

    fn written_as(record: &Expansion, names: &mut Names, written: Span) -> Self {
        Self { name: names.intern(bare(record.text(written))), written }
    }
}

impl Variables {
    pub fn new(record: &mut Expansion) -> Self {
        Self {
            shared: FxHashMap::default(),
            scope: None,
            waiting: Vec::new(),
            declares_globals: record.profile().declares_globals,
            zero: record.keep_text("0"),
            warned_of: FxHashSet::default(),
            fresh_labels: 0,
        }
    }

    /// Unless the caller is saved, it is never returned to.
    pub fn enter_call(&mut self, operands: Span, saves_caller: bool) {
        let caller = self.scope.take();
        if !operands.is_empty() {
            self.scope_mut().operands = operands;
        }
        if saves_caller {
            self.waiting.push(caller);
        }
    }

    pub fn leave_call(&mut self) {
        self.scope = self.waiting.pop().flatten();
    }

    /// Of the variable that the name means here, if it has been set.
    pub fn value(&self, name: NameId) -> Option<Span> {
        self.local(name).or_else(|| self.shared(name).filter(|_| self.sees_shared(name)))
    }

    pub fn local(&self, name: NameId) -> Option<Span> {
        self.scope.as_ref()?.locals.get(&name).copied()
    }

    /// Whether or not it is seen from here.
    pub fn shared(&self, name: NameId) -> Option<Span> {
        self.shared.get(&name).map(|value| value.get())
    }

    pub fn shared_names(&self) -> impl Iterator<Item = NameId> {
        self.shared.keys().copied()
    }

    pub fn loop_variables(&self) -> &[NameId] {
        self.scope.as_ref().map_or(&[], |scope| &scope.loop_variables)
    }

    pub fn operands(&self) -> Span {
        self.scope.as_ref().map_or_else(Span::default, |scope| scope.operands)
    }

    pub fn zero(&self) -> Span {
        self.zero
    }

    /// True only the first time for each name.
    pub fn may_warn_of(&mut self, name: NameId) -> bool {
        self.warned_of.insert(name)
    }

    /// Where globals need no declaration, what the source sets outside every macro is shared.
    pub fn set(
        &mut self,
        record: &mut Expansion,
        frame: Option<FrameId>,
        variable: Variable,
        value: Span,
    ) {
        let is_shared = frame.is_none() && !self.declares_globals
            || self.local(variable.name).is_none() && self.sees_shared(variable.name);
        self.assign(record, frame, variable, value, is_shared, AssignmentKind::Set);
    }

    /// A variable that exists already keeps its value.
    pub fn declare(
        &mut self,
        record: &mut Expansion,
        frame: Option<FrameId>,
        variable: Variable,
        sort: Sort,
        is_shared: bool,
    ) {
        if is_shared {
            self.scope_mut().globals.insert(variable.name);
        }
        let value = if is_shared { self.shared(variable.name) } else { self.local(variable.name) };
        if value.is_none() {
            let first = if sort == Sort::Text { Span::default() } else { self.zero };
            self.assign(record, frame, variable, first, is_shared, AssignmentKind::Declared);
        }
    }

    /// Makes a name a loop's own, until [`Self::drop_loop_variables`].
    pub fn add_loop_variable(&mut self, name: NameId) {
        let scope = self.scope_mut();
        scope.hidden.push(scope.locals.get(&name).copied());
        scope.loop_variables.push(name);
    }

    pub fn set_loop_variable(
        &mut self,
        record: &mut Expansion,
        frame: Option<FrameId>,
        variable: Variable,
        value: Span,
    ) {
        self.assign(record, frame, variable, value, false, AssignmentKind::Member);
    }

    /// Drops the innermost ones, and brings back what they hid.
    pub fn drop_loop_variables(&mut self, count: usize) {
        let Scope { locals, loop_variables, hidden, .. } = self.scope_mut();
        let innermost = std::iter::from_fn(|| loop_variables.pop().zip(hidden.pop()));
        for (name, earlier) in innermost.take(count) {
            match earlier {
                Some(value) => locals.insert(name, value),
                None => locals.remove(&name),
            };
        }
    }

    /// A label that no other call or turn gets, such as MASM's `??0003`.
    pub fn fresh_label(&mut self, record: &mut Expansion) -> Span {
        let start = record.text.len();
        record.syntax().write_unique(self.fresh_labels, &mut record.text);
        self.fresh_labels += 1;
        record.text_from(start)
    }

    fn scope_mut(&mut self) -> &mut Scope {
        self.scope.get_or_insert_default()
    }

    fn sees_shared(&self, name: NameId) -> bool {
        match self.declares_globals {
            true => self.scope.as_ref().is_some_and(|scope| scope.globals.contains(&name)),
            false => self.shared.contains_key(&name),
        }
    }

    fn assign(
        &mut self,
        record: &mut Expansion,
        frame: Option<FrameId>,
        Variable { name, written }: Variable,
        value: Span,
        is_shared: bool,
        kind: AssignmentKind,
    ) {
        if is_shared {
            self.shared.insert(name, record.make_lasting(value));
        } else {
            self.scope_mut().locals.insert(name, value);
        }
        if record.is_traced() {
            let (owner, step) = (frame.filter(|_| !is_shared), record.next_step());
            let row =
                record.assignments.push(Assignment { name: written, value, owner, kind, step });
            record.history.assignments.insert((owner, name.0, row));
            record.add_step(Event::Set(row), frame);
        }
    }
}
