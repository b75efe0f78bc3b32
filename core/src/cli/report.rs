//! Diagnostics as text, in the `file:line:column` form that editors can follow.

use super::input::Source;
use super::outcome::Status;
use super::output;
use macrolab::diagnostic::{Diagnostic, Diagnostics, Severity, merged};
use macrolab::text::{LineIndex, Span, counted};
use std::cmp::Reverse;
use unicode_width::UnicodeWidthStr;

/// Prints the diagnostics of all stages to standard error, and says whether any is an error.
pub fn diagnostics(source: &Source, stages: &[&Diagnostics]) -> Status {
    let all = merged(stages);
    if !all.is_empty() {
        let dropped = stages.iter().map(|stage| stage.dropped() as usize).sum();
        output::to_stderr(
            &Report { source, lines: LineIndex::new(&source.text) }.of(&all, dropped),
        );
    }
    if stages.iter().any(|stage| stage.has_errors()) {
        Status::ProgramErrors
    } else {
        Status::Success
    }
}

/// Bytes of messages, past which the rest are only counted.
const BUDGET: usize = 12_000;
/// Characters of an excerpt before the start of the span, and from there on.
const EXCERPT: (usize, usize) = (50, 70);

struct Report<'a> {
    source: &'a Source,
    lines: LineIndex,
}

impl Report<'_> {
    fn of(&self, all: &[&Diagnostic], dropped: usize) -> String {
        // Errors get the room first, and the last of them before all: it says why a run stopped.
        let last_error = all.iter().rposition(|found| found.severity == Severity::Error);
        let mut order: Vec<usize> = (0..all.len()).collect();
        order.sort_by_key(|&index| Reverse((Some(index) == last_error, all[index].severity)));
        let mut shown = Vec::new();
        let mut used = 0;
        for index in order {
            let text = self.message(all[index]);
            used += text.len();
            if used > BUDGET && !shown.is_empty() {
                break;
            }
            shown.push((index, text));
        }
        shown.sort();
        let hidden = all.len() - shown.len() + dropped;
        let mut text: String = shown.into_iter().map(|(_, text)| text).collect();
        if hidden > 0 {
            text += &format!("{} not shown.\n", counted(hidden, "more message"));
        }
        text
    }

    fn message(&self, diagnostic: &Diagnostic) -> String {
        let Diagnostic { severity, place, message, hint, repeats, .. } = diagnostic;
        let severity = match severity {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        };
        let mut text = format!("{}: {severity}: {}", self.position(place.span), printable(message));
        if *repeats > 0 {
            text += &format!(" ({})", counted(*repeats as usize + 1, "time"));
        }
        text += &self.excerpt(place.span);
        for call in &place.calls {
            let name = printable(&call.name);
            text += &format!("{}: in this call of {name}\n", self.position(call.span));
            if call.folded > 0 {
                text += &format!("  ... {} ...\n", counted(call.folded as usize, "more call"));
            }
        }
        if let Some(hint) = hint {
            text += &format!("  hint: {}\n", printable(hint));
        }
        text
    }

    fn position(&self, span: Span) -> String {
        let (line, before, _) = self.lines.split(&self.source.text, span.start);
        format!("{}:{}:{}", self.source.name, line + 1, before.chars().count() + 1)
    }

    /// The line, cut to the part around the span, with the span underlined.
    fn excerpt(&self, span: Span) -> String {
        let (line, before, after) = self.lines.split(&self.source.text, span.start);
        let start = before.char_indices().nth_back(EXCERPT.0).map_or(0, |(index, _)| index);
        let end = after.char_indices().nth(EXCERPT.1).map_or(after.len(), |(index, _)| index);
        let ellipsis = |cut: bool| if cut { "..." } else { "" };
        let lead = printable(&format!("{}{}", ellipsis(start > 0), &before[start..]));
        let marked = printable(&after[..after.floor_char_boundary(span.len().min(end))]);
        format!(
            "\n{:>7} | {lead}{}{}\n        | {}{}\n",
            line + 1,
            printable(&after[..end]),
            ellipsis(end < after.len()),
            " ".repeat(lead.width()),
            "^".repeat(marked.width().max(1)),
        )
    }
}

/// Keeps a program's control characters from reaching the terminal.
fn printable(text: &str) -> String {
    text.replace('\t', "    ").replace(char::is_control, "\u{fffd}")
}
