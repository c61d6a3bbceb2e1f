//! Cutting text into cells, minding quotes.
//!
//! A CSV library would not do: the same cells come typed on one line, with several delimiters at
//! once and quotes in mid-cell (`2 "a, b"`), and each must stay a slice to know its place.

use std::borrow::Cow;

use super::{label, number};
use crate::ascii::{is_digit, to_ascii};

/// What separates cells. A line end always does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Line,
    /// A table's: exactly this character. A quote opens only at the start of a cell.
    Exactly(char),
    /// This mark in any script.
    Mark(char),
    /// Any mark that separates the entries of a list.
    List,
    /// The same, but not the comma in `1,000`.
    ListOfCounts,
    Blank,
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}')
}

pub fn has_lines(text: &str) -> bool {
    text.contains('\n') || text.contains('\r') || (!text.is_ascii() && text.contains(is_line_end))
}

pub fn is_list_mark(c: char) -> bool {
    matches!(to_ascii(c), ',' | ';' | '\t')
}

/// Every cell, trimmed but still in its quotes, and whether it ends a row.
pub fn cells(text: &str, by: Delimiter) -> impl Iterator<Item = (&str, bool)> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let (end, mark) = first_delimiter(text, by);
        rest = mark.map(|mark| &text[end + mark.len_utf8()..]);
        Some((label::trim(&text[..end]), mark.is_none_or(is_line_end)))
    })
}

/// The cells that are not empty, without the bullets that a slide puts before them.
pub fn entries(text: &str, by: Delimiter) -> impl Iterator<Item = &str> {
    cells(text, by)
        .map(|(cell, _)| without_bullet(cell))
        .filter(|entry| !unquoted(entry).is_empty())
}

pub fn splits(line: &str, by: Delimiter) -> bool {
    first_delimiter(line, by).1.is_some()
}

fn first_delimiter(text: &str, by: Delimiter) -> (usize, Option<char>) {
    let mut at = 0;
    loop {
        let Some(c) = text[at..].chars().next() else { return (at, None) };
        let delimits = match by {
            Delimiter::Line => false,
            Delimiter::Exactly(mark) => c == mark,
            Delimiter::Mark(mark) => to_ascii(c) == mark,
            Delimiter::List => is_list_mark(c),
            Delimiter::ListOfCounts => is_list_mark(c) && !number::is_thousands_comma(text, at),
            Delimiter::Blank => c.is_whitespace(),
        };
        if delimits || is_line_end(c) {
            return (at, Some(c));
        }
        let may_open = matches!(c, '"' | '“')
            && (!matches!(by, Delimiter::Exactly(_))
                || text[..at].chars().rev().all(label::is_blank));
        at += may_open.then(|| quoted_length(text, at)).flatten().unwrap_or(c.len_utf8());
    }
}

/// The length of the quotation at `at`, if one opens there and is closed.
pub fn quoted_length(text: &str, at: usize) -> Option<usize> {
    // In mid-word it is a character like any other, as in 5".
    if text[..at].ends_with(|c: char| !label::is_blank(c) && c != '(') {
        return None;
    }
    let mut rest = &text[at..];
    if let Some(inside) = rest.strip_prefix('“') {
        rest = inside[inside.find(['“', '”'])?..].strip_prefix('”')?;
    } else {
        // A doubled quote closes one stretch and opens the next.
        while let Some(inside) = rest.strip_prefix('"') {
            rest = &inside[inside.bytes().position(|byte| byte == b'"')? + 1..];
        }
    }
    Some(text.len() - at - rest.len()).filter(|&length| length > 0)
}

/// What is inside the quotes, if the whole cell is one quotation.
fn inside_quotes(cell: &str) -> Option<&str> {
    let is_whole = || quoted_length(cell, 0) == Some(cell.len());
    match cell.as_bytes() {
        [b'"', inside @ .., b'"'] if inside.iter().all(|&byte| byte != b'"') || is_whole() => {
            cell.get(1..cell.len() - 1)
        }
        [b'\'', .., b'\''] => cell.get(1..cell.len() - 1),
        [..0x80, ..] => None,
        _ if cell.starts_with('“') => {
            cell.strip_prefix('“')?.strip_suffix('”').filter(|_| is_whole())
        }
        _ => cell.strip_prefix('‘')?.strip_suffix('’'),
    }
}

pub fn is_quoted(cell: &str) -> bool {
    inside_quotes(cell).is_some()
}

pub fn unquote(cell: &str) -> Cow<'_, str> {
    match inside_quotes(cell) {
        Some(inside) if inside.contains("\"\"") => inside.replace("\"\"", "\"").into(),
        inside => inside.unwrap_or(cell).into(),
    }
}

/// A trimmed cell without its quotes, for recognizing rather than keeping.
pub fn unquoted(cell: &str) -> &str {
    inside_quotes(cell).map_or(cell, label::trim)
}

fn without_bullet(entry: &str) -> &str {
    if entry.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return entry;
    }
    let bullet = match entry.trim_start_matches(is_digit) {
        rest if rest.len() < entry.len() => rest.strip_prefix(|c| matches!(to_ascii(c), '.' | ')')),
        _ => entry.strip_prefix(['-', '–', '*', '•', '·', '◦', '▪']),
    };
    bullet.filter(|rest| rest.starts_with(label::is_blank)).map_or(entry, label::trim)
}
