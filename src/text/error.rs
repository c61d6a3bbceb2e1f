//! Why a text was refused, and where.

use std::fmt;

use super::Reading;
use crate::Column;

/// A text that could not be read. Its message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ParseError {
    /// What is wrong.
    pub cause: Cause,
    /// Where, unless it is the text as a whole.
    pub place: Option<Place>,
    in_table: bool,
}

/// A position in a text, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The line, or a table's row.
    pub line: usize,
    /// The character in that line.
    pub column: usize,
}

/// What is wrong with a text. A `String` quotes the part at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Cause {
    #[error("“{0}” has no color.")]
    NoColor(String),
    #[error("“{0}” has no count.")]
    NoCount(String),
    #[error("a count cannot be negative, as “{0}” is.")]
    Negative(String),
    #[error("a count must be a whole number, not “{0}”.")]
    NotWhole(String),
    #[error("“{0}” could mean two numbers. Write the count in digits alone.")]
    UnclearNumber(String),
    #[error("write the count “{0}” in digits.")]
    NumberInWords(String),
    #[error("“{0}” has its count on the other side from the ones before it. Keep to one side.")]
    MixedOrder(String),
    #[error("“{0}” looks like the capacity, which is set apart from the items. Leave it out.")]
    CapacityAmongItems(String),
    #[error("either of two numbers could be the count. Keep one, or head its column “count”.")]
    TwoCounts,
    #[error("the total is {stated}, but the counts above it add up to {sum}. Mend or remove it.")]
    WrongTotal { stated: usize, sum: usize },
    #[error("this quote is never closed. Close it, or remove it.")]
    OpenQuote,
    #[error("the JSON is broken or cut off here.")]
    BrokenJson,
    #[error("“{0}” is neither a color nor a count.")]
    NotAnItem(String),
    #[error("This text cannot be read as {0}.")]
    WrongReading(Reading),
    #[error("the character U+{:04X} is not text. The file may be damaged.", u32::from(*.0))]
    Unreadable(char),
    #[error("that makes more than the limit of 2,000,000 items.")]
    TooManyItems,
    #[error("that makes more than the limit of 4,096 colors.")]
    TooManyColors,
    #[error("The text is larger than the limit of 32 MB.")]
    TooMuchText,
    #[error("This is a workbook or another binary file. Paste the cells, or save them as CSV.")]
    Binary,
    #[error("This file is not in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")]
    UnknownEncoding,
    #[error("“{0}” looks like code or markup. Type the items alone, or put it in double quotes.")]
    Code(String),
    #[error("“{0}” is not plainly one item. Type the items alone, or put it in double quotes.")]
    Prose(String),
    #[error("“{0}” could be a name or a count. Put names in double quotes, or write “3 × red”.")]
    UnclearDigits(String),
    #[error("“{0}” gives sizes, but here every item takes one slot. Leave the sizes out.")]
    Sizes(String),
    #[error(
        "“{0}” may or may not be a count. Head its column “count”, or read as counts or names."
    )]
    UnclearCount(String),
    #[error("“{0}” is in no column. Put a cell that holds the delimiter in double quotes.")]
    ExtraCell(String),
    #[error("which column gives the color? Choose {}, or head it “color”.", listed(.0))]
    UnclearColumn(Vec<Column>),
    #[error("there is no column “{0}”. Choose {choices}.", choices = listed(.1))]
    NoSuchColumn(String, Vec<Column>),
    #[error("There is no column “{0}”: this text is not read as a table. Leave the column out.")]
    NoTable(String),
    #[error("“{0}” is a second list. Give one list of colors, or of records with a “color”.")]
    SecondList(String),
    #[error("this is no record like the first. Give every item as an object.")]
    NotARecord,
    #[error("the table has too many columns. Keep those that matter, 1,000 at most.")]
    TooManyColumns,
    #[error("the rows lack too many of the columns, past the limit of 4,000,000 missing cells.")]
    TooManyMissingCells,
    #[error("The result as CSV would be larger than the limit of 200 MB. Leave out long columns.")]
    TooMuchCsv,
    #[error("The delimiter must not be empty, or hold a double quote or a line end.")]
    BadDelimiter,
    #[error("This is an M3U playlist, which has no column of colors. Export it as CSV or text.")]
    M3u,
    #[error("“{0}” reads as a sentence. Type the items alone, such as “5 red, 3 blue”.")]
    Sentence(String),
    #[error("“{0}” looks like a row of a table. Set the delimiter to “:”, and choose a column.")]
    NeedsDelimiter(String),
    #[error("“{0}” is nested JSON. Give a flat list of colors, counts or records.")]
    Nested(String),
    #[error("the headers are the colors. Keep one row of counts under them, such as the totals.")]
    ColorsAsHeaders,
}

fn listed(columns: &[Column]) -> String {
    let names: Vec<_> = columns.iter().take(6).map(|c| format!("“{}”", excerpt(&c.name))).collect();
    names.join(" or ") + if columns.len() > names.len() { " or another" } else { "" }
}

impl From<Cause> for ParseError {
    fn from(cause: Cause) -> Self {
        Self { cause, place: None, in_table: false }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.place {
            Some(Place { line, .. }) if self.in_table => write!(formatter, "Row {line}: ")?,
            Some(Place { line, column }) => write!(formatter, "Line {line}, column {column}: ")?,
            None => {}
        }
        self.cause.fmt(formatter)
    }
}

pub type Outcome<'a, T> = Result<T, Refusal<'a>>;

/// A [`ParseError`] that has no line and column yet. `at` is a slice of the whole text, from which
/// they are worked out.
#[derive(Debug)]
pub struct Refusal<'a> {
    pub at: Option<&'a str>,
    pub cause: Cause,
    pub in_table: bool,
}

impl From<Cause> for Refusal<'_> {
    fn from(cause: Cause) -> Self {
        Self { at: None, cause, in_table: false }
    }
}

impl<'a> Refusal<'a> {
    pub fn new(at: &'a str, cause: Cause) -> Self {
        Self { at: Some(at), cause, in_table: false }
    }

    pub fn quoting(at: &'a str, cause: fn(String) -> Cause) -> Self {
        Self::new(at, cause(excerpt(at)))
    }

    pub fn located_in(self, text: &str) -> ParseError {
        let place = self.at.map(|at| {
            let before = text[..offset_in(text, at)].trim_start_matches('\u{feff}');
            let line_ends = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
            let column = before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count();
            Place { line: line_ends + 1, column: column + 1 }
        });
        ParseError { cause: self.cause, place, in_table: self.in_table }
    }
}

pub fn refuse_if(is_wrong: bool, at: &str, cause: fn(String) -> Cause) -> Outcome<'_, ()> {
    if is_wrong { Err(Refusal::quoting(at, cause)) } else { Ok(()) }
}

/// Where `part`, a slice of `whole`, starts in it.
pub fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// Enough of a text to recognize it by, on one line.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    start.replace(char::is_control, " ") + if start.len() < text.len() { "…" } else { "" }
}
