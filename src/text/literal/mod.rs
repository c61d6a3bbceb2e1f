//! Literal reading: from a [`Layout`] to items. Nothing here knows what any word means, and nothing
//! here imports `guess`.

pub mod cells;
mod collector;
pub mod grid;
pub mod json;
pub mod label;
pub mod letters;
pub mod number;
pub mod unicode;

use std::borrow::Cow;

use super::error::{Outcome, Refusal};
use super::table::Rows;
use super::{Cause, Column, Parsed, Reading, Table};
use collector::Collector;
use grid::{Grid, cell};

/// The color of rows whose color cell is empty or missing.
pub const BLANK: &str = "(blank)";

/// Where a text's labels and counts are.
pub enum Layout<'a> {
    Letters(&'a str),
    List(Vec<Entry<'a>>, Syntax, Reading),
    Table(TableLayout<'a>),
}

/// A label and its count, both as written. Without a count it is one item.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub label: &'a str,
    pub count: Option<&'a str>,
}

/// A table's rows of items, and what its columns are for. Columns are numbered from 0.
pub struct TableLayout<'a> {
    pub body: Grid<'a>,
    pub reading: Reading,
    pub color: usize,
    pub count: Option<(usize, Column)>,
    /// The columns that say which item a row is, such as the title of a song.
    pub name: Vec<usize>,
    /// The columns that are given back with each item, and their headers.
    pub kept: Vec<(usize, Column, String)>,
}

/// How cells are quoted.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Syntax {
    /// As people type: a label may stand in straight, curly or single quotes.
    #[default]
    Typed,
    /// Only `"` quotes, and any other character is part of the label.
    Csv,
    Json,
}

impl Syntax {
    /// The text that a cell stands for.
    pub fn value(self, cell: &str) -> Cow<'_, str> {
        match self {
            _ if !cell.starts_with('"') => cell.into(),
            Self::Json => json::string(cell),
            _ => cells::unquote(cell),
        }
    }

    pub fn label(self, cell: &str) -> Outcome<'_, Cow<'_, str>> {
        match self {
            Self::Typed => Ok(cells::unquote(cell)),
            Self::Json if json::is_nested(cell) => Err(Refusal::quoting(cell, Cause::Nested)),
            Self::Json if cell == "null" => Err(Refusal::quoting(cell, Cause::NotAnItem)),
            _ => Ok(self.value(cell)),
        }
    }

    /// How many items an entry is.
    pub fn count<'a>(self, entry: Entry<'a>) -> Outcome<'a, usize> {
        match entry.count {
            None => Ok(1),
            Some(count) if cells::unquoted(count).is_empty() => {
                Err(Refusal::quoting(cells::unquoted(entry.label), Cause::NoCount))
            }
            Some(count) if self == Self::Json && json::is_nested(count) => {
                Err(Refusal::quoting(count, Cause::Nested))
            }
            Some(count) if self == Self::Json => json::count(count),
            Some(count) => number::count(cells::unquoted(count)),
        }
    }
}

pub fn read<'a>(layout: &Layout<'a>) -> Outcome<'a, Parsed> {
    match layout {
        Layout::Letters(text) => letters::read(text),
        Layout::List(entries, syntax, reading) => {
            let mut items = Collector::default();
            for &entry in entries {
                items.add(&syntax.label(entry.label)?, syntax.count(entry)?, entry.place())?;
            }
            Ok(items.finish(*reading))
        }
        Layout::Table(table) => read_table(table).map_err(|refusal| table.body.locate(refusal)),
    }
}

fn read_table<'a>(layout: &TableLayout<'a>) -> Outcome<'a, Parsed> {
    let TableLayout { body, kept, .. } = layout;
    let mut items = Collector::default();
    let mut rows = Rows::default();
    items.accepts_damage = body.syntax == Syntax::Csv;
    for row in body.rows() {
        let entry = layout.entry(row);
        let label = body.syntax.label(entry.label)?;
        let label = if label::trim(&label).is_empty() { BLANK } else { &label };
        items.add(label, body.syntax.count(entry)?, entry.place())?;
        kept.iter().for_each(|&(at, ..)| rows.push_cell(&body.syntax.value(cell(row, at))));
        rows.end_row(items.sequence.len());
    }
    let among_kept = |column| kept.iter().position(|&(at, ..)| at == column);
    let table = Table {
        columns: kept.iter().map(|(_, column, _)| column.clone()).collect(),
        header: kept.iter().map(|(.., header)| header.clone()).collect(),
        color: among_kept(layout.color).unwrap_or(0),
        count: layout.count.clone().map(|(_, column)| column),
        name: layout.name.iter().copied().filter_map(among_kept).collect(),
        rows,
    };
    Ok(Parsed { table: Some(table), ..items.finish(layout.reading) })
}

impl<'a> Entry<'a> {
    /// Where a refusal of it points.
    pub fn place(self) -> &'a str {
        self.count.unwrap_or(self.label)
    }
}

impl<'a> TableLayout<'a> {
    pub fn entry(&self, row: &[&'a str]) -> Entry<'a> {
        Entry { label: cell(row, self.color), count: self.count.as_ref().map(|c| cell(row, c.0)) }
    }
}
