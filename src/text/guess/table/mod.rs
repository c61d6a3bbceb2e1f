//! A table's items: one for each row, or as many as each row counts.

mod columns;
mod shape;

pub use grid::Grid;
pub use shape::{find, is_table, known_header};

use std::borrow::Cow;

use crate::text::literal::grid;

use super::cells::{self, unquoted};
use super::collector::Collector;
use super::error::{Outcome, Refusal};
use super::vocabulary::is_total;
use super::{Cause, Choice, Parsed, Reading, json, not_items, number};
use crate::Table;
use crate::text::table::Rows;
use columns::Columns;
use grid::{Row, cell, filled};

const MOST_COLUMNS: usize = 1_000;

/// How the cells are written.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Delimited,
    Json,
}

impl Syntax {
    /// The text that a cell stands for.
    fn value(self, cell: &str) -> Cow<'_, str> {
        match self {
            _ if !cell.starts_with('"') => cell.into(),
            Self::Delimited => cells::unquote(cell),
            Self::Json => json::string(cell),
        }
    }
}

pub fn read<'a>(
    grid: &Grid<'a>,
    known_header: Option<usize>,
    syntax: Syntax,
    choice: Choice,
) -> Outcome<'a, Parsed> {
    if grid.width > MOST_COLUMNS {
        return Err(Refusal::new(grid.row(0)[0], Cause::TooManyColumns));
    }
    let columns = Columns::of(grid, known_header, syntax);
    let chosen = choice.column.map(|name| columns.chosen(name)).transpose()?;
    let has_unit_sizes = columns.has_unit_sizes(chosen)?;
    let color = chosen.map_or_else(|| columns.color(), Ok)?;
    let count = columns.count(color, choice)?;
    let has_counts = count.is_some() || has_unit_sizes;
    // Callers know a data frame, whose unheaded rows are numbered from 0, by this reading too.
    let is_frame =
        columns.headers[0].is_empty() && grid.column(0, columns.body).next() == Some("0");
    let reading = match choice.reading {
        Some(Reading::Counts) if !has_counts => {
            return Err(Refusal::wrong_reading(Reading::Counts));
        }
        None if has_counts || is_frame => Reading::Counts,
        reading => reading.unwrap_or(Reading::Names),
    };

    let header = columns.header_row.map(|row| grid.row(row));
    let mut reader = Reader { syntax, header, color, count, to: Collector::default() };
    if syntax == Syntax::Delimited {
        grid.rows(0).take(columns.body).for_each(|row| reader.skip(row));
    }
    let kept: Vec<_> = columns.used.iter().copied().filter(|&at| Some(at) != count).collect();
    let mut rows = Rows::default();
    for index in columns.body..grid.len() {
        let row = grid.row(index);
        reader.add(row, index + 1 == grid.len())?;
        kept.iter().for_each(|&column| rows.push_cell(&syntax.value(cell(row, column))));
        rows.end_row(reader.to.sequence.len());
    }

    let index_of = |column| kept.iter().position(|&other| other == column);
    let title = |&column: &usize| match columns.headers[column].as_str() {
        "" if column == color => "color".into(),
        "" => format!("column {}", column + 1),
        header => header.into(),
    };
    let table = Table {
        columns: kept.iter().map(|&column| columns.choice(column)).collect(),
        color: index_of(color).unwrap_or(0),
        count: count.map(|column| columns.choice(column)),
        header: kept.iter().map(title).collect(),
        name: columns.name(color).and_then(index_of),
        rows,
    };
    Ok(Parsed { table: Some(table), ..reader.to.finish(reading) })
}

struct Reader<'g, 'a> {
    syntax: Syntax,
    header: Option<Row<'g, 'a>>,
    color: usize,
    count: Option<usize>,
    to: Collector,
}

impl<'a> Reader<'_, 'a> {
    fn skip(&mut self, row: Row) {
        self.to.skip(&filled(row).collect::<Vec<_>>().join(", "));
    }

    fn add(&mut self, row: Row<'_, 'a>, is_last: bool) -> Outcome<'a, ()> {
        let typed = cell(row, self.color);
        let label = match self.syntax {
            Syntax::Json => json::label(typed)?,
            Syntax::Delimited => self.check(row).map(|()| cells::unquote(typed))?,
        };
        let count = self.count.map(|column| cell(row, column));
        // The word `Total` may stand in another column than the colors do.
        let first = (is_last || label.is_empty()).then(|| filled(row).next()).flatten();
        let total =
            first.filter(|&first| is_total(first) && filled(row).skip(1).all(number::is_number));
        let is_idle =
            count.map_or(total.is_some(), |count| label.is_empty() && unquoted(count).is_empty());
        if is_idle || self.header == Some(row) {
            self.skip(row);
            return Ok(());
        }
        match (total.unwrap_or(&label), count) {
            ("", _) => Err(Refusal::quoting(
                count.map(unquoted).or(first).unwrap_or(typed),
                Cause::NoColor,
            )),
            (label, None) => self.to.add(label, 1, typed),
            (_, Some(count)) if unquoted(count).is_empty() => {
                Err(Refusal::quoting(unquoted(typed), Cause::NoCount))
            }
            (label, Some(count)) => {
                let amount = match self.syntax {
                    Syntax::Json => json::count(count)?,
                    Syntax::Delimited => number::count(unquoted(count))?,
                };
                self.to.add_counted(label, amount, unquoted(count))
            }
        }
    }

    /// Refuses a row that a stray quote or delimiter has put out of step, or that is code.
    fn check(&self, row: Row<'_, 'a>) -> Outcome<'a, ()> {
        let is_open = |cell: &&&str| {
            let is_closed = |end| end == cell.len() || !cell.contains(cells::is_line_end);
            cell.starts_with('"') && !cells::quoted_length(cell, 0).is_some_and(is_closed)
        };
        if let Some(cell) = row.iter().find(is_open) {
            return Err(Refusal::new(cell, Cause::OpenQuote));
        }
        let Some(header) = self.header else {
            return not_items::check_label(cell(row, self.color));
        };
        let mut extra = filled(row.get(header.len()..).unwrap_or_default());
        match self.count {
            Some(_) if extra.any(number::is_number) => Err(Refusal::new(row[0], Cause::TwoCounts)),
            Some(_) => Ok(()),
            None => {
                extra.next().map_or(Ok(()), |cell| Err(Refusal::quoting(cell, Cause::ExtraCell)))
            }
        }
    }
}
