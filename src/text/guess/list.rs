//! A list of typed entries, and what separates them.

use std::hash::Hash;

use foldhash::{HashMap, HashSet};

use super::Notes;
use super::vocabulary::{Word, is_color, is_shade};
use crate::text::error::{Outcome, Refusal, offset_in};
use crate::text::literal::cells::{self, Delimiter, entries, has_lines, splits, unquoted};
use crate::text::literal::number::is_number;
use crate::text::literal::unicode::is_one_letter;
use crate::text::literal::{Entry, Layout, Syntax, label};
use crate::{Cause, MAX_ITEMS, Reading};

/// Each different entry is kept once, so that all of a long list can be judged at little cost.
pub struct List<'a> {
    pub text: &'a str,
    pub by: Delimiter<'static>,
    /// In the order they first appear, with how often.
    distinct: Vec<(&'a str, usize)>,
    /// Indexes into `distinct`.
    sequence: Vec<u32>,
}

impl<'a> List<'a> {
    pub fn of(text: &'a str) -> Outcome<'a, Self> {
        if !has_lines(text) {
            return Self::cut(text, delimiter_in_line(text));
        }
        let lines = Self::cut(text, Delimiter::Line)?;
        match lines.delimiter_in_lines() {
            Some(by) => Self::cut(text, by),
            None => Ok(lines),
        }
    }

    fn cut(text: &'a str, by: Delimiter<'static>) -> Outcome<'a, Self> {
        let mut list = Self { text, by, distinct: Vec::new(), sequence: Vec::new() };
        let mut indexes = HashMap::default();
        let mut entries = entries(text, by).peekable();
        while let Some(mut entry) = entries.next() {
            // A space does not part `light blue`.
            if by == Delimiter::Blank
                && is_shade(entry)
                && let Some(color_name) = entries.next_if(|next| Word::ColorName.is(next))
            {
                entry =
                    &text[offset_in(text, entry)..offset_in(text, color_name) + color_name.len()];
            }
            let index = *indexes.entry(entry).or_insert(list.distinct.len());
            if index == list.distinct.len() {
                list.distinct.push((entry, 0));
            }
            list.distinct[index].1 += 1;
            list.sequence.push(index as u32);
            // Each name may have an arrow after it.
            if list.sequence.len() > 2 * MAX_ITEMS {
                return Err(Refusal::new(entry, Cause::TooManyItems));
            }
        }
        Ok(list)
    }

    pub fn entries(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.distinct.iter().map(|&(entry, _)| entry)
    }

    pub fn len(&self) -> usize {
        self.sequence.len()
    }

    pub fn repeats(&self) -> bool {
        self.distinct.len() < self.len()
    }

    /// Adds up a measure of every entry.
    pub fn sum(&self, measure: impl Fn(&str) -> usize) -> usize {
        self.distinct.iter().map(|&(entry, times)| times * measure(entry)).sum()
    }

