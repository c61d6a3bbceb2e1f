//! Which columns say which item a row is, such as the title of a song.

use std::cmp::Reverse;

use super::Columns;
use crate::text::guess::list::count_distinct;
use crate::text::guess::vocabulary::{COLOR_HEADERS, Word};
use crate::text::literal::unicode::lower;

/// A name is only shown, so the first rows are evidence enough.
const SAMPLE: usize = 200;
const PARTS_OF_A_NAME: [&str; 7] =
    ["firstname", "lastname", "surname", "vorname", "nachname", "prénom", "nom"];

/// The column that best tells the rows apart to a reader, or both of a first and a last name.
pub fn find(table: &Columns, color: usize) -> Vec<usize> {
    let rows = (table.grid.len() - table.header.body).min(SAMPLE);
    let rank = |&column: &usize| {
        let header = table.headers[column].as_str();
        let cells = table.cells(column).take(SAMPLE);
        let distinct = count_distinct(cells.clone());
        let is_code = Word::Index.is_in(header) || cells.clone().all(is_link);
        let mostly_repeats = 2 * distinct <= rows;
        let is_of_other_kind = COLOR_HEADERS.iter().chain(&[Word::Detail]).any(|k| k.is_in(header));
        let by_header = (!Word::Name.is(header), !Word::Name.is_in(header), is_of_other_kind);
        let has_no_letters = !cells.clone().any(|cell| cell.contains(char::is_alphabetic));
        (is_code, mostly_repeats, by_header, has_no_letters, Reverse(distinct))
    };
    let others = || table.words.iter().copied().filter(|&column| column != color);
    let is_part = |&column: &usize| {
        PARTS_OF_A_NAME.contains(&lower(&table.headers[column]).replace([' ', '_'], "").as_str())
    };
    match others().min_by_key(rank) {
        Some(best) if is_part(&best) => others().filter(is_part).collect(),
        best => best.into_iter().collect(),
    }
}

/// `https://example.org/1` or `spotify:track:1`.
fn is_link(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && cell.contains(':') && !cell.contains(' ')
}
