//! An assembler that takes each statement as it is written.

use crate::expand::complaint::{Finding, Outcome};
use crate::expand::host::Host;
use crate::expand::ids::{FrameId, OutputId};
use crate::expand::line::{At, Field, Line};
use crate::expand::lint;
use crate::expand::record::{Event, Expansion, Placement, SymbolValue, UnassembledLine};
use crate::expand::syntax::Destination;
use crate::text::Span;

pub struct InStep {
    host: Box<dyn Host>,
    /// Present in the second pass of an assembler that expands the program in both, for as long
    /// as they agree.
    first_pass: Option<FirstPass>,
    /// Whether the listing is to show conditional lines, and those that they skip.
    lists_skipped: bool,
}

struct FirstPass {
    record: Box<Expansion>,
    /// The first of its lines that the second pass has not matched.
    unmatched: OutputId,
}

impl InStep {
    pub fn new(host: Box<dyn Host>) -> Self {
        Self { host, first_pass: None, lists_skipped: true }
    }

    /// Starts again from the top, given what the first pass made.
    pub fn into_second_pass(mut self, first: Expansion) -> Self {
        self.host.start_second_pass();
        let first_pass = Some(FirstPass { record: Box::new(first), unmatched: OutputId::FIRST });
        Self { first_pass, ..Self::new(self.host) }
    }

    pub fn host(&mut self) -> &mut (dyn Host + 'static) {
        &mut *self.host
    }

    /// Assembles a row of the output. `frame` is the one on top of the stack.
    pub fn assemble(
        &mut self,
        record: &mut Expansion,
        line: OutputId,
        frame: Option<FrameId>,
    ) -> Outcome<()> {
        let step = record.next_step();
        let mut assembled = record.assembled.take().unwrap_or_default();
        let (before, first_byte) = (self.host.location(), assembled.code.len());
        let (mut outcome, mut defines_symbol) = (Ok(()), false);
        if let Some(statement) = record.statement(line) {
            outcome = self.host.read(statement, &mut assembled.code);
            defines_symbol = !matches!(statement.label, "" | ".") && outcome.is_ok();
            if defines_symbol {
                let label = record.output[line].line.span(Field::Label);
                let name = label.part(0..statement.label.len());
                let value = self.host.value_of(statement.label);
                let entry = assembled.enter(statement.label);
                assembled.symbols.push(SymbolValue { name, entry, value, line, step });
            }
        }
        let (after, code) = (self.host.location(), Span::new(first_byte, assembled.code.len()));
        // Without a location or a symbol, a step would have nothing to show.
        if before.or(after).is_some() || defines_symbol {
            let row = assembled.statements.push(Placement { line, before, after, code, step });
            record.add_step(Event::Assemble(row), frame);
        }
        record.assembled = Some(assembled);
        outcome
    }

    /// Compares a row of the output with the first pass's next statement. None stands for the end.
    /// Only the first difference is an error, since all after it would differ too.
    pub fn compare_with_first_pass(
        &mut self,
        record: &Expansion,
        line: Option<OutputId>,
    ) -> Option<Finding> {
        let FirstPass { record: first, unmatched } = self.first_pass.as_mut()?;
        let mut rest = first.output.since(*unmatched).iter().inspect(|_| *unmatched += 1);
        let earlier = rest.find(|row| row.is_statement());
        let now = line.map(|line| &record.output[line]);
        let difference = lint::passes_differ((first, earlier), (record, now))?;
        self.first_pass = None;
        // Any other mistake may be the cause.
        (!record.diagnostics.has_errors()).then_some(difference)
    }

    pub fn list_skipped(&mut self, is_shown: bool) {
        self.lists_skipped = is_shown;
    }

    /// Keeps a line that makes no output for the listing, and says whether it did.
    pub fn list(&self, record: &mut Expansion, at: At, line: &Line, is_skipped: bool) -> bool {
        let is_listed =
            self.lists_skipped && record.profile().destination == Destination::OwnAssembler;
        if is_listed {
            let before = record.output.next_id();
            let lines = &mut record.assembled.get_or_insert_default().unassembled;
            lines.push(UnassembledLine { before, text: line.text, at, is_skipped });
        }
        is_listed
    }
}
