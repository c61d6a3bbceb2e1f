//! Which reading a line of text most likely has.

use super::cells::{self, Delimiter};
use super::counts::{self, Pair};
use super::error::{Fault, Outcome};
use super::vocabulary::{
    is_color, is_color_initial, is_color_name, is_count_header, is_number_word,
};
use super::{Cause, Parsed, label, letters, names, number};

pub(super) fn read(text: &str) -> Outcome<'_, Parsed> {
    let sample = cells::sample(text);
    if sample.contains(|c: char| c.is_ascii_digit()) && !is_numbered_names(sample) {
        match counts::read(text) {
            Ok(parsed) => return Ok(parsed),
            // Broken counts must be refused: read as names they would be a silent misread.
            Err(fault) if is_limit(&fault.cause) || is_meant_as_counts(sample) => {
                return Err(fault);
            }
            Err(_) => {}
        }
    }
    if let Some(word) = spelt_count(sample) {
        return Err(Fault::quoting(word, Cause::NumberInWords));
    }
    if is_letters(sample) { letters::read(text) } else { names::read(text) }
}

/// The `three` of `three red`.
fn spelt_count(sample: &str) -> Option<&str> {
    let is_hue = |word: &str| is_color(word.trim_end_matches([',', ';', '.', 's']));
    let mut pairs = label::words(sample).zip(label::words(sample).skip(1));
    pairs.find(|&(word, next)| is_number_word(word) && is_hue(next)).map(|(word, _)| word)
}

fn is_limit(cause: &Cause) -> bool {
    matches!(cause, Cause::TooManyItems | Cause::TooManyColors)
}

/// `team 1, team 2, team 1` and `A1, A2, A1, B1`: numbers that tell names apart.
fn is_numbered_names(sample: &str) -> bool {
    let mut pairs: Vec<Pair> = Vec::new();
    let all_paired = counts::for_each_pair(sample, &mut |pair| {
        pairs.push(pair);
        Ok(())
    });
    let could_be_name = |pair: &Pair| !pair.count_first && !pair.signed && !is_color(pair.label);
    let recurs = |same_count: bool| {
        let alike = |a: &Pair, b: &Pair| a.label == b.label && (a.count == b.count) == same_count;
        (1..pairs.len()).any(|at| pairs[..at].iter().any(|earlier| alike(earlier, &pairs[at])))
    };
    // In `mp3 wav mp3`, a label has swallowed the plain name before it.
    let swallows = |pair: &Pair| pair.label.rsplit_once(' ').is_some_and(|p| p.1 == pairs[0].label);
    let one_stem = || pairs.iter().all(|pair| pair.label == pairs[0].label);
    let by_spaces = names::delimiter(sample) == Delimiter::Blank;
    all_paired.is_ok()
        && pairs.first().is_some_and(could_be_name)
        && pairs.iter().all(|pair| !pair.count_first && !pair.signed)
        && (recurs(false) && (recurs(true) || one_stem())
            || by_spaces && pairs.iter().any(swallows))
}

/// Whether a number stands with a color, or at least half the entries have a count's shape.
fn is_meant_as_counts(sample: &str) -> bool {
    let entries: Vec<_> = cells::entries(sample, Delimiter::ListOfCounts).flatten().collect();
    let (mut counted, mut has_number, mut has_color) = (0, false, false);
    for entry in entries.iter().map(|entry| cells::without_bullet(entry)) {
        if cells::inside_quotes(entry).is_some() {
            continue;
        }
        let (mut number_here, mut label_here) = (false, false);
        for word in entry.split(|c| label::is_blank(c) || ":=×*()".contains(c)) {
            let stem = word.trim_matches(|c: char| c.is_ascii_digit() || c == '-' || c == '.');
            let is_short_count = letters::is_one_letter(stem) && !word.starts_with(stem);
            let is_run_of_counts = is_color_run(word);
            let has_digit = word.contains(|c: char| c.is_ascii_digit());
            number_here |= has_digit
                && (number::is_number(word)
                    || is_color(stem)
                    || is_short_count
                    || is_run_of_counts);
            label_here |= !stem.is_empty() && !number::is_number(word);
            has_color |= is_color(stem);
        }
        has_number |= number_here;
        counted += usize::from(number_here && label_here);
    }
    let is_headed_count = entries.first().is_some_and(|first| is_count_header(first));
    is_headed_count || (has_number && has_color) || (counted > 0 && 2 * counted >= entries.len())
}

fn is_color_run(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_digit() || is_color_initial(c))
}

fn is_letters(sample: &str) -> bool {
    let runs: Vec<_> = sample.split(letters::is_separator).filter(|run| !run.is_empty()).collect();
    let all = |test: &dyn Fn(&str) -> bool| runs.iter().all(|run| test(run));
    if runs.iter().any(|run| is_color_name(run)) || sample.contains("</") {
        return false;
    }
    if all(&number::is_digits) {
        let is_decimal =
            label::words(sample).any(|word| word.contains('.') || word.starts_with('-'));
        return !is_decimal && (runs.len() == 1 || all(&letters::is_one_letter));
    }
    if runs.len() == 1 || all(&letters::is_one_letter) {
        return true;
    }
    let is_bin = |run: &str| run.chars().all(is_color_initial);
    if sample.contains(cells::is_list_mark) {
        // Commas make a list of names, unless this is a packing: BWB, WBW.
        all(&is_bin) && runs.iter().any(|run| run.len() > 2)
    } else if sample.contains(cells::is_line_end) {
        all(&is_run_of_letters)
    } else {
        let is_name = |run: &&&str| is_word(run) || run.contains(|c: char| c.is_ascii_digit());
        2 * runs.iter().filter(is_name).count() < runs.len()
    }
}

/// `WBWB`, `AAAC`, `ABC` or `🟥🟦`: what nobody would take for a name.
fn is_run_of_letters(run: &str) -> bool {
    let within = |alphabet: &str| run.chars().all(|c| alphabet.contains(c.to_ascii_uppercase()));
    let chars: Vec<char> = run.chars().collect();
    letters::is_one_letter(run)
        || chars.len() > 40
        || !run.contains(char::is_alphanumeric)
        || chars.windows(3).any(|w| w[0] == w[1] && w[1] == w[2] && w[0].is_alphabetic())
        || ["WBYGRK", "ABCD", "XYZ"].into_iter().any(within)
}

/// Whether it could be said aloud, roughly.
pub(super) fn is_word(run: &str) -> bool {
    let is_vowel = |c: char| "aeiouyAEIOUY".contains(c) || (c.is_alphabetic() && !c.is_ascii());
    let is_initials = run.chars().all(|c| c.is_ascii_uppercase() && "WBYGRKOP".contains(c));
    !is_run_of_letters(run) && !is_initials && run.contains(is_vowel)
}
