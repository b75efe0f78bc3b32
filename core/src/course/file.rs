//! Reads a lesson's file. `docs/lessons.md` has the format.

use super::Settings;
use crate::text::clipped;

/// The newest that this reads. Every older one stays readable.
const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    pub blocks: Vec<Block>,
    pub challenge: Option<Challenge>,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// Markdown, which is the page's to render.
    Prose(String),
    /// The links after it point at its steps.
    Program(Program),
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub source: String,
    pub settings: Settings,
    /// What every device gives when it is read.
    pub input: String,
    /// The device that is a disk, if one is.
    pub disk: Option<u8>,
}

#[derive(Clone, Debug, Default)]
pub struct Challenge {
    /// Markdown.
    pub task: String,
    pub starter: Program,
    pub hints: Vec<String>,
    pub solution: Option<String>,
    /// Plausible answers that must fail, which test the checks.
    pub wrong: Vec<String>,
    pub checks: Vec<Check>,
}

/// A program that calls the student's macros, and what must come of it.
#[derive(Clone, Debug, Default)]
pub struct Check {
    pub name: String,
    pub program: Program,
    pub expands_to: Option<String>,
    pub prints: Option<String>,
    /// Conditions on the machine when it has stopped.
    pub ends_with: Vec<String>,
    pub bytes: Option<String>,
    pub most_bytes: Option<u64>,
    pub most_instructions: Option<u64>,
    /// The macro must object to this call with an error.
    pub refuses: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Counted from 1.
    pub line: usize,
    pub message: String,
}

type Lines<'a> = std::iter::Peekable<std::vec::IntoIter<(usize, &'a str)>>;

impl Lesson {
    pub fn read(text: &str) -> Result<Self, Mistake> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let mut lines: Lines = (1..).zip(text.lines()).collect::<Vec<_>>().into_iter().peekable();
        let (mut lesson, settings) = read_header(&mut lines)?;
        while let Some((number, line)) = lines.next() {
            if line.trim().eq_ignore_ascii_case("## Challenge") && lesson.challenge.is_none() {
                let starter = Program { settings, ..Program::default() };
                lesson.challenge = Some(Challenge { starter, ..Challenge::default() });
            } else if let Some(kind) = line.strip_prefix("```") {
                let body = read_fenced(&mut lines, number)?;
                lesson.add_fenced(kind.trim(), &body, settings, number)?;
            } else {
                lesson.add_prose(line);
            }
        }
        match &lesson.challenge {
            Some(challenge) if challenge.checks.is_empty() => Err(mistake(
                text.lines().count(),
                "The challenge has no check. Add a ```check block.",
            )),
            _ => Ok(lesson),
        }
    }

    fn add_prose(&mut self, line: &str) {
        match (&mut self.challenge, self.blocks.last_mut()) {
            (Some(Challenge { task: prose, .. }), _) | (None, Some(Block::Prose(prose))) => {
                prose.extend([line, "\n"])
            }
            _ if line.trim().is_empty() => {}
            _ => self.blocks.push(Block::Prose(format!("{line}\n"))),
        }
    }

    fn add_fenced(
        &mut self,
        kind: &str,
        body: &[(usize, &str)],
        settings: Settings,
        number: usize,
    ) -> Result<(), Mistake> {
        match (kind, &mut self.challenge) {
            ("program", None) => {
                self.blocks.push(Block::Program(read_program(body, settings, |_, _| Ok(false))?))
            }
            ("starter", Some(challenge)) => {
                challenge.starter = read_program(body, settings, |_, _| Ok(false))?
            }
            ("hint", Some(challenge)) => challenge.hints.push(joined(body)),
            ("solution", Some(challenge)) => challenge.solution = Some(joined(body)),
            ("wrong", Some(challenge)) => challenge.wrong.push(joined(body)),
            ("check", Some(challenge)) => {
                challenge.checks.push(read_check(body, settings, number)?)
            }
            ("program", Some(_)) => {
                return Err(mistake(number, "A challenge's program is its ```starter block."));
            }
            ("starter" | "hint" | "solution" | "wrong" | "check", None) => {
                return Err(mistake(
                    number,
                    format!("A {kind} block belongs below the heading ## Challenge."),
                ));
            }
            _ => self.add_prose(&format!("```\n{}```", joined(body))),
        }
        Ok(())
    }
}

