//! Changing the items without typing.

use std::iter::repeat_n;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::random::Random;
use crate::{
    Cause, Color, Items, MAX_COLORS, MAX_ITEMS, MAX_TEXT_BYTES, ParseError, Reading, Table, parse,
    write,
};

#[derive(Clone, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Edit {
    /// Gives each color this many items. A color loses its last items first, and gains after its
    /// last. Counts past the last color are those of new colors.
    Counts(Vec<usize>),
    NewColor,
    /// Shuffles the items with this seed.
    Shuffle(u32),
}

/// The edited text. `read_as` is set only if the parser would otherwise guess the wrong form.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Edited {
    pub text: String,
    pub read_as: Option<Reading>,
    /// Set if the text is a table that the parser would guess wrongly: the color's column. Its
    /// cells are then parted by commas, under a header.
    pub column: Option<String>,
    /// The colors before the edit, and then any new ones.
    pub labels: Vec<String>,
}

/// An item's color, and the position in the input of the item whose row it has, if any.
type Entry = (Color, Option<u32>);

/// A table with more columns than the color's stays a table.
pub fn apply(
    edit: Edit,
    items: &Items,
    table: Option<&Table>,
    typed_as: Reading,
) -> Result<Edited, ParseError> {
    let mut labels = items.labels().to_vec();
    let mut entries: Vec<Entry> = items.sequence().iter().copied().zip((0..).map(Some)).collect();
    let is_tally = table.is_some_and(|table| table.count_column().is_some());
    let mut recount = |counts: &[usize]| -> Result<Vec<Entry>, ParseError> {
        if counts.iter().fold(0, |all: usize, &count| all.saturating_add(count)) > MAX_ITEMS {
            return Err(Cause::TooManyItems.into());
        }
        if counts.len() > MAX_COLORS {
            return Err(Cause::TooManyColors.into());
        }
        while labels.len() < counts.len() {
            labels.push(unused_label(&labels));
        }
        Ok(recounted(items, counts, is_tally))
    };
    match &edit {
        Edit::Counts(counts) => entries = recount(counts)?,
        Edit::NewColor => entries = recount(&[items.counts(), &[1]].concat())?,
        Edit::Shuffle(seed) => Random::new(*seed).shuffle(&mut entries),
    }
    let sequence = entries.iter().map(|&(color, _)| color).collect();
    let edited = Items::renumbered(&labels, sequence);
    if let Some(table) = table.filter(|table| table.header().len() > 1) {
        return as_table(&edited, table, &entries, labels);
    }

    let reading = match (edit, typed_as) {
        (Edit::Shuffle(_), _) | (_, Reading::Letters) => Reading::Letters,
        _ => typed_as,
    };
    let text_bytes =
        edited.labels().iter().zip(edited.counts()).map(|(l, &n)| l.len().saturating_mul(n));
    if reading != Reading::Counts && text_bytes.fold(0, usize::saturating_add) > MAX_TEXT_BYTES {
        return Err(Cause::TooMuchText.into());
    }
    let (text, reading) = match write(&edited, reading) {
        Some(text) => (text, reading),
        None => (write(&edited, Reading::Names).unwrap_or_default(), Reading::Names),
    };
    let is_guess_right = text.parse::<Items>().is_ok_and(|guessed| guessed == edited);
    if !is_guess_right {
        parse(&text, Some(reading))?;
    }
    Ok(Edited { text, read_as: (!is_guess_right).then_some(reading), column: None, labels })
}

/// Where a row stands for several items, a new item joins the last row of its color.
fn recounted(items: &Items, counts: &[usize], is_tally: bool) -> Vec<Entry> {
    let mut entries = Vec::with_capacity(counts.iter().sum());
    let mut seen = vec![0; items.counts().len()];
    for (position, &color) in (0..).zip(items.sequence()) {
        let at = usize::from(color);
        let wanted = counts.get(at).copied().unwrap_or(0);
        seen[at] += 1;
        if seen[at] <= wanted {
            entries.push((color, Some(position)));
        }
        if seen[at] == items.counts()[at] {
            let more = wanted.saturating_sub(seen[at]);
            entries.extend(repeat_n((color, is_tally.then_some(position)), more));
        }
    }
    for (color, &count) in counts.iter().enumerate().skip(seen.len()) {
        entries.extend(repeat_n((color as Color, None), count));
    }
    entries
}

/// A new item's row is empty but for its color. If the table had counts, they follow the color.
fn as_table(
    edited: &Items,
    table: &Table,
    entries: &[Entry],
    labels: Vec<String>,
) -> Result<Edited, ParseError> {
    let cells_of = |&(color, position): &Entry| -> Vec<&str> {
        let blank = |at| if at == table.color { labels[usize::from(color)].as_str() } else { "" };
        match position {
            Some(position) => table.row(position as usize).collect(),
            None => (0..table.header().len()).map(blank).collect(),
        }
    };
    let count_name = table.count_column().map(|column| match column.name == column.value {
        true => column.name.as_str(),
        false => "count",
    });
    let line = |cells: Vec<&str>, count: Option<&str>| {
        let (up_to_color, rest) = cells.split_at(table.color + 1);
        row_text(up_to_color.iter().copied().chain(count).chain(rest.iter().copied()))
    };
    let mut text = line(table.header().iter().map(String::as_str).collect(), count_name);
    let is_same_row =
        |a: &Entry, b: &Entry| count_name.is_some() && (a == b || cells_of(a) == cells_of(b));
    for row in entries.chunk_by(is_same_row) {
        text += &line(cells_of(&row[0]), count_name.map(|_| row.len().to_string()).as_deref());
        if text.len() > MAX_TEXT_BYTES {
            return Err(Cause::TooMuchText.into());
        }
    }
    let is_guess_right = parse(&text, None).is_ok_and(|guessed| {
        guessed.items == *edited && guessed.table.is_some_and(|it| it.header() == table.header())
    });
    let column = (!is_guess_right).then(|| (table.color + 1).to_string());
    let reading = if count_name.is_some() { Reading::Counts } else { Reading::Names };
    Ok(Edited { text, read_as: column.as_ref().map(|_| reading), column, labels })
}

/// Unlike the result's CSV, it guards no formulas, since its cells must be read back unchanged.
fn row_text<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    let quoted = |cell: &str| match cell.contains([',', '"', '\n', '\r']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.to_owned(),
    };
    cells.map(quoted).collect::<Vec<_>>().join(",") + "\n"
}

/// A label for a new color: a letter if the others are letters, or else a color's name.
fn unused_label(labels: &[String]) -> String {
    let are_letters = labels.iter().all(|label| label.chars().count() <= 2);
    let candidates = match are_letters {
        true => "W B Y G R K O P A C D E F H I J L M N Q S T U V X Z",
        false => "white blue yellow green red black orange purple pink brown teal gray",
    };
    let numbered = (1..).map(|number| format!("color {number}"));
    let mut candidates = candidates.split(' ').map(String::from).chain(numbered);
    let is_unused = |new: &String| !labels.iter().any(|label| label.eq_ignore_ascii_case(new));
    candidates.find(is_unused).unwrap_or_default()
}
