//! Guessing: filling in the settings that were not given, to say where a text's items are.
//!
//! Each rule is a named function or value, and its comment gives its reason. For each, the tests
//! hold a text that is read wrongly without it. Add such a text to `tests/fixtures` with a new rule.

mod counts;
mod digits;
mod json;
mod list;
mod not_items;
pub mod notes;
mod runs;
pub mod table;
mod titles;
mod totals;
mod typed;
pub mod vocabulary;

pub use notes::Notes;

use super::error::{Outcome, excerpt};
use super::literal::grid::{Grid, ONE_COLUMN};
use super::literal::{Layout, cells, label, letters};
use super::{Cause, Parsed, Reading, Settings};
use crate::text::ascii::is_digit;
use vocabulary::Word;

/// What kind of text it is.
pub enum Shape<'a> {
    /// Delimited rows, or JSON rows or records.
    Table(Grid<'a>),
    /// JSON labels or counts.
    Json(Layout<'a>),
    /// Letters, names or counts, as people type them.
    Typed(&'a str),
}

pub fn layout<'a>(
    text: &'a str,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, Layout<'a>> {
    match (shape(text, settings, notes)?, &settings.column) {
        (Shape::Table(grid), _) => table::layout(grid, settings, notes),
        (_, Some(column)) => Err(Cause::NoTable(excerpt(column)).into()),
        (Shape::Json(layout), None) => Ok(layout),
        (Shape::Typed(text), None) => typed_layout(text, settings, notes),
    }
}

fn typed_layout<'a>(
    text: &'a str,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, Layout<'a>> {
    let body = titles::without_titles(text, settings.header.is_none(), notes)?;
    match settings.reading {
        Some(Reading::Letters) => Ok(Layout::Letters(body)),
        Some(Reading::Names) => Ok(list::List::of(body)?.as_names(notes)),
        Some(Reading::Counts) => counts::layout(&counts::pairs(without_quotes(body))?, notes),
        None => typed::likeliest(without_quotes(body), notes),
    }
}

/// A list copied out of a sentence may keep its quotes. One name holds no repeats and no tally.
fn without_quotes(text: &str) -> &str {
    let inside = cells::unquoted(text);
    let is_tally = |pairs: Vec<counts::Pair>| {
        pairs.len() > 1 && pairs.iter().all(|pair| pair.count_first || pair.signed)
    };
    let is_list = || {
        let names = || cells::entries(inside, cells::Delimiter::List);
        list::count_distinct(names()) < names().count() || counts::pairs(inside).is_ok_and(is_tally)
    };
    let is_one_quotation = inside.len() < text.len() && !inside.contains(['"', '\'', '’']);
    if is_one_quotation && is_list() { inside } else { text }
}

pub fn shape<'a>(text: &'a str, settings: &Settings, notes: &mut Notes) -> Outcome<'a, Shape<'a>> {
    if let Some(delimiter) = settings.delimiter.as_deref() {
        let is_broken = delimiter.is_empty() || delimiter.contains(['"', '\n', '\r']);
        if is_broken && delimiter != ONE_COLUMN {
            return Err(Cause::BadDelimiter.into());
        }
    } else if is_m3u(text) {
        return Err(Cause::M3u.into());
    }
    let text = if settings.delimiter.is_some() { text } else { without_fence(text) };
    if settings.reading == Some(Reading::Letters) {
        let is_table = settings.delimiter.is_some() || settings.header == Some(true);
        return if is_table {
            Err(Cause::WrongReading(Reading::Letters).into())
        } else {
            Ok(Shape::Typed(text))
        };
    }
    if settings.delimiter.is_none()
        && let Some(shape) = json::shape(label::trim(text), settings, notes)?
    {
        return Ok(shape);
    }
    Ok(table::find(text, settings, notes)?.map_or(Shape::Typed(text), Shape::Table))
}

/// `WWWBBY` or `112233`, but not `red`. One pass both recognizes and reads it, for speed.
pub fn run_of_letters(text: &str, settings: &Settings) -> Option<Parsed> {
    let text = label::trim(text);
    let is_other: fn(char) -> bool = match text.starts_with(is_digit) {
        true => |c| !is_digit(c),
        false => |c| letters::is_separator(c) || is_digit(c) || runs::is_sign(c),
    };
    let could_be = *settings == Settings::default() && !Word::ColorName.is(text);
    could_be.then(|| letters::read_simple(text, is_other))?
}

/// A playlist of file names, whose `#EXTINF:201,…` lines would pass for a table.
fn is_m3u(text: &str) -> bool {
    ["#EXTM3U", "#EXTINF"].iter().any(|tag| label::trim(text).starts_with(tag))
}

/// Text copied from Markdown comes between two lines of three backticks.
fn without_fence(text: &str) -> &str {
    let inside = label::trim(text).strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| {
        inside.split_once(cells::is_line_end).map_or(inside, |(_, body)| body)
    })
}
