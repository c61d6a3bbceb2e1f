//! Titles, headings and brackets around typed items.

use super::runs::is_word;
use super::vocabulary::{Word, is_color, is_heading};
use super::{Notes, counts, typed};
use crate::text::ascii::{is_digit, to_ascii};
use crate::text::error::{Outcome, refuse_if};
use crate::text::literal::cells::{self, Delimiter, entries, has_lines, unquoted};
use crate::text::literal::number::is_number;
use crate::text::literal::{self, label};
use crate::{Cause, Reading};

const MOST_TITLES: usize = 4;

/// The items alone. Whole lines are taken off only if `allows_titles`.
pub fn without_titles<'a>(
    text: &'a str,
    allows_titles: bool,
    notes: &mut Notes,
) -> Outcome<'a, &'a str> {
    let mut body = without_brackets(trim_empty_cells(text));
    for _ in 0..MOST_TITLES {
        let line = allows_titles.then(|| title(body)).flatten();
        let Some((title, rest)) = line.or_else(|| heading(body)) else { break };
        // `sizes: 4, 4, 3` is another problem than ours.
        let mut values = entries(without_brackets(label::trim(rest)), Delimiter::List);
        let has_sizes = Word::Size.is_in(title)
            && values.next().is_some_and(|value| label::words(value).all(is_number));
        refuse_if(has_sizes, title, Cause::Sizes)?;
        match is_heading(title) || title.ends_with(':') || line.is_none() {
            true => notes.skip_header(title),
            false => notes.leave_out_top(title, "a title"),
        }
        body = trim_empty_cells(rest);
    }
    Ok(without_brackets(body))
}

/// Drops empty cells at the start only, since a comma at the end is what makes `hip hop,` one name.
fn trim_empty_cells(text: &str) -> &str {
    label::trim(text.trim_start_matches(|c| label::is_blank(c) || cells::is_list_mark(c)))
}

/// The first line, if it is a title, and the text after it.
fn title(text: &str) -> Option<(&str, &str)> {
    let (line, rest) = text.split_at(has_lines(text).then(|| text.find(cells::is_line_end))??);
    let body = trim_empty_cells(rest);
    // A comment, or Excel's `sep=;`.
    if line.starts_with("sep=") || (line.starts_with("# ") && line.contains(char::is_alphabetic)) {
        return Some((line, rest));
    }
    let mut cells = cells::cells(line, Delimiter::List)
        .map(|(cell, _)| unquoted(cell))
        .filter(|c| !c.is_empty());
    let title = cells.next().filter(|_| cells.next().is_none())?;
    let words: Vec<_> = label::words(title).collect();
    let last_word = *words.last()?;
    // `Favorite color` and `Music genre` head a column.
    let ends_in_header = words.len() > 1
        && (Word::Color.is(last_word)
            || (Word::Genre.is(last_word) && label::starts_lower(last_word)));
    // A color, or a line that comes again, is an item: `books⏎movies⏎books`.
    let recurs = |entry| {
        unquoted(entry) == title || (ends_in_header && unquoted(entry).ends_with(last_word))
    };
    let is_item = is_color(title)
        || words.iter().all(|word| Word::ColorName.is(word))
        || entries(body, Delimiter::List).any(recurs);
    // `genre`, `weight` and `My colors:` say what follows.
    let is_header = (is_heading(title) && title.starts_with(char::is_alphabetic))
        || ends_in_header
        || Word::Size.is(title)
        || title.ends_with(':');
    // Other words are a title if an empty line follows them, or items of another kind.
    let gap = &rest[..rest.len() - rest.trim_start_matches(|c: char| !c.is_alphanumeric()).len()];
    let stands_apart = gap.matches('\n').count().max(gap.matches('\r').count()) > 1;
    let is_prose = || words.iter().any(|word| is_word(word)) && !is_counts(line, body);
    let is_title = || match (words.len() > 1, stands_apart) {
        (true, true) => is_prose(),
        (false, false) => false,
        (is_phrase, _) => is_prose() && is_of_another_kind(body, is_phrase),
    };
    (!is_item && (is_header || is_title())).then_some((title, rest))
}

/// `Homework three⏎WWWBBY` has a title, but `Daft Punk⏎Queen` is two names.
fn is_of_another_kind(body: &str, under_phrase: bool) -> bool {
    let is_one_line = !has_lines(body);
    let parsed = typed::likeliest(body, &mut Notes::default()).and_then(|it| literal::read(&it));
    match parsed.map(|parsed| (parsed.reading, parsed.items.labels().len())) {
        Ok((Reading::Names, _)) => {
            under_phrase && is_one_line && entries(body, Delimiter::List).count() > 2
        }
        Ok((Reading::Letters, _)) => !is_one_line || !is_word(body) || !under_phrase,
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

/// Brackets around the whole text, as in `(W, B, W)`, are no part of a label.
fn without_brackets(text: &str) -> &str {
    let inside = |(open, close)| {
        let inside =
            text.strip_prefix(|c| to_ascii(c) == open)?.strip_suffix(|c| to_ascii(c) == close)?;
        (!inside.contains(|c| to_ascii(c) == close)).then_some(inside)
    };
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).map_or(text, label::trim)
}
