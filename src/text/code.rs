//! The remains of code, markup and prose, which are refused rather than packed.

use super::cells::{self, Delimiter};
use super::error::{Fault, Outcome, refuse_if};
use super::list::List;
use super::number::is_number;
use super::vocabulary::{Word, is_color};
use super::{Cause, label, letters};
use crate::script::{fold, is_digit};

const BRACKETS: [(char, char); 8] = [
    ('(', ')'),
    ('[', ']'),
    ('{', '}'),
    ('<', '>'),
    ('«', '»'),
    ('⟨', '⟩'),
    ('「', '」'),
    ('【', '】'),
];

/// Refuses `s = "aab"`, `list(aab)` and `$W, B$`.
pub(super) fn check_whole(text: &str) -> Outcome<'_, ()> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_. ".contains(c));
    let name = &text[..text.len() - rest.len()];
    let is_assigned = ["=", ":=", "<-"].iter().any(|sign| rest.starts_with(sign));
    let is_called = !name.ends_with(' ')
        && rest.starts_with(['(', '['])
        && !rest.trim_end_matches([')', ']', ';']).contains([')', ']']);
    let is_code = name.starts_with(char::is_alphabetic) && (is_assigned || is_called);
    refuse_if(is_code || is_marked_up(text), text, Cause::Code)
}

/// Every label that is not in quotes must pass this.
pub(super) fn check_label(label: &str) -> Outcome<'_, ()> {
    if cells::inside_quotes(label).is_some() {
        return Ok(());
    }
    let quotes = label.match_indices(['"', '„', '“', '”']);
    let is_inches = |&(at, _): &(usize, _)| label[..at].ends_with(is_digit);
    let quotes: Vec<_> = quotes.filter(|quote| !is_inches(quote)).collect();
    if let (1, Some((_, quote))) = (quotes.len() % 2, quotes.last()) {
        return Err(Fault::new(quote, Cause::OpenQuote));
    }
    let tag = label.strip_prefix('<').and_then(|tag| tag.split([' ', '>']).next());
    let is_code = has_unmatched_bracket(label)
        || is_marked_up(label)
        || label.contains(['\\', '`'])
        || ["(\"", "('", "[\"", "['", "{\"", "{'"].iter().any(|opening| label.contains(opening))
        || label.strip_prefix('\'').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        || tag.is_some_and(|tag| tag.starts_with('/') || Word::Tag.is(tag))
        || (label.contains(' ') && label::words(label).any(is_stray_sign));
    refuse_if(is_code, label, Cause::Code)
}

/// Signs may be the colors, as in `++--`, but among letters they are something else.
pub(super) fn check_letters<'a>(text: &'a str, labels: &[String]) -> Outcome<'a, ()> {
    let signs: Vec<_> = labels.iter().filter(|label| label.chars().all(letters::is_sign)).collect();
    let sign = signs.first().filter(|_| signs.len() < labels.len());
    match sign.and_then(|sign| text.matches(|c| sign.starts_with([c, fold(c)])).next()) {
        Some(sign) => Err(Fault::quoting(sign, Cause::Code)),
        None => refuse_if(signs.is_empty() && has_unmatched_bracket(text), text, Cause::Code),
    }
}

pub(super) fn check_names<'a>(list: &List<'a>) -> Outcome<'a, ()> {
    let is_keyed =
        |name: &str| name.contains(": ") || (name.ends_with(':') && !name.starts_with(':'));
    let is_spelt =
        |name: &str| name.split_once(' ').is_some_and(|(word, _)| Word::Numeral.is(word));
    let has_keys = match list.by {
        Delimiter::Line => list.entries().all(is_keyed),
        _ => list.entries().next().is_some_and(is_keyed),
    };
    let (all_spelt, has_color) = (list.entries().all(is_spelt), list.entries().any(is_color));
    let has_words = list.entries().any(|name| name.len() > 3);
    for name in
        list.entries().filter(|name| cells::inside_quotes(name).is_none() && !list.is_joint(name))
    {
        check_label(name)?;
        let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
        let is_counting = match list.by {
            Delimiter::Blank => has_color,
            _ => {
                (all_spelt && first.starts_with(char::is_lowercase))
                    || is_color(rest.trim_end_matches(['.', 's']))
            }
        };
        refuse_if(is_counting && Word::Numeral.is(first), first, Cause::NumberInWords)?;
        // Where only spaces part the names, any sentence would pass for a list.
        let is_sentence = list.by == Delimiter::Blank
            && has_words
            && (Word::Prose.is(name)
                || is_stray_sign(name)
                || is_keyed(name)
                || letters::is_packing(name));
        let is_numbering = first.strip_suffix(['.', ')']).is_some_and(|mark| {
            is_number(mark) || (mark.len() == 1 && mark.starts_with(char::is_lowercase))
        });
        let is_row = is_number(first) && rest.split(' ').next().is_some_and(is_number);
        let is_unfinished = matches!(name, "..." | "…" | "etc" | "etc.");
        refuse_if(
            has_keys || is_sentence || is_numbering || is_row || is_unfinished,
            name,
            Cause::Prose,
        )?;
    }
    Ok(())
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
    let mut open = Vec::new();
    for c in text.chars().filter(|c| !c.is_ascii_alphanumeric()).map(fold) {
        match BRACKETS.iter().find(|&&(opening, closing)| c == opening || c == closing) {
            Some(&(opening, closing)) if c == opening => open.push(closing),
            Some(_) if open.pop() != Some(c) => return true,
            _ => {}
        }
    }
    !open.is_empty()
}
