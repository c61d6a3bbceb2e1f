//! Cutting text into cells, minding quotes.
//!
//! A CSV library would not do: the same cells come typed on one line, with several delimiters at
//! once and quotes in mid-cell (`2 "a, b"`), and each must stay a slice to know its place.

use std::borrow::Cow;

use super::error::{Fault, Outcome};
use super::{Cause, label, number};

/// What separates cells. A line end always does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Delimiter {
    One(char),
    /// Any mark that separates the entries of a list.
    List,
    /// The same, but not the comma in `1,000`.
    ListOfCounts,
    Blank,
}

/// A trimmed cell, still in its quotes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    pub text: &'a str,
    pub ends_row: bool,
}

pub(super) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}')
}

pub(super) fn is_list_mark(c: char) -> bool {
    matches!(c, ',' | ';' | '\t' | '，' | '；' | '、')
}

/// Every cell, empty ones too.
pub(super) fn cells(text: &str, by: Delimiter) -> impl Iterator<Item = Outcome<'_, Cell<'_>>> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        Some(first_cell(text, by).map(|(cell, after)| {
            rest = after;
            cell
        }))
    })
}

/// The cells that are not empty.
pub(super) fn entries(text: &str, by: Delimiter) -> impl Iterator<Item = Outcome<'_, &str>> {
    cells(text, by)
        .map(|cell| Ok(cell?.text))
        .filter(|entry| !matches!(entry, Ok(text) if label::trim(&unquote(text)).is_empty()))
}

fn first_cell(text: &str, by: Delimiter) -> Outcome<'_, (Cell<'_>, Option<&str>)> {
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let delimits = match by {
            Delimiter::One(delimiter) => c == delimiter,
            Delimiter::List => is_list_mark(c),
            Delimiter::ListOfCounts => is_list_mark(c) && !number::is_thousands_comma(text, at),
            Delimiter::Blank => c.is_whitespace(),
        };
        if delimits || is_line_end(c) {
            let cell = Cell { text: label::trim(&text[..at]), ends_row: is_line_end(c) };
            return Ok((cell, Some(&text[at + c.len_utf8()..])));
        }
        let quotation = if matches!(c, '"' | '“') { quoted_length(text, at)? } else { None };
        at += quotation.unwrap_or(c.len_utf8());
    }
    Ok((Cell { text: label::trim(text), ends_row: true }, None))
}

/// The length of the quotation that opens at `at`, if one does.
pub(super) fn quoted_length(text: &str, at: usize) -> Outcome<'_, Option<usize>> {
    let rest = &text[at..];
    let (open, close) = match rest.chars().next() {
        Some('"') => ('"', '"'),
        Some('“') => ('“', '”'),
        _ => return Ok(None),
    };
    // In mid-word it is a character like any other, as in 5".
    if text[..at].ends_with(|c: char| !label::is_blank(c) && c != '(') {
        return Ok(None);
    }
    let mut end = open.len_utf8();
    loop {
        let to_close = rest[end..].find(close).ok_or(Fault::new(rest, Cause::OpenQuote))?;
        end += to_close + close.len_utf8();
        if close != '"' || !rest[end..].starts_with('"') {
            return Ok(Some(end));
        }
        end += 1;
    }
}

/// What is inside the quotes, if the whole cell is one quotation.
pub(super) fn inside_quotes(cell: &str) -> Option<&str> {
    if cell.as_bytes().first().is_none_or(u8::is_ascii_alphanumeric) {
        return None;
    }
    let inside = |open, close| cell.strip_prefix(open)?.strip_suffix(close);
    match quoted_length(cell, 0) {
        Ok(Some(length)) if length == cell.len() => inside('"', '"').or(inside('“', '”')),
        _ => inside('\'', '\'').or(inside('‘', '’')),
    }
}

pub(super) fn unquote(cell: &str) -> Cow<'_, str> {
    match inside_quotes(cell) {
        Some(inside) if inside.contains("\"\"") => inside.replace("\"\"", "\"").into(),
        inside => inside.unwrap_or(cell).into(),
    }
}

/// A cell without its quotes and padding, for recognizing rather than keeping.
pub(super) fn bare(cell: &str) -> &str {
    label::trim(inside_quotes(cell).unwrap_or(cell))
}

/// The entry without the bullet or the `2.` that a slide puts before it.
pub(super) fn without_bullet(entry: &str) -> &str {
    let Some((first, rest)) = entry.split_once(' ') else { return entry };
    let number = first.strip_suffix(['.', ')']).filter(|digits| number::is_digits(digits));
    if number.is_some() || matches!(first, "-" | "–" | "*" | "•" | "·" | "◦" | "▪") {
        label::trim(rest)
    } else {
        entry
    }
}

/// The start of a text, which is enough to tell its kind.
pub(super) fn sample(text: &str) -> &str {
    const LENGTH: usize = 2048;
    let Some(end) = (LENGTH..text.len()).find(|&end| text.is_char_boundary(end)) else {
        return text;
    };
    &text[..text[..end].rfind(is_line_end).filter(|&line| line > LENGTH / 2).unwrap_or(end)]
}
