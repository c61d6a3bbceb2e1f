//! Counts typed in a line: `12 W, 3 B`, `W12 B3`, `W: 12; B: 3`.

use super::vocabulary::{Word, is_color};
use super::{Notes, totals};
use crate::text::ascii::{is_digit, to_ascii};
use crate::text::error::{Outcome, Refusal, excerpt, offset_in, refuse_if};
use crate::text::literal::cells::{self, Delimiter};
use crate::text::literal::number::{self, is_number};
use crate::text::literal::unicode::is_one_letter;
use crate::text::literal::{Entry, Layout, Syntax, label};
use crate::{Cause, MAX_ITEMS, Reading};

/// A label and its count, both as typed.
#[derive(Clone, Copy, Debug)]
pub struct Pair<'a> {
    pub label: &'a str,
    pub count: &'a str,
    pub count_first: bool,
    /// Whether a sign such as `:` or `×` ties the two together.
    pub signed: bool,
    /// Whether that sign is a times sign.
    pub is_product: bool,
    /// Whether they are one word, as in `W12`.
    pub glued: bool,
    /// Whether the number only numbers its line, so that this is one item.
    pub is_numbering: bool,
}

pub fn layout<'a>(pairs: &[Pair<'a>], notes: &mut Notes) -> Outcome<'a, Layout<'a>> {
    let mut entries = Vec::new();
    for &Pair { label, count, count_first, signed, is_numbering, .. } in pairs {
        // In `12 W, L = 4` and `12 W, B 3`, the last pair is not like the others.
        let changes_sides = count_first != pairs[0].count_first;
        refuse_if(changes_sides && label == "L", label, Cause::CapacityAmongItems)?;
        refuse_if(changes_sides && !signed, label, Cause::MixedOrder)?;
        // `10k W` is not ten items called “k W”.
        if count_first && label.split_once(' ').is_some_and(|(word, _)| Word::Multiplier.is(word)) {
            let typed = excerpt(&[count, label].join(" "));
            return Err(Refusal::new(count, Cause::UnclearNumber(typed)));
        }
        entries.push(Entry { label, count: (!is_numbering).then_some(count) });
    }
    let entries = totals::without_totals(entries, Syntax::Typed, notes)?;
    Ok(Layout::List(entries, Syntax::Typed, Reading::Counts))
}

pub fn pairs(text: &str) -> Outcome<'_, Vec<Pair<'_>>> {
    let mut pairs = Vec::new();
    // Half a pair that was an entry by itself, as in `W, 12, B, 3`.
    let mut lone: Option<&str> = None;
    for entry in cells::entries(text, Delimiter::ListOfCounts) {
        let entry = entry.strip_prefix("and ").unwrap_or(entry);
        let is_half = is_number(entry) || find_number(entry).is_none();
        match lone.take() {
            Some(half) if !is_half || is_number(half) == is_number(entry) => {
                return Err(unpaired(half));
            }
            Some(count) if is_number(count) => pairs.push(pair(entry, count, true)?),
            Some(label) => pairs.push(pair(label, entry, false)?),
            None if is_half => lone = Some(entry),
            None => match single_pair(entry) {
                Some(pair) => pairs.push(pair?),
                None => alternating_pairs(entry, &mut pairs)?,
            },
        }
    }
    lone.map_or(Ok(pairs), |half| Err(unpaired(half)))
}

/// The refusal of a label with no count, or of a count with no label.
fn unpaired(half: &str) -> Refusal<'_> {
    match half.split_once(": ") {
        Some((_, count)) => Refusal::quoting(count, Cause::NotWhole),
        None => {
            Refusal::quoting(half, if is_number(half) { Cause::NoColor } else { Cause::NoCount })
        }
    }
}

/// An entry that is plainly one pair, whose label may then hold digits: `team 1: 4`, `3 mp3`.
fn single_pair(entry: &str) -> Option<Outcome<'_, Pair<'_>>> {
    if let Some((name, rest)) = entry.split_once(|c| matches!(to_ascii(c), ':' | '=')) {
        let starts_with_count = name.trim().split_once(' ').is_some_and(|(w, _)| is_number(w));
        if is_number(rest.trim()) && !starts_with_count {
            return Some(pair(&entry[..entry.len() - rest.len()], rest.trim(), false));
        }
    }
    let (first, rest) = entry.split_once(label::is_blank)?;
    let is_one_word = !rest.contains(label::is_blank) && !is_number(rest);
    let is_times = rest.starts_with(['×', '*']) && rest.ends_with(is_digit);
    if is_number(first) && (is_one_word || is_times) {
        return Some(pair(rest, first, true));
    }
    // In `W1 000` the space is between thousands.
    let count = rest.strip_prefix(['x', '×']).unwrap_or(rest);
    let is_pair =
        first.starts_with(char::is_alphabetic) && is_number(count) && !count.starts_with('0');
    is_pair.then(|| pair(&entry[..offset_in(entry, count)], count, false))
}

