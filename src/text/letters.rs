//! One item for each character as a person sees it.

use unicode_segmentation::UnicodeSegmentation;

use super::collector::Collector;
use super::error::{Fault, Outcome};
use super::{Cause, Parsed, Reading, cells, label};
use crate::fill::Fill;
use crate::{Color, MAX_ITEMS};

/// In the tables of the fast path. Both have the top bit set, which no color has.
const SEPARATOR: Color = 0x8000;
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
        Some(collector) => collector?,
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

/// The fast path: one table look-up a character. It leaves characters that combine, and labels
/// that are refused, to [`by_grapheme`].
fn by_table(text: &str) -> Option<Outcome<'_, Collector>> {
    let mut collector = Collector::default();
    let mut sequence = Fill::new(text.len().min(MAX_ITEMS) + 4, 0);
    // By code point. The bytes of longer characters stay unseen in `by_byte`.
    let (mut table, mut by_byte) = (Box::<[Color]>::default(), [UNSEEN; 256]);
    let mut rest = text.as_bytes();
    loop {
        if let &[a @ ..0x80, b, c, d, ref after @ ..] = rest {
            let colors = [
                by_byte[a as usize],
                by_byte[b as usize],
                by_byte[c as usize],
                by_byte[d as usize],
            ];
            let are_known = colors[0] | colors[1] | colors[2] | colors[3] < SEPARATOR;
            if are_known && sequence.len() + 4 <= MAX_ITEMS {
                sequence.push_all(colors, 4);
                rest = after;
                continue;
            }
        }
        let Some((code, after)) = first_code_point(rest) else {
            collector.sequence = sequence.into_vec();
            return Some(Ok(collector));
        };
        if code >= table.len() || table[code] == UNSEEN {
            table = learn(table, code, &mut collector)?;
            if code < 128 {
                by_byte[code] = table[code];
            }
        }
        sequence.push_if(table[code] != SEPARATOR, table[code]);
        if sequence.len() > MAX_ITEMS {
            return Some(Err(Fault::new(&text[text.len() - rest.len()..], Cause::TooManyItems)));
        }
        rest = after;
    }
}

/// Working on bytes rather than through `str::chars` takes about a tenth off `pack`.
#[inline(always)]
fn first_code_point(utf8: &[u8]) -> Option<(usize, &[u8])> {
    let (lead, tail, after) = match utf8 {
        [a @ ..0x80, after @ ..] => return Some((*a as usize, after)),
        [a @ ..0xE0, b, after @ ..] => (0, [0, a & 0x1F, *b], after),
        [a @ ..0xF0, b, c, after @ ..] => (0, [a & 0x0F, *b, *c], after),
        [a, b, c, d, after @ ..] => (a & 0x07, [*b, *c, *d], after),
        _ => return None,
    };
    let [b, c, d] = [tail[0] as usize & 0x3F, tail[1] as usize & 0x3F, tail[2] as usize & 0x3F];
    Some(((lead as usize) << 18 | b << 12 | c << 6 | d, after))
}

/// The table with one more character in it.
#[cold]
fn learn(table: Box<[Color]>, code: usize, collector: &mut Collector) -> Option<Box<[Color]>> {
    let letter = char::from_u32(code as u32)?.to_string();
    let mut table = table.into_vec();
    table.resize(table.len().max((code + 1).next_power_of_two()), UNSEEN);
    table[code] = if letter.starts_with(is_separator) {
        SEPARATOR
    } else if is_one_letter(&letter.repeat(2)) {
        // Whatever can join a neighbor also joins itself.
        return None;
    } else {
        collector.color(&letter, &letter).ok()?
    };
    Some(table.into())
}
