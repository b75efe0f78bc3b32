//! The definition being read, and the definitions and loops that are open within it.

use super::prototype::Declarations;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::variables::Variable;
use crate::expand::limits;
use crate::expand::line::{At, Line};
use crate::expand::names::{NameId, Names};
use crate::expand::record::Expansion;
use crate::expand::syntax::{Header, Mode, Parameters, Scope};
use crate::text::Span;
use std::mem::take;
use std::ops::Range;

pub struct OpenDefinition {
    opened: At,
    has_bare_parameters: bool,
    /// The parameters of each definition that is open within it. LEVEL is one more than their number.
    inner: Vec<Parameters>,
    awaits_inner_prototype: bool,
    loops: Vec<OpenLoop>,
    /// The variables of the loops that are open in its own body.
    loop_variables: Vec<NameId>,
}

/// How many inner definitions and loop variables there were when a loop began.
struct OpenLoop {
    inner: usize,
    variables: usize,
}

impl OpenDefinition {
    pub fn new(opened: At, has_bare_parameters: bool) -> Self {
        Self {
            opened,
            has_bare_parameters,
            inner: Vec::new(),
            awaits_inner_prototype: false,
            loops: Vec::new(),
            loop_variables: Vec::new(),
        }
    }

    pub fn opened(&self) -> At {
        self.opened
    }

    /// What names mean in the line that was entered last.
    pub fn scope<'a>(&'a self, parameters: &'a Parameters, inner_name: Range<usize>) -> Scope<'a> {
        Scope {
            parameters: Some(parameters),
            inner: &self.inner,
            has_bare_parameters: self.has_bare_parameters,
            loop_variables: &self.loop_variables,
            deferred: !self.inner.is_empty(),
            inner_name,
        }
    }

    /// Gives the names after `LOCAL` to the inner definition or the loop that it stands in.
    /// False if there is neither, so that they are the macro's own.
    pub fn takes_fresh_labels(
        &mut self,
        record: &Expansion,
        names: &mut Names,
        list: Span,
    ) -> bool {
        if let Some(inner) = self.inner.last_mut() {
            let mut declared = Declarations { positions: take(inner), ..Declarations::default() };
            declared.add(record, names, list, Some(Mode::Fresh));
            *inner = declared.positions;
        } else if self.loops.is_empty() {
            return false;
        } else {
            let labels = Variable::all_in(record, names, list);
            self.loop_variables.extend(labels.iter().map(|label| label.name));
        }
        true
    }

    /// Follows a line that opens an inner definition or is its prototype. Returns where the line
    /// names that macro, if it does.
    pub fn enter_line(
        &mut self,
        record: &Expansion,
        names: &mut Names,
        line: &Line,
        directive: Option<Directive>,
    ) -> Outcome<Range<usize>> {
        let mut header =
            take(&mut self.awaits_inner_prototype).then(|| Header::of_prototype(line.fields));
        if directive == Some(Directive::Macro) {
            if self.inner.len() == limits::NESTING {
                let message =
                    format!("Definitions nest deeper than the limit of {}.", limits::NESTING);
                let closing = record.profile().closing_word(Directive::Macro);
                return Err(Complaint::new(message)
                    .hint(format!("Check that each MACRO has its {closing}."))
                    .fatal());
            }
            self.inner.push(Parameters::default());
            header = record.syntax().header(record.text(line.text), line.fields);
            self.awaits_inner_prototype = header.is_none();
        }
        let (Some(header), Some(inner)) = (header, self.inner.last_mut()) else {
            return Ok(0..0);
        };
        // An inner prototype is read again when its turn comes, so its mistakes wait until then.
        *inner = Declarations::of_header(record, names, line, &header).positions;
        Ok(header.name)
    }

    /// Follows a line that opens a loop, or closes a loop or a definition. Returns LEVEL after it.
    pub fn leave_line(
        &mut self,
        record: &Expansion,
        names: &mut Names,
        line: &Line,
        directive: Option<Directive>,
    ) -> u32 {
        let inner = self.inner.len();
        let is_here = |open: &mut OpenLoop| open.inner == inner;
        match directive {
            Some(word) if word.opens_loop() => {
                self.loops.push(OpenLoop { inner, variables: self.loop_variables.len() });
                if inner == 0
                    && matches!(word, Directive::Each | Directive::EachCharacter)
                    && let Ok((variable, _)) = Variable::of_loop(record, names, line)
                {
                    self.loop_variables.push(variable.name);
                }
            }
            Some(word)
                if word.closes_loop()
                    && let Some(ended) = self.loops.pop_if(is_here) =>
            {
                self.loop_variables.truncate(ended.variables);
            }
            Some(Directive::EndMacro | Directive::End) => {
                while self.loops.pop_if(is_here).is_some() {}
                self.inner.pop();
                return inner as u32;
            }
            _ => {}
        }
        inner as u32 + 1
    }
}
