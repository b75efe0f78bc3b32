//! What an unknown parameter, variable, keyword or sequence symbol may have been meant as.
//!
//! An unknown `&SIZES` beside a parameter `&SIZE` has three readings: the use is misspelt, the
//! declaration is misspelt, or it lacks a joining operator, as in `&SIZE->S`. Each gets a sentence
//! and a fix, the likelier first. Where nothing tells which is right, none gets a fix.

use crate::diagnostic::Fix;
use crate::expand::complaint::NameKind;
use crate::expand::directive::Directive;
use crate::expand::ids::MacroId;
use crate::expand::line::{Field, Site};
use crate::expand::names::{NameId, Names};
use crate::expand::record::{Expansion, Macro};
use crate::expand::source::{Mention, Mentions, Source, words};
use crate::expand::spelling::{best, distance, is_same_series, offer};
use crate::expand::syntax::scan::{bare, is_name};
use crate::text::{Span, clipped};
use rustc_hash::FxHashSet;

/// Of the names of each kind, of the lines in which variables are looked for, and of their bytes.
pub const MOST_NAMES_SEARCHED: usize = 500;

/// What to add to a message, with the likeliest fix first.
pub struct Advice {
    pub hint: String,
    pub fixes: Vec<Fix>,
}

/// What only the run under way knows of the line that has the name.
pub struct Surroundings<'a> {
    pub site: Site,
    pub loop_variables: &'a [NameId],
    /// The shared variables that have been set.
    pub shared: Vec<NameId>,
    /// Of an argument or a variable.
    pub value_of: &'a dyn Fn(NameId) -> Option<Span>,
    /// Whether a call of this macro had too many arguments.
    pub was_given_surplus: &'a dyn Fn(MacroId) -> bool,
}

struct Search<'a> {
    record: &'a Expansion,
    names: &'a Names,
    mentions: Mentions<'a>,
    around: &'a Surroundings<'a>,
    /// The line of the source that has the name.
    line: u32,
}

struct Unknown<'a> {
    kind: NameKind,
    name: &'a str,
    /// The macro in whose terms it is unknown, if any.
    owner: Option<MacroId>,
    /// The mentions that a fix rewrites.
    mentions: Vec<Mention<'a>>,
    /// How often the macro's body and its calls have it.
    uses: usize,
}

/// A name that could stand in its place.
struct Known<'a> {
    name: &'a str,
    is_used: bool,
    /// Its declaration, if nothing else depends on the spelling there.
    sole_mention: Option<Mention<'a>>,
}

struct Reading {
    sentence: String,
    fix: Option<Fix>,
}

/// That `&IDX` was meant as `&ID` joined to `X`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    None,
    /// The added text is no longer than the stem.
    Weak,
    /// The added text is a number, or the line or the macro builds names: `LDA X&ID1`.
    Fair,
    /// The program has the name that joining would make: `XA1`, where `&ID` is `A`.
    Strong,
}

/// `name` has no `&` or dot.
pub fn advice_on_name(
    record: &Expansion,
    source: &Source,
    names: &Names,
    around: &Surroundings,
    kind: NameKind,
    name: &str,
) -> Option<Advice> {
    let (mentions, line) = (source.mentions(record), record.source_line_of(around.site.at));
    let search = Search { record, names, mentions, around, line };
    let readings = search.readings(&search.unknown(kind, name));
    let (first, others) = readings.split_first()?;
    let mut hint = first.sentence.clone();
    for Reading { sentence, .. } in others {
        hint += &format!(" Or {}{}", sentence[..1].to_lowercase(), &sentence[1..]);
    }
    // A fix must not come first only because a likelier reading has none.
    Some(Advice { hint, fixes: readings.into_iter().map_while(|reading| reading.fix).collect() })
}

