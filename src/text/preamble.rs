//! Titles, headings and brackets around a line or column of items.

use super::cells::{self, Delimiter};
use super::error::excerpt;
use super::vocabulary::{is_color, is_color_name, is_label_header};
use super::{Reading, counts, guess, label};

const MOST_LINES: usize = 4;

/// The lines that are not items, and the rest.
pub(super) fn split(text: &str) -> (Vec<String>, &str) {
    let mut skipped = Vec::new();
    let mut body = trim_empty_cells(text);
    while skipped.len() < MOST_LINES {
        let Some((title, rest)) = title(body).or_else(|| heading(body)) else { break };
        skipped.push(excerpt(title));
        body = trim_empty_cells(rest);
    }
    (skipped, without_brackets(body))
}

/// Takes off the ``` lines around text copied from Markdown.
pub(super) fn without_fence(text: &str) -> &str {
    let inside = label::trim(text).strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| inside.split_once('\n').map_or(inside, |(_, body)| body))
}

/// A comma at the very end stays: it makes `hip hop,` one name.
fn trim_empty_cells(text: &str) -> &str {
    label::trim(text.trim_start_matches(|c| label::is_blank(c) || cells::is_list_mark(c)))
}

fn title(text: &str) -> Option<(&str, &str)> {
    let (line, rest) = text.split_at(cells::sample(text).find(cells::is_line_end)?);
    let (body, sample) = (trim_empty_cells(rest), cells::sample(trim_empty_cells(rest)));
    let gap = &rest[..rest.len() - rest.trim_start_matches(|c: char| !c.is_alphanumeric()).len()];
    let stands_apart = gap.matches('\n').count().max(gap.matches('\r').count()) > 1;
    if body.is_empty() {
        return None;
    }
    if line.starts_with("sep=") || (line.starts_with("# ") && line.contains(char::is_alphabetic)) {
        return Some((line, rest));
    }

    let mut entries = cells::entries(line, Delimiter::List).flatten();
    let title = cells::bare(entries.next().filter(|_| entries.next().is_none())?);
    let recurs = cells::entries(sample, Delimiter::List).flatten().any(|e| cells::bare(e) == title);
    let words: Vec<_> = label::words(title).collect();
    if recurs || is_color(title) || words.iter().all(|word| is_color_name(word)) {
        return None;
    }
    let is_prose = words.iter().any(|word| guess::is_word(word)) && !is_counts(title, sample);
    let rest_is_names = || guess::read(sample).is_ok_and(|rest| rest.reading == Reading::Names);
    let is_title = match (words.len() > 1, stands_apart) {
        _ if is_label_header(title) || title.ends_with(':') => true,
        (true, true) => is_prose,
        (false, false) => false,
        _ => is_prose && !rest_is_names(),
    };
    is_title.then_some((title, rest))
}

/// `Week 3` reads as three Weeks, so it is counts only if the rest is counts of the same shape.
fn is_counts(line: &str, rest: &str) -> bool {
    let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let is_counts = |text| counts::read(text).is_ok();
    starts_with_digit(cells::without_bullet(line))
        || (is_counts(line) && is_counts(rest) && !starts_with_digit(rest))
}

/// `Items: 12 W, 3 B`, as the paper heads its examples.
fn heading(text: &str) -> Option<(&str, &str)> {
    let (heading, rest) = text.split_at(cells::sample(text).find([':', '='])?);
    is_label_header(heading.trim()).then(|| (heading.trim(), &rest[1..]))
}

/// Takes off `(…)`, `[…]` or `{…}` around the whole text.
fn without_brackets(text: &str) -> &str {
    let inside = |(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        (!cells::sample(inside).contains(close)).then_some(inside)
    };
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).map_or(text, label::trim)
}
