//! Which column gives the color.

use super::{Columns, Evidence, count};
use crate::text::ascii::is_digit;
use crate::text::error::{Outcome, Refusal, excerpt};
use crate::text::guess::vocabulary::{COLOR_HEADERS, Word, is_amount, is_color, is_header};
use crate::text::literal::{label, number};
use crate::{Cause, Settings};

/// The chosen column, or else that of the first rule to find any, if it finds just one.
pub fn find<'a>(table: &Columns<'_, 'a>, settings: &Settings) -> Outcome<'a, usize> {
    let Columns { grid, header, headers, used, words, .. } = table;
    if grid.len() == 0 {
        return Ok(0);
    } else if let Some(name) = &settings.column {
        return chosen(table, name);
    }
    let is_known = header.evidence == Evidence::Known;
    let count = count::headed(table, settings).next();
    let among_words =
        |test: &dyn Fn(usize) -> bool| words.iter().copied().filter(|&at| test(at)).collect();

    // A header says so, as `genre` does, or else one of its words does, as in `Favorite color`.
    let by_header = COLOR_HEADERS.into_iter().filter(|_| is_known).flat_map(|kind| {
        let mut mentions = table.headed(|header| kind.is_in(header) && !is_amount(header));
        mentions.retain(|at| words.contains(at) || is_header(&headers[*at]));
        [table.headed(|header| kind.is(header)), mentions]
    });
    // An export may leave every genre empty, and then the artist is the better color.
    let is_filled = |&at: &usize| table.cells(at).next().is_some() || header.body == grid.len();
    let by_header = by_header.map(|columns| columns.into_iter().filter(is_filled).collect());
    let beside_numbered_names = beside_numbered_names(table).into_iter().collect();
    // `fruit,count`: nothing else could be a label.
    let only_words = among_words(&|_| words.len() == 1);
    // `Ann,red⏎Bob,blue`, unless a doubtful header could be a row with an unusual color.
    let color_names = among_words(&|at| {
        table.cells(at).all(is_color) && (is_known || Word::Color.is_in(&headers[at]))
    });
    // `item,qty,notes`: a tally's label comes before its count.
    let before_count = among_words(&|at| count.is_some_and(|count| at < count));
    // `name,city`: beside the names, the one other column that repeats.
    let beside_names = among_words(&|at| {
        words.len() == 2
            && words.iter().any(|&other| other != at && Word::Name.is_in(&headers[other]))
            && table.repeats(at)
            && !table.cells(at).all(is_timestamp)
    });
    // `1,12⏎2,3`: numbers are the labels, and they come first.
    let is_pairs = words.is_empty() && used.len() <= 2;
    let first_number = used.iter().copied().filter(|&at| is_pairs && Some(at) != count).take(1);

    let first_number = first_number.collect();
    let by_cells =
        [beside_numbered_names, only_words, color_names, before_count, beside_names, first_number];
    match by_header.chain(by_cells).find(|columns: &Vec<_>| !columns.is_empty()).as_deref() {
        Some(&[column]) => Ok(column),
        _ => match nested(table) {
            Some(cell) => Err(Refusal::quoting(cell, Cause::Nested)),
            None if words.is_empty() && grid.row(0).iter().any(|cell| is_color(cell)) => {
                Err(table.refusal(0, Cause::ColorsAsHeaders))
            }
            None => Err(table.refusal(0, Cause::UnclearColumn(table.choices()))),
        },
    }
}

/// `no,name,table`: a list of people, whose one other column sorts them into groups.
fn beside_numbered_names(table: &Columns) -> Option<usize> {
    let (&[first, a, b], &[names]) = (&table.used[..], &table.words[..]) else { return None };
    let groups = if names == a { b } else { a };
    let is_list = Word::Name.is_in(&table.headers[names])
        && !table.repeats(names)
        && first != names
        && count::are_row_numbers(table, first);
    let header = &table.headers[groups];
    let has_other_meaning = is_header(header) || is_amount(header) || Word::Size.is_in(header);
    (is_list && !has_other_meaning && table.repeats(groups)).then_some(groups)
}

/// A JSON object in a cell, where no plain column could be the color: it is probably in there.
fn nested<'a>(table: &Columns<'_, 'a>) -> Option<&'a str> {
    let could_be_color = |&at: &usize| table.object_in(at).is_none() && table.repeats(at);
    let is_hidden = !table.words.iter().any(could_be_color);
    table.words.iter().find_map(|&at| table.object_in(at)).filter(|_| is_hidden)
}

/// The column with this number from 1, or else with this header.
fn chosen<'a>(table: &Columns<'_, 'a>, name: &str) -> Outcome<'a, usize> {
    let by_number = number::count(label::trim(name)).ok().and_then(|n| n.checked_sub(1));
    (by_number.filter(|&column| column < table.grid.width))
        .or_else(|| table.headed(|header| header == name).first().copied())
        .or_else(|| table.headed(|header| label::same(header, name)).first().copied())
        .ok_or_else(|| table.refusal(0, Cause::NoSuchColumn(excerpt(name), table.choices())))
}

/// Answers to a form that came in the same second are no group: `1/2/2024 9:00:01`.
fn is_timestamp(cell: &str) -> bool {
    cell.starts_with(is_digit) && cell.contains(':') && cell.len() > "9:00 - 10:00".len()
}
