//! Links such as `[this call](step:expand:12)`. They name what happens and where, since a step's
//! number would change with any edit.

use crate::trace::Steps;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepLink<'a> {
    /// As in [`Steps::kind`].
    event: &'a str,
    /// The source line being worked on, counted from 1.
    line: Option<u32>,
    /// Which of the steps that fit, counted from 1.
    time: usize,
}

impl<'a> StepLink<'a> {
    /// Reads `step:EVENT`, `step:EVENT:LINE` or `step:EVENT:LINE:TIME`.
    pub fn read(address: &'a str) -> Option<Self> {
        let mut parts = address.strip_prefix("step:")?.split(':');
        let event = parts.next()?;
        let line = parts.next().map(str::parse).transpose().ok()?;
        let time = parts.next().map_or(Ok(1), str::parse).ok()?;
        parts.next().is_none().then_some(Self { event, line, time })
    }

    pub fn step_in(self, steps: &dyn Steps) -> Option<u32> {
        let line_of = |step| steps.source_line(step).map(|line| line + 1);
        let mut fitting = (0..=steps.last_step()).filter(|&step| {
            steps.kind(step) == self.event
                && self.line.is_none_or(|line| line_of(step) == Some(line))
        });
        fitting.nth(self.time.checked_sub(1)?)
    }
}

/// The address and the title of each step link in some Markdown. The title quotes the step's sentence.
pub fn step_links_in(prose: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    prose.match_indices("](step:").map(|(at, _)| {
        let rest = &prose[at + 2..];
        let (address, rest) = rest.split_at(rest.find([' ', '\n', ')']).unwrap_or(rest.len()));
        (address, rest.trim_start().strip_prefix('"').and_then(|title| title.split('"').next()))
    })
}
