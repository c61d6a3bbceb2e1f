//! One item for each character as a person sees it.

use foldhash::HashMap;

use super::collector::Collector;
use super::unicode::is_one_letter;
use super::{cells, label};
use crate::ascii::to_ascii;
use crate::text::error::Outcome;
use crate::{Color, MAX_ITEMS, Parsed, Reading};

/// What may stand between letters, as in a packing pasted back: `[BWB] / [WBW]`.
pub fn is_separator(c: char) -> bool {
    label::is_blank(c) || cells::is_list_mark(c) || "/|()[]{}\"'“”‘’-.:•".contains(to_ascii(c))
}

pub fn runs(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_separator).filter(|run| !run.is_empty())
}

pub fn read(text: &str) -> Outcome<'_, Parsed> {
    read_simple(text, |_| false).map_or_else(|| read_graphemes(text), Ok)
}

/// Extends each letter by the next character for as long as it still looks like one letter, as an
/// `e` with an accent does. That test is cached, since in wasm it is a call to JavaScript.
fn read_graphemes(text: &str) -> Outcome<'_, Parsed> {
    let mut collector = Collector::default();
    let mut answers = HashMap::default();
    for run in runs(text) {
        let mut start = 0;
        for (at, c) in run.char_indices().skip(1) {
            let longer = &run[start..at + c.len_utf8()];
            if !*answers.entry(longer).or_insert_with(|| is_one_letter(longer)) {
                collector.add(&run[start..at], 1, &run[start..at])?;
                start = at;
            }
        }
        collector.add(&run[start..], 1, &run[start..])?;
    }
    Ok(collector.finish(Reading::Letters))
}

/// The fast way, with one look-up a character. It gives up at a character that `stops` it or that
/// can join its neighbor, as an accent does, and at anything that must be refused.
pub fn read_simple(text: &str, stops: fn(char) -> bool) -> Option<Parsed> {
    const SEPARATOR: Color = Color::MAX - 1;
    const UNSEEN: Color = Color::MAX;
    let mut collector = Collector::default();
    let (mut sequence, mut length) = (vec![0; text.len().min(MAX_ITEMS)], 0);
    let mut color_of_code: Vec<Color> = Vec::new();
    for letter in text.chars() {
        let code = letter as usize;
        let mut color = color_of_code.get(code).copied().unwrap_or(UNSEEN);
        if color == UNSEEN {
            let label = letter.to_string();
            color = match letter {
                _ if stops(letter) || is_one_letter(&label.repeat(2)) => return None,
                _ if is_separator(letter) => SEPARATOR,
                _ => collector.color(&label, &label).ok()?,
            };
            color_of_code.resize(color_of_code.len().max(code + 1), UNSEEN);
            color_of_code[code] = color;
        }
        if color != SEPARATOR {
            *sequence.get_mut(length)? = color;
            length += 1;
        }
    }
    sequence.truncate(length);
    collector.sequence = sequence;
    Some(collector.finish(Reading::Letters))
}
