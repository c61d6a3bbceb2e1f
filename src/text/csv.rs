//! CSV that a spreadsheet opens rightly, and never runs.

use crate::ascii::to_ascii;
use crate::{Items, Table};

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
    csv.push_row(["bin", "position"].into_iter().chain(header));
    for (bin, bin_number) in bins.into_iter().zip(1usize..) {
        let bin_number = bin_number.to_string();
        for (&item, position) in bin.iter().zip(1usize..) {
            let (item, position) = (item as usize, position.to_string());
            let place = [bin_number.as_str(), &position].into_iter();
            match table {
                Some(table) => csv.push_row(place.chain(table.row(item))),
                None => csv.push_row(place.chain([items.label(items.sequence()[item])])),
            }
        }
    }
    csv.finish()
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
            let guard = if is_formula(cell) { "'" } else { "" };
            if needs_quotes {
                self.0.extend([separator, "\"", guard, &cell.replace('"', "\"\""), "\""]);
            } else {
                self.0.extend([separator, guard, cell]);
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

fn is_formula(cell: &str) -> bool {
    let is_negative_number = cell.strip_prefix('-').is_some_and(|digits| {
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
        [whole, fraction].iter().all(|d| !d.is_empty() && d.bytes().all(|b| b.is_ascii_digit()))
    });
    let starts_formula = cell.trim_start().starts_with(|c| "=+-@".contains(to_ascii(c)));
    cell.starts_with(['\t', '\r']) || (starts_formula && !is_negative_number)
}
