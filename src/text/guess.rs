//! Which reading a text has that is neither a table nor JSON.

use super::cells::Delimiter;
use super::error::Outcome;
use super::list::List;
use super::vocabulary::{Word, is_color_initial};
use super::{Parsed, code, counts, digits, label, letters, number};
use crate::script::is_digit;

pub(super) fn read(text: &str) -> Outcome<'_, Parsed> {
    let list = List::of(text)?;
    if let Some(pairs) = digits::counts_in(text, &list)? {
        return counts::read_pairs(&pairs);
    }
    code::check_whole(text)?;
    if is_letters(&list) {
        let parsed = letters::read(text)?;
        code::check_letters(text, parsed.items.labels())?;
        Ok(parsed)
    } else {
        code::check_names(&list)?;
        list.read()
    }
}

fn is_letters(list: &List) -> bool {
    let runs = || list.entries().flat_map(letters::runs);
    let any = |test: fn(&str) -> bool| runs().any(test);
    let all = |test: fn(&str) -> bool| runs().all(test);
    let has_marks = list.entries().flat_map(label::words).any(has_mark_of_name);
    if any(|run| Word::Hue.is(run) || run.ends_with('<'))
        || (has_marks && (list.len() > 1 || all(number::is_digits)))
    {
        return false;
    }
    if all(letters::is_one_letter) || (list.len() == 1 && runs().count() == 1) {
        return true;
    }
    let is_bins = all(|run| run.chars().all(is_color_initial));
    let has_long_run = any(|run| run.len() > 2);
    let has_name = |run: &str| {
        run.contains(is_digit)
            || (run.contains(char::is_alphabetic) && run.contains(letters::is_sign))
    };
    match list.by {
        _ if any(has_name) => false,
        Delimiter::List => is_bins && has_long_run,
        Delimiter::Line => is_bins || (all(letters::is_run) && has_long_run),
        // `Pack WWWBBY` is neither, and as names it is refused.
        _ if any(|run| letters::is_word(run) && run.contains(char::is_lowercase))
            && any(|run| letters::is_packing(run) && run.starts_with(char::is_uppercase)) =>
        {
            false
        }
        _ => {
            let weight = |test: fn(&str) -> bool| {
                list.sum(|entry| letters::runs(entry).filter(|run| test(run)).count())
            };
            2 * weight(letters::is_word) < weight(|_| true)
        }
    }
}

/// The marks of `R.E.M.`, `N/A`, `A-` and `-1` are part of a name.
fn has_mark_of_name(word: &str) -> bool {
    let inner = word.trim_end_matches('.').trim_start_matches(letters::is_separator);
    inner.contains(['.', '/', ':'])
        || inner.ends_with('-')
        || (word.starts_with('-') && word.len() > 1)
}
