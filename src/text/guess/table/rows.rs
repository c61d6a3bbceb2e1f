//! Rows that are no items, and rows that were split wrongly.

use super::row_text;
use crate::text::error::{Outcome, Refusal, excerpt};
use crate::text::guess::totals::Totals;
use crate::text::guess::vocabulary::is_total;
use crate::text::guess::{Notes, not_items};
use crate::text::literal::cells::{quoted_length, unquoted};
use crate::text::literal::grid::{Row, filled};
use crate::text::literal::number::is_number;
use crate::text::literal::{Entry, Syntax, TableLayout};
use crate::{Cause, Reading, Settings};

/// How to keep a row that is left out for what it says.
pub fn remedy(syntax: Syntax) -> &'static str {
    match syntax {
        Syntax::Json => "set the reading, the header and the column together",
        _ => "set the reading, the delimiter, the header and the column together",
    }
}

/// Takes out totals and repeated headers, and refuses a row that is out of step.
pub fn review<'a>(
    table: &mut TableLayout<'a>,
    header: Option<Row<'_, 'a>>,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, ()> {
    let syntax = table.body.syntax;
    let mut totals = Totals::default();
    let mut kept = Vec::with_capacity(table.body.len());
    let mut first_doubt = None;
    for (index, row) in table.body.rows().enumerate() {
        let entry = table.entry(row);
        let is_last = index + 1 == table.body.len();
        if syntax != Syntax::Json
            && let Err(doubt) = check_split(row, entry, header, settings)
        {
            if settings.reading != Some(Reading::Names) {
                return Err(doubt);
            }
            first_doubt.get_or_insert(row);
        }
        let label = unquoted(entry.label);
        let total = (is_last || label.is_empty()).then(|| total_in(row)).flatten();
        let left_out = match entry.count.map(unquoted) {
            // Files that were joined end to end repeat their header.
            _ if header == Some(row) => Some((row_text(row), "a repeated header")),
            None => total.map(|_| (row_text(row), "a total")),
            Some("") if label.is_empty() => {
                Some((row_text(row), "a row with no color and no count"))
            }
            Some(typed) => {
                let label = total.unwrap_or(label);
                let count = syntax.count(entry)?;
                // `,8` under 5 and 3 could be their total, or eight more items.
                if is_last && label.is_empty() && index > 1 && count == totals.sum {
                    return Err(Refusal::quoting(typed, Cause::NoColor));
                }
                totals.is_total(label, count)?.then(|| (label.into(), "a total"))
            }
        };
        match left_out {
            Some((text, reason)) => notes.leave_out(&text, reason, remedy(syntax)),
            None => kept.push(table.body.spans[index].clone()),
        }
    }
    if let Some(row) = first_doubt {
        let row = excerpt(&row_text(row));
        notes.add(format!(
            "The row “{row}” may be split wrongly. Check its quotes and the delimiter."
        ));
    }
    table.body.spans = kept;
    Ok(())
}

/// The word `Total` may stand in another column than the colors do: `Total,,8`.
fn total_in<'a>(row: Row<'_, 'a>) -> Option<&'a str> {
    filled(row).next().filter(|&first| is_total(first) && filled(row).skip(1).all(is_number))
}

/// A stray quote or delimiter puts cells into the wrong columns: `Hello, Goodbye,rock`.
fn check_split<'a>(
    row: Row<'_, 'a>,
    entry: Entry<'a>,
    header: Option<Row>,
    settings: &Settings,
) -> Outcome<'a, ()> {
    if let Some(cell) = row.iter().find(|c| c.starts_with('"') && quoted_length(c, 0).is_none()) {
        return Err(Refusal::new(cell, Cause::OpenQuote));
    }
    let Some(header) = header else {
        // A column that the user chose holds the colors, however they look.
        return if settings.column.is_some() {
            Ok(())
        } else {
            not_items::check_label(entry.label)
        };
    };
    let mut extra = filled(row.get(header.len()..).unwrap_or_default());
    match entry.count {
        Some(_) if extra.any(is_number) => Err(Refusal::new(row[0], Cause::TwoCounts)),
        Some(_) => Ok(()),
        None => extra.next().map_or(Ok(()), |cell| Err(Refusal::quoting(cell, Cause::ExtraCell))),
    }
}
