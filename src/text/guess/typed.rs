//! Which reading a text has that is neither a table nor JSON.

use super::cells::Delimiter;
use super::error::{Outcome, offset_in};
use super::list::{List, count_distinct};
use super::vocabulary::{Word, is_color_initial};
use super::{Parsed, counts, digits, label, letters, not_items, number};
use crate::ascii::is_digit;

pub fn read(text: &str) -> Outcome<'_, Parsed> {
    let list = List::of(text)?;
    if let Some(pairs) = digits::counts_in(text, &list)? {
        not_items::check_counts(&pairs)?;
        return counts::read_pairs(&pairs);
    }
    not_items::check_whole(text)?;
    // Reading letters would take the numbers of a numbered list too.
    let is_numbered =
        text.starts_with(is_digit) && list.entries().all(|entry| offset_in(text, entry) > 0);
    if !is_numbered && is_letters(&list) {
        let parsed = letters::read(text)?;
        not_items::check_letters(text, parsed.items.labels())?;
        Ok(parsed)
    } else {
        not_items::check_names(&list)?;
        list.read()
    }
}

fn is_letters(list: &List) -> bool {
    let runs = || list.entries().flat_map(letters::runs);
    let any = |test: fn(&str) -> bool| runs().any(test);
    let all = |test: fn(&str) -> bool| runs().all(test);

    let has_marks = list.entries().flat_map(label::words).any(has_mark_of_name);
    if any(|run| Word::ColorName.is(run) || run.ends_with('<'))
        || (has_marks && (list.len() > 1 || all(number::is_digits)))
    {
        return false;
    }
    if all(letters::is_one_letter) || (list.len() == 1 && runs().count() == 1) {
        return true;
    }
    let is_bins = all(|run| run.chars().all(is_color_initial));
    let has_long_run = any(|run| run.len() > 2);
    match list.by {
        _ if any(has_more_than_letters) => false,
        Delimiter::List => is_bins && has_long_run,
        Delimiter::Line => is_bins || (all(letters::is_run) && has_long_run),
        // `FR US FR`: one word among initials.
        _ if any(letters::is_word)
            && all(|run| !letters::is_run(run) && count_distinct(run.chars()) == run.len()) =>
        {
            false
        }
        _ => {
            let weight = |test: fn(&str) -> bool| {
                list.sum(|entry| letters::runs(entry).filter(|run| test(run)).count())
            };
            // `Pack WWWBBY` is neither, and as names it is refused.
            let is_mixed =
                any(|run| letters::is_word(run) && run.bytes().any(|b| b.is_ascii_lowercase()))
                    && any(|run| letters::is_packing(run) && !label::starts_lower(run));
            2 * weight(letters::is_word) < weight(|_| true) && !is_mixed
        }
    }
}

/// `mp3` or `R&B`.
fn has_more_than_letters(run: &str) -> bool {
    run.contains(is_digit) || (run.contains(char::is_alphabetic) && run.contains(letters::is_sign))
}

/// The marks of `R.E.M.`, `N/A`, `f(x)`, `A-` and `-1` are part of a name.
fn has_mark_of_name(word: &str) -> bool {
    let inner = word.trim_end_matches('.').trim_start_matches(letters::is_separator);
    inner.contains(['.', '/', ':'])
        || inner.as_bytes().windows(2).any(|two| two[0].is_ascii_alphabetic() && two[1] == b'(')
        || inner.ends_with('-')
        || (word.starts_with('-') && word.len() > 1)
}