/// Numbers and labels by turns. Whichever comes first sets the order for the entry.
fn alternating_pairs<'a>(entry: &'a str, pairs: &mut Vec<Pair<'a>>) -> Outcome<'a, ()> {
    let mut next = find_number(entry);
    let count_first = next.is_some_and(|(before, ..)| is_filler(before));
    while let Some((before, count, after)) = next {
        next = find_number(after);
        let beside = match next {
            Some((between, ..)) if count_first => without_conjunction(between, true),
            None if count_first => after,
            None if !is_filler(after) => return Err(unpaired(label::trim(after))),
            _ => without_conjunction(before, false),
        };
        pairs.push(pair(beside, count, count_first)?);
        if pairs.len() > MAX_ITEMS {
            return Err(Refusal::new(count, Cause::TooManyItems));
        }
    }
    Ok(())
}

/// The text before the first number, the number, and the text after it.
pub fn find_number(text: &str) -> Option<(&str, &str, &str)> {
    let mut at = 0;
    loop {
        let c = text[at..].chars().next()?;
        if let Some(length) = number::length_at(text, at) {
            return Some((&text[..at], &text[at..at + length], &text[at + length..]));
        }
        at += match c {
            // The digits of #ff0000 are no count.
            '#' => 1 + text[at + 1..].bytes().take_while(u8::is_ascii_hexdigit).count(),
            '.' if starts_with_extension(&text[at + 1..]) => ".mp3".len(),
            _ => cells::quoted_length(text, at).unwrap_or(c.len_utf8()),
        };
    }
}

/// The digit of `.mp3` or `.m4a` is no count.
fn starts_with_extension(text: &str) -> bool {
    let word = &text.as_bytes()[..text.bytes().take_while(u8::is_ascii_alphanumeric).count()];
    let letters = word.iter().filter(|byte| byte.is_ascii_alphabetic()).count();
    word.len() == 3 && letters == 2 && word[0].is_ascii_alphabetic()
}

/// Punctuation, and the counter that Chinese, Japanese and Korean put after a number.
fn is_padding(c: char) -> bool {
    label::is_blank(c) || "()[]{}.-/|+&个個개".contains(to_ascii(c))
}

/// `y` and `e` join two counts in Spanish and Italian, but `Y` and `E` are colors.
fn is_conjunction(word: &str) -> bool {
    let is_initials = word.len() < 3 && word.starts_with(|c: char| c.is_ascii_uppercase());
    Word::Conjunction.is(word) && !is_initials
}

/// Text that is no label: only padding, or an `and`.
fn is_filler(text: &str) -> bool {
    let rest = text.trim_matches(is_padding);
    rest.is_empty() || (is_conjunction(rest) && rest.chars().count() > 2)
}

/// Takes the `and` off the end, or else the start, of the text between two numbers.
fn without_conjunction(text: &str, at_end: bool) -> &str {
    let words = label::trim(text);
    match (at_end, words.rsplit_once(' '), words.split_once(' ')) {
        (true, Some((rest, word)), _) if is_conjunction(word) && !matches!(rest, "x" | "×") => {
            rest
        }
        (false, _, Some((word, rest))) if is_conjunction(word) && !is_sign(rest) => rest,
        _ => text,
    }
}

/// What ties a count to its label: `3 × red`, `red: 3`, `red -> 3`.
fn is_sign(text: &str) -> bool {
    matches!(text, "x" | "->" | "=>") || text.chars().all(|c| "×✕*·^:=→".contains(to_ascii(c)))
}

/// Pairs a count with the text beside it, less the signs and padding around the label.
fn pair<'a>(beside: &'a str, count: &'a str, count_first: bool) -> Outcome<'a, Pair<'a>> {
    let padded = beside.trim_matches(is_padding);
    let unsigned = without_sign(padded, count_first);
    let mut label = unsigned.unwrap_or(padded).trim_matches(is_padding);
    if label.chars().all(|c| c.is_ascii_punctuation()) && !cells::is_quoted(label) {
        return Err(unpaired(count));
    }
    // The bracket that closes `blue (dark)` and the last stop of `R.E.M.` belong to the label.
    let start = offset_in(beside, label);
    if label.contains('(') && !label.contains(')') {
        label = beside[start..].find(')').map_or(label, |end| &beside[start..=start + end]);
    } else if label.contains('.') && beside[start + label.len()..].starts_with('.') {
        label = &beside[start..=start + label.len()];
    }
    let (first, second) = if count_first { (count, label) } else { (label, count) };
    let glued = offset_in(first, second) == first.len();
    let signed = unsigned.is_some();
    let is_product = signed && !padded.contains([':', '=', '→']);
    Ok(Pair { label, count, count_first, signed, is_product, glued, is_numbering: false })
}

/// An `x` is a times sign in `3 x B` and `3xB`, but not in `3 X` or `3 xenon`.
fn without_sign(text: &str, at_start: bool) -> Option<&str> {
    let mut chars = text.chars();
    let sign = to_ascii(if at_start { chars.next()? } else { chars.next_back()? });
    let rest = chars.as_str();
    let label = label::trim(rest);
    let is_signed = match sign {
        'x' | 'X' if is_filler(label) => false,
        'x' => label.len() < rest.len() || is_one_letter(label) || is_color(label),
        'X' => label.len() < rest.len(),
        _ => is_sign(sign.encode_utf8(&mut [0; 4])),
    };
    let spelt_out = match at_start {
        true => text.strip_prefix("of "),
        false => text.strip_suffix("->").or(text.strip_suffix("=>")),
    };
    is_signed.then_some(rest).or(spelt_out)
}
