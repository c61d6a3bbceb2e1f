//! Changing the items without typing.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::random::Random;
use crate::{Cause, Color, Items, MAX_TEXT_BYTES, ParseError, Reading, Table, parse, write};

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Edit {
    More(Color),
    Fewer(Color),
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
}

/// A table with more columns than the color's stays a table.
pub fn apply(
    edit: Edit,
    items: &Items,
    table: Option<&Table>,
    typed_as: Reading,
) -> Result<Edited, ParseError> {
    let mut labels = items.labels().to_vec();
    // Each item's color, and its position in the input unless it is new.
    let mut entries: Vec<_> = items.sequence().iter().copied().zip((0..).map(Some)).collect();
    let last_of = |color| items.sequence().iter().rposition(|&other| other == color);
    match edit {
        Edit::More(color) => {
            last_of(color).into_iter().for_each(|at| entries.insert(at + 1, (color, None)));
        }
        Edit::Fewer(color) => last_of(color).into_iter().for_each(|at| _ = entries.remove(at)),
        Edit::NewColor => {
            entries.push((labels.len() as Color, None));
            labels.push(unused_label(&labels));
        }
        Edit::Shuffle(seed) => Random::new(seed).shuffle(&mut entries),
    }
    let sequence = entries.iter().map(|&(color, _)| color).collect();
    let edited = Items::renumbered(&labels, sequence);
    if let Some(table) = table.filter(|table| table.header().len() > 1) {
        return as_table(&edited, table, entries.iter().map(|&(_, position)| position));
    }

    let reading = match (edit, typed_as) {
        (Edit::Shuffle(_), _) | (_, Reading::Letters) => Reading::Letters,
        _ => typed_as,
    };
    let text_bytes = labels.iter().zip(items.counts()).map(|(l, &n)| l.len().saturating_mul(n));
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
    Ok(Edited { text, read_as: (!is_guess_right).then_some(reading), column: None })
}

/// A row for each item. A new item's row is empty but for its color.
fn as_table(
    edited: &Items,
    table: &Table,
    positions: impl Iterator<Item = Option<u32>>,
) -> Result<Edited, ParseError> {
    let mut text = row_text(table.header().iter().map(String::as_str));
    for (position, &color) in positions.zip(edited.sequence()) {
        let cell = |at| if at == table.color { edited.label(color) } else { "" };
        text += &match position {
            Some(position) => row_text(table.row(position as usize)),
            None => row_text((0..table.header().len()).map(cell)),
        };
        if text.len() > MAX_TEXT_BYTES {
            return Err(Cause::TooMuchText.into());
        }
    }
    let is_guess_right = parse(&text, None).is_ok_and(|guessed| {
        guessed.items == *edited && guessed.table.is_some_and(|it| it.header() == table.header())
    });
    let column = (!is_guess_right).then(|| (table.color + 1).to_string());
    Ok(Edited { text, read_as: column.as_ref().map(|_| Reading::Names), column })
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
