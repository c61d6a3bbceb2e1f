//! When two labels are the same color, and how a label is shown.

use super::unicode::{lower, normal_form, upper};
use crate::text::ascii::narrow;

/// White space, and the invisible marks that come along with pasted text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{1a}' | '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}'
    ) || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

pub fn trim(text: &str) -> &str {
    match text.trim_ascii() {
        text if matches!(text.as_bytes(), [b'!'..0x80, .., b'!'..0x80]) => text,
        text => text.trim_matches(is_blank),
    }
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

/// The label with single spaces and nothing invisible. One wholly in full width is narrowed.
pub fn tidy(label: &str) -> String {
    let visible: String = label.chars().filter(|&c| !is_invisible(c)).collect();
    let spaced = words(&visible).collect::<Vec<_>>().join(" ");
    normal_form(&spaced.chars().map(narrow).collect::<Option<_>>().unwrap_or(spaced))
}

/// Equal for tidy labels that differ only in case, or in asking for an emoji's colored form.
pub fn key(label: &str) -> String {
    // Down and then up, so that ß, ẞ and SS meet, and so do σ and ς.
    let mut folded = upper(&lower(label));
    folded.retain(|c| !matches!(c, '\u{fe0e}' | '\u{fe0f}'));
    normal_form(&folded)
}

pub fn starts_lower(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_lowercase())
}

pub fn same(a: &str, b: &str) -> bool {
    key(&tidy(a)) == key(&tidy(b))
}

/// A letter in upper case, unless that would make two of it, as with ß.
pub fn capital(letter: &str) -> String {
    let capital = upper(letter);
    if capital.chars().count() == letter.chars().count() { capital } else { letter.to_owned() }
}
