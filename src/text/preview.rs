//! The top of a table as it was split, with the settings in force, for the page to show.

use serde::Serialize;
use tsify::Tsify;

use super::guess::table::{Columns, Header, color};
use super::guess::{self, Notes, Shape, notes::SET_DELIMITER};
use super::literal::grid::{Grid, ONE_COLUMN, cell};
use super::literal::{Syntax, cells};
use super::{Cause, Column, ParseError, Parsed, Reading, Settings};
use super::{allowing_trailing_commas, error, parse, parse_with};

const MOST_ROWS: usize = 5;
const MOST_COLUMNS: usize = 50;
/// What the page may offer as the delimiter.
const DELIMITERS: [&str; 7] = [",", ";", "\t", "|", " - ", ":", " "];

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    /// The first 50 columns. Each `name` is its header, if it has one.
    columns: Vec<Column>,
    column_count: usize,
    /// The first 5 rows under any header: a cell of at most 40 characters for each of `columns`.
    rows: Vec<Vec<String>>,
    /// How many rows are under the header.
    row_count: usize,
    /// A line feed if each line is one cell. JSON has none.
    delimiter: Option<String>,
    /// The delimiters worth offering: that one, and others that the first lines hold.
    delimiters: Vec<String>,
    header: bool,
    /// Whether the header is the keys of JSON records, which cannot be turned off.
    header_is_fixed: bool,
    /// None if it is in doubt.
    color_column: Option<Column>,
    count_column: Option<Column>,
    /// `names` for an item a row, or `counts`. None if it is in doubt.
    reading: Option<Reading>,
}

/// `None` if the text is plainly letters, names or counts.
pub fn preview(text: &str, settings: &Settings) -> Option<Preview> {
    let of_table = allowing_trailing_commas(text, |text| {
        Ok(match guess::shape(text, settings, &mut Notes::default())? {
            Shape::Table(grid) => Some(Preview::of(text, &grid, settings)),
            _ => None,
        })
    });
    if let Ok(Some(preview)) = of_table {
        return Some(preview);
    }
    // Whoever has given a table's setting must be able to take it back.
    let has_settings =
        settings.delimiter.is_some() || settings.header.is_some() || settings.column.is_some();
    let parsed = parse_with(text, settings);
    if !has_settings && !could_be_table(text, &parsed) {
        return None;
    }
    let has_title = parsed.is_ok_and(|parsed| !parsed.skipped.is_empty());
    let lines = Grid::split(text, ONE_COLUMN, Syntax::Typed, usize::MAX).ok()?;
    let header = settings.header.or(Some(has_title));
    Some(Preview::of(text, &lines, &Settings { header, ..settings.clone() }))
}

/// Lines that share a delimiter, but were refused or all differ: `fox: red⏎owl: blue`.
fn could_be_table(text: &str, parsed: &Result<Parsed, ParseError>) -> bool {
    let lines: Vec<_> = first_lines(text).collect();
    // The first line may be a title, and many more may be comments.
    let is_shared = |delimiter: &&str| {
        let has_it = |line: &str| line.contains(delimiter);
        lines[1..].iter().copied().all(has_it) || last_lines(text).all(has_it)
    };
    let needs_splitting = || match parsed {
        Ok(Parsed { notes, .. }) => notes.iter().any(|note| note.ends_with(SET_DELIMITER)),
        Err(ParseError { cause: Cause::NeedsDelimiter(_), .. }) => true,
        // A slip in typed counts is mended in the text.
        Err(_) => !parse(lines[0], None).is_ok_and(|first| first.reading == Reading::Counts),
    };
    lines.len() > 1 && DELIMITERS.iter().any(is_shared) && needs_splitting()
}

fn first_lines(text: &str) -> impl Iterator<Item = &str> {
    cells::lines(text).take(MOST_ROWS)
}

fn last_lines(text: &str) -> impl Iterator<Item = &str> {
    cells::lines(text).rev().take(MOST_ROWS)
}

impl Preview {
    fn of(text: &str, grid: &Grid, settings: &Settings) -> Self {
        let header = Header::of(grid, settings);
        let columns = Columns::of(grid, header);
        let shown = &columns.used[..columns.used.len().min(MOST_COLUMNS)];
        let choice = |at| {
            let column = columns.choice(at);
            Column { name: error::excerpt(&column.name), ..column }
        };
        let row = |row| {
            shown.iter().map(|&at| error::excerpt(&grid.syntax.value(cell(row, at)))).collect()
        };
        let uses = columns.uses(settings).ok();
        let color = uses.map(|(color, ..)| color).or_else(|| color::find(&columns, settings).ok());
        let in_force = grid.delimiter.as_deref();
        let is_held = |&delimiter: &&str| {
            in_force.is_some_and(|d| d != delimiter)
                && first_lines(text).chain(last_lines(text)).any(|line| line.contains(delimiter))
        };
        let others = DELIMITERS.into_iter().filter(is_held);
        Self {
            columns: shown.iter().copied().map(choice).collect(),
            column_count: columns.used.len(),
            rows: grid.rows_from(header.body).take(MOST_ROWS).map(row).collect(),
            row_count: grid.len() - header.body,
            delimiter: grid.delimiter.clone(),
            delimiters: in_force.into_iter().chain(others).map(String::from).collect(),
            header: header.row.is_some(),
            header_is_fixed: grid.has_keys,
            color_column: color.map(choice),
            count_column: uses.and_then(|(_, count, _)| count).map(choice),
            reading: uses.map(|(.., reading)| reading).or(settings.reading),
        }
    }
}
