//! The assembler's symbol table and location counter, where one runs in step with the expansion.

use super::{Header, ROOM_SAMPLE, Role, TableView};
use crate::expand::{Assembled, Expansion, SymbolValue};
use crate::explain::expand::{FoundRelatives, Item, Moment};
use crate::trace::{Fact, Row, Tone, cell};
use std::ops::Range;

pub struct Symbols;

impl TableView for Symbols {
    fn header(&self) -> Header {
        Header {
            id: "symtab",
            role: Role::Symbols,
            heading: "SYMTAB",
            variant: None,
            columns: &["Symbol", "Value"],
            placeholder: "The assembler enters each label here.",
        }
    }

    fn is_used(&self, record: &Expansion) -> bool {
        let has_news = |made: &Assembled| !made.statements.is_empty();
        record.assembled.as_ref().is_some_and(has_news)
    }

    fn row_count(&self, moment: &Moment) -> usize {
        moment.record.assembled.as_ref().map_or(0, |made| made.symbol_count_at(moment.step))
    }

    fn room(&self, moment: &Moment) -> Option<usize> {
        Some(moment.record.assembled.as_ref()?.symbol_count_at(u32::MAX).min(ROOM_SAMPLE))
    }

    fn build(&self, moment: &Moment, window: Range<usize>) -> Vec<Row> {
        let row = |symbol: &SymbolValue| Row {
            cells: vec![
                cell(moment.record.text(symbol.name), Tone::Label),
                match symbol.value {
                    Some(value) => cell(moment.address(value), Tone::Plain),
                    None => cell("defined", Tone::Muted),
                },
            ],
            target: Some(Item::Output { line: symbol.line }.target()),
            new: symbol.step == moment.step,
            ..Row::default()
        };
        let Some(made) = &moment.record.assembled else { return Vec::new() };
        window.filter_map(|entry| made.symbol_at(moment.step, entry)).map(row).collect()
    }

    /// The symbol that got a value last.
    fn current_row(&self, moment: &Moment) -> Option<usize> {
        given(moment).last().map(|symbol| symbol.entry as usize)
    }

    fn related_row(&self, moment: &Moment, relatives: &FoundRelatives) -> Option<usize> {
        let found = given(moment).iter().rfind(|symbol| relatives.output.has(symbol.line));
        found.map(|symbol| symbol.entry as usize)
    }

    fn facts(&self, moment: &Moment) -> Vec<Fact> {
        let Some(made) = &moment.record.assembled else { return Vec::new() };
        // An assembler that never knows an address has no counter to show.
        let Some(start) = made.statements.first().and_then(|first| first.before.or(first.after))
        else {
            return Vec::new();
        };
        let taken = made.statements.partition_point(|placed| placed.step <= moment.step);
        let counter =
            made.statements.prefix(taken).last().map_or(Some(start), |placed| placed.after);
        vec![("LOCCTR", counter.map_or("unknown".to_owned(), |value| moment.address(value)))]
    }
}

/// Each value that a symbol has been given so far.
fn given<'a>(moment: &Moment<'a>) -> &'a [SymbolValue] {
    let all = moment.record.assembled.as_ref().map_or(&[][..], |made| &made.symbols);
    &all[..all.partition_point(|symbol| symbol.step <= moment.step)]
}
