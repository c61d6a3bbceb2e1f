//! One item for each character as a person sees it.

use unicode_segmentation::UnicodeSegmentation;

use super::collector::Collector;
use super::error::Outcome;
use super::{Parsed, Reading, cells, label};
use crate::fill::Fill;
use crate::{Color, MAX_ITEMS};

/// In the table of the fast path, any color is less than these.
const SEPARATOR: Color = Color::MAX - 1;
const UNSEEN: Color = Color::MAX;

/// What may stand between letters, as in a packing pasted back: `[BWB] / [WBW]`.
pub(super) fn is_separator(c: char) -> bool {
    label::is_blank(c) || cells::is_list_mark(c) || "/|()[]{}\"'“”‘’-–—.:•".contains(c)
}

/// Whether the text is one character as a person sees it.
pub(super) fn is_one_letter(text: &str) -> bool {
    text.graphemes(true).nth(1).is_none()
}

pub(super) fn read(text: &str) -> Outcome<'_, Parsed> {
    let collector = match by_table(text) {
        Some(collector) => collector,
        None => by_grapheme(text)?,
    };
    Ok(collector.finish(Reading::Letters))
}

fn by_grapheme(text: &str) -> Outcome<'_, Collector> {
    let mut collector = Collector::default();
    for letter in text.split(is_separator).flat_map(|run| run.graphemes(true)) {
        collector.add(letter, 1, letter)?;
    }
    Ok(collector)
}

/// The fast path: one table look-up a character. It leaves characters that combine, and the
/// wording of any fault, to [`by_grapheme`].
fn by_table(text: &str) -> Option<Collector> {
    let mut collector = Collector::default();
    let mut sequence = Fill::new(text.len().min(MAX_ITEMS) + 1, 0);
    let mut ascii = [UNSEEN; 128];
    let mut beyond_ascii = Vec::new();
    let (bytes, mut at) = (text.as_bytes(), 0);
    while at < bytes.len() {
        let byte = bytes[at] as usize;
        let color = if byte < ascii.len() && ascii[byte] != UNSEEN {
            at += 1;
            ascii[byte]
        } else {
            let c = text[at..].chars().next()?;
            at += c.len_utf8();
            if c.is_ascii() {
                ascii[byte] = learn(c, &mut collector)?;
                ascii[byte]
            } else {
                look_up(c, &mut beyond_ascii, &mut collector)?
            }
        };
        sequence.push_if(color != SEPARATOR, color);
        if sequence.len() > MAX_ITEMS {
            return None;
        }
    }
    collector.sequence = sequence.into_vec();
    Some(collector)
}

#[inline(always)]
fn look_up(c: char, table: &mut Vec<Color>, collector: &mut Collector) -> Option<Color> {
    if c as usize >= table.len() {
        table.resize(c as usize + 1, UNSEEN);
    }
    let color = &mut table[c as usize];
    if *color == UNSEEN {
        *color = learn(c, collector)?;
    }
    Some(*color)
}

#[cold]
fn learn(c: char, collector: &mut Collector) -> Option<Color> {
    let letter = c.to_string();
    match c {
        _ if is_separator(c) => Some(SEPARATOR),
        // Whatever can join a neighbour also joins itself.
        _ if is_one_letter(&letter.repeat(2)) => None,
        _ => collector.color(&letter, &letter).ok(),
    }
}
