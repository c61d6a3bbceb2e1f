//! Whether the digits in a list are counts, as in `W12 B3`, or parts of names, as in `P1 P2 P1`.

use super::cells::{self, Delimiter};
use super::counts::{self, Pair};
use super::error::{Outcome, Refusal, offset_in};
use super::list::{List, count_distinct};
use super::number::{self, is_number};
use super::vocabulary::{Word, is_color, is_color_initial};
use super::{Cause, label, letters};
use crate::ascii::is_digit;

/// The counts, or `None` if any digits belong to names. What could be either is refused.
pub fn counts_in<'a>(text: &'a str, list: &List<'a>) -> Outcome<'a, Option<Vec<Pair<'a>>>> {
    if !list.entries().any(|entry| entry.contains(is_digit) || is_keyed(entry)) || are_names(list) {
        return Ok(None);
    }
    match counts::pairs(text) {
        Ok(pairs) if list.by == Delimiter::Blank && pairs.iter().any(has_name_in_label) => Ok(None),
        Ok(pairs) if changes_sides(&pairs) && !is_meant_as_counts(list) => Ok(None),
        Ok(pairs) if list.by == Delimiter::Line && are_line_numbers(&pairs) => {
            Ok(Some(pairs.into_iter().map(|pair| Pair { is_numbering: true, ..pair }).collect()))
        }
        Ok(pairs) if is_unclear(&pairs, list) => {
            Err(Refusal::quoting(list.entries().next().unwrap_or(text), Cause::UnclearDigits))
        }
        Ok(pairs) => Ok(Some(pairs)),
        // Broken counts must be refused: read as names they would be a silent misread.
        Err(refusal) if is_meant_as_counts(list) => Err(refusal),
        Err(_) => Ok(None),
    }
}

/// In `mp3 wav mp3`, the second label would be `wav mp`.
fn has_name_in_label(pair: &Pair) -> bool {
    pair.glued && !pair.count_first && could_be_name(pair) && pair.label.contains(' ')
}

/// `50 Cent, U2`.
fn changes_sides(pairs: &[Pair]) -> bool {
    pairs.iter().any(|pair| pair.count_first != pairs[0].count_first)
}

fn are_line_numbers(pairs: &[Pair]) -> bool {
    let repeats = count_distinct(pairs.iter().map(|pair| pair.label)) < pairs.len();
    pairs.iter().all(|pair| pair.count_first && !pair.is_product)
        && number::is_numbering(pairs.iter().map(|pair| pair.count), repeats)
}

/// `W: twelve` is meant as a count, digits or not.
fn is_keyed(entry: &str) -> bool {
    let key = entry.split_once(": ").map(|(key, _)| key).or(entry.strip_suffix(':'));
    key.is_some_and(|key| is_color(cells::unquoted(key)))
}

fn could_be_name(pair: &Pair) -> bool {
    !pair.signed && !is_color(pair.label) && !cells::is_quoted(pair.label)
}

/// `team 1, team 2`, `A1, A2, A1, B1`, `1st, 2nd`, or a column in which `U2` comes twice.
fn are_names(list: &List) -> bool {
    let as_name = |entry| match counts::pairs(entry).ok()?[..] {
        [pair] if !pair.signed && (pair.glued || !pair.count_first) => Some(pair),
        _ => None,
    };
    let Some(pairs) = list.entries().map(as_name).collect::<Option<Vec<_>>>() else { return false };
    let all = |test: fn(&Pair) -> bool| pairs.iter().all(test);
    let stems = count_distinct(pairs.iter().map(|pair| pair.label));
    let has_one_stem = stems == 1 && pairs.len() > 1;
    if all(|pair| is_color(pair.label)) {
        return has_one_stem && list.repeats() && pairs[0].glued;
    }
    let is_column = list.by == Delimiter::Line && !all(|pair| letters::is_one_letter(pair.label));
    has_one_stem
        || all(|pair| Word::Ordinal.is(pair.label))
        || (list.repeats() && all(|pair| !pair.count_first) && (stems < pairs.len() || is_column))
}

