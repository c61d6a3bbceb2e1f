//! Items as people type and save them. `docs/input.md` gives the grammar.

mod cells;
mod collector;
mod counts;
mod decode;
mod error;
mod guess;
mod json;
mod json_syntax;
mod label;
mod letters;
mod names;
mod number;
mod preamble;
mod rows;
mod table;
mod unicode;
mod vocabulary;
mod write;

pub use decode::decode;
pub use error::{Cause, ParseError, Place};
pub use write::write;

use std::fmt;
use std::str::FromStr;

use crate::Items;
use error::Outcome;
use table::Table;

/// The most bytes of text one problem may have.
pub const MAX_TEXT_BYTES: usize = 32 * 1024 * 1024;

/// A way to understand a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
pub enum Reading {
    /// One item for each character: `WWBY`.
    Letters,
    /// One item for each name: `rock, jazz, rock`.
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
}

/// Reads items from text, in the given reading or else the likeliest. O(length).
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
    if text.len() > MAX_TEXT_BYTES {
        return Err(Cause::TooMuchText.into());
    }
    read(text, read_as).map_err(|fault| fault.located_in(text))
}

fn read(text: &str, read_as: Option<Reading>) -> Outcome<'_, Parsed> {
    let text = preamble::without_fence(text);
    if read_as != Some(Reading::Letters) {
        if let Some(parsed) = json::read(label::trim(text), read_as)? {
            return Ok(parsed);
        }
        if let Some(table) = Table::find(text, read_as) {
            return table.read(read_as);
        }
    }
    let (skipped, body) = preamble::split(text);
    let parsed = match read_as {
        Some(Reading::Letters) => letters::read(body),
        Some(Reading::Names) => names::read(body),
        Some(Reading::Counts) => counts::read(body),
        None => guess::read(body),
    };
    Ok(Parsed { skipped, ..parsed? })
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
