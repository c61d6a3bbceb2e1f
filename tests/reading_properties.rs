//! No text panics the parser, and what is written out reads back the same.

mod common;

use colored_bins::{Items, Reading, Settings, decode, parse, parse_with, write};
use common::seeded;
use proptest::prelude::*;

const READINGS: [Reading; 3] = [Reading::Letters, Reading::Names, Reading::Counts];

/// Pieces that mean something to one reader or another, which random characters seldom hit.
const PIECES: &[&str] = &[
    "W", "b", "x", "red", "light ", "rock", " and ", "color", "count", "total", "items", "0", "1",
    "12", "000", "e", ",", ",", ";", "\t", "|", "/", " ", " ", "\n", "\n", "\r", "\"", "'", "“",
    "”", ":", "=", "×", "-", ".", "#", "(", ")", "[", "]", "{", "}", "é", "\u{301}", "\u{feff}",
    "\u{a0}", "❤️", "，", "٣", "²", "song", "genre", "weight", "$", "\\", "<", "null",
];

fn soup(most_pieces: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(PIECES), 0..most_pieces).prop_map(|p| p.concat())
}

/// JSON can carry any label, so it serves to build items without the readers under test.
fn items(label: impl Strategy<Value = String>) -> impl Strategy<Value = Option<Items>> {
    (prop::collection::vec(label, 1..5), prop::collection::vec(0..5usize, 0..12)).prop_map(
        |(labels, picks)| {
            let names: Vec<_> = picks.iter().map(|pick| &labels[pick % labels.len()]).collect();
            serde_json::to_string(&names).unwrap().parse().ok()
        },
    )
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_read_or_refused_with_a_place_in_it(
        text in prop_oneof![8 => soup(14), 1 => ".{0,20}", 1 => soup(6).prop_map(|s| s.repeat(150))],
        delimiter in prop::option::of(prop::sample::select(&[",", "|", " ", " - ", "\n"][..])),
        header: Option<bool>,
    ) {
        for reading in READINGS.map(Some).into_iter().chain([None]) {
            let by_column = [Some("2"), Some("color"), None].map(|column| {
                let mut settings = Settings::default();
                (settings.reading, settings.header) = (reading, header);
                (settings.delimiter, settings.column) = (delimiter.map(String::from), column.map(String::from));
                parse_with(&text, &settings)
            });
            for outcome in by_column.into_iter().chain([parse(&text, reading)]) {
                match outcome {
                    Ok(parsed) => prop_assert!(parsed.items.counts().iter().all(|&n| n > 0)),
                    Err(error) => {
                        prop_assert!(error.place.is_none_or(|p| p.column <= text.len() + 1));
                    }
                }
            }
        }
    }

    #[test]
    fn any_bytes_are_decoded_or_refused(bytes in prop::collection::vec(any::<u8>(), 0..12)) {
        prop_assert!(!decode(&bytes).is_ok_and(|text| text.contains('\0')));
    }

    #[test]
    fn items_come_back_the_same_in_each_reading(items in items(prop_oneof![soup(4), "[A-Z0-9É🟥]"])) {
        let Some(items) = items else { return Ok(()) };
        for reading in READINGS {
            if let Some(text) = write(&items, reading) {
                let back = parse(&text, Some(reading)).map(|parsed| parsed.items);
                prop_assert_eq!(back.as_ref(), Ok(&items), "{:?} as {}", text, reading);
            }
        }
    }
}
