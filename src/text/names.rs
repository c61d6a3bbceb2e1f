//! One item for each name in a list.

use super::cells::{self, Delimiter};
use super::collector::Collector;
use super::error::{Outcome, offset_in};
use super::vocabulary::{is_color, is_color_name, is_shade};
use super::{Parsed, Reading, label, letters, number};

pub(super) fn read(text: &str) -> Outcome<'_, Parsed> {
    let mut collector = Collector::default();
    let delimiter = delimiter(cells::sample(text));
    let mut entries = cells::entries(text, delimiter).peekable();
    while let Some(entry) = entries.next() {
        let mut name = cells::without_bullet(entry?);
        if delimiter == Delimiter::Blank {
            if matches!(name, "and" | "&" | "+" | "-" | "→" | "->") {
                continue;
            }
            let is_hue = |next: &Outcome<&str>| next.as_ref().is_ok_and(|next| is_color_name(next));
            if let Some(Ok(hue)) = entries.next_if(|next| is_shade(name) && is_hue(next)) {
                name = &text[offset_in(text, name)..offset_in(text, hue) + hue.len()];
            }
        }
        if entries.peek().is_none() {
            name = end_of_sentence(name, &mut collector)?;
        }
        collector.add(&cells::unquote(name), 1, name)?;
    }
    Ok(collector.finish(Reading::Names))
}

/// Takes the "and" and the full stop out of `red, blue and green.`, but not out of `rock and roll`.
fn end_of_sentence<'a>(last: &'a str, collector: &mut Collector) -> Outcome<'a, &'a str> {
    let last = last.strip_suffix('.').filter(|name| name.len() > 2).unwrap_or(last);
    match last.split_once(" and ") {
        Some((first, second)) if is_color(first) && is_color(second) => {
            collector.add(first, 1, first)?;
            Ok(second)
        }
        _ => Ok(last.strip_prefix("and ").unwrap_or(last)),
    }
}

/// Spaces separate names only where nothing stronger does.
pub(super) fn delimiter(sample: &str) -> Delimiter {
    let splits = |by| cells::cells(sample, by).flatten().any(|cell| !cell.ends_row);
    if splits(Delimiter::List) {
        Delimiter::List
    } else if splits(Delimiter::One('|')) {
        Delimiter::One('|')
    } else if !sample.contains("</") && splits(Delimiter::One('/')) {
        Delimiter::One('/')
    } else if sample.contains(cells::is_line_end) && !sample.split(cells::is_line_end).any(is_list)
    {
        Delimiter::List
    } else {
        Delimiter::Blank
    }
}

/// Whether a line is several names rather than one name of several words.
fn is_list(line: &str) -> bool {
    let line = cells::without_bullet(line);
    let words: Vec<_> = label::words(line).filter(|word| !is_shade(word)).collect();
    let all = |test: fn(&str) -> bool| words.iter().all(|word| test(word));
    let repeats = (1..words.len()).any(|at| words[..at].contains(&words[at]));
    let plain = all(is_color_name) || all(number::is_number) || all(letters::is_one_letter);
    (words.len() >= 2 && plain) || (words.len() >= 3 && repeats)
}
