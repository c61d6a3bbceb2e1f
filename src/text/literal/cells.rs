//! Cutting text into cells, minding quotes.
//!
//! A CSV library would not do: the same cells come typed on one line, with several delimiters at
//! once and quotes in mid-cell (`2 "a, b"`), and each must stay a slice to know its place.

use std::borrow::Cow;
use std::ops::Range;

use super::{label, number};
use crate::text::ascii::{is_digit, to_ascii};

/// What separates cells. A line end always does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter<'d> {
    Line,
    /// A table's: exactly this text. A quote opens only at the start of a cell.
    Exactly(&'d str),
    /// The same, where only `"` is a quote.
    Csv(&'d str),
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

/// The lines that are not empty, trimmed.
pub fn lines(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(is_line_end).map(label::trim).filter(|line| !line.is_empty())
}

pub fn is_list_mark(c: char) -> bool {
    matches!(to_ascii(c), ',' | ';' | '\t')
}

/// Every cell, trimmed but still in its quotes, and whether it ends a row.
pub fn cells<'a>(text: &'a str, by: Delimiter) -> impl Iterator<Item = (&'a str, bool)> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let mark = first_delimiter(text, by);
        rest = mark.as_ref().map(|mark| &text[mark.end..]);
        let (cell, after) = text.split_at(mark.map_or(text.len(), |mark| mark.start));
        Some((label::trim(cell), after.chars().next().is_none_or(is_line_end)))
    })
}

/// The cells that are not empty, without the bullets that a slide puts before them.
pub fn entries<'a>(text: &'a str, by: Delimiter) -> impl Iterator<Item = &'a str> {
    cells(text, by)
        .map(|(cell, _)| without_bullet(cell))
        .filter(|entry| !unquoted(entry).is_empty())
}

pub fn splits(line: &str, by: Delimiter) -> bool {
    first_delimiter(line, by).is_some()
}

fn first_delimiter(text: &str, by: Delimiter) -> Option<Range<usize>> {
    let mut at = 0;
    loop {
        let c = text[at..].chars().next()?;
        let delimits = match by {
            Delimiter::Exactly(mark) | Delimiter::Csv(mark)
                if mark.starts_with(c) && text[at..].starts_with(mark) =>
            {
                return Some(at..at + mark.len());
            }
            Delimiter::Mark(mark) => to_ascii(c) == mark,
            Delimiter::List => is_list_mark(c),
            Delimiter::ListOfCounts => is_list_mark(c) && !number::is_thousands_comma(text, at),
            Delimiter::Blank => c.is_whitespace(),
            _ => false,
        };
        if delimits || is_line_end(c) {
            return Some(at..at + c.len_utf8());
        }
        let quotation = match (c, by) {
            ('"', Delimiter::Csv(mark)) | ('"' | '“', Delimiter::Exactly(mark)) => {
                quoted_cell_length(text, at, mark)
            }
            ('“', Delimiter::Csv(_)) => None,
            ('"' | '“', _) => quoted_length(text, at),
            _ => None,
        };
        at += quotation.unwrap_or(c.len_utf8());
    }
}

/// A quotation may run over several lines only if it is the whole cell. So a stray quote does not
/// swallow the rows up to the next one.
fn quoted_cell_length(text: &str, at: usize, delimiter: &str) -> Option<usize> {
    let starts_cell = text[..at].chars().rev().all(label::is_blank);
    let length = starts_cell.then(|| quoted_length(text, at))??;
    let (quotation, rest) = text[at..].split_at(length);
    let after = rest.trim_start_matches(' ');
    let ends_cell = rest.starts_with(delimiter)
        || after.starts_with(delimiter)
        || after.chars().next().is_none_or(is_line_end);
    (ends_cell || !quotation.contains(is_line_end)).then_some(length)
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
    let bullet = match entry.trim_start_matches(is_digit) {
        rest if rest.len() < entry.len() => rest.strip_prefix(|c| matches!(to_ascii(c), '.' | ')')),
        _ => entry.strip_prefix(['-', '–', '*', '•', '·', '◦', '▪']),
    };
    bullet.filter(|rest| rest.starts_with(label::is_blank)).map_or(entry, label::trim)
}
