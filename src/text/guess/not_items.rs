//! Code, markup and prose, which are refused rather than packed as if they were items.

use super::counts::{self, Pair};
use super::list::{List, count_distinct};
use super::runs::{self, is_sign};
use super::vocabulary::{Word, is_color};
use crate::Cause;
use crate::text::ascii::{is_digit, to_ascii};
use crate::text::error::{Outcome, Refusal, offset_in, refuse_if};
use crate::text::literal::cells::{self, Delimiter};
use crate::text::literal::label::{self, starts_lower};
use crate::text::literal::letters::is_separator;
use crate::text::literal::number::{self, is_number};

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

/// The strokes of `red ||||⏎blue ||` are counts, which as separators would be lost.
pub fn check_strokes(text: &str) -> Outcome<'_, ()> {
    let mut entries = cells::entries(text, Delimiter::List);
    let tally = entries.find(|entry| entry.ends_with("||") || entry.ends_with("//"));
    tally.map_or(Ok(()), |entry| Err(Refusal::quoting(entry, Cause::NumberInWords)))
}

/// Signs may be the colors, as in `**##`, but among letters they are code: `WWB$`.
pub fn check_letters(text: &str) -> Outcome<'_, ()> {
    let is_emoji = |at: usize, sign: &str| text[at + sign.len()..].starts_with(number::EMOJI_MARKS);
    let mut signs = text.match_indices(|c| is_sign(c) && !is_separator(c));
    let has_letters = text.contains(|c| !is_sign(c) && !is_separator(c));
    match signs.find(|&(at, sign)| !is_emoji(at, sign)) {
        Some((_, sign)) if has_letters => Err(Refusal::quoting(sign, Cause::Code)),
        // A dash only ever separates, so `++--` would lose half its items.
        Some(_) => refuse_if(text.contains('-'), text, Cause::Code),
        None => refuse_if(has_unmatched_bracket(text), text, Cause::Code),
    }
}

/// Refuses a list in which some name is a piece of a sentence, or a count in words.
pub fn check_names<'a>(list: &List<'a>) -> Outcome<'a, ()> {
    let unquoted_names = || list.entries().filter(|name| !cells::is_quoted(name));
    // `Playlist: rock, jazz` has a heading, though in a column a film may hold a colon.
    let has_keys = list.by != Delimiter::Line && unquoted_names().take(1).any(has_key);
    // Where only spaces part the names, any sentence would pass for a list.
    let could_be_sentence =
        list.by == Delimiter::Blank && list.entries().any(|name| name.len() > 3);
    // `three red` and `two rock, three jazz` are counts in words, but `one, two` are names.
    let is_counting = match list.by {
        Delimiter::Blank => list.entries().any(is_color),
        _ => list.entries().all(|name| starts_lower(name) && starts_with_numeral(name)),
    };
    for name in unquoted_names().filter(|name| !list.is_connector(name)) {
        check_label(name)?;
        let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
        let is_counted = is_counting || is_color(rest.trim_end_matches(['.', 's']));
        refuse_if(is_counted && Word::Numeral.is(first), first, Cause::NumberInWords)?;
        refuse_if(could_be_sentence && Word::Prose.is(name), list.text, Cause::Sentence)?;
        let is_no_name = is_stray_sign(name) || has_key(name) || runs::is_packing(name);
        let is_prose =
            has_keys || is_numbering_or_ellipsis(name) || (could_be_sentence && is_no_name);
        refuse_if(is_prose, name, Cause::Prose)?;
    }
    Ok(())
}

/// Refuses counts in which some label is code, prose, a size or the capacity.
pub fn check_counts<'a>(text: &'a str, pairs: &[Pair<'a>]) -> Outcome<'a, ()> {
    refuse_if(is_printed_map(text), text, Cause::Code)?;
    // Each label is judged once, however often it comes.
    let mut seen = foldhash::HashSet::default();
    for pair in pairs.iter().filter(|pair| seen.insert(pair.label)) {
        let words: Vec<_> = label::words(cells::unquoted(pair.label)).collect();
        let (Some(&first), Some(&last)) = (words.first(), words.last()) else { continue };
        if let Some(capacity) = capacity(pair, &words, pairs) {
            return Err(Refusal::quoting(capacity, Cause::CapacityAmongItems));
        }
        if !cells::is_quoted(pair.label) {
            check_label(pair.label)?;
            // `4 kg red` and `red, weight 4` give sizes.
            let is_size = match pair.count_first {
                true => first.len() < 4 && Word::Size.is(first),
                false => Word::Size.is(last),
            };
            refuse_if(is_size, pair.label, Cause::Sizes)?;
            refuse_if(has_key(pair.label) || is_clause(&words), pair.label, Cause::Prose)?;
        }
    }
    Ok(())
}

/// Why a text failed as counts, where a label with no number is only the symptom.
pub fn truer_cause(text: &str) -> Option<Refusal<'_>> {
    let mut words = label::words(text).zip(label::words(text).skip(1).chain([""]));
    // `L=3`, `L = 3` or `capacity 3`, before or after items that have no counts.
    let is_capacity = |&(word, next): &(&str, &str)| {
        word.starts_with("L=")
            || (word, next) == ("L", "=")
            || (Word::Capacity.is(word) && is_number(next))
    };
    // `nums = [1, 1, 2]` or `red & 5 \\`.
    let is_code = text.contains(['\\', '$'])
        || cells::entries(text, Delimiter::List).any(has_unmatched_bracket);
    match words.find(is_capacity) {
        Some((word, _)) => Some(Refusal::quoting(word, Cause::CapacityAmongItems)),
        None if is_code => Some(Refusal::quoting(text, Cause::Code)),
        None => is_sentence(text).then(|| Refusal::quoting(text, Cause::Sentence)),
    }
}