fn read_header(lines: &mut Lines) -> Result<(Lesson, Settings), Mistake> {
    let (mut lesson, mut settings) = (Lesson::default(), Settings::default());
    if lines.find(|(_, line)| !line.trim().is_empty()).is_none_or(|(_, line)| line.trim() != "---")
    {
        return Err(mistake(
            1,
            "A lesson starts with a header between two lines of ---, with its title in it.",
        ));
    }
    let header: Vec<_> = lines.take_while(|(_, line)| line.trim() != "---").collect();
    read_fields(&header, |key, value| {
        match key {
            "format" if value.parse().is_ok_and(|format: u32| (1..=FORMAT).contains(&format)) => {}
            "format" => {
                return Err(format!(
                    "This MacroLab reads format {FORMAT}. Open the file in a newer one."
                ));
            }
            "title" => lesson.title = value.to_owned(),
            "summary" => lesson.summary = value.to_owned(),
            _ => return settings.set(key, value),
        }
        Ok(true)
    })?;
    if lesson.title.is_empty() {
        return Err(mistake(
            1,
            "The header has no title. Add a line such as title: Swapping two words.",
        ));
    }
    Ok((lesson, settings))
}

fn read_fenced<'a>(lines: &mut Lines<'a>, opened: usize) -> Result<Vec<(usize, &'a str)>, Mistake> {
    let body = std::iter::from_fn(|| lines.next_if(|(_, line)| !line.starts_with("```"))).collect();
    match lines.next() {
        Some((_, line)) if line.trim_end() == "```" => Ok(body),
        _ => Err(mistake(opened, "This block is never closed. End it with a line of ```.")),
    }
}

/// Fields may stand above the source, closed by a line of `---`. `other` takes those of a check.
fn read_program(
    body: &[(usize, &str)],
    settings: Settings,
    mut other: impl FnMut(&str, &str) -> Result<bool, String>,
) -> Result<Program, Mistake> {
    let rule = body.iter().position(|(_, line)| line.trim_end() == "---");
    let (fields, source) = rule.map_or((&[][..], body), |rule| (&body[..rule], &body[rule + 1..]));
    let mut program = Program { source: joined(source), settings, ..Program::default() };
    read_fields(fields, |key, value| {
        match key {
            "input" => program.input += &unescaped(value),
            "disk" => {
                let wrong = |_| "The disk is a device of two hexadecimal digits, such as D0.";
                program.disk = Some(u8::from_str_radix(value, 16).map_err(wrong)?);
            }
            _ => return Ok(program.settings.set(key, value)? || other(key, value)?),
        }
        Ok(true)
    })?;
    Ok(program)
}

fn read_check(body: &[(usize, &str)], settings: Settings, number: usize) -> Result<Check, Mistake> {
    let rule = body.iter().position(|(_, line)| line.trim_end() == "--- expands to");
    let mut check =
        Check { expands_to: rule.map(|rule| joined(&body[rule + 1..])), ..Check::default() };
    check.program = read_program(&body[..rule.unwrap_or(body.len())], settings, |key, value| {
        let count = || {
            value.parse().map(Some).map_err(|_| format!("The value of {key} is a whole number."))
        };
        match key {
            "name" => check.name = value.to_owned(),
            "prints" => *check.prints.get_or_insert_default() += &unescaped(value),
            "ends with" => check.ends_with.push(value.to_owned()),
            "bytes" => check.bytes = Some(value.to_owned()),
            "most bytes" => check.most_bytes = count()?,
            "most instructions" => check.most_instructions = count()?,
            "refuses" if value == "yes" => check.refuses = true,
            "refuses" => return Err("Write refuses: yes, or leave the line out.".to_owned()),
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    if check.name.is_empty()
        || !(check.needs_run()
            || check.expands_to.is_some()
            || check.bytes.is_some()
            || check.refuses)
    {
        return Err(mistake(
            number,
            "A check needs a name, and one of prints, ends with, bytes, refuses or --- expands to.",
        ));
    }
    Ok(check)
}

/// `take` says whether it knows the key.
fn read_fields(
    lines: &[(usize, &str)],
    mut take: impl FnMut(&str, &str) -> Result<bool, String>,
) -> Result<(), Mistake> {
    for (number, line) in lines.iter().filter(|(_, line)| !line.trim().is_empty()) {
        let (key, value) = line.split_once(':').ok_or_else(|| {
            mistake(*number, "Write this line as key: value, or end the fields above it with ---.")
        })?;
        if !take(&key.trim().to_ascii_lowercase(), value.trim())
            .map_err(|message| mistake(*number, message))?
        {
            return Err(mistake(
                *number,
                format!(
                    "There is no field called {} here. Check its spelling.",
                    clipped(key.trim())
                ),
            ));
        }
    }
    Ok(())
}

impl Check {
    pub(super) fn needs_run(&self) -> bool {
        self.prints.is_some() || !self.ends_with.is_empty() || self.most_instructions.is_some()
    }
}

fn joined(lines: &[(usize, &str)]) -> String {
    lines.iter().flat_map(|(_, line)| [line, "\n"]).collect()
}

fn unescaped(value: &str) -> String {
    let parts = value
        .split("\\\\")
        .map(|part| part.replace("\\n", "\n").replace("\\0", "\0").replace("\\s", " "));
    parts.collect::<Vec<_>>().join("\\")
}

fn mistake(line: usize, message: impl Into<String>) -> Mistake {
    Mistake { line, message: message.into() }
}
