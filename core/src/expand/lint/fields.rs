//! Warnings about programs that are legal but almost surely not what was meant.

use super::Expander;
use crate::expand::complaint::Complaint;
use crate::expand::spelling::distance;
use crate::expand::syntax::Alphabet;
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{At, Directive, Field, Line, Mode, Origin, Passed};
use crate::isa::{self, Form};
use crate::text::clipped;

/// These searches are spared for definitions larger than students write.
const MOST_SEARCHED: usize = 400;

impl Expander {
    /// A parameter that is never used, while its name without `&` is.
    pub(super) fn warn_of_forgotten_ampersands(&mut self, row: u32) {
        let (record, defined) = (&self.record, &self.record.macros[row as usize]);
        if defined.lines.len() > MOST_SEARCHED || !self.profile.marks_names {
            return;
        }
        let body = || {
            (defined.lines.start + 1..defined.lines.end)
                .map(|row| (row, &record.definitions[row as usize]))
        };
        let is_used = |index: usize| {
            body().any(|(_, each)| {
                record
                    .marks(each.line.marks)
                    .iter()
                    .any(|mark| mark.origin == Origin::Argument(index as u16))
            })
        };
        let unused = defined
            .parameters
            .iter()
            .enumerate()
            .take(32)
            .filter(|(index, each)| each.mode == Mode::Text && !is_used(*index));
        let names = unused.filter_map(|(_, each)| record.text(each.name).strip_prefix('&'));
        // Then the parameter is unused because it is misspelt, in the prototype or in the body.
        let has_near_variable = |name: &str| {
            body().any(|(_, each)| {
                let (text, marks) = (record.text(each.line.text), record.marks(each.line.marks));
                let mut variables = marks.iter().filter(|mark| mark.origin == Origin::Variable);
                variables.any(|mark| {
                    let word = bare(&text[mark.range()]);
                    self.names.get(word).is_some_and(|it| !it.is_variable)
                        && distance(word, name).is_some()
                })
            })
        };
        // A single letter is more likely a register.
        let found =
            names.filter(|name| name.len() > 1 && !has_near_variable(name)).filter_map(|name| {
                body().filter(|(_, each)| each.level == 1).find_map(|(row, each)| {
                    let is_directive = self
                        .names
                        .get(record.field(&each.line, Field::Operation))
                        .is_some_and(|name| name.directive.is_some());
                    let mut words = record
                        .field(&each.line, Field::Operand)
                        .split(|letter: char| !letter.is_alphanumeric() && !"_&$".contains(letter));
                    words
                        .find(|word| !is_directive && word.eq_ignore_ascii_case(name))
                        .map(|word| (row, clipped(word)))
                })
            });
        for (row, word) in found.collect::<Vec<_>>() {
            let complaint = Complaint::new(format!(
                "{word} has no &, and the parameter &{word} is never used."
            ))
            .hint(format!("Write &{word} for the argument."))
            .mend(&word, format!("&{word}"));
            self.warn_at(At::Definition(row), self.input.frame, complaint.at(Field::Operand));
        }
    }

    /// A line that splits into fields, but hardly into those that were meant.
    pub(super) fn doubt_about_fields(&self, index: u32, line: &Line) -> Option<Box<Complaint>> {
        let (alphabet, fields) = (self.layout.alphabet(index), &line.fields);
        let remark = fields.get(Field::Remark);
        let is_close = remark.len() == 1 && remark.start == fields.get(Field::Operand).end + 1;
        let has_comma = |field| self.record.field(line, field).bytes().any(|byte| byte == b',');
        let may_be_wrong = is_close
            || alphabet.has_any(const { Alphabet::of("&*-~=") })
            || alphabet.may_spell(const { Alphabet::of("MACRO") })
            || fields.get(Field::Label).len() == 1
            || has_comma(Field::Operation);
        may_be_wrong.then(|| self.examine_fields(index, line, is_close))?
    }

    /// `is_close` says that the remark is one character, a blank away from the operand.
    #[inline(never)]
    fn examine_fields(&self, index: u32, line: &Line, is_close: bool) -> Option<Box<Complaint>> {
        let [label, operation, operand, remark] =
            Field::ALL.map(|field| self.record.field(line, field));
        let is_prototype = self.record.source_lines[index as usize].is_prototype;
        let is_macro = |word| self.names.get(word).is_some_and(|name| name.as_macro.is_some());
        let says_macro = operation.eq_ignore_ascii_case("MACRO");
        let complaint = if self.profile.assigns_with_equals && operation == "=" {
            let name = label.strip_suffix(':')?.trim_end();
            Complaint::new(format!(
                "The colon is ignored: = gives {} a value, so it is no label.",
                clipped(name)
            ))
            .hint("Remove the colon. For a label, put it on a line of its own.")
            .mend(label, name)
            .at(Field::Label)
        } else if !self.profile.blank_starts_remark {
            // The slips below come of fields that only blanks divide.
            return None;
        } else if operand.ends_with('&') && !operand.ends_with("&&") {
            Complaint::new("This & has no name straight after it.")
                .hint("Remove the blank between & and the name.")
                .at(Field::Operand)
        } else if is_close && remark.eq_ignore_ascii_case("X") && takes_address(operation) {
            let is_plain = !operand.contains([',', '#', '@', '=']);
            is_plain
                .then(|| Complaint::new("X is read as a remark, so the address is not indexed."))?
                .hint(format!("Indexing needs a comma: {},X.", clipped(operand)))
                .mend(format!("{operand} {remark}"), format!("{operand},{remark}"))
                .at(Field::Remark)
        } else if says_macro && is_prototype {
            Complaint::new("The line above already says MACRO, so this macro is named MACRO.")
                .hint("Keep only one of the two.")
                .at(Field::Operation)
        } else if says_macro && label.is_empty() && starts_with_parameters(operand) {
            Complaint::new("This definition has parameters, but no name before them.")
                .hint(format!("A definition starts like this: {}.", self.profile.sample_header))
                .at(Field::Operand)
        } else if self.layout.uses_macros
            && !label.is_empty()
            && label.chars().all(|letter| "*-~".contains(letter))
        {
            Complaint::new(format!("{} is read as a label.", clipped(label)))
                .hint(format!(
                    "Delete it if it marks an empty field. A comment starts with “{}”.",
                    self.profile.comment_mark
                ))
                .at(Field::Label)
        } else if self.layout.uses_macros && (label == "," || label.is_empty() && operation == ",")
        {
            Complaint::new("This line starts with a comma, so it is no statement.").hint(format!(
                "Join it to the line above. If it is a comment, start it with “{}”.",
                self.profile.comment_mark
            ))
        } else {
            let (name, _) = operation.split_once(',').filter(|(name, _)| is_macro(name))?;
            Complaint::new(format!("A comma follows {}, so this line is no call.", clipped(name)))
                .hint("Put a blank between the macro's name and its arguments.")
                .mend(format!("{name},"), format!("{name} "))
                .at(Field::Operation)
        };
        Some(complaint)
    }

