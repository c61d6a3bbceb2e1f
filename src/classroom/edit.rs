//! Changing the items without typing.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::random::Random;
use crate::{Cause, Color, Items, MAX_TEXT_BYTES, ParseError, Reading, parse, write};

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
}

pub fn apply(edit: Edit, items: &Items, typed_as: Reading) -> Result<Edited, ParseError> {
    let mut labels = items.labels().to_vec();
    let mut sequence = items.sequence().to_vec();
    let last_of = |color| items.sequence().iter().rposition(|&other| other == color);
    match edit {
        Edit::More(color) => last_of(color).into_iter().for_each(|at| sequence.insert(at, color)),
        Edit::Fewer(color) => last_of(color).into_iter().for_each(|at| _ = sequence.remove(at)),
        Edit::NewColor => {
            sequence.push(labels.len() as Color);
            labels.push(unused_label(&labels));
        }
        Edit::Shuffle(seed) => Random::new(seed).shuffle(&mut sequence),
    }
    let edited = Items::renumbered(&labels, sequence);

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
    Ok(Edited { text, read_as: (!is_guess_right).then_some(reading) })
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
