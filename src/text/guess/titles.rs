//! Titles, headings and brackets around a line or column of items.

use super::cells::{self, Delimiter, entries, has_lines, unquoted};
use super::error::{Outcome, Refusal, excerpt};
use super::number::is_number;
use super::vocabulary::{Word, is_color, is_heading};
use super::{Cause, Reading, counts, label, letters, typed};
use crate::ascii::{is_digit, to_ascii};

const MOST_LINES: usize = 4;

/// The lines that are not items, and the rest.
pub fn split(text: &str) -> Outcome<'_, (Vec<String>, &str)> {
    let mut skipped = Vec::new();
    let mut body = trim_empty_cells(text);
    while skipped.len() < MOST_LINES {
        let Some((title, rest)) = title(body).or_else(|| heading(body)) else { break };
        let mut values = entries(without_brackets(label::trim(rest)), Delimiter::List);
        if Word::Size.is_in(title)
            && values.next().is_some_and(|value| label::words(value).all(is_number))
        {
            return Err(Refusal::quoting(title, Cause::Sizes));
        }
        skipped.push(excerpt(title));
        body = trim_empty_cells(rest);
    }
    Ok((skipped, without_brackets(body)))
}

/// Takes off the ``` lines around text copied from Markdown.
pub fn without_fence(text: &str) -> &str {
    let inside = label::trim(text).strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| inside.split_once('\n').map_or(inside, |(_, body)| body))
}

/// A comma at the very end stays: it makes `hip hop,` one name.
fn trim_empty_cells(text: &str) -> &str {
    label::trim(text.trim_start_matches(|c| label::is_blank(c) || cells::is_list_mark(c)))
}

fn title(text: &str) -> Option<(&str, &str)> {
    let (line, rest) =
        has_lines(text).then(|| text.find(cells::is_line_end))?.map(|end| text.split_at(end))?;
    let body = Some(trim_empty_cells(rest)).filter(|body| !body.is_empty())?;
    if line.starts_with("sep=") || (line.starts_with("# ") && line.contains(char::is_alphabetic)) {
        return Some((line, rest));
    }
    let mut cells = cells::cells(line, Delimiter::List)
        .map(|(cell, _)| unquoted(cell))
        .filter(|c| !c.is_empty());
    let title = cells.next().filter(|_| cells.next().is_none())?;
    let words: Vec<_> = label::words(title).collect();
    let last_word = *words.last()?;
    // `Favorite color` is a header, but `Red Team` is not if `Blue Team` follows.
    let ends_in_header = words.len() > 1
        && (Word::Color.is(last_word)
            || (Word::Genre.is(last_word) && label::starts_lower(last_word)));
    let recurs = |entry| {
        unquoted(entry) == title || (ends_in_header && unquoted(entry).ends_with(last_word))
    };
    if is_color(title)
        || words.iter().all(|word| Word::ColorName.is(word))
        || entries(body, Delimiter::List).any(recurs)
    {
        return None;
    }
    if (is_heading(title) && title.starts_with(char::is_alphabetic))
        || ends_in_header
        || Word::Size.is(title)
        || title.ends_with(':')
    {
        return Some((title, rest));
    }
    let gap = &rest[..rest.len() - rest.trim_start_matches(|c: char| !c.is_alphanumeric()).len()];
    let stands_apart = gap.matches('\n').count().max(gap.matches('\r').count()) > 1;
    let is_prose = words.iter().any(|word| letters::is_word(word)) && !is_counts(line, body);
    let is_title = match (words.len() > 1, stands_apart) {
        (true, true) => is_prose,
        (false, false) => false,
        (is_phrase, _) => is_prose && is_of_another_kind(body, is_phrase),
    };
    is_title.then_some((title, rest))
}

/// Whether the body is plainly no more names of the kind that the line above it could be.
fn is_of_another_kind(body: &str, under_phrase: bool) -> bool {
    let is_one_line = !has_lines(body);
    match typed::read(body).map(|parsed| (parsed.reading, parsed.items.labels().len())) {
        Ok((Reading::Names, _)) => {
            under_phrase && is_one_line && entries(body, Delimiter::List).count() > 2
        }
        Ok((Reading::Letters, _)) => !is_one_line || !letters::is_word(body) || !under_phrase,
        Ok((Reading::Counts, colors)) => colors > 1 || body.starts_with(is_digit),
        Err(_) => !under_phrase || body.starts_with(is_digit),
    }
}

/// `Week 3` reads as three Weeks, so it is counts only if the rest is counts of the same shape.
fn is_counts(line: &str, rest: &str) -> bool {
    let has_label_first = |text| {
        counts::pairs(text).is_ok_and(|pairs| pairs.iter().take(1).any(|pair| !pair.count_first))
    };
    entries(line, Delimiter::Line).any(|entry| entry.starts_with(is_digit))
        || (has_label_first(line) && has_label_first(rest))
}

/// `Items: 12 W, 3 B`, as the paper heads its examples. In `Team: 3, Solo: 2` it is a label.
fn heading(text: &str) -> Option<(&str, &str)> {
    let mut start = text.char_indices().take(40);
    let (end, mark) = start.find(|&(_, c)| !c.is_alphabetic() && c != ' ' && c != '_')?;
    let (key, rest) = text.split_at(end + mark.len_utf8());
    let heading = text[..end].trim();
    if !matches!(to_ascii(mark), ':' | '=') || !(is_heading(heading) || Word::Size.is_in(heading)) {
        return None;
    }
    let after = || entries(rest, Delimiter::ListOfCounts);
    let is_label = after().next().is_some_and(is_number)
        && after().nth(1).is_some_and(|next| next.contains(mark));
    (!is_label && !after().any(|entry| entry.starts_with(key))).then_some((heading, rest))
}

/// Takes off `(…)`, `[…]` or `{…}` around the whole text.
fn without_brackets(text: &str) -> &str {
    let inside = |(open, close)| {
        let inside =
            text.strip_prefix(|c| to_ascii(c) == open)?.strip_suffix(|c| to_ascii(c) == close)?;
        (!inside.contains(|c| to_ascii(c) == close)).then_some(inside)
    };
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).map_or(text, label::trim)
}
