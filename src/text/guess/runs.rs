//! Telling a run of letters, such as `WBWB`, from a word.

use super::vocabulary::is_color_initial;
use crate::text::ascii::to_ascii;
use crate::text::literal::unicode::is_one_letter;

/// `WBWB`, `AAAC`, `ABC`, `🟥🟦` or a line of DNA: what nobody would take for a name.
pub fn is_run(run: &str) -> bool {
    let within = |alphabet: &str| run.chars().all(|c| alphabet.contains(c.to_ascii_uppercase()));
    is_one_letter(run)
        || is_packing(run)
        || !run.contains(char::is_alphanumeric)
        || (run.len() > 40 && run.is_ascii())
        || ["WBYGRK", "ABCD", "XYZ"].into_iter().any(within)
}

/// `WBWB` or `AAAC`, though not `AAA` or `www`, which are names too.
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

/// A word has a vowel, and is more than colors' initials or one letter repeated.
pub fn is_word(run: &str) -> bool {
    let is_vowel = |c: char| "aeiouyAEIOUY".contains(c) || !c.is_ascii();
    let is_initials = run.chars().all(|c| "WBYGRKOP".contains(c));
    let is_one_vowel = run.chars().all(|c| run.starts_with(c));
    !is_run(run) && !is_initials && !is_one_vowel && run.contains(is_vowel)
}

/// Punctuation or an arrow, which among letters is seldom an item.
pub fn is_sign(c: char) -> bool {
    to_ascii(c).is_ascii_punctuation()
        || matches!(c, '×' | '·' | '•' | '…' | '«' | '»' | '„' | '⟨' | '⟩' | '「'..='】' | '←'..='⇿' | '⟵'..='⟿')
}
