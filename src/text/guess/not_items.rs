//! The remains of code, markup and prose, which are refused rather than packed.

use super::cells::{self, Delimiter};
use super::counts::Pair;
use super::error::{Outcome, Refusal, refuse_if};
use super::label::{self, starts_lower};
use super::list::{List, count_distinct};
use super::number::is_number;
use super::vocabulary::{Word, is_color};
use super::{Cause, letters};
use crate::ascii::{is_digit, to_ascii};

/// Refuses `s = "aab"`, `list(aab)`, `$W, B$` and a block of tags.
pub fn check_whole(text: &str) -> Outcome<'_, ()> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_. ".contains(c));
    let name = &text[..text.len() - rest.len()];
    let is_assigned = ["=", ":=", "<-"].iter().any(|sign| rest.starts_with(sign));
    let is_called = !name.ends_with(' ')
        && rest.starts_with(['(', '['])
        && !rest.trim_end_matches([')', ']', ';']).contains([')', ']']);
    let is_named = name.starts_with(char::is_alphabetic) && (is_assigned || is_called);
    let inside_angles = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    let is_tagged =
        inside_angles.is_some_and(|inside| !inside.contains('>') || inside.contains("\n</"));
    refuse_if(is_named || is_tagged || is_marked_up(text), text, Cause::Code)
}

/// Signs may be the colors, as in `**##`, but among letters they are something else.
pub fn check_letters<'a>(text: &'a str, labels: &[String]) -> Outcome<'a, ()> {
    let signs: Vec<_> = labels.iter().filter(|label| label.chars().all(letters::is_sign)).collect();
    let sign = signs.first().filter(|_| signs.len() < labels.len());
    match sign.and_then(|sign| text.matches(|c| sign.starts_with([c, to_ascii(c)])).next()) {
        Some(sign) => Err(Refusal::quoting(sign, Cause::Code)),
        None if signs.is_empty() => refuse_if(has_unmatched_bracket(text), text, Cause::Code),
        // A dash only ever separates, so `++--` would lose half its items.
        None => refuse_if(text.contains('-'), text, Cause::Code),
    }
}

pub fn check_names<'a>(list: &List<'a>) -> Outcome<'a, ()> {
    let has_keys = match list.by {
        Delimiter::Line => list.entries().all(has_key),
        _ => list.entries().take(1).any(has_key),
    };
    // Where only spaces part the names, any sentence would pass for a list.
    let could_be_sentence =
        list.by == Delimiter::Blank && list.entries().any(|name| name.len() > 3);
    let is_counting = match list.by {
        Delimiter::Blank => list.entries().any(is_color),
        _ => list.entries().all(|name| starts_lower(name) && spelt_count(name).is_some()),
    };
    for name in list.entries().filter(|name| !cells::is_quoted(name) && !list.is_connector(name)) {
        check_label(name)?;
        let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
        let is_counted = is_counting || is_color(rest.trim_end_matches(['.', 's']));
        refuse_if(is_counted && Word::Numeral.is(first), first, Cause::NumberInWords)?;
        let is_prose =
            has_keys || is_numbering_or_ellipsis(name) || (could_be_sentence && is_no_name(name));
        refuse_if(is_prose, name, Cause::Prose)?;
    }
    Ok(())
}

pub fn check_counts<'a>(pairs: &[Pair<'a>]) -> Outcome<'a, ()> {
    let mut seen = foldhash::HashSet::default();
    for pair in pairs.iter().filter(|pair| seen.insert(pair.label)) {
        let words: Vec<_> = label::words(cells::unquoted(pair.label)).collect();
        let (Some(&first), Some(&last)) = (words.first(), words.last()) else { continue };
        if let Some(capacity) = capacity(pair, &words, pairs) {
            return Err(Refusal::quoting(capacity, Cause::CapacityAmongItems));
        }
        if !cells::is_quoted(pair.label) {
            check_label(pair.label)?;
            // `4 kg red` or `red, weight 4`.
            let is_size = if pair.count_first {
                first.len() < 4 && Word::Size.is(first)
            } else {
                Word::Size.is(last)
            };
            refuse_if(is_size, pair.label, Cause::Sizes)?;
            refuse_if(has_key(pair.label) || is_clause(&words), pair.label, Cause::Prose)?;
        }
    }
    Ok(())
}

