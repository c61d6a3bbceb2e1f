//! Counts as people write them, in the digits of any script.

use crate::Cause;
use crate::text::ascii::{is_digit, number_to_ascii, to_ascii};
use crate::text::error::{Outcome, Refusal};

const GROUP_MARKS: [char; 8] = [',', '.', ' ', '\'', '’', '_', '\u{a0}', '\u{202f}'];

/// No tally goes up by one for this many rows.
pub const LONG_RUN: usize = 10;

/// Either of these makes an emoji of the digit or sign before it.
pub const EMOJI_MARKS: [char; 2] = ['\u{fe0f}', '\u{20e3}'];

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.chars().all(is_digit)
}

/// How many digits the text starts with, and what follows them.
fn split_digits(text: &str) -> (usize, &str) {
    let rest = text.trim_start_matches(is_digit);
    (text[..text.len() - rest.len()].chars().count(), rest)
}

/// Whether the character at `at` is the comma of `1,000`.
pub fn is_thousands_comma(text: &str, at: usize) -> bool {
    let digits_before = text[..at].chars().rev().take(4).take_while(|&c| is_digit(c)).count();
    (1..=3).contains(&digits_before)
        && text[at..].strip_prefix([',', '，']).is_some_and(|after| split_digits(after).0 == 3)
}

/// The length of the number at `at`, if one starts there. It may be no valid count, such as −2.5.
pub fn length_at(text: &str, at: usize) -> Option<usize> {
    // After a letter, a dash or a full stop is punctuation: W-12.
    let starts_word = !text[..at].ends_with(char::is_alphanumeric);
    let mut rest = &text[at..];
    if starts_word {
        rest = rest.strip_prefix(|c| to_ascii(c) == '-' && c != '—').unwrap_or(rest);
        rest = rest.strip_prefix('.').unwrap_or(rest);
    }
    let (first_group, mut rest) = split_digits(rest);
    if first_group == 0 || rest.starts_with(EMOJI_MARKS) {
        return None;
    }
    while let Some(after) = rest.strip_prefix(|c| GROUP_MARKS.contains(&to_ascii(c))) {
        match split_digits(after) {
            (3, after) => rest = after,
            (1.., after) if rest.starts_with(|c| matches!(to_ascii(c), '.' | ',')) => rest = after,
            _ => break,
        }
    }
    // 1e6 is a number, but 1E6W is one E and six Ws.
    if let Some(after) = rest.strip_prefix(['e', 'E']).filter(|_| starts_word) {
        let (digits, after) = split_digits(after.strip_prefix(['+', '-']).unwrap_or(after));
        if digits > 0 && !after.starts_with(char::is_alphabetic) {
            rest = after;
        }
    }
    Some(text.len() - at - rest.len())
}

pub fn is_number(text: &str) -> bool {
    // Every cell of a table is asked, and most are plain words or plain digits.
    match text.bytes().position(|byte| !byte.is_ascii_digit()) {
        None => !text.is_empty(),
        Some(0) if text.as_bytes()[0].is_ascii_alphabetic() => false,
        Some(_) => length_at(text, 0) == Some(text.len()),
    }
}

/// Whether a number is likelier a year than a count.
pub fn is_year(text: &str) -> bool {
    text.parse().is_ok_and(|year: u16| (1900..2050).contains(&year) && year != 2000)
}

/// Whether numbers go 0, 1, 2 or 01, 02. If they go 1, 2, 3 or 101, 102, 103 they could be a tally,
/// so that takes labels that repeat, or a long run.
pub fn is_numbering<'a>(numbers: impl Iterator<Item = &'a str>, labels_repeat: bool) -> bool {
    let mut numbers = numbers.peekable();
    let starts_with_zero = numbers.peek().is_some_and(|first| first.starts_with('0'));
    let mut numbers = numbers.map(|number| count(number).ok());
    let Some(Some(start)) = numbers.next() else { return false };
    let length = numbers
        .try_fold(1, |length: usize, n| (n? == start.checked_add(length)?).then_some(length + 1));
    match (start, length.unwrap_or(0)) {
        (_, LONG_RUN..) => true,
        (_, 2..) if starts_with_zero => true,
        (1 | 100.., 3..) => labels_repeat,
        _ => false,
    }
}

/// Whether a size starts with a number other than 1.
pub fn is_other_size(size: &str) -> bool {
    length_at(size, 0).is_some_and(|end| size != "1.000" && count(&size[..end]).ok() != Some(1))
}

/// The count that `typed` states. One too large to hold comes back as `usize::MAX`.
pub fn count(typed: &str) -> Outcome<'_, usize> {
    if let Ok(count) = typed.parse() {
        return Ok(count);
    }
    let refuse = |cause| Err(Refusal::quoting(typed, cause));
    if !is_number(typed) {
        return refuse(Cause::NotWhole);
    }
    let Some(text) = number_to_ascii(typed) else { return refuse(Cause::UnclearNumber) };
    if text.starts_with('-') {
        return refuse(Cause::Negative);
    }
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, ""));
    let (whole, fraction) = split_fraction(digits);
    let could_be_thousands = fraction.len() == 3 && is_digits(whole) && !whole.starts_with('0');
    if (could_be_thousands && exponent.is_empty())
        || whole.split(GROUP_MARKS).skip(1).any(|group| group.len() != 3)
    {
        return refuse(Cause::UnclearNumber);
    }
    let fraction = fraction.trim_end_matches('0');
    match value(exponent).checked_sub(fraction.len()).filter(|_| !exponent.starts_with('-')) {
        Some(zeros) => Ok(value(&[whole, fraction, &"0".repeat(zeros.min(20))].concat())),
        None => refuse(Cause::NotWhole),
    }
}

/// The last mark is a decimal one, unless it is plainly between thousands: 1,000 or 1.000.000.
fn split_fraction(digits: &str) -> (&str, &str) {
    let Some(mark) = digits.rfind(['.', ',']) else { return (digits, "") };
    let whole = &digits[..mark];
    let fraction = &digits[mark + 1..];
    let groups = digits[mark..].starts_with(',') || whole.contains('.');
    let is_thousands = fraction.len() == 3 && groups && !whole.starts_with('0');
    if is_thousands { (digits, "") } else { (whole, fraction) }
}

fn value(digits: &str) -> usize {
    let digits = digits.chars().filter_map(|c| c.to_digit(10));
    digits.fold(0, |value: usize, digit| value.saturating_mul(10).saturating_add(digit as usize))
}
