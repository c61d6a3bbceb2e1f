//! One item for each character as a person sees it.

use foldhash::HashMap;

use super::collector::Collector;
use super::error::Outcome;
pub use super::unicode::is_one_letter;
use super::vocabulary::is_color_initial;
use super::{Parsed, Reading, cells, label};
use crate::ascii::{is_digit, to_ascii};
use crate::{Color, MAX_ITEMS};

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

fn by_table(text: &str, stops: fn(char) -> bool) -> Option<Outcome<'_, Collector>> {
    const SEPARATOR: Color = Color::MAX - 1;
    const UNSEEN: Color = Color::MAX;
    let mut collector = Collector::default();
    let (mut sequence, mut length) = (vec![0; text.len().min(MAX_ITEMS)], 0);
    let mut colors: Vec<Color> = Vec::new();
    for letter in text.chars() {
        let code = letter as usize;
        let mut color = colors.get(code).copied().unwrap_or(UNSEEN);
        if color == UNSEEN {
            let label = letter.to_string();
            color = match letter {
                _ if stops(letter) || is_one_letter(&label.repeat(2)) => return None,
                _ if is_separator(letter) => SEPARATOR,
                _ => collector.color(&label, &label).ok()?,
            };
            colors.resize(colors.len().max(code + 1), UNSEEN);
            colors[code] = color;
        }
        if color != SEPARATOR {
            *sequence.get_mut(length)? = color;
            length += 1;
        }
    }
    sequence.truncate(length);
    collector.sequence = sequence;
    Some(Ok(collector))
}
