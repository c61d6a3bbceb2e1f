//! Where a table could well have been read another way, a note names that way and its setting.

use super::{Columns, count};
use crate::text::Rival;
use crate::text::ascii::is_digit;
use crate::text::error::excerpt;
use crate::text::guess::Notes;
use crate::text::guess::vocabulary::{COLOR_HEADERS, Word, is_amount, is_color};
use crate::text::literal::label;
use crate::text::literal::number::{self, is_number};
use crate::{Reading, Settings};

/// A longer header is a question, in which a word such as `team` may mean anything.
const MOST_HEADER_WORDS: usize = 3;

pub fn note(
    table: &Columns,
    color: usize,
    count: Option<usize>,
    settings: &Settings,
    notes: &mut Notes,
) {
    let name = |column| excerpt(&table.choice(column).name);
    if let (_, Some(sizes)) = table.sizes(settings.column.as_ref().map(|_| color)) {
        notes.add(format!(
            "Every item takes one slot, so “{}” is not used as a size. \
             It can be chosen as the color column.",
            name(sizes)
        ));
    }
    if settings.column.is_none() && !is_sure_color(table, color) {
        let lead = format!("The color is taken from “{}”.", name(color));
        if let Some(&nested) = table.words.iter().find(|&&at| table.object_in(at).is_some()) {
            notes.add(format!("{lead} If it is inside “{}”, flatten the JSON.", name(nested)));
        } else if let Some(rival) = rival_color(table, color) {
            let sentence = format!("{lead} If it is in “{}”, choose that column.", name(rival));
            notes.add_rival(sentence, Rival::Column(table.choice(rival)));
        }
    }
    if settings.reading.is_some() {
        return;
    }
    if let Some(count) = count {
        if !is_plain_count(table, color, count) {
            let sentence = format!(
                "Each row is as many items as “{}” says. For one item a row, read as names.",
                name(count)
            );
            notes.add_rival(sentence, Rival::Reading(Reading::Names));
        }
    } else if let Some(unused) = unused_count(table, color) {
        let lead = format!("“{}” is not used as a count", name(unused));
        let as_counts = Settings { reading: Some(Reading::Counts), ..settings.clone() };
        if count::are_words_or_decimals(table, unused) {
            notes.add(format!("{lead}, because it does not hold whole numbers."));
        } else if count::find(table, color, &as_counts).is_ok_and(|at| at == Some(unused)) {
            let sentence = format!("{lead}. If it is one, read as counts.");
            notes.add_rival(sentence, Rival::Reading(Reading::Counts));
        } else {
            notes.add(format!("{lead}. If it is one, head it “count”."));
        }
    }
}

/// Whether its header leaves no doubt, or its cells alone are the names of colors.
fn is_sure_color(table: &Columns, color: usize) -> bool {
    let header = table.headers[color].as_str();
    let is_short = label::words(header).count() <= MOST_HEADER_WORDS;
    let has_colors =
        |at| 2 * table.cells(at).filter(|cell| is_color(cell)).count() > table.cells(at).count();
    (is_short && (Word::Color.is_in(header) || is_of_music(header)))
        || (table.cells(color).all(is_color)
            && !table.words.iter().any(|&at| at != color && has_colors(at)))
}

/// The column that would have been the color otherwise.
fn rival_color(table: &Columns, color: usize) -> Option<usize> {
    let header = table.headers[color].as_str();
    let others = || table.used.iter().copied().filter(|&at| at != color);
    let is_headed_as_color = |&at: &usize| {
        COLOR_HEADERS.iter().any(|kind| kind.is_in(&table.headers[at]))
            && table.words.contains(&at)
            && table.cells(at).next().is_some()
    };
    let has_color_header = COLOR_HEADERS.iter().any(|kind| kind.is(header));
    // Numbers are likelier counts than colors, but not beside dates.
    let are_dates = table.cells(color).all(is_date);
    let is_grouping = |&at: &usize| {
        !has_color_header && (are_dates || table.words.contains(&at)) && table.repeats(at)
    };
    others().find(is_headed_as_color).or_else(|| others().find(is_grouping))
}

/// There, a `Play Count` counts no items.
fn is_playlist(table: &Columns, color: usize) -> bool {
    is_of_music(&table.headers[color]) && table.words.len() > 1
}

fn is_of_music(header: &str) -> bool {
    Word::MusicGenre.is_in(header) || Word::Artist.is_in(header)
}

/// Such as `04/05/2026` or `9:30:00`.
pub fn is_date(cell: &str) -> bool {
    cell.starts_with(is_digit) && cell.matches(['/', '-', '.', ':']).count() > 1 && !is_number(cell)
}

/// Whether its header says so, or the table is a bare tally, which names each color once.
fn is_plain_count(table: &Columns, color: usize, count: usize) -> bool {
    let header = table.headers[count].as_str();
    if Word::Count.is_in(header) {
        return true;
    }
    let are_colors = table.cells(color).all(is_color);
    // `W,12,a note` and `color,amount,notes` are still tallies.
    let is_note = |at: usize| match table.header.row {
        Some(_) => Word::Detail.is(&table.headers[at]),
        None => are_colors,
    };
    let is_tally = table.words.iter().all(|&at| at == color || is_note(at))
        && (table.header.row.is_some()
            || table.numbers.iter().all(|&at| at == color || at == count))
        && !table.repeats(color)
        && !table.cells(color).all(is_date);
    // `Number,Name⏎1,Ida⏎2,Kofi⏎3,Lena` is a list, and `Name,Number` is a roster.
    let could_number_rows = count < color && number::is_numbering(table.cells(count), true);
    let could_be_roster =
        header.eq_ignore_ascii_case("number") && Word::Name.is(&table.headers[color]);
    is_tally && (are_colors || !(could_number_rows || could_be_roster))
}

/// A column that is headed as an amount, though each row is read as one item.
fn unused_count(table: &Columns, color: usize) -> Option<usize> {
    let is_count = |&at: &usize| match table.headers[at].as_str() {
        header if Word::Count.is(header) => true,
        _ if is_playlist(table, color) || !table.numbers.contains(&at) => false,
        _ if count::are_words_or_decimals(table, at) => table.used.len() == 2,
        header if count::are_row_numbers(table, at) => table.used.len() == 2 && is_amount(header),
        header => is_amount(header),
    };
    table.used.iter().copied().filter(|&at| at != color).find(is_count)
}
