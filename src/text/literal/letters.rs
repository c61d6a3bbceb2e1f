//! One item for each character as a person sees it.

use foldhash::HashMap;

use super::collector::Collector;
use super::unicode::is_one_letter;
use super::{cells, label};
use crate::text::ascii::to_ascii;
use crate::text::error::Outcome;
use crate::{Color, MAX_ITEMS, Parsed, Reading};

/// Stand-ins for a color, which no real one reaches.
const SEPARATOR: Color = Color::MAX - 1;
const UNSEEN: Color = Color::MAX;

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
    let mut collector = Collector::default();
    let mut has_separators = false;
    let color_of = |letter: char| {
        let label = letter.to_string();
        has_separators |= is_separator(letter);
        match letter {
            _ if stops(letter) || is_one_letter(&label.repeat(2)) => None,
            _ if is_separator(letter) => Some(SEPARATOR),
            _ => collector.color(&label, &label).ok(),
        }
    };
    let mut sequence = match text.is_ascii() {
        true => colors_of_bytes(text.as_bytes(), color_of)?,
        false => colors_of_chars(text, color_of)?,
    };
    if has_separators {
        sequence.retain(|&color| color != SEPARATOR);
    }
    collector.sequence = sequence;
    (collector.sequence.len() <= MAX_ITEMS).then(|| collector.finish(Reading::Letters))
}

/// Asks for the color of each different character once, in the order that they first appear.
fn colors_of_chars(
    text: &str,
    mut color_of: impl FnMut(char) -> Option<Color>,
) -> Option<Vec<Color>> {
    let mut table = Vec::new();
    let mut colors = Vec::with_capacity(text.len().min(MAX_ITEMS));
    for letter in text.chars() {
        let code = letter as usize;
        if table.get(code).is_none_or(|&color| color == UNSEEN) {
            table.resize(table.len().max(code + 1), UNSEEN);
            table[code] = color_of(letter)?;
        }
        colors.push(table[code]);
    }
    Some(colors)
}

/// The same in two plain loops, which is twice as fast and keeps `pack` within its target.
fn colors_of_bytes(
    bytes: &[u8],
    mut color_of: impl FnMut(char) -> Option<Color>,
) -> Option<Vec<Color>> {
    let mut table = [UNSEEN; 256];
    let mut rest = bytes.iter();
    while let Some(&byte) = rest.find(|&&byte| table[usize::from(byte)] == UNSEEN) {
        table[usize::from(byte)] = color_of(char::from(byte))?;
    }
    Some(bytes.iter().map(|&byte| table[usize::from(byte)]).collect())
}
