//! Whether a text that is neither a table nor JSON is letters, names or counts.

use super::list::{List, count_distinct};
use super::runs::{is_packing, is_run, is_sign, is_word};
use super::vocabulary::{Word, is_color_initial};
use super::{Notes, counts, digits, not_items};
use crate::text::ascii::is_digit;
use crate::text::error::{Outcome, offset_in};
use crate::text::literal::cells::Delimiter;
use crate::text::literal::unicode::is_one_letter;
use crate::text::literal::{Layout, label, letters, number};

/// Counts if every label has a number, or else letters, or else names.
pub fn likeliest<'a>(text: &'a str, notes: &mut Notes) -> Outcome<'a, Layout<'a>> {
    let list = List::of(text)?;
    let counted = digits::counts_in(text, &list);
    if let Ok(Some(pairs)) = &counted {
        not_items::check_counts(text, pairs)?;
        digits::note_numbering(pairs, &list, notes);
        return counts::layout(pairs, notes);
    }
    not_items::check_keyed_lines(&list).and(counted)?;
    not_items::check_whole(text)?;
    not_items::check_strokes(text)?;
    // As letters, the numbers of `1. W⏎2. B` would be items too.
    let is_numbered =
        text.starts_with(is_digit) && list.entries().all(|entry| offset_in(text, entry) > 0);
    if !is_numbered && is_letters(&list) {
        not_items::check_letters(text)?;
        Ok(Layout::Letters(text))
    } else {
        not_items::check_names(&list)?;
        Ok(list.as_names(notes))
    }
}

/// Whether each character is an item, rather than each entry.
fn is_letters(list: &List) -> bool {
    let runs = || list.entries().flat_map(letters::runs);
    let any = |test: fn(&str) -> bool| runs().any(test);
    let all = |test: fn(&str) -> bool| runs().all(test);

    let has_marks = list.entries().flat_map(label::words).any(has_mark_of_name);
    if any(|run| Word::ColorName.is(run))
        || (has_marks && (list.len() > 1 || all(number::is_digits)))
    {
        return false;
    }
    // One word by itself would be a dull problem, so `Mississippi` is 11 items.
    let is_one_word = list.len() == 1 && runs().count() == 1;
    // A packing pasted back has only colors' initials: `BWB, WBW`.
    let is_bins = all(|run| run.chars().all(is_color_initial));
    // `AB⏎A⏎AB` are blood groups, but `AAB⏎ABB` are bins.
    let has_long_run = any(|run| run.len() > 2);
    match list.by {
        _ if all(is_one_letter) || is_one_word => true,
        // The `and` of `A and D` is not three items.
        _ if any(has_more_than_letters) || any(|run| run == "and") => false,
        Delimiter::List => is_bins && has_long_run,
        Delimiter::Line => is_bins || (all(is_run) && has_long_run),
        _ => {
            // `FR US FR`: a word among short codes makes them all names.
            let are_codes =
                any(is_word) && all(|run| !is_run(run) && count_distinct(run.chars()) == run.len());
            // `Pack WWWBBY` is neither letters nor names, and as names it is refused.
            let is_mixed = any(|run| is_word(run) && run.bytes().any(|b| b.is_ascii_lowercase()))
                && any(|run| is_packing(run) && !label::starts_lower(run));
            // Otherwise the majority decides: `aa bb ee` against `pop rap pop edm`.
            let count = |test: fn(&str) -> bool| {
                list.sum(|entry| letters::runs(entry).filter(|run| test(run)).count())
            };
            !are_codes && !is_mixed && 2 * count(is_word) < count(|_| true)
        }
    }
}

/// The digit of `mp3` and the sign of `R&B` are parts of a name.
fn has_more_than_letters(run: &str) -> bool {
    run.contains(is_digit) || (run.contains(char::is_alphabetic) && run.contains(is_sign))
}

/// The marks of `R.E.M.`, `N/A`, `f(x)`, `A-` and `-1` would be lost as separators of letters.
fn has_mark_of_name(word: &str) -> bool {
    let inner = word.trim_end_matches('.').trim_start_matches(letters::is_separator);
    inner.contains(['.', '/', ':'])
        || inner.as_bytes().windows(2).any(|two| two[0].is_ascii_alphabetic() && two[1] == b'(')
        || inner.ends_with('-')
        || (word.starts_with('-') && word.len() > 1)
}
