//! Counts as people write them.

use super::error::{Fault, Outcome};
use super::{Cause, label};

const MINUS: [char; 3] = ['-', '−', '–'];
const GROUP_MARKS: [char; 8] = [',', '.', ' ', '\'', '’', '_', '\u{a0}', '\u{202f}'];

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && leading_digits(text) == text.len()
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Whether the character at `at` is the comma of `1,000`.
pub(super) fn is_thousands_comma(text: &str, at: usize) -> bool {
    let digits_before = text[..at].bytes().rev().take(4).take_while(u8::is_ascii_digit).count();
    (1..=3).contains(&digits_before)
        && text[at..].strip_prefix(',').is_some_and(|after| leading_digits(after) == 3)
}

/// The length of the number at `at`, if one starts there. It may be no valid count, such as −2.5.
pub(super) fn length_at(text: &str, at: usize) -> Option<usize> {
    // After a letter, a dash or a full stop is punctuation: W-12.
    let starts_word = !text[..at].ends_with(char::is_alphanumeric);
    let mut rest = &text[at..];
    if starts_word {
        rest = rest.strip_prefix(MINUS).unwrap_or(rest);
        rest = rest.strip_prefix('.').unwrap_or(rest);
    }
    let first_group = leading_digits(rest);
    rest = &rest[first_group..];
    // The digit of a keycap emoji is a picture.
    if first_group == 0 || rest.starts_with(['\u{fe0f}', '\u{20e3}']) {
        return None;
    }
    while let Some(after) = rest.strip_prefix(GROUP_MARKS) {
        match leading_digits(after) {
            3 => rest = &after[3..],
            digits if digits > 0 && rest.starts_with(['.', ',']) => rest = &after[digits..],
            _ => break,
        }
    }
    // 1e6 is a number, but 1E6W is one E and six Ws.
    if let Some(after) = rest.strip_prefix(['e', 'E']).filter(|_| starts_word) {
        let after = after.strip_prefix(['+', '-']).unwrap_or(after);
        let digits = leading_digits(after);
        if digits > 0 && !after[digits..].starts_with(char::is_alphabetic) {
            rest = &after[digits..];
        }
    }
    Some(text.len() - at - rest.len())
}

pub(super) fn is_number(text: &str) -> bool {
    length_at(text, 0) == Some(text.len())
}

/// The count that `text` states. One too large to hold comes back as `usize::MAX`.
pub(super) fn count(text: &str) -> Outcome<'_, usize> {
    let text = label::trim(text);
    let refuse = |cause| Err(Fault::quoting(text, cause));
    if !is_number(text) {
        return refuse(Cause::NotWhole);
    }
    if text.starts_with(MINUS) {
        return refuse(Cause::Negative);
    }
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, ""));
    let (whole, fraction) = split_fraction(digits);
    let could_be_thousands = fraction.len() == 3 && is_digits(whole) && !whole.starts_with('0');
    if could_be_thousands && exponent.is_empty() {
        return refuse(Cause::UnclearNumber);
    }
    if whole.split(GROUP_MARKS).skip(1).any(|group| group.len() != 3) {
        return refuse(Cause::UnclearNumber);
    }
    let fraction = fraction.trim_end_matches('0');
    let zeros = value(exponent.chars()).checked_sub(fraction.len());
    match zeros.filter(|_| !exponent.starts_with('-')) {
        Some(zeros) => {
            let padding = std::iter::repeat_n('0', zeros.min(20));
            Ok(value(whole.chars().chain(fraction.chars()).chain(padding)))
        }
        None => refuse(Cause::NotWhole),
    }
}

/// The last mark is a decimal one, unless it is plainly between thousands: 1,000 or 1.000.000.
fn split_fraction(digits: &str) -> (&str, &str) {
    let Some(mark) = digits.rfind(['.', ',']) else { return (digits, "") };
    let (whole, fraction) = (&digits[..mark], &digits[mark + 1..]);
    let groups = digits[mark..].starts_with(',') || whole.contains('.');
    let is_thousands = fraction.len() == 3 && groups && !whole.starts_with('0');
    if is_thousands { (digits, "") } else { (whole, fraction) }
}

fn value(chars: impl Iterator<Item = char>) -> usize {
    let digits = chars.filter_map(|c| c.to_digit(10));
    digits.fold(0, |value: usize, digit| value.saturating_mul(10).saturating_add(digit as usize))
}
