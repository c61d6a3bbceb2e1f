//! Counts typed in a line: `12 W, 3 B`, `W12 B3`, `W: 12; B: 3`.

use super::cells::{self, Delimiter};
use super::collector::Collector;
use super::error::{Fault, Outcome, excerpt, offset_in};
use super::vocabulary::{is_capacity, is_color_name, is_conjunction, is_multiplier};
use super::{Cause, Parsed, Reading, label, letters, number};

const SIGNS: &str = "×✕*·^:=→：";

/// A label and its count, both as typed.
#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    pub label: &'a str,
    pub count: &'a str,
    pub count_first: bool,
    /// Whether a sign such as `:` or `×` ties the two together.
    pub signed: bool,
}

pub(super) fn read(text: &str) -> Outcome<'_, Parsed> {
    let mut collector = Collector::default();
    let mut count_first = None;
    for_each_pair(text, &mut |pair| {
        let Pair { label, count, .. } = pair;
        let against_the_rest = *count_first.get_or_insert(pair.count_first) != pair.count_first;
        if is_capacity(label) || (against_the_rest && label == "L") {
            return Err(Fault::quoting(label, Cause::CapacityAmongItems));
        }
        if against_the_rest && !pair.signed {
            return Err(Fault::quoting(label, Cause::MixedOrder));
        }
        if pair.count_first && label.split_once(' ').is_some_and(|(word, _)| is_multiplier(word)) {
            let typed = [count, label].join(" ");
            return Err(Fault::new(count, Cause::UnclearNumber(excerpt(&typed))));
        }
        collector.add(&cells::unquote(label), number::count(count)?, count)
    })?;
    Ok(collector.finish(Reading::Counts))
}

type Visit<'a, 'v> = &'v mut dyn FnMut(Pair<'a>) -> Outcome<'a, ()>;

pub(super) fn for_each_pair<'a>(text: &'a str, visit: Visit<'a, '_>) -> Outcome<'a, ()> {
    // Half a pair that was an entry by itself, as in `W, 12, B, 3`.
    let mut lone: Option<&str> = None;
    for entry in cells::entries(text, Delimiter::ListOfCounts) {
        let entry = cells::without_bullet(entry?);
        if number::is_number(entry) || find_number(entry)?.is_none() {
            match lone.take() {
                None => lone = Some(entry),
                Some(first) if number::is_number(first) == number::is_number(entry) => {
                    return Err(unpaired(first));
                }
                Some(first) if number::is_number(first) => visit(pair(entry, first, true)?)?,
                Some(first) => visit(pair(first, entry, false)?)?,
            }
        } else if let Some(half) = lone {
            return Err(unpaired(half));
        } else if let Some(pair) = single_pair(entry) {
            visit(pair?)?;
        } else {
            alternating_pairs(entry, visit)?;
        }
    }
    lone.map_or(Ok(()), |half| Err(unpaired(half)))
}

fn unpaired(half: &str) -> Fault<'_> {
    Fault::quoting(half, if number::is_number(half) { Cause::NoColor } else { Cause::NoCount })
}

/// An entry that is plainly one pair, whose label may then hold digits: `team 1: 4`, `3 mp3`.
fn single_pair(entry: &str) -> Option<Outcome<'_, Pair<'_>>> {
    let one_word = |text: &str| !text.contains(label::is_blank) && !number::is_number(text);
    if let Some((name, count)) = entry.split_once([':', '=']) {
        let starts_with_count =
            name.trim().split_once(' ').is_some_and(|(w, _)| number::is_number(w));
        if number::is_number(count.trim()) && !starts_with_count {
            return Some(pair(&entry[..=name.len()], count.trim(), false));
        }
    }
    if let Some((count, name)) =
        entry.split_once(label::is_blank).filter(|p| number::is_number(p.0))
    {
        let ends_in_digit = name.ends_with(|c: char| c.is_ascii_digit());
        if one_word(name) || (ends_in_digit && name.starts_with(['×', '*'])) {
            return Some(pair(name, count, true));
        }
    }
    let (name, count) = entry.split_once(label::is_blank)?;
    // In `W1 000` the space is between thousands.
    let is_pair = number::is_number(count) && !count.starts_with('0');
    (is_pair && name.starts_with(char::is_alphabetic)).then(|| pair(name, count, false))
}

