//! The rows of a table, and what each looks like: a title, a header or data.

use super::cells::{self, Delimiter, bare};
use super::error::{Fault, Outcome, offset_in};
use super::vocabulary::{is_color, is_color_header, is_count_header, is_label_header, is_total};
use super::{Cause, Reading, letters, number};
use crate::MAX_COLORS;

pub(super) type Row<'a> = Vec<&'a str>;

/// The rows that hold anything. A Markdown table's `---` does not count.
pub(super) fn rows(text: &str, delimiter: char) -> impl Iterator<Item = Outcome<'_, Row<'_>>> {
    let mut cells = cells::cells(text, Delimiter::One(delimiter));
    let mut next_row = move || {
        let mut row = Vec::new();
        for cell in cells.by_ref() {
            let cell = cell?;
            if row.len() > MAX_COLORS {
                return Err(Fault::new(cell.text, Cause::TooManyColors));
            }
            row.push(cell.text);
            if cell.ends_row {
                break;
            }
        }
        Ok((!row.is_empty()).then_some(row))
    };
    let is_rule = |cell: &str| cell.chars().all(|c| c == '-' || c == ':');
    std::iter::from_fn(move || next_row().transpose())
        .filter(move |row| !row.as_ref().is_ok_and(|row| filled(row).all(is_rule)))
}

/// A cell past the end of the row is an empty one, placed at the row.
pub(super) fn cell<'a>(row: &[&'a str], column: usize) -> &'a str {
    row.get(column).copied().unwrap_or(&row[0][..0])
}

pub(super) fn filled<'a>(row: &[&'a str]) -> impl Iterator<Item = &'a str> {
    row.iter().map(|cell| bare(cell)).filter(|cell| !cell.is_empty())
}

fn is_header(row: &[&str]) -> bool {
    let is_named = |cell| is_count_header(cell) || is_color_header(cell);
    filled(row).count() > 1 && !filled(row).any(number::is_number) && filled(row).any(is_named)
}

/// A label beside a number, though not the two halves of `1,000 W` or `W: 1,000`.
fn is_data(row: &[&str], text: &str, read_as: Option<Reading>) -> bool {
    let splits_number =
        |cell: &&str| number::is_thousands_comma(text, offset_in(text, cell) + cell.len());
    let has_label = !filled(row).all(number::is_number) || read_as == Some(Reading::Counts);
    filled(row).count() > 1
        && has_label
        && filled(row).any(number::is_number)
        && !row.iter().any(splits_number)
}

/// Whether `labels` and `counts` are a table turned on its side.
pub(super) fn is_across(labels: &[&str], counts: &[&str]) -> bool {
    let is_label = |cell: &str| !number::is_number(cell) && !is_count_header(cell);
    let heads_rows = filled(labels).next().is_some_and(is_label_header);
    filled(labels).count() > 1
        && filled(labels).all(|cell| is_label(cell) || is_total(cell))
        && filled(counts).skip(1).all(number::is_number)
        && filled(counts).filter(|cell| number::is_number(cell)).count() > 1
        && (!heads_rows
            || !filled(counts)
                .next()
                .is_some_and(|c| number::is_number(c) || letters::is_one_letter(c)))
}

/// The first row under the header, or else the first that looks like data.
pub(super) fn body_start(rows: &[Row], sample: &str, read_as: Option<Reading>) -> Option<usize> {
    if let Some(header) = rows.iter().take(10).position(|row| is_header(row)) {
        return Some(header + 1);
    }
    let first = rows.iter().position(|row| is_data(row, sample, read_as))?;
    // A color whose count is missing or misspelt is a broken row, not a title.
    let is_broken = |row: &Row| filled(row).next().is_some_and(is_color);
    Some(rows[..first].iter().position(is_broken).unwrap_or(first))
}

pub(super) fn is_numbered(rows: &[Row]) -> bool {
    let repeats = |at: usize| rows[..at].iter().any(|row| cell(row, 1) == cell(&rows[at], 1));
    rows.len() >= 3
        && rows.iter().zip(1..).all(|(row, number)| bare(row[0]).parse() == Ok::<usize, _>(number))
        && (1..rows.len()).any(repeats)
}