    /// What splits these lines again, unless they are a lone column of names.
    fn delimiter_in_lines(&self) -> Option<Delimiter<'static>> {
        let has_slashes = self.entries().any(|line| line.contains(" / "));
        let marks = [Delimiter::List, Delimiter::Mark('|'), Delimiter::Mark('/'), Delimiter::Blank];
        marks
            .into_iter()
            .filter(|&by| has_slashes || by != Delimiter::Mark('/'))
            .find(|&by| self.lines_split(by))
    }

    fn lines_split(&self, by: Delimiter) -> bool {
        let parts = |line| entries(line, by).filter(|part| !is_shade(part));
        let (split, whole): (Vec<_>, Vec<_>) =
            self.entries().partition(|line| splits(line, by) && !is_color(line));

        let all: Vec<_> = self.entries().flat_map(parts).collect();
        let pieces: HashSet<_> = split.iter().copied().flat_map(parts).collect();
        // Most lines of a wrapped list have the mark. In a column only a few do: `Paris, Texas`.
        let is_wrapped = split.len() + usize::from(!self.repeats()) > whole.len();
        // A comma at the end of a line carries the list on.
        let runs_on = split.iter().any(|line| line.ends_with(cells::is_list_mark));
        // A packing pasted back ends in bins of one item: `red blue red⏎red⏎red`.
        let is_packing = whole.iter().all(|line| pieces.contains(line));
        // Colors, numbers or single letters are no halves of a name: `red blue⏎green yellow`.
        let is_plain = [is_color, is_number, is_one_letter]
            .iter()
            .any(|kind| all.iter().all(|part| kind(part)));
        // Nor are parts that keep coming again: `rock | jazz⏎jazz | rock`.
        let has_repeats = 3 * pieces.len() <= 2 * all.len();
        // `rock jazz rock` is no name, though `Duran Duran` is.
        let repeats_itself =
            |line: &&'a str| (2..parts(line).count()).contains(&count_distinct(parts(line)));
        // Each title brings new words. Where few do, one line that repeats itself is sign enough.
        let has_few_words = pieces.len() <= split.len() + 1;
        match by {
            Delimiter::List => is_wrapped || runs_on || is_packing,
            Delimiter::Blank if is_plain && is_wrapped && whole.len() < 2 => true,
            Delimiter::Blank => {
                (is_wrapped || is_packing)
                    && has_repeats
                    && split.iter().any(repeats_itself)
                    && (has_few_words || is_borne_out(split.iter(), repeats_itself))
            }
            _ => is_wrapped && (is_plain || has_repeats),
        }
    }

    /// The `and` or the arrow between names that spaces separate.
    pub fn is_connector(&self, entry: &str) -> bool {
        self.by == Delimiter::Blank && matches!(entry, "and" | "und" | "&" | "+" | "-" | "→" | "->")
    }

    /// One item for each entry.
    pub fn as_names(&self, notes: &mut Notes) -> Layout<'a> {
        notes.has_name_per_line = self.by == Delimiter::Line;
        let mut names: Vec<_> =
            self.sequence.iter().map(|&at| self.distinct[at as usize].0).collect();
        if let Some(&(last, 1)) = self.sequence.last().map(|&at| &self.distinct[at as usize]) {
            names.pop();
            names.extend(self.end_of_sentence(last).into_iter().flatten());
        }
        let names = names.into_iter().filter(|name| !self.is_connector(name));
        let entries = names.map(|label| Entry { label, count: None }).collect();
        Layout::List(entries, Syntax::Typed, Reading::Names)
    }

    /// Takes the "and" and the full stop out of `red, blue and green.`, but leaves `rock and roll`.
    fn end_of_sentence(&self, last: &'a str) -> [Option<&'a str>; 2] {
        let is_listed = |name: &str| self.entries().any(|entry| unquoted(entry) == name);
        let in_line = self.by != Delimiter::Line;
        let stopped = last.strip_suffix(['.', '。']).filter(|name| {
            is_listed(name) || is_color(name) || (in_line && name.len() > 2 && !name.contains('.'))
        });
        let last = stopped.unwrap_or(last);
        let conjunction = label::words(last).find(|word| {
            in_line && word.starts_with(char::is_alphabetic) && Word::Conjunction.is(word)
        });
        let Some(conjunction) = conjunction else { return [Some(last), None] };
        let (first, second) = last.split_at(offset_in(last, conjunction));
        match (label::trim(first), label::trim(&second[conjunction.len()..])) {
            ("", name) if conjunction == "and" && !name.is_empty() || is_listed(name) => {
                [Some(name), None]
            }
            (first, second) if is_listed(second) || (is_color(first) && is_color(second)) => {
                [Some(first), Some(second)]
            }
            _ => [Some(last), None],
        }
    }
}

/// Whether a sign is there, and not only in one odd entry among several.
pub fn is_borne_out<T>(entries: impl Iterator<Item = T>, has_sign: impl Fn(T) -> bool) -> bool {
    let signs: Vec<_> = entries.map(has_sign).collect();
    signs.iter().filter(|&&sign| sign).count() > usize::from(signs.len() > 2)
}

pub fn count_distinct<T: Eq + Hash>(values: impl Iterator<Item = T>) -> usize {
    values.collect::<HashSet<_>>().len()
}

/// Spaces separate names only where nothing stronger does. The slash of `AC/DC` is no such thing.
fn delimiter_in_line(line: &str) -> Delimiter<'static> {
    let is_in_names = || {
        let mut seen = HashSet::default();
        line.contains("</")
            || line.contains("//")
            || label::words(line).any(|w| w.len() > 2 && w.contains('/') && !seen.insert(w))
    };
    [Delimiter::List, Delimiter::Mark('|'), Delimiter::Mark('/')]
        .into_iter()
        .find(|&by| splits(line, by) && !(by == Delimiter::Mark('/') && is_in_names()))
        .unwrap_or(Delimiter::Blank)
}
