//! Which delimiter, if any, splits a text into a table.

use std::cmp::Reverse;

use super::doubts::is_date;
use super::shape::{is_nearly_table, is_sideways, is_table, turned};
use super::{TOP, known_header, leaves_nothing_to_guess, rows};
use crate::Settings;
use crate::text::error::{Outcome, offset_in};
use crate::text::guess::Notes;
use crate::text::guess::vocabulary::{Word, are_headers, is_header};
use crate::text::literal::cells::{self, unquoted};
use crate::text::literal::grid::{Grid, ONE_COLUMN, Row, filled};
use crate::text::literal::number;
use crate::text::literal::{Syntax, label};

/// In order of trial. Each is taken exactly, since one of another script may be inside a cell.
const DELIMITERS: [&str; 9] = ["\t", ";", "|", ",", "；", "，", "、", "؛", "،"];

/// The table that the text is, if it is one, with its colors running down.
pub fn find<'a>(
    text: &'a str,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, Option<Grid<'a>>> {
    let is_asked_for = settings.asks_for_table();
    let is_delimiter = |c| DELIMITERS.iter().any(|delimiter| delimiter.contains(c));
    // One line is a list, unless it is the header of an empty table: `color,count⏎`.
    let has_rows = cells::has_lines(label::trim(text))
        || (cells::has_lines(text) && are_headers(text.split(is_delimiter)))
        || (is_asked_for && settings.header.is_some());
    let delimiters = match settings.delimiter.as_deref() {
        Some(given) if leaves_nothing_to_guess(settings, Syntax::Csv) => {
            return Grid::split(text, given, Syntax::Csv, usize::MAX).map(Some);
        }
        Some(given) => vec![given],
        None if !has_rows => return Ok(None),
        None if is_asked_for => [likely_delimiters(text, settings), vec![ONE_COLUMN]].concat(),
        None => likely_delimiters(text, settings),
    };
    for delimiter in delimiters {
        let (mut grid, rule) = split(text, delimiter, usize::MAX)?;
        let follows_space = |cell: &&str| text[..offset_in(text, cell)].ends_with(' ');
        let is_typed = grid.rows().take(TOP).flatten().any(follows_space);
        // A single row is a list, with the user's own delimiter: `rock - jazz - rock`.
        let is_list = settings.delimiter.is_some() && grid.len() == 1 && !is_asked_for;
        if settings.header.is_none() && (is_list || is_sideways(&grid)) {
            grid = turned(text, &grid)?;
        }
        if is_asked_for || settings.delimiter.is_some() || is_table(&grid, settings, is_typed) {
            if let Some(rule) = rule.filter(|_| delimiter != "|") {
                notes.leave_out(rule, "a drawn line", rows::remedy(grid.syntax));
            }
            return Ok(Some(grid));
        }
        if settings.reading.is_none() && is_nearly_table(&grid) {
            notes.nearly_split_at.get_or_insert(delimiter.into());
        }
    }
    Ok(None)
}

/// The delimiters that split the first rows, the likeliest first.
fn likely_delimiters(text: &str, settings: &Settings) -> Vec<&'static str> {
    let lines: Vec<_> = cells::lines(text).take(TOP).collect();
    let mut delimiters = DELIMITERS.to_vec();
    delimiters.retain(|delimiter| lines.iter().any(|line| line.contains(delimiter)));
    if delimiters.is_empty() && is_spaced_table(&lines) {
        delimiters.push(" ");
    }
    let ranked = delimiters.into_iter().filter_map(|delimiter| {
        let (top, _) = split(text, delimiter, TOP).ok().filter(|(top, _)| top.width > 1)?;
        // Cells may hold other delimiters, so the one that gives the widest known header goes first.
        let header = known_header(&top, settings);
        let header_width = header.map(|row| filled(top.row(row)).count());
        // After it comes one that gives several even columns.
        let is_even = top.width > 2 && top.rows().all(|row| row.len() == top.width);
        let rank = (Reverse(header_width), header, !is_even);
        (!splits_only_thousands(text, &top)).then_some((rank, delimiter))
    });
    // The list is tiny, and the library's sort would add kilobytes to the page.
    let mut sorted = Vec::new();
    for (rank, delimiter) in ranked {
        sorted.insert(sorted.partition_point(|&(other, _)| other <= rank), (rank, delimiter));
    }
    sorted.into_iter().map(|(_, delimiter)| delimiter).collect()
}

/// The first rows, less what only draws the table, and the first line so drawn.
fn split<'a>(
    text: &'a str,
    delimiter: &str,
    most_rows: usize,
) -> Outcome<'a, (Grid<'a>, Option<&'a str>)> {
    let mut grid = Grid::split(text, delimiter, Syntax::Typed, most_rows)?;
    // The bar that opens each row of a Markdown table makes no column.
    let is_markdown = delimiter == "|"
        && grid.width > 1
        && grid.rows().all(|row| row.len() == 1 || row[0].is_empty());
    if is_markdown {
        grid.spans.iter_mut().filter(|span| span.len() > 1).for_each(|span| span.start += 1);
        grid.width -= 1;
    }
    let mut rule = None;
    let mut index = 0;
    grid.retain(|row| {
        index += 1;
        let is_drawn = is_drawn_line(row, delimiter == "|" && index == 2);
        rule = rule.or(filled(row).next().filter(|_| is_drawn));
        !is_drawn
    });
    Ok((grid, rule))
}

/// `+---+---+`, or even `|-|-|` under a Markdown header. Elsewhere a lone `-` or `+` is a label.
fn is_drawn_line(row: Row, is_under_header: bool) -> bool {
    row.iter().all(|cell| unquoted(cell).bytes().all(|byte| b"-:+=".contains(&byte)))
        && (is_under_header || row.iter().any(|cell| cell.contains("---") || cell.contains("===")))
}

/// The numbers that seem to be cells may be only the halves of `1,000 W` or `W: 1,000`.
fn splits_only_thousands(text: &str, top: &Grid) -> bool {
    let is_half = |cell: &&str| {
        !is_date(cell) && number::is_thousands_comma(text, offset_in(text, cell) + cell.len())
    };
    let mut split_rows = top.rows().filter(|row| filled(row).count() > 1).peekable();
    split_rows.peek().is_some() && split_rows.all(|row| row.iter().any(is_half))
}

/// Spaces part columns only under known headers, as in `song genre`.
fn is_spaced_table(lines: &[&str]) -> bool {
    let Some(header) = lines.first() else { return false };
    // Under `color count` the rows read as typed counts do, whose labels may hold spaces.
    let heads_columns =
        label::words(header).all(|word| is_header(word) && !Word::Count.is_in(word));
    // `Team name`, `Favorite color` and `My colors:` each head a single column.
    let is_one_phrase = header.ends_with([':', '='])
        || header.to_ascii_lowercase().ends_with(" name")
        || label::words(header).take(1).any(|first| Word::Detail.is(first));
    heads_columns && !is_one_phrase && lines.iter().all(|line| label::words(line).count() > 1)
}
