//! Whether the digits in a list are counts, as in `W12 B3`, or parts of names, as in `P1 P2 P1`.

use super::counts::{self, Pair};
use super::list::{List, count_distinct, is_borne_out};
use super::vocabulary::{Word, is_color, is_color_initial};
use super::{Notes, not_items};
use crate::text::Rival;
use crate::text::ascii::is_digit;
use crate::text::error::{Outcome, Refusal, offset_in};
use crate::text::literal::cells::{self, Delimiter};
use crate::text::literal::label;
use crate::text::literal::number::{self, is_number};
use crate::text::literal::unicode::is_one_letter;
use crate::{Cause, Reading};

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
        Err(refusal) if is_meant_as_counts(list) => {
            Err(not_items::truer_cause(text).unwrap_or(refusal))
        }
        Err(_) => Ok(None),
    }
}

/// In `mp3 wav mp3`, the second label would be `wav mp`.
fn has_name_in_label(pair: &Pair) -> bool {
    pair.glued && !pair.count_first && could_be_name(pair) && pair.label.contains(' ')
}

/// Counts keep to one side of their labels, so `50 Cent, U2` are names.
fn changes_sides(pairs: &[Pair]) -> bool {
    pairs.iter().any(|pair| pair.count_first != pairs[0].count_first)
}

/// `0 red⏎1 blue⏎2 red` is a numbered list, as a program prints it.
fn are_line_numbers(pairs: &[Pair]) -> bool {
    let repeats = count_distinct(pairs.iter().map(|pair| pair.label)) < pairs.len();
    pairs.iter().all(|pair| pair.count_first && !pair.is_product)
        && number::is_numbering(pairs.iter().map(|pair| pair.count), repeats)
}

/// Numbers that go 1, 2, 3 could be either counts or the numbers of a list.
pub fn note_numbering(pairs: &[Pair], list: &List, notes: &mut Notes) {
    let Some(first) = pairs.first().filter(|first| !first.count.starts_with('0')) else { return };
    let could_be_list = || {
        pairs.iter().all(|pair| pair.count_first && !pair.signed && !is_color(pair.label))
            && number::is_numbering(pairs.iter().map(|pair| pair.count), true)
    };
    if first.is_numbering {
        let sentence =
            "The numbers are taken to number the lines. If they are counts, read as counts.";
        notes.add_rival(sentence.into(), Rival::Reading(Reading::Counts));
    } else if list.by == Delimiter::Line && could_be_list() {
        let sentence = "The numbers are taken as counts. If they number the lines, read as names.";
        notes.add_rival(sentence.into(), Rival::Reading(Reading::Names));
    }
}

/// `W: twelve` is meant as a count, digits or not.
fn is_keyed(entry: &str) -> bool {
    let key = entry.split_once(": ").map(|(key, _)| key).or(entry.strip_suffix(':'));
    key.is_some_and(|key| is_color(cells::unquoted(key)))
}

/// Quotes or a color make a pair a count. `U2` has neither.
fn could_be_name(pair: &Pair) -> bool {
    !is_color(pair.label) && !cells::is_quoted(pair.label)
}

/// Whether the numbers only tell names apart.
fn are_names(list: &List) -> bool {
    let as_name = |entry| match counts::pairs(entry).ok()?[..] {
        [pair] if !pair.signed && (pair.glued || !pair.count_first) => Some(pair),
        _ => None,
    };
    let Some(pairs) = list.entries().map(as_name).collect::<Option<Vec<_>>>() else { return false };
    let all = |test: fn(&Pair) -> bool| pairs.iter().all(test);
    let stems = count_distinct(pairs.iter().map(|pair| pair.label));
    // Nobody counts one label again and again: `team 1, team 2`.
    let has_one_stem = stems == 1 && pairs.len() > 1;
    if all(|pair| is_color(pair.label)) {
        return has_one_stem && list.repeats() && pairs[0].glued;
    }
    // An entry that comes twice is a name: `A1, A2, A1, B1`, or a column with `U2` twice.
    let is_column = list.by == Delimiter::Line && !all(|pair| is_one_letter(pair.label));
    let has_repeated_name =
        list.repeats() && all(|pair| !pair.count_first) && (stems < pairs.len() || is_column);
    // `1st, 2nd` are not one “st” and two “nd”.
    let are_ordinals = all(|pair| Word::Ordinal.is(pair.label));
    has_one_stem || has_repeated_name || are_ordinals
}