/// In `I have 5 red and 3 blue`, words lead up to counts that are sound.
fn is_sentence(text: &str) -> bool {
    let Some((lead, number, after)) = counts::find_number(text) else { return false };
    let rest = &text[offset_in(text, number)..];
    let is_prose = |word| Word::Prose.is(word) || Word::Conjunction.is(word);
    lead.ends_with(' ')
        && after.starts_with(' ')
        && (rest.contains(',') || label::words(text).any(is_prose))
        && counts::pairs(rest).is_ok()
}

/// `fox: red⏎owl: blue` is a table, but only the user can say which side is the color.
pub fn check_keyed_lines<'a>(list: &List<'a>) -> Outcome<'a, ()> {
    let has_word_after_key = |line: &str| {
        line.split_once(": ").is_some_and(|(_, value)| {
            value.starts_with(char::is_alphabetic) && !cells::is_quoted(line)
        })
    };
    let is_keyed = list.by == Delimiter::Line && list.entries().all(has_word_after_key);
    list.entries().take(1).try_for_each(|first| refuse_if(is_keyed, first, Cause::NeedsDelimiter))
}

/// `Map(2) { 'oak' => 2, 'elm' => 4 }` or `map[oak:2 elm:4]`: a type's name is no label.
fn is_printed_map(text: &str) -> bool {
    let Some(inside) = text.strip_suffix([')', ']', '}']) else { return false };
    let Some(open) = inside.rfind(['(', '[', '{']) else { return false };
    let is_counts = |pairs: Vec<Pair>| pairs.iter().any(|pair| pair.signed);
    text.starts_with(char::is_alphabetic) && counts::pairs(&inside[open + 1..]).is_ok_and(is_counts)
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
    // Splitting `c("red", "blue")` or `['red', 'blue']*2` leaves brackets and quotes on the labels.
    let is_piece_of_code = has_unmatched_bracket(label)
        || label.as_bytes().windows(2).any(|two| matches!(two, [b'(' | b'[' | b'{', b'"' | b'\'']))
        || (label.contains(' ') && label::words(label).any(is_stray_sign));
    // Markdown, LaTeX and HTML: `**red**`, `\item red`, `<li>red</li>`.
    let tag = label.strip_prefix('<').and_then(|tag| tag.split([' ', '>']).next());
    let is_markup = is_marked_up(label)
        || label.contains(['\\', '`'])
        || tag.is_some_and(|tag| Word::Tag.is(tag));
    refuse_if(is_piece_of_code || is_markup, label, Cause::Code)
}

/// The `3` of `WWWBBY 3`, or the `L` of `4 W, 3 B, L = 3`, but not that of `S = 4, M = 3, L = 3`.
fn capacity<'a>(pair: &Pair<'a>, words: &[&'a str], all: &[Pair]) -> Option<&'a str> {
    let symbol = words.last().copied().filter(|&last| matches!(last, "L" | "k" | "n" | "C"));
    let are_items = || match pair.count_first {
        true => runs::is_packing(pair.label),
        false if words.len() > 1 => {
            let is_named = Word::Capacity.is(words[words.len() - 1])
                && (words.len() > 2 || runs::is_several(words[0]));
            symbol.is_some() || is_named || count_distinct(words.iter().copied()) < words.len()
        }
        false => runs::is_several(words[0]),
    };
    let is_odd_one_out = || {
        let others_are_colors = all.iter().all(|p| p.label == "L" || is_color(p.label));
        pair.count_first != all[0].count_first
            || (pair.label == "L" && all.len() > 2 && others_are_colors)
    };
    match all.len() {
        1 => symbol.or(Some(pair.count)).filter(|_| are_items()),
        _ => symbol.filter(|_| is_odd_one_out()),
    }
}

/// `blue and a green`, `red or` and `per bin` are pieces of a sentence, not labels.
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

fn starts_with_numeral(name: &str) -> bool {
    name.split_once(' ').is_some_and(|(first, _)| Word::Numeral.is(first))
}

/// `…`, the `2.` or `b)` of a numbered list, or a row of numbers.
fn is_numbering_or_ellipsis(name: &str) -> bool {
    let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
    let is_place = |mark: &str| is_number(mark) || (mark.len() == 1 && starts_lower(mark));
    matches!(name, "..." | "…" | "etc" | "etc.")
        || first.strip_suffix(['.', ')']).is_some_and(is_place)
        || (is_number(first) && label::words(rest).take(1).any(is_number))
}

/// `$W$` or `**red**`.
fn is_marked_up(text: &str) -> bool {
    let is_wrapped = ['$', '*', '_', '~'].iter().any(|&c| text.starts_with(c) && text.ends_with(c));
    (is_wrapped || text.starts_with("**")) && text.contains(char::is_alphanumeric)
}

/// A word of signs alone, other than those in `Simon & Garfunkel` or `Hip-Hop / Rap`.
fn is_stray_sign(word: &str) -> bool {
    word.chars().all(is_sign) && !matches!(word, "&" | "+" | "-" | "–" | "/" | "|" | "!" | "?")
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