/// Every label must pass this, unless it is in quotes.
pub fn check_label(label: &str) -> Outcome<'_, ()> {
    if cells::is_quoted(label) {
        return Ok(());
    }
    let is_inches = |&(at, _): &(usize, _)| label[..at].ends_with(is_digit);
    let quotes = label.match_indices(['"', '„', '“', '”']).filter(|quote| !is_inches(quote));
    if let Some((_, quote)) = quotes.fold(None, |open, quote| open.xor(Some(quote))) {
        return Err(Refusal::new(quote, Cause::OpenQuote));
    }
    let tag = label.strip_prefix('<').and_then(|tag| tag.split([' ', '>']).next());
    let is_code = has_unmatched_bracket(label)
        || is_marked_up(label)
        || label.contains(['\\', '`'])
        || label.as_bytes().windows(2).any(|two| matches!(two, [b'(' | b'[' | b'{', b'"' | b'\'']))
        || label.strip_prefix('\'').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        || tag.is_some_and(|tag| Word::Tag.is(tag))
        || (label.contains(' ') && label::words(label).any(is_stray_sign));
    refuse_if(is_code, label, Cause::Code)
}

/// The `3` of `WWWBBY 3`, or the `L` of `4 W, 3 B, L = 3`, but not that of `S = 4, M = 3, L = 3`.
fn capacity<'a>(pair: &Pair<'a>, words: &[&'a str], all: &[Pair]) -> Option<&'a str> {
    let symbol = words.last().copied().filter(|&last| matches!(last, "L" | "k" | "n" | "C"));
    let are_items = || match pair.count_first {
        true => letters::is_packing(words[0]),
        false if words.len() > 1 => {
            symbol.is_some() || count_distinct(words.iter().copied()) < words.len()
        }
        false => letters::is_several(words[0]),
    };
    let is_odd_one_out = || {
        let others_are_colors = all.iter().all(|p| p.label == "L" || is_color(p.label));
        pair.count_first != all[0].count_first
            || (pair.label == "L" && all.len() > 2 && others_are_colors)
    };
    match all.len() {
        1 => symbol.or(Some(pair.count)).filter(|_| are_items()),
        _ => symbol.filter(|_| pair.signed && is_odd_one_out()),
    }
}

/// `blue and a green`, `red or` and `per bin`.
fn is_clause(words: &[&str]) -> bool {
    match *words {
        [color, conjunction, next, ..] if is_color(color) && Word::Conjunction.is(conjunction) => {
            !is_color(next)
        }
        [first, .., last] => first == "per" || Word::Prose.is(last),
        _ => false,
    }
}

fn has_key(text: &str) -> bool {
    text.contains(": ") || (text.ends_with(':') && !text.starts_with(':'))
}

fn spelt_count(name: &str) -> Option<&str> {
    name.split_once(' ').map(|(first, _)| first).filter(|first| Word::Numeral.is(first))
}

/// `…`, the `2.` or `b)` of a numbered list, or a row of numbers.
fn is_numbering_or_ellipsis(name: &str) -> bool {
    let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
    let is_place = |mark: &str| is_number(mark) || (mark.len() == 1 && starts_lower(mark));
    matches!(name, "..." | "…" | "etc" | "etc.")
        || first.strip_suffix(['.', ')']).is_some_and(is_place)
        || (is_number(first) && label::words(rest).take(1).any(is_number))
}

fn is_no_name(word: &str) -> bool {
    Word::Prose.is(word) || is_stray_sign(word) || has_key(word) || letters::is_packing(word)
}

/// `$W$` or `**red**`.
fn is_marked_up(text: &str) -> bool {
    let is_wrapped = ['$', '*', '_', '~'].iter().any(|&c| text.starts_with(c) && text.ends_with(c));
    (is_wrapped || text.starts_with("**")) && text.contains(char::is_alphanumeric)
}

/// A word of signs alone, other than those in `Simon & Garfunkel` or `Hip-Hop / Rap`.
fn is_stray_sign(word: &str) -> bool {
    word.chars().all(letters::is_sign)
        && !matches!(word, "&" | "+" | "-" | "–" | "/" | "|" | "!" | "?")
}

fn has_unmatched_bracket(text: &str) -> bool {
    const BRACKETS: &str = "()[]{}«»⟨⟩「」【】";
    let mut open = Vec::new();
    let marks = text.chars().filter(|c| !c.is_ascii_alphanumeric()).map(to_ascii);
    for bracket in marks.filter_map(|mark| BRACKETS.chars().position(|c| c == mark)) {
        if bracket % 2 == 0 {
            open.push(bracket);
        } else if open.pop() != Some(bracket - 1) {
            return true;
        }
    }
    !open.is_empty()
}
