//! Whether rows are a table or only a list over several lines, and which way the table runs.

use foldhash::HashMap;

use super::header::{first_row, known_header};
use super::{TOP, is_numeric};
use crate::text::error::Outcome;
use crate::text::guess::runs;
use crate::text::guess::vocabulary::{Word, is_color, is_header};
use crate::text::literal::grid::{Grid, Row, cell, filled};
use crate::text::literal::label;
use crate::text::literal::number::is_number;
use crate::{Reading, Settings};

/// Rows that are `typed`, with a space after each comma, need more to be taken for a table.
pub fn is_table(grid: &Grid, settings: &Settings, is_typed: bool) -> bool {
    known_header(grid, settings).is_some()
        || has_labels_beside_numbers(grid, settings)
        || (settings.reading.is_none()
            && grid.len() > 1
            && !is_ragged(grid, is_typed)
            && keeps_to_columns(grid, is_typed))
}

/// Rows that `is_table` turned down, though they are of one length, or perhaps only because a cell
/// holds the delimiter: `Owls, Fast Lane⏎Pier, Suite 2, Op. 9⏎Owls, Night Bus`. A last comma shows
/// a list that runs on.
pub fn is_nearly_table(grid: &Grid) -> bool {
    let runs_on = grid.rows().any(|row| row.last().is_some_and(|cell| cell.is_empty()));
    let is_even = grid.len() > 1 && grid.rows().all(|row| row.len() == grid.width);
    // Two uneven lines say little, so then a value must come again in its column.
    !runs_on && (is_even || keeps_to_columns(grid, grid.len() < 3))
}

/// `W,12⏎B,3` or `mpg,cyl⏎30,4`. If counts were asked for, the labels may be numbers too.
fn has_labels_beside_numbers(grid: &Grid, settings: &Settings) -> bool {
    let is_data = |row: Row| {
        let has_label = !filled(row).all(is_number) || settings.reading == Some(Reading::Counts);
        filled(row).count() > 1 && has_label
    };
    let first = first_row(grid);
    let has_few_titles = 2 * first <= grid.len() + 1;
    has_few_titles
        && grid.rows().take(TOP).any(is_data)
        && (0..grid.width).any(|at| is_numeric(grid, at, first))
}

/// A list is wrapped wherever the line is full: `rock, jazz, pop⏎funk, soul`.
fn is_ragged(grid: &Grid, is_typed: bool) -> bool {
    let first = first_row(grid);
    let rows = grid.rows_from(first);
    let full = rows.clone().filter(|row| filled(row).count() > 1).count();
    // If its lines end in commas, the last one does not. In a table, any row may lack that comma.
    let top = grid.row(first);
    let last = grid.row(grid.len() - 1);
    let is_even = |row: &Row| {
        row.len() == top.len()
            || (last.len() == top.len() && filled(row).count() == filled(top).count())
    };
    rows.filter(|row| !is_even(row)).count() > if is_typed { 0 } else { full / 2 }
}

/// In `Help,rock⏎Angie,rock` each value has its column. In a list it turns up in any.
fn keeps_to_columns(grid: &Grid, is_typed: bool) -> bool {
    let first = first_row(grid);
    let rows = grid.rows_from(first);
    if rows.clone().filter(|row| filled(row).count() > 1).count() < 2 {
        return false;
    }
    // A list is all colors, all letters or all counts: `red,blue⏎green,yellow`.
    let is_counted = |cell: &str| cell.contains([':', '=']) || label::words(cell).any(is_number);
    let is_of_one_kind = || {
        [is_color, runs::is_run, is_counted]
            .iter()
            .any(|kind| rows.clone().flat_map(filled).all(kind))
    };
    if is_of_one_kind() {
        return false;
    }
    // Each value's column, or `None` once it has been in two.
    let mut homes = HashMap::default();
    let mut kept = 0;
    let mut strayed = 0;
    for column in 0..grid.width {
        for value in grid.column(column, first) {
            let update = |home: &mut Option<usize>| match *home == Some(column) {
                true => kept += 1,
                false => strayed += usize::from(home.take().is_some()),
            };
            homes.entry(value).and_modify(update).or_insert(Some(column));
        }
    }
    let has_colors = (0..grid.width).any(|column| grid.column(column, first).all(is_color));
    // A song may share its name with a genre, so a few strays are let pass.
    4 * strayed < homes.len() && kept + usize::from(has_colors || !is_typed) > strayed
}

/// Whether the items run along a row instead of down a column.
pub fn is_sideways(grid: &Grid) -> bool {
    let first = first_row(grid);
    if !(2..=TOP).contains(&(grid.len() - first)) {
        return false;
    }
    let labels = filled(grid.row(first));
    let counts = filled(grid.row(first + 1));
    // The headers run down the first column: `song,Help,Angie⏎genre,rock,jazz`.
    let is_headed = grid.rows_from(first).all(|row| filled(row).next().is_some_and(is_header));
    // Labels stand over one row of counts: `W,B⏎12,3`.
    let is_tally = grid.len() == first + 2
        && !labels.clone().any(is_number)
        && counts.clone().skip(1).all(is_number)
        && counts.filter(|cell| is_number(cell)).count() > 1;
    // `color,count⏎1,12` has an ordinary header.
    let is_label = |cell| !is_header(cell) || Word::Total.is(cell) || Word::Name.is(cell);
    (is_headed || is_tally) && labels.skip(1).all(is_label)
}

/// The grid with its columns as rows. Any titles stay on top.
pub fn turned<'a>(text: &str, grid: &Grid<'a>) -> Outcome<'a, Grid<'a>> {
    let first = first_row(grid);
    let mut turned = Grid::new(text, grid.syntax, grid.delimiter.as_deref());
    grid.rows().take(first).try_for_each(|title| turned.push(title))?;
    // An unknown word before a row of counts, such as `Class A`, heads no column.
    let heading = grid
        .rows_from(first + 1)
        .flat_map(filled)
        .next()
        .filter(|&c| !is_number(c) && !is_header(c));
    for column in 0..grid.width {
        let row: Vec<_> = grid.rows_from(first).map(|row| cell(row, column)).collect();
        if filled(&row).last().is_some_and(|last| Some(last) != heading) {
            turned.push(&row)?;
        }
    }
    Ok(turned)
}
