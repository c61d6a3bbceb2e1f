//! Rows of cells, each a slice of the text.

use std::ops::Range;

use foldhash::HashMap;

use super::cells::{self, Delimiter, unquoted};
use super::{Syntax, json, label};
use crate::Cause;
use crate::text::error::{Outcome, Refusal};

/// The delimiter that keeps each line whole.
pub const ONE_COLUMN: &str = "\n";

/// Short rows count as filled up to the widest. Without a limit, that could take quadratic time.
const MOST_MISSING_CELLS: usize = 4_000_000;

pub type Row<'r, 'a> = &'r [&'a str];

#[derive(Default)]
pub struct Grid<'a> {
    cells: Vec<&'a str>,
    /// Where each row is in `cells`. No row is empty.
    pub spans: Vec<Range<usize>>,
    /// The most cells in a row.
    pub width: usize,
    pub syntax: Syntax,
    /// `None` for JSON.
    pub delimiter: Option<String>,
    /// Whether the first row is the keys of JSON records, and so surely a header.
    pub has_keys: bool,
    most_cells: usize,
}

impl<'a> Grid<'a> {
    /// An empty grid for the rows of `text`.
    pub fn new(text: &str, syntax: Syntax, delimiter: Option<&str>) -> Self {
        let most_cells = text.len() + MOST_MISSING_CELLS;
        Self { syntax, delimiter: delimiter.map(String::from), most_cells, ..Self::default() }
    }

    /// The first rows that are not empty.
    pub fn split(
        text: &'a str,
        delimiter: &str,
        syntax: Syntax,
        most_rows: usize,
    ) -> Outcome<'a, Self> {
        let by = match syntax {
            Syntax::Csv => Delimiter::Csv(delimiter),
            _ if delimiter == " " => Delimiter::Blank,
            _ => Delimiter::Exactly(delimiter),
        };
        let is_empty = |cell: &&str| syntax.label(cell).is_ok_and(|l| label::trim(&l).is_empty());
        let mut grid = Self::new(text, syntax, Some(delimiter));
        let mut row = Vec::new();
        for (cell, ends_row) in cells::cells(text, by) {
            if !(delimiter == " " && cell.is_empty()) {
                row.push(cell);
            }
            if ends_row && !row.iter().all(is_empty) {
                grid.push(&row)?;
            }
            if grid.len() == most_rows {
                break;
            } else if ends_row {
                row.clear();
            }
        }
        Ok(grid)
    }

    /// A row for each JSON object, under a row of every key that any of them has.
    pub fn of_records(text: &str, records: &[&'a str]) -> Outcome<'a, Self> {
        let mut keys = Vec::new();
        let mut columns = HashMap::default();
        let mut grid = Self { has_keys: true, ..Self::new(text, Syntax::Json, None) };
        for record in records {
            if !record.starts_with('{') {
                return Err(Refusal::new(record, Cause::NotARecord));
            }
            let mut row = vec![&record[..0]; keys.len().max(1)];
            for (key, value) in json::members(record)? {
                let column = *columns.entry(key).or_insert(keys.len());
                if column == keys.len() {
                    keys.push(key);
                    row.resize(keys.len(), &record[..0]);
                }
                row[column] = json::without_null(value);
            }
            grid.push(&row)?;
        }
        keys.resize(keys.len().max(1), &records[0][..0]);
        grid.push(&keys)?;
        grid.spans.rotate_right(1);
        Ok(grid)
    }

    /// Adds a row, which must have a cell.
    pub fn push(&mut self, row: Row<'_, 'a>) -> Outcome<'a, ()> {
        self.width = self.width.max(row.len());
        if self.width.saturating_mul(self.len()) > self.most_cells {
            return Err(self.locate(Refusal::new(row[0], Cause::TooManyMissingCells)));
        }
        self.spans.push(self.cells.len()..self.cells.len() + row.len());
        self.cells.extend_from_slice(row);
        Ok(())
    }

    pub fn retain(&mut self, mut keeps: impl FnMut(Row<'_, 'a>) -> bool) {
        self.spans.retain(|span| keeps(&self.cells[span.clone()]));
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn row(&self, row: usize) -> Row<'_, 'a> {
        &self.cells[self.spans[row].clone()]
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_, 'a>> + Clone {
        self.rows_from(0)
    }

    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = Row<'_, 'a>> + Clone {
        (first..self.len()).map(|row| self.row(row))
    }

    /// A column's filled cells from row `first` down, without their quotes.
    pub fn column(&self, column: usize, first: usize) -> impl Iterator<Item = &'a str> + Clone {
        let cells = self.rows_from(first).map(move |row| unquoted(cell(row, column)));
        cells.filter(|cell| !cell.is_empty())
    }

    /// Makes a refusal name its row, as a spreadsheet would. JSON keeps its line and column.
    pub fn locate(&self, refusal: Refusal<'a>) -> Refusal<'a> {
        Refusal { in_table: self.syntax != Syntax::Json, ..refusal }
    }
}

/// A cell past the end of the row is an empty one, placed at the row.
pub fn cell<'a>(row: Row<'_, 'a>, column: usize) -> &'a str {
    row.get(column).copied().unwrap_or_else(|| &row[0][..0])
}

/// The cells that are not empty, without their quotes.
pub fn filled<'a>(row: Row<'_, 'a>) -> impl Iterator<Item = &'a str> + Clone {
    row.iter().map(|cell| unquoted(cell)).filter(|cell| !cell.is_empty())
}
