//! Line numbers, and the addresses of a listing, before the statements.

use super::word;
use crate::expand::syntax::scan::skip_blanks;

#[derive(Default)]
pub struct Margin {
    /// Whether several lines have one, so that `190a` and `12.` are surely not labels.
    is_usual: bool,
    /// The least column at which a statement starts after a number, and the least gap before one.
    least: (usize, usize),
}

impl Margin {
    pub fn of(lines: &[&str]) -> Self {
        let eager = Self { is_usual: true, ..Self::default() };
        let (mut count, mut least) = (0, (usize::MAX, usize::MAX));
        for line in lines {
            let numbers = eager.numbers_end(line);
            count += usize::from(numbers > 0);
            if let Some((column, gap)) = statement_start(line, numbers) {
                least = (least.0.min(column), least.1.min(gap));
            }
        }
        Self { is_usual: count > 1, least }
    }

    /// How many bytes the numbers take, with the blanks that belong to them.
    pub fn width(&self, line: &str) -> usize {
        match self.numbers_end(line) {
            0 => 0,
            end if line[end..].starts_with('\t') => end + 1,
            end => word(line, end).start,
        }
    }

    /// Whether the next line goes on with this one's list. After `DB 1,2,` a line `3 ,4` starts
    /// with a value, and not with a line number.
    pub fn is_continued(&self, line: &str) -> bool {
        let code = line.split(';').next().unwrap_or_default().trim();
        code.ends_with([',', '\\']) && !code.starts_with(['.', '*']) && self.width(line) == 0
    }

    /// What is left of the line's indentation once its margin has gone. Beside `10 LOOP TD DEV`,
    /// the line `15      JEQ LOOP` stays indented, so that `JEQ` is not taken for a label.
    pub fn indentation(&self, line: &str) -> String {
        let numbers = self.numbers_end(line);
        match statement_start(line, numbers).filter(|_| !line[numbers..].starts_with('\t')) {
            Some((column, gap)) if column > self.least.0 && gap > self.least.1 => {
                // A shift of up to two may only come of a longer number, as with `95` and `100`.
                let shift = column - self.least.0;
                " ".repeat(if gap - self.least.1 > 2 || shift > 2 { shift } else { 0 })
            }
            _ => String::new(),
        }
    }

    fn numbers_end(&self, line: &str) -> usize {
        let first = line.as_bytes().get(skip_blanks(line, 0));
        if !first.is_some_and(|byte| byte.is_ascii_digit() || !byte.is_ascii()) {
            return 0;
        }
        let mut end = 0;
        for _ in 0..2 {
            let next = word(line, end);
            if self.is_number(&line[next.clone()]) {
                end = next.end;
            }
        }
        end
    }

    fn is_number(&self, word: &str) -> bool {
        let suffix = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let is_address =
            (4..=6).contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        suffix.len() < word.len()
            && suffix != ","
            && (suffix.is_empty() || self.is_usual && (suffix.chars().count() == 1 || is_address))
    }
}

/// The column of what follows the numbers, and the width of the gap.
fn statement_start(line: &str, numbers_end: usize) -> Option<(usize, usize)> {
    let next =
        (numbers_end > 0).then(|| word(line, numbers_end)).filter(|next| !next.is_empty())?;
    Some((line[..next.start].chars().count(), line[numbers_end..next.start].chars().count()))
}
