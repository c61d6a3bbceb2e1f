//! Items as people type and save them. `docs/input.md` states the rules.

pub(crate) mod csv;
mod decode;
mod error;
mod guess;
mod literal;
mod table;
mod write;

pub use csv::to_csv;
pub use decode::decode;
pub use error::{Cause, ParseError, Place};
pub use table::{Column, Table};
pub use write::write;

use std::fmt;
use std::str::FromStr;

use crate::Items;
use error::{Outcome, Refusal, excerpt};
use guess::list::List;
use guess::table::Syntax;
use guess::vocabulary::{self, Word};
use guess::{counts, json, list, titles, typed};
use literal::{cells, label, letters, number};

/// The most bytes of text one problem may have.
pub const MAX_TEXT_BYTES: usize = 32 * 1024 * 1024;

/// A way to understand a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
pub enum Reading {
    /// One item for each character: `WWBY`.
    Letters,
    /// One item for each name, or each row: `rock, jazz, rock`.
    Names,
    /// How many of each: `12 W, 3 B`, a table, or a JSON object.
    Counts,
}

/// What [`parse`] understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    /// The items, in the order typed.
    pub items: Items,
    /// The reading that gave them.
    pub reading: Reading,
    /// Titles, headers and totals that were not taken as items.
    pub skipped: Vec<String>,
    /// The items' rows, if the text is a table or JSON records.
    pub table: Option<Table>,
}

/// What the user has chosen outright.
#[derive(Clone, Copy)]
struct Choice<'a> {
    reading: Option<Reading>,
    column: Option<&'a str>,
}

/// Reads items from text, in the given reading or else the one that the text fits. O(length).
///
/// ```
/// use colored_bins::{Reading, parse};
///
/// assert_eq!(parse("red red", None)?.items.labels(), ["red"]);
/// assert_eq!(parse("red red", Some(Reading::Letters))?.items.labels(), ["R", "E", "D"]);
///
/// let error = parse("12 W, 3", None).unwrap_err();
/// assert_eq!(error.to_string(), "Line 1, column 7: “3” has no color.");
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Errors
/// If the text fits no reading, or passes a limit.
pub fn parse(text: &str, read_as: Option<Reading>) -> Result<Parsed, ParseError> {
    parse_choosing(text, Choice { reading: read_as, column: None })
}

/// Reads a table whose colors are in `column`: a header, or a number from 1. O(length).
///
/// ```
/// let table = "song,mood,key\nHelp,glad,A\nAngie,sad,A";
/// assert_eq!(colored_bins::parse_column(table, "mood", None)?.items.labels(), ["glad", "sad"]);
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Errors
/// As [`parse`], or if the text has no such column.
pub fn parse_column(
    text: &str,
    column: &str,
    read_as: Option<Reading>,
) -> Result<Parsed, ParseError> {
    parse_choosing(text, Choice { reading: read_as, column: Some(column) })
}

fn parse_choosing(text: &str, choice: Choice) -> Result<Parsed, ParseError> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Cause::TooMuchText.into());
    }
    let attempt = |text: &str| {
        read(titles::without_fence(text), choice).map_err(|refusal| refusal.located_in(text))
    };
    let parsed = attempt(text).or_else(|error| match error.cause {
        Cause::BrokenJson => attempt(&json::without_trailing_commas(text)),
        _ => Err(error),
    })?;
    match choice.column {
        Some(column) if parsed.table.is_none() => Err(Cause::NoTable(excerpt(column)).into()),
        _ => Ok(parsed),
    }
}

fn read<'a>(text: &'a str, choice: Choice) -> Outcome<'a, Parsed> {
    let trimmed = label::trim(text);
    let could_be_letters = choice.reading.is_none() && !Word::ColorName.is(trimmed);
    if could_be_letters && let Some(parsed) = letters::read_unbroken(trimmed) {
        return parsed;
    }
    if choice.reading != Some(Reading::Letters) {
        if let Some(parsed) = json::read(trimmed, choice)? {
            return Ok(parsed);
        }
        if let Some(grid) = guess::table::find(text, choice)? {
            let header = guess::table::known_header(&grid, choice);
            return guess::table::read(&grid, header, Syntax::Delimited, choice)
                .map_err(Refusal::in_table);
        }
    }
    let (skipped, body) = titles::split(text)?;
    let parsed = match choice.reading {
        Some(Reading::Letters) => letters::read(body),
        Some(Reading::Names) => List::of(body)?.read(),
        Some(Reading::Counts) => counts::read(body),
        None => typed::read(body),
    }?;
    Ok(Parsed { skipped: [skipped, parsed.skipped].concat(), ..parsed })
}

impl FromStr for Items {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, None).map(|parsed| parsed.items)
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Letters => "letters",
            Self::Names => "names",
            Self::Counts => "counts",
        })
    }
}
