//! The fields of one record, in the book's columns or with `^` or blanks between them.

/// What is left of a record.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    rest: &'a str,
    /// Its fields are marked off, so a name need not end after six columns.
    separated: bool,
}

pub(super) struct Header<'a> {
    pub name: &'a str,
    pub start: u32,
    pub length: u32,
    /// Whether no statement of a source could look like it.
    pub is_unmistakable: bool,
}

const COLUMNS: usize = 6;

impl<'a> Fields<'a> {
    /// `rest` follows the record's letter.
    pub fn new(rest: &'a str) -> Self {
        Self { rest, separated: rest.contains('^') }
    }

    pub fn is_empty(&self) -> bool {
        self.rest.chars().all(is_separator)
    }

    pub fn is_at_separator(&self) -> bool {
        self.rest.starts_with(is_separator)
    }

    /// A hexadecimal number of at most this many digits.
    pub fn number(&mut self, digits: usize) -> Option<u32> {
        let (stands_apart, word) = (self.is_at_separator(), self.word());
        let has_spare_zero =
            stands_apart && digits == COLUMNS && word.len() == digits + 1 && word.starts_with('0');
        let digits = word.bytes().take(digits + usize::from(has_spare_zero));
        let count = digits.take_while(u8::is_ascii_hexdigit).count();
        u32::from_str_radix(self.take(count), 16).ok()
    }

    /// All that is left, as the separators part it.
    pub fn words(self) -> impl Iterator<Item = &'a str> {
        self.rest.split(is_separator).filter(|word| !word.is_empty())
    }

    /// The numbers are read from the right, so that any name will do.
    pub fn header(mut self) -> Option<Header<'a>> {
        let (length, start) = (self.last_digits(), self.last_digits());
        let name = self.rest.trim_matches(is_separator);
        // This keeps a statement such as HERE ADD 1000 from passing for a header.
        if !start.contains(|each: char| each.is_ascii_digit()) || name.contains(is_separator) {
            return None;
        }
        let number = |digits| u32::from_str_radix(digits, 16).ok();
        let is_unmistakable = start.len() >= 4;
        Some(Header { name, start: number(start)?, length: number(length)?, is_unmistakable })
    }

    /// A name and its address in a D record.
    pub fn definition(&mut self) -> Option<(&'a str, u32)> {
        let word = self.word();
        let has_address_at = |at: &usize| {
            let digits = word.get(*at..at + COLUMNS);
            *at > 0 && digits.is_some_and(|all| all.bytes().all(|byte| byte.is_ascii_hexdigit()))
        };
        let ends = [COLUMNS, word.len().saturating_sub(COLUMNS)];
        let end = ends.into_iter().find(has_address_at).filter(|_| !self.separated);
        Some((self.take(end.unwrap_or(word.len())), self.number(COLUMNS)?))
    }

    /// A name in an R record, with its reference number if it has one.
    pub fn reference(&mut self) -> (Option<u32>, &'a str) {
        let is_numbered = self.word().starts_with(|first: char| first.is_ascii_digit());
        let number = is_numbered.then(|| self.number(2)).flatten();
        let word = self.word();
        let sixth = word.char_indices().nth(COLUMNS).filter(|_| !self.separated);
        (number, self.take(sixth.map_or(word.len(), |(at, _)| at)))
    }

    /// The end of an M record: whether it subtracts, and the name, which may be empty.
    pub fn term(self) -> (bool, &'a str) {
        let term = self.rest.trim_matches(is_separator);
        (term.starts_with('-'), term.trim_start_matches(['+', '-']).trim_matches(is_separator))
    }

    fn word(&mut self) -> &'a str {
        self.rest = self.rest.trim_start_matches(is_separator);
        self.rest.split(is_separator).next().unwrap_or_default()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn last_digits(&mut self) -> &'a str {
        let text = self.rest.trim_end_matches(is_separator);
        let word = text.rsplit(is_separator).next().unwrap_or_default();
        let has_spare_zero = word.len() == COLUMNS + 1 && word.starts_with('0') && word != text;
        let digits = text.bytes().rev().take(COLUMNS + usize::from(has_spare_zero));
        let count = digits.take_while(u8::is_ascii_hexdigit).count();
        let digits;
        (self.rest, digits) = text.split_at(text.len() - count);
        digits
    }
}

fn is_separator(character: char) -> bool {
    character == '^' || character.is_whitespace()
}
