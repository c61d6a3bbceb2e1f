//! Whether a table has a header, and in which row.

use foldhash::HashSet;

use super::{TOP, is_numeric, leaves_nothing_to_guess, repeats};
use crate::Settings;
use crate::text::guess::list::count_distinct;
use crate::text::guess::vocabulary::{are_headers, is_color, is_header};
use crate::text::literal::cells::unquoted;
use crate::text::literal::grid::{Grid, Row, filled};
use crate::text::literal::label;
use crate::text::literal::number::{self, is_number};

#[derive(Clone, Copy)]
pub struct Header {
    pub row: Option<usize>,
    /// The first row of items. Any other rows above it are titles.
    pub body: usize,
    pub evidence: Evidence,
}

/// Why a row is taken for the header.
#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    /// The user said so, or its words are known to head columns.
    Known,
    /// It has words over two or more columns of numbers.
    Numbers,
    /// It only differs from the rows below, so it could be an item.
    Thin,
}

impl Header {
    pub fn of(grid: &Grid, settings: &Settings) -> Self {
        let at = |row: usize, evidence| Self { row: Some(row), body: row + 1, evidence };
        let none = |body| Self { row: None, body, evidence: Evidence::Known };
        match settings.header {
            _ if grid.len() == 0 => none(0),
            _ if grid.has_keys => at(0, Evidence::Known),
            Some(false) => none(0),
            Some(true) if leaves_nothing_to_guess(settings, grid.syntax) => at(0, Evidence::Known),
            Some(true) => at(known_header(grid, settings).unwrap_or(0), Evidence::Known),
            None => match (known_header(grid, settings), first_row(grid)) {
                (Some(row), _) => at(row, Evidence::Known),
                (None, first) => stands_out(grid, first).map_or(none(first), |why| at(first, why)),
            },
        }
    }
}

/// The first row under any titles. A title has one cell, but so has the broken row of `W,⏎B,3`.
pub fn first_row(grid: &Grid) -> usize {
    let is_value = |cell: &str| is_color(cell) || is_number(cell);
    let starts = |row: Row| filled(row).count() > 1 || filled(row).any(is_value);
    grid.rows().take(TOP).position(starts).filter(|_| grid.width > 1).unwrap_or(0)
}

/// The row whose words are known to head columns, or that holds the chosen column's name.
pub fn known_header(grid: &Grid, settings: &Settings) -> Option<usize> {
    let first = first_row(grid);
    let chosen = settings.column.as_deref();
    // A number is a header's text only if there are not that many columns, as with `2024`.
    let could_head = |name: &str, index| match number::count(name) {
        Ok(place) => place > grid.width && index == first,
        Err(_) => !is_number(name),
    };
    let is_header_row = |&index: &usize| {
        let row = grid.row(index);
        let is_chosen =
            |cell| chosen.is_some_and(|name| could_head(name, index) && label::same(name, cell));
        let known = filled(row).filter(|&cell| is_header(cell)).count();
        // A data frame leaves the cell over its row numbers empty: `,color`.
        let is_over_index = row.len() == 2 && unquoted(row[0]).is_empty();
        let is_wide = filled(row).count() > 1 || chosen.is_some();
        let is_top = is_over_index || (index == first && is_wide && !filled(row).any(is_number));
        // `color,count` needs no rows under it to be a header.
        let is_all_known =
            are_headers(filled(row)) && count_distinct(filled(row)) == filled(row).count();
        // One known word will do at the top, as in `name,city`. Under a title it takes two.
        let is_partly_known = known > usize::from(!is_top) && is_unlike_rows_below(grid, index);
        (is_top && is_all_known)
            || is_partly_known
            || ((is_top || index >= first) && filled(row).any(is_chosen))
    };
    let mut found = (0..grid.len().min(TOP)).filter(is_header_row);
    // A title may hold a known word too, so a row of nothing else goes first.
    found.clone().find(|&index| filled(grid.row(index)).all(is_header)).or_else(|| found.next())
}

/// A header's words do not come again, as those of `Songs, Books⏎Books, Songs` do.
fn is_unlike_rows_below(grid: &Grid, index: usize) -> bool {
    let row = grid.row(index);
    let cells: HashSet<_> = filled(row).collect();
    let mut below = grid.rows_from(index + 1).take(TOP).filter(|&other| other != row).peekable();
    below.peek().is_some_and(|next| next.len() >= row.len().min(2))
        && !below.flat_map(filled).any(|cell| cells.contains(cell))
}

/// Unknown words that never come again are a header over numbers, colors or repeating values.
fn stands_out(grid: &Grid, index: usize) -> Option<Evidence> {
    let row = grid.row(index);
    let body = index + 1;
    let columns = || 0..row.len();
    let recurs = |at| grid.column(at, body).any(|below| below == unquoted(row[at]));
    let has_values = filled(row).any(|cell| is_number(cell) || is_color(cell));
    if body == grid.len() || grid.width == 1 || has_values || columns().any(recurs) {
        return None;
    }
    let is_alike_below = |at| grid.column(at, body).all(is_color) || repeats(grid, at, body);
    match columns().filter(|&at| is_numeric(grid, at, body)).take(2).count() {
        0 => columns().any(is_alike_below).then_some(Evidence::Thin),
        1 => Some(Evidence::Thin),
        _ => Some(Evidence::Numbers),
    }
}