impl Search<'_> {
    fn unknown<'a>(&'a self, kind: NameKind, name: &'a str) -> Unknown<'a> {
        let running = self.around.site.frame.map(|frame| self.record.frame(frame).called);
        let owner = if let NameKind::Keyword(called) = kind { Some(called) } else { running };
        let sigil = if kind == NameKind::Sequence { '.' } else { '&' };
        let in_body = self.mentions.marked(owner, sigil, name);
        let in_calls =
            owner.filter(|_| sigil == '&').map(|row| self.mentions.as_keyword(row, name));
        let in_calls = in_calls.unwrap_or_default();
        let uses = in_body.len() + in_calls.len();
        // In another macro or another call, the same word may be right.
        let is_one_scope = owner.is_some_and(|row| {
            let rows = &self.record.definitions[self.record.macros[row].lines];
            rows.iter().all(|row| row.level <= 1)
        });
        let (mut mentions, is_one_scope) = match kind {
            NameKind::Keyword(_) => (in_calls, false),
            _ => (in_body, is_one_scope),
        };
        mentions.retain(|each| is_one_scope || each.line == self.line);
        Unknown { kind, name, owner, mentions, uses }
    }

    fn readings(&self, unknown: &Unknown) -> Vec<Reading> {
        let names = self.names_in_scope(unknown);
        let near = best(names.iter().filter_map(|&(name, row)| {
            let distance = distance(unknown.name, name)?;
            let known = self.known(unknown, name, row);
            Some(((known.is_used, distance), known))
        }));
        let mut readings = self.misspellings(unknown, &near);
        let stems = names.iter().filter(|_| unknown.kind == NameKind::Value);
        let joins =
            stems.filter_map(|(stem, _)| Some((self.evidence_of_join(unknown, stem)?, *stem)));
        if let Some((evidence, stem)) = joins.max_by_key(|(evidence, stem)| (*evidence, stem.len()))
        {
            let is_stem = |known: &Known| known.is_used || known.name == stem;
            if evidence == Evidence::Strong
                || evidence == Evidence::Fair && near.iter().all(is_stem)
            {
                readings.insert(0, self.join(unknown, stem));
            } else if evidence > Evidence::None {
                readings.insert(readings.len().min(1), self.join(unknown, stem));
            } else if readings.is_empty() {
                let sentence = "Declare it as a parameter, or give it a value with SET.".to_owned();
                readings = vec![Reading { sentence, fix: None }, self.join(unknown, stem)];
            }
        }
        if unknown.kind == NameKind::Value
            && unknown.owner.is_some_and(self.around.was_given_surplus)
        {
            let name = clipped(unknown.name);
            let sentence =
                format!("Add &{name} to the prototype: a call has an argument to spare.");
            readings.insert(0, Reading { sentence, fix: None });
        }
        // In `&N SET &M+1`, with a parameter `&N`, the slip may be any of three names. No fix is safe.
        if names.iter().any(|(name, row)| row.is_some_and(|row| self.is_set_in(row, name))) {
            readings.iter_mut().for_each(|reading| reading.fix = None);
        }
        readings
    }

    /// Each without its `&` or dot, and with its macro if it belongs to one.
    fn names_in_scope(&self, unknown: &Unknown) -> Vec<(&str, Option<MacroId>)> {
        let record = self.record;
        let defined = |row: MacroId| -> &Macro { &record.macros[row] };
        let parameters = |row: MacroId| {
            let all = defined(row).parameters.iter().take(MOST_NAMES_SEARCHED);
            all.map(move |each| (bare(record.text(each.name)), Some(row)))
        };
        let mut names: Vec<_> = match (unknown.kind, unknown.owner) {
            (NameKind::Sequence, owner) => {
                let all =
                    owner.iter().flat_map(|row| &defined(*row).sequences).take(MOST_NAMES_SEARCHED);
                all.map(|each| (&record.text(each.name)[1..], owner)).collect()
            }
            (NameKind::Keyword(row), _) => {
                let call = self.record.source_text(self.line);
                let keywords = words(call).filter(|at| call[at.end..].starts_with('='));
                let given: FxHashSet<_> = keywords.map(|at| call[at].to_uppercase()).collect();
                let passable = parameters(row).take(defined(row).arity());
                passable.filter(|(name, _)| !given.contains(&name.to_uppercase())).collect()
            }
            (NameKind::Value, owner) => {
                let outer = |row: &MacroId| Some(record.frame(defined(*row).defined_in?).called);
                let macros = std::iter::successors(owner, outer).take(8);
                let variables = self.variables_in_scope(owner).map(|name| (name, None));
                macros.flat_map(parameters).chain(variables).collect()
            }
        };
        let mut seen = FxHashSet::default();
        names.retain(|(name, _)| seen.insert(name.to_uppercase()));
        names
    }

    fn variables_in_scope(&self, owner: Option<MacroId>) -> impl Iterator<Item = &str> {
        let lines = self.record.source_lines_of(owner).take(MOST_NAMES_SEARCHED);
        let lines = lines.map(|line| self.record.source_text(line));
        let marked = lines.filter(|text| text.len() <= MOST_NAMES_SEARCHED).flat_map(|text| {
            words(text).filter(|at| text[..at.start].ends_with('&')).map(|at| &text[at])
        });
        let is_variable = |word: &&str| {
            self.names.find(word).is_some_and(|name| {
                self.names[name].is_variable || self.around.loop_variables.contains(&name)
            })
        };
        let shared = self.around.shared.iter().filter(|_| !self.record.profile().declares_globals);
        let shared = shared.map(|name| self.names[*name].spelling());
        marked.filter(is_variable).take(MOST_NAMES_SEARCHED).chain(shared)
    }

    fn is_set_in(&self, row: MacroId, name: &str) -> bool {
        self.mentions.marked(Some(row), '&', name).iter().any(|mention| {
            let line = &self.record.source_lines[mention.line as usize].line;
            let directive =
                self.record.profile().directive(self.record.field(line, Field::Operation));
            mention.before.trim() == "&" && matches!(directive, Some(Directive::Set(_)))
        })
    }

    fn known<'a>(&'a self, unknown: &Unknown, name: &'a str, row: Option<MacroId>) -> Known<'a> {
        let sigil = if unknown.kind == NameKind::Sequence { '.' } else { '&' };
        let mentions = self.mentions.marked(row, sigil, name);
        let is_passed = || row.is_some_and(|row| !self.mentions.as_keyword(row, name).is_empty());
        let sole_mention = match mentions[..] {
            [only] if sigil == '.' || !is_passed() => Some(only),
            _ => None,
        };
        Known { name, is_used: mentions.len() > 1, sole_mention }
    }

    /// The readings in which the unknown name and a near one are the same.
    fn misspellings(&self, unknown: &Unknown, near: &[Known]) -> Vec<Reading> {
        let sigil = match unknown.kind {
            NameKind::Value => "&",
            NameKind::Keyword(_) => "",
            NameKind::Sequence => ".",
        };
        let shown: Vec<_> = near.iter().map(|known| format!("{sigil}{}", known.name)).collect();
        let sentence = offer(&shown);
        let known = match near {
            [] => return Vec::new(),
            [only] if !only.is_used || !is_same_series(unknown.name, only.name) => only,
            [only] if matches!(unknown.kind, NameKind::Keyword(_)) => only,
            _ => return vec![Reading { sentence, fix: None }],
        };
        let mut readings =
            vec![Reading { sentence, fix: self.write_for(unknown, known.name, &shown[0]) }];
        if let Some(declaration) = known.sole_mention {
            let sigil = if sigil.is_empty() { "&" } else { sigil };
            let [old, new] =
                [known.name, unknown.name].map(|name| clipped(&format!("{sigil}{name}")));
            let line = declaration.line + 1;
            let sentence =
                format!("Is the {old} on line {line}, which nothing uses, a misspelt {new}?");
            let fix = self.mentions.respell(
                &[declaration],
                unknown.name,
                format!("Write {new} on line {line}"),
            );
            let count = |name| self.mentions.anywhere(name).count();
            let is_likelier = unknown.uses > 1 || count(unknown.name) > count(known.name);
            readings.insert(usize::from(!is_likelier), Reading { sentence, fix });
        }
        readings
    }

    /// None unless the unknown name starts with the stem.
    fn evidence_of_join(&self, unknown: &Unknown, stem: &str) -> Option<Evidence> {
        let (start, rest) = unknown.name.split_at_checked(stem.len())?;
        if rest.is_empty() || !start.eq_ignore_ascii_case(stem) {
            return None;
        }
        let here = unknown.mentions.iter().find(|each| each.line == self.line);
        if here.is_some_and(|here| here.after.starts_with(self.record.profile().joiner)) {
            return Some(Evidence::None);
        }
        let before = here.map_or("", |here| &here.before[..here.before.len() - 1]);
        let attached = words(before).last().filter(|at| at.end == before.len());
        let attached = attached.map_or("", |at| &before[at]);
        let joined = self.value_in_scope(stem).map(|value| format!("{attached}{value}{rest}"));
        let builds_name = !attached.is_empty() && joined.as_deref().is_some_and(is_name);
        let is_plain = |mention: Mention| !mention.follows('&');
        let is_digit = |letter: char| letter.is_ascii_digit();
        let is_numbered = rest.chars().all(is_digit) && !stem.ends_with(is_digit);
        let is_doubled = start.to_uppercase().ends_with(&rest.to_uppercase());
        let is_joined_elsewhere = || {
            let others = self.mentions.marked(unknown.owner, '&', stem);
            others.iter().any(|each| each.after.starts_with(self.record.profile().joiner))
        };
        Some(if joined.is_some_and(|word| self.mentions.anywhere(&word).any(is_plain)) {
            Evidence::Strong
        } else if is_numbered || !is_doubled && (builds_name || is_joined_elsewhere()) {
            Evidence::Fair
        } else if rest.len() <= stem.len() {
            Evidence::Weak
        } else {
            Evidence::None
        })
    }

    fn value_in_scope(&self, name: &str) -> Option<&str> {
        let value = (self.around.value_of)(self.names.find(name)?)?;
        Some(self.record.text(value)).filter(|value| !value.is_empty())
    }

    fn join(&self, unknown: &Unknown, stem: &str) -> Reading {
        let (stem, rest) = unknown.name.split_at(stem.len());
        let new = format!("{stem}{}{rest}", self.record.profile().joiner);
        let shown = format!("&{new}");
        let sentence =
            format!("To join &{} and {}, write {}.", clipped(stem), clipped(rest), clipped(&shown));
        Reading { sentence, fix: self.write_for(unknown, &new, &shown) }
    }

    fn write_for(&self, unknown: &Unknown, new: &str, shown: &str) -> Option<Fix> {
        let extent = if unknown.mentions.len() > 1 { " throughout" } else { "" };
        self.mentions.respell(&unknown.mentions, new, format!("Write {}{extent}", clipped(shown)))
    }
}