/// Whether the numbers could as well be counts as parts of names.
fn is_unclear(pairs: &[Pair], list: &List) -> bool {
    // `9:00` is not zero items called “9”.
    let is_time =
        |pair: &Pair| is_number(pair.label) && pair.count.len() == 2 && pair.count.starts_with('0');
    if pairs.iter().any(|pair| pair.signed) || !pairs.iter().any(could_be_name) || list.len() == 1 {
        return pairs.iter().any(is_time);
    }
    // `Alien (1979), Up (2009)`.
    let are_years = pairs.iter().all(|pair| number::is_year(pair.count));
    // `CS101, MA201`: capitals glued to a number make a code.
    let is_code = |pair: &Pair| {
        let is_acronym = pair.label.len() > 1 && pair.label.bytes().all(|b| b.is_ascii_uppercase());
        pair.glued && !pair.count_first && is_acronym && could_be_name(pair)
    };
    // `1st grade, 2nd grade`.
    let has_ordinal =
        |pair: &Pair| pair.glued && label::words(pair.label).any(|word| Word::Ordinal.is(word));
    // `U2, Maroon 5`: counts would all be written alike.
    let is_mixed = pairs.iter().any(|pair| pair.glued != pairs[0].glued)
        && !pairs[0].count_first
        && pairs.iter().all(could_be_name);
    // `1 star, 2 star, 1 star`.
    let has_one_label = pairs.len() > 2 && pairs.iter().all(|pair| pair.label == pairs[0].label);
    // `7A, 7B, 7A` or `A1, A2, B1` would be shorter added up. `3 rock, 2 rock` is plainly counts.
    let starts_alike = matches!(pairs, [a, b, ..] if a.label == b.label);
    let repeats = count_distinct(pairs.iter().map(|pair| (pair.label, pair.count))) < pairs.len();
    let is_spelt_out = pairs.iter().all(|pair| pair.count_first && !pair.glued);
    are_years
        || pairs.iter().any(|pair| is_code(pair) || has_ordinal(pair))
        || is_mixed
        || has_one_label
        || ((starts_alike || repeats) && !is_spelt_out)
}

/// Whether a text that fails as counts was still meant as counts, and so must be refused.
fn is_meant_as_counts(list: &List) -> bool {
    let entries = || list.entries().filter(|entry| !cells::is_quoted(entry));
    let words = |entry| str::split(entry, |c| label::is_blank(c) || ":=×*()^/".contains(c));
    let (labels, numbers): (Vec<_>, Vec<_>) =
        entries().partition(|entry| words(entry).any(|word| !word.is_empty() && !is_number(word)));
    // One count gives the rest away, as in `rock x3, jazz`, but a column may hold `Pier - 42`.
    let is_count = |entry| {
        let pairs = counts::pairs(entry).unwrap_or_default();
        is_keyed(entry) || Word::Count.is(entry) || pairs.iter().any(|p| is_plain_count(p, entry))
    };
    let is_column = list.by == Delimiter::Line && entries().all(|entry| entry.contains(' '));
    let has_plain_count =
        if is_column { is_borne_out(entries(), is_count) } else { entries().any(is_count) };
    // A number by itself has lost its label, or the reverse: `W, 12, B`.
    let has_lone_number = numbers.iter().any(|entry| entry.contains(is_digit))
        && !labels.is_empty()
        && (list.by == Delimiter::Blank || labels.iter().all(|label| is_color(label)));
    // Half the entries or more hold a number, and none comes twice as a name would: `12A, B`.
    let numbered = labels.iter().filter(|entry| words(entry).any(looks_counted)).count();
    let is_mostly_numbered = numbered > 0 && 2 * numbered >= labels.len() && !list.repeats();
    has_plain_count || has_lone_number || is_mostly_numbered
}

/// `rock x3`, `3 rock`, `rock (3)`, `red 3` or `capacity 3`, but not `50 Cent` or `Maroon 5`.
fn is_plain_count(pair: &Pair, entry: &str) -> bool {
    let is_bracketed = entry[..offset_in(entry, pair.count)].ends_with('(');
    let is_lower = label::starts_lower(pair.label);
    pair.signed
        || (pair.count_first && !pair.glued && (is_lower || is_color(pair.label)))
        || (is_bracketed && !number::is_year(pair.count))
        || (is_lower && pair.label.len() > 1 && is_color(pair.label))
        || Word::Capacity.is(pair.label)
}

/// `12`, `12W` and `12W3B` are counts far more often than names.
fn looks_counted(word: &str) -> bool {
    let rest = word.trim_start_matches(|c| is_digit(c) || c == '.');
    let is_run = word.chars().all(|c| is_digit(c) || is_color_initial(c));
    word.contains(is_digit)
        && (is_number(word) || is_run || (!rest.is_empty() && is_one_letter(rest)))
}
