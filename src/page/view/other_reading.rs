//! The other way that a text could have been meant, where there is one.

use crate::text::ascii::is_digit;
use crate::{Cause, Parsed, Reading, parse};

/// A plausible reading that gives other items than `read_as` does, or gives some where it fails.
pub(crate) fn other_reading(text: &str, read_as: Option<Reading>) -> Option<Reading> {
    let present = parse(text, read_as);
    let differs = |other: &Parsed| {
        let present = present.as_ref().map(|present| &present.items);
        !present.is_ok_and(|items| items.sequence() == other.items.sequence())
    };
    if read_as.is_some()
        && let Ok(guess) = parse(text, None)
    {
        return differs(&guess).then_some(guess.reading).filter(|&guess| Some(guess) != read_as);
    }
    [Reading::Counts, Reading::Names, Reading::Letters].into_iter().find(|&reading| {
        parse(text, Some(reading)).is_ok_and(|other| {
            let is_plausible = match &present {
                Ok(present) => could_replace(present, &other, text),
                Err(error) => could_mend(&error.cause, &other, text),
            };
            is_plausible && other.items.len() > 1 && differs(&other)
        })
    })
}

fn could_replace(present: &Parsed, other: &Parsed, text: &str) -> bool {
    let all =
        |parsed: &Parsed, test: fn(&str) -> bool| parsed.items.labels().iter().all(|l| test(l));
    match (other.reading, &other.table) {
        // The number beside a song is its year or its length.
        (Reading::Counts, Some(table)) => table.name(0).is_none(),
        (Reading::Counts, None) => true,
        (Reading::Names, Some(_)) => has_repeats(other),
        (Reading::Names, None) => all(other, |name| !is_counted(name)),
        (Reading::Letters, _) => {
            let is_spaced = !text.trim().contains([',', ';', '\t', '\n', '"']);
            present.reading == Reading::Names
                && (all(present, |name| name.bytes().all(|byte| byte.is_ascii_uppercase()))
                    || (is_spaced && all(present, |name| name.chars().all(char::is_alphabetic)))
                    || (is_spaced && all(present, |name| name.chars().all(is_digit))))
        }
    }
}

fn could_mend(cause: &Cause, other: &Parsed, text: &str) -> bool {
    match (other.reading, cause) {
        (Reading::Counts, Cause::UnclearCount(_)) | (Reading::Names, Cause::UnclearDigits(_)) => {
            true
        }
        (Reading::Names, Cause::UnclearColumn(_)) => {
            other.table.is_none() && !text.contains(['\t', '|'])
        }
        (
            Reading::Names,
            Cause::Code(_) | Cause::Prose(_) | Cause::Sentence(_) | Cause::NoCount(_),
        ) => has_repeats(other),
        (Reading::Letters, Cause::Code(sign)) => {
            sign.chars().count() == 1 && !text.trim().contains(' ')
        }
        _ => false,
    }
}

fn has_repeats(parsed: &Parsed) -> bool {
    parsed.items.labels().len() < parsed.items.len()
}

/// Nobody means `12 W`, `W: 12` or `×` as a name.
fn is_counted(name: &str) -> bool {
    let mut words = name.split(' ');
    name.contains([':', '=', '×', '*', '^', '('])
        || words
            .next()
            .is_some_and(|word| !word.contains(char::is_alphabetic) && word.contains(is_digit))
        || name.split(' ').any(|word| word.trim_matches(is_digit) == "x")
}

#[cfg(test)]
mod tests {
    use super::Reading::{Counts, Letters, Names};
    use super::*;

    #[test]
    fn another_reading_is_offered_only_where_it_is_plausible() {
        for (text, expected) in [
            ("red red", Some(Letters)),
            ("AB, BA, AB", Some(Letters)),
            ("BWB WBW BWB", Some(Names)),
            ("A1 B2 C3", Some(Names)),
            ("team 1, team 2, team 1", Some(Counts)),
            ("1,W\n2,B\n3,W", Some(Counts)),
            ("7A, 7B, 7A", Some(Names)),
            ("genre,foo\nrock,5\njazz,3", Some(Counts)),
            (":), :(, :)", Some(Names)),
            ("WW*B", Some(Letters)),
            ("26W6B5Y3G", None),
            ("WWWBBY", None),
            ("12 W, 3 B", None),
            ("W: 12, B: 3", None),
            ("red x5, blue x3", None),
            ("rock, jazz, rock", None),
            ("color,count\nW,12\nB,3", None),
            ("song,genre,year\nHelp,rock,1965\nSo What,jazz,1959", None),
            ("12 W, 3", None),
            ("s = \"aab\"", None),
            ("", None),
        ] {
            assert_eq!(other_reading(text, None), expected, "{text:?}");
        }
    }

    #[test]
    fn a_chosen_reading_offers_the_way_back() {
        assert_eq!(other_reading("red red", Some(Letters)), Some(Names));
        assert_eq!(other_reading("WWB", Some(Counts)), Some(Letters));
    }
}