/// `7A, 7B, 7A`, `CS101, MA201`, `1 star, 2 star`, `9:00` or `Alien (1979)`.
fn is_unclear(pairs: &[Pair], list: &List) -> bool {
    let is_time =
        |pair: &Pair| is_number(pair.label) && pair.count.len() == 2 && pair.count.starts_with('0');
    if pairs.iter().any(|pair| pair.signed) || !pairs.iter().any(could_be_name) || list.len() == 1 {
        return pairs.iter().any(is_time);
    }
    let is_code = |pair: &Pair| {
        let is_acronym = pair.label.len() > 1 && pair.label.bytes().all(|b| b.is_ascii_uppercase());
        pair.glued && !pair.count_first && is_acronym && could_be_name(pair)
    };
    let has_ordinal =
        |pair: &Pair| pair.glued && label::words(pair.label).any(|word| Word::Ordinal.is(word));
    let is_mixed = pairs.iter().any(|pair| pair.glued != pairs[0].glued);
    let starts_alike = matches!(pairs, [a, b, ..] if a.label == b.label);
    let is_spelt_out = pairs.iter().all(|pair| pair.count_first && !pair.glued);
    let repeats = count_distinct(pairs.iter().map(|pair| (pair.label, pair.count))) < pairs.len();
    pairs.iter().all(|pair| number::is_year(pair.count))
        || pairs.iter().any(|pair| is_code(pair) || has_ordinal(pair))
        || (is_mixed && !pairs[0].count_first && pairs.iter().all(could_be_name))
        || (pairs.len() > 2 && pairs.iter().all(|pair| pair.label == pairs[0].label))
        || ((starts_alike || repeats) && !is_spelt_out)
}

/// Whether a text that fails as counts has one plain count, or a number in half its entries.
fn is_meant_as_counts(list: &List) -> bool {
    let (mut numbered, mut plain, mut all_colors, mut has_lone_number) = (0, 0, true, false);
    for entry in list.entries().filter(|entry| !cells::is_quoted(entry)) {
        let pairs = counts::pairs(entry).unwrap_or_default();
        if is_keyed(entry)
            || Word::Count.is(entry)
            || pairs.iter().any(|pair| is_plain_count(pair, entry))
        {
            return true;
        }
        let words = || entry.split(|c| label::is_blank(c) || ":=×*()^/".contains(c));
        if words().any(|word| !word.is_empty() && !is_number(word)) {
            all_colors &= is_color(entry);
            *(if words().any(looks_counted) { &mut numbered } else { &mut plain }) += 1;
        } else {
            has_lone_number |= entry.contains(is_digit);
        }
    }
    (has_lone_number && numbered + plain > 0 && (list.by == Delimiter::Blank || all_colors))
        || (numbered > 0 && numbered >= plain && !list.repeats())
}

/// `rock x3`, `3 rock`, `rock (3)`, `red 3` or `capacity 3`, but not `50 Cent` or `Maroon 5`.
fn is_plain_count(pair: &Pair, entry: &str) -> bool {
    let is_bracketed = entry[..offset_in(entry, pair.count)].ends_with('(');
    let is_lower = label::starts_lower(pair.label);
    (pair.signed && !entry.contains("://"))
        || (pair.count_first && !pair.glued && (is_lower || is_color(pair.label)))
        || (is_bracketed && !number::is_year(pair.count))
        || (is_lower && pair.label.len() > 1 && is_color(pair.label))
        || Word::Capacity.is(pair.label)
}

/// `12`, `12W` or `12W3B`.
fn looks_counted(word: &str) -> bool {
    let rest = word.trim_start_matches(|c| is_digit(c) || c == '-' || c == '.');
    let is_run = word.chars().all(|c| is_digit(c) || is_color_initial(c));
    word.contains(is_digit)
        && (is_number(word) || is_run || (!rest.is_empty() && letters::is_one_letter(rest)))
}
