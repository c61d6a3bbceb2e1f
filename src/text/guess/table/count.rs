//! Which column, if any, says how many items each row is.

use super::Columns;
use crate::text::error::{Outcome, excerpt};
use crate::text::guess::vocabulary::{COLOR_HEADERS, Word, is_amount, is_color};
use crate::text::literal::number;
use crate::{Cause, Reading, Settings};

/// The column headed `count`, or else the numbers of a tally. What could be either is refused.
pub fn find<'a>(
    table: &Columns<'_, 'a>,
    color: usize,
    settings: &Settings,
) -> Outcome<'a, Option<usize>> {
    let Columns { headers, words, .. } = table;
    if settings.reading == Some(Reading::Names) {
        return Ok(None);
    } else if let Some(column) = headed(table, settings).find(|&at| at != color) {
        return Ok(Some(column));
    }
    let is_wanted = settings.reading == Some(Reading::Counts);
    let mut numbers = table.numbers.clone();
    numbers.retain(|&at| at != color && !Word::Size.is_in(&headers[at]));
    if numbers.is_empty() {
        return Ok(None);
    }
    let color_repeats = table.repeats(color);
    if numbers.len() > 1 || !is_wanted {
        numbers.retain(|&at| {
            !numbers_the_rows(table, at, color_repeats) && !are_row_numbers(table, at)
        });
    }
    if numbers.iter().any(|&at| is_amount(&headers[at])) {
        numbers.retain(|&at| is_amount(&headers[at]));
    }
    // Several numbers beside a color that repeats, or was chosen, are measurements: `5.1,3.5,oak`.
    let are_measurements =
        (numbers.len() > 2 && color_repeats) || (numbers.len() > 1 && settings.column.is_some());
    // Asked for as counts, a lone column of decimals is refused for what it holds.
    if numbers.len() > 1 || !is_wanted {
        numbers.retain(|&at| !are_words_or_decimals(table, at));
    }
    let Some(&column) = numbers.first() else { return Ok(None) };
    let header = headers[column].as_str();

    // `genre,year`: both headers are known, and neither means a count.
    let is_detail =
        Word::Detail.is(header) && COLOR_HEADERS.iter().any(|kind| kind.is_in(&headers[color]));
    // A tally names each color once, and has only notes after the count.
    let is_tally = words.iter().all(|&at| at == color || at > column) && !color_repeats;
    let has_no_other_words = words.iter().all(|&at| at == color);
    let (is_count, is_doubtful) = match table.header.row {
        _ if are_measurements || is_detail => (false, false),
        // `Party,Votes` is a tally, but `date,category,amount` may be a list of purchases.
        // Beside many other words, as in a team's roster, a `number` is no count.
        Some(_) if is_amount(header) => {
            (has_no_other_words || is_tally, Word::Amount.is(header) && words.len() <= 3)
        }
        // `name,age` has the shape of a tally, under a header that is no count.
        Some(_) => (false, has_no_other_words && is_tally),
        // `rock,3` is a count, but `Help,1965` may be a year.
        None if has_no_other_words => (!table.cells(column).all(number::is_year), true),
        // `W,12,note` is a tally with notes, but `Ann,12,rock` may be an age.
        None => (is_tally && table.cells(color).all(is_color), true),
    };
    match is_count || is_wanted {
        true if numbers.len() > 1 => Err(table.refusal(0, Cause::TwoCounts)),
        true => Ok(Some(column)),
        false if is_doubtful && settings.column.is_none() => {
            Err(table.refusal(column, Cause::UnclearCount(excerpt(&table.choice(column).name))))
        }
        false => Ok(None),
    }
}

/// The columns headed `count`, less those whose cells say otherwise, unless counts are asked for.
pub fn headed(table: &Columns, settings: &Settings) -> impl Iterator<Item = usize> {
    let is_wanted = settings.reading == Some(Reading::Counts);
    let columns = table.headed(|header| Word::Count.is(header)).into_iter();
    let is_vetoed = move |at| are_row_numbers(table, at) || are_words_or_decimals(table, at);
    columns.filter(move |&at| is_wanted || !is_vetoed(at))
}

/// A short tally may go 1, 2, 3 too, so it takes more evidence than that.
pub fn are_row_numbers(table: &Columns, column: usize) -> bool {
    let has_rows = |least: usize| table.cells(column).nth(least - 1).is_some();
    let is_first = table.used[0] == column;
    let has_evidence = match table.used.len() {
        0..=2 => is_first && has_rows(4) && table.words.iter().any(|&at| table.repeats(at)),
        _ => is_first || has_rows(4),
    };
    (has_evidence || (is_first && has_rows(number::LONG_RUN)))
        && number::is_numbering(table.cells(column), has_evidence)
}

/// Most cells must be so: a few, like `twelve` or `12 pcs`, are slips in counts, which are refused.
pub fn are_words_or_decimals(table: &Columns, column: usize) -> bool {
    let is_no_count = |cell: &&str| match number::count(cell) {
        _ if cell.starts_with(char::is_alphabetic) => !Word::Numeral.is_in(cell),
        Err(refusal) => matches!(refusal.cause, Cause::NotWhole(_)) && number::is_number(cell),
        Ok(_) => false,
    };
    // Beside nothing but colors, it was surely meant as their count.
    let is_tally = table.used.len() == 2
        && table.used.iter().any(|&at| at != column && table.cells(at).all(is_color));
    let others = table.cells(column).filter(is_no_count).count();
    !is_tally && others > 1 && 2 * others > table.cells(column).count()
}

/// The numbers of `id,color` or of `1,W⏎2,B⏎3,W` count nothing.
fn numbers_the_rows(table: &Columns, column: usize, color_repeats: bool) -> bool {
    let header = table.headers[column].as_str();
    let is_wide = table.used.len() > 2;
    let is_unheaded = table.header.row.is_some() && header.is_empty();
    let goes_up_by_one = || number::is_numbering(table.cells(column), is_wide || color_repeats);
    match table.used[0] == column {
        _ if Word::Name.is(header) => !is_amount(header),
        true => is_unheaded || Word::Index.is(header) || (!is_amount(header) && goes_up_by_one()),
        false => Word::Index.is(header) && is_wide,
    }
}
