//! Guessing a table's settings, one to a file: its delimiter, its header, and its columns' uses.

pub mod color;
mod columns;
mod count;
mod delimiter;
mod doubts;
mod header;
mod name;
mod rows;
mod shape;

pub use columns::Columns;
pub use delimiter::find;
pub use header::{Evidence, Header, known_header};
pub use shape::is_table;

use foldhash::HashSet;

use super::Notes;
use crate::text::error::{Outcome, Refusal};
use crate::text::literal::grid::{Grid, Row, filled};
use crate::text::literal::number::is_number;
use crate::text::literal::{Layout, Syntax, TableLayout};
use crate::{Cause, Settings};

const MOST_COLUMNS: usize = 1_000;
/// A table starts within this many rows.
const TOP: usize = 10;

pub fn layout<'a>(
    mut grid: Grid<'a>,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, Layout<'a>> {
    if grid.width > MOST_COLUMNS {
        return Err(grid.locate(Refusal::new(grid.row(0)[0], Cause::TooManyColumns)));
    }
    let header = Header::of(&grid, settings);
    let header_cells = header.row.map(|row| grid.row(row).to_vec());
    for (index, row) in grid.rows().enumerate().take(header.body) {
        match header.evidence {
            _ if Some(index) != header.row => notes.leave_out_top(&row_text(row), "a title"),
            Evidence::Thin => notes.leave_out_top(&row_text(row), "a header"),
            _ if grid.syntax == Syntax::Json => {}
            _ => notes.skip_header(&row_text(row)),
        }
    }
    let columns = Columns::of(&grid, header);
    let (color, count, reading) = columns.uses(settings).map_err(|refusal| grid.locate(refusal))?;
    doubts::note(&columns, color, count, settings, notes);
    // The color's column is kept even if it is empty.
    let kept = (0..columns.headers.len())
        .filter(|&at| at == color || (Some(at) != count && columns.used.contains(&at)))
        .map(|at| (at, columns.choice(at), columns.title(at, color)))
        .collect();
    let name = name::find(&columns, color);
    let count = count.map(|at| (at, columns.choice(at)));

    grid.spans.drain(..header.body);
    let mut table = TableLayout { body: grid, reading, color, count, name, kept };
    if !leaves_nothing_to_guess(settings, table.body.syntax) {
        let header = header_cells.as_deref();
        rows::review(&mut table, header, settings, notes)
            .map_err(|refusal| table.body.locate(refusal))?;
    }
    Ok(Layout::Table(table))
}

/// Whether every setting is given, so that no row is judged by what it says.
fn leaves_nothing_to_guess(settings: &Settings, syntax: Syntax) -> bool {
    let Settings { reading, delimiter, header, column } = settings;
    let is_split = delimiter.is_some() || syntax == Syntax::Json;
    is_split && reading.is_some() && header.is_some() && column.is_some()
}

/// A row as a note quotes it.
fn row_text(row: Row) -> String {
    filled(row).collect::<Vec<_>>().join(", ")
}

/// Whether at least half of a column's filled cells, from row `first` down, are numbers.
fn is_numeric(grid: &Grid, column: usize, first: usize) -> bool {
    let numbers = grid.column(column, first).filter(|cell| is_number(cell)).count();
    numbers > 0 && 2 * numbers >= grid.column(column, first).count()
}

/// Whether any cell comes twice in a column, from row `first` down.
pub fn repeats(grid: &Grid, column: usize, first: usize) -> bool {
    let mut seen = HashSet::default();
    !grid.column(column, first).all(|cell| seen.insert(cell))
}