    /// Some lab programs put a full stop in each empty field, but here it starts a comment.
    pub(super) fn closing_behind_full_stop(&self, opened: At) -> Option<(u32, Box<Complaint>)> {
        let At::Source(first) = opened else { return None };
        let closing = self.profile.closing_word(Directive::Macro);
        let (line, _) = self.lines_with(|_| true).skip(first as usize).find(|(_, text)| {
            let mut words = text.split_whitespace();
            words.next() == Some(".")
                && words.next().is_some_and(|word| word.eq_ignore_ascii_case(closing))
                && words.all(|word| word == ".")
        })?;
        let message = format!(
            "The full stop makes a comment of this {closing}, so the definition never ends."
        );
        let hint = "Leave an empty field blank: delete each full stop that only marks one.";
        self.profile.marks_names.then(|| (line, Complaint::new(message).hint(hint)))
    }

    /// A stray blank in a prototype makes a remark of the parameters after it.
    pub(super) fn warn_of_broken_prototype(&mut self, line: &Line) {
        let remark = self.record.field(line, Field::Remark);
        let first_part = remark.split('&').next().unwrap_or_default().trim_end();
        if first_part.ends_with(',')
            && !first_part.contains(' ')
            && remark.contains('&')
            && !remark.starts_with([';', '.'])
        {
            let message =
                format!("A blank ends the parameters, so {} is read as a remark.", clipped(remark));
            self.warn(
                Complaint::new(message).hint("Remove the blank before it.").at(Field::Remark),
            );
        }
    }

    /// `SWAP P Q`, where the remark has a word for each argument that is missing.
    #[inline(never)]
    pub(super) fn warn_of_missing_commas(&mut self, line: &Line, first_argument: usize) {
        let (operand, remark) = (line.fields.get(Field::Operand), line.fields.get(Field::Remark));
        let operation = line.fields.get(Field::Operation);
        let (text, arguments) =
            (self.record.text(line.text), &self.record.arguments[first_argument..]);
        let given = arguments
            .iter()
            .rposition(|each| each.passed == Passed::ByPosition)
            .map_or(0, |last| last + 1);
        let missing =
            arguments[given..].iter().take_while(|each| each.passed == Passed::Omitted).count();
        if missing > 0 && operand.start == operation.end && text[operand.clone()].contains(',') {
            let written = &text[operand];
            let meant = written.strip_prefix('(').and_then(|inside| inside.strip_suffix(')'));
            let Some(meant) = meant else { return };
            let message = format!("The brackets make one argument of {}.", clipped(written));
            let complaint = Complaint::new(message)
                .hint("Write the arguments after a blank, without brackets.")
                .mend(written, format!(" {meant}"));
            return self.warn(complaint.at(Field::Operand));
        }
        if remark.is_empty() {
            return;
        }
        let words: Vec<&str> = text[remark.clone()].split_whitespace().take(missing + 1).collect();
        // A wider gap sets off a remark, unless the line has the same between all its fields.
        let gap = &text[operand.end..remark.start];
        let is_even = words.len() == missing && *gap == text[operation.end..operand.start];
        let is_argument =
            |word: &&str| scan::name_end(bare(word.trim_start_matches(['#', '=', '@'])), 0) > 0;
        if given == 0
            || words.len() > missing
            || gap != " " && !is_even
            || !words.iter().all(is_argument)
        {
            return;
        }
        let (written, meant) = (
            &text[operand.start..remark.end],
            format!("{},{}", &text[operand.clone()], words.join(",")),
        );
        let complaint = Complaint::new(format!(
            "{} is read as a remark, so this call lacks an argument.",
            clipped(&text[remark])
        ))
        .hint(format!("The prototype has commas, so the call needs them too: {}.", clipped(&meant)))
        .mend(written, meant);
        self.warn(complaint);
    }
}

fn takes_address(operation: &str) -> bool {
    let mnemonic = operation.trim_start_matches('+');
    let mut instructions = isa::INSTRUCTIONS.iter();
    instructions
        .any(|each| each.form == Form::Memory && each.mnemonic.eq_ignore_ascii_case(mnemonic))
}

fn starts_with_parameters(operand: &str) -> bool {
    operand.starts_with('&') && operand.split(' ').next().is_some_and(|word| word.contains(','))
}
