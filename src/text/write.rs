//! From items back to text.

use super::guess::vocabulary::Word;
use super::literal::unicode::is_one_letter;
use super::literal::{label, letters};
use crate::{Color, Items, Reading};

/// The items as text that [`parse`](crate::parse) reads back the same in that reading. O(n).
///
/// `None` for letters, unless every label is one upper-case character.
///
/// ```
/// use colored_bins::{Reading, write};
///
/// let items = "WWWBY".parse()?;
/// assert_eq!(write(&items, Reading::Counts).unwrap(), "3 W, 1 B, 1 Y");
/// assert_eq!(write(&"red blue".parse()?, Reading::Letters), None);
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
pub fn write(items: &Items, reading: Reading) -> Option<String> {
    let quoted: Vec<String> = items.labels().iter().map(|label| quote(label)).collect();
    let name = |color: Color| quoted[usize::from(color)].as_str();
    let sequence = items.sequence();
    match reading {
        Reading::Letters => {
            let is_letter = |label: &String| {
                is_one_letter(label)
                    && !is_one_letter(&label.repeat(2))
                    && !label.contains(letters::is_separator)
                    && label != "="
                    && label::capital(label) == *label
            };
            let spell = || sequence.iter().map(|&color| items.label(color)).collect();
            items.labels().iter().all(is_letter).then(spell)
        }
        Reading::Names => Some(sequence.iter().map(|&c| name(c)).collect::<Vec<_>>().join(", ")),
        Reading::Counts => {
            let runs = sequence.chunk_by(|a, b| a == b);
            let counts: Vec<_> =
                runs.map(|run| format!("{} {}", run.len(), name(run[0]))).collect();
            Some(counts.join(", "))
        }
    }
}

/// Quotes any label that the readers could take for something else.
fn quote(label: &str) -> String {
    let could_be_times = label.starts_with('x') && label.len() > 1;
    let is_plain = label.chars().all(|c| c.is_alphabetic() || c > '\u{ffff}');
    let is_keyword = (Word::Conjunction.is(label) && label.len() > 2)
        || Word::Capacity.is(label)
        || Word::Total.is_in(label)
        || label.contains(['个', '個', '개']);
    if is_plain && !could_be_times && !is_keyword {
        label.to_owned()
    } else {
        format!("\"{}\"", label.replace('"', "\"\""))
    }
}
