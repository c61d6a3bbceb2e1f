//! Rows of cells, each a slice of the text.

use foldhash::HashSet;

use crate::MAX_ITEMS;
use crate::text::cells::{self, Delimiter, unquoted};
use crate::text::error::{Outcome, Refusal};
use crate::text::number::is_number;
use crate::text::{Cause, MAX_TEXT_BYTES, label};

pub type Row<'r, 'a> = &'r [&'a str];

#[derive(Default)]
pub struct Grid<'a> {
    cells: Vec<&'a str>,
    row_ends: Vec<u32>,
    /// The most cells in a row.
    pub width: usize,
}

impl<'a> Grid<'a> {
    /// The first rows that hold anything but a rule such as `---`.
    pub fn cut(text: &'a str, by: Delimiter, most_rows: usize) -> Outcome<'a, Self> {
        let is_rule = |cell: &&str| unquoted(cell).bytes().all(|byte| b"-:+=".contains(&byte));
        let is_markdown = by == Delimiter::Exactly('|')
            && text
                .split(cells::is_line_end)
                .all(|line| !line.contains('|') || label::trim(line).starts_with('|'));
        let (mut grid, mut row, mut is_first) = (Self::default(), Vec::new(), true);
        for (cell, ends_row) in cells::cells(text, by) {
            // Neither the bar that opens a Markdown row nor a run of spaces makes a column.
            let is_edge = by == Delimiter::Blank || (is_first && is_markdown);
            if !(is_edge && cell.is_empty()) {
                row.push(cell);
            }
            is_first = ends_row;
            if ends_row {
                if !row.iter().all(is_rule) {
                    grid.push(&row)?;
                }
                row.clear();
            }
            if grid.len() == most_rows {
                break;
            }
        }
        Ok(grid)
    }

    /// Adds a row, which must have a cell.
    pub fn push(&mut self, row: Row<'_, 'a>) -> Outcome<'a, ()> {
        self.width = self.width.max(row.len());

        // A few wide rows among many short ones would make every look down a column slow.
        if self.width * self.len() > MAX_TEXT_BYTES {
            let cause =
                if self.len() > MAX_ITEMS { Cause::TooManyItems } else { Cause::TooManyColumns };
            return Err(Refusal::new(row[0], cause));
        }
        self.cells.extend_from_slice(row);
        self.row_ends.push(self.cells.len() as u32);
        Ok(())
    }

    pub fn push_front(&mut self, row: Row<'_, 'a>) {
        self.cells.splice(..0, row.iter().copied());
        self.row_ends.insert(0, 0);
        self.row_ends.iter_mut().for_each(|end| *end += row.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.row_ends.len()
    }

    pub fn row(&self, row: usize) -> Row<'_, 'a> {
        &self.cells[crate::text::table::span(&self.row_ends, row)]
    }

    pub fn rows(&self, first: usize) -> impl Iterator<Item = Row<'_, 'a>> + Clone {
        (first..self.len()).map(|row| self.row(row))
    }

    /// A column's filled cells from row `first` down, without their quotes.
    pub fn column(&self, column: usize, first: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows(first).map(move |row| unquoted(cell(row, column))).filter(|cell| !cell.is_empty())
    }

    /// Whether at least half of those cells are numbers.
    pub fn is_numeric(&self, column: usize, first: usize) -> bool {
        let (mut numbers, mut words) = (0, 0);
        let half = (self.len() - first.min(self.len())) / 2;
        for cell in self.column(column, first) {
            *(if is_number(cell) { &mut numbers } else { &mut words }) += 1;
            if numbers.max(words) > half {
                break;
            }
        }
        numbers > 0 && numbers >= words
    }

    pub fn repeats(&self, column: usize, first: usize) -> bool {
        let mut seen = HashSet::default();
        !self.column(column, first).all(|cell| seen.insert(cell))
    }
}

/// A cell past the end of the row is an empty one, placed at the row.
pub fn cell<'a>(row: Row<'_, 'a>, column: usize) -> &'a str {
    row.get(column).copied().unwrap_or_else(|| &row[0][..0])
}

pub fn filled<'a>(row: Row<'_, 'a>) -> impl Iterator<Item = &'a str> + Clone {
    row.iter().map(|cell| unquoted(cell)).filter(|cell| !cell.is_empty())
}