/// Numbers and labels by turns. Whichever comes first sets the order for the entry.
fn alternating_pairs<'a>(entry: &'a str, visit: Visit<'a, '_>) -> Outcome<'a, ()> {
    let mut next = find_number(entry)?;
    let count_first = next.is_some_and(|(before, ..)| is_filler(before));
    while let Some((before, count, after)) = next {
        next = find_number(after)?;
        if count_first {
            visit(pair(next.map_or(after, |(between, ..)| between), count, true)?)?;
        } else {
            visit(pair(before, count, false)?)?;
            if next.is_none() && !is_filler(after) {
                return Err(unpaired(label::trim(after)));
            }
        }
    }
    Ok(())
}

/// The text before the first number, the number, and the text after it.
fn find_number(text: &str) -> Outcome<'_, Option<(&str, &str, &str)>> {
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        if let Some(length) = number::length_at(text, at) {
            return Ok(Some((&text[..at], &text[at..at + length], &text[at + length..])));
        }
        at += match c {
            // The digits of #ff0000 are no count.
            '#' => 1 + text[at + 1..].bytes().take_while(u8::is_ascii_hexdigit).count(),
            _ => cells::quoted_length(text, at)?.unwrap_or(c.len_utf8()),
        };
    }
    Ok(None)
}

fn is_punctuation(c: char) -> bool {
    label::is_blank(c) || "()[]{}.-–—/|+&".contains(c)
}

fn is_filler(text: &str) -> bool {
    let rest = text.trim_matches(is_punctuation);
    rest.is_empty() || is_conjunction(rest)
}

/// Pairs a count with the text beside it, less the signs and little words around the label.
fn pair<'a>(beside: &'a str, count: &'a str, count_first: bool) -> Outcome<'a, Pair<'a>> {
    let padded = beside.trim_matches(is_punctuation);
    let unsigned = if count_first { after_sign(padded) } else { before_sign(padded) };
    let mut label = unsigned.unwrap_or(padded).trim_matches(is_punctuation);
    if let Some((_, rest)) = label.split_once(' ').filter(|(word, _)| is_conjunction(word)) {
        label = rest;
    }
    if let Some((rest, _)) = label.rsplit_once(' ').filter(|(_, word)| is_conjunction(word)) {
        label = rest;
    }
    if label.chars().all(|c| c.is_ascii_punctuation()) && cells::inside_quotes(label).is_none() {
        return Err(unpaired(count));
    }
    // The bracket that closes `blue (dark)` belongs to the label.
    if label.contains('(') && !label.contains(')') {
        let start = offset_in(beside, label);
        label = beside[start..].find(')').map_or(label, |end| &beside[start..=start + end]);
    }
    Ok(Pair { label: label::trim(label), count, count_first, signed: unsigned.is_some() })
}

/// Whether an `x` beside `rest` is a times sign, as in `3 x B` and `3xB` but not `3 X` or `3 xenon`.
fn is_times(x: char, rest: &str) -> bool {
    let label = label::trim(rest);
    let attached = x == 'x' && (letters::is_one_letter(label) || is_color_name(label));
    !is_filler(label) && (attached || (label.len() < rest.len() && matches!(x, 'x' | 'X')))
}

fn after_sign(text: &str) -> Option<&str> {
    let mut chars = text.chars();
    let sign = chars.next()?;
    let signed = SIGNS.contains(sign) || is_times(sign, chars.as_str());
    signed.then_some(chars.as_str()).or(text.strip_prefix("of "))
}

fn before_sign(text: &str) -> Option<&str> {
    let mut chars = text.chars();
    let sign = chars.next_back()?;
    let signed = SIGNS.contains(sign) || is_times(sign, chars.as_str());
    signed.then_some(chars.as_str()).or(text.strip_suffix("->")).or(text.strip_suffix("=>"))
}
