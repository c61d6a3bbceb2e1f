//! CSV that a spreadsheet opens rightly, and never runs.

use std::borrow::Cow;

use crate::text::ascii::to_ascii;
use crate::{Items, Table};

const OWN_COLUMNS: [&str; 2] = ["bin", "position"];

/// The items' rows in packed order, after `bin` and `position` columns that count from 1. O(n).
///
/// Each bin lists positions in the input. Items that came from no table get a `color` column.
///
/// ```
/// use colored_bins::{Capacity, pack, parse, to_csv};
///
/// let parsed = parse("song,genre\nHelp,rock\nAngie,rock\nSo What,jazz", None)?;
/// let packing = pack(&parsed.items, Capacity::Unlimited);
/// let order = packing.order(&parsed.items);
/// assert_eq!(
///     to_csv(&parsed.items, parsed.table.as_ref(), packing.split(&order)),
///     "bin,position,song,genre\r\n1,1,Help,rock\r\n1,2,So What,jazz\r\n1,3,Angie,rock\r\n",
/// );
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Panics
/// If a bin holds a position past the last item.
pub fn to_csv<'a>(
    items: &Items,
    table: Option<&Table>,
    bins: impl IntoIterator<Item = &'a [u32]>,
) -> String {
    let mut csv = Csv::default();
    let header = table.map_or(vec!["color"], |t| t.header().iter().map(String::as_str).collect());
    let header: Vec<_> = header.iter().map(|name| unlike_own_columns(name, &header)).collect();
    csv.push_row(OWN_COLUMNS.into_iter().chain(header.iter().map(String::as_str)));
    for (bin, bin_number) in bins.into_iter().zip(1usize..) {
        let bin_number = bin_number.to_string();
        for (&item, position) in bin.iter().zip(1usize..) {
            let item = item as usize;
            let position = position.to_string();
            let place = [bin_number.as_str(), &position].into_iter();
            match table {
                Some(table) => csv.push_row(place.chain(table.row(item))),
                None => csv.push_row(place.chain([items.label(items.sequence()[item])])),
            }
        }
    }
    csv.finish()
}

/// A table's own `position` becomes `input position`, so that a program can tell it from ours.
fn unlike_own_columns(name: &str, header: &[&str]) -> String {
    let is_among =
        |names: &[&str], name: &str| names.iter().any(|it| it.eq_ignore_ascii_case(name));
    let mut name = name.to_owned();
    if is_among(&OWN_COLUMNS, &name) {
        while is_among(header, &name) {
            name.insert_str(0, "input ");
        }
    }
    name
}

/// Refuses a result that would not fit in memory, as a short tally with long notes can give.
#[cfg(feature = "wasm")]
pub(crate) fn check_size(items: &Items, table: Option<&Table>) -> Result<(), crate::ParseError> {
    const MOST_BYTES: u64 = 200_000_000;
    let bytes = |item| match table {
        Some(table) => table.rows.bytes_of(item),
        None => items.label(items.sequence()[item]).len(),
    };
    let total: u64 = (0..items.len()).map(|item| bytes(item) as u64).sum();
    if total > MOST_BYTES { Err(crate::Cause::TooMuchCsv.into()) } else { Ok(()) }
}

#[derive(Default)]
pub(crate) struct Csv(String);

impl Csv {
    pub fn push_row<'a>(&mut self, cells: impl IntoIterator<Item = &'a str>) {
        for (column, cell) in cells.into_iter().enumerate() {
            // Where the comma is the decimal mark, spreadsheets split at semicolons too.
            let needs_quotes =
                cell.contains([',', ';', '\t', '"', '\n', '\r']) || cell != cell.trim();
            let separator = if column > 0 { "," } else { "" };
            let cell = without_formulas(cell, column > 0);
            if needs_quotes {
                self.0.extend([separator, "\"", &cell.replace('"', "\"\""), "\""]);
            } else {
                self.0.extend([separator, &cell]);
            }
        }
        self.0.push_str("\r\n");
    }

    /// Without a byte-order mark, Excel takes UTF-8 for a legacy encoding.
    pub fn finish(mut self) -> String {
        if !self.0.is_ascii() {
            self.0.insert(0, '\u{feff}');
        }
        self.0
    }
}

/// The cell with a `'` wherever a spreadsheet could start a formula. One that splits at `;` or
/// at tabs ignores our quotes, so for it a new cell starts after each of those and each line end.
fn without_formulas(cell: &str, may_be_negative: bool) -> Cow<'_, str> {
    let is_formula = |piece: &str| {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        start.starts_with(|c| "=+-@".contains(to_ascii(c)))
    };
    let pieces = || cell.split_inclusive([';', '\t', '\n', '\r']);
    let has_leading_control = cell.starts_with(['\t', '\r']);
    if (may_be_negative && is_negative_number(cell))
        || !(has_leading_control || pieces().any(is_formula))
    {
        return cell.into();
    }
    let guarded = pieces().flat_map(|piece| [if is_formula(piece) { "'" } else { "" }, piece]);
    has_leading_control.then_some("'").into_iter().chain(guarded).collect()
}

fn is_negative_number(cell: &str) -> bool {
    cell.strip_prefix('-').is_some_and(|digits| {
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
        [whole, fraction].iter().all(|d| !d.is_empty() && d.bytes().all(|b| b.is_ascii_digit()))
    })
}
