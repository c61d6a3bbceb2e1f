//! Items as people type and save them. `docs/input.md` states the rules.
//!
//! A text is read in two steps. `guess` fills in the [`Settings`] that were not given, and says
//! where the labels and counts are. `literal` then makes items of exactly those.

pub(crate) mod ascii;
pub(crate) mod csv;
mod decode;
mod error;
mod guess;
pub(crate) mod literal;
#[cfg(feature = "wasm")]
pub(crate) mod preview;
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
use error::Outcome;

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

/// How to read a text. Whatever is `None` is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// For a table, `Names` makes each row one item, and `Counts` takes a column for counts.
    pub reading: Option<Reading>,
    /// The text between a row's cells. `" "` is any run of spaces, and `"\n"` keeps lines whole.
    pub delimiter: Option<String>,
    /// Whether the first row is a header.
    pub header: Option<bool>,
    /// The column that gives the color: its header, or its number from 1.
    pub column: Option<String>,
}

impl Settings {
    /// Whether a setting is given that only a table can have.
    fn asks_for_table(&self) -> bool {
        self.column.is_some() || self.header == Some(true)
    }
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
    /// Sentences on what was guessed in doubt or left unused, and which setting would change it.
    pub notes: Vec<String>,
    /// The items' rows, if the text is a table or JSON records.
    pub table: Option<Table>,
    /// Those of `skipped` that plainly only head the items.
    pub(crate) headers: Vec<String>,
    pub(crate) rivals: Vec<Rival>,
}

/// The setting that gives another reading, which a note has named.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
pub(crate) enum Rival {
    Reading(Reading),
    Column(Column),
    /// With the first column as the color.
    Delimiter(String),
}

impl Parsed {
    pub(crate) fn of(items: Items, reading: Reading) -> Self {
        Self {
            items,
            reading,
            skipped: Vec::new(),
            notes: Vec::new(),
            table: None,
            headers: Vec::new(),
            rivals: Vec::new(),
        }
    }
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
    parse_with(text, &Settings { reading: read_as, ..Settings::default() })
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
    let column = Some(column.into());
    parse_with(text, &Settings { reading: read_as, column, ..Settings::default() })
}

/// Reads items with the settings given, and guesses the others. O(length).
///
/// With all four given and the reading `Names`, every row that is not empty is exactly one item.
///
/// ```
/// let mut settings = colored_bins::Settings::default();
/// settings.delimiter = Some(" - ".into());
/// settings.column = Some("1".into());
/// settings.header = Some(false);
/// let parsed = colored_bins::parse_with("Queen - Innuendo\nQueen - Flash", &settings)?;
/// assert_eq!(parsed.items.labels(), ["Queen"]);
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Errors
/// As [`parse`], or if the settings do not fit the text.
pub fn parse_with(text: &str, settings: &Settings) -> Result<Parsed, ParseError> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Cause::TooMuchText.into());
    }
    if let Some(parsed) = guess::run_of_letters(text, settings) {
        return Ok(parsed);
    }
    allowing_trailing_commas(text, |text| {
        let mut notes = guess::Notes::default();
        let layout = guess::layout(text, settings, &mut notes)?;
        Ok(notes.added_to(literal::read(&layout)?))
    })
}

/// Tries broken JSON again without trailing commas, and gives any refusal its place in the text.
fn allowing_trailing_commas<T>(
    text: &str,
    read: impl Fn(&str) -> Outcome<'_, T>,
) -> Result<T, ParseError> {
    let attempt = |text: &str| read(text).map_err(|refusal| refusal.located_in(text));
    attempt(text).or_else(|error| match error.cause {
        Cause::BrokenJson => attempt(&literal::json::without_trailing_commas(text)),
        _ => Err(error),
    })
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
