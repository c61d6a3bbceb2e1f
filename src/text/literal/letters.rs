//! One item for each character as a person sees it.

use foldhash::HashMap;

use super::collector::Collector;
use super::error::{Outcome, Refusal};
pub use super::unicode::is_one_letter;
use super::vocabulary::is_color_initial;
use super::{Cause, Parsed, Reading, cells, label};
use crate::ascii::{is_digit, to_ascii};
use crate::fill::Fill;
use crate::{Color, MAX_ITEMS};

/// In the tables of the fast path. Both have the top bit set, which no color has.
const SEPARATOR: Color = 0x8000;
const UNSEEN: Color = Color::MAX;

/// What may stand between letters, as in a packing pasted back: `[BWB] / [WBW]`.
pub fn is_separator(c: char) -> bool {
    label::is_blank(c) || cells::is_list_mark(c) || "/|()[]{}\"'“”‘’-.:•".contains(to_ascii(c))
}

pub fn runs(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_separator).filter(|run| !run.is_empty())
}

/// `WBWB`, `AAAC`, `ABC` or `🟥🟦`: what nobody would take for a name.
pub fn is_run(run: &str) -> bool {
    let within = |alphabet: &str| run.chars().all(|c| alphabet.contains(c.to_ascii_uppercase()));
    is_one_letter(run)
        || is_packing(run)
        || !run.contains(char::is_alphanumeric)
        || (run.len() > 40 && run.is_ascii())
        || ["WBYGRK", "ABCD", "XYZ"].into_iter().any(within)
}

/// `WBWB` or `AAAC`, though not `AAA` or `www`.
pub fn is_packing(run: &str) -> bool {
    let chars: Vec<char> = run.chars().collect();
    let has_triple = chars.windows(3).any(|w| w[0] == w[1] && w[1] == w[2]);
    chars.len() > 3
        && chars.iter().all(|c| c.is_alphabetic())
        && (has_triple || chars.into_iter().all(is_color_initial))
}

/// `WWB` or `AABBC`: items by themselves, rather than the label of a count.
pub fn is_several(run: &str) -> bool {
    let has_doubles = matches!(run.as_bytes(), [a, b, c, d, ..] if a == b && c == d);
    has_doubles || (run.len() > 2 && is_run(run) && !is_one_letter(run))
}

/// Whether it could be said aloud, roughly.
pub fn is_word(run: &str) -> bool {
    let is_vowel = |c: char| "aeiouyAEIOUY".contains(c) || (c.is_alphabetic() && !c.is_ascii());
    let is_initials = run.chars().all(|c| "WBYGRKOP".contains(c));
    let is_one_vowel = run.len() > 2 && run.chars().all(|c| run.starts_with(c));
    !is_run(run) && !is_initials && !is_one_vowel && run.contains(is_vowel)
}

/// Reads a text of only letters or only digits in one pass, or gives up at any other character.
pub fn read_unbroken(text: &str) -> Option<Outcome<'_, Parsed>> {
    let is_other: fn(char) -> bool = match text.starts_with(is_digit) {
        true => |c| !is_digit(c),
        false => |c| is_separator(c) || is_digit(c) || is_sign(c),
    };
    Some(by_table(text, is_other)?.map(|collector| collector.finish(Reading::Letters)))
}

pub fn is_sign(c: char) -> bool {
    to_ascii(c).is_ascii_punctuation()
        || matches!(c, '×' | '·' | '•' | '…' | '«' | '»' | '„' | '⟨' | '⟩' | '「'..='】' | '←'..='⇿' | '⟵'..='⟿')
}

pub fn read(text: &str) -> Outcome<'_, Parsed> {
    let collector = match by_table(text, |_| false) {
        Some(collector) => collector?,
        None => by_grapheme(text)?,
    };
    Ok(collector.finish(Reading::Letters))
}

/// Each letter grows while it is still one. The answers are kept, since in wasm asking is slow.
fn by_grapheme(text: &str) -> Outcome<'_, Collector> {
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
    Ok(collector)
}

/// The fast path: one table look-up a character. It leaves characters that combine, and labels
/// that are refused, to [`by_grapheme`].
fn by_table(text: &str, stops: fn(char) -> bool) -> Option<Outcome<'_, Collector>> {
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
            let letter = char::from_u32(code as u32).filter(|&c| !stops(c))?;
            table = learn(table, letter, &mut collector)?;
            if code < 128 {
                by_byte[code] = table[code];
            }
        }
        sequence.push_if(table[code] != SEPARATOR, table[code]);
        if sequence.len() > MAX_ITEMS {
            return Some(Err(Refusal::new(&text[text.len() - rest.len()..], Cause::TooManyItems)));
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
fn learn(table: Box<[Color]>, letter: char, collector: &mut Collector) -> Option<Box<[Color]>> {
    let (code, letter) = (letter as usize, letter.to_string());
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
